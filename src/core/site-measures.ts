/** The countermeasures that several families share. */
import type { Code } from "./design-codes";
import type { Measure } from "./family";
import { isGiven, LEVEL, WEIGHT } from "./input";
import { gradeOf, rimIsOffGrade, type Levels } from "./levels";

/** @param deepest The depth at which the water no longer lifts it, ft. */
export function dewatering<Given extends Levels>(deepest: (given: Given) => number): Measure<Given> {
  return {
    kind: "length",
    input: "waterDepth",
    description: "How far below grade dewatering must hold the water",
    title: (size) => `Hold the water ${size} down`,
    given: ({ waterDepth }) => waterDepth,
    apply(trial, size, stated) {
      if (stated.groundwaterLevel === undefined) trial.waterDepth = size;
      else trial.groundwaterLevel = Number(gradeOf(stated)) - size;
    },
    most: (given) => Math.min(deepest(given), LEVEL.max),
  };
}

/** Where rim and grade give the fill, more of it raises the grade. */
export function moreFill<Given extends Levels & { fill: number }>(): Measure<Given> {
  return {
    kind: "length",
    input: "fill",
    description: "Total fill over the roof",
    title: (size) => `Fill of ${size} over the roof`,
    given: ({ fill }) => fill,
    apply(trial, size, stated) {
      if (rimIsOffGrade(stated)) trial.gradeLevel = Number(stated.rim) + size;
      trial.fill = rimIsOffGrade(trial) && !isGiven(stated.fill) ? stated.fill : size;
    },
    most: () => 100,
  };
}

/** Anchors of this capacity would pass with nothing else, and with room to spare. */
export function ampleAnchors({ uplift: factor, weights }: Code, uplift: number): number {
  return Math.min((2 * factor * uplift) / weights, WEIGHT.max);
}

export function moreAnchors<Given extends { anchors: number }>(
  code: (given: Given) => Code,
  uplift: (given: Given) => number
): Measure<Given> {
  return {
    kind: "force",
    input: "anchors",
    description: "Total anchor capacity",
    title: (size) => `Anchors for ${size}`,
    given: ({ anchors }) => anchors,
    apply: (trial, size) => void (trial.anchors = size),
    most: (given) => ampleAnchors(code(given), uplift(given)),
  };
}
