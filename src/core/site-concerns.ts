/** The cautions, likely slips and tests on a sheet about ground, water and weights that several families share. */
import { hasUnit, isConfirmed, type Concern } from "./concerns";
import type { Outcome, PageRule, Statement } from "./family";
import { byCase, type ByCase, type FormulaForm } from "./form";
import type { Input } from "./input";
import { gradeFormula, gradeOf, type Levels } from "./levels";
import { KILONEWTONS_PER_KILOGRAM, type System } from "./quantities";
import { moistWeight, type Ground } from "./soil";

/** ft. A deeper water table or cover is more often an elevation. */
const VERY_DEEP = 200;
/** ft. Shallower water is believed whatever the levels, and deeper yet where it was given as a level. */
const BELIEVED_DEPTH = 20;
const BELIEVED_BY_LEVEL = 30;
/** ft. "GWL" is often a depth, but a name with one of these words says that it is a level. */
const BELIEVED_BY_ELEVATION = 80;
const ELEVATION = /elev|(?:^|gw|wt|[^a-z])(?:el|elv|e|z|rl|m? ?a?[o ]d|m?a?m?sl|navd|ngvd|ahd|nap)(?![a-z])/;
/** ft */
const DEEPEST_FLOOD = 30;
/** ft. More, under the bare name "cover", is most often a casting's size in inches. */
const DEEP_COVER = 15;
/** pcf of its whole volume. Solid concrete is 150, so more than this was most likely given in kg. */
export const TOO_DENSE = 200;
/** pcf */
export const STEEL = 490;

export const WRITE_UNIT = "write its unit to confirm it";

/** A level and a depth taken for one another, either of which leaves the structure dry. */
export function waterDoubts<Given extends Levels>(
  step: string,
  underside: (given: Given) => number,
  undersideFormula: ByCase<Given>
): Concern<Given>[] {
  const isDry = (given: Given, believed: number): boolean =>
    given.waterDepth > believed && given.waterDepth > underside(given);
  const dryAnd = (
    given: Given,
    form: FormulaForm<Given>,
    believed: number,
    ifMistaken: (depth: string) => string
  ): string => {
    const depth = byCase(undersideFormula, given, form);
    return `AND(Dw > ${form.constant(believed, "length")}, Dw > ${depth}, ${ifMistaken(depth)})`;
  };
  return [
    {
      step,
      needs: ["rim", "gradeLevel", "invert"],
      applies(given) {
        if (!isDry(given, BELIEVED_DEPTH) || given.groundwaterLevel !== undefined) return false;
        const depthIfLevel = Number(gradeOf(given)) - given.waterDepth;
        return depthIfLevel > -DEEPEST_FLOOD && depthIfLevel < underside(given);
      },
      text: ({ waterDepth }, show) => `water depth is ${show(waterDepth, "length")}, which looks like a level`,
      slip: {
        input: "waterDepth",
        other: "as one",
        changes: ({ waterDepth }) => ({ groundwaterLevel: waterDepth }),
        remedy: "name it groundwater level, or write its unit with the number to confirm a depth",
        formula(given, form) {
          if (given.groundwaterLevel !== undefined || gradeOf(given) === undefined) return "";
          const depthIfLevel = `${gradeFormula(given)} - Dw`;
          return dryAnd(
            given,
            form,
            BELIEVED_DEPTH,
            (depth) => `${depthIfLevel} > ${form.constant(-DEEPEST_FLOOD, "length")}, ${depthIfLevel} < ${depth}`
          );
        },
        isClosed: isConfirmed,
      },
    },
    {
      step,
      needs: ["groundwaterLevel"],
      applies: (given) =>
        given.groundwaterLevel !== undefined &&
        isDry(given, BELIEVED_BY_LEVEL) &&
        Math.abs(given.groundwaterLevel) < underside(given),
      text: ({ groundwaterLevel = 0, waterDepth }, show) =>
        `groundwater level is ${show(groundwaterLevel, "length")}, ${show(waterDepth, "length")} below grade, ` +
        "which looks like a depth",
      slip: {
        input: "groundwaterLevel",
        other: "as one",
        changes: ({ groundwaterLevel = 0 }) => ({ waterDepth: Math.abs(groundwaterLevel) }),
        remedy: "name it water depth, or write its unit with the number to confirm a level",
        formula: (given, form) =>
          given.groundwaterLevel === undefined
            ? ""
            : dryAnd(given, form, BELIEVED_BY_LEVEL, (depth) => `MAX(GWL, -GWL) < ${depth}`),
        // One level for a whole list, as by a river, is honest where the ground rises away from it.
        isClosed: (how, { waterDepth }) =>
          isConfirmed(how) ||
          Boolean(how.isDefault) ||
          (waterDepth <= BELIEVED_BY_ELEVATION && ELEVATION.test(how.name ?? "")),
      },
    },
  ];
}

