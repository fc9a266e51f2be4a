/** The webinar's least fill over its three 48 in pipes. */
import { orWhenNoAnswer, soilSinks } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { SOIL_STEPS } from "./round-steps";
import { ALL_PIPE_INPUTS, ALL_TAGS, BOTH_METHODS, type ExamplePipe, PIPES, steelRule, WEBINAR } from "./webinar-pipes";

/** These sheets give sizes, and pass or fail nothing. */
export const SIZING = '"SIZING"';
export const TO_A_TENTH = { rounding: 0.1, note: "The webinar's tables round both up and down." };

/** FLOAT looks no deeper than 200 ft. */
const withinReach = (cover: string): string => `IF(${cover} > 200, "No cover", MAX(${cover}, 0))`;
const coverCall = (args: string): string => orWhenNoAnswer(`FLOAT.PIPE_COVER(${args},"water",γw)`, "No cover");

const LEAST_FILL = { _c: ["0.8", "0.5"], _m: ["3.7", "2.8"], _p: ["4.0", "3.0"] };

function leastFillSteps({ name, tag: t }: ExamplePipe): (SheetStep | string)[] {
  return [
    `${name} pipe`,
    {
      label: "Outside diameter in feet",
      symbol: `D${t}`,
      kind: "length",
      formula: `Do${t}/12`,
      source: "The webinar's example",
    },
    {
      label: "Buoyancy force",
      symbol: `BF${t}`,
      kind: "lineLoad",
      formula: `Wp${t} - PI()*(D${t}/2)^2*γw`,
      float: `FLOAT.PIPE_BF(Do${t},Wp${t},"water",γw)`,
      source: "The webinar's example",
    },
    {
      label: "Cover at which net is 0, ACPA",
      symbol: `a${t}`,
      kind: "length",
      formula: `-FSa*BF${t}/(γb*D${t}) - k*D${t}`,
      source: "FS × BF + Rs = 0, solved for H",
    },
    {
      label: "Least fill, ACPA",
      symbol: `Ha${t}`,
      kind: "length",
      formula: withinReach(`a${t}`),
      float: coverCall(`Do${t},Wp${t},γt,FSa`),
      printed: LEAST_FILL[t][0],
      ...TO_A_TENTH,
      source: "Slide “How Much Fill”",
      isResult: true,
    },
    {
      label: "Soil area to find, and the constant terms",
      symbol: `q${t}`,
      kind: "area",
      formula: `MAX(-FSw*BF${t}, 0)/γb + (1/2 - k)*D${t}^2`,
      source: "With Z = H + D/2, net is 0 where m·Z² + D·Z = q",
    },
    {
      label: "Cover at which net is 0, W/M",
      symbol: `b${t}`,
      kind: "length",
      formula: `(SQRT(D${t}^2 + 4*m*q${t}) - D${t})/(2*m) - D${t}/2`,
      source: "The positive root, less D/2",
    },
    {
      label: "Least fill, Watkins/Moser",
      symbol: `Hw${t}`,
      kind: "length",
      formula: withinReach(`b${t}`),
      float: coverCall(`Do${t},Wp${t},γt,FSw,"method","WM","phi",φ`),
      printed: LEAST_FILL[t][1],
      source: "Slide “How Much Fill”",
      isResult: true,
    },
  ];
}

export const figureOrWords = (symbol: string): string => `IFERROR(FIXED(${symbol},2),${symbol})`;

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
