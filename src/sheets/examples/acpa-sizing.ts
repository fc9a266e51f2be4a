/** The webinar's tables of least fill, and its depths of flowable fill. */
import { CONCRETE, REQUIRED_FS } from "../../core/site-inputs";
import { FLOWABLE_FILL } from "../../core/pipe/flowable-fill";
import { inputNamed, inputRow, orWhenNoAnswer } from "../authoring";
import type { Calculation, SheetInput, SheetStep } from "../calculation";
import { soilSinks } from "../rules";
import {
  ALL_PIPE_INPUTS,
  ALL_TAGS,
  BOTH_METHODS,
  FRESH_WATER,
  PIPES,
  SATURATED_SOIL,
  steelRule,
  WEBINAR,
  type ExamplePipe,
} from "./acpa-pipes";
import { SOIL_STEPS } from "./acpa-round";

/** These sheets give sizes, and pass or fail nothing. */
const SIZING = '"SIZING"';
const TO_A_TENTH = { rounding: 0.1, note: "The webinar's tables round both up and down." };

/** FLOAT looks no deeper than 200 ft. */
const withinReach = (cover: string): string => `IF(${cover} > 200, "No cover", MAX(${cover}, 0))`;
const coverCall = (args: string): string => orWhenNoAnswer(`FLOAT.PIPE_COVER(${args},"water",γw)`, "No cover");

const LEAST_FILL = { _c: ["0.8", "0.5"], _m: ["3.7", "2.8"], _p: ["4.0", "3.0"] };

// prettier-ignore
function leastFillSteps({ name, tag: t }: ExamplePipe): (SheetStep | string)[] {
  return [
    `${name} pipe`,
    { label: "Outside diameter in feet", symbol: `D${t}`, kind: "length", formula: `Do${t}/12`, source: "The webinar's example" },
    { label: "Buoyancy force", symbol: `BF${t}`, kind: "lineLoad", formula: `Wp${t} - PI()*(D${t}/2)^2*γw`, float: `FLOAT.PIPE_BF(Do${t},Wp${t},"water",γw)`, source: "The webinar's example" },
    { label: "Cover at which net is 0, ACPA", symbol: `a${t}`, kind: "length", formula: `-FSa*BF${t}/(γb*D${t}) - k*D${t}`, source: "FS × BF + Rs = 0, solved for H" },
    { label: "Least fill, ACPA", symbol: `Ha${t}`, kind: "length", formula: withinReach(`a${t}`), float: coverCall(`Do${t},Wp${t},γt,FSa`),
      printed: LEAST_FILL[t][0], ...TO_A_TENTH, source: "Slide “How Much Fill”", isResult: true },
    { label: "Soil area to find, and the constant terms", symbol: `q${t}`, kind: "area", formula: `MAX(-FSw*BF${t}, 0)/γb + (1/2 - k)*D${t}^2`,
      source: "With Z = H + D/2, net is 0 where m·Z² + D·Z = q" },
    { label: "Cover at which net is 0, W/M", symbol: `b${t}`, kind: "length", formula: `(SQRT(D${t}^2 + 4*m*q${t}) - D${t})/(2*m) - D${t}/2`, source: "The positive root, less D/2" },
    { label: "Least fill, Watkins/Moser", symbol: `Hw${t}`, kind: "length", formula: withinReach(`b${t}`), float: coverCall(`Do${t},Wp${t},γt,FSw,"method","WM","phi",φ`),
      printed: LEAST_FILL[t][1], source: "Slide “How Much Fill”", isResult: true },
  ];
}

const figureOrWords = (symbol: string): string => `IFERROR(FIXED(${symbol},2),${symbol})`;

export const LEAST_FILL_48: Calculation = {
  title: "Least fill over a 48 in pipe, with the water at grade",
  source: `ACPA and Watkins/Moser methods, solved for the cover. ${WEBINAR}`,
  inputs: [...BOTH_METHODS, ...ALL_PIPE_INPUTS],
  steps: [
    ...SOIL_STEPS,
    {
      label: "Slope of the wedges",
      symbol: "m",
      kind: "ratio",
      formula: "TAN(RADIANS(45 - φ/2))",
      source: "Watkins/Moser",
      note: "The wedge grows as φ falls, so a low φ is not conservative.",
    },
    ...PIPES.flatMap(leastFillSteps),
  ],
  rules: [soilSinks("γt", "γw"), steelRule(ALL_TAGS)],
  verdict: SIZING,
  headline: `"Least fill by ACPA, in ft: concrete "&${figureOrWords("Ha_c")}&", metal "&${figureOrWords("Ha_m")}&", HDPE "&${figureOrWords("Ha_p")}`,
};

/** Size (in), printed least fill (ft), and by how much that is too little, where it is. */
// prettier-ignore
const FILL_TABLE: readonly (readonly [number, string, string?])[] = [
  [21, "0.1"], [24, "0.1"], [27, "0.2"], [30, "0.3"], [33, "0.3", "0.03"], [36, "0.4", "0.01"], [42, "0.6"], [48, "0.8"], [54, "0.9"],
  [60, "1.1"], [66, "1.2", "0.01"], [72, "1.4"], [78, "1.5", "0.03"], [84, "1.7"], [90, "1.9"], [96, "2.0", "0.02"], [102, "2.2"], [108, "2.4"],
];

