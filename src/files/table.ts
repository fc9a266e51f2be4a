/** What every reader gives: cells as SCHEDULE would get them from a range. */

/** null is a blank. Only a range can hold an error. */
export type Value = string | number | boolean | null | { readonly type: "Error"; readonly basicValue: string };

export type Rows = readonly (readonly Value[])[];

export interface Table {
  /** Of a workbook's sheet, or a map's layer. */
  readonly name?: string;
  readonly rows: Rows;
  /** What the user should know of how it was read, in sentences. */
  readonly notes: readonly string[];
  /** A network has the reader's own headings. A list's numbers may still be text, as only headings tell the ID 1.10 from a size. */
  readonly kind: "network" | "list" | "range";
  /** Of a CSV file. */
  readonly separator?: string;
}

/** A file that gives no result. The reason completes a sentence that starts with the file's name. */
export class BadFile extends Error {}

export const cutOff = (): BadFile => new BadFile("is cut off before its end; save or copy it again");

const MEGABYTE = 2 ** 20;

/** A network file is read piece by piece, and any other whole. */
export const MOST_BYTES = { network: 500 * MEGABYTE, list: 50 * MEGABYTE, unpacked: 300 * MEGABYTE };
export const MOST_ROWS = 200_000;
export const MOST_CELLS = 5_000_000;
/** As many as a worksheet has. */
export const MOST_COLUMNS = 16_384;

export const grouped = (count: number): string => count.toLocaleString("en-US");

/** Such as "1 pipe" or "1,200 pipes". */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export function requireSize(bytes: number, most: number, verb = "is"): void {
  if (bytes <= most) return;
  const [size, limit] = [bytes, most].map((amount) => grouped(Math.ceil(amount / MEGABYTE)));
  throw new BadFile(`${verb} ${size} MB, and the limit is ${limit} MB; save the structures and pipes alone`);
}

export function requireRoom(rows: number, columns = 1): void {
  if (rows > MOST_ROWS) throw new BadFile(`has more than ${grouped(MOST_ROWS)} rows; split it`);
  if (columns > MOST_COLUMNS)
    throw new BadFile(`has more than ${grouped(MOST_COLUMNS)} columns; give each item a row of its own`);
  requireCells(rows * columns);
}

export function requireCells(cells: number): void {
  if (cells > MOST_CELLS)
    throw new BadFile(
      `has more than ${grouped(MOST_CELLS)} cells; split it, or leave out the columns that are not needed`
    );
}

/** Every row as long as the longest, as in a range. */
export function rectangular(rows: Rows): Rows {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  requireRoom(rows.length, width);
  return Array.from(rows, (row = []) =>
    row.length === width && !row.includes(undefined as never)
      ? row
      : Array.from({ length: width }, (_, column) => row[column] ?? null)
  );
}

/** Someone else's text, short and on one line, for a message. */
export function quoted(text: string): string {
  const line = text.slice(0, 41).replace(/[\p{Cc}\s]+/gu, " ");
  return `"${text.length > 40 ? `${line.slice(0, 39)}…` : line}"`;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A number as programs write one, "18." included. Undefined for anything else, such as NaN. */
export function decimal(text: string | undefined): number | undefined {
  const value = text !== undefined && DECIMAL.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
