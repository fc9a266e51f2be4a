import type { System } from "../core/quantities";
import { NoAnswer, Refusal } from "../core/refusal";

/** Only these two errors carry a message in Excel. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** Makes the host's own error value. One that `isWholeResult` keeps its message, however many came before it. */
export type MakeError = (code: ErrorCode, message: string, isWholeResult?: boolean) => unknown;

/** Excel's limit. */
const LONGEST_MESSAGE = 254;

export function messageOf(error: unknown, system: System): string {
  if (!(error instanceof Refusal)) throw error;
  const message = error.messageIn(system);
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
}

/** A refusal as an error value. Anything else is thrown on. */
export function errorValue(error: unknown, system: System, makeError: MakeError): unknown {
  return makeError(error instanceof NoAnswer ? "#N/A" : "#VALUE!", messageOf(error, system));
}

export function requireFinite<Result>(result: Result): Result {
  if (typeof result !== "number" || Number.isFinite(result)) return result;
  throw new Refusal("", "The inputs are too extreme to give a finite result; check their units.");
}
