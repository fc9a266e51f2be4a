/** Where a project's list comes from. */
import { withNumbers } from "../files/numbers";
import { BadFile, type Rows, type Table } from "../files/table";
import type { Lookup } from "./settings";

export interface Source {
  /** A file's name, or a range's address. */
  readonly name: string;
  readonly tables: readonly Table[];
}

/** A file's fault, as a sentence that starts with its name. */
export function sentenceFor(name: string, error: unknown): unknown {
  return error instanceof BadFile ? new Error(`${name} ${error.message}.`) : error;
}

/** @param isWanted Which sheets of a workbook to read, by name. */
export async function sourceOfFile(file: Blob, name: string, isWanted?: (sheet: string) => boolean): Promise<Source> {
  const { readTables } = await import("../files/read");
  const tables = await readTables(file, isWanted).catch((error: unknown) => Promise.reject(sentenceFor(name, error)));
  return { name, tables };
}

/** Without its blank rows, or the blank columns at either side. */
export function trimmed(rows: Rows): Rows {
  const filled = rows.filter((cells) => cells.some((cell) => cell !== null));
  const isUsed = (filled[0] ?? []).map((_, column) => filled.some((cells) => cells[column] !== null));
  return filled.map((cells) => cells.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1));
}

/** Its keys stay as they are written, since a code may look like a number. Throws a BadFile. */
export function lookupOf(name: string, { rows, separator }: Pick<Table, "rows" | "separator">): Lookup {
  return { name, rows: withNumbers(trimmed(rows), separator, (row, column) => (row * column > 0 ? "other" : "text")) };
}

/** One for each sheet. */
export function lookupsIn({ name, tables }: Source): Lookup[] {
  try {
    return tables.map((table) => lookupOf(tables.length > 1 ? `${name}, ${table.name}` : name, table));
  } catch (error) {
    throw sentenceFor(name, error);
  }
}
