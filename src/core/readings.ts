/** Other likely readings of what the user gave. An OK must survive each one that is still open; see `judge`. */
import type { Outcome, Statement } from "./family";

/** The three parts of what a user is told about a reading that withholds an OK. */
export interface ReadingWords {
  /** Such as "Floor is not read". */
  readonly taken: string;
  /** Such as "as the floor level". */
  readonly other: string;
  /** Such as "say which with the option column". */
  readonly remedy: string;
}

export interface Reading {
  /** The key of the input in doubt. */
  readonly input: string;
  /**
   * What it states instead. Each value beats the case's own for that quantity, and undefined takes an input away.
   * Absent where the case cannot be worked out that way.
   */
  readonly changes?: Statement;
  /** The values fit it only if they make a case, so one that cannot be worked out is no likely reading. */
  readonly isOnlyIfWorkable?: boolean;
  words(): ReadingWords;
}

function resultUnder(outcome: Outcome | undefined): string {
  if (!outcome) return "it cannot be checked";
  const { code, factor, required } = outcome;
  if (code || typeof factor !== "number") return "it fails";
  const shown = factor.toFixed(3);
  // A near miss must not be rounded up to the required FS.
  return `FS is ${Number(shown) < required ? shown : Math.floor(factor * 1e4) / 1e4}`;
}

/** @param outcome That under the reading, if it can be worked out. */
export function doubtText(reading: Reading, outcome: Outcome | undefined): string {
  const { taken, other, remedy } = reading.words();
  return `${taken}; ${other}, ${resultUnder(outcome)}; ${remedy}.`;
}
