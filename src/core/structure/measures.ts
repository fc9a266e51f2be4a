/** The countermeasures for a structure. NPCA §6. */
import type { Measure } from "../family";
import { isGiven, LENGTH } from "../input";
import { dewatering, moreAnchors, moreFill } from "../site-measures";
import { barrelHeight } from "./cone";
import { uplift } from "./forces";
import { isOpenTop, undersideDepth } from "./geometry";
import { SHELL, THICKNESS, type Structure } from "./inputs";
import { structureCode } from "./method";
import { floorOf } from "./resolve";
import { hasCollar, hasLip, hasRectangularBase } from "./shelves";
import { isWeighed } from "./weights";

const notWeighed = (s: Structure): string | false => !isWeighed(s) && "the structure is not weighed from its sizes";
const needsWall = (s: Structure): string | false =>
  !isWeighed(s) && s.wall === 0 && "the wall's thickness is not given";

/** Lowers the floor, in whichever way that was stated. The pipes stay where they are. */
function lowerFloor(trial: Structure, size: number, stated: Structure): void {
  if (stated.outsideHeight !== undefined) trial.outsideHeight = stated.outsideHeight + size;
  if (isGiven(stated.height)) trial.height = stated.height + size;
  if (stated.floorLevel !== undefined) trial.floorLevel = Number(floorOf(stated)) - size;
  else if ((stated.depth ?? stated.invert) !== undefined) trial.sumpDepth = (stated.sumpDepth ?? 0) + size;
}

/** Those that any shape can take. */
export const SECTION_MEASURES = {
  deepen: {
    kind: "length",
    description: "Added to both the height and the infill",
    title: (size) => `Deepen by ${size}, infilled`,
    apply(trial, size, stated) {
      lowerFloor(trial, size, stated);
      trial.infill = stated.infill + size;
    },
    most: (s) => Math.min(100, LENGTH.max - s.height),
    obstacle: needsWall,
  },
  thicken: {
    kind: "size",
    description: "Added to the walls, the bottom and any top slab",
    title: (size) => `Thicken walls and slabs by ${size}`,
    apply(trial, size, s) {
      trial.wall = s.wall + size;
      trial.bottom = s.bottom + size;
      trial.top = s.top > 0 ? s.top + size : 0;
    },
    most: (s) => Math.max(SHELL.max - Math.max(s.wall, s.bottom, s.top), 0),
    obstacle: notWeighed,
  },
  infill: {
    kind: "length",
    description: "Total depth of infill",
    title: (size) => `Infill ${size} deep`,
    given: (s) => s.infill,
    apply: (trial, size) => void (trial.infill = size),
    most: (s) => Math.max(barrelHeight(s) - s.contents, 0),
    obstacle: needsWall,
  },
  extension: {
    kind: "size",
    description: "Total base extension",
    title: (size) => `Base extension of ${size}`,
    given: (s) => s.extension,
    apply: (trial, size) => void (trial.extension = size),
    most: () => 240,
    obstacle(s) {
      if (hasRectangularBase(s)) return "the base has its own length and width";
      if (hasCollar(s)) return "it has a collar";
      return s.bottom === 0 && "the bottom's thickness is not given";
    },
  },
  slab: {
    kind: "size",
    description: "Total thickness of a separate slab",
    title: (size) => `Separate slab ${size} thick`,
    given: (s) => s.slab,
    apply: (trial, size) => void (trial.slab = size),
    least: THICKNESS.min,
    most: () => 240,
  },
  fill: {
    ...moreFill<Structure>(),
    most: (s) => (isOpenTop(s) ? 0 : 100),
    obstacle: (s) => isOpenTop(s) && s.fill === 0 && "an open top cannot carry any",
  },
  anchors: moreAnchors(structureCode, uplift),
  "water depth": dewatering(undersideDepth),
  bottom: {
    kind: "size",
    input: "bottom",
    description: "Total thickness of the bottom slab",
    title: (size) => `Bottom slab ${size} thick`,
    given: (s) => s.bottom,
    apply: (trial, size) => void (trial.bottom = size),
    least: SHELL.min,
    isAlwaysThere: true,
    most: () => SHELL.max,
    obstacle: notWeighed,
  },
} as const satisfies Record<string, Measure<Structure>>;

export const MEASURES = {
  ...SECTION_MEASURES,
  "collar width": {
    kind: "size",
    description: "Total width of a concrete collar, of the height given",
    title: (size) => `Collar ${size} wide`,
    given: (s) => s.collarWidth,
    apply: (trial, size) => void (trial.collarWidth = size),
    least: THICKNESS.min,
    most: () => 240,
    obstacle: (s) => (hasLip(s) ? "the base has a ledge" : s.collarHeight === 0 && "collar height is not given"),
  },
} as const satisfies Record<string, Measure<Structure>>;

export type StructureMeasure = keyof typeof MEASURES;
