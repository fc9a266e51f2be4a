/** Inputs that do not make a structure together. */
import { notes } from "../check";
import { requireHeavierThanWater, SOIL } from "../site-inputs";
import { depthBelowWater, feet } from "../geometry";
import { exceeds } from "../input";
import { openingArea, type Opening } from "../openings";
import { Refusal } from "../refusal";
import { groundCaution } from "../soil";
import { baseDepth, outsideHeight, outsideLength, outsideWidth, perimeterAt, planArea } from "./geometry";
import type { Structure } from "./inputs";

/** A face that openings pass through: its area (ft²) and its two sides (ft). */
type Face = readonly [area: number, side: number, otherSide: number];

function requireFit(place: "top" | "wall", openings: readonly Opening[], [area, side, otherSide]: Face): void {
  const face = place === "top" ? "top slab" : "walls";
  const [short, long] = [Math.min(side, otherSide), Math.max(side, otherSide)];
  for (const { width, length = width } of openings) {
    if (exceeds(feet(Math.min(width, length)), short) || exceeds(feet(Math.max(width, length)), long)) {
      throw new Refusal(
        `${place}Openings`,
        (show) =>
          `${place} openings has one ${show(Math.max(width, length), "size")} across, which must fit ` +
          `within the ${show(short, "length")} by ${show(long, "length")} of the ${face}.`
      );
    }
  }
  const total = openingArea(openings);
  if (exceeds(total, area)) {
    throw new Refusal(
      `${place}Openings`,
      (show) =>
        `${place} openings come to ${show(total, "area")}, but must be within the ${show(area, "area")} of the ${face}.`
    );
  }
}

function requireOpeningsFit(s: Structure): void {
  if (s.topOpenings.length > 0) {
    if (s.top === 0)
      throw new Refusal("topOpenings", "top openings need a top slab, but top is 0; give one or the other.");
    requireFit("top", s.topOpenings, [planArea(s), outsideLength(s), outsideWidth(s)]);
  }
  if (s.wallOpenings.length > 0) {
    const longestWall = Math.max(outsideLength(s), outsideWidth(s));
    requireFit("wall", s.wallOpenings, [perimeterAt(s, s.wall / 2) * s.height, longestWall, outsideHeight(s)]);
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

function overfilled({ infill, contents, height }: Structure): Refusal {
  return new Refusal(
    exceeds(infill, height) ? "infill" : "contents",
    (show) =>
      `infill (${show(infill, "length")}) and contents (${show(contents, "length")}) ` +
      `must together be within the height of ${show(height, "length")}.`
  );
}

function wedgeUnderUsace({ wedgeAngle }: Structure): Refusal {
  return new Refusal(
    "wedgeAngle",
    `wedge angle is ${wedgeAngle}°, but must be 0 with method USACE, which neglects friction.`
  );
}

export function structureRules(s: Structure): void {
  requireHeavierThanWater(SOIL, s.soil, s.water);
  if (s.top === 0 && s.fill > 0) throw fillOnOpenTop(s);
  if (s.fill < 0 && depthBelowWater(baseDepth(s), 0) === 0) throw whollyAboveGrade(s);
  if (exceeds(s.infill + s.contents, s.height)) throw overfilled(s);
  if (s.wedgeAngle > 0 && s.method === "USACE") throw wedgeUnderUsace(s);
  requireOpeningsFit(s);
}

/** Inputs that are possible, but more often a slip. */
export function structureCaution(s: Structure): string {
  return notes(
    groundCaution(s, Math.max(s.waterDepth, s.fill)),
    s.slab === 0 && s.slabOverhang > 0 && "The slab overhang is not counted, as there is no slab.",
    s.extension > 0 && s.extension < 3 && "The extension is very narrow: check its unit."
  );
}
