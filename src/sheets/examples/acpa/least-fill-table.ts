/** The webinar's table of least fill over concrete pipe. */
import { CONCRETE, REQUIRED_FS } from "../../../core/site-inputs";
import { inputRow, soilSinks } from "../authoring";
import type { Calculation, ExampleInput, SheetStep } from "../calculation";
import { SIZING, TO_A_TENTH } from "./least-fill";
import { SOIL_STEPS } from "./round-steps";
import { FRESH_WATER, SATURATED_SOIL, WEBINAR } from "./webinar-pipes";

/** Size (in), printed least fill (ft), and by how much that is too little, where it is. */
const FILL_TABLE: readonly (readonly [number, string, string?])[] = [
  [21, "0.1"],
  [24, "0.1"],
  [27, "0.2"],
  [30, "0.3"],
  [33, "0.3", "0.03"],
  [36, "0.4", "0.01"],
  [42, "0.6"],
  [48, "0.8"],
  [54, "0.9"],
  [60, "1.1"],
  [66, "1.2", "0.01"],
  [72, "1.4"],
  [78, "1.5", "0.03"],
  [84, "1.7"],
  [90, "1.9"],
  [96, "2.0", "0.02"],
  [102, "2.2"],
  [108, "2.4"],
];

function tableSteps([size, printed, short]: (typeof FILL_TABLE)[number]): SheetStep[] {
  const [inside, od, weight] = [`Di${size}`, `Do${size}`, `Wp${size}`];
  return [
    {
      label: `${size} in: outside diameter`,
      symbol: od,
      kind: "size",
      formula: `${inside} + 2*(${inside}/12 + 1)`,
      source: "ASTM C76 Wall B, assumed",
    },
    {
      label: `${size} in: weight`,
      symbol: weight,
      kind: "lineLoad",
      formula: `PI()/4*(${od}^2 - ${inside}^2)/12^2*γc`,
      source: "Computed",
    },
    {
      label: `${size} in: least fill`,
      symbol: `H${size}`,
      kind: "length",
      source: "Slide “ACPA Min Fill”",
      isResult: true,
      formula: `MAX(FSa*(PI()/4*(${od}/12)^2*γw - ${weight})/(γb*${od}/12) - k*${od}/12, 0)`,
      float: `FLOAT.PIPE_COVER(${od},${weight},γt,FSa,"water",γw)`,
      printed,
      ...(short
        ? { differs: { by: short, why: "Rounded down, so a little under the cover needed." } }
        : { rounding: TO_A_TENTH.rounding }),
    },
  ];
}

const sizeInput = ([size]: (typeof FILL_TABLE)[number]): ExampleInput => ({
  label: "Inside diameter",
  symbol: `Di${size}`,
  kind: "size",
  limits: { min: 6, max: 240 },
  value: size,
});

export const LEAST_FILL_TABLE: Calculation = {
  title: "Least fill over concrete pipe, 21 to 108 in, with the water at grade",
  source: `ACPA method, solved for the cover. The printed table is to 0.1 ft, rounded both up and down. ${WEBINAR}`,
  inputs: [
    SATURATED_SOIL,
    FRESH_WATER,
    inputRow(CONCRETE, 150, {
      isAssumed: true,
      note: "The table gives no weights. Wall B at 150 pcf gives the 867 lb/ft of the 48 in example.",
    }),
    inputRow(REQUIRED_FS, 1.25, { symbol: "FSa" }),
    "Sizes",
    ...FILL_TABLE.map(sizeInput),
  ],
  steps: [...SOIL_STEPS, ...FILL_TABLE.flatMap(tableSteps)],
  rules: [
    soilSinks("γt", "γw"),
    {
      text: "No pipe needs more than 200 ft of cover",
      formula: `MAX(${FILL_TABLE.map(([size]) => `H${size}`).join(",")}) <= 200`,
    },
  ],
  verdict: SIZING,
  headline: '"Least fill from "&FIXED(H21,2)&" ft to "&FIXED(H108,2)&" ft"',
};
