/** The forks in a structure's calculation that a number on its sheet can move. */
import { sum, type Condition, type FormulaForm } from "../form";
import { counts } from "../leave-out";
import { hasOpenings } from "../opening-steps";
import { designWaterDepth } from "./geometry";
import type { Structure } from "./inputs";
import { methodOf } from "./method";
import { hasRectangularSlab, standsOnLedge } from "./shelves";

export type StructureForm = FormulaForm<Structure>;
type Fork = Condition<Structure>;

export const isRound = (s: Structure): boolean => s.shape === "round";

function positive(
  key: "fill" | "slab" | "infill" | "contents" | "extraWeight" | "anchors" | "wedgeAngle" | "coneHeight",
  symbol: string,
  meaning: string
): Fork {
  return { meaning, holds: (s) => s[key] > 0, formula: `${symbol} > 0` };
}

export const FILL: Fork = { ...positive("fill", "F", "fill over the roof"), otherwise: "F < 1E-9" };
export const SLAB = positive("slab", "ts", "a separate slab");
export const INFILL = positive("infill", "hi", "infill");
export const CONTENTS = positive("contents", "hc", "water inside");
export const EXTRA_WEIGHT = positive("extraWeight", "E", "extra weight");
export const ANCHORS = positive("anchors", "T", "anchors");
export const WEDGE_ANGLE = positive("wedgeAngle", "α", "a wedge");
export const TAPER = positive("coneHeight", "hk", "a cone");
const TOP_OPENINGS: Fork = hasOpenings("topOpenings");
const WALL_OPENINGS: Fork = hasOpenings("wallOpenings");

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
export const hasTopOpenings = (s: Structure, form: StructureForm): boolean =>
  s.shape !== "strip" && form.has(TOP_OPENINGS);
export const hasWallOpenings = (s: Structure, form: StructureForm): boolean =>
  s.shape !== "strip" && form.has(WALL_OPENINGS);

/** The symbol of the shell's unit weight. */
export const shellTerm = (s: Structure): string => (s.shellDensity === undefined ? "γc" : "γsh");

/** What a design code factors as anchors. */
export const anchorTerms = (s: Structure, form: StructureForm, adheres: boolean): string =>
  sum(adheres && "Wad", hasAnchors(s, form) && "Wanchor");
