/** What every part of the self-test shares. */
import type { Cell, Sheet } from "../../../sheets/model";
import type { Finding } from "../../../workbook/self-test";
import { isError, type CellValue } from "../../../workbook/workbook";
import { run } from "../run";
import type { Writing } from "../write-styles";

export interface Probe<Evidence> {
  readonly title: string;
  find(evidence: Evidence): Finding | Promise<Finding>;
}

/** The scratch sheet. Each probe has rows of its own there. */
export interface TestSheet {
  readonly sheet: string;
  readonly signal?: AbortSignal;
}

export const passed = (text: string): Finding => ({ outcome: "Passed", text });
export const caution = (text: string): Finding => ({ outcome: "Caution", text });
export const failed = (text: string): Finding => ({ outcome: "Failed", text });

export function show(value: CellValue): string {
  if (isError(value)) return value.basicValue;
  return typeof value === "number" ? String(Number(value.toPrecision(4))) : JSON.stringify(value ?? "");
}

/** A text that starts with "=" is a formula, unless `format` is Text. A null is a blank. */
export function cellsOf(
  top: number,
  rows: readonly (readonly (number | string | null)[])[],
  format = "General"
): Cell[] {
  return rows.flatMap((line, down) =>
    line.map((content, column): Cell => {
      const isFormula = format !== "@" && typeof content === "string" && content.startsWith("=");
      const held = isFormula ? { formula: content } : { value: content ?? undefined };
      return { row: top + down, column, rows: 1, columns: 1, style: "text", format, ...held };
    })
  );
}

/** Writes with the code that inserts FLOAT's sheets, and returns what `read` makes of the sheet afterwards. */
export function writeThen<Result>(
  { sheet }: TestSheet,
  write: (worksheet: Excel.Worksheet, model: Sheet) => Writing,
  parts: Partial<Sheet>,
  read?: (worksheet: Excel.Worksheet) => Result
): Promise<Result> {
  const columns = (parts.cells ?? []).reduce((most, { column }) => Math.max(most, column + 1), 0);
  const columnWidths = new Array<number>(columns).fill(0);
  const model = { name: sheet, cells: [], columnWidths, rowHeights: [], highlights: [], ...parts };
  return run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    Array.from(write(worksheet, model));
    await context.sync();
    const result = read?.(worksheet) as Result;
    await context.sync();
    return result;
  });
}
