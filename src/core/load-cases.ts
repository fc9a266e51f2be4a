/** One item under several load cases. The families know nothing of them, and a lone case is a set of one. */
import { judge, type Case, type Judgement } from "./case";
import { Refusal } from "./refusal";

export interface LoadCase {
  /** "" for a lone case. */
  readonly name: string;
  readonly case: Case;
  /** The keys of the inputs that the load case gives itself. They beat the item's, so no fix can change them. */
  readonly own?: readonly string[];
}

/** At least one, all of one family and one system of units. Any input may differ between them. */
export type CaseSet = readonly LoadCase[];

export const MOST_LOAD_CASES = 12;

export const loneCase = <Given>(one: Case<Given>): CaseSet => [{ name: "", case: one as Case }];

/** Runs something for one load case, whose name then heads any refusal. */
export function inLoadCase<Result>(name: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw name && error instanceof Refusal ? error.about(name) : error;
  }
}

const SEVERITY = { "NOT OK": 0, "CHECK INPUT": 1, OK: 2 };

/** FS ÷ required. It is infinite where there is no uplift. */
export function marginOf({ factor, required, code }: Judgement): number {
  if (typeof factor !== "number") return Infinity;
  return code ? 1 / Number(code.utilisation) || 0 : factor / required;
}

/** The index of the worst verdict, and within that of the least FS ÷ required. The first wins a tie. */
export function governingOf(all: readonly Judgement[]): number {
  const isWorse = (one: Judgement, other: Judgement): boolean =>
    one.verdict === other.verdict ? marginOf(one) < marginOf(other) : SEVERITY[one.verdict] < SEVERITY[other.verdict];
  return all.reduce((worst, one, at) => (isWorse(one, all[worst]) ? at : worst), 0);
}

export interface SetJudgement {
  /** In the set's order. */
  readonly judgements: readonly Judgement[];
  readonly governing: number;
}

export function judgeSet(set: CaseSet): SetJudgement {
  const judgements = set.map((load) => judge(load.case));
  return { judgements, governing: governingOf(judgements) };
}
