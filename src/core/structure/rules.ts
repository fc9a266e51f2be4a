/** Inputs that do not make a structure together. */
import { depthBelowWater, feet } from "../geometry";
import { exceeds, requireWithinLimits } from "../input";
import { isConcrete } from "../material";
import { requireFit } from "../opening-steps";
import type { Kind } from "../quantities";
import { Refusal } from "../refusal";
import { STEEL } from "../site-concerns";
import { requireHeavierThanWater, SOIL, TOP_OPENINGS } from "../site-inputs";
import { requireAsBuilt } from "./as-built-rules";
import { barrelHeight, hasCone, roofArea } from "./cone";
import {
  baseDepth,
  hasInsidePlan,
  isOpenTop,
  outsideHeight,
  outsideLength,
  outsideWidth,
  perimeterAt,
} from "./geometry";
import { SHELL, THICKNESSES, type Structure } from "./inputs";
import { WALL_OPENINGS } from "./options";
import { hasLip, ledgeOf } from "./shelves";
import { isWeighed } from "./weights";

/** Concrete has a real thickness. Beside a maker's weight, one that is not needed may be left out, and is then 0. */
function requireThickEnough(s: Structure): void {
  if (s.wall >= SHELL.min && s.bottom >= SHELL.min && (s.top >= SHELL.min || s.top === 0)) return;
  if (s.shellDensity !== undefined || !isConcrete(s.material)) return;
  const isNeeded = {
    top: false,
    wall: hasInsidePlan(s) || hasCone(s) || s.infill + s.contents > 0,
    bottom: s.outsideHeight === undefined || hasLip(s),
  };
  for (const input of THICKNESSES) {
    const key = input.key as keyof typeof isNeeded;
    if (s[key] > 0 || isWeighed(s) || isNeeded[key]) requireWithinLimits(input, s[key]);
  }
}

function requireOpeningsFit(s: Structure): void {
  if (s.topOpenings.length > 0) {
    if (isOpenTop(s))
      throw new Refusal("topOpenings", "top openings need a top slab, but top is 0; give one or the other.");
    const neck = hasCone(s) ? feet(s.neckDiameter + 2 * s.wall) : undefined;
    requireFit(TOP_OPENINGS, s.topOpenings, "top slab", [
      roofArea(s),
      neck ?? outsideLength(s),
      neck ?? outsideWidth(s),
    ]);
  }
  if (s.wallOpenings.length > 0) {
    const longestWall = Math.max(outsideLength(s), outsideWidth(s));
    requireFit(WALL_OPENINGS, s.wallOpenings, "walls", [
      perimeterAt(s, s.wall / 2) * s.height,
      longestWall,
      outsideHeight(s),
    ]);
  }
}

function fillOnOpenTop({ fill }: Structure): Refusal {
  return new Refusal(
    "fill",
    (show) => `fill is ${show(fill, "length")}, but must be 0 or less on an open top (top is 0).`
  );
}

function whollyAboveGrade(s: Structure): Refusal {
  const [fill, lowest] = [s.fill, -outsideHeight(s)];
  return new Refusal(
    "fill",
    (show) =>
      `fill is ${show(fill, "length")}, which puts the structure wholly above grade; ` +
      `it must be more than ${show(lowest, "length")}.`
  );
}

function overfilled(s: Structure): Refusal {
  const [{ infill, contents }, height] = [s, barrelHeight(s)];
  const room = hasCone(s) ? "barrel's height" : "height";
  return new Refusal(
    exceeds(infill, height) ? "infill" : "contents",
    (show) =>
      `infill (${show(infill, "length")}) and contents (${show(contents, "length")}) ` +
      `must together be within the ${room} of ${show(height, "length")}.`
  );
}

function wedgeUnderUsace({ wedgeAngle }: Structure): Refusal {
  return new Refusal(
    "wedgeAngle",
    `wedge angle is ${wedgeAngle}°, but must be 0 with method USACE, which neglects friction.`
  );
}

export const forceKindOf = (s: Structure): Kind => (s.shape === "strip" ? "lineLoad" : "force");

/** Out to the edge of the base, ft³. */
export function grossVolume(s: Structure): number {
  return ledgeOf(s).plan.area * outsideHeight(s);
}

function heavierThanSteel(weight: number, kind: Kind): Refusal {
  return new Refusal(
    "structureWeight",
    (show) => `structure weight is ${show(weight, kind)}, more than solid steel of that size; check its unit.`
  );
}

export function structureRules(s: Structure): void {
  requireHeavierThanWater(SOIL, s.soil, s.water);
  requireThickEnough(s);
  if (!Number.isInteger(s.cells)) throw new Refusal("cells", `cells is ${s.cells}, but must be a whole number.`);
  if (s.fill > 0 && isOpenTop(s)) throw fillOnOpenTop(s);
  if (s.fill < 0 && depthBelowWater(baseDepth(s), 0) === 0) throw whollyAboveGrade(s);
  requireAsBuilt(s);
  if (s.infill + s.contents > 0 && exceeds(s.infill + s.contents, barrelHeight(s))) throw overfilled(s);
  if (s.wedgeAngle > 0 && s.method === "USACE") throw wedgeUnderUsace(s);
  if (s.structureWeight !== undefined && s.structureWeight > STEEL * grossVolume(s))
    throw heavierThanSteel(s.structureWeight, forceKindOf(s));
  requireOpeningsFit(s);
}
