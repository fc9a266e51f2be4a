/** Soil shear against the pull-out of a round base. E/One note, step 2B, after Bowles (1996). */
import { feet, tanDegrees } from "../geometry";
import { interpolate } from "../solve";
import type { Station } from "./inputs";

/** The note prints 4.45 at 40°. Every column is 1 + m·X/D, and m = 0.35 there gives 3.45. */
export const BOWLES_TABLE = [
  { phi: 20, depthRatio: 2.5, shapeFactor: 1.12 },
  { phi: 25, depthRatio: 3, shapeFactor: 1.3 },
  { phi: 30, depthRatio: 4, shapeFactor: 1.6 },
  { phi: 35, depthRatio: 5, shapeFactor: 2.25 },
  { phi: 40, depthRatio: 7, shapeFactor: 3.45 },
  { phi: 45, depthRatio: 9, shapeFactor: 5.5 },
  { phi: 48, depthRatio: 11, shapeFactor: 7.6 },
] as const;

/** X/D, linear in φ between the columns. */
export function depthRatio({ phi }: Station): number {
  return interpolate(
    BOWLES_TABLE,
    phi,
    (row) => row.phi,
    (row) => row.depthRatio
  );
}

export function tableShapeFactor({ phi }: Station): number {
  return interpolate(
    BOWLES_TABLE,
    phi,
    (row) => row.phi,
    (row) => row.shapeFactor
  );
}

/** X, the height of the failure zone above the base, ft. */
export function failureDepth(s: Station): number {
  return depthRatio(s) * feet(s.base);
}

export function regime(s: Station): "shallow" | "deep" {
  return s.depth <= failureDepth(s) ? "shallow" : "deep";
}

/** Ka = tan²(45° − φ/2), unless given. */
export function lateralCoefficient({ Ku, phi }: Station): number {
  return Ku === "Ka" ? tanDegrees(45 - phi / 2) ** 2 : Ku;
}

/** The table's value is the ceiling, reached at H = X; "depth" scales it down for a shallow base. */
export function shapeFactor(s: Station): number {
  if (typeof s.shapeFactor === "number") return s.shapeFactor;
  if (s.shapeFactor === "table") return tableShapeFactor(s);
  return 1 + (tableShapeFactor(s) - 1) * Math.min(s.depth / failureDepth(s), 1);
}

/** sf·π·D·γb·Ku·tan φ times H²/2 (shallow) or (2H − X)·X/2 (deep), lb. */
export function shearResistance(s: Station): number {
  const zone = Math.min(failureDepth(s), s.depth);
  const depthTerm = ((2 * s.depth - zone) * zone) / 2;
  return (
    shapeFactor(s) * Math.PI * feet(s.base) * s.buoyantSoil * depthTerm * lateralCoefficient(s) * tanDegrees(s.phi)
  );
}
