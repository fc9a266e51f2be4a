/** The family of box culverts: a unit length of a long box, which has no end walls. */
import { hasUnit, type Concern } from "../concerns";
import type { Design, FormChoice, ListedFamily } from "../family";
import type { Input } from "../input";
import { gradeOf } from "../levels";
import { ANCHORS, EXTRA_WEIGHT, STRUCTURE_WEIGHT } from "../site-inputs";
import { structureConcerns } from "../structure/concerns";
import { STRUCTURE_DESIGN } from "../structure/design";
import { ANY_SHAPE } from "../structure/family";
import { HEIGHT, SECTION, type Structure } from "../structure/inputs";
import { SECTION_MEASURES } from "../structure/measures";
import { formChoicesOf, SECTION_IN_ANY_WAY } from "../structure/other-ways";
import { isFillByInvert } from "../structure/resolve";
import { CULVERT_OPTIONS, CULVERT_QUANTITIES, missingFromCulvert, OUTSIDE_WIDTH, perUnitLength, SPAN } from "./inputs";
import { CULVERT_STEPS, stepPerUnitLength } from "./steps";

/** A list's default is mostly for its manholes, where it is one whole force, such as a casting's weight. */
function wholeForceSlip({
  key,
  name,
  symbol,
}: Input<"extraWeight" | "anchors" | "structureWeight">): Concern<Structure> {
  return {
    step: "down",
    needs: [key],
    applies: (s) => Boolean(s[key]),
    text: (s, show) => `The default ${name} is taken as ${show(Number(s[key]), "lineLoad")} along the culvert`,
    slip: {
      input: key,
      other: "without it",
      changes: () => ({ [key]: undefined }),
      remedy: "write its unit to confirm it, or give the culvert its own",
      formula: (s) => (s[key] ? `${symbol} > 0` : ""),
      isClosed: (how) => !how.isDefault || hasUnit(how),
      isOfUnit: true,
    },
  };
}

const MEASURES: Design<Structure>["measures"] = {
  ...SECTION_MEASURES,
  anchors: { ...SECTION_MEASURES.anchors, kind: "lineLoad" },
  // The flow fixes a culvert's invert, so more fill raises the ground.
  fill: {
    ...SECTION_MEASURES.fill,
    apply(trial, size, stated, given) {
      if (!isFillByInvert(given)) return SECTION_MEASURES.fill.apply(trial, size, stated, given);
      const grade = Number(gradeOf(stated)) + size - given.fill;
      for (const key of ["gradeLevel", "rim"] as const) if (stated[key] !== undefined) trial[key] = grade;
    },
  },
};

/** A culvert has its rise either way, so its levels give the fill. */
const HEIGHTS: FormChoice = {
  label: "Heights as",
  options: [
    { label: "Depths", keys: ["fill", "waterDepth"] },
    { label: "Levels", keys: ["gradeLevel", "rim", "invert", "depth", "sumpDepth", "floorLevel", "groundwaterLevel"] },
  ],
};

const withRise = (input: (typeof SECTION)[number]): typeof input =>
  input === HEIGHT ? { ...input, aliases: ["rise"] } : input;

export const CULVERT: ListedFamily<Structure> = {
  ...ANY_SHAPE,
  name: "box culvert",
  aliases: ["strip"],
  label: "Box culvert",
  title: "box culvert, per unit length",
  preset: { shape: "strip" },
  fixed: [SPAN, ...SECTION].map(perUnitLength),
  options: CULVERT_OPTIONS,
  inputs: [...[SPAN, OUTSIDE_WIDTH, ...SECTION_IN_ANY_WAY].map(withRise).map(perUnitLength), ...CULVERT_OPTIONS],
  quantities: CULVERT_QUANTITIES,
  missing: missingFromCulvert,
  steps: CULVERT_STEPS,
  pageSteps: ANY_SHAPE.pageSteps.map(stepPerUnitLength),
  concerns: [
    ...[EXTRA_WEIGHT, ANCHORS, STRUCTURE_WEIGHT].map(wholeForceSlip),
    ...structureConcerns(perUnitLength(STRUCTURE_WEIGHT), perUnitLength(EXTRA_WEIGHT)),
  ],
  forceKind: "lineLoad",
  ruledDefaults: (s) => ({ ...ANY_SHAPE.ruledDefaults(s), innerWall: s.innerWall ?? s.wall }),
  design: {
    ...STRUCTURE_DESIGN,
    measures: MEASURES,
    samples: [
      {
        label: "Box culvert",
        stated: { width: 10, height: 8, top: 10, wall: 10, bottom: 10, fill: 2, waterDepth: 0 },
      },
    ],
    formChoices: [HEIGHTS, formChoicesOf([SPAN], [OUTSIDE_WIDTH])[1]],
  },
};
