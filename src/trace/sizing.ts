/** The design that a cell's size stands for. */
import type { CaseSet } from "../core/load-cases";
import { setWithSize, sizeSet } from "../core/sizing";
import type { ShownItem } from "../functions/calls";

export interface Sized {
  readonly set: CaseSet;
  /** In US units. */
  readonly size: number;
}

/**
 * Throws a Refusal.
 * @param rounded The size to adopt, where the cell rounds FLOAT's.
 */
export function sizedItem({ set, needsNoSize }: ShownItem, measure: string, rounded?: number): Sized {
  if (needsNoSize) return { set, size: 0 };
  const size = rounded ?? sizeSet(set, measure);
  return { set: setWithSize(set, measure, size), size };
}
