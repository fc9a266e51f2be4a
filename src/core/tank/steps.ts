/** A tank's whole working: the uplift, what holds it down, and the verdict. */
import { OWN_RULE, type Step } from "../check";
import { CODE_VERDICT, codeSource, codeSteps, shortfallFormula, weightFactorTerm } from "../code-steps";
import { hasCode, shortfall } from "../design-codes";
import { sum } from "../form";
import { counts } from "../leave-out";
import { verdict } from "../safety";
import { factorFormula, FROM_UNROUNDED, NEGATIVE_IS_UP, reachesFormula } from "../verdict-steps";
import { ANCHORS, DEADMEN, EXTRA_WEIGHT, GRADE_SLAB, loadedArea, shell, type TankForm } from "./conditions";
import * as forces from "./forces";
import type { Tank } from "./inputs";
import { isCut, UPLIFT_STEPS, volumeWithin } from "./uplift-steps";

const source = OWN_RULE;
const hasSoil = (t: Tank): boolean => t.backfilled;
const hasDryHaunch = (t: Tank, form: TankForm): boolean => t.backfilled && isCut(t, form);
const hasSlab = (t: Tank, form: TankForm): boolean => t.backfilled && counts(t, "top") && form.has(GRADE_SLAB);
const hasAnchors = (t: Tank, form: TankForm): boolean => counts(t, "anchors") && form.has(ANCHORS);
const hasDeadmen = (_: Tank, form: TankForm): boolean => form.has(DEADMEN);
const isLifted = (t: Tank): boolean => forces.uplift(t) > 0;

function soilFormula(t: Tank, form: TankForm): string {
  return `${loadedArea(form)}*(γm*(F - wr) + (γs - γw)*wr) + ${isCut(t, form) ? "Vd*γm + (Vh - Vd)*(γs - γw)" : "Vh*(γs - γw)"}`;
}

function deadmenFormula(t: Tank, form: TankForm): string {
  const pressure = sum("hd/12*γc - wd*γw", forces.hasDeadmanSoil(t) && "γm*MIN(d, zb) + (γs - γw)*MAX(zb - d, 0)");
  return `2*bd/12*${t.deadmanLength === undefined ? shell(form) : "Ld"}*(${pressure})`;
}

function downFormula(t: Tank, form: TankForm): string {
  return sum(
    "Ws",
    hasSoil(t) && "Wsoil",
    hasSlab(t, form) && "Wslab",
    hasDeadmen(t, form) && "Wdead",
    counts(t, "extra weight") && form.has(EXTRA_WEIGHT) && "E",
    hasAnchors(t, form) && "T"
  );
}

function strapFormula(t: Tank, form: TankForm): string {
  if (!hasCode(t)) return `MAX(FSr*Fb - ${hasDeadmen(t, form) ? "(Wt - Wdead)" : "Wt"}, 0)/n`;
  return `MAX(${sum(`(Ud - Rd)/${weightFactorTerm(t)}`, hasDeadmen(t, form) && "Wdead")}, 0)/n`;
}

export const TANK_STEPS = [
  ...UPLIFT_STEPS,
  {
    name: "haunch volume",
    symbol: "Vh",
    kind: "volume",
    source,
    formula: "Ap*r - V/2",
    value: (t) => forces.haunchVolume(t),
    applies: hasSoil,
  },
  {
    name: "dry haunch depth",
    symbol: "y",
    kind: "length",
    source,
    formula: "MIN(MAX(d - F, 0), r)",
    value: forces.dryHaunchDepth,
    applies: hasDryHaunch,
  },
  {
    name: "dry haunch volume",
    symbol: "Vd",
    kind: "volume",
    source,
    formula: (_, form) => `Ap*y - (${volumeWithin(form, "y")})`,
    value: (t) => forces.haunchVolume(t, forces.dryHaunchDepth(t)),
    applies: hasDryHaunch,
  },
  {
    name: "soil",
    label: "Soil over the tank",
    symbol: "Wsoil",
    kind: "force",
    source,
    formula: soilFormula,
    value: forces.soilWeight,
    applies: hasSoil,
    omitted: "any soil",
    note: () => "Effective soil over the plan area, with no wedge.",
  },
  {
    name: "grade slab",
    symbol: "Wslab",
    kind: "force",
    source,
    formula: (_, form) => `${loadedArea(form)}*(tg/12*γc - γm*MIN(d, tg/12) - γs*MAX(tg/12 - d, 0))`,
    value: forces.gradeSlabWeight,
    applies: hasSlab,
    omitted: "grade slab",
    note: () => "Less the soil that it replaces, and only over the plan area.",
  },
  {
    name: "deadman wet height",
    symbol: "wd",
    kind: "length",
    source,
    formula: "MIN(MAX(zb + hd/12 - d, 0), hd/12)",
    value: forces.deadmanWetHeight,
    applies: hasDeadmen,
  },
  {
    name: "deadmen",
    symbol: "Wdead",
    kind: "force",
    source,
    formula: deadmenFormula,
    value: forces.deadmenWeight,
    applies: hasDeadmen,
    omitted: "deadmen",
  },
  {
    name: "down",
    label: "Total down",
    symbol: "Wt",
    kind: "force",
    source,
    formula: downFormula,
    value: forces.down,
    onPage: "result",
  },
  {
    name: "net",
    label: "Down less up",
    symbol: "N",
    kind: "force",
    source,
    formula: "Wt - Fb",
    value: (t) => forces.down(t) - forces.uplift(t),
    note: NEGATIVE_IS_UP,
    onPage: "aside",
  },
  {
    name: "FS",
    label: "Factor of safety",
    symbol: "FS",
    kind: "ratio",
    source,
    formula: (t, form) => factorFormula(form, "Wt", "Fb", isLifted(t)),
    value: forces.tankFS,
    onPage: "result",
  },
  ...codeSteps<Tank>({
    kind: "force",
    code: forces.tankCode,
    forces: forces.forcesOn,
    terms: (t, form) => ({ uplift: "Fb", down: "Wt", friction: "", anchors: hasAnchors(t, form) ? "T" : "" }),
  }),
  {
    name: "shortfall",
    label: "Weight still needed",
    symbol: "S",
    kind: "force",
    source,
    formula: shortfallFormula,
    value: (t) => shortfall(forces.tankCode(t), forces.forcesOn(t)),
    onPage: "unless zero",
  },
  {
    name: "strap force",
    label: "Force in each strap",
    symbol: "Fs",
    kind: "force",
    source,
    formula: strapFormula,
    value: forces.strapForce,
    onPage: "unless zero",
    note: () => "The whole strap, over both its ends. Add any anchors that hold through the straps.",
  },
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: codeSource,
    formula: (t, form) => (hasCode(t) ? CODE_VERDICT : reachesFormula(form, "FS", "Fb", isLifted(t))),
    value: (t) => verdict(forces.tankOutcome(t).passes),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Tank>[];
