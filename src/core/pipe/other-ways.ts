/** The other ways to state a pipe: by its inside diameter and wall, by levels, and by its material. */
import { hasCode, THE_CRITERION } from "../design-codes";
import type { Quantity, Statement } from "../family";
import { circleArea, feet } from "../geometry";
import { isGiven, LENGTH, requireDerived, type InputOf } from "../input";
import {
  ASSUMED_GRADE,
  GRADE_LEVEL,
  gradeOf,
  GROUNDWATER_LEVEL,
  hasPlainWater,
  INVERT,
  missingWater,
  placeWater,
  RIM,
  THE_WATER,
  type Levels,
} from "../levels";
import { isConcrete, MATERIAL } from "../material";
import { clash, Refusal } from "../refusal";
import { CONCRETE, SHELL_DENSITY, SOIL } from "../site-inputs";
import { lacking } from "../statement";
import { isBare, isInFlowableFill, pipeHeight } from "./forces";
import { OUTSIDE_SIZE, PIPE_INPUTS, type Pipe } from "./inputs";
import { c76Bore, c76Wall, C76_WALLS } from "./sizes";

const LETTERS = Object.keys(C76_WALLS);

export const BY_BORE: readonly InputOf<Pipe>[] = [
  {
    key: "insideDiameter",
    name: "inside diameter",
    label: "Inside diameter",
    symbol: "Di",
    kind: "size",
    limits: OUTSIDE_SIZE,
    isAdded: true,
    description: "Inside diameter, given with pipe wall in place of od",
  },
  {
    key: "pipeWall",
    name: "pipe wall",
    label: "Pipe wall thickness",
    symbol: "t",
    kind: "size",
    limits: { min: 0, max: 36, above: true },
    keywords: Object.fromEntries(LETTERS.flatMap((letter) => [letter, `Wall ${letter}`].map((word) => [word, letter]))),
    addedKeywords: LETTERS,
    isAdded: true,
    description: "Thickness of the pipe's wall, or the letter of an ASTM C76 wall",
  },
];

export const BY_LEVELS: readonly InputOf<Pipe>[] = [
  { ...GRADE_LEVEL, description: "Level of the ground over the pipe" },
  { ...RIM, group: "Levels", description: "Level of a structure's rim at the pipe, which stands for the ground" },
  { ...INVERT, description: "Level of the pipe's invert, in place of cover" },
  {
    key: "depth",
    name: "depth",
    label: "Ground to invert",
    symbol: "Hd",
    kind: "length",
    limits: LENGTH,
    isAdded: true,
    group: "Levels",
    description: "Depth from the ground to the invert, in place of cover",
  },
  GROUNDWATER_LEVEL,
];

/** Beside a depth, an invert with no ground level only gives the datum. */
function levelsGiveCover({ gradeLevel, rim, invert, depth }: Partial<Levels>): boolean {
  return invert !== undefined && ((gradeLevel ?? rim) !== undefined || depth === undefined);
}

export const PIPE_CONCRETE: InputOf<Pipe> = { ...CONCRETE, isAdded: true, usedWith: ["pipeWall", "blockWeight"] };
export const BY_MATERIAL: readonly InputOf<Pipe>[] = [MATERIAL, SHELL_DENSITY, PIPE_CONCRETE];

export const PIPE_QUANTITIES: readonly Quantity[] = [
  { name: "the diameter", ways: [{ keys: ["od"] }, { keys: ["insideDiameter"] }] },
  {
    name: "the cover",
    ways: [{ keys: ["cover"] }, { keys: ["invert"], counts: levelsGiveCover }, { keys: ["depth"] }],
  },
  { name: "the weight", ways: [{ keys: ["weight"] }, { keys: ["shellDensity"] }] },
  THE_WATER,
  THE_CRITERION,
];

const isWeighable = (p: Pipe): boolean => p.shellDensity !== undefined || isConcrete(p.material);

