/** The cautions, doubts and tests on a sheet about ground, water and weights that several families share. */
import { hasUnit, type Concern } from "./concerns";
import type { PageRule } from "./family";
import { byCase, type ByCase, type Form } from "./form";
import type { Input } from "./input";
import { gradeOf, type Levels } from "./levels";
import { moistWeight, type Ground } from "./soil";

/** ft. A deeper water table or cover is more often an elevation. */
const VERY_DEEP = 200;
/** ft. A shallower water depth is believed, whatever the levels. */
const PLAUSIBLE_DEPTH = 30;
/** ft. More, under the bare name "cover", is most often a casting's size in inches. */
const DEEP_COVER = 15;
/** pcf of its whole volume. Solid concrete is 150, so more than this was most likely given in kg. */
export const TOO_DENSE = 200;
/** pcf */
export const STEEL = 490;

/** A level and a depth taken for one another, either of which leaves the structure dry. */
export function waterDoubts<Given extends Levels>(
  step: string,
  underside: (given: Given) => number,
  undersideFormula: string
): Concern<Given>[] {
  const isDry = (given: Given): boolean => given.waterDepth > PLAUSIBLE_DEPTH && given.waterDepth > underside(given);
  const formula = (): string => `Dw > ${undersideFormula}`;
  return [
    {
      step,
      applies(given) {
        if (!isDry(given) || given.groundwaterLevel !== undefined) return false;
        const depthIfLevel = Number(gradeOf(given)) - given.waterDepth;
        return depthIfLevel > -PLAUSIBLE_DEPTH && depthIfLevel < underside(given);
      },
      text: ({ waterDepth }, show) =>
        `water depth is ${show(waterDepth, "length")}, which looks like a level; ` +
        "name it groundwater level, or write its unit to confirm a depth.",
      doubt: { input: "waterDepth", formula, isConfirmed: hasUnit },
    },
    {
      step,
      applies: (given) =>
        given.groundwaterLevel !== undefined && isDry(given) && Math.abs(given.groundwaterLevel) < underside(given),
      text: ({ groundwaterLevel = 0, waterDepth }, show) =>
        `groundwater level is ${show(groundwaterLevel, "length")}, ${show(waterDepth, "length")} below grade, ` +
        "which looks like a depth; name it water depth, or write its unit to confirm a level.",
      // One level for a whole list, as by a river, is honest where the ground rises away from it.
      doubt: { input: "groundwaterLevel", formula, isConfirmed: (how) => hasUnit(how) || Boolean(how.isDefault) },
    },
  ];
}

/** @param whole The whole volume, or area for a pipe, that `input` is weighed against, and its formula. */
export function tooHeavyDoubt<Given>(
  step: string,
  { key, name, symbol, kind }: Input<keyof Given & string>,
  [whole, wholeFormula]: readonly [(given: Given) => number, ByCase<Given>],
  isSubject: (given: Given) => boolean
): Concern<Given> {
  const weight = (given: Given): number => given[key] as number;
  return {
    step,
    applies: (given) => isSubject(given) && weight(given) > TOO_DENSE * whole(given),
    text: (given, show) =>
      `${name} is ${show(weight(given), kind === "lineLoad" ? kind : "force")}, more than solid concrete of that size, ` +
      "as if it were in kg; write its unit to confirm it.",
    doubt: {
      input: key,
      formula: (given, form) =>
        `${symbol} > ${form.constant(TOO_DENSE, "unitWeight")}*${byCase(wholeFormula, given, form)}`,
      isConfirmed: hasUnit,
    },
  };
}

export function coverDoubt<Given extends { fill: number }>(step: string): Concern<Given> {
  return {
    step,
    applies: ({ fill }) => fill > DEEP_COVER,
    text: ({ fill }, show) =>
      `cover is ${show(fill, "length")} of soil, as if it were a casting's size; name it fill, or write its unit, to confirm it.`,
    doubt: {
      input: "fill",
      formula: (_, form) => `F > ${form.constant(DEEP_COVER, "length")}`,
      isConfirmed: ({ name, unit }) => name !== "cover" || unit !== undefined,
    },
  };
}

export function groundCautions<Given extends Ground & Levels>(
  step: string,
  cover: (given: Given) => number
): Concern<Given>[] {
  return [
    {
      step,
      applies: (given) =>
        (given.waterDepth > VERY_DEEP && given.groundwaterLevel === undefined) || cover(given) > VERY_DEEP,
      text: () => "The water or the cover is very deep: check that it is a depth, and its unit.",
    },
    {
      step,
      applies: (given) => moistWeight(given) > given.soil,
      text: () => "Moist soil is given as heavier than saturated soil: check both.",
    },
  ];
}

export const SOIL_SINKS: PageRule = { text: "The saturated soil is heavier than the water", formula: "γs > γw" };

export function lighterThanSteel(form: Form<never>, weight: string, whole: string): PageRule {
  return {
    text: "It is lighter than solid steel",
    formula: `${weight} <= ${form.constant(STEEL, "unitWeight")}*${whole}`,
  };
}
