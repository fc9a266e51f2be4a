/** One design as the user stated it, with what follows from that. */
import { defaultsOf, settle } from "./check";
import { AS_BARE_NUMBERS, type Concern, type Raised, type Written } from "./concerns";
import type { Design, Family, Outcome, Statement } from "./family";
import { isGiven } from "./input";
import { showIn, type System } from "./quantities";
import { doubtText, type Reading } from "./readings";
import { orRefusal, Refusal } from "./refusal";
import { verdict, type Verdict } from "./safety";
import { requireComplete, withChanges } from "./statement";

export interface Case<Given = unknown> {
  readonly family: Family<Given>;
  readonly stated: Statement;
  readonly given: Given;
  /** That of its messages and its sheet. Its values are in US units. */
  readonly system: System;
  readonly written: Written;
  /** Those that its names or headings leave open. Only an OK, or a page, asks for them. */
  readings?(): readonly Reading[];
}

/** The statement over the defaults, not yet resolved. */
export function valuesOf<Given>(family: Family<Given>, stated: Statement): Given {
  const values = defaultsOf(family);
  const { store = Reflect.set } = family;
  for (const key in stated) {
    const value = stated[key];
    if (isGiven(value)) store(values as Given & object, key, value);
  }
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

/** The same case with some inputs stated otherwise. Each beats the case's own for that quantity. Throws a Refusal. */
export function changedCase<Given>(one: Case<Given>, changes: Statement): Case<Given> {
  return settledCase(one.family, withChanges(one.family, one.stated, changes), one.system, one.written);
}

/** Undefined where it cannot be worked out. */
export function caseUnder<Given>(one: Case<Given>, { changes }: Reading): Case<Given> | undefined {
  const stated = changes && withChanges(one.family, one.stated, changes);
  if (!stated || one.family.missing(stated).length > 0) return undefined;
  const other = orRefusal(() => settledCase(one.family, stated, one.system, one.written));
  return other instanceof Refusal ? undefined : other;
}

/** The reading that a likely slip opens, unless the user has closed it. */
export function slipReading<Given>(one: Case<Given>, concern: Concern<Given>): Reading | undefined {
  const { given, system } = one;
  const { slip } = concern;
  if (!slip || !concern.applies(given) || slip.isClosed?.(one.written(slip.input), given, system)) return undefined;
  return {
    input: slip.input,
    changes: slip.changes?.(given, system),
    words: () => ({ taken: concern.text(given, showIn(system)), other: slip.other, remedy: slip.remedy }),
  };
}

/** Those that the names or headings leave open, then those that the values do. */
export function openReadings<Given>(one: Case<Given>): Reading[] {
  const named = (one.readings?.() ?? []).filter((reading) => !reading.isOnlyIfWorkable || caseUnder(one, reading));
  return [...named, ...one.family.concerns.flatMap((concern) => slipReading(one, concern) ?? [])];
}

export interface Judgement extends Outcome {
  /** CHECK INPUT where it would pass, but not under an open reading. */
  readonly verdict: Verdict | "CHECK INPUT";
  /** The doubts, then the cautions. */
  readonly concerns: readonly Raised[];
}

const NONE: readonly never[] = [];

function doubtFrom<Given>(one: Case<Given>, reading: Reading, step: string): Raised | undefined {
  const other = caseUnder(one, reading);
  if (!other && reading.isOnlyIfWorkable) return undefined;
  const outcome = other && designOf(one.family).outcome(other.given);
  return outcome?.passes ? undefined : { step, text: doubtText(reading, outcome), doubts: reading.input, reading };
}

/**
 * The one rule: a case is judged by its likeliest reading, and an OK must then survive each other reading that is
 * still open. One that changes no verdict is never mentioned.
 * @param possible The family's concerns, less any that the caller knows cannot arise.
 */
export function judge<Given>(one: Case<Given>, possible = one.family.concerns): Judgement {
  const outcome = designOf(one.family).outcome(one.given);
  const { factor, required, passes, net, method, code } = outcome;
  let doubts: readonly Raised[] = NONE;
  let cautions: readonly Raised[] = NONE;
  for (const reading of (passes && one.readings?.()) || NONE) {
    const doubt = doubtFrom(one, reading, "verdict");
    if (doubt) doubts = [...doubts, doubt];
  }
  for (const concern of possible) {
    if (concern.slip) {
      const reading = passes && slipReading(one, concern);
      const doubt = reading && doubtFrom(one, reading, concern.step);
      if (doubt) doubts = [...doubts, doubt];
    } else if (concern.applies(one.given, outcome)) {
      cautions = [...cautions, { step: concern.step, text: concern.text(one.given, showIn(one.system)) }];
    }
  }
  const isInDoubt = doubts.length > 0;
  const concerns = isInDoubt ? [...doubts, ...cautions] : cautions;
  return {
    factor,
    required,
    passes,
    net,
    method,
    code,
    verdict: isInDoubt ? "CHECK INPUT" : verdict(passes),
    concerns,
  };
}

/** For any family. One that has only its steps cannot be judged another way, so each slip is a doubt. */
export function concernsOf<Given>(one: Case<Given>): readonly Raised[] {
  if (one.family.design) return judge(one).concerns;
  return one.family.concerns.flatMap((concern): Raised | [] => {
    const [{ step, slip }, reading] = [concern, slipReading(one, concern)];
    if (reading) return { step, text: doubtText(reading, undefined), doubts: reading.input, reading };
    return !slip && concern.applies(one.given) ? { step, text: concern.text(one.given, showIn(one.system)) } : [];
  });
}

/** Refuses a case whose OK is withheld. */
export function requireNoDoubt<Given>(one: Case<Given>): void {
  const [first] = concernsOf(one);
  if (first?.doubts !== undefined) throw new Refusal(first.doubts, first.text);
}
