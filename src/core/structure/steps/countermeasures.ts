/** The forces on a ledge and a slab, and the weights added to a structure. */
import { ours, type Step } from "../../check";
import { sum, type Condition } from "../../form";
import { counts } from "../../leave-out";
import {
  CONTENTS,
  EXTRA_WEIGHT,
  FLOOD,
  hasAnchors,
  hasLedge,
  hasOverhang,
  hasSlab,
  isTotal,
  USACE,
  type StructureForm,
} from "../conditions";
import { methodOf } from "../method";
import type { Structure } from "../inputs";
import * as weights from "../weights";
import { withUsace } from "./weights";

const LIP: Condition<Structure> = {
  meaning: "the ledge's concrete counted",
  holds: weights.lipCounts,
  formula: 'OR(countLip = "yes", method = "USACE")',
};

/** What stands on a shelf of `area`: its soil, and for method total its water. */
function onShelf(s: Structure, form: StructureForm, [area, depth, wet, waterAbove]: readonly string[]): string {
  if (!weights.hasShelfSoil(s)) return isTotal(s) ? `${area}*γw*${waterAbove}` : "";
  const dry = `γm*(${depth} - ${wet})`;
  if (isTotal(s) && !form.is(FLOOD)) return `${area}*(${dry} + γs*${wet})`;
  return `${area}*(${sum(`${dry} + (γs - γw)*${wet}`, isTotal(s) && `γw*${waterAbove}`)})`;
}

export function onOverhang(s: Structure, form: StructureForm): string {
  return hasOverhang(s, form) ? onShelf(s, form, ["Ao", "zb", "wo", "hw"]) : "";
}

/** A sheet gives it a row of its own, as the tie to the slab reads it too. */
export function overhangWeight(s: Structure, form: StructureForm): string {
  const formula = onOverhang(s, form);
  return formula && form.isPage ? "Wover" : formula;
}

function shelfFormula(s: Structure, form: StructureForm): string {
  return sum(hasLedge(s, form) && onShelf(s, form, ["Al", "zl", "wl", "MAX(hw - tb/12, 0)"]), overhangWeight(s, form));
}

function lipFormula(s: Structure, form: StructureForm): string {
  if (!weights.isWeighed(s)) return "-Al*MIN(hw, tb/12)*γw";
  if (isTotal(s)) return "Al*tb/12*γc";
  return form.pick(LIP, form.pick(USACE, "Al*tb/12*γc", "Al*(tb/12*γc - MIN(hw, tb/12)*γw)"), "0");
}

export const COUNTERMEASURE_STEPS = [
  {
    name: "shelf soil",
    label: (s) => (weights.hasShelfSoil(s) ? "Soil on the ledge" : "Water on the ledge"),
    symbol: "Wshelf",
    kind: "force",
    source: (s, form) => (isTotal(s) || hasOverhang(s, form) ? ours("NPCA Solution 3") : "NPCA §3.4, Solution 3"),
    formula: shelfFormula,
    value: weights.shelfSoilWeight,
    applies: (s, form) => shelfFormula(s, form) !== "",
    note: (s) => (isTotal(s) ? "With the water that stands on it." : "Effective soil."),
    omitted: (s) => (s.backfilled ? (counts(s, "shelf soil") ? "base extension" : "soil on a ledge") : ""),
  },
  {
    name: "lip",
    label: (s) => (weights.isWeighed(s) ? "Ledge's concrete" : "Ledge's buoyancy"),
    symbol: "Wlip",
    kind: "force",
    source: withUsace(ours("NPCA §6.1"), "USACE ¶5"),
    formula: lipFormula,
    value: weights.lipWeight,
    applies: (s, form) => hasLedge(s, form) && form.has(LIP) && (weights.isWeighed(s) || methodOf(s) === "NPCA"),
    omitted: (s) => (weights.standsOnLedge(s) && !weights.lipCounts(s) ? "the ledge's own concrete" : ""),
  },
  {
    name: "slab",
    label: "Separate slab",
    symbol: "Wslab",
    kind: "force",
    source: withUsace("NPCA Solution 4", "USACE ¶5"),
    formula: (s, form) => (isTotal(s) ? "Vs*γc" : form.pick(USACE, "Vs*γc", "Vs*γc - As*ws*γw")),
    value: weights.slabWeight,
    applies: hasSlab,
    omitted: "separate slab",
  },
  {
    name: "contents",
    label: "Water inside",
    symbol: "Wwater",
    kind: "force",
    source: "USACE ¶5",
    formula: "Ai*hc*γw",
    value: weights.contentsWeight,
    applies: (s, form) => counts(s, "contents") && form.has(CONTENTS),
    omitted: "water inside",
    note: () => "Count only water that cannot be pumped or drained out.",
  },
  {
    name: "extra weight",
    symbol: "Wextra",
    kind: "force",
    source: "NPCA §3.6, §3.7",
    formula: "E",
    value: weights.extraWeight,
    applies: (s, form) => counts(s, "extra weight") && form.has(EXTRA_WEIGHT),
    omitted: "equipment",
  },
  {
    name: "anchors",
    symbol: "Wanchor",
    kind: "force",
    source: "NPCA §6.5",
    formula: "T",
    value: weights.anchorForce,
    applies: hasAnchors,
    omitted: "anchors",
  },
] as const satisfies readonly Step<Structure>[];
