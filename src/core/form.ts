/**
 * How a step's formula is fitted to its case. A working shows the one branch that holds. A sheet's inputs can be
 * changed, so a sheet either writes both branches or withholds its verdict once the inputs leave its own.
 */
import { scaleOf, toDigits, type Kind, type System } from "./quantities";

/** A fork in a calculation that a number on a sheet can move. Any other fork is a plain test of the case. */
export interface Condition<Given> {
  /** Completes "a case with …". */
  readonly meaning: string;
  holds(given: Given): boolean;
  /** `holds`, in symbols. An input that has no symbol goes by its key, and a flag is "yes" or "no". */
  readonly formula: ByCase<Given>;
  /** That it does not hold, with room for a last digit at a tie, where the two branches agree. */
  readonly otherwise?: string;
  /** Every sheet writes both branches, as they need the same rows. */
  readonly isLive?: true;
}

/** Like openings, in symbols. Without a length, or with a length of 0, they are round. */
export interface OpeningSymbols {
  readonly count: string;
  readonly width: string;
  readonly length?: string;
}

export interface FormulaForm<Given> {
  /** It is for a sheet, and not for a working. */
  readonly isPage: boolean;
  /** It is for a start-your-own sheet, which covers every condition. */
  readonly isGeneral: boolean;
  /** Whether to write what the condition brings. What is written must stay right when it stops holding. */
  has(condition: Condition<Given>): boolean;
  /** Whether it holds. A sheet is then bound to that, even a general one. */
  is(condition: Condition<Given>): boolean;
  pick(condition: Condition<Given>, yes: string, no: string): string;
  /** A US value, as a number in the sheet's units. */
  constant(value: number, kind: Kind): string;
  /** On a sheet, the rows that hold an input's openings. */
  openings(key: string): readonly OpeningSymbols[];
}

/** Fixed, or depending on the case. */
export type ByCase<Given> = string | ((given: Given, form: FormulaForm<Given>) => string);

export function byCase<Given>(text: ByCase<Given>, given: Given, form: FormulaForm<Given>): string {
  return typeof text === "string" ? text : text(given, form);
}

export function workingForm<Given>(given: Given, system: System = "US"): FormulaForm<Given> {
  const holds = (condition: Condition<Given>): boolean => condition.holds(given);
  return {
    isPage: false,
    isGeneral: false,
    has: holds,
    is: holds,
    pick: (condition, yes, no) => (holds(condition) ? yes : no),
    constant: (value, kind) => String(toDigits(value * scaleOf(kind, system), 14)),
    openings: () => [],
  };
}

/** Joins the terms that apply. */
export function sum(...terms: readonly (string | false)[]): string {
  return terms.filter(Boolean).join(" + ");
}

export function less(first: string, ...terms: readonly (string | false)[]): string {
  return [first, ...terms].filter(Boolean).join(" - ");
}

/** In brackets, if it is a sum. */
export function grouped(formula: string): string {
  return / [-+] /.test(formula) ? `(${formula})` : formula;
}
