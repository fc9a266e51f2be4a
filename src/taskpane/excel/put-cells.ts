/** Writes a small block on the user's own sheet. */
import { STYLES, type Style } from "../../sheets/styles";
import { areaAt, GRID, matrixOf, placesIn } from "../../workbook/cells/areas";
import { areaFor, HIDDEN, MERGED, noRoom, requireEmpty } from "../../workbook/cells/room";
import type { Area, Entry, Place } from "../../workbook/workbook";
import { hasExcelApi, rangeIn, rangeOf, run, UNDO_GROUP_API } from "./run";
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

function activePlace(): Promise<Place> {
  return run(async (context) => {
    const active = context.workbook.getActiveCell().load(["rowIndex", "columnIndex"]);
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const protection = worksheet.protection.load("protected");
    await context.sync();
    if (protection.protected)
      throw new Error(`${worksheet.name} is protected. Turn that off under Review > Unprotect Sheet, then try again.`);
    return { sheet: worksheet.name, row: active.rowIndex, column: active.columnIndex };
  });
}

/** Gives the number formats that the area has now. */
function requireRoom(area: Area): Promise<string[][]> {
  if (area.row + area.rows > GRID.rows || area.column + area.columns > GRID.columns)
    throw noRoom(area, "the sheet ends before that");
  return run(async (context) => {
    const range = rangeIn(context, area).load(["valueTypes", "numberFormat", "rowHidden", "columnHidden"]);
    const tableCount = range.getTables(false).getCount();
    await context.sync();
    requireEmpty(area, (down, across) => range.valueTypes[down][across] === "Empty");
    // A table would copy the formula down its whole column.
    if (tableCount.value > 0) throw noRoom(area, "some are part of a table");
    // Null where only some are. Excel writes wrongly across a filter (OfficeDev/office-js#224).
    if (range.rowHidden !== false || range.columnHidden !== false) throw noRoom(area, HIDDEN);
    return range.numberFormat;
  });
}

/**
 * A merged cell drops what is written inside it, so the block is read back, and taken out again unless it is whole.
 * Asking for merges misses some, and clears the undo history (OfficeDev/office-js#3611, #5918).
 */
async function write(
  context: Excel.RequestContext,
  area: Area,
  entries: Entry[][],
  formats: string[][]
): Promise<boolean> {
  const worksheet = context.workbook.worksheets.getItem(area.sheet);
  const contents = entries.map((line) => line.map(typed));
  const target = rangeOf(worksheet, area);
  target.numberFormat = matrixOf(area, (down, across) => formatOf(entries[down][across], formats[down][across]));
  target.formulas = contents;
  const written = rangeOf(worksheet, area).load("formulas");
  await context.sync();
  const found = written.formulas.flat();
  const isWhole = contents.flat().every((content, at) => content === null || found[at] !== "");
  if (isWhole) {
    const styles = entries.flat().map(({ style }) => style);
    placesIn(area).forEach((place, at) => styles[at] && paint(rangeOf(worksheet, areaAt(place)), STYLES[styles[at]]));
  } else {
    const spoilt = rangeOf(worksheet, area);
    spoilt.formulas = written.formulas.map((line) => line.map((content) => (content === "" ? null : "")));
    spoilt.numberFormat = formats;
  }
  await context.sync();
  return isWhole;
}

export async function putAtSelection(build: (origin: Place) => readonly (readonly Entry[])[]): Promise<Area> {
  const origin = await activePlace();
  const lines = build(origin);
  const area = areaFor(origin, lines);
  const formats = await requireRoom(area);
  const entries = matrixOf(area, (down, across): Entry => lines[down][across] ?? {});
  const put = (options?: Excel.RunOptions): Promise<boolean> =>
    run((context) => write(context, area, entries, formats), options);
  // Some builds fail any undo group (OfficeDev/office-js#6711).
  const isWhole = await (hasExcelApi(UNDO_GROUP_API) ? put({ mergeUndoGroup: true }).catch(() => put()) : put());
  if (!isWhole) throw noRoom(area, MERGED);
  return area;
}
