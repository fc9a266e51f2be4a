/** Lists of openings, such as `2@36; 24x30`. */
import { requireWithinLimits, type Input } from "../core/input";
import { OPENING_LIMITS, type Opening } from "../core/openings";
import { Unreadable } from "./cell";
import { inCoreUnit, parseQuantity, plainCharacters, type Quantity } from "./quantity";
import type { Convention } from "./units";

const HOW = "write a diameter or a list such as 2@36; 24x30";
const SEPARATOR = /[;+&]| and |, |(\D),/g;
const COUNT = /^(?:(\d{1,4}) ?(?:@|at |ea\.? ?@?|nos?\.? ?@?)|\((\d{1,4})\) ?[@-]?)/;
/** As on drawings: 2-36", or 2 x Ø36. The mark on the size is what tells the count from a range or a side. */
const MARKED_COUNT = /^(?:(\d) ?-(?= ?[\d.]+ ?(?:"|in|mm|dia))|(\d{1,4}) ?[x×](?=[^x×]*(?:dia|[ø⌀∅φ])))/;
const DIAMETER_MARK = /diameter|diam?\.?|[ø⌀∅φ]/g;
/** "2x36" may be two openings, or one slot. */
const SMALLEST_UNMISTAKABLE_SIDE = 10;

const MOST_GROUPS = 50;

export function openingSize(input: Input, inches: number): number {
  return requireWithinLimits(
    { ...input, name: `a size in ${input.name}`, kind: "size", limits: OPENING_LIMITS },
    inches
  );
}

function side(text: string, convention: Convention): Quantity {
  // "24,30" and "24,8" may be lists; a half, a length in metres, and a tenth of a millimetre are decimals.
  const decimals = /\d,(\d+)/.exec(text)?.[1];
  const isMetric = convention.system === "SI" || convention.unit?.isMetric || /m\b/.test(text);
  if (decimals && decimals !== "5" && !/[\d ]m\b/.test(text) && !(isMetric && decimals.length === 1)) {
    throw new Unreadable("is ambiguous; put a semicolon between sizes, or a point in a decimal");
  }
  const quantity = parseQuantity(text.trim(), "size", convention);
  if (!quantity) throw new Unreadable(`is not a list of openings; ${HOW}`);
  return quantity;
}

function mayBeCount({ amount, unit }: Quantity): boolean {
  return !unit && Number.isInteger(amount) && amount < SMALLEST_UNMISTAKABLE_SIDE;
}

function group(text: string, input: Input, convention: Convention): Opening[] {
  const counted = COUNT.exec(text) ?? MARKED_COUNT.exec(text);
  const count = counted ? Number(counted[1] ?? counted[2]) : 1;
  const sizes = text.slice(counted?.[0].length).replace(DIAMETER_MARK, "");
  const sides = sizes.split(/[x×*]| by /, 3).map((part) => side(part, convention));
  if (sides.length > 2) throw new Unreadable(`has more than two sides; ${HOW}`);
  if (count === 0 || sides.every(({ amount }) => amount === 0)) return [];
  if (!counted && sides.length === 2 && sides.some(mayBeCount)) {
    throw new Unreadable("is ambiguous; write 2@36 for two round openings, or 1@2x36 for one rectangle");
  }
  // In "600x750 mm" one unit serves both sides; in "24x2'-6"" it does not.
  const shared = /['a-z] ?-? ?\d/.test(sizes.replace(/[x×*]| by /, "|"))
    ? undefined
    : sides.find(({ unit }) => unit)?.unit;
  if (shared && shared.size >= 12 && !shared.isMetric && sides.some(({ amount, unit }) => !unit && amount >= 12)) {
    throw new Unreadable("is ambiguous; give each side its own unit");
  }
  const [width, length] = sides.map(({ amount, unit = shared }) => {
    const inches = inCoreUnit({ amount, unit }, "size", convention);
    if (inches === undefined) throw new Unreadable(`is not in a unit of length; ${HOW}`);
    return openingSize(input, inches);
  });
  return [length === undefined ? { count, width } : { count, width, length }];
}

export function parseOpenings(typed: string, input: Input, convention: Convention): Opening[] {
  const text = plainCharacters(typed.replace(/[\r\n]+/g, ";"));
  if (["none", "-", "n/a"].includes(text)) return [];
  const groups = text
    .replace(SEPARATOR, "$1;")
    .split(";")
    .map((part) => part.trim())
    .filter(Boolean);
  if (groups.length === 0) throw new Unreadable(`is not a list of openings; ${HOW}`);
  if (groups.length > MOST_GROUPS) throw new Unreadable(`has more than ${MOST_GROUPS} sizes; group like ones as 2@36`);
  return groups.flatMap((part) => group(part, input, convention));
}
