import type { SafetyFactors } from "../design-codes";
import type { Omissions } from "../leave-out";
import { LENGTH, LEVEL, type InputOf, type Limits } from "../input";
import type { Levels } from "../levels";
import type { Opening } from "../openings";
import { WATER_DEPTH } from "../site-inputs";
import type { Ground } from "../soil";

/** Walls, top and bottom. Plan sizes and the height are inside ones. */
interface Shell {
  /** A strip is a unit length of a long box. */
  shape: "box" | "round" | "strip";
  /** ft; a box only */
  length: number;
  /** ft; a box, or one cell of a strip */
  width: number;
  /** in; round only */
  diameter: number;
  /** ft, with any cone and neck */
  height: number;
  /** in; 0 is an open top, unless `isTopUnstated` */
  top: number;
  /** in */
  wall: number;
  /** in */
  bottom: number;
  /** A strip only. */
  cells: number;
  /** in; by default as `wall` */
  innerWall?: number;
  topOpenings: readonly Opening[];
  wallOpenings: readonly Opening[];
  material?: string;
  /** pcf */
  shellDensity?: number;
  /** lb */
  structureWeight?: number;
}

/** See cone.ts. */
interface Cone {
  /** ft */
  coneHeight: number;
  /** in */
  neckDiameter: number;
  /** ft */
  neckHeight: number;
}

/** See shelves.ts. Each size is 0 where there is no such part. */
interface Shelves {
  /** in */
  extension: number;
  countLip: boolean;
  /** ft */
  baseLength: number;
  baseWidth: number;
  /** in */
  collarWidth: number;
  collarHeight: number;
  /** in */
  slab: number;
  slabOverhang: number;
  /** ft */
  slabLength: number;
  slabWidth: number;
}

interface Backfill extends Ground {
  /** ft of soil over the roof, negative where the structure stands above grade */
  fill: number;
  backfilled: boolean;
  /** degrees from the vertical */
  wedgeAngle: number;
  /** tan δ */
  wallFriction?: number;
  earthPressure: number;
  /** psf */
  adhesion: number;
}

interface AddedWeights {
  /** ft */
  infill: number;
  /** ft of water inside */
  contents: number;
  /** lb */
  extraWeight: number;
  /** lb */
  anchors: number;
}

/** See resolve.ts. */
interface OtherWays extends Levels {
  /** ft, but the diameter is in inches */
  outsideLength?: number;
  outsideWidth?: number;
  outsideDiameter?: number;
  outsideHeight?: number;
  floorLevel?: number;
  sumpDepth?: number;
  /** It is closed, but its top has no thickness given, as none is needed. */
  isTopUnstated?: boolean;
  /** Its height was given beside its floor's level, which only a strip may do. */
  isHeightStated?: boolean;
}

export interface Structure extends Shell, Cone, Shelves, Backfill, AddedWeights, OtherWays, SafetyFactors, Omissions {
  /** pcf */
  concrete: number;
  method?: "NPCA" | "USACE" | "total";
}

export type StructureInput = InputOf<Structure>;

/** Under 1 in, a thickness was most likely given in feet. */
export const THICKNESS: Limits = { min: 1, max: 600 };
/** Over 120 in, a wall or its roof or floor was most likely given in millimetres. */
export const SHELL: Limits = { ...THICKNESS, max: 120 };
/** Under 12 in, a manhole's diameter was most likely given in feet. */
export const DIAMETER: Limits = { min: 12, max: 24000 };

export const BOX_PLAN: readonly StructureInput[] = [
  {
    key: "length",
    name: "length",
    label: "Inside length",
    symbol: "L",
    kind: "length",
    limits: LENGTH,
    description: "Inside length",
  },
  {
    key: "width",
    name: "width",
    label: "Inside width",
    symbol: "W",
    kind: "length",
    limits: LENGTH,
    description: "Inside width",
  },
];

export const ROUND_PLAN: readonly StructureInput[] = [
  {
    key: "diameter",
    name: "diameter",
    aliases: ["dia", "diam", "inside dia", "inside diam"],
    label: "Inside diameter",
    symbol: "D",
    kind: "size",
    limits: DIAMETER,
    description: "Inside diameter",
  },
];

export const HEIGHT: StructureInput = {
  key: "height",
  name: "height",
  label: "Inside height",
  symbol: "H",
  kind: "length",
  limits: LENGTH,
  description: "Inside height",
};

export const THICKNESSES: readonly StructureInput[] = [
  {
    key: "top",
    name: "top",
    aliases: ["top slab", "top thickness"],
    label: "Top slab thickness",
    symbol: "tt",
    kind: "size",
    limits: { ...SHELL, orZero: true },
    description: "Thickness of the top slab, 0 for an open top",
  },
  {
    key: "wall",
    name: "wall",
    label: "Wall thickness",
    symbol: "tw",
    kind: "size",
    limits: SHELL,
    description: "Thickness of the walls",
  },
  {
    key: "bottom",
    name: "bottom",
    aliases: ["bottom slab", "base slab", "bottom thickness"],
    label: "Bottom slab thickness",
    symbol: "tb",
    kind: "size",
    limits: SHELL,
    description: "Thickness of the bottom slab",
  },
];

export const FILL: StructureInput = {
  key: "fill",
  name: "fill",
  aliases: ["cover"],
  label: "Earth fill",
  symbol: "F",
  kind: "length",
  limits: LEVEL,
  description: "Depth of soil over the roof, negative where the structure stands above grade",
};

export const SECTION: readonly StructureInput[] = [HEIGHT, ...THICKNESSES, FILL, WATER_DEPTH];