// prettier-ignore
function tableSteps([size, printed, short]: (typeof FILL_TABLE)[number]): SheetStep[] {
  const [inside, od, weight] = [`Di${size}`, `Do${size}`, `Wp${size}`];
  return [
    { label: `${size} in: outside diameter`, symbol: od, kind: "size", formula: `${inside} + 2*(${inside}/12 + 1)`, source: "ASTM C76 Wall B, assumed" },
    { label: `${size} in: weight`, symbol: weight, kind: "lineLoad", formula: `PI()/4*(${od}^2 - ${inside}^2)/12^2*γc`, source: "Computed" },
    { label: `${size} in: least fill`, symbol: `H${size}`, kind: "length", source: "Slide “ACPA Min Fill”", isResult: true,
      formula: `MAX(FSa*(PI()/4*(${od}/12)^2*γw - ${weight})/(γb*${od}/12) - k*${od}/12, 0)`, float: `FLOAT.PIPE_COVER(${od},${weight},γt,FSa,"water",γw)`,
      printed, ...(short ? { differs: { by: short, why: "Rounded down, so a little under the cover needed." } } : { rounding: TO_A_TENTH.rounding }) },
  ];
}

const sizeInput = ([size]: (typeof FILL_TABLE)[number]): SheetInput => ({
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

const NEWTON_STEPS = 4;
const LIFT_PRINTS = { _c: {}, _m: { printed: "3 to 4" }, _p: { printed: "2 to 3" } };

// prettier-ignore
function liftSteps({ name, tag: t }: ExamplePipe): (SheetStep | string)[] {
  const lift = `FLOAT.PIPE_LIFT(Do${t},Wp${t},γff)`;
  const angle = (index: number): string => `θ${index}${t}`;
  const newton = Array.from({ length: NEWTON_STEPS }, (_, index): SheetStep => {
    const last = angle(index);
    return { label: `Trial ${index + 1}`, symbol: angle(index + 1), unit: "rad", decimals: 6, source: "Newton's method",
      formula: `IF(u${t} = 0, 0, ${last} - (${last} - SIN(${last}) - u${t})/(1 - COS(${last})))` };
  });
  return [
    `${name} pipe`,
    { label: "θ − sin θ at which it lifts", symbol: `k${t}`, decimals: 4, formula: `Wp${t}/γff/((Do${t}/12/2)^2/2)`, source: "Slide “Flowable Fill”", note: "½r²(θ − sin θ) × γff = Wp." },
    { label: "The same, for the smaller segment", symbol: `u${t}`, decimals: 4, formula: `MAX(MIN(k${t}, 2*PI() - k${t}), 0)`, source: "Symmetry of the circle" },
    { label: "First guess", symbol: angle(0), unit: "rad", decimals: 6, formula: `(6*u${t})^(1/3)`, source: "θ − sin θ is about θ³/6", note: "There is no closed form." },
    ...newton,
    { label: "Depth at which it lifts", symbol: `x${t}`, kind: "size", float: lift, ...LIFT_PRINTS[t], source: "Slide “Flowable Fill”", isResult: true,
      formula: `IF(k${t} > 2*PI(), "No limit", Do${t}/2*(1 - IF(k${t} > PI(), -1, 1)*COS(${angle(NEWTON_STEPS)}/2)))` },
    { label: "As a share of the diameter", symbol: `s${t}`, unit: "%", decimals: 1, formula: `IF(ISNUMBER(x${t}), 100*x${t}/Do${t}, 100)`,
      float: `IF(${lift}="No limit",100,100*${lift}/Do${t})`, source: "Slide “Flowable Fill”",
      ...(t === "_c" && { printed: "40", rounding: 2.5, note: "Printed as approximate; taken as to the nearest 5." }) },
    { label: "Proof: angle at that depth", symbol: `θ${t}`, unit: "rad", decimals: 6, formula: `2*ACOS(1 - 2*s${t}/100)`, source: "Slide “Flowable Fill”" },
    { label: "Proof: fill displaced", symbol: `B${t}`, kind: "lineLoad", formula: `(Do${t}/12/2)^2/2*(θ${t} - SIN(θ${t}))*γff`, source: "By substitution",
      printed: String(PIPES.find(({ tag }) => tag === t)?.weight), note: "Equals the pipe's weight, where it lifts at all." },
  ];
}

export const FLOWABLE_FILL_DEPTHS: Calculation = {
  title: "Depth of flowable fill that lifts a 48 in pipe",
  source: `The fill that the pipe displaces equals its weight. ${WEBINAR}`,
  inputs: [inputRow(inputNamed(FLOWABLE_FILL.fixed, "flowableFill"), 130), ...ALL_PIPE_INPUTS],
  steps: PIPES.flatMap(liftSteps),
  rules: [steelRule(ALL_TAGS)],
  verdict: SIZING,
  headline: `"Lifts at a depth, in inches: concrete "&${figureOrWords("x_c")}&", metal "&${figureOrWords("x_m")}&", HDPE "&${figureOrWords("x_p")}`,
};
