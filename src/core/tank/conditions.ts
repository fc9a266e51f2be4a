/** The forks in a tank's calculation that a number on its sheet can move. */
import type { Condition, FormulaForm } from "../form";
import { hasOpenings } from "../opening-steps";
import { designWaterDepth } from "./forces";
import type { Tank } from "./inputs";

export type TankForm = FormulaForm<Tank>;

function positive(
  key: "gradeSlab" | "deadmanWidth" | "extraWeight" | "anchors",
  symbol: string,
  meaning: string
): Condition<Tank> {
  return { meaning, holds: (t) => t[key] > 0, formula: `${symbol} > 0` };
}

export const GRADE_SLAB = positive("gradeSlab", "tg", "a grade slab");
export const DEADMEN = positive("deadmanWidth", "bd", "deadmen");
export const EXTRA_WEIGHT = positive("extraWeight", "E", "extra weight");
export const ANCHORS = positive("anchors", "T", "anchors");
export const RISERS: Condition<Tank> = hasOpenings("topOpenings");
export const CUT: Condition<Tank> = {
  meaning: "the water below the top",
  holds: (t) => designWaterDepth(t) > t.fill,
  formula: "d > F",
  otherwise: "d - F < 1E-9",
};
export const CURVED_HEADS: Condition<Tank> = {
  meaning: "curved heads",
  holds: (t) => t.heads !== "flat",
  formula: 'heads <> "flat"',
};
export const DISHED: Condition<Tank> = {
  meaning: "dished heads",
  holds: (t) => t.heads === "dished",
  formula: 'heads = "dished"',
};

/** The symbol of the shell's length. */
export const shell = (form: TankForm): string => (form.has(CURVED_HEADS) ? "Ls" : "OL");
export const loadedArea = (form: TankForm): string => (form.has(RISERS) ? "(Ap - At)" : "Ap");
