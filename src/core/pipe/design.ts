/** How a pipe is judged, mended and shown. */
import type { Design } from "../family";
import { WEIGHT } from "../input";
import { dewatering } from "../site-measures";
import { hasSoil } from "./conditions";
import { leastCover } from "./cover";
import * as forces from "./forces";
import type { Pipe } from "./inputs";
import { pipeEquivalents } from "./other-ways";
import { pipeOutline } from "./outline";
import { pipeMethod } from "./steps";

const inFluidFill = (p: Pipe): string | false => forces.isInFlowableFill(p) && "the pipe lies in fluid fill";

const MEASURES: Design<Pipe>["measures"] = {
  cover: {
    kind: "length",
    input: "cover",
    description: "The least cover at and beyond which it passes",
    title: (size) => `Cover of ${size}`,
    apply(trial, size, { invert }, given) {
      if (invert === undefined) trial.cover = size;
      else trial.invert = invert + given.cover - size;
    },
    most: () => Infinity,
    search: leastCover,
    obstacle: (p) => !forces.pipePasses(p) && !hasSoil(p) && "no soil is counted",
  },
  "water depth": { ...dewatering(forces.undersideDepth), obstacle: inFluidFill },
  "pipe anchors": {
    kind: "lineLoad",
    description: "Total capacity of straps or ballast",
    title: (size) => `Straps or ballast for ${size}`,
    given: (p) => p.pipeAnchors ?? 0,
    apply: (trial, size) => void (trial.pipeAnchors = size),
    most: (p) => Math.min(2 * p.requiredFS * forces.uplift(p), WEIGHT.max),
  },
};

export const PIPE_DESIGN: Design<Pipe> = {
  outcome(p) {
    const net = forces.netForce(p);
    return {
      factor: forces.soilFS(p),
      required: p.requiredFS,
      passes: net >= 0,
      net,
      method: pipeMethod(p),
      code: undefined,
    };
  },
  measures: MEASURES,
  parts: (p) => [
    { name: "pipe", force: p.weight },
    { name: "contents", force: p.contents },
    { name: "soil prism", force: forces.prismWeight(p) },
    { name: "wedge", force: forces.wedgeWeight(p) },
    { name: "anchors", force: p.pipeAnchors ?? 0 },
  ],
  uplift: forces.uplift,
  beside: (p) =>
    hasSoil(p)
      ? [
          { label: "Before backfill", factor: forces.soilFS({ ...p, backfilled: false }) },
          { label: "As down ÷ up", factor: forces.overallFS(p) },
        ]
      : [],
  byWaterDepth: (p) => ({
    given: p.waterDepth,
    deepest: forces.undersideDepth(p),
    factorAt: (waterDepth) => forces.soilFS({ ...p, waterDepth }),
  }),
  outline: pipeOutline,
  samples: [{ label: "Pipe", stated: { od: 58, weight: 867, cover: 1, waterDepth: 0, soil: 120, requiredFS: 1.25 } }],
  formChoices: [
    {
      label: "Heights as",
      options: [
        { label: "Depths", keys: ["cover", "waterDepth"] },
        { label: "Levels", keys: ["gradeLevel", "rim", "invert", "groundwaterLevel"] },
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
