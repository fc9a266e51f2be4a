/** The webinar's low water table, and its elliptical pipe. */
import { MOIST_SOIL, REQUIRED_FS, WATER_DEPTH } from "../../core/site-inputs";
import { PIPE_INPUTS } from "../../core/pipe/inputs";
import { differing, inputRow, stepCaller, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { buoyancySteps, netSteps, prismSteps } from "../pipe-steps";
import { areaFitsOutline, lighterThanSteel, soilSinks } from "../rules";
import { COVER, FRESH_WATER, SATURATED_SOIL, WEBINAR } from "./acpa-pipes";

const ACPA_VERDICT = {
  source: `ACPA method: FS × BF + Rs must not be negative. ${WEBINAR}`,
  verdict: "Verdict",
  headline: '"ACPA method: net force "&FIXED(N,0)&" lb/ft at FS "&FIXED(FSr,2)',
};

const low = stepCaller("PIPE_VALUE", 'Do,Wp,H,γt,FSr,"water depth",Dw,"moist soil",γd,"water",γw');
const CARRIED = "The webinar carries rounded figures.";

// prettier-ignore
const LOW_WATER_STEPS: (SheetStep | string)[] = [
  "Buoyancy",
  { label: "Outside diameter in feet", symbol: "D", kind: "length", formula: "Do/12", float: low("span"), source: "The webinar's example" },
  { label: "Outside height", symbol: "Y", kind: "length", formula: "D", float: low("span"), source: "The pipe is round" },
  { label: "Total area", symbol: "A", kind: "area", formula: "PI()*(D/2)^2", float: 'FLOAT.PIPE_VALUE("wet area",Do,Wp,H,γt,FSr,"water",γw)', source: "The webinar's example" },
  { label: "Design water depth", symbol: "d", kind: "length", formula: "MAX(Dw, 0)", float: low("design water depth"), source: "FLOAT's rule" },
  ...buoyancySteps(low, "Wp"),
  "Soil resistance",
  ...prismSteps(low, "γt", "γd"),
  { label: "Soil resistance", symbol: "Rs", kind: "lineLoad", formula: "Rb + Ra", source: "The webinar's example", isResult: true,
    float: 'FLOAT.ACPA_RS(Do,H,γt,"water depth",Dw,"moist soil",γd,"water",γw)' },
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
    Ww: differing("1373", "-0.7", CARRIED),
    BF: differing("-1311", "0.7", CARRIED),
    Hw: {
      printed: "1.5",
      note: "The webinar calls Hw the depth to the water table, but uses it as this height. Here both are 1.5 ft.",
    },
    Rb: differing("739", "0.7", "The webinar rounds D to 5.29 ft."),
    Ra: "873",
    Rs: differing("1612", "0.8", CARRIED),
    N: differing("-27", "1.9", CARRIED),
  }),
  rules: [soilSinks("γt", "γw"), lighterThanSteel([["Wp", "A"]])],
};

const oval = stepCaller("PIPE_VALUE", 'S+2*t,Wp,H,γt,FSr,"rise",R+2*t,"area",A,"water",γw');
const INSIDE_SIZE = { kind: "size", limits: { min: 6, max: 600 } } as const;

// prettier-ignore
const ELLIPTICAL_STEPS: (SheetStep | string)[] = [
  "Buoyancy",
  { label: "Water displaced", symbol: "Ww", kind: "lineLoad", formula: "A*γw", float: oval("uplift"), printed: "1226", source: "The webinar's example" },
  { label: "Buoyancy force", symbol: "BF", kind: "lineLoad", formula: "Wp - Ww", float: oval("BF"), printed: "-226", source: "The webinar's example", isResult: true },
  "Soil resistance",
  { label: "Outside rise", symbol: "Y", kind: "size", formula: "R + 2*t", printed: "49", source: "The webinar's example" },
  { label: "Outside span", symbol: "X", kind: "size", formula: "S + 2*t", float: `${oval("span")}*12`, printed: "71", source: "The webinar's example" },
  { label: "Enclosing rectangle", symbol: "Ar", kind: "area", formula: "X*Y/12^2", float: `2*${oval("haunch area")}+A`, printed: "24.16", source: "The webinar's example" },
  { label: "Area of the upper haunches", symbol: "Ah", kind: "area", formula: "(Ar - A)/2", float: oval("haunch area"), printed: "2.26", source: "The webinar's example" },
  { label: "Soil in the haunches", symbol: "Wh", kind: "lineLoad", formula: "Ah*(γt - γw)", float: oval("haunch"), printed: "130", source: "The webinar's example" },
  { label: "Soil resistance", symbol: "Rs", kind: "lineLoad", formula: "Wh + H*X/12*(γt - γw)", float: oval("Rs"), printed: "471", source: "The webinar's example", isResult: true },
  ...withPrints(netSteps(oval), { N: differing("188", "1.0", CARRIED) }),
];

export const ELLIPTICAL_PIPE: Calculation = {
  ...ACPA_VERDICT,
  title: "Horizontal elliptical concrete pipe, 38 × 60 in",
  inputs: [
    { ...INSIDE_SIZE, label: "Inside rise", symbol: "R", value: 38 },
    { ...INSIDE_SIZE, label: "Inside span", symbol: "S", value: 60 },
    { label: "Wall thickness", symbol: "t", kind: "size", limits: { min: 1, max: 60 }, value: 5.5 },
    inputRow(PIPE_INPUTS.area, 19.64, {
      symbol: "A",
      note: "From the webinar's table of areas. Change it with the size.",
    }),
    inputRow(PIPE_INPUTS.weight, 1000),
    COVER,
    SATURATED_SOIL,
    FRESH_WATER,
    inputRow(REQUIRED_FS, 1.25),
  ],
  stated: [{ label: "Friction angle", printed: "30", unit: "°", note: "The ACPA method does not use it." }],
  steps: ELLIPTICAL_STEPS,
  rules: [soilSinks("γt", "γw"), areaFitsOutline("A", "Ar"), lighterThanSteel([["Wp", "A"]])],
};
