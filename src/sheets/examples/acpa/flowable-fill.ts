/** The webinar's depths of flowable fill. */
import { FLOWABLE_FILL } from "../../../core/pipe/flowable-fill";
import { inputNamed, inputRow } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { figureOrWords, SIZING } from "./least-fill";
import { ALL_PIPE_INPUTS, ALL_TAGS, type ExamplePipe, PIPES, steelRule, WEBINAR } from "./webinar-pipes";

const NEWTON_STEPS = 4;
const LIFT_PRINTS = { _c: {}, _m: { printed: "3 to 4" }, _p: { printed: "2 to 3" } };

function liftSteps({ name, tag: t }: ExamplePipe): (SheetStep | string)[] {
  const lift = `FLOAT.PIPE_LIFT(Do${t},Wp${t},γff)`;
  const angle = (index: number): string => `θ${index}${t}`;
  const newton = Array.from({ length: NEWTON_STEPS }, (_, index): SheetStep => {
    const last = angle(index);
    return {
      label: `Trial ${index + 1}`,
      symbol: angle(index + 1),
      unit: "rad",
      decimals: 6,
      source: "Newton's method",
      formula: `IF(u${t} = 0, 0, ${last} - (${last} - SIN(${last}) - u${t})/(1 - COS(${last})))`,
    };
  });
  return [
    `${name} pipe`,
    {
      label: "θ − sin θ at which it lifts",
      symbol: `k${t}`,
      decimals: 4,
      formula: `Wp${t}/γff/((Do${t}/12/2)^2/2)`,
      source: "Slide “Flowable Fill”",
      note: "½r²(θ − sin θ) × γff = Wp.",
    },
    {
      label: "The same, for the smaller segment",
      symbol: `u${t}`,
      decimals: 4,
      formula: `MAX(MIN(k${t}, 2*PI() - k${t}), 0)`,
      source: "Symmetry of the circle",
    },
    {
      label: "First guess",
      symbol: angle(0),
      unit: "rad",
      decimals: 6,
      formula: `(6*u${t})^(1/3)`,
      source: "θ − sin θ is about θ³/6",
      note: "There is no closed form.",
    },
    ...newton,
    {
      label: "Depth at which it lifts",
      symbol: `x${t}`,
      kind: "size",
      float: lift,
      ...LIFT_PRINTS[t],
      source: "Slide “Flowable Fill”",
      isResult: true,
      formula: `IF(k${t} > 2*PI(), "No limit", Do${t}/2*(1 - IF(k${t} > PI(), -1, 1)*COS(${angle(NEWTON_STEPS)}/2)))`,
    },
    {
      label: "As a share of the diameter",
      symbol: `s${t}`,
      unit: "%",
      decimals: 1,
      formula: `IF(ISNUMBER(x${t}), 100*x${t}/Do${t}, 100)`,
      float: `IF(${lift}="No limit",100,100*${lift}/Do${t})`,
      source: "Slide “Flowable Fill”",
      ...(t === "_c" && { printed: "40", rounding: 2.5, note: "Printed as approximate; taken as to the nearest 5." }),
    },
    {
      label: "Proof: angle at that depth",
      symbol: `θ${t}`,
      unit: "rad",
      decimals: 6,
      formula: `2*ACOS(1 - 2*s${t}/100)`,
      source: "Slide “Flowable Fill”",
    },
    {
      label: "Proof: fill displaced",
      symbol: `B${t}`,
      kind: "lineLoad",
      formula: `(Do${t}/12/2)^2/2*(θ${t} - SIN(θ${t}))*γff`,
      source: "By substitution",
      printed: String(PIPES.find(({ tag }) => tag === t)?.weight),
      note: "Equals the pipe's weight, where it lifts at all.",
    },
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
