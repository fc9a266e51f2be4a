/** What Excel allows a sheet. It refuses an insert that goes beyond these, and "repairs" such a file. */
import { cellAddress, onSheet } from "./address";
import type { Cell, Sheet } from "./model";

/** Characters. */
const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
/** Points. */
const TALLEST_ROW = 409;

/** Ends in "…" where it is more than a cell can hold. */
export function clipped(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

/** Clips long texts and tall rows. A formula cannot be clipped, so one that is too long is an error. */
export function withinLimits(sheet: Sheet): Sheet {
  const cells = sheet.cells.map((cell): Cell => {
    const { row, column, formula = "", value } = cell;
    if (formula.length > LONGEST_FORMULA)
      throw new Error(`The formula for ${onSheet(sheet.name, cellAddress(row, column))} is longer than Excel allows.`);
    return typeof value === "string" && value.length > LONGEST_TEXT ? { ...cell, value: clipped(value) } : cell;
  });
  return { ...sheet, cells, rowHeights: sheet.rowHeights.map((height) => Math.min(height, TALLEST_ROW)) };
}
