/** How a tank is judged, mended and shown. */
import type { Design } from "../family";
import { feet } from "../geometry";
import { ASSUMED_GRADE, gradeOf } from "../levels";
import { dewatering, moreAnchors, moreFill } from "../site-measures";
import * as forces from "./forces";
import { CONCRETE_SIZE, type Tank } from "./inputs";
import { tankOutline } from "./outline";

const MEASURES: Design<Tank>["measures"] = {
  fill: { ...moreFill<Tank>(), obstacle: (t) => !t.backfilled && "there is no backfill" },
  "deadman width": {
    kind: "size",
    description: "Width of each of two deadmen, of the height given",
    title: (size) => `Deadmen ${size} wide`,
    given: (t) => t.deadmanWidth,
    apply: (trial, size) => void (trial.deadmanWidth = size),
    least: CONCRETE_SIZE.min,
    most: () => CONCRETE_SIZE.max,
    obstacle: (t) => t.deadmanHeight === 0 && "deadman height is not given",
  },
  anchors: moreAnchors(forces.tankCode, forces.uplift),
  "water depth": dewatering(forces.undersideDepth),
};

export const TANK_DESIGN: Design<Tank> = {
  outcome: forces.tankOutcome,
  measures: MEASURES,
  parts: (t) => [
    { name: "tank", force: t.structureWeight },
    { name: "soil", force: forces.soilWeight(t) },
    { name: "grade slab", force: forces.gradeSlabWeight(t) },
    { name: "deadmen", force: forces.deadmenWeight(t) },
    { name: "extra weight", force: forces.extraWeight(t) },
    { name: "anchors", force: forces.anchorForce(t) },
  ],
  uplift: forces.uplift,
  beside: (t) =>
    t.backfilled ? [{ label: "Before backfill", factor: forces.tankFS({ ...t, backfilled: false }) }] : [],
  byWaterDepth: (t) => ({
    given: t.waterDepth,
    deepest: forces.undersideDepth(t),
    factorAt: (waterDepth) => forces.tankFS({ ...t, waterDepth }),
  }),
  concreteVolume: (t) => 2 * feet(t.deadmanWidth) * feet(t.deadmanHeight) * (t.deadmanLength ?? forces.shellLength(t)),
  outline: tankOutline,
  samples: [
    {
      label: "Horizontal tank",
      stated: {
        outsideDiameter: 96,
        outsideLength: 28,
        structureWeight: 3400,
        fill: 3,
        waterDepth: 0,
        heads: "dished",
        topOpenings: [{ count: 1, width: 42 }],
        deadmanWidth: 12,
        deadmanHeight: 12,
        straps: 4,
      },
    },
  ],
  formChoices: [
    {
      label: "Heights as",
      options: [
        { label: "Depths", keys: ["waterDepth"] },
        { label: "Levels", keys: ["gradeLevel", "rim", "groundwaterLevel"] },
      ],
    },
  ],
  equivalents(t) {
    const gradeLevel = gradeOf(t) ?? ASSUMED_GRADE;
    return { fill: t.fill, waterDepth: t.waterDepth, gradeLevel, groundwaterLevel: gradeLevel - t.waterDepth };
  },
};
