/** What the review says of one check. */
import type { Case } from "../../../core/case";
import { stepNamed } from "../../../core/check";
import type { Raised } from "../../../core/concerns";
import { showIn } from "../../../core/quantities";
import { Refusal } from "../../../core/refusal";
import { sizeCase, withSize } from "../../../core/sizing";
import type { Shown } from "../../../functions/calls";
import type { Place } from "../../workbook";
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

/** Rounded down, so that an FS which falls short never reads as the required one. */
const factorText = (factor: number): string => (Math.floor(factor * 1000 + 1e-9) / 1000).toFixed(3);

function judged({ family, given, system }: Case, concerns: Result["concerns"]): Result {
  const valueOf = (step: string): number | string => stepNamed(family, step).value(given);
  const show = showIn(system);
  if (!family.results.factor) {
    const { uplift } = family.results;
    const figure = show(Number(valueOf(uplift)), stepNamed(family, uplift).kind);
    return { verdict: "NO VERDICT", text: `${family.label}: ${figure}`, concerns };
  }
  const { factor, required, passes } = family.design?.outcome(given) ?? {
    factor: valueOf(family.results.factor),
    required: (given as { requiredFS: number }).requiredFS,
    passes: valueOf("verdict") === "OK",
  };
  const isInDoubt = concerns.some(({ doubts }) => doubts !== undefined);
  const verdict = !passes ? "NOT OK" : isInDoubt ? "CHECK INPUT" : "OK";
  if (typeof factor !== "number") return { verdict, text: `${family.label}: ${factor.toLowerCase()}`, concerns };
  const shown = passes ? factor.toFixed(3) : factorText(factor);
  const text = `${family.label}: FS ${shown}, required ${Number(required.toFixed(3))}`;
  return { verdict, text, margin: factor / required, concerns };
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
