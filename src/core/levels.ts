/** Levels above the user's datum, in ft, in place of depths below grade. */
import { OWN_RULE, type Step } from "./check";
import type { Quantity, Statement } from "./family";
import type { Condition } from "./form";
import { isGiven, requireDerived, type Input, type Limits } from "./input";
import { Refusal } from "./refusal";
import { AT_TOP, WATER_DEPTH } from "./site-inputs";

export interface Levels {
  /** The top's level. It and `gradeLevel` each default to the other. */
  rim?: number;
  gradeLevel?: number;
  invert?: number;
  /** ft from the rim to the invert, which gives a datum where only the invert has a level. */
  depth?: number;
  groundwaterLevel?: number;
  /** ft below grade, negative in a flood. As stated it may be AT_TOP, and resolving makes it a number. */
  waterDepth: number;
  isWaterAtTop?: boolean;
}

/** From the Dead Sea's shore to the highest town, with room to spare. */
const ELEVATION: Limits = { min: -2000, max: 30000 };

export function levelInput<Key extends string>(
  key: Key,
  name: string,
  symbol: string,
  description: string
): Input<Key> {
  const label = `${name[0].toUpperCase()}${name.slice(1)}${name.endsWith(" level") ? "" : " level"}`;
  return { key, name, label, symbol, description, kind: "length", limits: ELEVATION, isAdded: true };
}

export const RIM = levelInput("rim", "rim", "Rim", "Level of the top; by default that of the ground");
export const GRADE_LEVEL = levelInput("gradeLevel", "grade level", "Grade", "Level of the ground; by default the rim");
export const INVERT = levelInput("invert", "invert", "Inv", "Level of the lowest invert");
export const GROUNDWATER_LEVEL = levelInput("groundwaterLevel", "groundwater level", "GWL", "Level of the water table");

export const THE_WATER: Quantity = {
  name: "the water",
  ways: [{ keys: ["waterDepth"] }, { keys: ["groundwaterLevel"] }],
};

/** Levels come rounded, so this much is no difference, ft. */
const SAME_LEVEL = 1e-6;
const ROUNDING = 0.02;

export function rimIsOffGrade({ rim, gradeLevel }: Pick<Levels, "rim" | "gradeLevel">): boolean {
  return rim !== undefined && gradeLevel !== undefined && Math.abs(gradeLevel - rim) > SAME_LEVEL;
}

export const THE_FILL: Quantity = {
  name: "the fill",
  ways: [{ keys: ["fill"] }, { keys: ["gradeLevel"], counts: rimIsOffGrade }],
  mayAgree: true,
};

export const isOffGrade: Condition<Levels> = {
  meaning: "the rim above or below grade",
  holds: rimIsOffGrade,
  formula: "Grade <> Rim",
};

export function gradeOf({ gradeLevel, rim, invert, depth }: Levels): number | undefined {
  return gradeLevel ?? rim ?? (invert === undefined || depth === undefined ? undefined : invert + depth);
}

export function gradeFormula({ gradeLevel, rim }: Levels): string {
  if (gradeLevel !== undefined) return "Grade";
  return rim === undefined ? "Inv + Hd" : "Rim";
}

export function hasDatum(stated: Statement): boolean {
  return gradeOf(stated as unknown as Levels) !== undefined;
}

/** The keys still needed to place the water. */
export function missingWater(stated: Statement, datum: string): string[] {
  if (stated.groundwaterLevel !== undefined) return hasDatum(stated) ? [] : [datum];
  return isGiven(stated.waterDepth) ? [] : ["waterDepth"];
}

export function hasPlainWater({ groundwaterLevel, waterDepth }: Levels): boolean {
  return groundwaterLevel === undefined && typeof waterDepth === "number";
}

/** Sets the depth of the water on a copy of the case, whose roof or crown is `top` below grade. */
export function placeWater(copy: Levels, top: number): void {
  const { groundwaterLevel } = copy;
  copy.isWaterAtTop = groundwaterLevel === undefined && (copy.waterDepth as unknown) === AT_TOP;
  if (copy.isWaterAtTop) copy.waterDepth = top;
  if (groundwaterLevel !== undefined) {
    const depth = Number(gradeOf(copy)) - groundwaterLevel;
    copy.waterDepth = requireDerived(WATER_DEPTH, depth, "groundwaterLevel", "grade and groundwater level");
  }
  // Water exactly at the top must survive the levels' last digits.
  if (Math.abs(copy.waterDepth - top) < 1e-10) copy.waterDepth = top;
}

/** The fill: grade less the rim where those differ, and otherwise as stated or 0. */
export function fillOf(stated: Levels & { fill: number }, input: Input): number {
  const { fill } = stated;
  if (!rimIsOffGrade(stated)) return isGiven(fill) ? fill : 0;
  const byLevels = Number(stated.gradeLevel) - Number(stated.rim);
  if (!(Math.abs(fill - byLevels) > ROUNDING))
    return requireDerived(input, byLevels, "gradeLevel", "grade level and rim");
  throw new Refusal(
    "fill",
    (show) => `fill is ${show(fill, "length")}, but grade level less rim is ${show(byLevels, "length")}; give one.`
  );
}

export const FILL_FROM_LEVELS = {
  name: "fill depth",
  label: "Earth fill",
  symbol: "F",
  kind: "length",
  source: OWN_RULE,
  formula: "Grade - Rim",
  value: ({ fill }) => fill,
  applies: ({ rim, gradeLevel }, form) => rim !== undefined && gradeLevel !== undefined && form.has(isOffGrade),
} as const satisfies Step<Levels & { fill: number }>;

/** @param top The symbol of the depth to the roof or the crown. */
export function waterFromLevels(top: string): Step<Levels> & { name: "water depth"; value(given: Levels): number } {
  return {
    name: "water depth",
    label: ({ isWaterAtTop }) => (isWaterAtTop ? "Water held at the top" : "Water table depth"),
    symbol: "Dw",
    kind: "length",
    source: OWN_RULE,
    formula: (given) => (given.isWaterAtTop ? top : `${gradeFormula(given)} - GWL`),
    value: ({ waterDepth }) => waterDepth,
    applies: ({ isWaterAtTop, groundwaterLevel }) => Boolean(isWaterAtTop) || groundwaterLevel !== undefined,
  };
}

/** Where a form needs a datum and the case has none, ft. */
export const ASSUMED_GRADE = 100;
