/** The 48 in pipes by both methods, one by one and side by side. */
import { allOf, okIf, soilSinks } from "../authoring";
import type { Calculation } from "../calculation";
import { pipeSteps, SOIL_STEPS } from "./round-steps";
import { ALL_PIPE_INPUTS, ALL_TAGS, BOTH_METHODS, COVER, pipeInputs, PIPES, steelRule, WEBINAR } from "./webinar-pipes";

const SOURCE = `ACPA and Watkins/Moser methods: FS × BF + Rs must not be negative. ${WEBINAR}`;

export const [CONCRETE_PIPE, METAL_PIPE, HDPE_PIPE] = PIPES.map((pipe): Calculation => ({
  title: `${pipe.name} pipe, 48 in, under 1 ft of cover`,
  source: SOURCE,
  inputs: [...pipeInputs(pipe, ""), COVER, ...BOTH_METHODS],
  stated: [
    { label: "Inside diameter", printed: "48", unit: "in" },
    ...(pipe.tag === "_c" ? [{ label: "Wall thickness", printed: "5", unit: "in" }] : []),
  ],
  steps: [...SOIL_STEPS, ...pipeSteps(pipe, "")],
  rules: [soilSinks("γt", "γw"), steelRule([""])],
  verdict: okIf('AND(Va="OK",Vw="OK")'),
  headline: '"Net force "&FIXED(Na,0)&" lb/ft by ACPA and "&FIXED(Nw,0)&" lb/ft by Watkins/Moser"',
}));

export const PIPE_COMPARISON: Calculation = {
  title: "Three 48 in pipes side by side",
  source: SOURCE,
  comparison: {
    headings: ["Pipe and method", "Buoyancy force (lb/ft)", "Rs (lb/ft)", "Required FS", "Net (lb/ft)", "Verdict"],
    cases: [
      ...PIPES.map(
        ({ name, tag }) => [`${name}, ACPA`, `BF${tag}`, `Rs${tag}`, "FSa", `Na${tag}`, `Va${tag}`] as const
      ),
      ...PIPES.map(({ name, tag }) => [`${name}, W/M`, `BF${tag}`, `Rw${tag}`, "FSw", `Nw${tag}`, `Vw${tag}`] as const),
    ],
  },
  inputs: [COVER, ...BOTH_METHODS, ...ALL_PIPE_INPUTS],
  steps: [...SOIL_STEPS, ...PIPES.flatMap((pipe) => pipeSteps(pipe, pipe.tag))],
  rules: [soilSinks("γt", "γw"), steelRule(ALL_TAGS)],
  ...allOf(
    ALL_TAGS.flatMap((tag) => [`Va${tag}`, `Vw${tag}`]),
    "cases"
  ),
};
