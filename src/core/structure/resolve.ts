/** Turns levels and outside sizes into the inside sizes and depths that the forces take, and back. */
import type { Statement } from "../family";
import { feet } from "../geometry";
import { isGiven, requireDerived } from "../input";
import { ASSUMED_GRADE, fillOf, gradeOf, hasPlainWater, placeWater, rimIsOffGrade } from "../levels";
import { Refusal } from "../refusal";
import { innerWalls, outsideHeight, outsideLength, outsideWidth } from "./geometry";
import { BOX_PLAN, FILL, HEIGHT, ROUND_PLAN, type Structure } from "./inputs";
import { copyOfStructure } from "./record";

function isPlain(s: Structure): boolean {
  if (s.shape === "strip") return false;
  // An input that was left out makes its sum NaN.
  const sizes = (s.shape === "box" ? s.length + s.width : s.diameter) + s.height + s.top + s.wall + s.bottom + s.fill;
  return !Number.isNaN(sizes) && hasPlainWater(s) && s.gradeLevel === undefined;
}

/** The lower of the floor and the invert, where both are given. */
export function floorOf({ floorLevel, invert, sumpDepth = 0 }: Structure): number | undefined {
  if (invert === undefined) return floorLevel;
  return floorLevel === undefined ? invert - sumpDepth : Math.min(floorLevel, invert);
}

export function isByLevels(s: Structure): boolean {
  return s.depth === undefined && floorOf(s) !== undefined && !s.isHeightStated;
}

export function isFillByInvert(s: Structure): boolean {
  return s.isHeightStated === true && gradeOf(s) !== undefined;
}

function fillByInvert(s: Structure): number {
  const fill = Number(gradeOf(s)) - Number(floorOf(s)) - s.height - feet(s.top);
  // A roof exactly at grade must survive the levels' last digits.
  return requireDerived(FILL, Math.abs(fill) < 1e-9 ? 0 : fill, "invert", "the levels less height and top");
}

function floorAboveRim(s: Structure, floor: number, rim: number): Refusal {
  const [key, name] = s.floorLevel === undefined ? ["invert", "invert"] : ["floorLevel", "floor level"];
  return new Refusal(
    key,
    (show) => `${name} is ${show(floor, "length")}, but must be below the rim at ${show(rim, "length")}.`
  );
}

function heightOf(s: Structure): number {
  if (s.outsideHeight !== undefined)
    return requireDerived(
      HEIGHT,
      s.outsideHeight - feet(s.top + s.bottom),
      "outsideHeight",
      "outside height less top and bottom"
    );
  if (s.depth !== undefined) {
    const rimToRoof = rimIsOffGrade(s) ? 0 : s.fill;
    return requireDerived(
      HEIGHT,
      s.depth + (s.sumpDepth ?? 0) - rimToRoof - feet(s.top),
      "depth",
      "depth less fill and top"
    );
  }
  const floor = floorOf(s);
  if (floor === undefined || s.isHeightStated) return s.height;
  const grade = Number(gradeOf(s));
  if (floor >= (s.rim ?? grade)) throw floorAboveRim(s, s.floorLevel ?? Number(s.invert), s.rim ?? grade);
  const key = s.floorLevel === undefined ? "invert" : "floorLevel";
  return requireDerived(HEIGHT, grade - s.fill - feet(s.top) - floor, key, "the levels less fill and top");
}

export function resolveStructure(stated: Structure): Structure {
  if (isPlain(stated)) return stated;
  const s = copyOfStructure(stated);
  s.isTopUnstated = !isGiven(s.top);
  s.isHeightStated = floorOf(s) !== undefined && (isGiven(s.height) || s.outsideHeight !== undefined);
  s.top ||= 0;
  s.wall ||= 0;
  s.bottom ||= 0;
  const walls = 2 * s.wall;
  if (s.outsideLength !== undefined)
    s.length = requireDerived(
      BOX_PLAN[0],
      s.outsideLength - feet(walls),
      "outsideLength",
      "outside length less the walls"
    );
  if (s.outsideWidth !== undefined)
    s.width = requireDerived(
      BOX_PLAN[1],
      (s.outsideWidth - feet(walls) - innerWalls(s)) / s.cells,
      "outsideWidth",
      "outside width less the walls"
    );
  if (s.outsideDiameter !== undefined)
    s.diameter = requireDerived(
      ROUND_PLAN[0],
      s.outsideDiameter - walls,
      "outsideDiameter",
      "outside diameter less the walls"
    );
  s.fill = fillOf(s, FILL);
  s.height = heightOf(s);
  if (isFillByInvert(s)) s.fill = fillByInvert(s);
  placeWater(s, s.fill);
  return s;
}

export function equivalentsOf(s: Structure): Statement {
  const grade = gradeOf(s) ?? ASSUMED_GRADE;
  const plan = {
    box: { length: s.length, width: s.width, outsideLength: outsideLength(s), outsideWidth: outsideWidth(s) },
    round: { diameter: s.diameter, outsideDiameter: s.diameter + 2 * s.wall },
    strip: { width: s.width, outsideWidth: outsideWidth(s) },
  }[s.shape];
  // A top above grade is the rim; below grade, the rim is at grade on its frame.
  const tops = s.fill < 0 ? { rim: grade - s.fill, gradeLevel: grade } : { rim: grade };
  return {
    ...plan,
    ...tops,
    height: s.height,
    outsideHeight: outsideHeight(s),
    fill: s.fill,
    waterDepth: s.waterDepth,
    invert: grade - s.fill - feet(s.top) - s.height,
    groundwaterLevel: grade - s.waterDepth,
  };
}
