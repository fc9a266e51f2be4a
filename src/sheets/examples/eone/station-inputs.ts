/** What E/One's worked example and its six models share. */
import { REQUIRED_FS, WATER } from "../../../core/site-inputs";
import { STATION_INPUTS } from "../../../core/station/inputs";
import { type Float, inputRow, stepCaller } from "../authoring";
import type { Rule } from "../calculation";

const EONE = "Source: E/One, Grinder Pump Station Ballast Calculations and Assumptions, after Bowles (1996).";

const { base, barrel, buoyantSoil, phi } = STATION_INPUTS;
export const EONE_SOURCE = `E/One method: weight, soil on the flange and soil shear against uplift, with the water at grade. ${EONE}`;

export const TANK = [inputRow(WATER, 62.4), inputRow(base, 29.6), inputRow(barrel, 25.6)];
export const BACKFILL = [
  inputRow(buoyantSoil, 70, { note: "The note calls this saturated soil, but it is a buoyant unit weight." }),
  inputRow(phi, 30),
  inputRow(REQUIRED_FS, 1, { isAssumed: true, note: "The note asks only that the ballast exceed the net uplift." }),
];

export const stationValue = (t: string, burial: string, more = ""): Float =>
  stepCaller("STATION_VALUE", `V${t},Wp${t},D1,D2,${burial},γb,φ,"water",γw,"required FS",FSr${more}`);

export const FLANGE_REACHES_BARREL: Rule = { text: "The base is at least as wide as the barrel", formula: "D1 >= D2" };
