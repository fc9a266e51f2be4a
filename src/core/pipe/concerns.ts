/** A pipe's doubts, then its cautions. */
import type { Concern } from "../concerns";
import { materialOf, TAKEN_AS_CONCRETE, weightlessCaution } from "../material";
import { groundCautions, TOO_DENSE, tooHeavyDoubt, waterDoubts } from "../site-concerns";
import { areaFormula } from "./conditions";
import { isInFlowableFill, isRound, pipeArea, undersideDepth } from "./forces";
import { PIPE_INPUTS, type Pipe } from "./inputs";

/** in. A smaller steel pipe can honestly be heavier than solid concrete. */
const NOT_SOLID = 6;

const WHOLE = [pipeArea, areaFormula] as const;

export const PIPE_CONCERNS: readonly Concern<Pipe>[] = [
  tooHeavyDoubt<Pipe>("span", PIPE_INPUTS.weight, WHOLE, (p) => p.od >= NOT_SOLID && !p.isWeightDerived),
  tooHeavyDoubt<Pipe>("span", PIPE_INPUTS.contents, WHOLE, (p) => p.contents > 0),
  ...waterDoubts<Pipe>("span", undersideDepth, (p) => `H + ${isRound(p) ? "Do" : "Y"}/12`),
  {
    step: "span",
    applies: (p) => p.od < NOT_SOLID && p.weight > TOO_DENSE * pipeArea(p),
    text: () => "The pipe is very heavy for its size: check the unit of od.",
  },
  weightlessCaution<Pipe>("weight", "weight", (p) => Boolean(p.isWeightDerived) && p.weight === 0),
  {
    step: "weight",
    applies: (p) => Boolean(p.isWeightDerived) && materialOf(p.material ?? "") === "unknown",
    text: TAKEN_AS_CONCRETE,
  },
  ...groundCautions<Pipe>("span", (p) => p.cover),
  {
    step: "design water depth",
    applies: (p) => !isRound(p) && p.waterDepth > p.cover && !isInFlowableFill(p),
    text: () => "The water table is below the crown, but an elliptical or arch pipe is taken as wet up to its crown.",
  },
  {
    step: "uplift",
    applies: (p) => isInFlowableFill(p) && Number(p.flowableFill) < p.water,
    text: () => "The fill is lighter than water, so check the pipe in water too.",
  },
];
