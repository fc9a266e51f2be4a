/** What would make a failing item pass in every load case: each least size, rounded up to one that can be built. */
import { designOf, type Case, type Judgement } from "./case";
import type { Measure, Statement } from "./family";
import { withinLimits } from "./input";
import { judgeSet, type CaseSet, type SetJudgement } from "./load-cases";
import { scaleOf, toDigits, unitOf, type Kind, type System } from "./quantities";
import { NoAnswer, orRefusal, Refusal } from "./refusal";
import type { Factor } from "./safety";
import { changesBetween, measureOf, passesAsGiven, setWithSize, sizeSet } from "./sizing";
import { firstPassing } from "./solve";
import { inputOf } from "./statement";

/** How to fix an item. */
export interface FixRule {
  readonly measure: string;
  /** The stocked sizes, in the item's own units. Without them the least size is rounded up. */
  readonly sizes?: readonly number[];
}

/** A size with which every load case passes. Its verdict is still CHECK INPUT if an open reading would fail it. */
export interface Fix extends SetJudgement {
  readonly measure: string;
  /** Such as "Base extension of 9 in". */
  readonly title: string;
  /** In the item's own units. */
  readonly amount: number;
  /** The same in US units. */
  readonly size: number;
  /** The inputs to change, by key. */
  readonly changes: Statement;
  /** ft³ more to pour; per ft of length, where the family's forces are. */
  readonly concrete: number;
  /** The design as adopted. */
  readonly set: CaseSet;
  /** Those of the governing case. */
  readonly factor: Factor;
  readonly verdict: Judgement["verdict"];
}

/** A measure that does not make the item pass. */
export interface NoFix {
  readonly measure: string;
  /** Why not, as a sentence. */
  readonly title: string;
  readonly set?: undefined;
}

const INCREMENTS: Partial<Record<Kind, Record<System, number>>> = {
  size: { US: 1, SI: 25 },
  length: { US: 0.25, SI: 0.05 },
  force: { US: 100, SI: 0.5 },
  lineLoad: { US: 5, SI: 0.05 },
  volume: { US: 1, SI: 0.05 },
};

/** More is not always better, so the next few sizes are tried too. */
const TRIES = 8;

/** In the item's own units, from the exact size toward safety. */
function buildableSizes(exact: number, { kind, isGreatest }: Measure<unknown>, system: System): number[] {
  const increment = INCREMENTS[kind]?.[system] ?? 1;
  const count = (exact * scaleOf(kind, system)) / increment;
  // The search leaves a hair to spare, which must not cost a whole increment.
  const first = isGreatest ? Math.floor(count + 1e-6) : Math.max(Math.ceil(count - 1e-6), 0);
  const counts = Array.from({ length: TRIES }, (_, more) => (isGreatest ? first - more : first + more));
  return counts.filter((one) => one > 0 || !isGreatest).map((one) => toDigits(one * increment, 12));
}

const concreteOf = ({ family, given }: Case): number => designOf(family).concreteVolume?.(given) ?? 0;

/** The set with that size adopted, if every case then passes, and none by a wedge that only just counts. */
function soundWith(before: CaseSet, name: string, size: number): CaseSet | undefined {
  const set = orRefusal(() => setWithSize(before, name, size));
  const isSound = (one: Case): boolean => passesAsGiven(one) && !designOf(one.family).restsOnCliff?.(one.given);
  return set instanceof Refusal || !set.every((load) => isSound(load.case)) ? undefined : set;
}

