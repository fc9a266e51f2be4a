/** What lists hold in place of a value. */
import { isBlank, plain } from "./cell";

const DASH = /^[\s;]*(?:[-–—]+|n\/?a)\s*$/i;
const NOT_KNOWN =
  /^[\s(<[]*(?:-9{2,}(?:\.9+|\.0+)?|nan|null|unk|unkn?own|not known|no ?data|undefined|tb[acd]|#?n[/.]?a\.?|\?+)[\s)>\].]*$/i;

/** No number above this is a placeholder. */
export const HIGHEST_PLACEHOLDER = -99;

/** The dash that stands for "does not apply". */
export function isDash(cell: unknown): boolean {
  return typeof cell === "string" && cell.length < 40 && DASH.test(cell);
}

/** Such as -99, -9999, NaN, Unknown or (N/A). */
export function isNotKnown(cell: unknown): boolean {
  const value = plain(cell);
  if (typeof value === "number") return value <= HIGHEST_PLACEHOLDER && NOT_KNOWN.test(String(value));
  return typeof value === "string" && value.length < 16 && NOT_KNOWN.test(value.replace("−", "-"));
}

/** Blank, a dash, or the 0 that older desktop builds pass for a blank. */
export function isNothing(cell: unknown): boolean {
  return cell === 0 || isBlank(cell) || isDash(cell);
}

/** A number other than 0, or text that starts as one. */
export function isFigure(cell: unknown): boolean {
  if (typeof cell === "number") return cell !== 0;
  const value = plain(cell);
  return typeof value === "number" ? value !== 0 : typeof value === "string" && /^[\s+−-]{0,3}\.?\d/.test(value);
}

/** Text that says something, if the cell holds that. */
export function textOf(cell: unknown): string | undefined {
  const value = plain(cell);
  return typeof value === "string" && !isNothing(value) ? value : undefined;
}

/** Such as C40, Type 2 or 0.5%, but not DN1200 or EL 104. */
const CODE = /^\s*(?!dn|dia|el|rl|[ø⌀∅φ])\p{L}+[\s.#-]*\d+\p{L}?(?:\/\d+)?\s*$|%\s*$/iu;

/** Text that has a figure in it, and is no code. */
export function looksMeasured(text: string): boolean {
  return /\d/.test(text) && !CODE.test(text.slice(0, 40));
}
