import type { Problem } from "../check";
import { CODE_OPTIONS, codeName, codeOf, factorsInForce, THE_CRITERION } from "../design-codes";
import type { ListedFamily } from "../family";
import type { InputOf } from "../input";
import { LEAVE_OUT } from "../leave-out";
import { BACKFILLED, CONCRETE, REQUIRED_FS, WATER } from "../site-inputs";
import { statedPlainly } from "../statement";
import { STATION_CONCERNS } from "./concerns";
import { STATION_DESIGN } from "./design";
import { STATION_INPUTS, type Station } from "./inputs";
import { STATION_PAGE_RULES, stationRules } from "./rules";
import { STATION_STEPS } from "./steps";

const { volume, weight, base, barrel, depth, buoyantSoil, phi, Ku, shapeFactor } = STATION_INPUTS;

export const STATION = {
  ...statedPlainly<InputOf<Station>>(
    [volume, weight, base, barrel, depth, buoyantSoil, phi],
    [Ku, shapeFactor, WATER, CONCRETE, { ...REQUIRED_FS, defaultRule: "1" }, ...CODE_OPTIONS, BACKFILLED, LEAVE_OUT]
  ),
  quantities: [THE_CRITERION],
  name: "station",
  label: "Pump station",
  title: "pump station on a base flange",
  sources: "E/One, Grinder Pump Station Ballast Calculations and Assumptions, after Bowles (1996).",
  rules: stationRules,
  pageRules: () => STATION_PAGE_RULES,
  steps: STATION_STEPS,
  concerns: STATION_CONCERNS,
  results: { down: "down", uplift: "uplift", factor: "FS" },
  forceKind: "force",
  methodName: () => "E/One",
  codeName,
  ruledDefaults: (s) => factorsInForce(s, codeOf(s)),
  design: STATION_DESIGN,
} satisfies ListedFamily<Station>;

export const BOWLES: Problem<Station> = {
  fixed: [base, depth, buoyantSoil, phi],
  options: [Ku, shapeFactor],
};