/**
 * A length in ft that is many times what it belongs to, as if it were in inches or mm.
 * @param sides Those of its rectangle, which slip together.
 */
export function tooLongDoubt<Given>(
  step: string,
  { key, name, symbol }: Input<keyof Given & string>,
  [most, mostFormula]: readonly [(given: Given) => number, ByCase<Given>],
  sides: readonly (keyof Given)[] = [key]
): Concern<Given> {
  const length = (given: Given, side: keyof Given = key): number => (given[side] as number | undefined) ?? 0;
  const inFeet = (given: Given, system: System): Statement => {
    const slipped = sides.filter((side) => length(given, side) > most(given));
    return Object.fromEntries(slipped.map((side) => [side, length(given, side) / (system === "SI" ? 1000 : 12)]));
  };
  return {
    step,
    needs: [key],
    applies: (given) => length(given) > 0 && length(given) > most(given),
    text: (given, show) => `${name} is ${show(length(given), "length")}`,
    slip: {
      input: key,
      other: "if that is in inches or mm",
      changes: inFeet,
      remedy: WRITE_UNIT,
      formula: (given, form) => (length(given) > 0 ? `${symbol} > ${byCase(mostFormula, given, form)}` : ""),
      isClosed: hasUnit,
      isOfUnit: true,
    },
  };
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
    needs: [key],
    applies: (given) => isSubject(given) && weight(given) > TOO_DENSE * whole(given),
    text: (given, show) =>
      `${name} is ${show(weight(given), kind === "lineLoad" ? kind : "force")}, more than solid concrete of that size`,
    slip: {
      input: key,
      other: "if that is in kg",
      changes: (given) => ({ [key]: weight(given) * KILONEWTONS_PER_KILOGRAM }),
      remedy: WRITE_UNIT,
      formula: (given, form) =>
        isSubject(given)
          ? `${symbol} > ${form.constant(TOO_DENSE, "unitWeight")}*${byCase(wholeFormula, given, form)}`
          : "",
      isClosed: hasUnit,
      isOfUnit: true,
    },
  };
}

export function coverDoubt<Given extends { fill: number }>(step: string): Concern<Given> {
  return {
    step,
    applies: ({ fill }) => fill > DEEP_COVER,
    text: ({ fill }, show) => `cover is ${show(fill, "length")} of soil`,
    slip: {
      input: "fill",
      other: "if that is a casting's size",
      changes: () => ({ fill: 0 }),
      remedy: "name it fill, or write its unit with the number, to confirm it",
      formula: (_, form) => `F > ${form.constant(DEEP_COVER, "length")}`,
      isClosed: (how) => how.name !== "cover" || hasUnit(how) || isConfirmed(how),
      isOfUnit: true,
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
      needs: ["moistSoil"],
      applies: (given) => moistWeight(given) > given.soil,
      text: () => "Moist soil is given as heavier than saturated soil: check both.",
    },
  ];
}

/** Soil above the water table can be this share of its saturated weight. */
const DRAINED = 0.85;

/** These spare a long list some of its time. */
interface Shortcuts<Given> {
  copy?(given: Given): Given;
  /** Lighter soil can lower its FS only in proportion. */
  isProportional?(given: Given): boolean;
}

export function moistSoilCaution<Given extends Ground & Levels>(
  step: string,
  outcomeOf: (given: Given) => Outcome,
  { copy = (given) => ({ ...given }), isProportional }: Shortcuts<Given> = {}
): Concern<Given> {
  return {
    step,
    applies(given, outcome) {
      if (given.moistSoil !== undefined || !(given.waterDepth > 0)) return false;
      const { passes, factor, required } = outcome ?? outcomeOf(given);
      if (!passes || (isProportional?.(given) && DRAINED * Number(factor) > required)) return false;
      const drained = copy(given);
      drained.moistSoil = DRAINED * given.soil;
      return !outcomeOf(drained).passes;
    },
    text: () => "Soil above the water is taken as saturated, and it fails with that 15% lighter: give moist soil.",
  };
}

export const SOIL_SINKS: PageRule = { text: "The saturated soil is heavier than the water", formula: "γs > γw" };

export function lighterThanSteel(form: FormulaForm<never>, weight: string, whole: string): PageRule {
  return {
    text: "It is lighter than solid steel",
    formula: `${weight} <= ${form.constant(STEEL, "unitWeight")}*${whole}`,
  };
}
