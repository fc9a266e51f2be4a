/** The force that ties a structure to its separate slab, or a shell to its collar. */
import { ours, type Step } from "../../check";
import { resistanceFormula, upliftFactorTerm, weightFactorTerm } from "../../code-steps";
import { hasCode } from "../../design-codes";
import { grouped, less, sum, type Condition } from "../../form";
import { anchorTerms, hasOverhang, hasSlab, isTotal, SLAB, USACE, type StructureForm } from "../conditions";
import * as forces from "../forces";
import { hasAdhesion, hasFriction, hasSideResistance } from "../friction";
import type { Structure } from "../inputs";
import { wetLedgeThickness } from "../plan-terms";
import { hasCollar } from "../shelves";
import { overhangSoil } from "../weights";
import { onOverhang, overhangWeight, shelfFormula } from "./countermeasures";
import { surfaceOf } from "./friction";
import { baseUpliftFormula } from "./totals";
import { hasWedge, isWedged, WIDE_OVERHANG } from "./wedge";

const tiedTo = (s: Structure): string => (hasCollar(s) ? "collar" : "slab");
const hasConnection = (s: Structure, form: StructureForm): boolean => hasSlab(s, form) || hasCollar(s);

function ownUpliftFormula(s: Structure, form: StructureForm): string {
  if (isTotal(s)) return hasCollar(s) ? "A*hw*γw" : baseUpliftFormula(s, form);
  const displaced = sum(hasCollar(s) && `Al*${wetLedgeThickness(s)}`, hasSlab(s, form) && "As*ws");
  return form.pick(USACE, `(Fb - ${grouped(displaced)}*γw)`, "Fb");
}

/** A sheet gives these rows of their own, to keep the tie's formula short. */
export const TIE_STEPS: readonly Step<Structure>[] = [
  {
    name: "own uplift",
    label: (s) => `Uplift without the ${tiedTo(s)}`,
    symbol: "Fs",
    kind: "force",
    source: ours("NPCA §6.2"),
    formula: ownUpliftFormula,
    value: forces.upliftAboveConnection,
    applies: hasConnection,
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
  const slidesAbove = hasSideResistance(s) && !hasCollar(s) && surfaceOf(s, form) !== "overhang";
  const byWedge = (relieving: string, acting: string): string | false => {
    if (!isWedged(s, form)) return false;
    const term = hasWedge(s, form) && !hasCollar(s) ? form.pick(RELIEF, relieving, acting) : acting;
    return term !== "0" && term;
  };
  const held = less(
    "Wt",
    hasCollar(s) && "Wcollar",
    hasSlab(s, form) && "Wslab",
    hasCollar(s) ? shelfFormula(s, form) && "Wshelf" : overhangWeight(s, form),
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

export const CONNECTION = {
  name: "connection",
  label: (s) => `Tie to the ${tiedTo(s)}`,
  symbol: "C",
  kind: "force",
  source: (s, form) =>
    hasCollar(s) || hasOverhang(s, form) || s.wedgeAngle > 0 || hasSideResistance(s) || isTotal(s)
      ? ours("NPCA §6.2")
      : "NPCA §6.2",
  formula: (s, form) => (hasCollar(s) ? connectionFormula(s, form) : form.pick(SLAB, connectionFormula(s, form), "0")),
  value: forces.connectionForce,
  applies: hasConnection,
  onPage: "aside",
  note: (s) =>
    hasCollar(s)
      ? "The shell must pass this to the collar, by a flange, ribs or dowels."
      : "Only a slab below the floor needs a tie: the uplift presses a structure's own joints together. What bears on an overhang acts through the tie.",
} as const satisfies Step<Structure>;
