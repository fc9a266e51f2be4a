/** The ballast check of a pump station, lb. E/One note. */
import { circleArea, feet } from "../geometry";
import { shearResistance } from "./bowles";
import type { Station } from "./inputs";

/** Step 1. */
export function uplift({ volume, water }: Station): number {
  return volume * water;
}

/** The ring of soil on the base flange, ft³. Step 2A. */
export function soilRingVolume({ base, barrel, depth }: Station): number {
  return (circleArea(feet(base)) - circleArea(feet(barrel))) * depth;
}

/** Step 2A. */
export function soilRingWeight(s: Station): number {
  return soilRingVolume(s) * s.buoyantSoil;
}

/** Step 2. */
export function ballast(s: Station): number {
  return soilRingWeight(s) + shearResistance(s);
}

export function down(s: Station): number {
  return s.weight + ballast(s);
}

export function stationFS(s: Station): number {
  return down(s) / uplift(s);
}

export function shortfall(s: Station): number {
  return Math.max(s.requiredFS * uplift(s) - down(s), 0);
}

/** Submerged concrete that makes up the shortfall, ft³. */
export function concreteVolume(s: Station): number {
  return shortfall(s) / (s.concrete - s.water);
}

export function stationPasses(s: Station): boolean {
  return stationFS(s) >= s.requiredFS;
}
