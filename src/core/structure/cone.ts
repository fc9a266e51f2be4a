/**
 * A manhole's cone and neck, in ft. FLOAT's rules. From the top down: any top slab, the neck, the cone, the barrel.
 * The wall's thickness t is horizontal and constant, so an eccentric cone weighs the same as a concentric one.
 * With neither cone nor neck, the barrel is the whole height, and each function here still holds.
 *
 * The examples are of a 48 in barrel with a 5 in wall, a cone 3 ft high to 24 in, and a neck 1 ft high.
 */
import { circleArea, clamp, feet } from "../geometry";
import { insideArea, outsideHeight, planArea } from "./geometry";
import type { Structure } from "./inputs";

export function hasCone(s: Structure): boolean {
  return s.coneHeight > 0 || s.neckHeight > 0;
}

export function barrelHeight(s: Structure): number {
  return s.height - s.coneHeight - s.neckHeight;
}

/** Out to the outside of the neck, or of the walls where there is none, ft². π/4 × (34/12)² = 6.305. */
export function roofArea(s: Structure): number {
  return hasCone(s) ? circleArea(feet(s.neckDiameter + 2 * s.wall)) : planArea(s);
}

/** From grade to the underside of any top slab, and on down neck and cone. */
export function coneFootDepth(s: Structure): number {
  return s.fill + feet(s.top) + s.neckHeight + s.coneHeight;
}

/** From grade to where the outside of the walls is at its full size. */
export function barrelTopDepth(s: Structure): number {
  return hasCone(s) ? coneFootDepth(s) : s.fill;
}

/** π·t·(inside diameter + t), ft². */
function ringArea(s: Structure, diameter: number): number {
  return Math.PI * feet(s.wall) * feet(diameter + s.wall);
}

/** The ring at the mean diameter × the height, ft³. π × 5/12 × 41/12 × 3 = 13.417. */
export function coneWallVolume(s: Structure): number {
  return ringArea(s, (s.diameter + s.neckDiameter) / 2) * s.coneHeight;
}

/** ft³. π × 5/12 × 29/12 × 1 = 3.163. */
export function neckWallVolume(s: Structure): number {
  return ringArea(s, s.neckDiameter) * s.neckHeight;
}

/** The bottom slab and the barrel's wall, ft³. */
export function barrelVolume(s: Structure): number {
  return planArea(s) * (barrelHeight(s) + feet(s.bottom)) - insideArea(s) * barrelHeight(s);
}

/** Walls and slabs, before openings, ft³. NPCA §3.1. */
export function shellVolume(s: Structure): number {
  if (!hasCone(s)) return planArea(s) * outsideHeight(s) - insideArea(s) * s.height;
  return barrelVolume(s) + coneWallVolume(s) + neckWallVolume(s) + roofArea(s) * feet(s.top);
}

/** How much of the cone's height lies below `depth`. */
export function coneHeightBelow(s: Structure, depth: number): number {
  return clamp(coneFootDepth(s) - depth, 0, s.coneHeight);
}

/** How far the cone has stepped in from the barrel at `height` above its foot. At its top, (48 − 24)/2/12 = 1. */
export function coneInset(s: Structure, height: number): number {
  return height > 0 ? (feet(s.diameter - s.neckDiameter) / 2) * (height / s.coneHeight) : 0;
}

/**
 * The space beside the lowest `height` of the cone: the barrel's cylinder less the frustum π·h·(R² + R·r + r²)/3, ft³.
 * For the whole cone, 55.044 − 35.408 = 19.635.
 */
export function volumeBesideCone(s: Structure, height: number): number {
  const foot = feet(s.diameter + 2 * s.wall) / 2;
  const top = foot - coneInset(s, height);
  return planArea(s) * height - (Math.PI * height * (foot ** 2 + foot * top + top ** 2)) / 3;
}

/** The space around neck and cone, within the barrel's outline, that lies below `depth`, ft³. */
export function shoulderVolumeBelow(s: Structure, depth: number): number {
  if (!hasCone(s)) return 0;
  const besideNeck = (planArea(s) - roofArea(s)) * Math.max(coneFootDepth(s) - s.coneHeight - depth, 0);
  return besideNeck + volumeBesideCone(s, coneHeightBelow(s, depth));
}
