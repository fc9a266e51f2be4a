/** What a live check can say, and the colours of checks and verdicts. */
import type { Range } from "../model";
import type { SheetBuilder } from "./builder";

export const CHECK = {
  matches: "Matches",
  known: "Known difference",
  agrees: "Agrees",
  changed: "Inputs changed",
  absent: "No add-in",
  disagrees: "DISAGREES",
  badInput: "CHECK INPUT",
  changedInput: "Changed",
} as const;

export function highlightChecks(sheet: SheetBuilder, range: Range): void {
  sheet.highlight(range, "bad", (cell) => `OR(${cell}="${CHECK.disagrees}",${cell}="${CHECK.badInput}")`);
  sheet.highlight(range, "caution", (cell) => `OR(${cell}="${CHECK.known}",${cell}="${CHECK.changedInput}")`);
  sheet.highlight(
    range,
    "good",
    (cell) => `OR(LEFT(${cell},${CHECK.matches.length})="${CHECK.matches}",${cell}="${CHECK.agrees}")`
  );
}

/** @param isDisputed True, over cells, while a second calculation disagrees. Any verdict is then red. */
export function highlightVerdicts(sheet: SheetBuilder, range: Range, isDisputed?: () => string): void {
  const undisputed = (test: string): string => (isDisputed ? `AND(${test},NOT(${isDisputed()}))` : test);
  sheet.highlight(range, "good", (cell) => undisputed(`${cell}="OK"`));
  sheet.highlight(range, "bad", (cell) => `OR(${cell}="NOT OK",${isDisputed?.() ?? `${cell}="${CHECK.disagrees}"`})`);
  sheet.highlight(range, "caution", (cell) => undisputed(`${cell}="${CHECK.badInput}"`));
}

/** True where two cells hold one word, or one number to 1 part in 10⁹ of it, or of `least`. */
export function agreement(a: string, b: string, least = "1"): string {
  return `IF(COUNT(${a},${b})=2,ABS(${a}-${b})<=0.000000001*MAX(${least},ABS(${a})),${a}=${b})`;
}

/** A call that can only fail where FLOAT does not run, since #VALUE! and #N/A can mean that too. */
export const CONSTANT_CALL = 'FLOAT.REQUIRED_FS("normal operation")';
export const CONSTANT_CALL_LABEL = "A constant call, which gives 1.5 wherever FLOAT runs";

/**
 * `check`, where FLOAT gave an answer. If it runs, #VALUE! (3) or #N/A (7) is its refusal, and any other error
 * means that this call is yet to run.
 */
export function ifFloatAnswers(float: string, constantCall: string, check: string): string {
  const failed = `IF(OR(ERROR.TYPE(${float})=3,ERROR.TYPE(${float})=7),"${CHECK.disagrees}","${CHECK.absent}")`;
  return `IF(ISNUMBER(${constantCall}),IF(ISERROR(${float}),${failed},${check}),"${CHECK.absent}")`;
}
