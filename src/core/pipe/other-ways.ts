/** The other ways to state a pipe: by its inside diameter and wall, by levels, and by its material. */
import type { Quantity, Statement } from "../family";
import { circleArea, feet } from "../geometry";
import { isGiven, requireDerived, type InputOf } from "../input";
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
} from "../levels";
import { isConcrete, MATERIAL } from "../material";
import { Refusal } from "../refusal";
import { CONCRETE, SOIL } from "../site-inputs";
import { lacking } from "../statement";
import { isBare, isInFlowableFill, pipeHeight } from "./forces";
import { OUTSIDE_SIZE, PIPE_INPUTS, type Pipe } from "./inputs";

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
    isAdded: true,
    description: "Thickness of the pipe's wall",
  },
];

export const BY_LEVELS: readonly InputOf<Pipe>[] = [
  { ...GRADE_LEVEL, description: "Level of the ground over the pipe" },
  { ...RIM, group: "Levels", description: "Level of a structure's rim at the pipe, which stands for the ground" },
  { ...INVERT, description: "Level of the pipe's invert, in place of cover" },
  GROUNDWATER_LEVEL,
];

export const BY_MATERIAL: readonly InputOf<Pipe>[] = [MATERIAL, { ...CONCRETE, isAdded: true }];

export const PIPE_QUANTITIES: readonly Quantity[] = [
  { name: "the diameter", ways: [{ keys: ["od"] }, { keys: ["insideDiameter"] }] },
  { name: "the cover", ways: [{ keys: ["cover"] }, { keys: ["invert"] }] },
  THE_WATER,
];

export function missingFromPipe(stated: Statement): string[] {
  const p = stated as unknown as Pipe;
  const isWeightless = !isGiven(p.weight) && !isConcrete(p.material);
  const canWeigh = (p.pipeWall ?? p.insideDiameter) !== undefined && p.area === undefined;
  const keys = [
    ...lacking(
      stated,
      ["od", "insideDiameter"],
      !isWeightless && (p.insideDiameter ?? p.invert) !== undefined && ["pipeWall"],
      !isWeightless && !canWeigh && ["weight"],
      p.invert === undefined ? !isInFlowableFill(p) && ["cover"] : ["gradeLevel", "rim"],
      !isBare(p) && ["soil"],
      ["requiredFS"]
    ),
    ...(isInFlowableFill(p) && p.groundwaterLevel === undefined ? [] : missingWater(stated, "gradeLevel")),
  ];
  return [...new Set(keys)];
}

/** in. A thinner wall is not concrete, or was given in feet. */
export const THINNEST_CONCRETE = 1;

function weightFromWall({ od, pipeWall = 0, concrete }: Pipe): number {
  if (pipeWall >= THINNEST_CONCRETE)
    return (circleArea(feet(od)) - circleArea(feet(od - 2 * pipeWall))) * Number(concrete);
  throw new Refusal(
    "pipeWall",
    (show) =>
      `pipe wall is ${show(pipeWall, "size")}, too thin for concrete; check its unit, or give the pipe's weight or material.`
  );
}

export function resolvePipe(stated: Pipe): Pipe {
  if (!Number.isNaN(stated.od + stated.weight + stated.cover + stated.soil) && hasPlainWater(stated)) return stated;
  const p = {
    ...stated,
    soil: stated.soil ?? SOIL.default,
    concrete: stated.concrete ?? Number(CONCRETE.default),
    cover: stated.cover ?? 0,
  };
  const { insideDiameter, pipeWall = 0, invert } = p;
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
  if (!isGiven(p.weight))
    Object.assign(p, { isWeightDerived: true, weight: isConcrete(p.material) ? weightFromWall(p) : 0 });
  if (invert !== undefined) {
    const cover = Number(gradeOf(p)) - invert - pipeHeight(p) + feet(pipeWall);
    // A crown exactly at grade must survive the levels' last digits.
    p.cover = requireDerived(PIPE_INPUTS.cover, Math.abs(cover) < 1e-9 ? 0 : cover, "invert", "the levels");
  }
  placeWater(p, p.cover);
  return p;
}

export function pipeEquivalents(p: Pipe): Statement {
  const [gradeLevel, wall] = [gradeOf(p) ?? ASSUMED_GRADE, p.pipeWall ?? 0];
  return {
    od: p.od,
    insideDiameter: p.pipeWall && p.od - 2 * wall,
    cover: p.cover,
    waterDepth: p.waterDepth,
    gradeLevel,
    invert: p.pipeWall && gradeLevel - p.cover - pipeHeight(p) + feet(wall),
    groundwaterLevel: gradeLevel - p.waterDepth,
  };
}
