import type { Check, Problem } from "../check";
import { CONCRETE, REQUIRED_FS, WATER } from "../site-inputs";
import { STATION_INPUTS, type Station } from "./inputs";
import { stationRules } from "./rules";
import { STATION_STEPS } from "./steps";

const { volume, weight, base, barrel, depth, buoyantSoil, phi, Ku, shapeFactor } = STATION_INPUTS;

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
