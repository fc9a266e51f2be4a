/** `size`: a plan as a drawing gives it, such as 48" dia, DN1200 or 4'x4'. It is inside, and it gives the shape. */
import type { Input } from "../../core/input";
import { plain, Unreadable } from "../cell";
import { inCoreUnit, parseQuantity, plainCharacters, type Quantity } from "../quantity";
import { parseUnit, type Convention } from "../units";

export const SIZE: Input = {
  key: "size",
  name: "size",
  label: "Size",
  symbol: "",
  kind: "text",
  isAdded: true,
  description: `The inside plan, such as 48" dia, DN1200, 4'x4' or 1200x900 mm`,
};

/** The keys that a size gives, with the inches in each one's unit: one for a circle, two for a rectangle. */
export const PLAN_KEYS = [{ diameter: 1 }, { length: 12, width: 12 }] as const;

const HOW = `write one such as 48" dia or 4'x4'`;
const ROUND = /diameter|diam?\b\.?|[ø⌀∅φ]|round|circular/g;
const SQUARE = /\b(?:square|sq\.?)$/;
const INSIDE = /\(?\b(?:i\.?d\b\.?|inside|internal)\)?/g;
const BY = /[x×*]| by /;

/** Under this no plan is in inches or mm. */
const LEAST_SMALL = { US: 12, SI: 30 };
/** Over this a bare US size is more often in mm, or a capacity in gallons. */
const MOST_INCHES = 240;

function isFeetAndInches(text: string): boolean {
  return /['a-z] ?-? ?\d/.test(text);
}

/** The sides' own units are kept. A bare one takes the other's, or the heading's, or the only one that is possible. */
function withUnits(sides: readonly Quantity[], texts: readonly string[], { system, unit }: Convention): Quantity[] {
  const own = sides.find((side) => side.unit)?.unit;
  const bare = sides.filter((side) => !side.unit).map(({ amount }) => amount);
  if (bare.length === 0) return [...sides];
  if (own && (texts.some(isFeetAndInches) || (own.name === "ft" && Math.max(...bare) >= 12)))
    throw new Unreadable("is ambiguous; give each side its own unit");
  let shared = own ?? unit;
  if (!shared) {
    const isSmall = Math.min(...bare) >= LEAST_SMALL[system];
    const isSure =
      sides.length === 1 ? isSmall && (system === "SI" || bare[0] <= MOST_INCHES) : !isSmall || system === "SI";
    if (!isSure) throw new Unreadable("is ambiguous; write its unit");
    shared = parseUnit((system === "SI" ? ["m", "mm"] : ["ft", "in"])[Number(isSmall)]);
  }
  return sides.map(({ amount, unit = shared }) => ({ amount, unit }));
}

/** In inches: a diameter, or a length and a width. Throws Unreadable. */
export function parseSize(cell: unknown, convention: Convention): number[] {
  const value = plain(cell);
  const typed = typeof value === "string" || typeof value === "number" ? String(value).slice(0, 80) : "";
  const text = plainCharacters(typed)
    .replace(/^dn ?(\d+)$/, "$1 mm")
    .replace(INSIDE, "")
    .trim();
  const texts = text
    .replace(ROUND, "")
    .replace(SQUARE, "")
    .split(BY)
    .map((part) => part.trim());
  const sides = texts.map((part) => parseQuantity(part, "size", convention));
  if (!sides.every((side) => side !== undefined)) throw new Unreadable(`is not a size; ${HOW}`);
  if (sides.length > (text.search(ROUND) < 0 ? 2 : 1))
    throw new Unreadable(`is more than a plan; ${HOW}, and give the height apart`);
  if (SQUARE.test(text) && sides.length === 1) sides.push(sides[0]);
  return withUnits(sides, texts, convention).map((side) => {
    const inches = inCoreUnit(side, "size", convention);
    if (inches === undefined) throw new Unreadable(`is not in a unit of length; ${HOW}`);
    return inches;
  });
}
