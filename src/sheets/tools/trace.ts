/** A sheet for the live working of one cell. */
import { SheetBuilder } from "../layout/builder";
import { highlightVerdicts } from "../layout/checks";
import type { Range, Sheet } from "../model";

/** More than any working has. */
const ROOM = 80;
const VALUE_COLUMN = 3;
/** One format must serve forces and ratios alike. */
const VALUE_FORMAT = "#,##0.0###";

/**
 * @param cell The traced cell, with its sheet.
 * @param steps A *_STEPS formula, without its "=".
 * @param inputRows How many rows of inputs its working is sure to open with.
 */
export function traceSheet(name: string, cell: string, steps: string, inputRows: number): Sheet {
  const sheet = new SheetBuilder([132, 174, 180, 81, 36, 108, 171]);
  sheet.line(`Working of ${cell}`, "title", 24);
  sheet.line("A live formula on the same input cells. It needs the FLOAT add-in.", "subtitle");
  sheet.nextRow();
  sheet.put([0, VALUE_COLUMN - 1], "The traced cell shows", { style: "strong" });
  sheet.put(VALUE_COLUMN, () => cell, { style: "result", format: VALUE_FORMAT });
  sheet.nextRow(9);
  const header = sheet.row + 1;
  sheet.area({ row: header, column: 0, rows: 1, columns: sheet.widths.length }, { style: "heading" });
  sheet.area({ row: header, column: VALUE_COLUMN, rows: 1, columns: 1 }, { style: "headingRight" });
  sheet.area({ row: header, column: VALUE_COLUMN + 1, rows: 1, columns: 1 }, { style: "headingCenter" });
  const body = (column: number): Range => ({
    row: header + 1,
    column,
    rows: ROOM,
    columns: 1,
  });
  (["text", "text", "text", "number", "center", "note", "note"] as const).forEach((style, column) =>
    sheet.area(body(column), { style, format: column === VALUE_COLUMN ? VALUE_FORMAT : undefined })
  );
  highlightVerdicts(sheet, body(VALUE_COLUMN));
  sheet.nextRow();
  sheet.put(0, () => steps, { style: "heading" });
  // A spill does not make its rows grow, so each step has room for three lines from the start.
  for (let row = 0; row < ROOM; row++) sheet.nextRow(row < inputRows ? 15 : 39);
  return sheet.finish(name, { headingRow: header, frozenRows: header + 1 });
}
