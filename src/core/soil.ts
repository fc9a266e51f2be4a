/** Columns and wedges of soil that reach from grade down to `depth`. Depths in ft, unit weights in pcf. */
import { clamp } from "./geometry";

export interface Ground {
  /** Saturated. */
  soil: number;
  moistSoil?: number;
  water: number;
}

export function moistWeight({ soil, moistSoil }: Ground): number {
  return moistSoil ?? soil;
}

export function wetHeight(depth: number, waterDepth: number): number {
  return clamp(depth - waterDepth, 0, depth);
}

/** γm(z − w) + γs·w, psf. */
export function totalColumn(ground: Ground, depth: number, waterDepth: number): number {
  const wet = wetHeight(depth, waterDepth);
  return moistWeight(ground) * (depth - wet) + ground.soil * wet;
}

/** γm(z − w) + (γs − γw)w, psf. */
export function effectiveColumn(ground: Ground, depth: number, waterDepth: number): number {
  const wet = wetHeight(depth, waterDepth);
  return moistWeight(ground) * (depth - wet) + (ground.soil - ground.water) * wet;
}

/** Effective weight of a triangle of soil, apex down, per ft of length: ½·slope·[γm(z² − w²) + (γs − γw)w²], lb/ft. */
export function effectiveWedge(ground: Ground, depth: number, waterDepth: number, slope: number): number {
  const wet = wetHeight(depth, waterDepth);
  return (slope / 2) * (moistWeight(ground) * (depth ** 2 - wet ** 2) + (ground.soil - ground.water) * wet ** 2);
}
