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

/** The decimals that tell `figure` from `limit`, so that a near miss never reads as a tie. In symbols. */
export function tellingDecimals(figure: string, limit: string, least: number): string {
  return `IF(${figure} = ${limit}, ${least}, MIN(MAX(${least}, -INT(LOG10(ABS(${figure} - ${limit})))), 15))`;
}

/** `tellingDecimals`, for the values at insertion. */
export function decimalsToTell(figure: number, limit: number, least: number): number {
  const gap = Math.abs(figure - limit);
  return gap > 0 ? Math.min(Math.max(least, -Math.floor(Math.log10(gap))), 7) : least;
}

/** Such as "78,144 lb". In symbols. */
export function withUnit(step: PageStep, system: System): string {
  const unit = unitOf(step.kind, system);
  const figure = `FIXED(${step.symbol}, ${decimalsOf(step, system)})${unit && `&" ${unit}"`}`;
  return `IF(ISNUMBER(${step.symbol}), ${figure}, ${step.symbol})`;
}
