/** The forces on a buried pipe, lb/ft. ACPA Design Data 22 and Watkins/Moser, as the ACPA webinar gives them. */
import { circleArea, clamp, depthBelowWater, feet, segmentArea, tanDegrees } from "../geometry";
import { factorOfSafety, type Factor } from "../safety";
import { effectiveColumn, effectiveWedge, moistWeight } from "../soil";
import type { Pipe } from "./inputs";

export function isRound(p: Pipe): boolean {
  return p.area === undefined;
}

export function isInFlowableFill({ flowableFill = 0 }: Pipe): boolean {
  return flowableFill > 0;
}

/** It has no soil on it: there is no backfill yet, or that is still fluid. */
export function isBare(p: Pipe): boolean {
  return p.backfilled === false || isInFlowableFill(p);
}

/** Outside, ft. */
export function pipeHeight(p: Pipe): number {
  return feet(p.rise ?? p.od);
}

/** Wall and bore together, ft². */
export function pipeArea(p: Pipe): number {
  return p.area ?? circleArea(feet(p.od));
}

/** ft. A flood adds the same to up and down. A pipe whose outline is not known is taken as wet to its crown. */
export function designWaterDepth(p: Pipe): number {
  if (isInFlowableFill(p)) return p.cover;
  return clamp(p.waterDepth, isBare(p) ? p.cover : 0, isRound(p) ? Infinity : p.cover);
}

/** How much of the pipe's height is under water, ft. */
export function wetDepth(p: Pipe): number {
  return Math.min(depthBelowWater(p.cover + pipeHeight(p), designWaterDepth(p)), pipeHeight(p));
}

export function isSubmerged(p: Pipe): boolean {
  return designWaterDepth(p) <= p.cover;
}

/** ft² */
export function wetArea(p: Pipe): number {
  return isSubmerged(p) ? pipeArea(p) : segmentArea(feet(p.od), wetDepth(p));
}

export function uplift(p: Pipe): number {
  return wetArea(p) * (isInFlowableFill(p) ? Number(p.flowableFill) : p.water);
}

/** BF: weight less the water displaced. Negative is upward. */
export function buoyancyForce(p: Pipe): number {
  return p.weight + p.contents - uplift(p);
}

/** The rectangle that encloses the pipe, ft². */
export function enclosingArea(p: Pipe): number {
  return feet(p.od) * pipeHeight(p);
}

/** Both upper haunches, ft². For a circle this is D²(4 − π)/8. */
export function haunchArea(p: Pipe): number {
  return (enclosingArea(p) - pipeArea(p)) / 2;
}

/** How far the haunches are dry below the crown, ft. */
export function dryHaunchDepth(p: Pipe): number {
  return clamp(designWaterDepth(p) - p.cover, 0, pipeHeight(p) / 2);
}

/** ft² */
export function dryHaunchArea(p: Pipe): number {
  const depth = dryHaunchDepth(p);
  return depth > 0 ? feet(p.od) * depth - segmentArea(feet(p.od), depth) : 0;
}

export function haunchWeight(p: Pipe): number {
  if (isBare(p)) return 0;
  const dry = dryHaunchArea(p);
  return dry * moistWeight(p) + (haunchArea(p) - dry) * (p.soil - p.water);
}

/** The column over the crown and the haunches. Concrete Pipe Design Manual, equation 4. */
export function prismWeight(p: Pipe): number {
  if (isBare(p)) return 0;
  return feet(p.od) * effectiveColumn(p, p.cover, designWaterDepth(p)) + haunchWeight(p);
}

/** Grade to the springline, ft. */
export function wedgeDepth(p: Pipe): number {
  return p.cover + pipeHeight(p) / 2;
}

/** Grade to the underside, ft. */
export function undersideDepth(p: Pipe): number {
  return p.cover + pipeHeight(p);
}

/** Watkins/Moser's two side wedges, at 45° − φ/2 from the vertical. */
export function wedgeWeight(p: Pipe): number {
  if (p.method !== "WM" || p.phi === undefined || isBare(p)) return 0;
  return 2 * effectiveWedge(p, wedgeDepth(p), designWaterDepth(p), tanDegrees(45 - p.phi / 2));
}

/** Rs, with any anchors. */
export function soilResistance(p: Pipe): number {
  return prismWeight(p) + wedgeWeight(p) + (p.pipeAnchors ?? 0);
}

/** FS × BF + Rs; negative fails. The factor never magnifies a helpful BF. With no soil, it goes on the whole uplift. */
export function netForce(p: Pipe): number {
  if (isBare(p)) return p.weight + p.contents + soilResistance(p) - p.requiredFS * uplift(p);
  const force = buoyancyForce(p);
  return (force < 0 ? p.requiredFS * force : force) + soilResistance(p);
}

/** The factor that `requiredFS` judges. */
export function soilFS(p: Pipe): Factor {
  return isBare(p) ? overallFS(p) : factorOfSafety(soilResistance(p), -buoyancyForce(p));
}

/** Down ÷ up, as for a structure. */
export function overallFS(p: Pipe): Factor {
  return factorOfSafety(p.weight + p.contents + soilResistance(p), uplift(p));
}

export function pipePasses(p: Pipe): boolean {
  return netForce(p) >= 0;
}
