/** The inputs that the case uses, as the user stated them, beside its section. */
import type { PageInput } from "../../core/derivation";
import type { Outline } from "../../core/outline";
import { drawSection } from "../drawing/section";
import { CHECK } from "../layout/checks";
import { formatFor, putInput, unitOfInput, type SheetInput } from "../layout/input-cell";
import type { Picture } from "../model";
import { STYLES } from "../styles";
import { COLUMN } from "./columns";
import { valueIn } from "./figures";
import { putGap, quoted, ROW, type Frame } from "./frame";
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
  const { sheet, symbols, options } = frame;
  const link = options.trace?.link(input);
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
function putSettings({ sheet, derivation }: Frame, firstColumn: number): void {
  for (const { label, text } of derivation.settings.filter(({ key }) => !IN_THE_HEAD.includes(key))) {
    sheet.nextRow(ROW);
    sheet.put([firstColumn, COLUMN.symbol], label, { style: "pageText" });
    sheet.put([COLUMN.value, COLUMN.source], text, { style: "pageText" });
    sheet.put(COLUMN.note, "Fixed for this page. To change it, insert the page again.", { style: "pageAside" });
  }
}

/** Returns how to draw the section, which waits until the layout is settled. */
export function putInputs(frame: Frame, outline: Outline | undefined): (() => Picture) | undefined {
  const { sheet, derivation } = frame;
  const firstColumn = outline ? COLUMN.numbers : COLUMN.step;
  putGap(frame);
  sheet.nextRow(ROW);
  if (outline) sheet.put([COLUMN.step, COLUMN.formula], "Section", { style: "pageHeading" });
  sheet.put([firstColumn, COLUMN.symbol], "Input", { style: "pageHeading" });
  sheet.put(COLUMN.value, "Value", { style: "pageHeadingRight" });
  sheet.put(COLUMN.unit, "Unit", { style: "pageHeadingCenter" });
  sheet.put(COLUMN.source, frame.options.trace && "From", { style: "pageHeading" });
  sheet.put(COLUMN.written, "As written", { style: "pageHeading" });
  sheet.put(COLUMN.note, "Note. These two columns are not printed.", { style: "pageHeading" });
  sheet.nextRow(DRAWING.gap);
  const first = sheet.row + 1;
  for (const input of derivation.inputs) putInputRow(frame, input, firstColumn);
  // The tests stand in the inputs' order, so one rule serves them all.
  const isBad = frame.symbols.formula(`${testOf(derivation.inputs[0].symbol)} = "${CHECK.badInput}"`);
  sheet.highlight(sheet.columnSince(first, COLUMN.value), "bad", isBad);
  putSettings(frame, firstColumn);
  if (!outline) return undefined;
  const room = sheet.heightSince(first);
  if (room < DRAWING.least) sheet.nextRow(DRAWING.least - room);
  const height = Math.min(sheet.heightSince(first), DRAWING.most);
  const size = {
    width: sheet.widths[COLUMN.step] + sheet.widths[COLUMN.formula] - DRAWING.margin,
    height,
    textSize: STYLES.pageText.size,
  };
  return () => ({ drawing: drawSection(outline, derivation.system, size), row: first, column: COLUMN.step });
}
