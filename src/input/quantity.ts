/** A number with or without its unit, as it is typed on a drawing or a schedule. */
import type { Kind } from "../core/quantities";
import { tidy, Unreadable } from "./cell";
import { parseNumeral } from "./numeral";
import { bareScale, factorFrom, parseUnit, type Convention, type Unit } from "./units";

export interface Quantity {
  readonly amount: number;
  readonly unit?: Unit;
}

const FRACTIONS: Readonly<Record<string, string>> = {
  "¼": "1/4",
  "½": "1/2",
  "¾": "3/4",
  "⅓": "1/3",
  "⅔": "2/3",
  "⅛": "1/8",
  "⅜": "3/8",
  "⅝": "5/8",
  "⅞": "7/8",
};

/** Plain lower-case characters for the ones that word processors and other keyboards give. */
export function plainCharacters(text: string): string {
  if (/^[!-&(-~]+(?: [!-&(-~]+)?$/.test(text)) return text.toLowerCase();
  return tidy(
    text
      .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
      .replace(/[¼½¾⅓⅔⅛⅜⅝⅞]/g, (glyph) => ` ${FRACTIONS[glyph]} `)
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/[‘’′´`]/g, "'")
      .replace(/[“”″]|''/g, '"')
      .replace(/[º˚]/g, "°")
      .replace(/\u2044/g, "/")
  ).toLowerCase();
}

const FEET_AND_INCHES = /^(\d+) ?('|ft\.?|feet|foot)( ?[-,]? ?)(\d[\d.,/ -]*)("|ins?\.?|inch|inches)?$/;
const NUMERAL = /^[\d.,/ -]*(?:e[+-]?\d+)?/;
const FOOT = parseUnit("ft") as Unit;
const MILLIMETRE = parseUnit("mm") as Unit;

/** In feet. */
function feetAndInches(text: string): number | undefined {
  const [, whole, footMark, gap, rest, inchMark] = FEET_AND_INCHES.exec(text) ?? [];
  // "10 ft2" is an area.
  if (whole === undefined || (footMark !== "'" && !gap && !inchMark)) return undefined;
  const inches = parseNumeral(rest.trim(), true);
  if (inches === undefined) return undefined;
  if (inches >= 12 || /^\d{3}/.test(rest))
    throw new Unreadable("is ambiguous; the inches after the feet must be under 12");
  return Number(whole) + inches / 12;
}

function unsigned(text: string, kind: Kind, { system, unit: named }: Convention): Quantity | undefined {
  const compound = kind === "length" || kind === "size" ? feetAndInches(text) : undefined;
  if (compound !== undefined) return { amount: compound, unit: FOOT };
  if (/^\d+ ?- ?\d+$/.test(text)) throw new Unreadable("is ambiguous; write one number, or feet and inches as 10'-6\"");
  const numeral = (NUMERAL.exec(text) as RegExpExecArray)[0];
  const unitText = text.slice(numeral.length);
  const unit = unitText ? parseUnit(unitText) : undefined;
  if (unitText && !unit) {
    if (/^(?:t|tons?)\.?$/.test(unitText))
      throw new Unreadable("is ambiguous, as tons differ; write lb, kips, kN or tonnes");
    return undefined;
  }
  // Nobody writes thousandths of a millimetre, but under SI the rule stays simple.
  const inForce = unit ?? named;
  const commaMayBeDecimal = system === "SI" || (inForce?.isMetric === true && inForce.size !== MILLIMETRE.size);
  const digits = unit && numeral.endsWith("-") ? numeral.slice(0, -1) : numeral;
  const amount = parseNumeral(digits.trim(), commaMayBeDecimal);
  return amount === undefined || !Number.isFinite(amount) ? undefined : { amount, unit };
}

/** Undefined where the text is no number at all; throws Unreadable where it is an ambiguous one. */
export function parseQuantity(typed: string, kind: Kind, convention: Convention): Quantity | undefined {
  const text = plainCharacters(typed);
  const sign = text[0] === "-" || text[0] === "+" ? text[0] : "";
  const quantity = unsigned(sign ? text.slice(1).trimStart() : text, kind, convention);
  return quantity && sign === "-" ? { amount: 0 - quantity.amount, unit: quantity.unit } : quantity;
}

/** In the core's unit; undefined where the unit is of another kind. */
export function inCoreUnit({ amount, unit }: Quantity, kind: Kind, convention: Convention): number | undefined {
  const factor = unit ? factorFrom(unit, kind) : bareScale(kind, convention);
  if (factor === undefined) return undefined;
  return unit ? amount * factor : amount / factor;
}
