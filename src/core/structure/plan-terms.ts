/** A structure's plan and its shelves, in symbols. The shapes differ only in what is here. */
import { grouped, sum, type Condition } from "../form";
import { hasLedge, hasOverhang, type StructureForm } from "./conditions";
import type { Structure } from "./inputs";
import { hasCollar, hasRectangularBase, hasRectangularSlab } from "./shelves";

export const CELLS: Condition<Structure> = { meaning: "several cells", holds: (s) => s.cells > 1, formula: "n > 1" };

interface PlanTerms {
  /** Outside, ft: the sides, or the diameter twice. */
  readonly sides: readonly [string, string];
  readonly longestSide: string;
  /** The narrower inside span, in. */
  readonly span: string;
  readonly area: string;
  readonly perimeter: string;
  insideArea(form: StructureForm): string;
  /** Each at `reach` inches beyond the outside of the walls. */
  areaOutTo(reach: string): string;
  perimeterAt(reach: string): string;
}

const PLANS: Readonly<Record<Structure["shape"], PlanTerms>> = {
  box: {
    sides: ["OL", "OW"],
    longestSide: "MAX(OL, OW)",
    span: "MIN(L, W)*12",
    area: "OL*OW",
    perimeter: "2*(OL + OW)",
    insideArea: () => "L*W",
    areaOutTo: (reach) => `(OL + 2*${reach}/12)*(OW + 2*${reach}/12)`,
    perimeterAt: (reach) => `2*(OL + OW) + 8*${reach}/12`,
  },
  round: {
    sides: ["OD/12", "OD/12"],
    longestSide: "OD/12",
    span: "D",
    area: "PI()/4*(OD/12)^2",
    perimeter: "PI()*OD/12",
    insideArea: () => "PI()/4*(D/12)^2",
    areaOutTo: (reach) => `PI()/4*((OD + 2*${reach})/12)^2`,
    perimeterAt: (reach) => `PI()*(OD + 2*${reach})/12`,
  },
  // Per unit length an area is a width, and the perimeter is two sides.
  strip: {
    sides: ["OW", "OW"],
    longestSide: "OW",
    span: "W*12",
    area: "OW",
    perimeter: "2",
    insideArea: (form) => (form.has(CELLS) ? "n*W" : "W"),
    areaOutTo: (reach) => `OW + 2*${reach}/12`,
    perimeterAt: () => "2",
  },
};

export const planTerms = (s: Structure): PlanTerms => PLANS[s.shape];

/** Both in inches. */
export const ledgeReach = (s: Structure): string => (hasCollar(s) ? "bc" : "e");
export const ledgeThickness = (s: Structure): string => (hasCollar(s) ? "tc" : "tb");
export const wetLedgeThickness = (s: Structure): string => `MIN(hw, ${ledgeThickness(s)}/12)`;

/** How far the slab reaches beyond the walls. A sheet has no row for a reach of 0. */
function slabReach(s: Structure, form: StructureForm): string {
  if (!form.isPage) return `(${ledgeReach(s)} + o)`;
  return grouped(sum(hasLedge(s, form) && ledgeReach(s), hasOverhang(s, form) && "o"));
}

/** The sides of the base, or its diameter twice. */
export function baseSides(s: Structure, form: StructureForm): string[] {
  if (hasRectangularBase(s)) return ["Lb", "Wb"];
  return planTerms(s).sides.map((side) => sum(side, hasLedge(s, form) && `2*${ledgeReach(s)}/12`));
}

export function baseArea(s: Structure): string {
  return hasRectangularBase(s) ? "Lb*Wb" : planTerms(s).areaOutTo(ledgeReach(s));
}

export function basePerimeter(s: Structure): string {
  return hasRectangularBase(s) ? "2*(Lb + Wb)" : planTerms(s).perimeterAt(ledgeReach(s));
}

export function slabArea(s: Structure, form: StructureForm): string {
  if (hasRectangularSlab(s)) return "Ls*Bs";
  if (hasRectangularBase(s)) return hasOverhang(s, form) ? "(Lb + 2*o/12)*(Wb + 2*o/12)" : "Lb*Wb";
  const reach = slabReach(s, form);
  return reach ? planTerms(s).areaOutTo(reach) : "A";
}

export function slabPerimeter(s: Structure, form: StructureForm): string {
  if (hasRectangularSlab(s)) return "2*(Ls + Bs)";
  if (hasRectangularBase(s)) return "2*(Lb + Wb) + 8*o/12";
  const reach = slabReach(s, form);
  return reach ? planTerms(s).perimeterAt(reach) : planTerms(s).perimeter;
}
