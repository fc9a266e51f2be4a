/** The least size of a countermeasure that makes a case pass. */
import { designOf, settledCase, valuesOf, type Case } from "./case";
import { settle } from "./check";
import type { Written } from "./concerns";
import type { Family, Measure, Outcome, Statement } from "./family";
import { anyOf, NoAnswer, Refusal } from "./refusal";
import { firstPassing } from "./solve";

export function measureOf<Given>(family: Family<Given>, name: string): Measure<Given> {
  const { measures } = designOf(family);
  if (Object.hasOwn(measures, name)) return measures[name];
  throw new Refusal(
    "measure",
    `measure is "${name}", but for a ${family.name} must be ${anyOf(Object.keys(measures))}.`
  );
}

/** The statement, with a start for the input that is being sized if that was left out. */
export function withMeasureStated<Given>(family: Family<Given>, stated: Statement, name: string): Statement {
  const { input, least = 0 } = measureOf(family, name);
  return input && family.missing(stated).includes(input) ? { ...stated, [input]: least } : stated;
}

/** Tries one size after another. A size that breaks a rule has no outcome. */
function trials<Given>(
  family: Family<Given>,
  measure: Measure<Given>,
  values: Given,
  given: Given
): (size: number) => Outcome | undefined {
  const design = designOf(family);
  const trial = Object.assign(family.blank?.() ?? {}, values) as Given;
  return (size) => {
    measure.apply(trial, size, values, given);
    try {
      const resolved = family.resolve?.(trial) ?? trial;
      const outcome = design.outcome(resolved);
      if (outcome.passes) family.rules?.(resolved);
      return outcome;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
}

function targetOf({ code, required }: Outcome): string {
  return code ? "a utilisation of 1" : `FS ${required}`;
}

function noSize<Given>(
  name: string,
  { kind }: Measure<Given>,
  target: string,
  most: number,
  reached?: Outcome
): NoAnswer {
  const factor = reached?.code ? undefined : reached?.factor;
  return new NoAnswer(
    "measure",
    (show) =>
      `No size of ${name} reaches ${target}` +
      (typeof factor === "number"
        ? `: ${show(most, kind)}, the most that is sensible, gives ${Math.floor(factor * 1000) / 1000}`
        : " within what is sensible") +
      "; try another measure."
  );
}

/**
 * In the measure's own US unit. It is 0 only if the case passes both as given and at 0, since for fill and water
 * depth 0 is another case, and may be better or worse than the one given.
 * @param stated The defaults and the statement, not yet resolved.
 */
export function leastSize<Given>(family: Family<Given>, stated: Given, name: string, requiredFS?: number): number {
  const measure = measureOf(family, name);
  const values = requiredFS === undefined ? stated : Object.assign(family.blank?.() ?? {}, stated, { requiredFS });
  const given = settle(family, values);
  const asGiven = designOf(family).outcome(given);
  const obstacle = measure.obstacle?.(given);
  if (obstacle) {
    if (asGiven.passes && !measure.isAlwaysThere && !measure.given?.(given)) return 0;
    throw new NoAnswer("measure", `No ${name} works, as ${obstacle}; try another measure.`);
  }
  if (measure.search) return measure.search(given);
  const outcomeAt = trials(family, measure, values, given);
  const passes = (size: number): boolean => outcomeAt(size)?.passes ?? false;
  const [size, most] = [measure.given?.(given) ?? 0, measure.most(given)];
  const passesAtZero = !measure.isAlwaysThere && passes(0);
  if (asGiven.passes && passesAtZero) return 0;
  if (asGiven.passes && size < 0) return size;
  const from = passesAtZero ? size : (measure.least ?? 0);
  const least = firstPassing(passes, from, asGiven.passes ? size : Math.max(most, from));
  if (least !== undefined) return least;
  if (asGiven.passes) return size;
  if (!passesAtZero) throw noSize(name, measure, targetOf(asGiven), most, outcomeAt(most));
  throw new NoAnswer(
    "measure",
    `More ${name} does not reach ${targetOf(asGiven)}, though none at all would; try less.`
  );
}

export function sizeCase<Given>({ family, stated }: Case<Given>, name: string): number {
  return leastSize(family, valuesOf(family, stated), name);
}

/** What adopting a size changes in the statement. */
export function changesFor<Given>({ family, stated, given }: Case<Given>, name: string, size: number): Statement {
  const measure = measureOf(family, name);
  if (measure.obstacle?.(given)) return {};
  const [before, after] = [valuesOf(family, stated), valuesOf(family, stated)];
  measure.apply(after, size, before, given);
  return Object.fromEntries(
    Object.entries(after as Statement).filter(([key, value]) => !Object.is(value, (before as Statement)[key]))
  );
}

/** The design with that size adopted. A size that FLOAT worked out is no slip, so it raises no doubt of its own. */
export function withSize<Given>(one: Case<Given>, name: string, size: number): Case<Given> {
  const changes = changesFor(one, name, size);
  const { input } = measureOf(one.family, name);
  const written: Written = (key) => (key === input ? { unit: "small", isConfirmed: true } : one.written(key));
  return { ...settledCase(one.family, { ...one.stated, ...changes }, one.system, written), readings: one.readings };
}
