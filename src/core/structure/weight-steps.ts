/** What holds a structure down, one step a force. */
import { notes, ours, type Step } from "../check";
import { wetHeight } from "../soil";
import * as forces from "./forces";
import { designWaterDepth } from "./geometry";
import { hasFill, hasLedge, hasOverhang, hasSlab, isRound } from "./geometry-steps";
import type { Structure } from "./inputs";
import * as wedge from "./wedge";

export const isUsace = (s: Structure): boolean => s.method === "USACE";
const hasWedge = (s: Structure): boolean => wedge.wedgeLedge(s) !== undefined;

function shelfFormula(s: Structure): string {
  const ledge = hasLedge(s) && "Al*(γm*(zl - wl) + (γs - γw)*wl)";
  const overhang = hasOverhang(s) && "Ao*(γm*(zb - wo) + (γs - γw)*wo)";
  return [ledge, overhang].filter(Boolean).join(" + ");
}

function perimeterFormula(s: Structure): string {
  const reach = wedge.wedgeLedge(s) === "overhang" ? "(e + o)" : "e";
  return isRound(s) ? `PI()*(OD + 2*${reach})/12` : `2*(OL + OW) + 8*${reach}/12`;
}

// prettier-ignore
export const WEIGHT_STEPS = [
  { name: "concrete", symbol: "Wcon", kind: "force", source: "NPCA §3.1",
    formula: "(A*OH - Ai*H)*γc", value: forces.concreteWeight,
    note: (s) => notes(
      isRound(s) && "The paper's formula for a round barrel lacks the ÷ 4.",
      s.top === 0 && s.waterDepth < s.fill && "The flood is above the open top, yet the structure is taken as not flooded.") },
  { name: "roof pressure", symbol: "qr", kind: "pressure", source: (s) => (isUsace(s) ? "USACE ¶5" : "NPCA §3.3"),
    formula: (s) => `γm*(F - wr) + ${isUsace(s) ? "(γs - γw)" : "γs"}*wr`, value: forces.roofPressure, applies: hasFill,
    note: (s) => isUsace(s) ? "Effective soil." : "Total soil, because the uplift is taken over the whole depth from the water table." },
  { name: "fill", symbol: "Wfill", kind: "force", source: (s) => (isUsace(s) ? "NPCA §3.3; USACE ¶5" : "NPCA §3.3"),
    formula: "A*qr", value: forces.fillWeight, applies: hasFill },
  { name: "top openings", symbol: "Wtop", kind: "force", source: (s) => (isUsace(s) ? "NPCA §3.2, §8; USACE ¶5" : "NPCA §3.2, §8"),
    formula: (s) => (hasFill(s) ? "At*(tt/12*γc + qr)" : "At*tt/12*γc"), value: forces.topOpeningsWeight,
    applies: (s) => s.topOpenings.length > 0, note: () => "Subtracted." },
  { name: "wall openings", symbol: "Wwall", kind: "force", source: "NPCA §3.2",
    formula: "Aw*tw/12*γc", value: forces.wallOpeningsWeight,
    applies: (s) => s.wallOpenings.length > 0, note: () => "Subtracted. The uplift is not reduced." },
  { name: "infill", symbol: "Winfill", kind: "force", source: "NPCA §6.4",
    formula: "Ai*hi*γc", value: forces.infillWeight, applies: (s) => s.infill > 0 },
  { name: "shelf soil", symbol: "Wshelf", kind: "force", source: (s) => (hasOverhang(s) ? ours("NPCA Solution 3") : "NPCA §3.4, Solution 3"),
    formula: shelfFormula, value: forces.shelfSoilWeight, applies: (s) => hasLedge(s) || hasOverhang(s),
    note: (s) => notes("Effective soil.", hasLedge(s) && !forces.lipCounts(s) && "The ledge's own concrete is not counted.") },
  { name: "lip", symbol: "Wlip", kind: "force", source: (s) => (isUsace(s) ? "USACE ¶5" : ours("NPCA §6.1")),
    formula: (s) => (isUsace(s) ? "Al*tb/12*γc" : "Al*(tb/12*γc - MIN(hw, tb/12)*γw)"),
    value: forces.lipWeight, applies: forces.lipCounts },
  { name: "slab", symbol: "Wslab", kind: "force", source: (s) => (isUsace(s) ? "USACE ¶5" : "NPCA Solution 4"),
    formula: (s) => (isUsace(s) ? "Vs*γc" : "Vs*γc - As*ws*γw"), value: forces.slabWeight, applies: hasSlab },
  { name: "contents", symbol: "Wwater", kind: "force", source: "USACE ¶5",
    formula: "Ai*hc*γw", value: forces.contentsWeight, applies: (s) => s.contents > 0,
    note: () => "Count only water that cannot be pumped or drained out." },
  { name: "extra weight", symbol: "Wextra", kind: "force", source: "NPCA §3.6, §3.7",
    formula: "E", value: (s) => s.extraWeight, applies: (s) => s.extraWeight > 0 },
  { name: "anchors", symbol: "Wanchor", kind: "force", source: "NPCA §6.5",
    formula: "T", value: (s) => s.anchors, applies: (s) => s.anchors > 0 },
  { name: "wedge depth", symbol: "h", kind: "length", source: "NPCA Solution 3",
    formula: (s) => (wedge.wedgeLedge(s) === "overhang" ? "zb" : "zl"), value: wedge.wedgeDepth, applies: hasWedge },
  { name: "wedge wet height", symbol: "w", kind: "length", source: ours("NPCA §3.5"),
    formula: "MIN(MAX(h - d, 0), h)", value: (s) => wetHeight(wedge.wedgeDepth(s), designWaterDepth(s)), applies: hasWedge },
  { name: "wedge width", symbol: "b", kind: "length", source: "NPCA Solution 3",
    formula: "h*TAN(RADIANS(α))", value: wedge.wedgeWidth, applies: hasWedge },
  { name: "wedge perimeter", symbol: "P", kind: "length", source: "NPCA Solution 3",
    formula: perimeterFormula, value: wedge.wedgePerimeter, applies: hasWedge },
  { name: "wedge volume", symbol: "Vw", kind: "volume", source: "NPCA Solution 3",
    formula: "P*b*h/2", value: wedge.wedgeVolume, applies: hasWedge, note: () => "No corner cones, as in the paper." },
  { name: "wedge", symbol: "Wwedge", kind: "force", source: "NPCA §3.5",
    formula: (s) => (forces.countedWedge(s) > 0 ? "P*TAN(RADIANS(α))/2*(γm*(h^2 - w^2) + (γs - γw)*w^2)" : "0"),
    value: forces.countedWedge, applies: (s) => s.wedgeAngle > 0,
    note: (s, show) => {
      if (!hasWedge(s) || wedge.wedgeDepth(s) === 0) return `Not counted: a wedge needs a buried ledge of at least ${show(wedge.LEAST_LEDGE, "size")}.`;
      return forces.countedWedge(s) > 0
        ? "NPCA §5.1 advises a higher FS where soil friction is counted."
        : "Not counted: FS without the wedge is under 1.0 (NPCA Solution 3).";
    } },
] as const satisfies readonly Step<Structure>[];

const SIGNS: Readonly<Record<string, 1 | -1>> = { "top openings": -1, "wall openings": -1 };

/** The forces that add up to `down`, each with its sign. */
export function downParts(s: Structure): { step: Step<Structure>; sign: 1 | -1 }[] {
  const steps: readonly Step<Structure>[] = WEIGHT_STEPS;
  return steps
    .filter((step) => step.kind === "force" && (step.applies?.(s) ?? true))
    .map((step) => ({ step, sign: SIGNS[step.name] ?? 1 }));
}
