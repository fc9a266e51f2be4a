/** E/One's six models, side by side. */
import { STATION_INPUTS } from "../../../core/station/inputs";
import { STATION_MODELS } from "../../../core/station/models";
import { allOf, inputRow, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { BACKFILL, EONE_SOURCE, FLANGE_REACHES_BARREL, stationValue, TANK } from "./station-inputs";
import {
  bowlesTableSteps,
  coefficient,
  ringVolumeFormula,
  scaledShear,
  shearFormula,
  stationResultSteps,
} from "./station-steps";

const { volume, weight, depth } = STATION_INPUTS;

const MODELS = STATION_MODELS.map((model, index) => ({ ...model, title: model.names.join(" / "), t: `_${index + 1}` }));

function modelSteps({ title, t }: (typeof MODELS)[number]): (SheetStep | string)[] {
  const value = stationValue(t, `H${t}`);
  return [
    title,
    {
      label: "Buoyant force",
      symbol: `Fb${t}`,
      kind: "force",
      formula: `V${t}*γw`,
      float: value("uplift"),
      source: "Step 1",
    },
    {
      label: "Weight of soil",
      symbol: `Ws${t}`,
      kind: "force",
      formula: `${ringVolumeFormula(`H${t}`)}*γb`,
      float: value("soil"),
      source: "Step 2A",
    },
    {
      label: "Shear resistance",
      symbol: `R${t}`,
      kind: "force",
      formula: shearFormula("st", `H${t}`),
      float: value("shear"),
      source: "Step 2B",
    },
    { ...scaledShear(t), float: stationValue(t, `H${t}`, ',"shape factor","depth"')("shear") },
    ...withPrints(stationResultSteps(value, t), {
      [`Verdict${t}`]: { printed: "OK", note: "The detail sheets say that no concrete ballast is needed." },
    }),
  ];
}

export const SIX_MODELS: Calculation = {
  title: "E/One's six DH071 and WH101 models side by side",
  source: EONE_SOURCE,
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
