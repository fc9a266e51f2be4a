/** The least size of each countermeasure that makes a structure pass. NPCA §6. */
import { feet } from "../geometry";
import { LENGTH, LEVEL, WEIGHT } from "../input";
import type { Kind } from "../quantities";
import { NoAnswer } from "../refusal";
import { firstPassing } from "../solve";
import { requiredFS, structureFS, structurePasses, uplift } from "./forces";
import { baseDepth } from "./geometry";
import { SHELL, THICKNESS, type Structure } from "./inputs";
import { blankStructure } from "./record";

interface Countermeasure {
  readonly kind: Kind;
  readonly description: string;
  /** Sets the size on `trial`, a copy of `s`. */
  apply(trial: Structure, size: number, s: Structure): void;
  /** The size as given, for a measure that is a total. */
  given?(s: Structure): number;
  /** The least size above 0 that can be built. */
  readonly least?: number;
  /** The largest sensible size. */
  most(s: Structure): number;
}

export const MEASURES = {
  deepen: {
    kind: "length",
    description: "Added to both the height and the infill",
    apply(trial, size, s) {
      trial.height = s.height + size;
      trial.infill = s.infill + size;
    },
    most: (s) => Math.min(100, LENGTH.max - s.height),
  },
  thicken: {
    kind: "size",
    description: "Added to the walls, the bottom and any top slab",
    apply(trial, size, s) {
      trial.wall = s.wall + size;
      trial.bottom = s.bottom + size;
      trial.top = s.top > 0 ? s.top + size : 0;
    },
    most: (s) => Math.max(SHELL.max - Math.max(s.wall, s.bottom, s.top), 0),
  },
  infill: {
    kind: "length",
    description: "Total depth of infill",
    given: (s) => s.infill,
    apply: (trial, size) => void (trial.infill = size),
    most: (s) => Math.max(s.height - s.contents, 0),
  },
  extension: {
    kind: "size",
    description: "Total base extension",
    given: (s) => s.extension,
    apply: (trial, size) => void (trial.extension = size),
    most: () => 240,
  },
  slab: {
    kind: "size",
    description: "Total thickness of a separate slab",
    given: (s) => s.slab,
    apply: (trial, size) => void (trial.slab = size),
    least: THICKNESS.min,
    most: () => 240,
  },
  fill: {
    kind: "length",
    description: "Total fill over the roof",
    given: (s) => s.fill,
    apply: (trial, size) => void (trial.fill = size),
    most: (s) => (s.top > 0 ? 100 : 0),
  },
  anchors: {
    kind: "force",
    description: "Total anchor capacity",
    given: (s) => s.anchors,
    apply: (trial, size) => void (trial.anchors = size),
    most: (s) => Math.min(2 * requiredFS(s) * uplift(s), WEIGHT.max),
  },
  "water depth": {
    kind: "length",
    description: "How far below grade dewatering must hold the water",
    given: (s) => s.waterDepth,
    apply: (trial, size) => void (trial.waterDepth = size),
    most: (s) => Math.min(baseDepth(s) + feet(s.slab), LEVEL.max),
  },
} as const satisfies Record<string, Countermeasure>;

export type Measure = keyof typeof MEASURES;

export function withMeasure(s: Structure, measure: Measure, size: number): Structure {
  const changed = { ...s };
  MEASURES[measure].apply(changed, size, s);
  return changed;
}

function noSize(s: Structure, measure: Measure, most: number): NoAnswer {
  if (measure === "fill" && s.top === 0) {
    return new NoAnswer("measure", "No fill works, as an open top cannot carry any; try another measure.");
  }
  const [required, reached] = [requiredFS(s), Number(structureFS(withMeasure(s, measure, most)))];
  return new NoAnswer(
    "measure",
    (show) =>
      `No size of ${measure} reaches FS ${required}: ${show(most, MEASURES[measure].kind)}, the most that is sensible, ` +
      `gives ${Math.floor(reached * 1000) / 1000}; try another measure.`
  );
}

/**
 * In the measure's own US unit. It is 0 only if the structure passes both as given and at 0, since for fill and
 * water depth 0 is another structure, and may be better or worse than the one given.
 */
export function leastSize(s: Structure, measure: Measure, required = requiredFS(s)): number {
  const countermeasure: Countermeasure = MEASURES[measure];
  const trial = Object.assign(blankStructure(), s, { requiredFS: required });
  const passes = (size: number): boolean => {
    countermeasure.apply(trial, size, s);
    return structurePasses(trial);
  };
  const [given, most] = [countermeasure.given?.(s) ?? 0, countermeasure.most(trial)];
  const [passesAsGiven, passesAtZero] = [passes(given), passes(0)];
  if (passesAsGiven && passesAtZero) return 0;
  if (passesAsGiven && given < 0) return given;
  const from = passesAtZero ? given : (countermeasure.least ?? 0);
  const size = firstPassing(passes, from, passesAsGiven ? given : Math.max(most, from));
  if (size !== undefined) return size;
  if (!passesAtZero) throw noSize({ ...s, requiredFS: required }, measure, most);
  throw new NoAnswer("measure", `More ${measure} does not reach FS ${required}, though none at all would; try less.`);
}
