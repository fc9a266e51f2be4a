/**
 * Friction and adhesion on the surface along which a structure would slide out of the ground, lb. It is the buried
 * vertical wall or, over a ledge, rises to grade from the outermost one. FLOAT's rule.
 */
import { counts } from "../leave-out";
import { effectiveWedge } from "../soil";
import { coneFootDepth, hasCone } from "./cone";
import {
  baseDepth,
  basePerimeter,
  designWaterDepth,
  ledgeArea,
  ledgeDepth,
  overhangArea,
  perimeterAt,
  slabPerimeter,
} from "./geometry";
import type { Structure } from "./inputs";

/** ft². Less is rounding noise, as from a base of just the walls' size. */
export const NO_AREA = 1e-9;

export function hasFriction(s: Structure): boolean {
  return s.backfilled && s.wallFriction !== undefined && s.wallFriction > 0 && counts(s, "friction");
}

export function hasAdhesion(s: Structure): boolean {
  return s.backfilled && s.adhesion > 0 && counts(s, "friction");
}

export function hasSideResistance(s: Structure): boolean {
  return hasFriction(s) || hasAdhesion(s);
}

export function slidingSurface(s: Structure): "overhang" | "ledge" | "wall" {
  if (overhangArea(s) > NO_AREA) return "overhang";
  return ledgeArea(s) > NO_AREA ? "ledge" : "wall";
}

/** ft */
export function slidingPerimeter(s: Structure): number {
  const surface = slidingSurface(s);
  if (surface === "wall") return perimeterAt(s, s.wall);
  return surface === "ledge" ? basePerimeter(s) : slabPerimeter(s);
}

/** ft below grade. */
export function slidingTop(s: Structure): number {
  return slidingSurface(s) === "wall" ? Math.max(hasCone(s) ? coneFootDepth(s) : s.fill, 0) : 0;
}

export function slidingBottom(s: Structure): number {
  return slidingSurface(s) === "ledge" ? ledgeDepth(s) : baseDepth(s);
}

/** ∫σ′v·dz down the surface, lb/ft. From grade to a depth, it is the weight of a wedge of unit slope. */
export function stressIntegral(s: Structure): number {
  const fromGrade = (depth: number): number => effectiveWedge(s, depth, designWaterDepth(s), 1);
  return fromGrade(slidingBottom(s)) - fromGrade(slidingTop(s));
}

/** P·K·tan δ·∫σ′v·dz */
export function frictionForce(s: Structure): number {
  return hasFriction(s) ? slidingPerimeter(s) * s.earthPressure * Number(s.wallFriction) * stressIntegral(s) : 0;
}

/** P·ca·length */
export function adhesionForce(s: Structure): number {
  return hasAdhesion(s) ? slidingPerimeter(s) * s.adhesion * (slidingBottom(s) - slidingTop(s)) : 0;
}
