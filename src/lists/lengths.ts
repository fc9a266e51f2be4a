/** A cell as a length, for the questions that come before a row's type is known. */
import type { Kind } from "../core/quantities";
import { plain, Unreadable } from "../input/cell";
import { isNotKnown } from "../input/placeholders";
import { inCoreUnit, parseQuantity } from "../input/quantity";
import type { Convention } from "../input/units";

/** In the core's unit. NaN for a cell that holds no such figure. */
export function figureIn(cell: unknown, kind: Kind, convention: Convention): number {
  const value = plain(cell);
  if ((typeof value !== "number" && typeof value !== "string") || isNotKnown(value)) return NaN;
  try {
    const quantity =
      typeof value === "string" ? parseQuantity(value.slice(0, 40), kind, convention) : { amount: value };
    return (quantity && inCoreUnit(quantity, kind, convention)) ?? NaN;
  } catch (error) {
    if (error instanceof Unreadable) return NaN;
    throw error;
  }
}

export const feetIn = (cell: unknown, convention: Convention): number => figureIn(cell, "length", convention);

export const within = (value: number, least: number, most: number): boolean => value >= least && value <= most;
