/** A pipe's doubts, then its cautions. */
import type { Concern } from "../concerns";
import { criterionConcerns } from "../criterion-concerns";
import { materialOf, TAKEN_AS_CONCRETE, weightlessCaution } from "../material";
import { groundCautions, moistSoilCaution, TOO_DENSE, tooHeavyDoubt, waterDoubts } from "../site-concerns";
import { areaFormula, hasSoil } from "./conditions";
import { leastCoverAlong } from "./cover";
import { pipeOutcome } from "./design";
import {
  buoyancyForce,
  forcesOn,
  isImmersed,
  isInFlowableFill,
  isJudgedOverall,
  isRound,
  overallFS,
  pipeArea,
  pipePasses,
  undersideDepth,
  uplift,
} from "./forces";
import { PIPE_INPUTS, type Pipe } from "./inputs";

/** in. A smaller steel pipe can honestly be heavier than solid concrete. */
const NOT_SOLID = 6;

const WHOLE = [pipeArea, areaFormula] as const;

/** The outside of a corrugated plastic pipe, over its bore. */
const CORRUGATED = 1.2;

/** Pipes are sold by bores in steps of 2 or 3 in, or of 25 mm. */
const isNominal = (inches: number): boolean =>
  [2, 3, 25 / 25.4].some((step) => Math.abs(inches / step - Math.round(inches / step)) < 1e-6);

const BORE_AS_OUTSIDE: Concern<Pipe> = {
  step: "span",
  needs: ["pipeWall"],
  applies: (p) => p.pipeWall !== undefined && p.insideDiameter === undefined && isRound(p) && isNominal(p.od),
  text: ({ od }, show) => `diameter is ${show(od, "size")}, a nominal size, and is taken as the outside`,
  slip: {
    input: "od",
    other: "as the bore",
    changes: ({ od }) => ({ insideDiameter: od }),
    remedy: "name it od or inside diameter",
    formula: () => "",
    isClosed: ({ name = "od" }) => /\b(?:o\.?d|out|ext|overall)/.test(name.replace(/_/g, " ")),
  },
};

const NO_WALL: Concern<Pipe> = {
  step: "span",
  needs: ["insideDiameter"],
  applies: (p) => p.insideDiameter !== undefined && p.pipeWall === undefined,
  text: () => "pipe wall is not given, so the bore is taken as the outside",
  slip: {
    input: "pipeWall",
    other: `with an od of ${CORRUGATED} times the bore`,
    changes: ({ od }) => ({ pipeWall: (od * (CORRUGATED - 1)) / 2 }),
    remedy: "give its pipe wall or its od",
    formula: () => "",
  },
};

export const PIPE_CONCERNS: readonly Concern<Pipe>[] = [
  BORE_AS_OUTSIDE,
  NO_WALL,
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
    applies: (p) => Boolean(p.isWeightDerived) && !p.shellDensity && materialOf(p.material ?? "") === "unknown",
    text: TAKEN_AS_CONCRETE,
  },
  ...groundCautions<Pipe>("span", (p) => p.cover),
  {
    step: "design water depth",
    applies: (p) => !isRound(p) && p.waterDepth > p.cover && !isImmersed(p),
    text: () => "The water table is below the crown, but an elliptical or arch pipe is taken as wet up to its crown.",
  },
  {
    step: "uplift",
    applies: (p) => isInFlowableFill(p) && Number(p.flowableFill) < p.water,
    text: () => "The fill is lighter than water, so check the pipe in water too.",
  },
  {
    step: "uplift",
    needs: ["backfilled"],
    applies: (p) => isImmersed(p) && !isInFlowableFill(p) && p.waterDepth > 0,
    text: () => "No cover is given, so the pipe is taken as wholly under water.",
  },
  {
    step: "FS soil",
    applies: (p) => !isJudgedOverall(p) && buoyancyForce(p) >= 0 && uplift(p) > 0,
    text: (p) => `It is heavier than the water that it displaces: FS overall is ${Number(overallFS(p)).toFixed(3)}.`,
  },
  {
    step: "cover",
    needs: ["invert"],
    applies: (p) => p.invert !== undefined && hasSoil(p) && buoyancyForce(p) < 0 && pipePasses(p),
    text: (p, show) =>
      `Checked only at the ends whose levels are given: it needs ${show(leastCoverAlong(p), "length", "up")} of cover all along.`,
  },
  moistSoilCaution<Pipe>("prism", pipeOutcome),
  ...criterionConcerns<Pipe>(forcesOn, { isDry: (p) => p.waterDepth > p.cover && !isImmersed(p), topSymbol: "H" }),
];
