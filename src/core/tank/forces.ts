/** The sizes of a horizontal tank (ft) and the forces on it (lb). All are FLOAT's rules; see docs/methods.md. */
import { codeOf, outcomeUnder, shortfall, type Code, type Forces } from "../design-codes";
import type { Outcome } from "../family";
import { clamp, depthBelowWater, feet, segmentArea } from "../geometry";
import { counted, counts } from "../leave-out";
import { openingArea } from "../openings";
import { factorOfSafety, type Factor } from "../safety";
import { effectiveColumn, moistWeight, totalColumn, wetHeight } from "../soil";
import { USUAL_FS, type Tank } from "./inputs";

/** Each head is half an ellipsoid, this share of the radius deep. */
export const HEAD_DEPTHS = { flat: 0, dished: 0.5, hemispherical: 1 } as const;

export function radius(t: Tank): number {
  return feet(t.outsideDiameter) / 2;
}

export function headDepth(t: Tank): number {
  return HEAD_DEPTHS[t.heads] * radius(t);
}

export function shellLength(t: Tank): number {
  return t.outsideLength - 2 * headDepth(t);
}

export function planArea(t: Tank): number {
  return 2 * radius(t) * shellLength(t) + Math.PI * radius(t) * headDepth(t);
}

/** Within `height` of its underside, or of its top: the shell's segment, and π·a·y²(3r − y)/(3r) in the heads, ft³. */
export function volumeWithin(t: Tank, height: number): number {
  const r = radius(t);
  return (
    shellLength(t) * segmentArea(2 * r, height) + (Math.PI * headDepth(t) * height ** 2 * (3 * r - height)) / (3 * r)
  );
}

export function volume(t: Tank): number {
  return volumeWithin(t, 2 * radius(t));
}

export function undersideDepth(t: Tank): number {
  return t.fill + 2 * radius(t);
}

/** A flood counts as water at grade. In an open excavation, so does any water above the tank. */
export function designWaterDepth(t: Tank): number {
  return Math.max(t.waterDepth, t.backfilled ? 0 : t.fill);
}

export function wetDepth(t: Tank): number {
  return Math.min(depthBelowWater(undersideDepth(t), designWaterDepth(t)), 2 * radius(t));
}

export function wetFill(t: Tank): number {
  return wetHeight(t.fill, designWaterDepth(t));
}

/** On the tank and on the wet part of its risers. */
export function uplift(t: Tank): number {
  return (volumeWithin(t, wetDepth(t)) + openingArea(t.topOpenings) * wetFill(t)) * t.water;
}

/** Between the level of the top and the tank's upper surface, down to `depth` below the top, ft³. */
export function haunchVolume(t: Tank, depth = radius(t)): number {
  return planArea(t) * depth - volumeWithin(t, depth);
}

export function dryHaunchDepth(t: Tank): number {
  return clamp(designWaterDepth(t) - t.fill, 0, radius(t));
}

/** The plan area less the risers, ft². */
function loadedArea(t: Tank): number {
  return planArea(t) - openingArea(t.topOpenings);
}

/** The effective weight of all soil over the plan area. There is no wedge: published angles run from 14° to 30°. */
export function soilWeight(t: Tank): number {
  if (!t.backfilled) return 0;
  const dry = haunchVolume(t, dryHaunchDepth(t));
  const haunches = dry * moistWeight(t) + (haunchVolume(t) - dry) * (t.soil - t.water);
  return loadedArea(t) * effectiveColumn(t, t.fill, designWaterDepth(t)) + haunches;
}

/** Its weight less that of the soil that it replaces. Both displace the same water. */
export function gradeSlabWeight(t: Tank): number {
  if (!t.backfilled || !counts(t, "top")) return 0;
  const thickness = feet(t.gradeSlab);
  return loadedArea(t) * (thickness * t.concrete - totalColumn(t, thickness, designWaterDepth(t)));
}

export function deadmanWetHeight(t: Tank): number {
  return clamp(undersideDepth(t) + feet(t.deadmanHeight) - designWaterDepth(t), 0, feet(t.deadmanHeight));
}

export function hasDeadmanSoil(t: Tank): boolean {
  return t.backfilled && counts(t, "shelf soil");
}

/** Two, with their tops level with the underside: their effective weight, and the effective column on them. */
export function deadmenWeight(t: Tank): number {
  const own = feet(t.deadmanHeight) * t.concrete - deadmanWetHeight(t) * t.water;
  const soil = hasDeadmanSoil(t) ? effectiveColumn(t, undersideDepth(t), designWaterDepth(t)) : 0;
  return 2 * feet(t.deadmanWidth) * (t.deadmanLength ?? shellLength(t)) * (own + soil);
}

export const extraWeight = (t: Tank): number => counted(t, "extra weight", t.extraWeight);
export const anchorForce = (t: Tank): number => counted(t, "anchors", t.anchors);

export function down(t: Tank): number {
  return t.structureWeight + soilWeight(t) + gradeSlabWeight(t) + deadmenWeight(t) + extraWeight(t) + anchorForce(t);
}

export function tankFS(t: Tank): Factor {
  return factorOfSafety(down(t), uplift(t));
}

export function forcesOn(t: Tank): Forces {
  return { uplift: uplift(t), down: down(t), friction: 0, anchors: anchorForce(t) };
}

export const tankCode = (t: Tank): Code => codeOf(t, USUAL_FS);

/** All effective weights against the water displaced. */
export const TANK_METHOD = "Effective weight";

export function tankOutcome(t: Tank): Outcome {
  return outcomeUnder(tankCode(t), forcesOn(t), TANK_METHOD);
}

/** In each strap: its share of what the deadmen have to supply. */
export function strapForce(t: Tank): number {
  return shortfall(tankCode(t), { ...forcesOn(t), down: down(t) - deadmenWeight(t) }) / t.straps;
}
