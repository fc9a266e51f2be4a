/** How a structure is judged: by a required FS, or by a design code. */
import { ours, OWN_RULE, type Step } from "../../check";
import { grouped, less, sum, type Condition } from "../../form";
import { verdict } from "../../safety";
import { FROM_UNROUNDED, NOISE, reachesFormula, verdictFormula } from "../../verdict-steps";
import { ANCHORS, hasOverhang, hasSlab, isTotal, SLAB, USACE, type StructureForm } from "../conditions";
import { codeOf, hasCode } from "../design-codes";
import * as forces from "../forces";
import { hasAdhesion, hasFriction, hasSideResistance } from "../friction";
import type { Structure } from "../inputs";
import { overhangSoil } from "../weights";
import { onOverhang, overhangWeight } from "./countermeasures";
import { surfaceOf } from "./friction";
import { baseUpliftFormula, isLifted } from "./totals";
import { hasWedge, isWedged, WIDE_OVERHANG } from "./wedge";
import { withUsace } from "./weights";

const codeSource = (s: Structure): string => (s.designCode ? ours(s.designCode) : OWN_RULE);
const upliftFactor = (s: Structure): string => (s.designCode ? String(codeOf(s).uplift) : "γU");
const weightFactor = (s: Structure): string => (s.designCode ? String(codeOf(s).weights) : "γG");

/** The design value of `total`, which includes the terms of `friction`, the adhesion if `adheres`, and the anchors. */
function factored(s: Structure, form: StructureForm, total: string, friction: string, adheres: boolean): string {
  const { divisors } = codeOf(s);
  if (!divisors) return `${weightFactor(s)}*${grouped(total)}`;
  const holds = sum(adheres && "Wad", form.has(ANCHORS) && "Wanchor");
  return sum(
    `${weightFactor(s)}*${grouped(less(total, grouped(friction), grouped(holds)))}`,
    friction && `${grouped(friction)}/${divisors.friction}`,
    holds && `${grouped(holds)}/${divisors.anchors}`
  );
}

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
  const resistance = factored(s, form, held, friction, slidesAbove && hasAdhesion(s));
  return `MAX(${upliftFactor(s)}*${ownUplift(s, form)} - (${resistance}), 0)/${weightFactor(s)}`;
}

const RESISTS: Condition<Structure> = {
  meaning: "a design resistance",
  holds: (s) => forces.designResistance(s) > 0,
  formula: "Rd > 0",
};

function utilisationFormula(_: Structure, form: StructureForm): string {
  return form.pick(RESISTS, "Ud/Rd", `IF(Ud > ${form.isPage ? NOISE : 0}, "${forces.NO_RESISTANCE}", 0)`);
}

function equivalentFormula(s: Structure, form: StructureForm): string {
  const byWeights = `${upliftFactor(s)}/${weightFactor(s)}`;
  return codeOf(s).divisors ? form.pick(RESISTS, `${upliftFactor(s)}*Wt/Rd`, byWeights) : byWeights;
}

export const VERDICT_STEPS = [
  {
    name: "design uplift",
    symbol: "Ud",
    kind: "force",
    source: codeSource,
    formula: (s) => `${upliftFactor(s)}*Fb`,
    value: forces.designUplift,
    applies: hasCode,
  },
  {
    name: "design resistance",
    symbol: "Rd",
    kind: "force",
    source: codeSource,
    formula: (s, form) =>
      factored(s, form, "Wt", sum(isWedged(s, form) && "Wwedge", hasFriction(s) && "Wfr"), hasAdhesion(s)),
    value: forces.designResistance,
    applies: hasCode,
  },
  {
    name: "utilisation",
    symbol: "Util",
    kind: "ratio",
    source: codeSource,
    formula: utilisationFormula,
    value: forces.utilisation,
    applies: hasCode,
    onPage: "result",
    note: () => "OK up to 1.",
  },
  {
    name: "equivalent FS",
    label: "FS that the code requires",
    symbol: "FSr",
    kind: "ratio",
    source: OWN_RULE,
    formula: equivalentFormula,
    value: forces.requiredFS,
    applies: hasCode,
    onPage: "aside",
    note: () => "FS × utilisation: the FS that the code amounts to here.",
  },
  {
    name: "shortfall",
    label: "Weight still needed",
    symbol: "S",
    kind: "force",
    source: "NPCA Solution 1",
    formula: (s) => (hasCode(s) ? `MAX(Ud - Rd, 0)/${weightFactor(s)}` : "MAX(FSr*Fb - Wt, 0)"),
    value: forces.shortfall,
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
    formula: (s, form) => (hasCode(s) ? verdictFormula("Util <= 1") : reachesFormula(form, "FS", "Fb", isLifted(s))),
    value: (s) => verdict(forces.structureOutcome(s).passes),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Structure>[];
