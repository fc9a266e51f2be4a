/** Native tests for a pipe whose inputs do not go together; the same ones that the functions refuse. */
import { STEEL } from "../../../core/site-concerns";
import type { Rule } from "../calculation";

/** @param pipes Each one's weight and total area. */
export function lighterThanSteel(pipes: readonly (readonly [weight: string, area: string])[]): Rule {
  return {
    text: "No pipe is heavier than solid steel of its size",
    formula: `AND(${pipes.map(([weight, area]) => `${weight} <= ${STEEL}*${area}`).join(", ")})`,
  };
}

export function areaFitsOutline(area: string, rectangle: string): Rule {
  return {
    text: "The total area of an elliptical or arch pipe is from half to all of span × rise",
    formula: `AND(${area} >= ${rectangle}/2, ${area} <= ${rectangle})`,
  };
}
