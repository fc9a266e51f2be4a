/** The other ways to state a structure: by levels, by outside sizes, and by its material. */
import { THE_CRITERION } from "../design-codes";
import type { FormChoice, Quantity, Statement } from "../family";
import { DEPTH, isGiven, LENGTH } from "../input";
import { GRADE_LEVEL, GROUNDWATER_LEVEL, INVERT, levelInput, missingWater, RIM, THE_FILL, THE_WATER } from "../levels";
import { isConcrete, MATERIAL } from "../material";
import { lacking } from "../statement";
import { DIAMETER, FILL, HEIGHT, SHELL, THICKNESSES, type StructureInput } from "./inputs";
import { WATER_DEPTH } from "../site-inputs";

const ADDED_LENGTH = { isAdded: true, kind: "length", limits: LENGTH } as const;

export const BOX_OUTSIDE: readonly StructureInput[] = [
  {
    ...ADDED_LENGTH,
    key: "outsideLength",
    name: "outside length",
    label: "Outside length",
    symbol: "OL",
    description: "Outside length, in place of the inside one",
  },
  {
    ...ADDED_LENGTH,
    key: "outsideWidth",
    name: "outside width",
    label: "Outside width",
    symbol: "OW",
    description: "Outside width, in place of the inside one",
  },
];

export const ROUND_OUTSIDE: readonly StructureInput[] = [
  {
    isAdded: true,
    key: "outsideDiameter",
    name: "outside diameter",
    label: "Outside diameter",
    symbol: "OD",
    kind: "size",
    limits: DIAMETER,
    description: "Outside diameter, in place of the inside one",
  },
];

/** A shell that is not concrete may be under 1 in thick. The rules hold concrete to its own limits. */
const ANY_SHELL = THICKNESSES.map((input) => ({ ...input, limits: { min: 0, max: SHELL.max } }));

export const SECTION_IN_ANY_WAY: readonly StructureInput[] = [
  HEIGHT,
  {
    ...ADDED_LENGTH,
    key: "outsideHeight",
    name: "outside height",
    label: "Outside height",
    symbol: "OH",
    description: "Outside height, in place of the inside one",
  },
  RIM,
  { ...GRADE_LEVEL, group: "Levels" },
  INVERT,
  {
    ...ADDED_LENGTH,
    key: "depth",
    name: "depth",
    label: "Rim to invert",
    symbol: "Hd",
    group: "Levels",
    description: "Depth from the rim to the invert, in place of the height",
  },
  {
    ...ADDED_LENGTH,
    key: "sumpDepth",
    name: "sump depth",
    label: "Sump depth",
    symbol: "hs",
    limits: DEPTH,
    defaultRule: "0",
    group: "Levels",
    description: "Depth of the floor below the invert",
  },
  {
    ...levelInput("floorLevel", "floor level", "Floor", "Level of the floor, in place of invert and sump depth"),
    group: "Levels",
  },
  ...ANY_SHELL,
  FILL,
  WATER_DEPTH,
  GROUNDWATER_LEVEL,
  MATERIAL,
];

export const hasTopLevel = ({ rim, gradeLevel }: Statement): boolean => rim !== undefined || gradeLevel !== undefined;

/** With a depth and no rim, an invert only gives the datum, as in a SWMM file. */
function levelsGiveHeight(stated: Statement): boolean {
  return (
    stated.floorLevel !== undefined ||
    (stated.invert !== undefined && (hasTopLevel(stated) || stated.depth === undefined))
  );
}

const either = (name: string, ...ways: readonly string[][]): Quantity => ({
  name,
  ways: ways.map((keys) => ({ keys })),
});

const SECTION_QUANTITIES: readonly Quantity[] = [
  {
    name: "the height",
    ways: [
      { keys: ["height"] },
      { keys: ["invert", "floorLevel"], counts: levelsGiveHeight },
      { keys: ["depth"] },
      { keys: ["outsideHeight"] },
    ],
  },
  {
    name: "the floor",
    ways: [{ keys: ["floorLevel"] }, { keys: ["sumpDepth"], counts: ({ sumpDepth }) => sumpDepth !== 0 }],
  },
  THE_FILL,
  THE_WATER,
  either("the ledge", ["extension"], ["baseLength", "baseWidth"], ["collarWidth"]),
  either("the shell's weight", ["structureWeight"], ["shellDensity"]),
  either("the slab's size", ["slabOverhang"], ["slabLength", "slabWidth"]),
  THE_CRITERION,
];

export const BOX_QUANTITIES = [
  either("the length", ["length"], ["outsideLength"]),
  either("the width", ["width"], ["outsideWidth"]),
  ...SECTION_QUANTITIES,
];
export const ROUND_QUANTITIES = [either("the diameter", ["diameter"], ["outsideDiameter"]), ...SECTION_QUANTITIES];

/** Concrete, or a shell of a given density, is weighed from its thicknesses. A maker's weight needs only those that place its outside. */
function missingThicknesses(stated: Statement, plan: readonly string[]): string[] {
  if (!isConcrete(stated.material) && (stated.structureWeight ?? stated.shellDensity) === undefined) return [];
  const isWeighed = stated.structureWeight === undefined;
  const uses = (...keys: string[]): boolean => keys.some((key) => Number(stated[key]) > 0);
  const isShell = !isConcrete(stated.material);
  return lacking(
    stated,
    (isWeighed || (!isShell && uses("height"))) && ["top"],
    (isWeighed || (!isShell && uses(...plan)) || uses("infill", "contents", "coneHeight", "neckHeight")) && ["wall"],
    (isWeighed || (!isShell && !uses("outsideHeight")) || uses("extension", "baseLength")) && ["bottom"]
  );
}

export function missingFromStructure(
  inside: readonly StructureInput[],
  outside: readonly StructureInput[]
): (stated: Statement) => string[] {
  const plan = inside.map(({ key }) => key);
  const sizes = plan.map((key, at) => [key, outside[at].key]);
  return (stated) => {
    const isByLevels = levelsGiveHeight(stated);
    const hasFill = isByLevels || isGiven(stated.depth) || (isGiven(stated.rim) && isGiven(stated.gradeLevel));
    const keys = [
      ...lacking(stated, ...sizes, isByLevels ? ["rim", "gradeLevel"] : ["height", "outsideHeight", "depth"]),
      ...missingThicknesses(stated, plan),
      ...lacking(stated, !hasFill && ["fill"]),
      ...missingWater(stated, "rim"),
    ];
    return keys.length > 1 ? [...new Set(keys)] : keys;
  };
}

export function formChoicesOf(inside: readonly StructureInput[], outside: readonly StructureInput[]): FormChoice[] {
  const keysOf = (inputs: readonly StructureInput[]): string[] => inputs.map(({ key }) => key);
  return [
    {
      label: "Heights as",
      options: [
        { label: "Depths", keys: ["height", "outsideHeight", "waterDepth"] },
        {
          label: "Levels",
          keys: ["rim", "gradeLevel", "invert", "depth", "sumpDepth", "floorLevel", "groundwaterLevel"],
        },
      ],
    },
    {
      label: "Sizes",
      options: [
        { label: "Inside", keys: [...keysOf(inside), "height"] },
        { label: "Outside", keys: [...keysOf(outside), "outsideHeight"] },
      ],
    },
  ];
}
