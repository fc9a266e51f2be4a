/**
 * A manhole's cone and neck, in ft. From the top down: any top slab, the neck, the cone, the barrel. The wall's
 * thickness is horizontal and constant, so an eccentric cone weighs the same as a concentric one.
 */
import { circleArea, clamp, feet } from "../geometry";
import { planArea } from "./geometry";
import type { Structure } from "./inputs";

export function hasCone(s: Structure): boolean {
  return s.coneHeight > 0 || s.neckHeight > 0;
}

export function barrelHeight(s: Structure): number {
  return s.height - s.coneHeight - s.neckHeight;
}

/** Out to the outside of the neck, or of the walls where there is none, ft². */
export function roofArea(s: Structure): number {
  return hasCone(s) ? circleArea(feet(s.neckDiameter + 2 * s.wall)) : planArea(s);
}

/** From grade to the top of the barrel. */
export function coneFootDepth(s: Structure): number {
  return s.fill + feet(s.top) + s.neckHeight + s.coneHeight;
}

/** The walls of cone and neck, ft³. A ring's area is π·t·(inside diameter + t). */
export function coneConcreteVolume(s: Structure): number {
  const ring = (diameter: number): number => Math.PI * feet(s.wall) * feet(diameter + s.wall);
  return ring((s.diameter + s.neckDiameter) / 2) * s.coneHeight + ring(s.neckDiameter) * s.neckHeight;
}

/** How much of the cone's height lies below `depth`. */
export function coneHeightBelow(s: Structure, depth: number): number {
  return clamp(coneFootDepth(s) - depth, 0, s.coneHeight);
}

/** The space around neck and cone, within the barrel's outline, that lies below `depth`, ft³. */
export function shoulderVolumeBelow(s: Structure, depth: number): number {
  if (!hasCone(s)) return 0;
  const ring = (planArea(s) - roofArea(s)) * Math.max(coneFootDepth(s) - s.coneHeight - depth, 0);
  const height = coneHeightBelow(s, depth);
  if (height === 0) return ring;
  const foot = feet(s.diameter + 2 * s.wall) / 2;
  const top = foot - (feet(s.diameter - s.neckDiameter) / 2) * (height / s.coneHeight);
  const frustum = (Math.PI * height * (foot ** 2 + foot * top + top ** 2)) / 3;
  return ring + planArea(s) * height - frustum;
}
