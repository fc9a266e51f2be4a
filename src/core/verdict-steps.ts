/** Formulas that close the working of any check whose FS is a ratio. */
import type { FormulaForm } from "./form";

/** Over this, a sheet's uplift is not its rounding noise at the water table. */
export const NOISE = "1E-6";

export function factorFormula(form: FormulaForm<never>, resisting: string, uplift: string, hasUplift: boolean): string {
  if (hasUplift && !form.isPage) return `${resisting}/${uplift}`;
  return `IF(${uplift} > ${form.isPage ? NOISE : 0}, ${resisting}/${uplift}, "No uplift")`;
}

export function verdictFormula(passes: string): string {
  return `IF(${passes}, "OK", "NOT OK")`;
}

/** On a sheet "No uplift" passes as it stands, since Excel ranks text above every number. */
export function reachesFormula(form: FormulaForm<never>, factor: string, uplift: string, hasUplift: boolean): string {
  return verdictFormula(hasUplift || form.isPage ? `${factor} >= FSr` : `${uplift} <= 0`);
}

export const FROM_UNROUNDED = (): string => "From unrounded values.";
export const NEGATIVE_IS_UP = (): string => "Negative is upward.";
