/** Inputs that do not make a pipe together. */
import { hasCode, requireOneCriterion } from "../design-codes";
import { exceeds } from "../input";
import { countsWedge, requireKnownOmissions } from "../leave-out";
import { Refusal } from "../refusal";
import { STEEL } from "../site-concerns";
import { requireHeavierThanWater, SOIL } from "../site-inputs";
import { requireBlocks } from "./blocks";
import { enclosingArea, isBare, pipeArea } from "./forces";
import type { Pipe } from "./inputs";

export function requireOutline(p: Pipe): void {
  const { rise, area } = p;
  if (rise === undefined && area === undefined) return;
  if (rise === undefined || area === undefined) {
    const missing = rise === undefined ? "rise" : "area";
    throw new Refusal(missing, `${missing} is missing: an elliptical or arch pipe needs both rise and area.`);
  }
  const rectangle = enclosingArea(p);
  // A diamond fills half its rectangle, and no pipe's outline is leaner than that.
  if (exceeds(area, rectangle) || area < rectangle / 2) {
    throw new Refusal(
      "area",
      (show) =>
        `area is ${show(area, "area")}, but must be from ${show(rectangle / 2, "area")} ` +
        `to ${show(rectangle, "area")} for this span and rise.`
    );
  }
}

export function requireLighterThanSteel(p: Pipe): void {
  const steel = pipeArea(p) * STEEL;
  const key = p.weight > steel ? "weight" : "contents";
  const [value, od] = [p[key], p.od];
  if (value <= steel) return;
  throw new Refusal(
    key,
    (show) =>
      `${key} is ${show(value, "lineLoad")}, but must be under the ${show(steel, "lineLoad")} ` +
      `of solid steel with an od of ${show(od, "size")}.`
  );
}

/** For the soil's resistance alone, which needs no criterion. */
export function buriedPipeRules(p: Pipe): void {
  requireHeavierThanWater(SOIL, p.soil, p.water);
  requireOutline(p);
  requireLighterThanSteel(p);
  if (p.method === "WM" && p.phi === undefined && !isBare(p) && countsWedge(p)) {
    throw new Refusal("phi", "phi is missing: method WM needs the soil's friction angle, such as 30°.");
  }
}

export function pipeRules(p: Pipe): void {
  requireKnownOmissions(p);
  buriedPipeRules(p);
  requireBlocks(p);
  requireOneCriterion(p);
  if (p.requiredFS !== undefined || hasCode(p)) return;
  throw new Refusal(
    "requiredFS",
    "required FS is blank, but must be a number or a criterion's name, unless a design code is given."
  );
}
