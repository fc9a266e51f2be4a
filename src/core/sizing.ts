/** The least size of a countermeasure that makes a case pass, or every case of a set. */
import { caseUnder, designOf, settledCase, valuesOf, type Case } from "./case";
import { copyOf, settle } from "./check";
import type { Written } from "./concerns";
import type { Family, Measure, Outcome, Statement } from "./family";
import { inLoadCase, type CaseSet, type LoadCase } from "./load-cases";
import type { Reading } from "./readings";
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
  const trial = copyOf(family, values);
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
 * @param values The defaults and the statement, not yet resolved.
 */
function leastOf<Given>(family: Family<Given>, values: Given, name: string, measure: Measure<Given>): number {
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

/** @param stated The defaults and the statement, not yet resolved. */
export function leastSize<Given>(family: Family<Given>, stated: Given, name: string, requiredFS?: number): number {
  const values = requiredFS === undefined ? stated : copyOf(family, { ...stated, requiredFS });
  return leastOf(family, values, name, measureOf(family, name));
}

export function sizeCase<Given>({ family, stated }: Case<Given>, name: string): number {
  return leastSize(family, valuesOf(family, stated), name);
}

function difference(before: Statement, after: Statement): Statement {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !Object.is(before[key], after[key]));
  return Object.fromEntries(keys.map((key) => [key, after[key]]));
}

function changesBy<Given>({ family, stated, given }: Case<Given>, measure: Measure<Given>, size: number): Statement {
  if (measure.obstacle?.(given)) return {};
  const [before, after] = [valuesOf(family, stated), valuesOf(family, stated)];
  measure.apply(after, size, before, given);
  return difference(before as Statement, after as Statement);
}

/** What adopting a size changes in the statement. */
export function changesFor<Given>(one: Case<Given>, name: string, size: number): Statement {
  return changesBy(one, measureOf(one.family, name), size);
}

/** A size that FLOAT worked out is no slip, so it raises no doubt of its own. */
function adopted<Given>(one: Case<Given>, measure: Measure<Given>, size: number): Case<Given> {
  const statedWith = (other: Case<Given>): Statement => ({ ...other.stated, ...changesBy(other, measure, size) });
  const stated = statedWith(one);
  const written: Written = (key) => (key === measure.input ? { unit: "small", isConfirmed: true } : one.written(key));
  // The size is built whichever reading is right, so it goes on top of each.
  const withAdopted = (reading: Reading): Reading => {
    const other = caseUnder(one, reading);
    return other ? { ...reading, changes: difference(stated, statedWith(other)) } : reading;
  };
  const readings = one.readings && ((): Reading[] => (one.readings?.() ?? []).map(withAdopted));
  return { ...settledCase(one.family, stated, one.system, written), readings };
}

/** No statement holds this size by chance, so applying it shows which inputs a measure changes. */
const PROBE = Math.PI;

/** The measure as it acts on a load case, whose own inputs it cannot change. */
function measureIn({ case: one, own = [] }: LoadCase, name: string): Measure<unknown> {
  const measure = measureOf(one.family, name);
  const changed = own.length > 0 ? Object.keys(changesBy(one, measure, PROBE)) : [];
  const kept = changed.filter((key) => own.includes(key));
  if (kept.length === 0) return measure;
  if (kept.length === changed.length) return { ...measure, obstacle: () => "the load case gives its own" };
  return {
    ...measure,
    apply(trial, size, stated, given) {
      measure.apply(trial, size, stated, given);
      for (const key of kept) (trial as Record<string, unknown>)[key] = (stated as Statement)[key];
    },
  };
}

export const passesAsGiven = ({ family, given }: Case): boolean => designOf(family).outcome(given).passes;

/** A load case, with the way in which a measure acts on it. */
interface Subject extends LoadCase {
  readonly measure: Measure<unknown>;
  /** It keeps this much, whatever less is adopted. */
  readonly keeps: number;
}

/** Where the cases have different amounts, as a pipe's two ends have of cover, one that passes with more keeps it. */
function subjectsOf(set: CaseSet, name: string): Subject[] {
  const all = set.map((load) => {
    const [measure, { given }] = [measureIn(load, name), load.case];
    const amount = measure.given?.(given) ?? (measure.input && (given as Statement)[measure.input]);
    const isComparable = typeof amount === "number" && !measure.isGreatest && !measure.obstacle?.(given);
    return { load, measure, amount: isComparable ? amount : undefined };
  });
  const least = Math.min(...all.map(({ amount }) => amount ?? Infinity));
  return all.map(({ load, measure, amount = least }) => ({
    ...load,
    measure,
    keeps: amount > least && passesAsGiven(load.case) ? amount : -Infinity,
  }));
}

/** The size that passes every case: the least, or the greatest of a spacing. A NoAnswer names the case that has none. */
export function sizeSet(set: CaseSet, name: string): number {
  const all = subjectsOf(set, name);
  const affected = all.filter(({ case: one, measure }) => !measure.obstacle?.(one.given) || !passesAsGiven(one));
  const subjects = affected.length > 0 ? affected : all;
  const sizes = subjects.map(({ name: load, case: { family, stated }, measure }) =>
    inLoadCase(load, () => leastOf(family, valuesOf(family, stated), name, measure))
  );
  const [{ measure, case: first }] = subjects;
  if (measure.isGreatest) return sizes.some(Boolean) ? Math.min(...sizes.filter(Boolean)) : 0;
  const least = Math.max(...sizes);
  if (affected.length < 2) return least;

  // More is not always better, so what the worst case needs may fail another.
  const tests = subjects.map(({ case: { family, stated, given }, measure: acting, keeps }) => {
    const outcomeAt = trials(family, acting, valuesOf(family, stated), given);
    return (size: number): boolean => outcomeAt(Math.max(size, keeps))?.passes ?? false;
  });
  const failingAt = (size: number): number => tests.findIndex((test) => !test(size));
  if (failingAt(least) < 0) return least;
  const passesNow = subjects.every((load) => passesAsGiven(load.case));
  const mostOf = ({ case: { given } }: Subject): number => (passesNow && measure.given?.(given)) || measure.most(given);
  const most = Math.min(...subjects.map(mostOf));
  const size = firstPassing((one) => failingAt(one) < 0, least, Number.isFinite(most) ? Math.max(most, least) : least);
  if (size !== undefined) return size;
  const target = targetOf(designOf(first.family).outcome(subjects[failingAt(least)].case.given));
  throw new NoAnswer(
    "measure",
    `The ${name} that the other load cases need leaves this one short of ${target}; try another measure.`
  ).about(subjects[failingAt(least)].name);
}

/** Every case with that size adopted. Throws a Refusal. */
export function setWithSize(set: CaseSet, name: string, size: number): CaseSet {
  return subjectsOf(set, name).map(({ measure, keeps, ...load }) =>
    size < keeps ? load : { ...load, case: inLoadCase(load.name, () => adopted(load.case, measure, size)) }
  );
}

/** What the item's own statement must say for its load cases to become `after`. */
export function changesBetween(before: CaseSet, after: CaseSet): Statement {
  return Object.assign({}, ...before.map((load, at) => difference(load.case.stated, after[at].case.stated)));
}
