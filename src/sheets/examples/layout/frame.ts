/** What the parts of a calculation sheet share while it is laid out. */
import type { StyleName } from "../../styles";
import type { Content, Look, SheetBuilder } from "../../layout/builder";
import type { ColumnName, Columns } from "./columns";
import type { Symbols } from "../../layout/symbols";

export interface Frame {
  readonly sheet: SheetBuilder;
  readonly columns: Columns;
  readonly symbols: Symbols;
}

/** Symbols of the layout's own cells. */
export const BAD_INPUTS = "badInputs";
export const CHANGED_INPUTS = "changedInputs";
export const PROBE = "constantCall";

/** Puts a cell in a column, if the sheet has that column. Returns its address. */
export function putIn(
  { sheet, columns }: Frame,
  name: ColumnName,
  content: Content,
  look: Look | StyleName
): string | undefined {
  return columns.has(name)
    ? sheet.put(columns.at(name), content, typeof look === "string" ? { style: look } : look)
    : undefined;
}

const HEADING_STYLES: Record<ColumnName, StyleName> = {
  step: "heading",
  formula: "heading",
  excel: "headingRight",
  float: "headingRight",
  printed: "headingRight",
  unit: "headingCenter",
  check: "headingCenter",
  note: "headingNote",
};

/** A gap, then a row of column headings. */
export function putHeadings(frame: Frame, headings: Partial<Record<ColumnName, string>>): void {
  frame.sheet.nextRow(9);
  frame.sheet.nextRow();
  for (const [name, style] of Object.entries(HEADING_STYLES) as [ColumnName, StyleName][])
    putIn(frame, name, headings[name], style);
}
