/** Formulas that close the working of any check whose FS is a ratio. */

export function factorFormula(resisting: string, uplift: string, hasUplift: boolean): string {
  return hasUplift ? `${resisting}/${uplift}` : `IF(${uplift} > 0, ${resisting}/${uplift}, "No uplift")`;
}

export function verdictFormula(passes: string): string {
  return `IF(${passes}, "OK", "NOT OK")`;
}
