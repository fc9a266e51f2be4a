/** A pipe's whole working, closing on its net force and verdict. */
import { ours, OWN_RULE, type Step } from "../check";
import { grouped, less, sum } from "../form";
import { verdict } from "../safety";
import { factorFormula, FROM_UNROUNDED, verdictFormula } from "../verdict-steps";
import { BUOYANCY_STEPS } from "./buoyancy-steps";
import { BUOYANT, hasAnchors, hasContents, hasSoil, hasWedges, WEDGES, type PipeForm } from "./conditions";
import * as forces from "./forces";
import { METHOD_NAMES, type Pipe } from "./inputs";
import { SOIL_STEPS } from "./soil-steps";

export function pipeMethod(p: Pipe): string {
  if (hasSoil(p)) return METHOD_NAMES[p.method];
  return forces.isInFlowableFill(p) ? "Flowable fill" : "Bare pipe";
}

function methodSource(p: Pipe, form: PipeForm): string {
  if (form.isGeneral) return "ACPA DD 22; Watkins/Moser";
  return hasSoil(p) ? (WEDGES.holds(p) ? "Watkins/Moser" : "ACPA DD 22") : OWN_RULE;
}

const ourSource = (p: Pipe, form: PipeForm): string => (hasSoil(p) ? ours(methodSource(p, form)) : OWN_RULE);

/** Weight, contents, and all that holds it down besides. */
function downFormula(p: Pipe, form: PipeForm): string {
  return sum("Wp", hasContents(form) && "Wi", hasSoil(p) ? "Rs" : hasAnchors(p) && "T");
}

function overallFormula(p: Pipe, form: PipeForm): string {
  return factorFormula(form, grouped(downFormula(p, form)), "Ww", forces.uplift(p) > 0);
}

function judgedFormula(p: Pipe, form: PipeForm): string {
  return hasSoil(p)
    ? factorFormula(form, "Rs", `(${less("Ww", "Wp", hasContents(form) && "Wi")})`, BUOYANT.holds(p))
    : overallFormula(p, form);
}

export const PIPE_STEPS = [
  ...BUOYANCY_STEPS,
  ...SOIL_STEPS,
  {
    name: "Rs",
    label: (p) => (hasAnchors(p) ? "Soil and anchors" : "Soil resistance"),
    symbol: "Rs",
    kind: "lineLoad",
    source: methodSource,
    formula: (p, form) => sum("PL", hasWedges(p, form) && "X2", hasAnchors(p) && "T"),
    value: forces.soilResistance,
    applies: hasSoil,
    onPage: "result",
    note: (p) => (!WEDGES.holds(p) && p.phi !== undefined ? "Method ACPA does not use φ." : undefined),
  },
  {
    name: "net",
    label: "Factored net force",
    symbol: "N",
    kind: "lineLoad",
    source: (p, form) => (BUOYANT.holds(p) ? methodSource : ourSource)(p, form),
    formula: (p, form) =>
      hasSoil(p) ? form.pick(BUOYANT, "FSr*BF + Rs", "BF + Rs") : `${downFormula(p, form)} - FSr*Ww`,
    value: forces.netForce,
    onPage: "aside",
    note: (p) =>
      !hasSoil(p) || BUOYANT.holds(p) ? "Negative fails." : "BF is not upward, so the factor is not applied to it.",
  },
  {
    name: "FS soil",
    label: (p) => (hasSoil(p) ? "FS of the soil against BF" : "Factor of safety"),
    symbol: "FSs",
    kind: "ratio",
    source: ourSource,
    formula: judgedFormula,
    value: forces.soilFS,
    onPage: "result",
    note: (p) =>
      `${hasSoil(p) ? `${pipeMethod(p)} method.` : "With no soil to factor, this is down ÷ up."} The required FS applies to this factor.`,
  },
  {
    name: "FS overall",
    label: "FS as down ÷ up",
    symbol: "FSo",
    kind: "ratio",
    source: ours("NPCA §5.2"),
    formula: overallFormula,
    value: forces.overallFS,
    applies: hasSoil,
    onPage: "aside",
    note: () => "Down ÷ up, for comparison only.",
  },
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: methodSource,
    formula: verdictFormula("N >= 0"),
    value: (p) => verdict(forces.pipePasses(p)),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Pipe>[];
