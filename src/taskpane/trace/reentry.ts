import { notes } from "../../core/check";
import { cellAddress } from "../../sheets/address";
import type { FormulaCell, Reentry, Rewritten } from "../workbook";
import { floatId, textOf, tokensOf } from "./calls";

/** The cells that call FLOAT, each with its formula as it should be typed. */
export function floatFormulas(cells: readonly FormulaCell[]): Rewritten[] {
  return cells.flatMap((cell) => {
    const tokens = /float/i.test(cell.formula) ? tokensOf(cell.formula) : [];
    return tokens.some(floatId) ? [{ ...cell, reentry: textOf(tokens) }] : [];
  });
}

export function describeReentry({ sheet, entered, refused, mended }: Reentry): string {
  if (entered.length + refused.length === 0) return `${sheet} has no FLOAT formula, so nothing was changed.`;
  const left = entered.filter(({ showsNameError }) => showsNameError).length - mended;
  const [first] = refused;
  return notes(
    `Re-entered ${entered.length} FLOAT ${entered.length === 1 ? "formula" : "formulas"} on ${sheet}, and mended ${mended} that showed #NAME?.`,
    left > 0 && `${left} still ${left === 1 ? "shows" : "show"} it: check the spelling of each name.`,
    first &&
      `${refused.length} ${refused.length === 1 ? "was" : "were"} left alone, starting at ${cellAddress(first.row, first.column)}: ` +
        "a cell that is formatted as Text, has just changed or is part of an array must be entered by hand."
  );
}
