/** The table of the option `load cases`. Its first column names the cases, and each other is headed by an input. */
import type { Input } from "../core/input";
import { MOST_LOAD_CASES } from "../core/load-cases";
import { Refusal } from "../core/refusal";
import { FAMILIES } from "../core/registry";
import { inputCalled } from "./case/vocabulary";
import { isBlank, plain, quote, tidy, type Matrix, type Place } from "./cell";
import { nameKey } from "./names";
import { repeatedOption, tablesGiven, type Pair } from "./options";
import { isDash, isNothing, textOf } from "./placeholders";

export const LOAD_CASES: Input = {
  key: "loadCases",
  name: "load cases",
  label: "Load cases",
  symbol: "",
  kind: "text",
  isAdded: true,
  description: "A table whose first column names the load cases, and whose other columns are headed by inputs",
};

export type LoadCaseCell =
  | { readonly kind: "blank" }
  | { readonly kind: "value"; readonly cell: unknown; readonly at: Place }
  /** Written [Heading]: the item's own value under that heading. */
  | { readonly kind: "column"; readonly heading: string; readonly at: Place };

export interface LoadCaseRow {
  readonly name: string;
  /** Of its name. */
  readonly at: Place;
  /** One for each heading. */
  readonly cells: readonly LoadCaseCell[];
}

export interface LoadCaseTable {
  /** As written, without the first column's. Whether each is an input depends on the family. */
  readonly headings: readonly string[];
  readonly cases: readonly LoadCaseRow[];
}

/** So that a message or a Note that starts with it stays short. */
export const LONGEST_CASE_NAME = 40;
const EXAMPLE = `head the first column "Load case" and each other with an input, such as "water depth"`;

const refusal = (text: string): Refusal => new Refusal(LOAD_CASES.key, text);

function requireDistinct(texts: readonly string[], keyOf: (text: string) => string, noun: string): void {
  const twin = texts.find((text, at) => texts.findIndex((other) => keyOf(other) === keyOf(text)) < at);
  if (twin) throw refusal(`load cases has the ${noun} ${quote(twin)} twice; give it once.`);
}

function cellOf(cell: unknown, at: Place): LoadCaseCell {
  if (isBlank(cell) || isDash(cell)) return { kind: "blank" };
  const [, heading] = /^\[(.+)\]$/.exec(tidy(textOf(cell) ?? "")) ?? [];
  return heading ? { kind: "column", heading: heading.trim(), at } : { kind: "value", cell, at };
}

function nameOf(cell: unknown, row: number): string {
  const value = plain(cell);
  if (isNothing(value) || (typeof value !== "string" && typeof value !== "number"))
    throw refusal(`Row ${row + 1} of load cases has no name; give one in its first column.`);
  const name = tidy(String(value));
  if (name.length <= LONGEST_CASE_NAME) return name;
  throw refusal(`The load case ${quote(name)} has a long name; shorten it to ${LONGEST_CASE_NAME} characters.`);
}

/** The headings, by column. A column that is wholly blank has none. */
function headingsOf(header: readonly unknown[], body: Matrix): Map<number, string> {
  const first = textOf(header[0]);
  if (first && FAMILIES.some((family) => inputCalled(family, first)))
    throw refusal(`The first column of load cases is ${quote(first)}, but must name the cases; ${EXAMPLE}.`);
  const headings = new Map<number, string>();
  for (let column = 1; column < header.length; column++) {
    const [cell, text] = [header[column], textOf(header[column])];
    if (text) headings.set(column, tidy(text));
    else if (!isNothing(cell) || body.some((row) => !isNothing(row[column])))
      throw refusal(`Column ${column + 1} of load cases is headed ${quote(plain(cell))}; ${EXAMPLE}.`);
  }
  if (headings.size === 0) throw refusal(`load cases changes no input; ${EXAMPLE}.`);
  requireDistinct([...headings.values()], nameKey, "column");
  return headings;
}

/**
 * Blank rows are passed over. Throws a Refusal.
 * @param first The place of the table's first cell.
 */
export function readLoadCases(cells: Matrix, first: Place = { argument: 0, row: 0, column: 0 }): LoadCaseTable {
  const [header, ...body] = cells.flatMap((row, at) => (row.every(isNothing) ? [] : [at]));
  if (body.length === 0) throw refusal("load cases has no case; give a row of headings, and a row for each case.");
  if (body.length > MOST_LOAD_CASES)
    throw refusal(`load cases has ${body.length} cases, but must have at most ${MOST_LOAD_CASES}.`);
  const headings = headingsOf(
    cells[header],
    body.map((row) => cells[row])
  );
  const placeOf = (row: number, column: number): Place => ({
    argument: first.argument,
    row: first.row + row,
    column: first.column + column,
  });
  const cases = body.map((row) => ({
    name: nameOf(cells[row][0], row),
    at: placeOf(row, 0),
    cells: [...headings.keys()].map((column) => cellOf(cells[row][column], placeOf(row, column))),
  }));
  requireDistinct(
    cases.map(({ name }) => name),
    (name) => name.toLowerCase(),
    "case"
  );
  return { headings: [...headings.values()], cases };
}

/** The table among a call's options, if there is one. Throws a Refusal. */
export function loadCasesAmong(pairs: readonly Pair[]): LoadCaseTable | undefined {
  const [table, twin] = tablesGiven(pairs, LOAD_CASES);
  if (twin) throw repeatedOption(LOAD_CASES);
  return table && readLoadCases(table.cells, table.at);
}
