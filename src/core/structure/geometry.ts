/** Sizes and levels of a structure, in ft. Depths are measured down from grade. */
import { circleArea, clamp, depthBelowWater, feet } from "../geometry";
import type { Structure } from "./inputs";

/** Plan area out to `reach` inches beyond the inside face of the walls, ft². */
function areaOutTo(s: Structure, reach: number): number {
  if (s.shape === "round") return circleArea(feet(s.diameter + 2 * reach));
  return (s.length + 2 * feet(reach)) * (s.width + 2 * feet(reach));
}

/** Perimeter at `reach` inches beyond the inside face of the walls. */
export function perimeterAt(s: Structure, reach: number): number {
  if (s.shape === "round") return Math.PI * feet(s.diameter + 2 * reach);
  return 2 * (s.length + s.width) + 8 * feet(reach);
}

export function outsideLength(s: Structure): number {
  return (s.shape === "round" ? feet(s.diameter) : s.length) + 2 * feet(s.wall);
}

export function outsideWidth(s: Structure): number {
  return (s.shape === "round" ? feet(s.diameter) : s.width) + 2 * feet(s.wall);
}

export function outsideHeight(s: Structure): number {
  return s.height + feet(s.top + s.bottom);
}

export function insideArea(s: Structure): number {
  return areaOutTo(s, 0);
}

export function planArea(s: Structure): number {
  return areaOutTo(s, s.wall);
}

export function hasRectangularBase(s: Structure): boolean {
  return s.baseLength > 0;
}

export function hasRectangularSlab(s: Structure): boolean {
  return s.slabLength > 0;
}

/** The sides of the base, or its diameter twice. */
export function baseSides(s: Structure): [length: number, width: number] {
  if (hasRectangularBase(s)) return [s.baseLength, s.baseWidth];
  return [outsideLength(s) + 2 * feet(s.extension), outsideWidth(s) + 2 * feet(s.extension)];
}

export function slabSides(s: Structure): [length: number, width: number] {
  if (hasRectangularSlab(s)) return [s.slabLength, s.slabWidth];
  const [length, width] = baseSides(s);
  return [length + 2 * feet(s.slabOverhang), width + 2 * feet(s.slabOverhang)];
}

export function baseArea(s: Structure): number {
  return hasRectangularBase(s) ? s.baseLength * s.baseWidth : areaOutTo(s, s.wall + s.extension);
}

export function basePerimeter(s: Structure): number {
  return hasRectangularBase(s) ? 2 * (s.baseLength + s.baseWidth) : perimeterAt(s, s.wall + s.extension);
}

export function ledgeArea(s: Structure): number {
  return baseArea(s) - planArea(s);
}

export function slabArea(s: Structure): number {
  if (s.slab === 0) return 0;
  if (!hasRectangularBase(s) && !hasRectangularSlab(s)) return areaOutTo(s, s.wall + s.extension + s.slabOverhang);
  const [length, width] = slabSides(s);
  return length * width;
}

export function slabPerimeter(s: Structure): number {
  if (!hasRectangularBase(s) && !hasRectangularSlab(s)) return perimeterAt(s, s.wall + s.extension + s.slabOverhang);
  const [length, width] = slabSides(s);
  return 2 * (length + width);
}

/** The part of the separate slab that reaches beyond the base. */
export function overhangArea(s: Structure): number {
  return s.slab > 0 ? slabArea(s) - baseArea(s) : 0;
}

/** The ledge where it is narrowest, in. */
export function narrowestLedge(s: Structure): number {
  if (!hasRectangularBase(s)) return s.extension;
  return 6 * Math.min(s.baseLength - outsideLength(s), s.baseWidth - outsideWidth(s));
}

/** The slab's overhang where it is narrowest, in. */
export function narrowestOverhang(s: Structure): number {
  if (!hasRectangularSlab(s)) return s.slabOverhang;
  const [length, width] = baseSides(s);
  return 6 * Math.min(s.slabLength - length, s.slabWidth - width);
}

/** A plan size was stated inside, so that the outside depends on the wall. */
export function hasInsidePlan(s: Structure): boolean {
  return (s.shape === "round" ? [s.outsideDiameter] : [s.outsideLength, s.outsideWidth]).includes(undefined);
}

export function isOpenTop(s: Structure): boolean {
  return s.top === 0 && !s.isTopUnstated;
}

export function roofDepth(s: Structure): number {
  return Math.max(s.fill, 0);
}

/** To the underside of the base, which is the top of any separate slab. */
export function baseDepth(s: Structure): number {
  return s.fill + outsideHeight(s);
}

/** To the lowest underside. */
export function undersideDepth(s: Structure): number {
  return baseDepth(s) + feet(s.slab);
}

/** To the top of the base slab. */
export function ledgeDepth(s: Structure): number {
  return Math.max(baseDepth(s) - feet(s.bottom), 0);
}

/** Water above both the backfill and the structure adds the same to up and down, so it is left out. */
export function designWaterDepth(s: Structure): number {
  return Math.max(s.waterDepth, s.backfilled ? Math.min(s.fill, 0) : s.fill);
}

/** Height of water above the underside of the base. */
export function head(s: Structure): number {
  return depthBelowWater(baseDepth(s), designWaterDepth(s));
}

export function wetLipThickness(s: Structure): number {
  return Math.min(head(s), feet(s.bottom));
}

export function wetSlabThickness(s: Structure): number {
  return clamp(depthBelowWater(undersideDepth(s), designWaterDepth(s)), 0, feet(s.slab));
}
