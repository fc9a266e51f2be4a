/** How a structure's sizes follow from what was stated, and its outline from them. */
import { OWN_RULE, type Step } from "../../check";
import { less, sum } from "../../form";
import { FILL_FROM_LEVELS, gradeFormula, isOffGrade, waterFromLevels } from "../../levels";
import { CONTENTS, INFILL, type StructureForm } from "../conditions";
import { hasCone } from "../cone";
import * as geometry from "../geometry";
import type { Structure } from "../inputs";
import { planTerms } from "../plan-terms";
import { isByLevels } from "../resolve";
import { isWeighed } from "../weights";

/** With a maker's weight and outside sizes, the inside may not be known, and is not needed. */
export function needsInside(s: Structure, form: StructureForm): boolean {
  return form.isPage || isWeighed(s) || hasCone(s) || form.has(INFILL) || form.has(CONTENTS);
}

export function floorFormula({ floorLevel, invert, sumpDepth }: Structure): string {
  if (floorLevel === undefined) return sumpDepth ? "(Inv - hs)" : "Inv";
  return invert === undefined ? "Floor" : "MIN(Floor, Inv)";
}

function heightFormula(s: Structure, form: StructureForm): string {
  if (s.outsideHeight !== undefined) return "OH - (tt + tb)/12";
  if (isByLevels(s)) return `${gradeFormula(s)} - F - tt/12 - ${floorFormula(s)}`;
  const isRimTheRoof = s.rim !== undefined && s.gradeLevel !== undefined && form.is(isOffGrade);
  return less(sum("Hd", Boolean(s.sumpDepth) && "hs"), !isRimTheRoof && "F", "tt/12");
}

export const BOX_INSIDE = [
  {
    name: "length",
    label: "Inside length",
    symbol: "L",
    kind: "length",
    source: OWN_RULE,
    formula: "OL - 2*tw/12",
    value: (s) => s.length,
    applies: (s, form) => s.outsideLength !== undefined && needsInside(s, form),
  },
  {
    name: "width",
    label: "Inside width",
    symbol: "W",
    kind: "length",
    source: OWN_RULE,
    formula: "OW - 2*tw/12",
    value: (s) => s.width,
    applies: (s, form) => s.outsideWidth !== undefined && needsInside(s, form),
  },
] as const satisfies readonly Step<Structure>[];

export const ROUND_INSIDE = [
  {
    name: "diameter",
    label: "Inside diameter",
    symbol: "D",
    kind: "size",
    source: OWN_RULE,
    formula: "OD - 2*tw",
    value: (s) => s.diameter,
    applies: (s, form) => s.outsideDiameter !== undefined && needsInside(s, form),
  },
] as const satisfies readonly Step<Structure>[];

export const FROM_LEVELS = [
  FILL_FROM_LEVELS,
  {
    name: "height",
    label: "Inside height",
    symbol: "H",
    kind: "length",
    source: OWN_RULE,
    formula: heightFormula,
    value: (s) => s.height,
    applies: (s, form) =>
      isByLevels(s) || s.depth !== undefined || (s.outsideHeight !== undefined && needsInside(s, form)),
  },
  waterFromLevels("F"),
] as const satisfies readonly Step<Structure>[];

export const BOX_OUTLINE = [
  {
    name: "outside length",
    symbol: "OL",
    kind: "length",
    source: "NPCA §8",
    formula: "L + 2*tw/12",
    value: geometry.outsideLength,
    applies: (s) => s.outsideLength === undefined,
  },
  {
    name: "outside width",
    symbol: "OW",
    kind: "length",
    source: "NPCA §8",
    formula: "W + 2*tw/12",
    value: geometry.outsideWidth,
    applies: (s) => s.outsideWidth === undefined,
  },
] as const satisfies readonly Step<Structure>[];

export const ROUND_OUTLINE = [
  {
    name: "outside diameter",
    symbol: "OD",
    kind: "size",
    source: "NPCA §3.1",
    formula: "D + 2*tw",
    value: (s) => s.diameter + 2 * s.wall,
    applies: (s) => s.outsideDiameter === undefined,
  },
] as const satisfies readonly Step<Structure>[];

export const OUTLINE_STEPS = [
  {
    name: "outside height",
    symbol: "OH",
    kind: "length",
    source: "NPCA §8",
    formula: "H + (tt + tb)/12",
    value: geometry.outsideHeight,
    applies: (s) => s.outsideHeight === undefined,
  },
  {
    name: "plan area",
    symbol: "A",
    kind: "area",
    source: "NPCA §3.1",
    formula: (s) => planTerms(s).area,
    value: geometry.planArea,
  },
  {
    name: "inside area",
    symbol: "Ai",
    kind: "area",
    source: "NPCA §3.1",
    formula: (s, form) => planTerms(s).insideArea(form),
    value: geometry.insideArea,
    applies: needsInside,
  },
] as const satisfies readonly Step<Structure>[];
