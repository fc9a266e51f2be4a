/** How a pipe is judged, mended and shown. */
import { codeOf, hasCode, outcomeUnder } from "../design-codes";
import type { Design, Outcome } from "../family";
import { ampleAnchors, dewatering } from "../site-measures";
import { BLOCK_MEASURE } from "./blocks";
import { hasSoil } from "./conditions";
import { leastCover } from "./cover";
import * as forces from "./forces";
import type { Pipe } from "./inputs";
import { pipeEquivalents } from "./other-ways";
import { pipeOutline } from "./outline";
import { pipeMethod } from "./steps";

function immersion(p: Pipe): string | false {
  return forces.isInFlowableFill(p) ? "the pipe lies in fluid fill" : forces.isImmersed(p) && "cover is not given";
}

const MEASURES: Design<Pipe>["measures"] = {
  cover: {
    kind: "length",
    input: "cover",
    description: "The least cover at and beyond which it passes",
    title: (size) => `Cover of ${size}`,
    apply(trial, size, { invert, depth }, given) {
      if (invert !== undefined) trial.invert = invert + given.cover - size;
      if (depth !== undefined) trial.depth = depth - given.cover + size;
      if ((invert ?? depth) === undefined) trial.cover = size;
    },
    most: () => Infinity,
    search: leastCover,
    obstacle: (p) => !forces.pipePasses(p) && !hasSoil(p) && "no soil is counted",
  },
  "water depth": { ...dewatering(forces.undersideDepth), obstacle: immersion },
  "pipe anchors": {
    kind: "lineLoad",
    description: "Total capacity of straps or ballast",
    title: (size) => `Straps or submerged ballast for ${size}`,
    given: (p) => p.pipeAnchors ?? 0,
    apply: (trial, size) => void (trial.pipeAnchors = size),
    most: (p) => ampleAnchors(codeOf(p), forces.uplift(p)),
  },
  "block spacing": BLOCK_MEASURE,
};

/** Its net force is the factored one. */
export function pipeOutcome(p: Pipe): Outcome {
  const [code, net, method] = [codeOf(p), forces.netForce(p), pipeMethod(p)];
  if (hasCode(p)) return { ...outcomeUnder(code, forces.forcesOn(p), method), net };
  return { factor: forces.judgedFS(p), required: code.uplift, passes: net >= 0, net, method, code: undefined };
}

export const PIPE_DESIGN: Design<Pipe> = {
  outcome: pipeOutcome,
  measures: MEASURES,
  parts: (p) => [
    { name: "pipe", force: p.weight },
    { name: "contents", force: forces.contentsWeight(p) },
    { name: "soil prism", force: forces.prismWeight(p) },
    { name: "wedge", force: forces.wedgeWeight(p) },
    { name: "anchors", force: forces.anchorForce(p) },
    { name: "blocks", force: forces.blockBallast(p) },
  ],
  uplift: forces.uplift,
  beside: (p) => [
    ...(hasSoil(p) ? [{ label: "Before backfill", factor: forces.judgedFS({ ...p, backfilled: false }) }] : []),
    ...(forces.isJudgedOverall(p) ? [] : [{ label: "As down ÷ up", factor: forces.overallFS(p) }]),
  ],
  byWaterDepth: (p) => ({
    given: p.waterDepth,
    deepest: forces.undersideDepth(p),
    factorAt: (waterDepth) => forces.judgedFS({ ...p, waterDepth }),
  }),
  concreteVolume: ({ blockWeight = 0, blockSpacing, concrete }) =>
    blockSpacing ? blockWeight / concrete / blockSpacing : 0,
  outline: pipeOutline,
  samples: [{ label: "Pipe", stated: { od: 58, weight: 867, cover: 1, waterDepth: 0, soil: 120, requiredFS: 1.25 } }],
  formChoices: [
    {
      label: "Heights as",
      options: [
        { label: "Depths", keys: ["cover", "waterDepth"] },
        { label: "Levels", keys: ["gradeLevel", "rim", "invert", "depth", "groundwaterLevel"] },
      ],
    },
    {
      label: "Sizes",
      options: [
        { label: "Outside", keys: ["od"] },
        { label: "Inside", keys: ["insideDiameter"] },
      ],
    },
  ],
  equivalents: pipeEquivalents,
};