/** @param amount In the item's own units. */
function fixOfSize(before: CaseSet, name: string, amount: number): Fix | undefined {
  const { family, system } = before[0].case;
  const measure = measureOf(family, name);
  const size = amount / scaleOf(measure.kind, system);
  const set = soundWith(before, name, size);
  if (!set) return undefined;
  const changes = changesBetween(before, set);
  const isWithinLimits = Object.entries(changes).every(([key, value]) => {
    const { limits } = inputOf(family, key);
    return !limits || typeof value !== "number" || withinLimits(value, limits);
  });
  if (!isWithinLimits) return undefined;
  const poured = set.map((load, at) => concreteOf(load.case) - concreteOf(before[at].case));
  const { judgements, governing } = judgeSet(set);
  return {
    measure: name,
    title: measure.title(`${amount.toLocaleString("en-US")} ${unitOf(measure.kind, system)}`),
    amount,
    size,
    changes,
    concrete: measure.concrete?.(size) ?? Math.max(...poured, 0),
    set,
    judgements,
    governing,
    factor: judgements[governing].factor,
    verdict: judgements[governing].verdict,
  };
}

function firstFix(set: CaseSet, name: string, amounts: readonly number[]): Fix | undefined {
  for (const amount of amounts) {
    const fix = fixOfSize(set, name, amount);
    if (fix) return fix;
  }
  return undefined;
}

function roundedFix(set: CaseSet, name: string): Fix | NoFix {
  const { family, system } = set[0].case;
  const measure = measureOf(family, name);
  const from = (exact: number): Fix | undefined => firstFix(set, name, buildableSizes(exact, measure, system));
  const clearOfCliff = (least: number): Fix | undefined => {
    if (!designOf(family).restsOnCliff) return undefined;
    const most = Math.min(...set.map((load) => measure.most(load.case.given)));
    const size = firstPassing((one) => soundWith(set, name, one) !== undefined, least, Math.max(most, least));
    return size === undefined ? undefined : from(size);
  };
  try {
    const exact = sizeSet(set, name);
    return (
      from(exact) ?? clearOfCliff(exact) ?? { measure: name, title: `No buildable size of ${name} passes safely.` }
    );
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    return { measure: name, title: error.messageIn(system).replace("; try another measure", "") };
  }
}

const inSentence = ({ title }: Fix): string => `${title[0].toLowerCase()}${title.slice(1)}`;

/** For a set that fails. Throws a Refusal if the measure is not its family's. */
export function fixBy(set: CaseSet, { measure: name, sizes }: FixRule): Fix | NoFix {
  if (!sizes?.length) return roundedFix(set, name);
  const direction = measureOf(set[0].case.family, name).isGreatest ? -1 : 1;
  const stocked = firstFix(
    set,
    name,
    [...sizes].sort((one, other) => direction * (one - other))
  );
  if (stocked) return stocked;
  const made = roundedFix(set, name);
  return made.set
    ? { measure: name, title: `No listed size of ${name} passes; this would: ${inSentence(made)}.` }
    : made;
}

const isFailing = (set: CaseSet): boolean => !set.every((load) => passesAsGiven(load.case));

/** One for each measure, and none for a set that passes. A measure that cannot apply to any case is left out. */
export function fixesOf(set: CaseSet): (Fix | NoFix)[] {
  if (!isFailing(set)) return [];
  return Object.entries(designOf(set[0].case.family).measures)
    .filter(([, { obstacle }]) => set.some((load) => !obstacle?.(load.case.given)))
    .map(([measure]) => fixBy(set, { measure }));
}

/**
 * The fix by the first rule that works. Where none does, the first says why, and what would do instead.
 * Undefined for a set that passes, or whose family has none of the rules' measures.
 */
export function fixByRules(set: CaseSet, rules: readonly FixRule[]): Fix | NoFix | undefined {
  const { measures } = designOf(set[0].case.family);
  const own = rules.filter(({ measure }) => Object.hasOwn(measures, measure));
  if (own.length === 0 || !isFailing(set)) return undefined;
  const failures: NoFix[] = [];
  for (const rule of own) {
    const fix = fixBy(set, rule);
    if (fix.set) return fix;
    failures.push(fix);
  }
  const [{ measure, title }] = failures;
  for (const other of Object.keys(measures)) {
    const isTried = own.some((rule) => rule.measure === other);
    const fix = isTried ? undefined : roundedFix(set, other);
    if (fix?.set) return { measure, title: `${title} Another measure would do: ${inSentence(fix)}.` };
  }
  return failures[0];
}
