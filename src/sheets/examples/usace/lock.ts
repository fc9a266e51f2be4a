/** The letter's U-frame lock, in two conditions. */
import type { Calculation } from "../calculation";
import { AS_GIVEN, type Example, level, perFoot, sum, usaceSheet } from "./flotation-sheet";

interface LockCase extends Pick<Example, "condition" | "printed"> {
  readonly water: readonly [chamber: number, culvert: number, printedSum: string];
  readonly uplift: number;
  readonly lowerPool: string;
  readonly pressures: readonly [a: string, b: string];
}

function lock({ condition, printed, water, uplift, lowerPool, pressures }: LockCase): Calculation {
  return usaceSheet({
    title: `USACE U-frame lock, ${condition[0]}`,
    unit: "k/ft",
    inputs: [
      perFoot("Structure", "Ws1", 407.7),
      perFoot("Soil above, landside", "Ws2", 36.2),
      perFoot("Soil above, riverside", "Ws3", 24.8),
      perFoot("Water in the chamber", "Wc1", water[0]),
      perFoot("Water in the culvert", "Wc2", water[1]),
      perFoot("Water above, landside", "Wg1", 21.1),
      perFoot("Water above, riverside", "Wg2", 17.6),
      perFoot("Total uplift", "U", uplift, AS_GIVEN),
      perFoot("Surcharge", "S", 0),
    ],
    stated: [
      level("Upper pool elevation", "95.0"),
      level("Lower pool elevation", lowerPool),
      { label: "Uplift pressure at point a", printed: pressures[0], unit: "ksf" },
      { label: "Uplift pressure at point b", printed: pressures[1], unit: "ksf" },
      { label: "Soil above elevation 81.0, saturated", printed: "130", unit: "pcf" },
      {
        label: "Soil below it, submerged",
        printed: "67.5",
        unit: "pcf",
        note: "The letter takes water at 62.5 pcf, not 62.4.",
      },
    ],
    sums: [
      sum("Structure and soil", "Ws", "k/ft", ["Ws1", "Ws2", "Ws3"], "468.7", "Table 2-1"),
      sum("Contained water", "Wc", "k/ft", ["Wc1", "Wc2"], water[2], "Table 2-1"),
      sum("Gravity water", "Wg", "k/ft", ["Wg1", "Wg2"], "38.7", "Table 2-1"),
    ],
    loads: "Ws1+Ws2+Ws3,Wc1+Wc2,S,U,Wg1+Wg2",
    condition,
    printed,
  });
}

export const [LOCK_NORMAL, LOCK_DEWATERED] = [
  lock({
    condition: ["normal operation", 1.5],
    water: [105, 18, "123.0"],
    uplift: 365.9,
    lowerPool: "64.0",
    pressures: ["2.44", "3.09"],
    printed: "1.81",
  }),
  lock({
    condition: ["extreme maintenance", 1.1],
    water: [0, 0, "0"],
    uplift: 454.3,
    lowerPool: "81.0",
    pressures: ["2.75", "3.40"],
    printed: "1.13",
  }),
];
