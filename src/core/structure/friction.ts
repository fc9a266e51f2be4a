/**
 * Friction and adhesion on the surface along which a structure would slide out of the ground, lb. It is the buried
 * vertical wall or, over a ledge, rises to grade from the outermost one. FLOAT's rule.
 */
import { counts } from "../leave-out";
import { effectiveWedge } from "../soil";
import { barrelTopDepth } from "./cone";
import { baseDepth, designWaterDepth, perimeterAt } from "./geometry";
import type { Structure } from "./inputs";
import { outermostShelf, type Shelf } from "./shelves";

/** Less than this, in ft², is rounding noise, as from a base of just the walls' size. */
export const reachesOut = ({ area }: Shelf): boolean => area > 1e-9;

export function hasFriction(s: Structure): boolean {
  return s.backfilled && s.wallFriction !== undefined && s.wallFriction > 0 && counts(s, "friction");
}

export function hasAdhesion(s: Structure): boolean {
  return s.backfilled && s.adhesion > 0 && counts(s, "friction");
}

export function hasSideResistance(s: Structure): boolean {
  return hasFriction(s) || hasAdhesion(s);
}

/** That which the surface rises from. With none, the surface is the wall. */
export function slidingShelf(s: Structure): Shelf | undefined {
  return outermostShelf(s, reachesOut);
}

/** ft */
export function slidingPerimeter(s: Structure): number {
  return slidingShelf(s)?.plan.perimeter ?? perimeterAt(s, s.wall);
}

/** ft below grade. */
export function slidingTop(s: Structure): number {
  return slidingShelf(s) ? 0 : Math.max(barrelTopDepth(s), 0);
}

export function slidingBottom(s: Structure): number {
  return slidingShelf(s)?.depth ?? baseDepth(s);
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