export function missingFromPipe(stated: Statement): string[] {
  const p = stated as unknown as Pipe;
  const isWeightless = !isGiven(p.weight) && !isWeighable(p);
  const canWeigh = (p.pipeWall ?? p.insideDiameter ?? p.shellDensity) !== undefined && p.area === undefined;
  const needsWall = (p.insideDiameter ?? p.invert ?? p.depth) !== undefined || (canWeigh && !isGiven(p.weight));
  const isPlaced = isGiven(p.cover) || (p.invert ?? p.depth) !== undefined;
  const needsWater = p.groundwaterLevel !== undefined || !(isInFlowableFill(p) || (isBare(p) && !isPlaced));
  const keys = [
    ...lacking(
      stated,
      ["od", "insideDiameter"],
      !isWeightless && needsWall && ["pipeWall"],
      !isWeightless && !canWeigh && ["weight"],
      levelsGiveCover(p) ? ["gradeLevel", "rim"] : !isBare(p) && ["cover", "depth"],
      !isBare(p) && ["soil"],
      !hasCode(p) && p.upliftFactor === undefined && ["requiredFS"],
      Boolean(p.blockWeight) && ["blockSpacing"]
    ),
    ...(needsWater ? missingWater(stated, "gradeLevel") : []),
  ];
  return [...new Set(keys)];
}

/** in. A thinner wall is not concrete, or was given in feet. */
export const THINNEST_CONCRETE = 1;

function weightFromWall({ od, pipeWall = 0, concrete, shellDensity }: Pipe): number {
  if (shellDensity !== undefined || pipeWall >= THINNEST_CONCRETE)
    return (circleArea(feet(od)) - circleArea(feet(od - 2 * pipeWall))) * (shellDensity ?? concrete);
  throw new Refusal(
    "pipeWall",
    (show) =>
      `pipe wall is ${show(pipeWall, "size")}, too thin for concrete; check its unit, or give the pipe's weight, material or shell density.`
  );
}

const hasWallLetter = ({ pipeWall }: Pipe): boolean => typeof pipeWall === "string";

/** Sets the thickness on a copy of the case. */
function sizeLetteredWall(p: Pipe): void {
  const letter = p.pipeWall as unknown as keyof typeof C76_WALLS;
  const [name, why] = [`pipe wall ${letter}`, "ASTM C76 is for round concrete pipe"];
  if (!isConcrete(p.material)) throw clash("pipeWall", name, "that material", why);
  if (p.rise !== undefined) throw clash("pipeWall", name, "rise", why);
  p.wallLetter = letter;
  p.pipeWall = c76Wall(letter, p.insideDiameter ?? c76Bore(letter, p.od));
}

export function resolvePipe(stated: Pipe): Pipe {
  const isPlain = !Number.isNaN(stated.od + stated.weight + stated.cover + stated.soil) && !hasWallLetter(stated);
  if (isPlain && hasPlainWater(stated)) return stated;
  const p = {
    ...stated,
    soil: stated.soil ?? SOIL.default,
    cover: stated.cover ?? 0,
    isCoverUnstated: (stated.cover ?? stated.invert ?? stated.depth) === undefined,
  };
  if (hasWallLetter(p)) sizeLetteredWall(p);
  const { insideDiameter, pipeWall = 0, invert, depth } = p;
  if (insideDiameter !== undefined)
    p.od = requireDerived(
      PIPE_INPUTS.od,
      insideDiameter + 2 * pipeWall,
      "insideDiameter",
      "inside diameter and pipe wall"
    );
  if (2 * pipeWall >= Math.min(p.od, p.rise ?? p.od)) {
    throw new Refusal(
      "pipeWall",
      (show) => `pipe wall is ${show(pipeWall, "size")}, which leaves no bore; check its unit.`
    );
  }
  if (!isGiven(p.weight)) Object.assign(p, { isWeightDerived: true, weight: isWeighable(p) ? weightFromWall(p) : 0 });
  if ((depth ?? invert) !== undefined) {
    const cover = (depth ?? Number(gradeOf(p)) - Number(invert)) - pipeHeight(p) + feet(pipeWall);
    const [key, source] = depth === undefined ? ["invert", "the levels"] : ["depth", "depth less the pipe"];
    // A crown exactly at grade must survive the levels' last digits.
    p.cover = requireDerived(PIPE_INPUTS.cover, Math.abs(cover) < 1e-9 ? 0 : cover, key, source);
  }
  placeWater(p, p.cover);
  return p;
}

export function pipeEquivalents(p: Pipe): Statement {
  const [gradeLevel, wall] = [gradeOf(p) ?? ASSUMED_GRADE, p.pipeWall ?? 0];
  return {
    od: p.od,
    insideDiameter: p.pipeWall && p.od - 2 * wall,
    cover: p.isCoverUnstated ? undefined : p.cover,
    waterDepth: p.waterDepth,
    gradeLevel,
    invert: p.pipeWall && !p.isCoverUnstated ? gradeLevel - p.cover - pipeHeight(p) + feet(wall) : undefined,
    groundwaterLevel: gradeLevel - p.waterDepth,
  };
}
