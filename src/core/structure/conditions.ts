/** The forks in a structure's calculation that a number on its sheet can move. */
import { grouped, sum, type Condition, type Form } from "../form";
import { counts } from "../leave-out";
import { hasOpenings } from "../opening-steps";
import { methodOf } from "./method";
import { designWaterDepth, hasRectangularBase, hasRectangularSlab } from "./geometry";
import type { Structure } from "./inputs";
import { standsOnLedge } from "./weights";

export type StructureForm = Form<Structure>;
type Fork = Condition<Structure>;

export const isRound = (s: Structure): boolean => s.shape === "round";

function positive(
  key: "fill" | "slab" | "infill" | "contents" | "extraWeight" | "anchors" | "wedgeAngle" | "coneHeight",
  symbol: string,
  meaning: string
): Fork {
  return { meaning, holds: (s) => s[key] > 0, formula: `${symbol} > 0` };
}

export const FILL = positive("fill", "F", "fill over the roof");
export const SLAB = positive("slab", "ts", "a separate slab");
export const INFILL = positive("infill", "hi", "infill");
export const CONTENTS = positive("contents", "hc", "water inside");
export const EXTRA_WEIGHT = positive("extraWeight", "E", "extra weight");
export const ANCHORS = positive("anchors", "T", "anchors");
export const WEDGE_ANGLE = positive("wedgeAngle", "α", "a wedge");
export const TAPER = positive("coneHeight", "hk", "a cone");
export const TOP_OPENINGS: Fork = hasOpenings("topOpenings");
export const WALL_OPENINGS: Fork = hasOpenings("wallOpenings");

export const LEDGE: Fork = { meaning: "a base extension", holds: standsOnLedge, formula: "e > 0" };
export const USACE: Fork = { meaning: "method USACE", holds: (s) => s.method === "USACE", formula: 'method = "USACE"' };

export const FLOOD: Fork = {
  meaning: "water above grade",
  holds: (s) => designWaterDepth(s) < 0,
  formula: "d < 0",
  otherwise: "d > -1E-9",
};

const OVERHANG: Fork = {
  meaning: "a slab overhang",
  holds: (s) => s.slabOverhang > 0 || hasRectangularSlab(s),
  formula: "o > 0",
};

export const isTotal = (s: Structure): boolean => methodOf(s) === "total";
export const hasFill = (s: Structure, form: StructureForm): boolean => s.backfilled && form.has(FILL);
export const hasAnchors = (s: Structure, form: StructureForm): boolean => counts(s, "anchors") && form.has(ANCHORS);
export const hasLedge = (_: Structure, form: StructureForm): boolean => form.has(LEDGE);
export const hasSlab = (_: Structure, form: StructureForm): boolean => form.has(SLAB);
export const hasOverhang = (_: Structure, form: StructureForm): boolean => form.has(SLAB) && form.has(OVERHANG);

/** How far the slab reaches beyond the walls. A sheet has no row for a reach of 0. */
export function slabReach(s: Structure, form: StructureForm): string {
  if (!form.isPage) return "(e + o)";
  return grouped(sum(hasLedge(s, form) && "e", hasOverhang(s, form) && "o"));
}

/** The sides of the base, or its diameter twice, in symbols. */
export function baseSides(s: Structure, form: StructureForm): string[] {
  if (hasRectangularBase(s)) return ["Lb", "Wb"];
  return outsideSides(s).map((side) => sum(side, hasLedge(s, form) && "2*e/12"));
}

export function outsideSides(s: Structure): string[] {
  return isRound(s) ? ["OD/12", "OD/12"] : ["OL", "OW"];
}

function perimeterOutTo(s: Structure, reach: string): string {
  if (!reach) return isRound(s) ? "PI()*OD/12" : "2*(OL + OW)";
  return isRound(s) ? `PI()*(OD + 2*${reach})/12` : `2*(OL + OW) + 8*${reach}/12`;
}

export const wallPerimeter = (s: Structure): string => perimeterOutTo(s, "");

export function basePerimeter(s: Structure): string {
  return hasRectangularBase(s) ? "2*(Lb + Wb)" : perimeterOutTo(s, "e");
}

export function slabPerimeter(s: Structure, form: StructureForm): string {
  if (hasRectangularSlab(s)) return "2*(Ls + Bs)";
  return hasRectangularBase(s) ? "2*(Lb + Wb) + 8*o/12" : perimeterOutTo(s, slabReach(s, form));
}
