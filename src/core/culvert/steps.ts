/** A culvert's working is the box's, per unit length. Only its width and its fill have steps of their own. */
import { OWN_RULE, type Step } from "../check";
import { less, sum } from "../form";
import { FILL_FROM_LEVELS, gradeFormula } from "../levels";
import type { Kind } from "../quantities";
import type { StructureForm } from "../structure/conditions";
import { outsideWidth } from "../structure/geometry";
import type { Structure } from "../structure/inputs";
import { CELLS } from "../structure/plan-terms";
import { isFillByInvert } from "../structure/resolve";
import { DEPTH_STEPS } from "../structure/steps/depths";
import { floorFormula, FROM_LEVELS, needsInside, OUTLINE_STEPS } from "../structure/steps/sizes";
import { FORCE_STEPS, TOTAL_STEPS } from "../structure/steps/totals";
import { VERDICT_STEPS } from "../structure/steps/verdict";

const PER_UNIT_LENGTH: Partial<Record<Kind, Kind>> = { force: "lineLoad", volume: "area", area: "length" };

export function stepPerUnitLength(step: Step<Structure>): Step<Structure> {
  if (step.name.endsWith("perimeter")) return { ...step, kind: "ratio", label: "Sides" };
  const kind = PER_UNIT_LENGTH[step.kind];
  const isSize = step.kind === "area" || step.kind === "volume";
  const label = isSize ? `${step.name[0].toUpperCase()}${step.name.slice(1)} per unit length` : step.label;
  return kind ? { ...step, kind, label } : step;
}

const innerWalls = (form: StructureForm): string | false => form.has(CELLS) && "(n - 1)*ti/12";

const WIDTH: Step<Structure> = {
  name: "width",
  label: "Inside width",
  symbol: "W",
  kind: "length",
  source: OWN_RULE,
  formula: (_, form) => (form.has(CELLS) ? `(${less("OW", "2*tw/12", innerWalls(form))})/n` : "OW - 2*tw/12"),
  value: (s) => s.width,
  applies: (s, form) => s.outsideWidth !== undefined && needsInside(s, form),
};

const OUTSIDE_WIDTH: Step<Structure> = {
  name: "outside width",
  symbol: "OW",
  kind: "length",
  source: OWN_RULE,
  formula: (_, form) => sum(form.has(CELLS) ? "n*W" : "W", innerWalls(form), "2*tw/12"),
  value: outsideWidth,
  applies: (s) => s.outsideWidth === undefined,
};

function fillFormula(s: Structure): string {
  if (!isFillByInvert(s)) return FILL_FROM_LEVELS.formula;
  const height = s.outsideHeight === undefined ? "H - tt/12" : "OH + tb/12";
  return `${gradeFormula(s)} - ${floorFormula(s)} - ${height}`;
}

const FILL: Step<Structure> = {
  ...FILL_FROM_LEVELS,
  formula: fillFormula,
  applies: (s, form) => FILL_FROM_LEVELS.applies(s, form) || isFillByInvert(s),
};

const OF_A_WHOLE_BOX = /opening|shoulder|collar|fill depth/;

const SHARED: readonly Step<Structure>[] = [
  ...FROM_LEVELS,
  OUTSIDE_WIDTH,
  ...OUTLINE_STEPS,
  ...DEPTH_STEPS,
  ...FORCE_STEPS,
  ...TOTAL_STEPS,
  ...VERDICT_STEPS,
];

export const CULVERT_STEPS = [
  WIDTH,
  FILL,
  ...SHARED.filter(({ name }) => !OF_A_WHOLE_BOX.test(name)).map(stepPerUnitLength),
];
