/** Inputs that do not make a station together. */
import { requireOneCriterion } from "../design-codes";
import type { PageRule } from "../family";
import { exceeds } from "../input";
import { requireKnownOmissions } from "../leave-out";
import { Refusal } from "../refusal";
import { CONCRETE, requireHeavierThanWater } from "../site-inputs";
import type { Station } from "./inputs";

export function stationRules(s: Station): void {
  requireHeavierThanWater(CONCRETE, s.concrete, s.water);
  requireOneCriterion(s);
  requireKnownOmissions(s);
  if (!exceeds(s.barrel, s.base)) return;
  const [flange, tank] = [s.base, s.barrel];
  throw new Refusal(
    "base",
    (show) => `base is ${show(flange, "size")}, but must be at least the barrel's ${show(tank, "size")}.`
  );
}

export const STATION_PAGE_RULES: readonly PageRule[] = [
  { text: "The base is at least as wide as the barrel", formula: "D1 >= D2" },
  { text: "The concrete is heavier than the water", formula: "γc > γw" },
];
