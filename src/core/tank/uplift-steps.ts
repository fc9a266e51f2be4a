/** A tank's sizes, and the uplift on it. */
import { OWN_RULE, type Step } from "../check";
import { sum } from "../form";
import { FILL_FROM_LEVELS, waterFromLevels } from "../levels";
import { areaOfOpenings } from "../opening-steps";
import { CURVED_HEADS, CUT, DISHED, RISERS, shell, type TankForm } from "./conditions";
import * as forces from "./forces";
import type { Tank } from "./inputs";

const source = OWN_RULE;
const hasHeads = (_: Tank, form: TankForm): boolean => form.has(CURVED_HEADS);
export const isCut = (_: Tank, form: TankForm): boolean => form.has(CUT);

/** The tank's volume within `height` of its top or bottom; asin gives radians. */
export function volumeWithin(form: TankForm, height: string): string {
  const angle = `4*ASIN(SQRT(${height}/(2*r)))`;
  return sum(
    `${shell(form)}*r^2/2*(${angle} - SIN(${angle}))`,
    form.has(CURVED_HEADS) && `PI()*a*${height}^2*(1 - ${height}/(3*r))`
  );
}

function upliftFormula(t: Tank, form: TankForm): string {
  const displaced = isCut(t, form) ? "Vw" : "V";
  return t.backfilled && form.has(RISERS) ? `(${displaced} + At*wr)*γw` : `${displaced}*γw`;
}

export const UPLIFT_STEPS = [
  FILL_FROM_LEVELS,
  waterFromLevels("F"),
  { name: "radius", symbol: "r", kind: "length", source, formula: "OD/12/2", value: forces.radius },
  {
    name: "head depth",
    symbol: "a",
    kind: "length",
    source,
    formula: (_, form) => form.pick(CURVED_HEADS, form.pick(DISHED, "r/2", "r"), "0"),
    value: forces.headDepth,
    applies: hasHeads,
  },
  {
    name: "shell length",
    symbol: "Ls",
    kind: "length",
    source,
    formula: "OL - 2*a",
    value: forces.shellLength,
    applies: hasHeads,
  },
  {
    name: "volume",
    symbol: "V",
    kind: "volume",
    source,
    formula: (t, form) => (hasHeads(t, form) ? "PI()*r^2*(Ls + 4*a/3)" : "PI()*r^2*OL"),
    value: forces.volume,
  },
  {
    name: "plan area",
    symbol: "Ap",
    kind: "area",
    source,
    formula: (t, form) => (hasHeads(t, form) ? "2*r*Ls + PI()*r*a" : "2*r*OL"),
    value: forces.planArea,
  },
  {
    ...areaOfOpenings("topOpenings"),
    name: "top opening area",
    label: "Area of the risers",
    symbol: "At",
    source,
    applies: (_, form) => form.has(RISERS),
  },
  { name: "base depth", symbol: "zb", kind: "length", source, formula: "F + 2*r", value: forces.undersideDepth },
  {
    name: "design water depth",
    symbol: "d",
    kind: "length",
    source,
    formula: (t) => (t.backfilled ? "MAX(Dw, 0)" : "MAX(Dw, F)"),
    value: forces.designWaterDepth,
  },
  {
    name: "fill wet height",
    symbol: "wr",
    kind: "length",
    source,
    formula: "MAX(F - d, 0)",
    value: forces.wetFill,
    applies: (t) => t.backfilled,
  },
  {
    name: "wet depth",
    symbol: "x",
    kind: "length",
    source,
    formula: "MIN(MAX(zb - d, 0), 2*r)",
    value: forces.wetDepth,
    applies: isCut,
  },
  {
    name: "submerged volume",
    symbol: "Vw",
    kind: "volume",
    source,
    formula: (_, form) => volumeWithin(form, "x"),
    value: (t) => forces.volumeWithin(t, forces.wetDepth(t)),
    applies: isCut,
    note: () => "sin and asin work in radians.",
  },
  {
    name: "uplift",
    symbol: "Fb",
    kind: "force",
    source,
    formula: upliftFormula,
    value: forces.uplift,
    onPage: "result",
    note: () => "The tank is taken as empty.",
  },
] as const satisfies readonly Step<Tank>[];
