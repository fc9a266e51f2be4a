/** Fits formulas to a sheet, and keeps the tests that bind the sheet to the branches it was given. */
import type { PageRule } from "../family";
import { byCase, type Condition, type FormulaForm, type OpeningSymbols } from "../form";
import type { Opening } from "../openings";
import { scaleOf, toDigits, type System } from "../quantities";

/** Groups of openings that a start-your-own sheet has room for. */
const SPARE_OPENINGS: Readonly<Record<string, number>> = { topOpenings: 2, wallOpenings: 3 };

/** A number in a formula. A bare 12 would be taken for inches per foot. */
export function literal(value: number): string {
  const text = String(toDigits(value, 14)).toUpperCase();
  if (value < 0) return `(${text})`;
  return text === "12" ? "12.0" : text;
}

export function openingSymbols(key: string, openings: readonly Opening[], isGeneral: boolean): OpeningSymbols[] {
  const length = isGeneral ? Math.max(openings.length, SPARE_OPENINGS[key] ?? 1) : openings.length;
  return Array.from({ length }, (_, index) => {
    const [opening, suffix] = [openings[index], `${key[0]}${index + 1}`];
    return {
      count: isGeneral || opening.count > 1 ? `n${suffix}` : "1",
      width: `a${suffix}`,
      length: isGeneral || opening.length !== undefined ? `b${suffix}` : undefined,
    };
  });
}

/** @param bounds Gains a rule for each branch that is taken and not written both ways. */
export function pageForm<Given>(
  given: Given,
  system: System,
  isGeneral: boolean,
  bounds: PageRule[]
): FormulaForm<Given> {
  const bind = (condition: Condition<Given>): boolean => {
    const [holds, formula] = [condition.holds(given), byCase(condition.formula, given, form)];
    const text = `This sheet is for a case ${holds ? "with" : "without"} ${condition.meaning}`;
    if (formula) bounds.push({ text, formula: holds ? formula : (condition.otherwise ?? `NOT(${formula})`) });
    return holds;
  };
  const form: FormulaForm<Given> = {
    isPage: true,
    isGeneral,
    has: (condition) => isGeneral || condition.holds(given) || bind(condition),
    is: bind,
    pick(condition, yes, no) {
      if (yes === no) return yes;
      if (isGeneral || condition.isLive) return `IF(${byCase(condition.formula, given, form)}, ${yes}, ${no})`;
      return bind(condition) ? yes : no;
    },
    constant: (value, kind) => literal(value * scaleOf(kind, system)),
    openings: (key) => openingSymbols(key, (given as Record<string, Opening[]>)[key], isGeneral),
  };
  return form;
}
