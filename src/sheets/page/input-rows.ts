/** The inputs that the case uses, as the user stated them. */
import type { PageInput } from "../../core/derivation";
import type { SheetBuilder } from "../layout/builder";
import { CHECK } from "../layout/checks";
import { formatFor, putInput, unitOfInput, type SheetInput } from "../layout/input-cell";
import { COLUMN } from "./columns";
import { valueIn } from "./figures";
import { quoted, ROW, type Block, type Frame, type PageFrame } from "./frame";
import { putWritten } from "./with-numbers";

export function sheetInput(input: PageInput): SheetInput {
  return { ...input, value: input.formula ? { formula: input.formula } : input.value };
}

/** The symbol of the cell that tests an input. */
export const testOf = (symbol: string): string => `${symbol}_test`;

/** It stops saying so once the default is typed over. */
function defaultMark({ symbols, derivation }: Frame, input: PageInput): () => string {
  const value = valueIn(derivation.system, input);
  return () => {
    const cell = symbols.address(input.symbol);
    const usual = input.formula ? symbols.formula(input.formula)() : typeof value === "number" ? value : quoted(value);
    const isSame = typeof value === "number" ? `ABS(${cell}-(${usual}))<0.000000001` : `${cell}=${usual}`;
    return `IF(IFERROR(${isSame},FALSE),"Default","")`;
  };
}

/** Beside the section there is no room for more than the symbol's own narrow column. */
function putLabel(sheet: SheetBuilder, firstColumn: number, label: string, symbol: string): void {
  const isBeside = firstColumn === COLUMN.numbers;
  sheet.put([firstColumn, isBeside ? COLUMN.numbers : COLUMN.formula], label, { style: "pageText" });
  if (isBeside) sheet.put(COLUMN.symbol, symbol, { style: "pageText" });
  else sheet.put([COLUMN.numbers, COLUMN.symbol], symbol, { style: "pageInset" });
}

function putInputRow(frame: Frame, input: PageInput, firstColumn: number): void {
  const { sheet, symbols, links } = frame;
  const link = links.get(input.symbol);
  const linked = link?.formula;
  sheet.nextRow(ROW);
  putLabel(sheet, firstColumn, input.label, input.symbol);
  if (linked)
    symbols.define(
      input.symbol,
      sheet.put(COLUMN.value, () => linked, {
        style: "pageNumber",
        // Left as General, it would take the format of the cell that it reads, with that cell's unit.
        format: formatFor(Number(valueIn(symbols.system, input))) ?? "General;-General",
      })
    );
  else putInput(sheet, COLUMN.value, sheetInput(input), symbols, "pageInput");
  sheet.put(COLUMN.unit, unitOfInput(input, symbols.system), { style: "pageCenter" });
  sheet.put(COLUMN.source, link?.from ?? (input.isStated ? undefined : defaultMark(frame, input)), {
    style: "pageQuiet",
  });
  putWritten(frame, input);
  sheet.put(COLUMN.note, input.description, { style: "pageAside" });
}

const IN_THE_HEAD = ["method", "designCode"];

/** Words that chose the page's rows, and so cannot be changed on it. */
function putSettings({ sheet }: Frame | PageFrame, { settings }: Block, firstColumn: number): void {
  for (const { label, text } of settings.filter(({ key }) => !IN_THE_HEAD.includes(key))) {
    sheet.nextRow(ROW);
    sheet.put([firstColumn, COLUMN.symbol], label, { style: "pageText" });
    sheet.put([COLUMN.value, COLUMN.source], text, { style: "pageInset" });
    sheet.put(COLUMN.note, "Fixed for this page. To change it, insert the page again.", { style: "pageAside" });
  }
}

export function putInputRows(frame: Frame | PageFrame, block: Block, firstColumn: number): void {
  const { sheet, symbols } = frame;
  const first = sheet.row + 1;
  for (const [owner, input] of block.inputs) putInputRow(owner, input, firstColumn);
  if (block.inputs.length > 0) {
    // The tests stand in the inputs' order, so one rule serves them all.
    const isBad = symbols.formula(`${testOf(block.inputs[0][1].symbol)} = "${CHECK.badInput}"`);
    sheet.highlight(sheet.columnSince(first, COLUMN.value), "bad", isBad);
  }
  putSettings(frame, block, firstColumn);
}

/** In the current row. */
export function putInputHeadings({ sheet, options, isLone }: PageFrame, firstColumn: number): void {
  sheet.put([firstColumn, COLUMN.symbol], isLone ? "Input" : "Input, for all load cases", { style: "pageHeading" });
  sheet.put(COLUMN.value, "Value", { style: "pageHeadingRight" });
  sheet.put(COLUMN.unit, "Unit", { style: "pageHeadingCenter" });
  sheet.put(COLUMN.source, options.links && "From", { style: "pageHeading" });
  sheet.put(COLUMN.written, "As written", { style: "pageHeading" });
  sheet.put(COLUMN.note, "Note. These two columns are not printed.", { style: "pageHeading" });
}
