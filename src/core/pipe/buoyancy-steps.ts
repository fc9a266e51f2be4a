/** How a pipe's sizes follow from what was stated, and the uplift on it. */
import { ours, OWN_RULE, type Step } from "../check";
import { less, sum } from "../form";
import { gradeFormula, waterFromLevels } from "../levels";
import { NEGATIVE_IS_UP } from "../verdict-steps";
import { areaFormula, CUT, hasContents, hasSoil, isCut, NOT_ROUND, type PipeForm } from "./conditions";
import * as forces from "./forces";
import type { Pipe } from "./inputs";
import { C76_WALLS } from "./sizes";

const { isImmersed, isInFlowableFill } = forces;

/** The area of the circle D within `height` of its top or bottom; asin gives radians. */
export function segment(height: string): string {
  const angle = `4*ASIN(SQRT(${height}/D))`;
  return `D^2/8*(${angle} - SIN(${angle}))`;
}

function coverFormula(p: Pipe): string {
  const crown = less(forces.isRound(p) ? "Do" : "Y", p.pipeWall !== undefined && "t");
  const depth = p.depth === undefined ? `${gradeFormula(p)} - Inv` : "Hd";
  return `${depth} - ${p.pipeWall === undefined ? crown : `(${crown})`}/12`;
}

function designWaterFormula(p: Pipe, form: PipeForm): string {
  return hasSoil(p)
    ? form.pick(NOT_ROUND, "MIN(MAX(Dw, 0), H)", "MAX(Dw, 0)")
    : form.pick(NOT_ROUND, "H", "MAX(Dw, H)");
}

/** "12.0" is a plain twelve, and no conversion of units. */
function letterWallFormula({ wallLetter = "B", insideDiameter }: Pipe, form: PipeForm): string {
  const added = C76_WALLS[wallLetter] > 0 && form.constant(C76_WALLS[wallLetter], "size");
  return insideDiameter === undefined ? sum("Do/14", added && `${added}*6/7`) : sum("Di/12.0", added);
}

export const BUOYANCY_STEPS = [
  {
    name: "pipe wall",
    label: ({ wallLetter }) => `Thickness of Wall ${wallLetter}`,
    symbol: "t",
    kind: "size",
    source: ours("ASTM C76"),
    formula: letterWallFormula,
    value: (p) => p.pipeWall ?? 0,
    applies: (p) => p.wallLetter !== undefined,
    note: ({ wallLetter }) => `Wall ${wallLetter}, by a rule from a secondary source: confirm it with the maker.`,
  },
  {
    name: "od",
    label: "Outside diameter",
    symbol: "Do",
    kind: "size",
    source: OWN_RULE,
    formula: (p) => sum("Di", p.pipeWall !== undefined && "2*t"),
    value: (p) => p.od,
    applies: (p) => p.insideDiameter !== undefined,
  },
  {
    name: "weight",
    label: "Pipe weight",
    symbol: "Wp",
    kind: "lineLoad",
    source: OWN_RULE,
    formula: (p) => (p.weight > 0 ? `PI()*t*(Do - t)/12^2*${p.shellDensity ? "γsh" : "γc"}` : "0"),
    value: (p) => p.weight,
    applies: (p) => Boolean(p.isWeightDerived),
  },
  {
    name: "cover",
    symbol: "H",
    kind: "length",
    source: OWN_RULE,
    formula: coverFormula,
    value: (p) => p.cover,
    applies: (p) => (p.invert ?? p.depth) !== undefined,
    onPage: "aside",
  },
  waterFromLevels("H"),
  { name: "span", symbol: "D", kind: "length", source: "ACPA DD 22", formula: "Do/12", value: (p) => p.od / 12 },
  {
    name: "design water depth",
    symbol: "d",
    kind: "length",
    source: ours("ACPA, Water Table Not up to the Surface"),
    formula: designWaterFormula,
    value: forces.designWaterDepth,
    applies: (p) => !isImmersed(p),
  },
  {
    name: "wet depth",
    symbol: "x",
    kind: "length",
    source: ours("ACPA, Flowable Fill"),
    formula: (_, form) => form.pick(CUT, "MAX(H + D - d, 0)", form.pick(NOT_ROUND, "Y/12", "D")),
    value: forces.wetDepth,
    applies: isCut,
  },
  {
    name: "wet area",
    symbol: "Aw",
    kind: "area",
    source: (p) => (CUT.holds(p) ? ours("ACPA, Flowable Fill") : "ACPA DD 22"),
    formula: (p, form) => (isCut(p, form) ? form.pick(CUT, segment("x"), areaFormula(p, form)) : areaFormula(p, form)),
    value: forces.wetArea,
    note: (p) => (CUT.holds(p) ? "sin and asin work in radians." : undefined),
  },
  {
    name: "uplift",
    symbol: "Ww",
    kind: "lineLoad",
    source: (p) => (isInFlowableFill(p) ? "ACPA, Flowable Fill" : "ACPA DD 22"),
    formula: (p) => (isInFlowableFill(p) ? "Aw*γff" : "Aw*γw"),
    value: forces.uplift,
    onPage: "result",
  },
  {
    name: "BF",
    label: "Buoyancy force",
    symbol: "BF",
    kind: "lineLoad",
    source: "ACPA DD 22",
    formula: (p, form) => `${sum("Wp", hasContents(p, form) && "Wi")} - Ww`,
    value: forces.buoyancyForce,
    note: NEGATIVE_IS_UP,
    applies: hasSoil,
  },
] as const satisfies readonly Step<Pipe>[];
