import { CODE_OPTIONS, type SafetyFactors } from "../design-codes";
import { DEPTH, keywords, LENGTH, type InputOf, type Limits } from "../input";
import { LEAVE_OUT, type Omissions } from "../leave-out";
import { GRADE_LEVEL, GROUNDWATER_LEVEL, RIM, type Levels } from "../levels";
import type { Opening } from "../openings";
import {
  ANCHORS,
  BACKFILLED,
  CONCRETE,
  EXTRA_WEIGHT,
  MOIST_SOIL,
  REQUIRED_FS,
  SOIL,
  STRUCTURE_WEIGHT,
  TOP_OPENINGS,
  WATER,
  WATER_DEPTH,
} from "../site-inputs";
import type { Ground } from "../soil";

/** An empty cylinder that lies on its side. */
export interface Tank extends Ground, Levels, SafetyFactors, Omissions {
  /** in */
  outsideDiameter: number;
  /** ft, heads included */
  outsideLength: number;
  /** lb */
  structureWeight: number;
  /** ft over the top of the shell */
  fill: number;
  heads: "flat" | "dished" | "hemispherical";
  /** Risers and sumps. */
  topOpenings: readonly Opening[];
  /** in */
  gradeSlab: number;
  /** in */
  deadmanWidth: number;
  /** in */
  deadmanHeight: number;
  /** ft */
  deadmanLength?: number;
  straps: number;
  /** lb */
  extraWeight: number;
  /** lb */
  anchors: number;
  backfilled: boolean;
  /** pcf */
  concrete: number;
}

type Input = InputOf<Tank>;

/** That of filed permit calculations. */
export const USUAL_FS = 1.2;

/** Under 3 in, concrete was most likely sized in feet or metres; over 120 in, in millimetres. */
export const CONCRETE_SIZE: Limits = { min: 3, max: 120, orZero: true };
const HOLD_DOWN = { isAdded: true, group: "Slab and deadmen" } as const;

export const FILL: Input = {
  key: "fill",
  name: "fill",
  aliases: ["cover"],
  label: "Earth fill",
  symbol: "F",
  kind: "length",
  limits: DEPTH,
  description: "Depth of soil over the top of the shell, any grade slab included",
};

export const TANK_FIXED: readonly Input[] = [
  {
    key: "outsideDiameter",
    name: "outside diameter",
    label: "Outside diameter",
    symbol: "OD",
    kind: "size",
    limits: { min: 12, max: 600 },
    isAdded: true,
    description: "Outside diameter of the shell",
  },
  {
    key: "outsideLength",
    name: "outside length",
    label: "Outside length",
    symbol: "OL",
    kind: "length",
    limits: LENGTH,
    isAdded: true,
    description: "Outside length, heads included",
  },
  { ...STRUCTURE_WEIGHT, group: undefined, description: "The maker's weight of the empty tank" },
  FILL,
  WATER_DEPTH,
];

export const TANK_LEVELS: readonly Input[] = [
  { ...GRADE_LEVEL, description: "Level of the ground over the tank" },
  { ...RIM, group: "Levels", description: "Level of the top of the shell, where that gives the fill" },
  GROUNDWATER_LEVEL,
];

export const DEADMAN_LENGTH: Input = {
  ...HOLD_DOWN,
  key: "deadmanLength",
  name: "deadman length",
  label: "Deadman length",
  symbol: "Ld",
  kind: "length",
  limits: LENGTH,
  defaultRule: "the shell's",
  needs: "deadmanWidth",
  description: "Length of each deadman",
};

export const TANK_OPTIONS: readonly Input[] = [
  {
    key: "heads",
    name: "heads",
    label: "Heads",
    symbol: "",
    kind: "keyword",
    keywords: keywords("flat", "dished", "hemispherical"),
    default: "flat",
    isAdded: true,
    description: "Shape of the ends; a dished head is half the radius deep",
  },
  { ...TOP_OPENINGS, description: "Risers and sumps, as a diameter or a list such as 2@24; 42" },
  {
    ...HOLD_DOWN,
    key: "gradeSlab",
    name: "grade slab",
    label: "Grade slab thickness",
    symbol: "tg",
    kind: "size",
    limits: CONCRETE_SIZE,
    default: 0,
    needs: "backfilled",
    description: "Thickness of a slab at grade, within the fill",
  },
  {
    ...HOLD_DOWN,
    key: "deadmanWidth",
    name: "deadman width",
    label: "Deadman width",
    symbol: "bd",
    kind: "size",
    limits: CONCRETE_SIZE,
    default: 0,
    description: "Width of each of two deadmen, beside the tank",
  },
  {
    ...HOLD_DOWN,
    key: "deadmanHeight",
    name: "deadman height",
    label: "Deadman height",
    symbol: "hd",
    kind: "size",
    limits: CONCRETE_SIZE,
    default: 0,
    description: "Height of each deadman, below the tank's underside",
  },
  DEADMAN_LENGTH,
  {
    ...HOLD_DOWN,
    key: "straps",
    name: "straps",
    label: "Number of straps",
    symbol: "n",
    kind: "ratio",
    limits: { min: 1, max: 100 },
    isWholeNumber: true,
    default: 1,
    description: "Number of straps that share the hold-down force",
  },
  EXTRA_WEIGHT,
  ANCHORS,
  BACKFILLED,
  CONCRETE,
  SOIL,
  MOIST_SOIL,
  WATER,
  { ...REQUIRED_FS, defaultRule: String(USUAL_FS) },
  ...CODE_OPTIONS,
  LEAVE_OUT,
];
