/** What the review says of one check. */
import type { Case } from "../../core/case";
import { stepNamed } from "../../core/check";
import type { Raised } from "../../core/concerns";
import type { Outcome } from "../../core/family";
import { showIn, toDigits } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import type { Factor } from "../../core/safety";
import { sizeCase, withSize } from "../../core/sizing";
import type { Shown } from "../../functions/calls";
import type { Place } from "../../workbook/workbook";
import { concernsWith, type ShownCase } from "../element";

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

/** The USACE checks have only their steps. */
function outcomeOf({ family, given }: Case, factorStep: string): Omit<Outcome, "net" | "method"> {
  if (family.design) return family.design.outcome(given);
  const factor = stepNamed(family, factorStep).value(given) as Factor;
  const passes = stepNamed(family, "verdict").value(given) === "OK";
  return { factor, passes, required: (given as { requiredFS: number }).requiredFS };
}

function judged(one: Case, concerns: Result["concerns"]): Result {
  const { family, given, stated, system } = one;
  if (!family.results.factor) {
    const { value, kind } = stepNamed(family, family.results.uplift);
    return { verdict: "NO VERDICT", text: `${family.label}: ${showIn(system)(Number(value(given)), kind)}`, concerns };
  }
  const { factor, required, passes, code } = outcomeOf(one, family.results.factor);
  const isInDoubt = concerns.some(({ doubts }) => doubts !== undefined);
  const verdict = !passes ? "NOT OK" : isInDoubt ? "CHECK INPUT" : "OK";
  if (typeof factor !== "number") return { verdict, text: `${family.label}: ${factor.toLowerCase()}`, concerns };
  const result =
    typeof code?.utilisation === "number"
      ? `utilisation ${against(code.utilisation, 1)} by ${code.name}`
      : `FS ${against(factor, required)}, required ${toDigits(required, 4)}${stated.requiredFS ? "" : " by default"}`;
  return { verdict, text: `${family.label}: ${result}`, margin: factor / required, concerns };
}

/** A size says what would pass, and nothing of what is built. */
function sized(shown: ShownCase, name: string): Result {
  const { case: given } = shown;
  const { family, system } = given;
  const measure = family.design?.measures[name];
  try {
    const size = sizeCase(given, name);
    const text = `${family.label}: ${measure?.title(showIn(system)(size, measure.kind))}, as sized`;
    return { verdict: "NO VERDICT", text, concerns: concernsWith(shown, withSize(given, name, size)) };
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
  return { place, name, ...(shown.measure ? sized(shown, shown.measure) : judged(shown.case, shown.concerns)) };
}
