import type { Check, Problem } from "../check";
import { CONCRETE, REQUIRED_FS, requireHeavierThanWater, WATER } from "../common-inputs";
import { exceeds } from "../input";
import { Refusal } from "../refusal";
import { STATION_INPUTS, type Station } from "./inputs";
import { STATION_STEPS } from "./steps";

const { volume, weight, base, barrel, depth, buoyantSoil, phi, Ku, shapeFactor } = STATION_INPUTS;

function stationRules(s: Station): void {
  requireHeavierThanWater(CONCRETE, s.concrete, s.water);
  if (!exceeds(s.barrel, s.base)) return;
  const [flange, tank] = [s.base, s.barrel];
  throw new Refusal(
    "base",
    (show) => `base is ${show(flange, "size")}, but must be at least the barrel's ${show(tank, "size")}.`
  );
}

export const STATION = {
  fixed: [volume, weight, base, barrel, depth, buoyantSoil, phi],
  options: [Ku, shapeFactor, WATER, CONCRETE, { ...REQUIRED_FS, default: 1 }],
  rules: stationRules,
  steps: STATION_STEPS,
} satisfies Check<Station>;

export const BOWLES: Problem<Station> = {
  fixed: [base, depth, buoyantSoil, phi],
  options: [Ku, shapeFactor],
};
