/** Standard concrete pipe. */
import type { Problem } from "../check";
import { circleArea, feet } from "../geometry";
import { keywords } from "../input";
import { NoAnswer } from "../refusal";
import { PIPE_SIZES, type PipeSize } from "./standard-sizes";

export interface NominalSize {
  shape: keyof typeof PIPE_SIZES;
  /** in */
  rise: number;
  /** in */
  span: number;
}

export const NOMINAL_SIZE: Problem<NominalSize> = {
  fixed: [
    {
      key: "shape",
      name: "shape",
      label: "Shape",
      symbol: "",
      kind: "keyword",
      keywords: keywords("elliptical", "arch"),
      description: "Shape of the pipe",
    },
    {
      key: "rise",
      name: "rise",
      label: "Nominal rise",
      symbol: "",
      kind: "size",
      limits: { min: 0, max: 1e5, above: true },
      description: "Nominal inside rise",
    },
    {
      key: "span",
      name: "span",
      label: "Nominal span",
      symbol: "",
      kind: "size",
      limits: { min: 0, max: 1e5, above: true },
      description: "Nominal inside span",
    },
  ],
  options: [],
};

/** in. Catalogues round the fractions, and metric sizes differ a little. */
const NOMINAL_TOLERANCE = 0.5;

/** ft². An elliptical pipe may stand on end. */
export function standardArea({ shape, rise, span }: NominalSize): number {
  const [low, wide] = shape === "elliptical" && rise > span ? [span, rise] : [rise, span];
  const miss = (size: PipeSize): number => Math.max(Math.abs(size[0] - low), Math.abs(size[1] - wide));
  const nearest = PIPE_SIZES[shape].reduce((best, size) => (miss(size) < miss(best) ? size : best));
  if (miss(nearest) <= NOMINAL_TOLERANCE) return nearest[3];
  throw new NoAnswer(
    "rise",
    (show) =>
      `No standard ${shape} pipe has a rise of ${show(rise, "size")} and a span of ${show(span, "size")}; ` +
      `the nearest is ${show(nearest[0], "size")} by ${show(nearest[1], "size")}.`
  );
}

/** Inside diameters, in. */
export const ROUND_PIPE_SIZES = [12, 15, 18, 21, 24, 27, 30, 33, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 96, 102, 108];

/** ASTM C76's walls are a twelfth of the bore, and this much more, in. From one secondary source. */
export const C76_WALLS = { A: 0, B: 1, C: 1.75 } as const;

/** in */
export function c76Wall(letter: keyof typeof C76_WALLS, bore: number): number {
  return bore / 12 + C76_WALLS[letter];
}

/** The bore of a pipe with that wall, in. */
export function c76Bore(letter: keyof typeof C76_WALLS, od: number): number {
  return ((od - 2 * C76_WALLS[letter]) * 6) / 7;
}

/** ASTM C76 Wall B at 150 pcf: thickness and outside diameter (in), and weight (lb/ft). */
export function wallBPipe(diameter: number): { wall: number; od: number; weight: number } {
  const wall = c76Wall("B", diameter);
  const od = diameter + 2 * wall;
  return { wall, od, weight: (circleArea(feet(od)) - circleArea(feet(diameter))) * 150 };
}
