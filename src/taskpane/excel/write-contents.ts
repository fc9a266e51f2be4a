/** Queues a sheet's values, formulas and number formats. */
import { extentOf, type Cell, type Range, type Sheet } from "../../sheets/model";
import { matrixOf } from "../../workbook/cells/areas";
import { rangeOf } from "./run";
import { STEP, type Writing } from "./write-styles";

/** A long sheet is written some rows at a time, in parts of about this size. */
const BYTES_PER_PART = 400_000;
/** For `null,` in each of two matrices. */
const BYTES_PER_CELL = 10;

/** Excel takes one leading apostrophe as a mark and drops it. Without one, only the Text format keeps "=1+1" as text. */
function typed({ formula, value, format }: Cell): string | number | null {
  if (formula || typeof value !== "string") return formula ?? value ?? null;
  return value.startsWith("'") || (format !== "@" && value !== "") ? `'${value}` : value;
}

/** In UTF-8, allowing for text that is not all ASCII. */
function bytesOf(cell: Cell): number {
  return 2 * String(typed(cell)).length + cell.format.length;
}

/** The formats go first, so that a Text cell is one by the time it is filled. A null leaves its cell alone. */
function writeRows(worksheet: Excel.Worksheet, rows: Range, cells: readonly Cell[]): void {
  const formats = matrixOf<string | null>(rows, () => null);
  const formulas = matrixOf<string | number | null>(rows, () => null);
  for (const cell of cells) {
    formats[cell.row - rows.row][cell.column] = cell.format;
    formulas[cell.row - rows.row][cell.column] = typed(cell);
  }
  const range = rangeOf(worksheet, rows);
  range.numberFormat = formats;
  range.formulas = formulas;
}

function* formatArea(worksheet: Excel.Worksheet, area: Cell): Writing {
  const bytesPerRow = area.columns * (area.format.length + BYTES_PER_CELL);
  const most = Math.ceil(BYTES_PER_PART / bytesPerRow);
  for (let done = 0; done < area.rows; done += most) {
    const part = { ...area, row: area.row + done, rows: Math.min(most, area.rows - done) };
    rangeOf(worksheet, part).numberFormat = matrixOf(part, () => area.format);
    yield STEP + part.rows * bytesPerRow;
  }
}

export function* writeContents(worksheet: Excel.Worksheet, sheet: Sheet): Writing {
  for (const area of sheet.cells.filter(({ isArea, format }) => isArea && format !== "General"))
    yield* formatArea(worksheet, area);
  const cells = sheet.cells.filter(({ isArea }) => !isArea);
  const extent = extentOf({ ...sheet, cells });
  const byRow = Array.from({ length: extent.rows }, (): Cell[] => []);
  for (const cell of cells) byRow[cell.row].push(cell);
  for (let row = 0, end = 0; row < extent.rows; row = end) {
    let bytes = STEP;
    while (end < extent.rows && bytes < BYTES_PER_PART)
      bytes += byRow[end++].reduce((sum, cell) => sum + bytesOf(cell), extent.columns * BYTES_PER_CELL);
    writeRows(worksheet, { ...extent, row, rows: end - row }, byRow.slice(row, end).flat());
    yield bytes;
  }
}
