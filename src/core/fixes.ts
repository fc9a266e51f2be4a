/** What would make a failing case pass: each least size, rounded up to one that can be built. */
import { designOf, type Case } from "./case";
import type { Statement } from "./family";
import { withinLimits } from "./input";
import { scaleOf, toDigits, unitOf, type Kind, type System } from "./quantities";
import { NoAnswer, Refusal } from "./refusal";
import type { Factor } from "./safety";
import { changesFor, measureOf, sizeCase, withSize } from "./sizing";
import { inputOf } from "./statement";

export interface Fix {
  readonly measure: string;
  readonly title: string;
  /** The inputs to change, by key. None where no size works, and `title` then says why. */
  readonly changes?: Statement;
  /** ft³ more to pour. */
  readonly concrete?: number;
  readonly factor?: Factor;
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

/** In the case's own units. */
function buildableSizes(least: number, kind: Kind, system: System): number[] {
  const increment = INCREMENTS[kind]?.[system] ?? 1;
  // The search leaves a hair to spare, which must not cost a whole increment.
  const first = Math.max(Math.ceil((least * scaleOf(kind, system)) / increment - 1e-6), 0);
  return Array.from({ length: TRIES }, (_, more) => toDigits((first + more) * increment, 12));
}

/** @param amount In the case's own units. */
function fixOfSize<Given>(one: Case<Given>, name: string, amount: number): Fix | undefined {
  const { family, system } = one;
  const [design, measure] = [designOf(family), measureOf(family, name)];
  const size = amount / scaleOf(measure.kind, system);
  const changes = changesFor(one, name, size);
  const isWithinLimits = Object.entries(changes).every(([key, value]) => {
    const { limits } = inputOf(family, key);
    return !limits || withinLimits(value as number, limits);
  });
  try {
    const { given } = withSize(one, name, size);
    const { passes, factor } = design.outcome(given);
    if (!passes || !isWithinLimits) return undefined;
    const poured = (design.concreteVolume?.(given) ?? 0) - (design.concreteVolume?.(one.given) ?? 0);
    const title = measure.title(`${amount.toLocaleString("en-US")} ${unitOf(measure.kind, system)}`);
    return { measure: name, title, changes, concrete: measure.concrete?.(size) ?? Math.max(poured, 0), factor };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function fixBy<Given>(one: Case<Given>, name: string): Fix {
  try {
    for (const amount of buildableSizes(sizeCase(one, name), measureOf(one.family, name).kind, one.system)) {
      const fix = fixOfSize(one, name, amount);
      if (fix) return fix;
    }
    return { measure: name, title: `No buildable size of ${name} passes.` };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    return { measure: name, title: error.messageIn(one.system).replace("; try another measure", "") };
  }
}

/** None for a case that passes. A measure that cannot apply to the case is left out. */
export function fixesOf<Given>(one: Case<Given>): Fix[] {
  const { outcome, measures } = designOf(one.family);
  if (outcome(one.given).passes) return [];
  return Object.keys(measures)
    .filter((name) => !measures[name].obstacle?.(one.given))
    .map((name) => fixBy(one, name));
}
