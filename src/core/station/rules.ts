/** Inputs that do not make a station together. */
import { CONCRETE, requireHeavierThanWater } from "../site-inputs";
import type { PageRule } from "../family";
import { exceeds } from "../input";
import { Refusal } from "../refusal";
import type { Station } from "./inputs";

export function stationRules(s: Station): void {
  requireHeavierThanWater(CONCRETE, s.concrete, s.water);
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
