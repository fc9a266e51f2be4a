/** The ballast check of a pump station, lb. E/One note. */
import { codeOf, outcomeUnder, shortfall, type Forces } from "../design-codes";
import type { Outcome } from "../family";
import { circleArea, feet } from "../geometry";
import { counts } from "../leave-out";
import { shearResistance } from "./bowles";
import type { Station } from "./inputs";

export const hasSoil = (s: Station): boolean => s.backfilled && counts(s, "shelf soil");
export const hasShear = (s: Station): boolean => s.backfilled && counts(s, "friction");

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
  return hasSoil(s) ? soilRingVolume(s) * s.buoyantSoil : 0;
}

/** Step 2B. */
export function countedShear(s: Station): number {
  return hasShear(s) ? shearResistance(s) : 0;
}

/** Step 2. */
export function ballast(s: Station): number {
  return soilRingWeight(s) + countedShear(s);
}

export function down(s: Station): number {
  return s.weight + ballast(s);
}

export function stationFS(s: Station): number {
  return down(s) / uplift(s);
}

export function forcesOn(s: Station): Forces {
  return { uplift: uplift(s), down: down(s), friction: countedShear(s), anchors: 0 };
}

export function stationShortfall(s: Station): number {
  return shortfall(codeOf(s), forcesOn(s));
}

/** Submerged concrete that makes up the shortfall, ft³. */
export function concreteVolume(s: Station): number {
  return stationShortfall(s) / (s.concrete - s.water);
}

export function stationOutcome(s: Station): Outcome {
  return outcomeUnder(codeOf(s), forcesOn(s), "E/One");
}
