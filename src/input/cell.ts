/** What Excel hands over for one cell. */

export type Matrix = readonly (readonly unknown[])[];

/** A cell of one of a call's arguments. All count from 0. */
export interface Place {
  readonly argument: number;
  readonly row: number;
  readonly column: number;
}

export const MOST_CHARACTERS = 1000;

/** Text that cannot be read. The reason completes "wall is "8 x", which …". */
export class Unreadable extends Error {}

interface RichValue {
  readonly type?: string;
  readonly basicValue?: unknown;
  readonly code?: unknown;
}

const PLAIN_TYPES = ["Double", "FormattedNumber", "String", "Boolean", "Empty"];

/** Excel wraps some plain values, such as a number that carries its format. */
export function plain(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type = "", basicValue } = cell as RichValue;
  return PLAIN_TYPES.includes(type) ? basicValue : cell;
}

const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** One space for any run of white space, and nothing invisible. */
export function tidy(text: string): string {
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

export function isBlank(cell: unknown): boolean {
  if (typeof cell === "number") return false;
  const value = plain(cell);
  if (typeof value !== "string") return value === null || value === undefined;
  return value === "" || (value.length <= MOST_CHARACTERS && !/[^\s\u00ad\u200b-\u200f\u2060]/.test(value));
}

/** An omitted argument arrives as null. */
export function asMatrix(argument: unknown): Matrix {
  if (!Array.isArray(argument)) return [[argument]];
  return argument.length > 0 && argument[0].length > 0 ? argument : [[null]];
}

export function isSingle(cells: Matrix): boolean {
  return cells.length === 1 && cells[0].length === 1;
}

/** Short enough that a message stays under Excel's 255 characters. */
export function quote(cell: unknown): string {
  if (isBlank(cell)) return "blank";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "string") return `"${cell.length > 30 ? `${cell.slice(0, 29)}…` : cell}"`;
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "not a finite number";
  const { type, basicValue, code } = cell as RichValue;
  return type === "Error" || code ? `the error ${String(basicValue ?? code)}` : "a linked value or picture";
}
