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

export function ledgeArea(s: Structure): number {
  return areaOutTo(s, s.wall + s.extension) - planArea(s);
}

export function slabArea(s: Structure): number {
  return s.slab > 0 ? areaOutTo(s, s.wall + s.extension + s.slabOverhang) : 0;
}

/** The part of the separate slab that reaches beyond the base. */
export function overhangArea(s: Structure): number {
  return s.slab > 0 ? slabArea(s) - areaOutTo(s, s.wall + s.extension) : 0;
}

export function roofDepth(s: Structure): number {
  return Math.max(s.fill, 0);
}

/** To the underside of the base, which is the top of any separate slab. */
export function baseDepth(s: Structure): number {
  return s.fill + outsideHeight(s);
}

/** To the top of the base slab. */
export function ledgeDepth(s: Structure): number {
  return Math.max(baseDepth(s) - feet(s.bottom), 0);
}

/** Water above both grade and the structure adds the same to up and down, so it is left out. */
export function designWaterDepth(s: Structure): number {
  return Math.max(s.waterDepth, Math.min(s.fill, 0));
}

/** Height of water above the underside of the base. */
export function head(s: Structure): number {
  return depthBelowWater(baseDepth(s), designWaterDepth(s));
}

export function wetLipThickness(s: Structure): number {
  return Math.min(head(s), feet(s.bottom));
}

export function wetSlabThickness(s: Structure): number {
  return clamp(depthBelowWater(baseDepth(s) + feet(s.slab), designWaterDepth(s)), 0, feet(s.slab));
}
