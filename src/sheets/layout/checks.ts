/** The live check beside each step, and the colours of checks and verdicts. */
import { toDigits } from "../../core/quantities";
import type { SheetStep } from "../calculation";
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

export function isFigure(printed: string): boolean {
  return /^-?[\d.]+$/.test(printed);
}

export function decimalsOf(figure: string): number {
  return figure.split(".")[1]?.length ?? 0;
}

function halfLastDigit(figure: string): number {
  return toDigits(0.5 * 10 ** -decimalsOf(figure), 1);
}

export interface CheckCells {
  readonly native: string;
  readonly float?: string;
  readonly printed?: string;
  /** The counts of bad and of changed inputs. */
  readonly badInputs: string;
  readonly changedInputs?: string;
}

/** The test against the printed figure, and what the check says when it holds. */
function againstPrint(
  { printed = "", rounding, differs }: SheetStep,
  native: string,
  print: string
): [holds: string, says: string] {
  const range = /^([\d.]+) to ([\d.]+)$/.exec(printed);
  if (range) return [`AND(${native}>=${range[1]},${native}<=${range[2]})`, CHECK.matches];
  if (!isFigure(printed)) return differs ? [`${native}<>${print}`, CHECK.known] : [`${native}=${print}`, CHECK.matches];
  // A known difference is checked too, so that a new fault cannot hide behind it.
  if (differs?.by) return [`ABS(${native}-${print}-(${differs.by}))<=${halfLastDigit(differs.by)}`, CHECK.known];
  const tolerance = toDigits(rounding ?? halfLastDigit(printed), 3);
  return [`ABS(${native}-${print})<=${tolerance}`, `${CHECK.matches} ±${tolerance}`];
}

/** FLOAT refuses with #VALUE! (3) or #N/A (7). Any other error, #NAME? above all, means that it did not run. */
export function whenFloatFails(float: string): string {
  return `IF(OR(ERROR.TYPE(${float})=3,ERROR.TYPE(${float})=7),"${CHECK.disagrees}","${CHECK.absent}")`;
}

export function checkFormula(
  step: SheetStep,
  { native, float, printed, badInputs, changedInputs }: CheckCells
): string {
  const loud = `"${CHECK.disagrees}"`;
  const [holds, says] = printed ? againstPrint(step, native, printed) : [];
  let check = holds ? `IF(${changedInputs}>0,"${CHECK.changed}","${says}")` : `"${float ? CHECK.agrees : ""}"`;
  if (float) {
    const agree = `IF(COUNT(${native},${float})=2,ABS(${native}-${float})<=0.000000001*MAX(1,ABS(${native})),${native}=${float})`;
    check = `IF(ISERROR(${float}),${whenFloatFails(float)},IF(${agree},${check},${loud}))`;
  }
  if (holds) check = `IF(IF(${changedInputs}>0,TRUE,IFERROR(${holds},FALSE)),${check},${loud})`;
  return `IF(${badInputs}>0,"${CHECK.badInput}",IF(ISERROR(${native}),${loud},${check}))`;
}

export function highlightChecks(sheet: SheetBuilder, range: Range): void {
  sheet.highlight(range, "bad", (cell) => `OR(${cell}="${CHECK.disagrees}",${cell}="${CHECK.badInput}")`);
  sheet.highlight(range, "caution", (cell) => `OR(${cell}="${CHECK.known}",${cell}="${CHECK.changedInput}")`);
  sheet.highlight(
    range,
    "good",
    (cell) => `OR(LEFT(${cell},${CHECK.matches.length})="${CHECK.matches}",${cell}="${CHECK.agrees}")`
  );
}

export function highlightVerdicts(sheet: SheetBuilder, range: Range): void {
  sheet.highlight(range, "good", (cell) => `${cell}="OK"`);
  sheet.highlight(range, "bad", (cell) => `${cell}="NOT OK"`);
  sheet.highlight(range, "caution", (cell) => `${cell}="${CHECK.badInput}"`);
}
