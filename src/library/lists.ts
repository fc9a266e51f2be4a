/** SCHEDULE, for scripts. */
import { Refusal } from "../core/refusal";
import { LOAD_CASES } from "../input/load-case-table";
import { nameKey } from "../input/names";
import { openList, resultRow, type Option } from "../lists";
import { cellOf, loadCaseTable, type CaseValue, type LoadCaseInputs } from "./cases";

/** Rows of cells, headings included. Null, undefined and "" are blanks. */
export type ListRows = readonly (readonly (number | string | boolean | null | undefined)[])[];

/** Defaults for the rows, by the names that CHECK_FS takes, and these. */
export type ListInputs = {
  readonly units?: "US" | "SI";
  /** Such as "Top=rim (m)". */
  readonly columns?: readonly string[];
  readonly lookups?: readonly ListRows[];
  readonly loadCases?: readonly LoadCaseInputs[];
} & Readonly<Record<string, CaseValue | readonly string[] | readonly ListRows[] | readonly LoadCaseInputs[]>>;

/** The three figures are absent where the row was not worked out. */
export interface ListResult {
  /** Its index in the rows. */
  readonly row: number;
  readonly id: string | number;
  readonly FS?: number | string;
  readonly required?: number;
  readonly verdict: "OK" | "NOT OK" | "CHECK INPUT" | "NOT CHECKED";
  readonly net?: number;
  readonly note: string;
}

function gridOf(name: string, rows: unknown): unknown[][] {
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(Array.isArray))
    throw new Refusal(name, `${name} must be a list of rows, each a list of cells.`);
  const width = rows.reduce((most: number, cells) => Math.max(most, cells.length), 1);
  return rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? null));
}

function optionsOf([name, value]: [string, unknown]): Option[] {
  const each = [value ?? []].flat();
  if (name === "columns") return each.map((meaning) => ["column", meaning]);
  if (name === "lookups") return each.map((rows) => ["lookup", gridOf("lookup", rows)]);
  return [[name, nameKey(name) === nameKey(LOAD_CASES.name) ? loadCaseTable(value) : (cellOf(name, value) ?? null)]];
}

/** One result for each item. A bad row is CHECK INPUT; only a list or an input that cannot be read at all throws. */
export function checkList(rows: ListRows, inputs: ListInputs = {}): ListResult[] {
  try {
    const list = openList(gridOf("rows", rows), Object.entries(inputs).flatMap(optionsOf));
    return list.grid.flatMap((_, row) => {
      const [id, FS, required, verdict, net, note] = resultRow(list.rowAt(row));
      const figures = required === "" || net === "" ? {} : { FS, required, net };
      return verdict ? { row, id, verdict: verdict as ListResult["verdict"], note, ...figures } : [];
    });
  } catch (error) {
    throw error instanceof Refusal && inputs.units === "SI" ? new Refusal(error.input, error.messageIn("SI")) : error;
  }
}
