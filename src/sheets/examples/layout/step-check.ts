/** The live check beside each step of an example. */
import { toDigits } from "../../../core/quantities";
import { agreement, CHECK, ifFloatAnswers } from "../../layout/checks";
import type { SheetStep } from "../calculation";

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
  readonly float?: { readonly cell: string; readonly constantCall: string };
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

export function checkFormula(
  step: SheetStep,
  { native, float, printed, badInputs, changedInputs }: CheckCells
): string {
  const loud = `"${CHECK.disagrees}"`;
  const [holds, says] = printed ? againstPrint(step, native, printed) : [];
  let check = holds ? `IF(${changedInputs}>0,"${CHECK.changed}","${says}")` : `"${float ? CHECK.agrees : ""}"`;
  if (float)
    check = ifFloatAnswers(float.cell, float.constantCall, `IF(${agreement(native, float.cell)},${check},${loud})`);
  if (holds) check = `IF(IF(${changedInputs}>0,TRUE,IFERROR(${holds},FALSE)),${check},${loud})`;
  return `IF(${badInputs}>0,"${CHECK.badInput}",IF(ISERROR(${native}),${loud},${check}))`;
}
