/** Where a project's list comes from, and that list as SCHEDULE gets it. */
import { Refusal } from "../core/refusal";
import { withNumbers, type Role } from "../files/numbers";
import { BadFile, quoted, rectangular, type Rows, type Table } from "../files/table";
import { NoHeader, readList, type ListHeader } from "./old-list";
import { COLUMN_MEANINGS } from "../lists";

export interface Source {
  /** A file's name, or a range's address. */
  readonly name: string;
  readonly tables: readonly Table[];
}

function sentenceFor(name: string, error: unknown): unknown {
  return error instanceof BadFile ? new Error(`${name} ${error.message}.`) : error;
}

export async function sourceOfFile(file: Blob, name: string): Promise<Source> {
  const { readTables } = await import("../files/read");
  const tables = await readTables(file).catch((error: unknown) => Promise.reject(sentenceFor(name, error)));
  return { name, tables };
}

/** SCHEDULE's options for meanings such as "Top=rim (m)". */
export const columnOptions = (columns: readonly string[]): [string, string][] =>
  columns.map((meaning) => ["column", meaning]);

/** The refusal, where SCHEDULE would not take the table. */
function headersIn(rows: Rows, columns: readonly string[]): readonly ListHeader[] | Refusal {
  try {
    return readList(rows, columnOptions(columns)).headers;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

const WORDS = ["keyword", "text", "openings", "flag"];

function withTypedCells(table: Table, columns: readonly string[]): Table {
  const headers = headersIn(table.rows, columns);
  if (headers instanceof Refusal) return table;
  const roleOf = (meaning: string | undefined): Role => {
    const input = COLUMN_MEANINGS.find(({ name }) => name === meaning);
    return !input ? "other" : WORDS.includes(input.kind) ? "text" : "number";
  };
  const rolesByRow = new Array<readonly Role[] | undefined>(table.rows.length);
  headers.forEach(({ lastRow, columns: readings }, at) => {
    const roles: Role[] = [];
    for (const { index, meaning } of readings) roles[index] = roleOf(meaning);
    rolesByRow.fill(roles, lastRow + 1, headers[at + 1]?.row);
  });
  const roleAt = (row: number, column: number): Role =>
    rolesByRow[row] ? (rolesByRow[row][column] ?? "other") : "text";
  return { ...table, rows: withNumbers(table.rows, table.separator, roleAt) };
}

/** Without its titles, which would be rows of the list above. A row just over the header may be part of it. */
function fromHeader(rows: Rows, headers: readonly ListHeader[] | Refusal): Rows {
  if (headers instanceof Refusal) return rows;
  const { row } = headers[0];
  return rows.slice(rows[row - 1]?.slice(1).some((cell) => cell !== null) ? row - 1 : row);
}

/** Every sheet that holds a list, one under another, so that no structure is passed over. */
function joined(sheets: readonly Table[], columns: readonly string[]): Table {
  const headersOn = ({ rows }: Table): ReturnType<typeof headersIn> => {
    const headers = headersIn(rows, columns);
    // A meaning may be for another sheet's heading.
    const plain = headers instanceof Refusal && !(headers instanceof NoHeader) ? headersIn(rows, []) : headers;
    return plain instanceof Refusal ? headers : plain;
  };
  const read = sheets.map((sheet) => ({ sheet, headers: headersOn(sheet) }));
  const lists = read.filter(({ headers }) => !(headers instanceof NoHeader));
  if (lists.length === 0) return sheets.reduce((most, sheet) => (sheet.rows.length > most.rows.length ? sheet : most));
  const namesOf = (some: typeof read): string => some.map(({ sheet }) => quoted(sheet.name ?? "")).join(", ");
  const others = read.filter((each) => !lists.includes(each));
  return {
    kind: "list",
    rows: rectangular(
      lists.flatMap(({ sheet, headers }, at) => (at === 0 ? sheet.rows : [[], ...fromHeader(sheet.rows, headers)]))
    ),
    notes: [
      `Sheets read: ${namesOf(lists)}.`,
      ...(others.length > 0 ? [`No list was found on ${namesOf(others)}.`] : []),
      ...sheets[0].notes,
    ],
  };
}

/** @param columns What the user says that headings mean, such as "Top=rim (m)". */
export function tableOf({ name, tables }: Source, columns: readonly string[]): Table {
  try {
    const table = tables.length > 1 ? joined(tables, columns) : tables[0];
    return table.kind === "list" ? withTypedCells(table, columns) : table;
  } catch (error) {
    throw sentenceFor(name, error);
  }
}
