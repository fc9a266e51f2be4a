/** The steps of wall friction and adhesion. */
import { OWN_RULE, type Step } from "../../check";
import type { Condition } from "../../form";
import { hasLedge, hasOverhang, type StructureForm } from "../conditions";
import { hasCone } from "../cone";
import * as friction from "../friction";
import type { Structure } from "../inputs";
import { basePerimeter, planTerms, slabPerimeter } from "../plan-terms";
import { ledgeOf, overhangOf, type Shelf } from "../shelves";
import { wetDownTo } from "./depths";

const { hasFriction, hasSideResistance, reachesOut } = friction;

const FROM_OVERHANG: Condition<Structure> = {
  meaning: "a slab wider than the base",
  holds: (s) => reachesOut(overhangOf(s)),
  formula: "Ao > 1E-9",
};
const FROM_LEDGE: Condition<Structure> = {
  meaning: "a base wider than the walls",
  holds: (s) => reachesOut(ledgeOf(s)),
  formula: "Al > 1E-9",
};

export function surfaceOf(s: Structure, form: StructureForm): Shelf["name"] | "wall" {
  if (hasOverhang(s, form) && form.is(FROM_OVERHANG)) return "overhang";
  return hasLedge(s, form) && form.is(FROM_LEDGE) ? "ledge" : "wall";
}

const slidesOnWall = (s: Structure, form: StructureForm): boolean =>
  hasSideResistance(s) && surfaceOf(s, form) === "wall";

function bySurface(overhang: string, ledge: string, wall: string): (s: Structure, form: StructureForm) => string {
  return (s, form) => ({ overhang, ledge, wall })[surfaceOf(s, form)];
}

const fromGrade = (depth: string, wet: string): string => `(γm*(${depth}^2 - ${wet}^2) + (γs - γw)*${wet}^2)/2`;

export const FRICTION_STEPS = [
  {
    name: "sliding perimeter",
    symbol: "Pf",
    kind: "length",
    source: OWN_RULE,
    formula: (s, form) => bySurface(slabPerimeter(s, form), basePerimeter(s), planTerms(s).perimeter)(s, form),
    value: friction.slidingPerimeter,
    applies: hasSideResistance,
    note: (s) =>
      friction.slidingShelf(s) ? "The surface rises to grade from the outermost ledge." : "The buried vertical wall.",
  },
  {
    name: "sliding top",
    label: "Depth to the wall's top",
    symbol: "z1",
    kind: "length",
    source: OWN_RULE,
    formula: (s) => `MAX(${hasCone(s) ? "zk" : "F"}, 0)`,
    value: friction.slidingTop,
    applies: slidesOnWall,
  },
  {
    name: "sliding top wet height",
    label: "Wet soil above it",
    symbol: "w1",
    kind: "length",
    source: OWN_RULE,
    formula: "MIN(MAX(z1 - d, 0), z1)",
    value: (s) => wetDownTo(s, friction.slidingTop(s)),
    applies: (s, form) => hasFriction(s) && slidesOnWall(s, form),
  },
  {
    name: "sliding wet height",
    label: "Wet soil above the underside",
    symbol: "w2",
    kind: "length",
    source: OWN_RULE,
    formula: "MIN(hw, zb)",
    value: (s) => wetDownTo(s, friction.slidingBottom(s)),
    applies: (s, form) => hasFriction(s) && slidesOnWall(s, form),
  },
  {
    name: "stress integral",
    label: "Effective stress × depth",
    symbol: "Iσ",
    kind: "lineLoad",
    source: OWN_RULE,
    formula: bySurface(
      fromGrade("zb", "wo"),
      fromGrade("zl", "wl"),
      "(γm*(zb^2 - w2^2 - z1^2 + w1^2) + (γs - γw)*(w2^2 - w1^2))/2"
    ),
    value: friction.stressIntegral,
    applies: hasFriction,
    note: () => "The effective vertical stress, summed down the sliding surface.",
  },
  {
    name: "friction",
    symbol: "Wfr",
    kind: "force",
    source: OWN_RULE,
    formula: "Pf*K*tanδ*Iσ",
    value: friction.frictionForce,
    applies: hasFriction,
    omitted: (s) => (s.backfilled ? "wall friction" : ""),
  },
  {
    name: "adhesion",
    symbol: "Wad",
    kind: "force",
    source: OWN_RULE,
    formula: bySurface("Pf*ca*zb", "Pf*ca*zl", "Pf*ca*(zb - z1)"),
    value: friction.adhesionForce,
    applies: friction.hasAdhesion,
  },
] as const satisfies readonly Step<Structure>[];
