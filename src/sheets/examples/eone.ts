/** E/One's worked example, and its six models. */
import { REQUIRED_FS, WATER } from "../../core/site-inputs";
import { STATION_INPUTS } from "../../core/station/inputs";
import { STATION_MODELS } from "../../core/station/models";
import { allOf, differing, factorHeadline, inputRow, stepCaller, withPrints, type Float } from "../authoring";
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

const { volume, weight, base, barrel, depth, buoyantSoil, phi } = STATION_INPUTS;
const SOURCE = `E/One method: weight, soil on the flange and soil shear against uplift, with the water at grade. ${EONE}`;
const NARROWER = "The note takes the base as 29.5 in here, and as 29.6 in for the soil.";

const TANK = [inputRow(WATER, 62.4), inputRow(base, 29.6), inputRow(barrel, 25.6)];
const BACKFILL = [
  inputRow(buoyantSoil, 70, { note: "The note calls this saturated soil, but it is a buoyant unit weight." }),
  inputRow(phi, 30),
  inputRow(REQUIRED_FS, 1, { isAssumed: true, note: "The note asks only that the ballast exceed the net uplift." }),
];

const stationValue = (t: string, burial: string, more = ""): Float =>
  stepCaller("STATION_VALUE", `V${t},Wp${t},D1,D2,${burial},γb,φ,"water",γw,"required FS",FSr${more}`);

const coefficient = (float: Float): SheetStep => ({
  label: "Lateral coefficient, Ka",
  symbol: "Ku",
  kind: "ratio",
  formula: ACTIVE_COEFFICIENT,
  float: float("Ku"),
  source: "Step 2B",
});

const scaledShear = (t: string): SheetStep => ({
  label: "Shear with the shape factor scaled by depth",
  symbol: `Rd${t}`,
  kind: "force",
  formula: `R${t}/st*(1 + (st - 1)*MIN(H${t}/X, 1))`,
  source: "For comparison",
  note: "The table's factor is the ceiling for a deep base, which the note applies to a shallow one.",
});

const float = stationValue("", "Hi/12");

// prettier-ignore
const WH101_STEPS: (SheetStep | string)[] = [
  "Buoyant force",
  { label: "Buoyant force", symbol: "Fb", kind: "force", formula: "V*γw", float: float("uplift"), printed: "1613", source: "Step 1" },
  { label: "Net buoyant force", symbol: "Fn", kind: "force", formula: "Fb - Wp", float: float("net uplift"), printed: "1460", source: "Step 1", isResult: true },
  "Soil on the flange",
  { label: "Burial depth in feet", symbol: "H", kind: "length", formula: "Hi/12", printed: "7.13", source: "Step 2B" },
  { label: "Volume of soil in cubic inches", symbol: "Vi", unit: "in³", decimals: 0, formula: "Hi*PI()*(D1^2/4 - D2^2/4)", float: `${float("soil volume")}*12^3`,
    printed: "14844", source: "Step 2A", note: "The note writes π as 3.14, but uses it in full." },
  { label: "Volume of soil", symbol: "Vs", kind: "volume", formula: "Vi/12^3", float: float("soil volume"), printed: "8.59", source: "Step 2A" },
  { label: "Weight of soil", symbol: "Ws", kind: "force", formula: "Vs*γb", float: float("soil"), printed: "601", source: "Step 2A", isResult: true },
  "Soil shear",
  ...withPrints([...bowlesTableSteps(float), regimeStep(float), coefficient(float)],
    { r: "4", st: "1.6", X: differing("9.83", "0.04", NARROWER), Regime: "shallow", Ku: "0.33" }),
  { label: "Failure depth in inches", symbol: "Xi", kind: "size", formula: "r*D1", float: `${float("failure depth")}*12`, source: "Step 2B",
    printed: "118", differs: { by: "0.4", why: NARROWER } },
  { label: "Base diameter in feet", symbol: "D", kind: "length", formula: "D1/12", source: "Step 2B", printed: "2.46", differs: { by: "0.007", why: NARROWER } },
  { label: "Shear resistance", symbol: "R", kind: "force", formula: shearFormula("st", "H"), float: "FLOAT.BOWLES_SHEAR(D1,Hi/12,γb,φ)", source: "Step 2B", isResult: true,
    printed: "4192", differs: { by: "57.6", why: "The note cuts Ku to 0.33 and takes D as 2.46 ft." } },
  { ...scaledShear(""), float: 'FLOAT.BOWLES_SHEAR(D1,Hi/12,γb,φ,"shape factor","depth")' },
  "Summary",
  { label: "Ballast", symbol: "B", kind: "force", formula: "Ws + R", float: float("ballast"), source: "Summary" },
  ...withPrints(stationResultSteps(float), { Verdict: "OK" }),
];

export const WH101_92: Calculation = {
  title: "E/One WH101-92 grinder pump station",
  source: SOURCE,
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

const MODELS = STATION_MODELS.map((model, index) => ({ ...model, title: model.names.join(" / "), t: `_${index + 1}` }));

// prettier-ignore
function modelSteps({ title, t }: (typeof MODELS)[number]): (SheetStep | string)[] {
  const value = stationValue(t, `H${t}`);
  return [
    title,
    { label: "Buoyant force", symbol: `Fb${t}`, kind: "force", formula: `V${t}*γw`, float: value("uplift"), source: "Step 1" },
    { label: "Weight of soil", symbol: `Ws${t}`, kind: "force", formula: `${ringVolumeFormula(`H${t}`)}*γb`, float: value("soil"), source: "Step 2A" },
    { label: "Shear resistance", symbol: `R${t}`, kind: "force", formula: shearFormula("st", `H${t}`), float: value("shear"), source: "Step 2B" },
    { ...scaledShear(t), float: stationValue(t, `H${t}`, ',"shape factor","depth"')("shear") },
    ...withPrints(stationResultSteps(value, t), { [`Verdict${t}`]: { printed: "OK", note: "The detail sheets say that no concrete ballast is needed." } }),
  ];
}

export const SIX_MODELS: Calculation = {
  title: "E/One's six DH071 and WH101 models side by side",
  source: SOURCE,
  comparison: {
    headings: ["Model", "Burial depth (ft)", "Uplift (lb)", "Down (lb)", "FS", "Verdict"],
    cases: MODELS.map(({ title, t }) => [title, `H${t}`, `Fb${t}`, `Wt${t}`, `FS${t}`, `Verdict${t}`] as const),
  },
  inputs: [
    "All models; the diameters are those of the worked example",
    ...TANK,
    ...BACKFILL,
    ...MODELS.flatMap((model) => [
      model.title,
      inputRow(weight, model.weight, { symbol: `Wp${model.t}` }),
      inputRow(volume, model.volume, { symbol: `V${model.t}` }),
      inputRow(depth, model.depth, { symbol: `H${model.t}` }),
    ]),
  ],
  steps: [
    "All models",
    ...bowlesTableSteps(stationValue("_1", "H_1")),
    coefficient(stationValue("_1", "H_1")),
    ...MODELS.flatMap(modelSteps),
  ],
  rules: [FLANGE_REACHES_BARREL],
  ...allOf(
    MODELS.map(({ t }) => `Verdict${t}`),
    "models"
  ),
};
