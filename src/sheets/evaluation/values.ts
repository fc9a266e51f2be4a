/** What a formula can give, and how Excel turns one kind into another. */
import { isAtLeast } from "../../core/safety";

/** Thrown through a formula, and held by its cell. */
export class CellError {
  constructor(readonly code: string) {}
}

export const BAD_VALUE = new CellError("#VALUE!");
export const BAD_NUMBER = new CellError("#NUM!");
export const DIVISION_BY_ZERO = new CellError("#DIV/0!");
export const NOT_FOUND = new CellError("#N/A");
export const BAD_REFERENCE = new CellError("#REF!");

/** Undefined is an empty cell. */
export type Value = number | string | boolean | undefined;

export function toNumber(value: Value): number {
  if (typeof value !== "string") return Number(value ?? 0);
  if (value.trim() === "" || Number.isNaN(Number(value))) throw BAD_VALUE;
  return Number(value);
}

export function toFlag(value: Value): boolean {
  if (typeof value === "string") throw BAD_VALUE;
  return Boolean(value);
}

/** Excel keeps 15 digits. */
export const asKept = (value: number): number => Number(value.toPrecision(15));

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  return String(typeof value === "number" ? asKept(value) : (value ?? "")).toUpperCase();
}

const RANKS = ["number", "string", "boolean"];

/** Below 0 where `a` is the lesser. Any text ranks above any number, and case is ignored. */
export function compare(a: Value, b: Value): number {
  const blankLike = (other: Value): NonNullable<Value> =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [left, right] = [a ?? blankLike(b), b ?? blankLike(a)].map((value) =>
    typeof value === "string" ? value.toLowerCase() : value
  );
  if (typeof left !== typeof right) return RANKS.indexOf(typeof left) - RANKS.indexOf(typeof right);
  if (typeof left === "number" && typeof right === "number")
    return Number(isAtLeast(left, right)) - Number(isAtLeast(right, left));
  return Number(left > right) - Number(left < right);
}
