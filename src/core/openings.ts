import { circleArea } from "./geometry";

/** A size under 1 in was most likely given in feet or metres. */
export const OPENING_LIMITS = { min: 1, max: 24000 } as const;

/** `count` like openings, sizes in inches. Without a `length`, they are round and `width` is the diameter. */
export interface Opening {
  readonly count: number;
  readonly width: number;
  readonly length?: number;
}

/** ft². NPCA §3.2. */
export function openingArea(openings: readonly Opening[]): number {
  let area = 0;
  for (const { count, width, length } of openings) {
    area += count * (length === undefined ? circleArea(width) : width * length);
  }
  return area / 144;
}

/** The list as it is typed, such as "2@36; 1@24x30". A rectangle always has its count, so that 2x36 is never in doubt. */
export function describeOpenings(openings: readonly Opening[], size: (inches: number) => string): string {
  const groups = openings.map(
    ({ count, width, length }) =>
      `${count === 1 && length === undefined ? "" : `${count}@`}${size(width)}${length === undefined ? "" : `x${size(length)}`}`
  );
  return groups.join("; ") || "none";
}
