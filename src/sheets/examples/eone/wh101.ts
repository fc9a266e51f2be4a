/** E/One's worked example. */
import { STATION_INPUTS } from "../../../core/station/inputs";
import { differing, factorHeadline, inputRow, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { BACKFILL, EONE_SOURCE, FLANGE_REACHES_BARREL, stationValue, TANK } from "./station-inputs";
import {
  bowlesTableSteps,
  coefficient,
  regimeStep,
  scaledShear,
  shearFormula,
  stationResultSteps,
} from "./station-steps";

const { volume, weight, depth } = STATION_INPUTS;
const NARROWER = "The note takes the base as 29.5 in here, and as 29.6 in for the soil.";

const float = stationValue("", "Hi/12");

const WH101_STEPS: (SheetStep | string)[] = [
  "Buoyant force",
  {
    label: "Buoyant force",
    symbol: "Fb",
    kind: "force",
    formula: "V*γw",
    float: float("uplift"),
    printed: "1613",
    source: "Step 1",
  },
  {
    label: "Net buoyant force",
    symbol: "Fn",
    kind: "force",
    formula: "Fb - Wp",
    float: float("net uplift"),
    printed: "1460",
    source: "Step 1",
    isResult: true,
  },
  "Soil on the flange",
  { label: "Burial depth in feet", symbol: "H", kind: "length", formula: "Hi/12", printed: "7.13", source: "Step 2B" },
  {
    label: "Volume of soil in cubic inches",
    symbol: "Vi",
    unit: "in³",
    decimals: 0,
    formula: "Hi*PI()*(D1^2/4 - D2^2/4)",
    float: `${float("soil volume")}*12^3`,
    printed: "14844",
    source: "Step 2A",
    note: "The note writes π as 3.14, but uses it in full.",
  },
  {
    label: "Volume of soil",
    symbol: "Vs",
    kind: "volume",
    formula: "Vi/12^3",
    float: float("soil volume"),
    printed: "8.59",
    source: "Step 2A",
  },
  {
    label: "Weight of soil",
    symbol: "Ws",
    kind: "force",
    formula: "Vs*γb",
    float: float("soil"),
    printed: "601",
    source: "Step 2A",
    isResult: true,
  },
  "Soil shear",
  ...withPrints([...bowlesTableSteps(float), regimeStep(float), coefficient(float)], {
    r: "4",
    st: "1.6",
    X: differing("9.83", "0.04", NARROWER),
    Regime: "shallow",
    Ku: "0.33",
  }),
  {
    label: "Failure depth in inches",
    symbol: "Xi",
    kind: "size",
    formula: "r*D1",
    float: `${float("failure depth")}*12`,
    source: "Step 2B",
    printed: "118",
    differs: { by: "0.4", why: NARROWER },
  },
  {
    label: "Base diameter in feet",
    symbol: "D",
    kind: "length",
    formula: "D1/12",
    source: "Step 2B",
    printed: "2.46",
    differs: { by: "0.007", why: NARROWER },
  },
  {
    label: "Shear resistance",
    symbol: "R",
    kind: "force",
    formula: shearFormula("st", "H"),
    float: "FLOAT.BOWLES_SHEAR(D1,Hi/12,γb,φ)",
    source: "Step 2B",
    isResult: true,
    printed: "4192",
    differs: { by: "57.6", why: "The note cuts Ku to 0.33 and takes D as 2.46 ft." },
  },
  { ...scaledShear(""), float: 'FLOAT.BOWLES_SHEAR(D1,Hi/12,γb,φ,"shape factor","depth")' },
  "Summary",
  { label: "Ballast", symbol: "B", kind: "force", formula: "Ws + R", float: float("ballast"), source: "Summary" },
  ...withPrints(stationResultSteps(float), { Verdict: "OK" }),
];

export const WH101_92: Calculation = {
  title: "E/One WH101-92 grinder pump station",
  source: EONE_SOURCE,
  inputs: [
    inputRow(volume, 25.85, { note: "The note's table of models rounds this to 25.9." }),
    inputRow(weight, 153),
    ...TANK,
    inputRow(depth, 85.6, { symbol: "Hi", kind: "size", limits: { min: 12, max: 24000 } }),
    ...BACKFILL,
  ],
  steps: WH101_STEPS,
  rules: [FLANGE_REACHES_BARREL],
  verdict: "Verdict",
  headline: factorHeadline('"E/One"', "FS"),
};
