/** Writes a small block on the user's own sheet. One request, so it is one step to undo. */
import { STYLES, type Style } from "../../sheets/styles";
import { GRID, matrixOf } from "../../workbook/cells/areas";
import { areaFor, noRoom, requireEmpty } from "../../workbook/cells/room";
import type { Area, Entry, Place } from "../../workbook/workbook";
import { hasExcelApi, rangeOf, run } from "./run";
import { ALIGNMENTS } from "./write-styles";

/** The apostrophe keeps text as text, and unlike the Text format it lets a number be typed there later. */
function typed({ formula, value }: Entry): string | number | boolean | null {
  if (typeof value !== "string") return formula ?? value ?? null;
  return value === "" ? null : `'${value}`;
}

/** Null leaves the cell's own format, which will not do where that is Text. */
function formatOf({ format, formula, value }: Entry, present: unknown): string | null {
  return format ?? (present === "@" && (formula ?? value) !== undefined ? "General" : null);
}

function paint({ format }: Excel.Range, { bold, color, fill, align }: Style): void {
  format.set({ horizontalAlignment: ALIGNMENTS[align], font: { bold, color } });
  if (fill) format.fill.color = fill;
}

export function putAtSelection(build: (origin: Place) => readonly (readonly Entry[])[]): Promise<Area> {
  return run(async (context) => {
    const active = context.workbook.getActiveCell().load(["rowIndex", "columnIndex"]);
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const protection = worksheet.protection.load("protected");
    await context.sync();
    if (protection.protected)
      throw new Error(`${worksheet.name} is protected. Turn that off under Review > Unprotect Sheet, then try again.`);
    const origin = { sheet: worksheet.name, row: active.rowIndex, column: active.columnIndex };
    const entries = build(origin);
    const area = areaFor(origin, entries);
    if (area.row + area.rows > GRID.rows || area.column + area.columns > GRID.columns)
      throw noRoom(area, "the sheet ends before that");

    const range = rangeOf(worksheet, area).load(["valueTypes", "numberFormat"]);
    // A table would copy the formula down its whole column, and a merged cell would drop what is written inside it.
    const tableCount = range.getTables(false).getCount();
    const merged = hasExcelApi("1.13") ? range.getMergedAreasOrNullObject().load("areaCount") : undefined;
    await context.sync();
    requireEmpty(area, (down, across) => range.valueTypes[down][across] === "Empty");
    if (tableCount.value > 0) throw noRoom(area, "some are part of a table");
    if (merged && !merged.isNullObject) throw noRoom(area, "some are merged");

    const entryAt = (down: number, across: number): Entry => entries[down][across] ?? {};
    const target = rangeOf(worksheet, area);
    target.numberFormat = matrixOf(area, (down, across) =>
      formatOf(entryAt(down, across), range.numberFormat[down][across])
    );
    target.formulas = matrixOf(area, (down, across) => typed(entryAt(down, across)));
    entries.forEach((line, down) =>
      line.forEach(({ style }, across) => {
        const cell = { row: area.row + down, column: area.column + across, rows: 1, columns: 1 };
        if (style) paint(rangeOf(worksheet, cell), STYLES[style]);
      })
    );
    await context.sync();
    return area;
  });
}
