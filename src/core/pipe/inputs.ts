import type { SafetyFactors } from "../design-codes";
import { DEPTH, keywords, WEIGHT, type InputOf, type Limits } from "../input";
import type { Omissions } from "../leave-out";
import type { Levels } from "../levels";
import { BACKFILLED, MOIST_SOIL, WATER, WATER_DEPTH } from "../site-inputs";
import type { Ground } from "../soil";

/** One foot of buried pipe. */
export interface Pipe extends Ground, Levels, SafetyFactors, Omissions {
  /** in; the outside span of an elliptical or arch pipe */
  od: number;
  /** lb/ft */
  weight: number;
  /** ft over the crown */
  cover: number;
  /** lb/ft */
  contents: number;
  method: "ACPA" | "WM" | "overall";
  /** degrees */
  phi?: number;
  /** in, outside; elliptical or arch only */
  rise?: number;
  /** ft², total; elliptical or arch only */
  area?: number;
  backfilled?: boolean;
  /** lb/ft */
  pipeAnchors?: number;
  /** pcf, while fluid; 0 for none */
  flowableFill?: number;
  /** in */
  insideDiameter?: number;
  /** in. As stated it may be one of ASTM C76's letters, and resolving makes it a number. */
  pipeWall?: number;
  wallLetter?: "A" | "B" | "C";
  material?: string;
  /** pcf */
  shellDensity?: number;
  /** pcf */
  concrete: number;
  /** lb, in air */
  blockWeight?: number;
  /** ft; 0 for no blocks */
  blockSpacing?: number;
  /** It is bare, and nothing says how deep it lies. */
  isCoverUnstated?: boolean;
  /** No weight was given, so it follows from the wall, or is nothing. */
  isWeightDerived?: boolean;
}

type Input = InputOf<Pipe>;

export const OUTSIDE_SIZE: Limits = { min: 1, max: 1200 };

export const FLUID_FILL: Limits = { min: 20, max: 200 };

export const PIPE_INPUTS = {
  od: {
    key: "od",
    name: "od",
    aliases: ["diameter", "outside diameter", "outside dia", "outside diam", "pipe od"],
    label: "Outside diameter or span",
    symbol: "Do",
    kind: "size",
    limits: OUTSIDE_SIZE,
    description: "Outside diameter, or the outside span of an elliptical or arch pipe",
  },
  weight: {
    key: "weight",
    name: "weight",
    label: "Pipe weight",
    symbol: "Wp",
    kind: "lineLoad",
    limits: WEIGHT,
    description: "Weight of the empty pipe",
  },
  cover: {
    key: "cover",
    name: "cover",
    aliases: ["fill"],
    label: "Cover",
    symbol: "H",
    kind: "length",
    limits: DEPTH,
    description: "Depth of soil over the crown",
  },
  contents: {
    key: "contents",
    name: "contents",
    label: "Weight of contents",
    symbol: "Wi",
    kind: "lineLoad",
    limits: WEIGHT,
    default: 0,
    group: "Weights and anchors",
    description: "Weight of what the pipe always holds",
  },
  method: {
    key: "method",
    name: "method",
    label: "Method",
    symbol: "",
    kind: "keyword",
    default: "ACPA",
    group: "Method and criterion",
    keywords: { ...keywords("ACPA", "WM", "overall"), "W/M": "WM", "Watkins/Moser": "WM", "Watkins-Moser": "WM" },
    addedKeywords: ["overall"],
    description: "ACPA's soil column; Watkins/Moser, with side wedges; or overall, the column judged as down ÷ up",
  },
  phi: {
    key: "phi",
    name: "phi",
    aliases: ["φ"],
    label: "Friction angle",
    symbol: "φ",
    kind: "angle",
    limits: { min: 15, max: 50 },
    typical: 30,
    group: "Method and criterion",
    description: "Friction angle of the soil, which Watkins/Moser needs",
  },
  rise: {
    key: "rise",
    name: "rise",
    label: "Outside rise",
    symbol: "Y",
    kind: "size",
    group: "Elliptical or arch",
    limits: OUTSIDE_SIZE,
    description: "Outside rise of an elliptical or arch pipe, given with area",
  },
  area: {
    key: "area",
    name: "area",
    label: "Total area",
    symbol: "Ap",
    kind: "area",
    group: "Elliptical or arch",
    limits: { min: 0, max: 10000, above: true },
    description: "Total area of an elliptical or arch pipe, given with rise",
  },
} as const satisfies Record<string, Input>;

export const OUTLINE_OPTIONS: readonly Input[] = [PIPE_INPUTS.rise, PIPE_INPUTS.area];
export const GROUND_OPTIONS: readonly Input[] = [{ ...WATER_DEPTH, default: 0 }, MOIST_SOIL, WATER];

export const STAGE_OPTIONS: readonly Input[] = [
  {
    key: "pipeAnchors",
    name: "pipe anchors",
    label: "Straps or ballast",
    symbol: "T",
    kind: "lineLoad",
    limits: WEIGHT,
    default: 0,
    isAdded: true,
    group: "Weights and anchors",
    description:
      "Capacity of straps, or the submerged weight of ballast. A weight in air is too much: give that as block weight",
  },
  BACKFILLED,
  {
    key: "flowableFill",
    name: "flowable fill",
    label: "Flowable fill unit weight",
    symbol: "γff",
    kind: "unitWeight",
    limits: { ...FLUID_FILL, orZero: true },
    default: 0,
    isAdded: true,
    group: "Stage",
    description: "Unit weight of the wet fill that the pipe lies in",
  },
];

export const BLOCK_SPACING: Limits = { min: 0.25, max: 200, orZero: true };

export const BLOCK_OPTIONS: readonly Input[] = [
  {
    key: "blockWeight",
    name: "block weight",
    label: "Block weight in air",
    symbol: "Wk",
    kind: "force",
    limits: WEIGHT,
    isAdded: true,
    group: "Weights and anchors",
    description: "Weight in air of one concrete ballast block",
  },
  {
    key: "blockSpacing",
    name: "block spacing",
    label: "Block spacing",
    symbol: "s",
    kind: "length",
    limits: BLOCK_SPACING,
    isAdded: true,
    group: "Weights and anchors",
    needs: "blockWeight",
    description: "Spacing of the ballast blocks, centre to centre; 0 for none",
  },
];

export const METHOD_NAMES = { ACPA: "ACPA", WM: "Watkins/Moser", overall: "Overall" };
