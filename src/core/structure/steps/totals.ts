/** A structure's totals and factors of safety. */
import { notes, ours, OWN_RULE, type Step } from "../../check";
import { less, sum } from "../../form";
import { factorOfSafety } from "../../safety";
import { factorFormula, NEGATIVE_IS_UP } from "../../verdict-steps";
import { hasFill, hasLedge, hasSlab, isTotal, hasTopOpenings, USACE, type StructureForm } from "../conditions";
import { hasCone } from "../cone";
import { methodOf } from "../method";
import * as forces from "../forces";
import { hasAdhesion, hasFriction, hasSideResistance } from "../friction";
import type { Structure } from "../inputs";
import { wetLedgeThickness } from "../plan-terms";
import { COUNTERMEASURE_STEPS } from "./countermeasures";
import { FRICTION_STEPS } from "./friction";
import { hasWedge, isWedged, WEDGE_STEPS } from "./wedge";
import { WEIGHT_STEPS, withUsace } from "./weights";

export const FORCE_STEPS = [...WEIGHT_STEPS, ...COUNTERMEASURE_STEPS, ...WEDGE_STEPS, ...FRICTION_STEPS] as const;

const SUBTRACTED = ["top openings", "wall openings", "top left out"];

/** The forces that add up to `down`, each with its sign. */
export function downParts(s: Structure, form: StructureForm): { step: Step<Structure>; sign: 1 | -1 }[] {
  const steps: readonly Step<Structure>[] = FORCE_STEPS;
  return steps
    .filter((step) => step.kind === "force" && (step.applies?.(s, form) ?? true))
    .map((step) => ({ step, sign: SUBTRACTED.includes(step.name) ? -1 : 1 }));
}

function sumOf(parts: ReturnType<typeof downParts>): string {
  return parts
    .map(({ step, sign }, index) => (index === 0 ? step.symbol : `${sign < 0 ? "-" : "+"} ${step.symbol}`))
    .join(" ");
}

/** Whether the wedge counts depends on the rest, so a sheet adds the rest up first. */
const hasSubtotal = (s: Structure, form: StructureForm): boolean => form.isPage && hasWedge(s, form);

export const DOWN_WITHOUT_WEDGE: Step<Structure> = {
  name: "down without wedge",
  symbol: "W0",
  kind: "force",
  source: "NPCA Solution 3",
  formula: (s, form) => sumOf(downParts(s, form).filter(({ step }) => step.name !== "wedge")),
  value: forces.downWithoutWedge,
  applies: hasSubtotal,
};

function submergedFormula(s: Structure, form: StructureForm): string {
  return sum(
    hasCone(s) ? less("A*hw", "Vd", hasFill(s, form) && "Ar*wr") : "A*MIN(hw, OH)",
    hasLedge(s, form) && `Al*${wetLedgeThickness(s)}`,
    hasSlab(s, form) && "As*ws",
    hasFill(s, form) && hasTopOpenings(s, form) && "At*wr"
  );
}

/** Method total's uplift on the base alone. */
export function baseUpliftFormula(s: Structure, form: StructureForm): string {
  return hasLedge(s, form) ? "(A + Al)*hw*γw" : "A*hw*γw";
}

function upliftFormula(s: Structure, form: StructureForm): string {
  if (isTotal(s)) return hasSlab(s, form) ? "As*(hw + ws)*γw" : baseUpliftFormula(s, form);
  return form.pick(USACE, `(${submergedFormula(s, form)})*γw`, "A*hw*γw");
}

export const isLifted = (s: Structure): boolean => forces.uplift(s) > 0;
const bySource =
  (npca: string, usace: string) =>
  (s: Structure, form: StructureForm): string =>
    isTotal(s) ? OWN_RULE : withUsace(npca, usace)(s, form);

const UPLIFT_NOTES = {
  NPCA: undefined,
  USACE: "U − Wg: the weight of the water displaced.",
  total: "The whole footprint, at the head of its lowest underside.",
};

export const TOTAL_STEPS = [
  {
    name: "down",
    label: "Total down",
    symbol: "Wt",
    kind: "force",
    source: bySource("NPCA §3", "USACE ¶5"),
    formula: (s, form) => (hasSubtotal(s, form) ? "W0 + Wwedge" : sumOf(downParts(s, form))),
    value: forces.down,
    onPage: "result",
  },
  {
    name: "uplift",
    symbol: "Fb",
    kind: "force",
    source: bySource("NPCA §4.1", "USACE ¶5"),
    formula: upliftFormula,
    value: forces.uplift,
    note: (s) => UPLIFT_NOTES[methodOf(s)],
    onPage: "result",
  },
  {
    name: "net",
    label: "Down less up",
    symbol: "N",
    kind: "force",
    source: "NPCA §8, step 3",
    formula: "Wt - Fb",
    value: (s) => forces.down(s) - forces.uplift(s),
    note: NEGATIVE_IS_UP,
    onPage: "aside",
  },
  {
    name: "FS without wedge",
    symbol: "FS0",
    kind: "ratio",
    source: "NPCA Solution 3",
    formula: (s, form) => factorFormula(form, "(Wt - Wwedge)", "Fb", isLifted(s)),
    value: (s) => factorOfSafety(forces.downWithoutWedge(s), forces.uplift(s)),
    applies: isWedged,
    onPage: "aside",
  },
  {
    name: "FS without friction",
    symbol: "FS1",
    kind: "ratio",
    source: ours("NPCA §5.1"),
    formula: (s, form) =>
      factorFormula(form, `(${less("Wt", hasFriction(s) && "Wfr", hasAdhesion(s) && "Wad")})`, "Fb", isLifted(s)),
    value: (s) => factorOfSafety(forces.deadWeight(s) + forces.countedWedge(s), forces.uplift(s)),
    applies: hasSideResistance,
    onPage: "aside",
  },
  {
    name: "FS",
    label: "Factor of safety",
    symbol: "FS",
    kind: "ratio",
    source: bySource("NPCA §5.2", "USACE ¶5, eq. 1"),
    formula: (s, form) => factorFormula(form, "Wt", "Fb", isLifted(s)),
    value: forces.structureFS,
    onPage: "result",
    note: (s) =>
      notes(
        isTotal(s) ? "Method total." : `${methodOf(s)} method.`,
        USACE.holds(s) && "Check whether EM 1110-2-2100 sets the required FS."
      ),
  },
] as const satisfies readonly Step<Structure>[];
