/**
 * A count of the work done on lists, so that a call can stop before Excel's 5 s. It is no clock, so that a list
 * gets the same answer on every machine.
 */
import { Refusal } from "../core/refusal";

/** As so many checks of a plain row. */
const COSTS = {
  check: 1,
  reading: 2,
  column: 0.1,
  text: 1.5,
  refusal: 4,
  letter: 0.2,
  recipe: 40,
  search: 30,
};

let total = 0;

/** A text, and each letter of a type or a description, costs only the first time that it is met. */
export function spend(work: keyof typeof COSTS, times = 1): void {
  total += COSTS[work] * times;
}

/** What it returns gives the work done since. */
export function startCounting(): () => number {
  const all = (): number => total + COSTS.refusal * Refusal.made;
  const start = all();
  return () => all() - start;
}
