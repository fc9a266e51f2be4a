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
  shellTerm,
  USACE,
  type StructureForm,
} from "../conditions";
import { methodOf } from "../method";
import type { Structure } from "../inputs";
import { ledgeThickness, wetLedgeThickness } from "../plan-terms";
import { hasCollar, hasLip } from "../shelves";
import * as weights from "../weights";
import { withUsace } from "./weights";

const LIP: Condition<Structure> = {
  meaning: "the ledge's concrete counted",
  holds: weights.lipCounts,
  formula: (s) => `OR(countLip = "yes", method = "USACE"${s.shellDensity ? ", γsh < γw" : ""})`,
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

export function shelfFormula(s: Structure, form: StructureForm): string {
  return sum(
    hasLedge(s, form) && onShelf(s, form, ["Al", "zl", "wl", `MAX(hw - ${ledgeThickness(s)}/12, 0)`]),
    overhangWeight(s, form)
  );
}

/** The ledge's own weight, buoyant by method NPCA. */
function ledgeFormula(s: Structure, form: StructureForm, unitWeight: string): string {
  const pressure = `${ledgeThickness(s)}/12*${unitWeight}`;
  const inAir = `Al*${pressure}`;
  return isTotal(s) ? inAir : form.pick(USACE, inAir, `Al*(${pressure} - ${wetLedgeThickness(s)}*γw)`);
}

function lipFormula(s: Structure, form: StructureForm): string {
  if (!weights.isWeighed(s)) return "-Al*MIN(hw, tb/12)*γw";
  const own = ledgeFormula(s, form, shellTerm(s));
  return isTotal(s) ? own : form.pick(LIP, own, "0");
}

function lipLabel(s: Structure): string {
  if (!weights.isWeighed(s)) return "Ledge's buoyancy";
  return s.shellDensity ? "Ledge's own weight" : "Ledge's concrete";
}

export const COUNTERMEASURE_STEPS = [
  {
    name: "shelf soil",
    label: (s) => `${weights.hasShelfSoil(s) ? "Soil" : "Water"} on the ${hasCollar(s) ? "collar" : "ledge"}`,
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
    label: lipLabel,
    symbol: "Wlip",
    kind: "force",
    source: withUsace(ours("NPCA §6.1"), "USACE ¶5"),
    formula: lipFormula,
    value: weights.lipWeight,
    applies: (s, form) =>
      !hasCollar(s) && hasLedge(s, form) && form.has(LIP) && (weights.isWeighed(s) || methodOf(s) === "NPCA"),
    omitted: (s) =>
      hasLip(s) && !weights.lipCounts(s) ? `the ledge's own ${s.shellDensity ? "weight" : "concrete"}` : "",
  },
  {
    name: "collar",
    label: "Collar's concrete",
    symbol: "Wcollar",
    kind: "force",
    source: ours("NPCA §6.1"),
    formula: (s, form) => ledgeFormula(s, form, "γc"),
    value: weights.collarWeight,
    applies: hasCollar,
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
