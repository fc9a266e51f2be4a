import type { FormulaCell, Reentry } from "../workbook";
import { floatId, textOf, tokensOf } from "./calls";

/** The cells that call FLOAT, each with its formula as it should be typed. */
export function floatFormulas(cells: readonly FormulaCell[]): FormulaCell[] {
  return cells.flatMap((cell) => {
    const tokens = /float/i.test(cell.formula) ? tokensOf(cell.formula) : [];
    return tokens.some(floatId) ? [{ ...cell, formula: textOf(tokens) }] : [];
  });
}

export function describeReentry({ sheet, entered, mended }: Reentry): string {
  if (entered.length === 0) return `${sheet} has no FLOAT formula, so nothing was changed.`;
  const left = entered.filter(({ showsNameError }) => showsNameError).length - mended;
  const done = `Re-entered ${entered.length} FLOAT ${entered.length === 1 ? "formula" : "formulas"} on ${sheet}, and mended ${mended} that showed #NAME?.`;
  return left > 0
    ? `${done} ${left} still ${left === 1 ? "shows" : "show"} it: check the spelling of each name.`
    : done;
}
