/** Mends FLOAT formulas that were typed or saved without the add-in. */
import { stringifyTokens } from "@borgar/fx";
import { notes } from "../../core/check";
import { isError, type FormulaCell, type Reentry, type Rewritten } from "../../workbook/workbook";
import type { Tasks } from "../use-tasks";
import { floatId, tokensOf } from "../../trace/formula/formula";
import { counted, placeName } from "../../trace/wording";

export function callsFloat(formula: string): boolean {
  return /float/i.test(formula) && tokensOf(formula).some(floatId);
}

export function rewritten(cell: FormulaCell): Rewritten {
  return { ...cell, reentry: stringifyTokens(tokensOf(cell.formula)) };
}

function describe({ entered, refused, protectedSheets, mended }: Reentry): string {
  const sheets = [...new Set(entered.map(({ sheet }) => sheet))];
  const left = entered.filter(({ value }) => isError(value, "#NAME?")).length - mended;
  const others = refused.filter(({ sheet }) => !protectedSheets.includes(sheet));
  return notes(
    entered.length > 0 &&
      `Re-entered ${counted(entered.length, "FLOAT formula")} on ` +
        `${sheets.length === 1 ? sheets[0] : counted(sheets.length, "sheet")}, and mended ${mended} that showed #NAME?.`,
    left > 0 && `${left} still ${left === 1 ? "shows" : "show"} it: check the spelling of each name.`,
    protectedSheets.length > 0 &&
      `${protectedSheets.join(", ")} ${protectedSheets.length === 1 ? "is" : "are"} protected: ` +
        "turn that off under Review > Unprotect Sheet, then try again.",
    others.length > 0 &&
      `${others.length} ${others.length === 1 ? "was" : "were"} left alone, starting at ${placeName(others[0])}: ` +
        "a cell that is formatted as Text, has just changed or is part of an array must be entered by hand."
  );
}

export async function reenterFormulas({ workbook, watch }: Tasks): Promise<string> {
  const cells = await workbook.formulas(callsFloat, watch("Reading"));
  if (cells.length === 0) return "This workbook has no FLOAT formula, so nothing was changed.";
  const outcome = await workbook.reenter(cells.map(rewritten));
  if (outcome.entered.length === 0) throw new Error(describe(outcome));
  return describe(outcome);
}
