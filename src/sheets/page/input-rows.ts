/** The inputs that the case uses, as the user stated them, beside its section. */
import type { PageInput } from "../../core/derivation";
import { drawSection } from "../drawing/section";
import { CHECK } from "../layout/checks";
import { formatFor, putInput, unitOfInput, type SheetInput } from "../layout/input-cell";
import type { Picture } from "../model";
import { STYLES } from "../styles";
import { COLUMN } from "./columns";
import { valueIn } from "./figures";
import { putGap, quoted, ROW, type Block, type Frame, type PageFrame } from "./frame";
import { putWritten } from "./with-numbers";

/** Points. */
const DRAWING = { least: 204, most: 276, gap: 1.5, margin: 6 };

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

function putInputRow(frame: Frame, input: PageInput, firstColumn: number): void {
  const { sheet, symbols, links } = frame;
  const link = links.get(input.symbol);
  const linked = link?.formula;
  sheet.nextRow(ROW);
  sheet.put([firstColumn, COLUMN.numbers], input.label, { style: "pageText" });
  sheet.put(COLUMN.symbol, input.symbol, { style: "pageText" });
  if (linked)
    symbols.define(
      input.symbol,
      sheet.put(COLUMN.value, () => linked, {
        style: "pageNumber",
        format: formatFor(Number(valueIn(symbols.system, input))),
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
    sheet.put([COLUMN.value, COLUMN.source], text, { style: "pageText" });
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

/** Those that the cases share. Returns how to draw the section, which waits until the layout is settled. */
export function putInputs(page: PageFrame): (() => Picture) | undefined {
  const { sheet, options, governing, isLone } = page;
  const { family, given, system } = governing.case;
  // A picture of the sample would outlive it on a start-your-own sheet.
  const outline = options.isGeneral ? undefined : family.design?.outline(given);
  const firstColumn = outline ? COLUMN.numbers : COLUMN.step;
  const title = isLone ? "Section" : `Section: ${governing.name}`;
  putGap(page);
  sheet.nextRow(ROW);
  if (outline) sheet.put([COLUMN.step, COLUMN.formula], title, { style: "pageHeading" });
  sheet.put([firstColumn, COLUMN.symbol], isLone ? "Input" : "Input, for all load cases", { style: "pageHeading" });
  sheet.put(COLUMN.value, "Value", { style: "pageHeadingRight" });
  sheet.put(COLUMN.unit, "Unit", { style: "pageHeadingCenter" });
  sheet.put(COLUMN.source, options.links && "From", { style: "pageHeading" });
  sheet.put(COLUMN.written, "As written", { style: "pageHeading" });
  sheet.put(COLUMN.note, "Note. These two columns are not printed.", { style: "pageHeading" });
  sheet.nextRow(DRAWING.gap);
  const first = sheet.row + 1;
  putInputRows(page, page.shared, firstColumn);
  if (!outline) return undefined;
  const room = sheet.heightSince(first);
  if (room < DRAWING.least) sheet.nextRow(DRAWING.least - room);
  const height = Math.min(sheet.heightSince(first), DRAWING.most);
  const size = {
    width: sheet.widths[COLUMN.step] + sheet.widths[COLUMN.formula] - DRAWING.margin,
    height,
    textSize: STYLES.pageText.size,
  };
  return () => ({ drawing: drawSection(outline, system, size), row: first, column: COLUMN.step });
}
