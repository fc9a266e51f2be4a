import { CONCRETE, MOIST_SOIL, REQUIRED_FS, SOIL, WATER, WATER_DEPTH } from "../site-inputs";
import { DEPTH, keywords, LENGTH, LEVEL, WEIGHT, type InputOf, type Limits } from "../input";
import type { Opening } from "../openings";
import type { Ground } from "../soil";

/** A rectangular or round concrete structure. Plan sizes and height are inside dimensions. */
export interface Structure extends Ground {
  shape: "box" | "round";
  /** ft; a box only */
  length: number;
  /** ft; a box only */
  width: number;
  /** in; round only */
  diameter: number;
  /** ft */
  height: number;
  /** in; 0 is an open top */
  top: number;
  /** in */
  wall: number;
  /** in */
  bottom: number;
  /** ft of soil over the roof, negative where the structure stands above grade */
  fill: number;
  /** ft below grade, negative in a flood */
  waterDepth: number;
  /** pcf */
  concrete: number;
  topOpenings: readonly Opening[];
  wallOpenings: readonly Opening[];
  /** in */
  extension: number;
  countLip: boolean;
  /** degrees from the vertical */
  wedgeAngle: number;
  /** ft */
  infill: number;
  /** in */
  slab: number;
  /** in */
  slabOverhang: number;
  /** lb */
  extraWeight: number;
  /** lb */
  anchors: number;
  /** ft of water inside */
  contents: number;
  method: "NPCA" | "USACE";
  requiredFS?: number;
}

type Input = InputOf<Structure>;

/** Under 1 in, a thickness was most likely given in feet. */
export const THICKNESS: Limits = { min: 1, max: 600 };
/** Over 120 in, a wall or its roof or floor was most likely given in millimetres. */
export const SHELL: Limits = { ...THICKNESS, max: 120 };
const REACH: Limits = { min: 0, max: 600 };

// prettier-ignore
export const BOX_PLAN: readonly Input[] = [
  { key: "length", name: "length", label: "Inside length", symbol: "L", kind: "length", limits: LENGTH,
    description: "Inside length" },
  { key: "width", name: "width", label: "Inside width", symbol: "W", kind: "length", limits: LENGTH,
    description: "Inside width" },
];

// prettier-ignore
export const ROUND_PLAN: readonly Input[] = [
  // Under 12 in, a manhole's diameter was most likely given in feet.
  { key: "diameter", name: "diameter", aliases: ["dia", "diam", "inside dia", "inside diam"], label: "Inside diameter", symbol: "D", kind: "size", limits: { min: 12, max: 24000 },
    description: "Inside diameter" },
];

// prettier-ignore
export const SECTION: readonly Input[] = [
  { key: "height", name: "height", label: "Inside height", symbol: "H", kind: "length", limits: LENGTH,
    description: "Inside height" },
  { key: "top", name: "top", aliases: ["top slab", "top thickness"], label: "Top slab thickness", symbol: "tt", kind: "size", limits: { ...SHELL, orZero: true },
    description: "Thickness of the top slab, 0 for an open top" },
  { key: "wall", name: "wall", label: "Wall thickness", symbol: "tw", kind: "size", limits: SHELL,
    description: "Thickness of the walls" },
  { key: "bottom", name: "bottom", aliases: ["bottom slab", "base slab", "bottom thickness"], label: "Bottom slab thickness", symbol: "tb", kind: "size", limits: SHELL,
    description: "Thickness of the bottom slab" },
  { key: "fill", name: "fill", aliases: ["cover"], label: "Earth fill", symbol: "F", kind: "length", limits: LEVEL,
    description: "Depth of soil over the roof, negative where the structure stands above grade" },
  WATER_DEPTH,
];

// prettier-ignore
export const STRUCTURE_OPTIONS: readonly Input[] = [
  CONCRETE, SOIL, MOIST_SOIL, WATER,
  { key: "topOpenings", name: "top openings", label: "Openings in the top", symbol: "", kind: "openings", default: [],
    description: "A diameter, or a list such as 2@36; 24x30" },
  { key: "wallOpenings", name: "wall openings", label: "Openings in the walls", symbol: "", kind: "openings", default: [],
    description: "A diameter, or a list such as 2@36; 24x30" },
  { key: "extension", name: "extension", label: "Base extension", symbol: "e", kind: "size", limits: REACH, default: 0,
    description: "Ledge of the base slab beyond the walls" },
  { key: "countLip", name: "count lip", label: "Count the ledge's concrete", symbol: "", kind: "flag", default: false,
    description: "Whether the ledge's own concrete counts; the NPCA paper leaves it out" },
  { key: "wedgeAngle", name: "wedge angle", label: "Wedge angle", symbol: "α", kind: "angle", limits: { min: 0, max: 45 }, default: 0,
    description: "Angle of the soil wedge, from the vertical" },
  { key: "infill", name: "infill", label: "Infill depth", symbol: "hi", kind: "length", limits: DEPTH, default: 0,
    description: "Depth of concrete poured inside, within the height" },
  { key: "slab", name: "slab", label: "Separate slab thickness", symbol: "ts", kind: "size", limits: { ...THICKNESS, orZero: true }, default: 0,
    description: "Thickness of a separate slab below the base" },
  { key: "slabOverhang", name: "slab overhang", label: "Slab overhang", symbol: "o", kind: "size", limits: REACH, default: 0,
    description: "Reach of that slab beyond the base and any extension" },
  { key: "extraWeight", name: "extra weight", label: "Equipment and other weight", symbol: "E", kind: "force", limits: WEIGHT, default: 0,
    description: "Permanent equipment, benching, steel and covers" },
  { key: "anchors", name: "anchors", label: "Anchor capacity", symbol: "T", kind: "force", limits: WEIGHT, default: 0,
    description: "Capacity of all the anchors together" },
  { key: "contents", name: "contents", label: "Water held inside", symbol: "hc", kind: "length", limits: DEPTH, default: 0,
    description: "Depth of water always held inside" },
  { key: "method", name: "method", label: "Method", symbol: "", kind: "keyword", keywords: keywords("NPCA", "USACE"), default: "NPCA",
    description: "Whose definition of the factor of safety" },
  { ...REQUIRED_FS, defaultRule: "1.1 (USACE: 1.5)" },
];
