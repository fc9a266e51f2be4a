/** The webinar's elliptical pipe. */
import { PIPE_INPUTS } from "../../../core/pipe/inputs";
import { REQUIRED_FS } from "../../../core/site-inputs";
import { differing, inputRow, soilSinks, stepCaller, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { areaFitsOutline, lighterThanSteel } from "./pipe-rules";
import { ACPA_VERDICT, netSteps, ROUNDED } from "./pipe-steps";
import { COVER, FRESH_WATER, SATURATED_SOIL } from "./webinar-pipes";

const oval = stepCaller("PIPE_VALUE", 'S+2*t,Wp,H,γt,FSr,"rise",R+2*t,"area",A,"water",γw');
const INSIDE_SIZE = { kind: "size", limits: { min: 6, max: 600 } } as const;

const ELLIPTICAL_STEPS: (SheetStep | string)[] = [
  "Buoyancy",
  {
    label: "Water displaced",
    symbol: "Ww",
    kind: "lineLoad",
    formula: "A*γw",
    float: oval("uplift"),
    printed: "1226",
    source: "The webinar's example",
  },
  {
    label: "Buoyancy force",
    symbol: "BF",
    kind: "lineLoad",
    formula: "Wp - Ww",
    float: oval("BF"),
    printed: "-226",
    source: "The webinar's example",
    isResult: true,
  },
  "Soil resistance",
  {
    label: "Outside rise",
    symbol: "Y",
    kind: "size",
    formula: "R + 2*t",
    printed: "49",
    source: "The webinar's example",
  },
  {
    label: "Outside span",
    symbol: "X",
    kind: "size",
    formula: "S + 2*t",
    float: `${oval("span")}*12`,
    printed: "71",
    source: "The webinar's example",
  },
  {
    label: "Enclosing rectangle",
    symbol: "Ar",
    kind: "area",
    formula: "X*Y/12^2",
    float: `2*${oval("haunch area")}+A`,
    printed: "24.16",
    source: "The webinar's example",
  },
  {
    label: "Area of the upper haunches",
    symbol: "Ah",
    kind: "area",
    formula: "(Ar - A)/2",
    float: oval("haunch area"),
    printed: "2.26",
    source: "The webinar's example",
  },
  {
    label: "Soil in the haunches",
    symbol: "Wh",
    kind: "lineLoad",
    formula: "Ah*(γt - γw)",
    float: oval("haunch"),
    printed: "130",
    source: "The webinar's example",
  },
  {
    label: "Soil resistance",
    symbol: "Rs",
    kind: "lineLoad",
    formula: "Wh + H*X/12*(γt - γw)",
    float: oval("Rs"),
    printed: "471",
    source: "The webinar's example",
    isResult: true,
  },
  ...withPrints(netSteps(oval), { N: differing("188", "1.0", ROUNDED) }),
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
