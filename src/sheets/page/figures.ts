/** How a page writes its figures. No formula holds a format string, since those differ from one locale to another. */
import type { PageInput, PageStep } from "../../core/derivation";
import { kindOf } from "../../core/input";
import { scaleOf, unitOf, type System } from "../../core/quantities";
import { DECIMALS } from "../layout/number-formats";

const LEAST_DIGITS = 4;
const MOST_DECIMALS = 5;
/** Enough for any input as it is typed. */
export const INPUT_DECIMALS = 4;

export function valueIn(system: System, row: PageInput | PageStep): number | string {
  return typeof row.value === "number" ? row.value * scaleOf(kindOf(row) ?? "ratio", system) : row.value;
}

/** Its kind's decimals, and more for a small value, so that the next step can be redone from it. */
export function decimalsOf(step: PageStep, system: System): number {
  const [usual, size] = [DECIMALS[step.kind][system], Math.abs(Number(valueIn(system, step)))];
  if (step.kind === "ratio" || step.kind === "length" || !(size > 1e-6)) return usual;
  return Math.max(
    usual,
    Math.min((usual > 0 ? LEAST_DIGITS : LEAST_DIGITS - 1) - 1 - Math.floor(Math.log10(size)), MOST_DECIMALS)
  );
}

/** How a figure passes its limit. */
export type Sign = ">=" | "<=";

/** `least` decimals, or more where those would put `figure` on the wrong side of `limit`. In symbols. */
export function tellingDecimals(figure: string, sign: Sign, limit: string, least: number): string {
  const isTold = `(ROUND(${figure}, ${least}) ${sign} ${limit}) = (${figure} ${sign} ${limit})`;
  return `IF(${isTold}, ${least}, MIN(-INT(LOG10(ABS(${figure} - ${limit}) + 1E-15)), 15))`;
}

/** `tellingDecimals`, for the values at insertion, and within a cell's width. */
export function decimalsToTell(figure: number, sign: Sign, limit: number, least: number): number {
  const passes = (value: number): boolean => (sign === ">=" ? value >= limit : value <= limit);
  if (passes(Number(figure.toFixed(least))) === passes(figure)) return least;
  return Math.min(-Math.floor(Math.log10(Math.abs(figure - limit))), 7);
}

/** Such as "78,144 lb". In symbols. */
export function withUnit(step: PageStep, system: System): string {
  const unit = unitOf(step.kind, system);
  const figure = `FIXED(${step.symbol}, ${decimalsOf(step, system)})${unit && `&" ${unit}"`}`;
  return `IF(ISNUMBER(${step.symbol}), ${figure}, ${step.symbol})`;
}
