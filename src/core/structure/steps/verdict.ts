/** How a structure is judged: by a required FS, or by a design code. */
import { ours, type Step } from "../../check";
import {
  CODE_VERDICT,
  codeSource,
  codeSteps,
  resistanceFormula,
  shortfallFormula,
  upliftFactorTerm,
  weightFactorTerm,
} from "../../code-steps";
import { hasCode, shortfall } from "../../design-codes";
import { less, sum, type Condition } from "../../form";
import { verdict } from "../../safety";
import { FROM_UNROUNDED, reachesFormula } from "../../verdict-steps";
import { hasAnchors, hasOverhang, hasSlab, isTotal, SLAB, USACE, type StructureForm } from "../conditions";
import * as forces from "../forces";
import { hasAdhesion, hasFriction, hasSideResistance } from "../friction";
import type { Structure } from "../inputs";
import { structureCode } from "../method";
import { overhangSoil } from "../weights";
import { onOverhang, overhangWeight } from "./countermeasures";
import { surfaceOf } from "./friction";
import { baseUpliftFormula, isLifted } from "./totals";
import { hasWedge, isWedged, WIDE_OVERHANG } from "./wedge";
import { withUsace } from "./weights";

const anchorTerms = (s: Structure, form: StructureForm, adheres: boolean): string =>
  sum(adheres && "Wad", hasAnchors(s, form) && "Wanchor");

function ownUpliftFormula(s: Structure, form: StructureForm): string {
  return isTotal(s) ? baseUpliftFormula(s, form) : form.pick(USACE, "(Fb - As*ws*γw)", "Fb");
}

/** A sheet gives these rows of their own, to keep the tie's formula short. */
export const TIE_STEPS: readonly Step<Structure>[] = [
  {
    name: "own uplift",
    label: "Uplift without the slab",
    symbol: "Fs",
    kind: "force",
    source: ours("NPCA §6.2"),
    formula: ownUpliftFormula,
    value: forces.ownUplift,
    applies: hasSlab,
  },
  {
    name: "overhang soil",
    label: "Weight on the overhang",
    symbol: "Wover",
    kind: "force",
    source: ours("NPCA §3.4"),
    formula: onOverhang,
    value: overhangSoil,
    applies: (s, form) => onOverhang(s, form) !== "",
  },
];

const ownUplift = (s: Structure, form: StructureForm): string => (form.isPage ? "Fs" : ownUpliftFormula(s, form));

const RELIEF: Condition<Structure> = {
  meaning: "a wedge that would count without the slab",
  holds: forces.wedgeRelievesConnection,
  formula(s, form) {
    const holdsItself = `${less("W0", "Wslab", overhangWeight(s, form))} >= ${ownUplift(s, form)}`;
    return hasOverhang(s, form) ? form.pick(WIDE_OVERHANG, "FALSE()", holdsItself) : holdsItself;
  },
};

function connectionFormula(s: Structure, form: StructureForm): string {
  const slidesAbove = hasSideResistance(s) && surfaceOf(s, form) !== "overhang";
  const byWedge = (relieving: string, acting: string): string | false => {
    if (!isWedged(s, form)) return false;
    const term = hasWedge(s, form) ? form.pick(RELIEF, relieving, acting) : acting;
    return term !== "0" && term;
  };
  const held = less(
    "Wt",
    "Wslab",
    overhangWeight(s, form),
    byWedge("0", "Wwedge"),
    !slidesAbove && hasFriction(s) && "Wfr",
    !slidesAbove && hasAdhesion(s) && "Wad"
  );
  if (!hasCode(s)) return `MAX(FSr*${ownUplift(s, form)} - (${held}), 0)`;
  const friction = sum(slidesAbove && hasFriction(s) && "Wfr", byWedge("Wwedge", "0"));
  const [uplift, anchors] = [ownUplift(s, form), anchorTerms(s, form, slidesAbove && hasAdhesion(s))];
  const resistance = resistanceFormula(s, { uplift, down: held, friction, anchors });
  return `MAX(${upliftFactorTerm(s)}*${uplift} - (${resistance}), 0)/${weightFactorTerm(s)}`;
}

export const VERDICT_STEPS = [
  ...codeSteps<Structure>({
    kind: "force",
    code: structureCode,
    forces: forces.forcesOn,
    terms: (s, form) => ({
      uplift: "Fb",
      down: "Wt",
      friction: sum(isWedged(s, form) && "Wwedge", hasFriction(s) && "Wfr"),
      anchors: anchorTerms(s, form, hasAdhesion(s)),
    }),
  }),
  {
    name: "shortfall",
    label: "Weight still needed",
    symbol: "S",
    kind: "force",
    source: "NPCA Solution 1",
    formula: shortfallFormula,
    value: (s) => shortfall(structureCode(s), forces.forcesOn(s)),
    onPage: "unless zero",
  },
  {
    name: "connection",
    label: "Tie to the slab",
    symbol: "C",
    kind: "force",
    source: (s, form) =>
      hasOverhang(s, form) || s.wedgeAngle > 0 || hasSideResistance(s) || isTotal(s) ? ours("NPCA §6.2") : "NPCA §6.2",
    formula: (s, form) => form.pick(SLAB, connectionFormula(s, form), "0"),
    value: forces.connectionForce,
    applies: hasSlab,
    onPage: "aside",
    note: () =>
      "Only a slab below the floor needs a tie: the uplift presses a structure's own joints together. What bears on an overhang acts through the tie.",
  },
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: (s, form) => (hasCode(s) ? codeSource(s) : withUsace("NPCA §5.1", "USACE ¶6")(s, form)),
    formula: (s, form) => (hasCode(s) ? CODE_VERDICT : reachesFormula(form, "FS", "Fb", isLifted(s))),
    value: (s) => verdict(forces.structureOutcome(s).passes),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Structure>[];
