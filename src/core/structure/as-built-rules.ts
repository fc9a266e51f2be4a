/** The options for a weight, a cone, a base, a collar, friction and a design code that do not go together. */
import { requireOneCriterion } from "../design-codes";
import { feet } from "../geometry";
import { exceeds } from "../input";
import { counts, requireKnownOmissions } from "../leave-out";
import { clash, missingPartner, Refusal } from "../refusal";
import { barrelTopDepth, hasCone } from "./cone";
import { baseDepth, isOpenTop, outsideLength, outsideWidth } from "./geometry";
import type { Structure } from "./inputs";
import { hasCollar, hasLip, ledgeOf } from "./shelves";

function requireCone(s: Structure): void {
  const { coneHeight, neckHeight, neckDiameter, diameter, height } = s;
  if (neckDiameter === 0)
    throw missingPartner("neckDiameter", "neck diameter", coneHeight > 0 ? "cone height" : "neck height");
  if (exceeds(neckDiameter, diameter)) {
    throw new Refusal(
      "neckDiameter",
      (show) =>
        `neck diameter is ${show(neckDiameter, "size")}, but must be at most the diameter of ${show(diameter, "size")}.`
    );
  }
  if (exceeds(coneHeight + neckHeight, height)) {
    throw new Refusal(
      "coneHeight",
      (show) =>
        `cone height and neck height come to ${show(coneHeight + neckHeight, "length")}, but must be within the height of ${show(height, "length")}.`
    );
  }
}

/** @param inner The sides of what stands on it, ft. */
function requireRectangle(s: Structure, part: "base" | "slab", inner: readonly number[]): void {
  (["Length", "Width"] as const).forEach((side, at, sides) => {
    const [key, name] = [`${part}${side}` as const, `${part} ${side.toLowerCase()}`];
    const size = s[key];
    if (size === 0) throw missingPartner(key, name, `${part} ${sides[1 - at].toLowerCase()}`);
    if (!exceeds(inner[at], size)) return;
    throw new Refusal(
      key,
      (show) =>
        `${name} is ${show(size, "length")}, but must enclose the ${show(inner[at], "length")} of what stands on it.`
    );
  });
}

function requireCollar(s: Structure): void {
  if (hasLip(s) || s.baseWidth > 0)
    throw clash("collarWidth", "collar width", s.extension > 0 ? "extension" : "base length", "both give the ledge");
  const [{ collarHeight }, room] = [s, baseDepth(s) - barrelTopDepth(s)];
  if (collarHeight === 0) throw missingPartner("collarHeight", "collar height", "collar width");
  if (feet(collarHeight) - room < 1e-9) return;
  throw new Refusal(
    "collarHeight",
    (show) =>
      `collar height is ${show(collarHeight, "size")}, but must be within the ${show(room, "length")} of upright wall.`
  );
}

function requireFriction({ wallFriction, earthPressure, adhesion, wedgeAngle, method }: Structure): void {
  if (wallFriction === undefined && earthPressure > 0)
    throw missingPartner("wallFriction", "wall friction", "earth pressure");
  if (wallFriction && earthPressure === 0) throw missingPartner("earthPressure", "earth pressure", "wall friction");
  if (!wallFriction && adhesion === 0) return;
  const [key, name] = wallFriction ? ["wallFriction", "wall friction"] : ["adhesion", "adhesion"];
  if (wedgeAngle > 0) throw clash(key, name, "wedge angle", "both count the same soil");
  if (method === "USACE") throw clash(key, name, "method USACE", "that neglects friction");
}

function requireOmissible(s: Structure): void {
  requireKnownOmissions(s);
  if (s.structureWeight !== undefined && !counts(s, "top") && !isOpenTop(s))
    throw clash("leaveOut", 'leave out "top"', "structure weight", "the top's share of that weight is not known");
}

export function requireAsBuilt(s: Structure): void {
  if (s.shellDensity !== undefined && s.structureWeight !== undefined)
    throw clash("shellDensity", "shell density", "structure weight", "both give the shell's weight");
  if (hasCone(s)) requireCone(s);
  if (hasCollar(s)) requireCollar(s);
  if (s.baseLength + s.baseWidth > 0) {
    if (s.extension > 0) throw clash("baseLength", "base length", "extension", "both give the ledge");
    requireRectangle(s, "base", [outsideLength(s), outsideWidth(s)]);
  }
  if (s.slabLength + s.slabWidth > 0) {
    if (s.slabOverhang > 0) throw clash("slabLength", "slab length", "slab overhang", "both give the slab's size");
    const { length, width } = ledgeOf(s).plan;
    requireRectangle(s, "slab", [length, width]);
  }
  if (s.wallFriction !== undefined || s.earthPressure + s.adhesion > 0) requireFriction(s);
  if ((s.designCode ?? s.weightFactor ?? s.upliftFactor) !== undefined) requireOneCriterion(s);
  if (s.leaveOut !== undefined) requireOmissible(s);
}
