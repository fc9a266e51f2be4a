/** The webinar's pipe with the water table below grade. */
import { PIPE_INPUTS } from "../../../core/pipe/inputs";
import { MOIST_SOIL, REQUIRED_FS, WATER_DEPTH } from "../../../core/site-inputs";
import { differing, inputRow, soilSinks, stepCaller, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { lighterThanSteel } from "./pipe-rules";
import { ACPA_VERDICT, buoyancySteps, netSteps, prismSteps, ROUNDED } from "./pipe-steps";
import { FRESH_WATER, SATURATED_SOIL } from "./webinar-pipes";

const low = stepCaller("PIPE_VALUE", 'Do,Wp,H,γt,FSr,"water depth",Dw,"moist soil",γd,"water",γw');

const LOW_WATER_STEPS: (SheetStep | string)[] = [
  "Buoyancy",
  {
    label: "Outside diameter in feet",
    symbol: "D",
    kind: "length",
    formula: "Do/12",
    float: low("span"),
    source: "The webinar's example",
  },
  {
    label: "Outside height",
    symbol: "Y",
    kind: "length",
    formula: "D",
    float: low("span"),
    source: "The pipe is round",
  },
  {
    label: "Total area",
    symbol: "A",
    kind: "area",
    formula: "PI()*(D/2)^2",
    float: 'FLOAT.PIPE_VALUE("wet area",Do,Wp,H,γt,FSr,"water",γw)',
    source: "The webinar's example",
  },
  {
    label: "Design water depth",
    symbol: "d",
    kind: "length",
    formula: "MAX(Dw, 0)",
    float: low("design water depth"),
    source: "FLOAT's rule",
  },
  ...buoyancySteps(low, "Wp"),
  "Soil resistance",
  ...prismSteps(low, "γt", "γd"),
  {
    label: "Soil resistance",
    symbol: "Rs",
    kind: "lineLoad",
    formula: "Rb + Ra",
    source: "The webinar's example",
    isResult: true,
    float: 'FLOAT.ACPA_RS(Do,H,γt,"water depth",Dw,"moist soil",γd,"water",γw)',
  },
  ...netSteps(low),
];

export const LOW_WATER_TABLE: Calculation = {
  ...ACPA_VERDICT,
  title: "HDPE pipe, 60 in, with the water table below grade",
  inputs: [
    inputRow(PIPE_INPUTS.od, 63.5, {
      label: "Outside diameter",
      note: "67 in over the corrugations; the webinar uses 63.5.",
    }),
    inputRow(PIPE_INPUTS.weight, 62),
    inputRow(PIPE_INPUTS.cover, 3),
    inputRow(WATER_DEPTH, 1.5),
    { ...SATURATED_SOIL, value: 130 },
    inputRow(MOIST_SOIL, 110, { symbol: "γd" }),
    FRESH_WATER,
    inputRow(REQUIRED_FS, 1.25),
  ],
  stated: [{ label: "Inside diameter", printed: "60", unit: "in" }],
  steps: withPrints(LOW_WATER_STEPS, {
    D: "5.29",
    Ww: differing("1373", "-0.7", ROUNDED),
    BF: differing("-1311", "0.7", ROUNDED),
    Hw: {
      printed: "1.5",
      note: "The webinar calls Hw the depth to the water table, but uses it as this height. Here both are 1.5 ft.",
    },
    Rb: differing("739", "0.7", "The webinar rounds D to 5.29 ft."),
    Ra: "873",
    Rs: differing("1612", "0.8", ROUNDED),
    N: differing("-27", "1.9", ROUNDED),
  }),
  rules: [soilSinks("γt", "γw"), lighterThanSteel([["Wp", "A"]])],
};
