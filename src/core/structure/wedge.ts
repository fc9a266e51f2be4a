/** The soil wedge that rises from the outermost ledge. NPCA §3.5 and Solution 3. */
import { tanDegrees } from "../geometry";
import { exceeds } from "../input";
import { countsWedge } from "../leave-out";
import { effectiveWedge } from "../soil";
import {
  baseDepth,
  basePerimeter,
  designWaterDepth,
  ledgeDepth,
  narrowestLedge,
  narrowestOverhang,
  slabPerimeter,
} from "./geometry";
import type { Structure } from "./inputs";

/** in. Without a least width, a hairline ledge would lift a whole wedge. */
export const LEAST_LEDGE = 1;

export function wedgeLedge(s: Structure): "overhang" | "extension" | undefined {
  if (s.wedgeAngle === 0 || !s.backfilled || !countsWedge(s)) return undefined;
  if (s.slab > 0 && !exceeds(LEAST_LEDGE, narrowestOverhang(s))) return "overhang";
  return exceeds(LEAST_LEDGE, narrowestLedge(s)) ? undefined : "extension";
}

/** ft from grade to that ledge. */
export function wedgeDepth(s: Structure): number {
  const ledge = wedgeLedge(s);
  if (!ledge) return 0;
  return ledge === "overhang" ? baseDepth(s) : ledgeDepth(s);
}

/** ft, round that ledge. */
export function wedgePerimeter(s: Structure): number {
  const ledge = wedgeLedge(s);
  if (!ledge) return 0;
  return ledge === "overhang" ? slabPerimeter(s) : basePerimeter(s);
}

/** ft, at grade. */
export function wedgeWidth(s: Structure): number {
  return wedgeDepth(s) * tanDegrees(s.wedgeAngle);
}

/** ft³, without corner cones, as in the paper. */
export function wedgeVolume(s: Structure): number {
  return (wedgePerimeter(s) * wedgeWidth(s) * wedgeDepth(s)) / 2;
}

/** Effective weight of the wedge, whether or not it may be counted, lb. */
export function wedgeWeight(s: Structure): number {
  return wedgePerimeter(s) * effectiveWedge(s, wedgeDepth(s), designWaterDepth(s), tanDegrees(s.wedgeAngle));
}
