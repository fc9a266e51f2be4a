/**
 * What reaches out beyond a structure's walls and carries soil, in ft: a ledge, and under it a separate slab. The
 * ledge is an extension of the base, a rectangular base, or a concrete collar.
 */
import { depthBelowWater, feet } from "../geometry";
import { areaOutTo, baseDepth, designWaterDepth, outsideLength, outsideWidth, perimeterAt } from "./geometry";
import type { Structure } from "./inputs";

interface Plan {
  /** ft² */
  readonly area: number;
  readonly perimeter: number;
  /** Its sides, or its diameter twice. */
  readonly length: number;
  readonly width: number;
  /** in beyond the inside face of the walls, where it follows them. */
  readonly reach?: number;
}

export interface Shelf {
  readonly name: "ledge" | "overhang";
  /** Out to its edge. */
  readonly plan: Plan;
  /** Beyond what stands on it, ft². */
  readonly area: number;
  /** Beyond what stands on it, in. */
  readonly narrowest: number;
  /** From grade to its top. */
  readonly depth: number;
  readonly thickness: number;
  readonly wetThickness: number;
  /** Height of water above its top. */
  readonly head: number;
}

function rectangle(length: number, width: number): Plan {
  return { area: length * width, perimeter: 2 * (length + width), length, width, reach: undefined };
}

function wallsOutTo(s: Structure, reach: number): Plan {
  const added = 2 * feet(reach - s.wall);
  const length = outsideLength(s) + added;
  const width = outsideWidth(s) + added;
  return { area: areaOutTo(s, reach), perimeter: perimeterAt(s, reach), length, width, reach };
}

/** As given: a rectangle's sides (ft), or else an even reach beyond what stands on it (in). */
type Size = Readonly<Record<"length" | "width" | "reach", number>>;

function shelfAround(s: Structure, name: Shelf["name"], inner: Plan, size: Size, top: number, inches: number): Shelf {
  const { length, width, reach } = size;
  let plan: Plan;
  if (length > 0) plan = rectangle(length, width);
  else if (inner.reach !== undefined) plan = wallsOutTo(s, inner.reach + reach);
  else plan = rectangle(inner.length + 2 * feet(reach), inner.width + 2 * feet(reach));
  const thickness = feet(inches);
  const headAtUnderside = depthBelowWater(top + thickness, designWaterDepth(s));
  const wetThickness = Math.min(headAtUnderside, thickness);
  return {
    name,
    plan,
    area: plan.area - inner.area,
    narrowest: length > 0 ? 6 * Math.min(length - inner.length, width - inner.width) : reach,
    depth: Math.max(top, 0),
    thickness,
    wetThickness,
    head: headAtUnderside - wetThickness,
  };
}

export const hasCollar = (s: Structure): boolean => s.collarWidth > 0;
export const hasRectangularBase = (s: Structure): boolean => s.baseLength > 0;
export const hasRectangularSlab = (s: Structure): boolean => s.slabLength > 0;
/** The shell's own bottom reaches beyond its walls. */
export const hasLip = (s: Structure): boolean => s.extension > 0 || hasRectangularBase(s);
export const standsOnLedge = (s: Structure): boolean => hasLip(s) || hasCollar(s);

/** Its underside is the shell's. Where there is none, it has the walls' plan and no area. */
export function ledgeOf(s: Structure): Shelf {
  const thickness = hasCollar(s) ? s.collarHeight : s.bottom;
  const size = { length: s.baseLength, width: s.baseWidth, reach: s.extension + s.collarWidth };
  return shelfAround(s, "ledge", wallsOutTo(s, s.wall), size, baseDepth(s) - feet(thickness), thickness);
}

/** Where there is no slab, it has the ledge's plan and no area. */
export function overhangOf(s: Structure): Shelf {
  const size =
    s.slab > 0
      ? { length: s.slabLength, width: s.slabWidth, reach: s.slabOverhang }
      : { length: 0, width: 0, reach: 0 };
  return shelfAround(s, "overhang", ledgeOf(s).plan, size, baseDepth(s), s.slab);
}

/** The whole slab, ft². */
export function slabArea(s: Structure): number {
  return s.slab > 0 ? overhangOf(s).plan.area : 0;
}

/** The outermost shelf that `isWideEnough`. */
export function outermostShelf(s: Structure, isWideEnough: (shelf: Shelf) => boolean): Shelf | undefined {
  return (s.slab > 0 ? [overhangOf(s), ledgeOf(s)] : [ledgeOf(s)]).find(isWideEnough);
}
