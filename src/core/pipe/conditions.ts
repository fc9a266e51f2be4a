/** The forks in a pipe's calculation that a number on its sheet can move, and the tests of its inputs there. */
import type { PageRule } from "../family";
import type { Condition, FormulaForm } from "../form";
import { counts, countsWedge } from "../leave-out";
import { lighterThanSteel, SOIL_SINKS } from "../site-concerns";
import { anchorForce, buoyancyForce, isBare, isImmersed, isInFlowableFill, isRound, isSubmerged } from "./forces";
import type { Pipe } from "./inputs";
import { THINNEST_CONCRETE } from "./other-ways";

export type PipeForm = FormulaForm<Pipe>;

export const NOT_ROUND: Condition<Pipe> = {
  meaning: "an elliptical or arch pipe",
  holds: (p) => !isRound(p),
  formula: "Ap > 0",
};
export const CUT: Condition<Pipe> = {
  meaning: "the water below the crown",
  holds: (p) => !isSubmerged(p),
  formula: "d > H",
  otherwise: "d - H < 1E-9",
};
export const WEDGES: Condition<Pipe> = {
  meaning: "side wedges",
  holds: (p) => p.method === "WM",
  formula: 'method = "WM"',
};
export const CONTENTS: Condition<Pipe> = { meaning: "contents", holds: (p) => p.contents > 0, formula: "Wi > 0" };
export const BUOYANT: Condition<Pipe> = {
  meaning: "an upward BF",
  holds: (p) => buoyancyForce(p) < 0,
  formula: "BF < 0",
  isLive: true,
};

export const hasSoil = (p: Pipe): boolean => !isBare(p);
export const hasAnchors = (p: Pipe): boolean => anchorForce(p) > 0;
export const hasBlocks = ({ blockSpacing = 0 }: Pipe): boolean => blockSpacing > 0;
export const isCut = (p: Pipe, form: PipeForm): boolean => !isImmersed(p) && form.has(CUT);
export const hasWedges = (p: Pipe, form: PipeForm): boolean => hasSoil(p) && countsWedge(p) && form.has(WEDGES);

/** A sheet has no row for contents of 0. */
export const hasContents = (p: Pipe, form: PipeForm): boolean =>
  counts(p, "contents") && (!form.isPage || form.has(CONTENTS));

export const areaFormula = (_: Pipe, form: PipeForm): string => form.pick(NOT_ROUND, "Ap", "PI()/4*D^2");

export function pipePageRules(p: Pipe, form: PipeForm): (PageRule | false)[] {
  const isConcreteWall = Boolean(p.isWeightDerived) && p.weight > 0 && p.shellDensity === undefined;
  return [
    SOIL_SINKS,
    form.has(NOT_ROUND) && {
      text: "Rise and area are given together, and the area is from half to all of span × rise",
      formula: "IF(Ap > 0, AND(Ap >= D*Y/12/2, Ap <= D*Y/12), Y = 0)",
    },
    lighterThanSteel(form, hasContents(p, form) ? "MAX(Wp, Wi)" : "Wp", areaFormula(p, form)),
    p.pipeWall !== undefined && {
      text: "The wall leaves a bore",
      formula: `2*t < ${isRound(p) ? "Do" : "MIN(Do, Y)"}`,
    },
    isConcreteWall && {
      text: "The wall is thick enough for concrete",
      formula: `t >= ${form.constant(THINNEST_CONCRETE, "size")}`,
    },
    isInFlowableFill(p) && { text: "The flowable fill has a weight", formula: "γff > 0" },
    hasBlocks(p) && { text: "The blocks have a weight and a spacing", formula: "AND(Wk > 0, s > 0)" },
    Boolean(p.blockWeight) && { text: "The concrete is heavier than the water", formula: "γc > γw" },
  ];
}
