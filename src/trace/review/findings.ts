/** What the review says of one check. */
import { concernsOf } from "../../core/case";
import { stepNamed } from "../../core/check";
import type { Raised } from "../../core/concerns";
import { judgeSteps, type StepsJudgement } from "../../core/judge-steps";
import { judgeSet, type CaseSet } from "../../core/load-cases";
import { showIn, toDigits } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import type { Shown, ShownItem } from "../../functions/calls";
import type { Place } from "../../workbook/workbook";
import { sizedItem } from "../sizing";

/** Worst first. */
export const VERDICTS = ["NOT OK", "CHECK INPUT", "NOT READ", "NOT CHECKED", "OK", "NO VERDICT"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Finding {
  readonly place: Place;
  /** A schedule row's ID. */
  readonly name?: string;
  readonly verdict: Verdict;
  /** The result, or why there is none. */
  readonly text: string;
  /** FS ÷ required FS, where it has both. */
  readonly margin?: number;
  readonly concerns: readonly Pick<Raised, "text" | "doubts">[];
}

type Result = Omit<Finding, "place" | "name">;

/** An OK with a caution comes before what was left unchecked on purpose. */
function rank({ verdict, concerns }: Result): number {
  return concerns.length > 0
    ? Math.min(VERDICTS.indexOf(verdict), VERDICTS.indexOf("NOT CHECKED") - 0.5)
    : VERDICTS.indexOf(verdict);
}

export function worstFirst(a: Finding, b: Finding): number {
  return rank(a) - rank(b) || (a.margin ?? Number.MAX_VALUE) - (b.margin ?? Number.MAX_VALUE);
}

export const needsALook = (finding: Finding): boolean => rank(finding) < VERDICTS.indexOf("OK");

export const withReason = (verdict: Verdict, text: string): Result => ({ verdict, text, concerns: [] });

/** With as many decimals as it takes to tell it from its limit. */
function against(figure: number, limit: number): string {
  const decimals = [3, 4, 5, 6].find((count) => figure.toFixed(count) !== limit.toFixed(count)) ?? 3;
  return figure.toFixed(decimals);
}

function governingIn(set: CaseSet, factorStep: string): [loadCase: number, StepsJudgement] {
  if (!set[0].case.family.design) return [0, judgeSteps(set[0].case, factorStep)];
  const { judgements, governing } = judgeSet(set);
  return [governing, judgements[governing]];
}

function judged(set: CaseSet): Result {
  const [{ case: first }] = set;
  const { family, given, system } = first;
  if (!family.results.factor) {
    const { value, kind } = stepNamed(family, family.results.uplift);
    const text = `${family.label}: ${showIn(system)(Number(value(given)), kind)}`;
    return { verdict: "NO VERDICT", text, concerns: concernsOf(first) };
  }
  const [governing, { factor, required, code, verdict, concerns }] = governingIn(set, family.results.factor);
  const { name, case: one } = set[governing];
  const label = set.length > 1 ? `${family.label}, ${name} (the worst of ${set.length} cases)` : family.label;
  if (typeof factor !== "number") return { verdict, text: `${label}: ${factor.toLowerCase()}`, concerns };
  const result =
    typeof code?.utilisation === "number"
      ? `utilisation ${against(code.utilisation, 1)} by ${code.name}`
      : `FS ${against(factor, required)}, required ${toDigits(required, 4)}${one.stated.requiredFS ? "" : " by default"}`;
  return { verdict, text: `${label}: ${result}`, margin: factor / required, concerns };
}

/** A size says what would pass, and nothing of what is built. */
function sized(shown: ShownItem, name: string): Result {
  const { family, system } = shown.case;
  const measure = family.design?.measures[name];
  try {
    const { set, size } = sizedItem(shown, name);
    const result = shown.needsNoSize
      ? `no ${name} is needed`
      : `${measure?.title(showIn(system)(size, measure.kind))}, as sized`;
    return { verdict: "NO VERDICT", text: `${family.label}: ${result}`, concerns: judged(set).concerns };
  } catch (error) {
    if (error instanceof Refusal) return withReason("CHECK INPUT", error.messageIn(system));
    throw error;
  }
}

export function findingOf(shown: Exclude<Shown, { kind: "none" }>, place: Place): Finding {
  const name = shown.id?.toString();
  if (shown.kind === "not checked") return { place, name, ...withReason("NOT CHECKED", shown.reason) };
  if (shown.kind === "refused")
    return { place, name, ...withReason("CHECK INPUT", shown.refusal.messageIn(shown.system)) };
  const result = shown.measure ? sized(shown, shown.measure) : judged(shown.set);
  const remarks = (shown.remarks ?? []).map((text) => ({ text }));
  return { place, name, ...result, concerns: [...result.concerns, ...remarks] };
}
