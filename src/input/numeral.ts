/** Numbers as people write them. Every pattern is anchored and runs in linear time. */
import { Unreadable } from "./cell";

const PLAIN = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
const FRACTION = /^(?:(\d+)[ -]{1,3})?(\d+) ?\/ ?(\d+)$/;
const COMMA_GROUPS = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
const SPACE_GROUPS = /^[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?$/;
const DECIMAL_COMMA = /^\d*,\d+(?:e[+-]?\d+)?$/;
/** A thousand and more, or a little over one. */
const EITHER_WAY = /^[1-9]\d{0,2},\d{3}$/;

const FINEST_FRACTION = 64;

function fraction([, whole = "0", top, bottom]: RegExpExecArray): number {
  const [numerator, denominator] = [Number(top), Number(bottom)];
  if (denominator === 0 || denominator > FINEST_FRACTION) throw new Unreadable("is not a fraction; write a decimal");
  // 51/2 is far more often a mistyped 5 1/2 than 25.5.
  if (numerator >= denominator) throw new Unreadable("is ambiguous; write a decimal, or a mixed number such as 5 1/2");
  return Number(whole) + numerator / denominator;
}

/**
 * An unsigned number, or undefined where the text is none.
 * @param commaMayBeDecimal Whether the writer may well be one for whom 1,145 is a little over one.
 */
export function parseNumeral(text: string, commaMayBeDecimal: boolean): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  const parts = FRACTION.exec(text);
  if (parts) return fraction(parts);
  if (commaMayBeDecimal && EITHER_WAY.test(text)) {
    throw new Unreadable(`is ambiguous in SI; write ${text.replace(",", "")} or ${text.replace(",", ".")}`);
  }
  if (COMMA_GROUPS.test(text)) return Number(text.replace(/,/g, ""));
  if (POINT_GROUPS.test(text) || SPACE_GROUPS.test(text)) {
    return Number(text.replace(text.includes(" ") ? / /g : /\./g, "").replace(",", "."));
  }
  return DECIMAL_COMMA.test(text) ? Number(text.replace(",", ".")) : undefined;
}
