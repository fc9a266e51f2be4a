/** One design as the user stated it, with what follows from that. */
import { defaultsOf, settle } from "./check";
import { AS_BARE_NUMBERS, raised, type Raised, type Written } from "./concerns";
import type { Design, Family, Outcome, Statement } from "./family";
import { isGiven } from "./input";
import { showIn, type System } from "./quantities";
import { Refusal } from "./refusal";
import { verdict, type Verdict } from "./safety";
import { requireComplete } from "./statement";

export interface Case<Given = unknown> {
  readonly family: Family<Given>;
  readonly stated: Statement;
  readonly given: Given;
  /** That of its messages and its sheet. Its values are in US units. */
  readonly system: System;
  readonly written: Written;
}

/** The statement over the defaults, not yet resolved. */
export function valuesOf<Given>(family: Family<Given>, stated: Statement): Given {
  const values = defaultsOf(family);
  for (const key in stated) if (isGiven(stated[key])) values[key] = stated[key];
  return values as Given;
}

/** For a function with fixed arguments, whose statement is whole as it stands. Throws a Refusal. */
export function settledCase<Given>(
  family: Family<Given>,
  stated: Statement,
  system: System = "US",
  written: Written = AS_BARE_NUMBERS
): Case<Given> {
  return { family, stated, given: settle(family, valuesOf(family, stated)), system, written };
}

/** Throws a Refusal for a statement that is not whole, or breaks a rule. Each input must be within its limits. */
export function caseOf<Given>(
  family: Family<Given>,
  stated: Statement,
  system?: System,
  written?: Written
): Case<Given> {
  requireComplete(family, stated);
  return settledCase(family, stated, system, written);
}

export function designOf<Given>({ design, label }: Family<Given>): Design<Given> {
  if (!design) throw new Error(`${label} has only its steps.`);
  return design;
}

export function concernsOf<Given>({ family, given, written, system }: Case<Given>): readonly Raised[] {
  return raised(family.concerns, given, written, showIn(system));
}

export interface Judgement extends Outcome {
  /** CHECK INPUT where it would pass, but a doubt stands. */
  readonly verdict: Verdict | "CHECK INPUT";
  readonly concerns: readonly Raised[];
}

export function judge<Given>(one: Case<Given>): Judgement {
  const [outcome, concerns] = [designOf(one.family).outcome(one.given), concernsOf(one)];
  const isInDoubt = outcome.passes && concerns.some(({ doubts }) => doubts);
  return { ...outcome, verdict: isInDoubt ? "CHECK INPUT" : verdict(outcome.passes), concerns };
}

/** Refuses a case that would pass on a doubt. */
export function requireNoDoubt<Given>(one: Case<Given>): void {
  const doubt = concernsOf(one).find(({ doubts }) => doubts);
  if (doubt?.doubts && designOf(one.family).outcome(one.given).passes) throw new Refusal(doubt.doubts, doubt.text);
}
