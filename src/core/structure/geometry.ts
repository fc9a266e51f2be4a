/** Sizes and levels of a structure, in ft. Depths are measured down from grade. */
import { circleArea, depthBelowWater, feet } from "../geometry";
import type { Structure } from "./inputs";

/** All the walls between a strip's cells together. */
export function innerWalls(s: Structure): number {
  return (s.cells - 1) * feet(s.innerWall ?? s.wall);
}

/** Between the inside faces of the outer walls. */
function insideWidth(s: Structure): number {
  if (s.shape === "box") return s.width;
  return s.shape === "round" ? feet(s.diameter) : s.cells * s.width + innerWalls(s);
}

/** Plan area out to `reach` inches beyond the inside face of the walls, ft². A strip's is per ft of length. */
export function areaOutTo(s: Structure, reach: number): number {
  if (s.shape === "round") return circleArea(feet(s.diameter + 2 * reach));
  return (s.shape === "box" ? s.length + 2 * feet(reach) : 1) * (insideWidth(s) + 2 * feet(reach));
}

/** Perimeter at `reach` inches beyond the inside face of the walls. A strip has two sides and no ends. */
export function perimeterAt(s: Structure, reach: number): number {
  if (s.shape === "round") return Math.PI * feet(s.diameter + 2 * reach);
  return s.shape === "box" ? 2 * (s.length + s.width) + 8 * feet(reach) : 2;
}

/** Only a box has a length; any other's is its width. */
export function outsideLength(s: Structure): number {
  return s.shape === "box" ? s.length + 2 * feet(s.wall) : outsideWidth(s);
}

export function outsideWidth(s: Structure): number {
  return insideWidth(s) + 2 * feet(s.wall);
}

export function outsideHeight(s: Structure): number {
  return s.height + feet(s.top + s.bottom);
}

export function insideArea(s: Structure): number {
  return s.shape === "strip" ? s.cells * s.width : areaOutTo(s, 0);
}

export function planArea(s: Structure): number {
  return areaOutTo(s, s.wall);
}

/** A plan size was stated inside, so that the outside depends on the wall. */
export function hasInsidePlan(s: Structure): boolean {
  if (s.shape === "round") return s.outsideDiameter === undefined;
  return s.outsideWidth === undefined || (s.shape === "box" && s.outsideLength === undefined);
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

/** Water above both the backfill and the structure adds the same to up and down, so it is left out. */
export function designWaterDepth(s: Structure): number {
  return Math.max(s.waterDepth, s.backfilled ? Math.min(s.fill, 0) : s.fill);
}

/** Height of water above the underside of the base. */
export function head(s: Structure): number {
  return depthBelowWater(baseDepth(s), designWaterDepth(s));
}
