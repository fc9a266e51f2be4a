/** Cases by names, straight from the core. */
import { caseOf } from "../../src/core/case";
import { familyNamed } from "../../src/core/registry";

export const shapeOf = (stated) => ((stated.diameter ?? stated.outsideDiameter) ? "round" : "box");

export const caseFor = (type, stated, ...rest) => caseOf(familyNamed(type)!, stated, ...rest);

/** Every step's value, by its name. A structure's type may be left to its sizes. */
export function stepsFor(stated, type = shapeOf(stated)) {
  const { family, given } = caseFor(type, stated);
  return Object.fromEntries(family.steps.map((step) => [step.name, step.value(given)]));
}
