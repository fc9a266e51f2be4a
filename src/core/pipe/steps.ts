/** A pipe's whole working, closing on its net force and verdict. */
import { notes, ours, OWN_RULE, type Step } from "../check";
import { CODE_VERDICT, codeSource, codeSteps } from "../code-steps";
import { codeOf, hasCode } from "../design-codes";
import { grouped, less, sum } from "../form";
import { verdict } from "../safety";
import { factorFormula, FROM_UNROUNDED, verdictFormula } from "../verdict-steps";
import { BUOYANCY_STEPS } from "./buoyancy-steps";
import { BUOYANT, hasAnchors, hasBlocks, hasContents, hasSoil, hasWedges, WEDGES, type PipeForm } from "./conditions";
import * as forces from "./forces";
import { METHOD_NAMES, type Pipe } from "./inputs";
import { SOIL_STEPS } from "./soil-steps";

const { isJudgedOverall } = forces;

export function pipeMethod(p: Pipe): string {
  if (hasSoil(p)) return METHOD_NAMES[p.method];
  return forces.isInFlowableFill(p) ? "Flowable fill" : "Bare pipe";
}

function methodSource(p: Pipe, form: PipeForm): string {
  if (form.isGeneral) return "ACPA DD 22; Watkins/Moser";
  return hasSoil(p) ? (WEDGES.holds(p) ? "Watkins/Moser" : "ACPA DD 22") : OWN_RULE;
}

const ourSource = (p: Pipe, form: PipeForm): string => (hasSoil(p) ? ours(methodSource(p, form)) : OWN_RULE);

const ballastFormula = (p: Pipe): string => sum(hasAnchors(p) && "T", hasBlocks(p) && "Wb");

/** Weight, contents, and all that holds it down besides. */
function downFormula(p: Pipe, form: PipeForm): string {
  return sum("Wp", hasContents(p, form) && "Wi", hasSoil(p) ? "Rs" : ballastFormula(p));
}

function overallFormula(p: Pipe, form: PipeForm): string {
  return factorFormula(form, grouped(downFormula(p, form)), "Ww", forces.uplift(p) > 0);
}

function judgedFormula(p: Pipe, form: PipeForm): string {
  if (isJudgedOverall(p)) return overallFormula(p, form);
  return factorFormula(form, "Rs", `(${less("Ww", "Wp", hasContents(p, form) && "Wi")})`, BUOYANT.holds(p));
}

function judgedNote(p: Pipe): string {
  if (!hasSoil(p)) return "With no soil to factor, this is down ÷ up.";
  return `${pipeMethod(p)} method.${isJudgedOverall(p) ? " This is FS overall: down ÷ up." : ""}`;
}

function netFormula(p: Pipe, form: PipeForm): string {
  if (hasCode(p)) return "Rd - Ud";
  return isJudgedOverall(p) ? `${downFormula(p, form)} - FSr*Ww` : form.pick(BUOYANT, "FSr*BF + Rs", "BF + Rs");
}

export const PIPE_STEPS = [
  ...BUOYANCY_STEPS,
  ...SOIL_STEPS,
  {
    name: "blocks",
    label: "Blocks, submerged",
    symbol: "Wb",
    kind: "lineLoad",
    source: OWN_RULE,
    formula: (p) => `Wk*(1 - ${forces.isInFlowableFill(p) ? "γff" : "γw"}/γc)/s`,
    value: forces.blockBallast,
    applies: hasBlocks,
    note: () => "The pipe's bending between blocks is not checked.",
  },
  {
    name: "Rs",
    label: (p) => (hasAnchors(p) ? "Soil and anchors" : hasBlocks(p) ? "Soil and blocks" : "Soil resistance"),
    symbol: "Rs",
    kind: "lineLoad",
    source: methodSource,
    formula: (p, form) => sum("PL", hasWedges(p, form) && "X2", ballastFormula(p)),
    value: forces.soilResistance,
    applies: hasSoil,
    onPage: "result",
    note: (p) => (!WEDGES.holds(p) && p.phi !== undefined ? `Method ${p.method} does not use φ.` : undefined),
  },
  ...codeSteps<Pipe>({
    kind: "lineLoad",
    code: codeOf,
    forces: forces.forcesOn,
    terms: (p, form) => ({
      uplift: "Ww",
      down: downFormula(p, form),
      friction: hasWedges(p, form) ? "X2" : "",
      anchors: hasAnchors(p) ? "T" : "",
    }),
  }),
  {
    name: "net",
    label: "Factored net force",
    symbol: "N",
    kind: "lineLoad",
    source: (p, form) => (BUOYANT.holds(p) && !isJudgedOverall(p) ? methodSource : ourSource)(p, form),
    formula: netFormula,
    value: forces.netForce,
    onPage: "aside",
    note: (p) =>
      isJudgedOverall(p) || BUOYANT.holds(p)
        ? "Negative fails."
        : "BF is not upward, so the factor is not applied to it.",
  },
  {
    name: "FS soil",
    label: (p) => (isJudgedOverall(p) ? "Factor of safety" : "FS of the soil against BF"),
    symbol: "FSs",
    kind: "ratio",
    source: ourSource,
    formula: judgedFormula,
    value: forces.judgedFS,
    onPage: "result",
    note: (p) => notes(judgedNote(p), !hasCode(p) && "The required FS applies to this factor."),
  },
  {
    name: "FS overall",
    label: "FS as down ÷ up",
    symbol: "FSo",
    kind: "ratio",
    source: ours("NPCA §5.2"),
    formula: overallFormula,
    value: forces.overallFS,
    applies: (p) => !isJudgedOverall(p),
    onPage: "aside",
    note: () => "Down ÷ up, for comparison only.",
  },
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: (p, form) => (hasCode(p) ? codeSource(p) : (isJudgedOverall(p) ? ourSource : methodSource)(p, form)),
    formula: (p) => (hasCode(p) ? CODE_VERDICT : verdictFormula("N >= 0")),
    value: (p) => verdict(forces.pipePasses(p)),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Pipe>[];
