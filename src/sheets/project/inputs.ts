/** The head of a Schedule sheet: the cells that its formulas take as their options. */
import { absolute, rangeAddress } from "../address";
import type { SheetBuilder } from "../layout/builder";
import type { Range } from "../model";
import type { StyleName } from "../styles";

export interface AssumptionCell {
  readonly name: string;
  readonly label: string;
  readonly value: number | string;
  /** Beside the value: what it holds for. */
  readonly note: string;
}

export interface OptionTable {
  /** The option's name. */
  readonly option: string;
  readonly title: string;
  readonly rows: readonly (readonly unknown[])[];
}

export interface ColumnCell {
  readonly heading: string;
  /** In words. */
  readonly meaning: string;
  readonly isRead: boolean;
  /** Its value of the option `column`. Without one the formula goes by the heading. */
  readonly option?: string;
}

export interface ScheduleInputs {
  readonly assumptions: readonly AssumptionCell[];
  readonly tables: readonly OptionTable[];
  readonly columns: readonly ColumnCell[];
}

/** Each is a name and a reference, as arguments. */
type Options = string[];

const optionAt = (name: string, range: Range): string => `"${name}",${absolute(rangeAddress(range))}`;

/** Older builds of Excel pass a blank as 0, which is a level. A space is a blank on them all. */
export function putGiven(sheet: SheetBuilder, column: number, cell: unknown, style: StyleName): void {
  const value = typeof cell === "number" ? cell : String(cell ?? " ");
  sheet.put(column, value, { style, format: typeof cell === "string" ? "@" : "General" });
}

function putSection(sheet: SheetBuilder, title: string, last: number): void {
  sheet.nextRow(9);
  sheet.nextRow();
  sheet.put([0, last], title, { style: "section" });
}

function putAssumptions(
  sheet: SheetBuilder,
  assumptions: readonly AssumptionCell[],
  last: number
): { options: Options; isBlank?: string } {
  if (assumptions.length === 0) return { options: [] };
  putSection(sheet, "Assumptions, for the rows that do not give their own", last);
  const first = sheet.row + 1;
  const options = assumptions.map(({ name, label, value, note }) => {
    sheet.nextRow();
    sheet.put(0, label, { style: "text" });
    const cell = sheet.put([1, 2], value, {
      style: "input",
      format: /^[=+@-]\D/.test(String(value)) ? "@" : "General",
    });
    sheet.put([3, last], note, { style: "note" });
    return `"${name}",${absolute(cell)}`;
  });
  const cells = sheet.columnSince(first, 1);
  const blank = (range: string): string => `LEN(TRIM(SUBSTITUTE(${range},"\u00a0","")))=0`;
  sheet.highlight(cells, "bad", blank);
  return { options, isBlank: `SUMPRODUCT(--(${blank(absolute(rangeAddress(cells)))}))>0` };
}

function putTable(sheet: SheetBuilder, { option, title, rows }: OptionTable, last: number): string {
  putSection(sheet, title, last);
  const first = sheet.row + 1;
  rows.forEach((cells, at) => {
    sheet.nextRow();
    cells.forEach((cell, column) => putGiven(sheet, column, cell, at === 0 ? "strong" : "inputText"));
  });
  return optionAt(option, { ...sheet.columnSince(first, 0), columns: rows[0].length });
}

/** Those that are ignored share a line, and their options stand to its right, outside what prints. */
function putColumns(sheet: SheetBuilder, columns: readonly ColumnCell[], last: number): Options {
  const [read, ignored] = [true, false].map((isRead) => columns.filter((column) => column.isRead === isRead));
  const options: Options = [];
  putSection(sheet, "How the columns are read", last);
  const first = sheet.row + 1;
  for (const { heading, meaning, option } of read) {
    sheet.nextRow();
    sheet.put(0, heading, { style: "text" });
    sheet.put([1, 4], option ?? " ", { style: "inputText" });
    sheet.put(
      [5, last],
      (!option && `As inserted: ${meaning}. To say otherwise, type ${heading}=name here.`) || undefined,
      { style: "note" }
    );
  }
  if (read.length > 0) options.push(optionAt("column", sheet.columnSince(first, 1)));
  if (ignored.length === 0) return options;
  const said = ignored.flatMap(({ option }) => option ?? []);
  sheet.nextRow();
  sheet.put(0, "Not read", { style: "text" });
  sheet.put([1, last], ignored.map(({ heading }) => heading).join("; "), { style: "text" });
  said.forEach((option, at) => sheet.put(last + 2 + at, option, { style: "inputText" }));
  return said.length > 0
    ? [...options, optionAt("column", { row: sheet.row, column: last + 2, rows: 1, columns: said.length })]
    : options;
}

/** How many columns its cells reach. */
export function widthOfInputs({ tables, columns }: ScheduleInputs, last: number): number {
  const ignored = columns.filter(({ isRead, option }) => !isRead && option).length;
  return Math.max(ignored && last + 2 + ignored, ...tables.map(({ rows }) => rows[0].length));
}

/** Returns the options' arguments, and the test for a blank among the assumptions. @param last The last printed column. */
export function putInputs(
  sheet: SheetBuilder,
  inputs: ScheduleInputs,
  last: number
): { options: Options; isBlank?: string } {
  const { options, isBlank } = putAssumptions(sheet, inputs.assumptions, last);
  const tables = inputs.tables.map((table) => putTable(sheet, table, last));
  return { options: [...options, ...tables, ...putColumns(sheet, inputs.columns, last)], isBlank };
}
