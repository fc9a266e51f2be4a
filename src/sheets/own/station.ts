import { STATION } from "../../core/station/check";
import type { Station } from "../../core/station/inputs";
import { factorHeadline, stepCaller, type Float } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { FLANGE_REACHES_BARREL } from "../rules";
import {
  ACTIVE_COEFFICIENT,
  bowlesTableSteps,
  EONE,
  regimeStep,
  ringVolumeFormula,
  shearFormula,
  stationResultSteps,
} from "../station-steps";
import { optionArguments, ownInputs, type OwnOptions } from "./shared";

// prettier-ignore
function stationSteps(float: Float): (SheetStep | string)[] {
  return [
    "Buoyant force",
    { label: "Buoyant force", symbol: "Fb", kind: "force", formula: "V*γw", float: float("uplift"), source: "Step 1", note: "The water is taken at grade.", isResult: true },
    { label: "Net buoyant force", symbol: "Fn", kind: "force", formula: "Fb - Wp", float: float("net uplift"), source: "Step 1" },
    "Soil on the flange",
    { label: "Volume of soil", symbol: "Vs", kind: "volume", formula: ringVolumeFormula("H"), float: float("soil volume"), source: "Step 2A" },
    { label: "Weight of soil", symbol: "Ws", kind: "force", formula: "Vs*γb", float: float("soil"), source: "Step 2A" },
    "Soil shear",
    ...bowlesTableSteps(float),
    regimeStep(float),
    { label: "Lateral coefficient", symbol: "Ku", kind: "ratio", formula: `IF(ISNUMBER(K), K, ${ACTIVE_COEFFICIENT})`, float: float("Ku"), source: "Step 2B" },
    { label: "Shape factor", symbol: "sf", kind: "ratio", formula: 'IF(ISNUMBER(s), s, IF(s = "depth", 1 + (st - 1)*MIN(H/X, 1), st))', float: float("shape factor"),
      source: "Step 2B", note: "The table's factor is the ceiling for a deep base; depth scales it down for a shallow one." },
    { label: "Shear resistance", symbol: "R", kind: "force", formula: shearFormula("sf", "H"), float: float("shear"), source: "Step 2B" },
    "Safety",
    { label: "Ballast", symbol: "B", kind: "force", formula: "Ws + R", float: float("ballast"), source: "Step 2" },
    ...stationResultSteps(float),
    { label: "Down less up", symbol: "N", kind: "force", formula: "Wt - Fb", float: float("net"), source: "Summary", note: "Negative is upward." },
    { label: "Weight still needed", symbol: "S", kind: "force", formula: "MAX(FSr*Fb - Wt, 0)", float: float("shortfall"), source: "FLOAT's rule" },
    { label: "Submerged concrete to add", symbol: "Vc", kind: "volume", formula: "S/(γc - γw)", float: float("concrete volume"), source: "FLOAT's rule" },
  ];
}

export function ownStation(s: Station, { system, submittal = {} }: OwnOptions): Calculation {
  const options = ownInputs(STATION.options, s, {
    Ku: { choices: ["Ka"], note: "Ka, or a number." },
    shapeFactor: { choices: ["table", "depth"], note: "table, depth, or a number." },
  });
  const named = Object.fromEntries(STATION.options.map(({ name, symbol }) => [name, symbol]));
  return {
    title: "Flotation check: pump station on a base flange",
    source: `E/One method: weight, soil on the flange and soil shear against uplift. ${EONE}`,
    system,
    submittal,
    inputs: ["Station and backfill", ...ownInputs(STATION.fixed, s), "Options", ...options],
    steps: stationSteps(stepCaller("STATION_VALUE", `V,Wp,D1,D2,H,γb,φ${optionArguments(named, system)}`)),
    rules: [FLANGE_REACHES_BARREL, { text: "The concrete is heavier than the water", formula: "γc > γw" }],
    verdict: "Verdict",
    headline: factorHeadline('"E/One"', "FS"),
  };
}
