/** The forces on a buried pipe, lb/ft. ACPA Design Data 22 and Watkins/Moser, as the ACPA webinar gives them. */
import { codeOf, designResistance, hasCode, utilisation, type Forces } from "../design-codes";
import { circleArea, clamp, depthBelowWater, feet, segmentArea, tanDegrees } from "../geometry";
import { counted, countsWedge } from "../leave-out";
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

/** It is wholly in the fluid, wherever the water table is. */
export function isImmersed(p: Pipe): boolean {
  return isInFlowableFill(p) || p.isCoverUnstated === true;
}

/** All that holds it down is set against the whole uplift, as for a structure, and not the soil against BF. */
export function isJudgedOverall(p: Pipe): boolean {
  return isBare(p) || p.method === "overall" || hasCode(p);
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
  if (isImmersed(p)) return p.cover;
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

/** Of what it lies in, pcf. */
function fluidWeight(p: Pipe): number {
  return isInFlowableFill(p) ? Number(p.flowableFill) : p.water;
}

export function uplift(p: Pipe): number {
  return wetArea(p) * fluidWeight(p);
}

export const contentsWeight = (p: Pipe): number => counted(p, "contents", p.contents);
export const anchorForce = (p: Pipe): number => counted(p, "anchors", p.pipeAnchors ?? 0);

/** BF: weight less the water displaced. Negative is upward. */
export function buoyancyForce(p: Pipe): number {
  return p.weight + contentsWeight(p) - uplift(p);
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
  if (p.method !== "WM" || p.phi === undefined || isBare(p) || !countsWedge(p)) return 0;
  return 2 * effectiveWedge(p, wedgeDepth(p), designWaterDepth(p), tanDegrees(45 - p.phi / 2));
}

/** Of one block, lb: its weight in air × (1 − γw/γc). It is taken as submerged wherever the water is. */
export function submergedBlockWeight(p: Pipe): number {
  return (p.blockWeight ?? 0) * (1 - fluidWeight(p) / p.concrete);
}

export function blockBallast(p: Pipe): number {
  return p.blockSpacing ? submergedBlockWeight(p) / p.blockSpacing : 0;
}

/** Rs, with any anchors and blocks. */
export function soilResistance(p: Pipe): number {
  return prismWeight(p) + wedgeWeight(p) + anchorForce(p) + blockBallast(p);
}

export function down(p: Pipe): number {
  return p.weight + contentsWeight(p) + soilResistance(p);
}

export function forcesOn(p: Pipe): Forces {
  return { uplift: uplift(p), down: down(p), friction: wedgeWeight(p), anchors: anchorForce(p) };
}

/** FS × BF + Rs; negative fails. The factor never magnifies a helpful BF. Judged overall, it goes on the whole uplift. */
export function netForce(p: Pipe): number {
  const code = codeOf(p);
  if (isJudgedOverall(p)) return designResistance(code, forcesOn(p)) - code.uplift * uplift(p);
  const force = buoyancyForce(p);
  return (force < 0 ? code.uplift * force : force) + soilResistance(p);
}

/** The factor that `requiredFS` judges. */
export function judgedFS(p: Pipe): Factor {
  return isJudgedOverall(p) ? overallFS(p) : factorOfSafety(soilResistance(p), -buoyancyForce(p));
}

/** Down ÷ up, as for a structure. */
export function overallFS(p: Pipe): Factor {
  return factorOfSafety(down(p), uplift(p));
}

export function pipePasses(p: Pipe): boolean {
  return hasCode(p) ? Number(utilisation(codeOf(p), forcesOn(p))) <= 1 : netForce(p) >= 0;
}
