/** Standard concrete pipe. */
import type { Problem } from "../check";
import { circleArea, feet } from "../geometry";
import { keywords } from "../input";
import { NoAnswer } from "../refusal";

/** Nominal inside rise and span (in), flow area and total area (ft²). */
export type PipeSize = readonly [rise: number, span: number, flowArea: number, totalArea: number];

/** ACPA webinar, areas of elliptical and arch pipe for buoyancy. */
// prettier-ignore
export const PIPE_SIZES: Readonly<Record<"elliptical" | "arch", readonly PipeSize[]>> = {
  elliptical: [
    [24, 38, 5.1, 8.02], [27, 42, 6.33, 9.55], [29, 45, 7.36, 11.44], [32, 49, 8.78, 13.58],
    [34, 53, 10.2, 15.58], [38, 60, 12.9, 19.64], [43, 68, 16.7, 25.02], [48, 76, 20.5, 30.49],
    [53, 83, 24.8, 36.5], [58, 91, 29.4, 43.05], [63, 98, 34.6, 50.66], [68, 106, 40.1, 58.14],
    [72, 113, 46.1, 66.38], [77, 121, 52.4, 75.7], [82, 128, 59.1, 84.09], [87, 136, 66.4, 93.62],
    [92, 143, 73.9, 103.95], [97, 151, 82.1, 114.74], [106, 166, 99.2, 138.81], [116, 180, 118, 164.76],
  ],
  arch: [
    [18, 28.5, 2.8, 4.5], [22.5, 36.25, 4.4, 7], [26.625, 43.375, 6.4, 9.8], [31.3125, 51.125, 8.8, 13.2],
    [36, 58.5, 11.4, 17.2], [40, 65, 14.3, 21.2], [45, 73, 17.7, 26.5], [54, 88, 25.6, 37.9],
    [62, 102, 34.6, 50.4], [72, 115, 44.5, 64.5], [77.5, 122, 51.7, 73.5], [87.125, 138, 66, 93.5],
    [96.875, 154, 81.8, 115.4], [106.5, 168.75, 99.1, 131.2],
  ],
};

export interface NominalSize {
  shape: keyof typeof PIPE_SIZES;
  /** in */
  rise: number;
  /** in */
  span: number;
}

// prettier-ignore
export const NOMINAL_SIZE: Problem<NominalSize> = {
  fixed: [
    { key: "shape", name: "shape", label: "Shape", symbol: "", kind: "keyword", keywords: keywords("elliptical", "arch"),
      description: "Shape of the pipe" },
    { key: "rise", name: "rise", label: "Nominal rise", symbol: "", kind: "size", limits: { min: 0, max: 1e5, above: true },
      description: "Nominal inside rise" },
    { key: "span", name: "span", label: "Nominal span", symbol: "", kind: "size", limits: { min: 0, max: 1e5, above: true },
      description: "Nominal inside span" },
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

/** ASTM C76 Wall B at 150 pcf: thickness and outside diameter (in), and weight (lb/ft). */
export function wallBPipe(diameter: number): { wall: number; od: number; weight: number } {
  const wall = diameter / 12 + 1;
  const od = diameter + 2 * wall;
  return { wall, od, weight: (circleArea(feet(od)) - circleArea(feet(diameter))) * 150 };
}
