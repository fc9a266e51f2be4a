/** The FLOAT checks that a cell's formula makes. */
import { isCheck } from "../../../functions/calls";
import {
  flattened,
  floatCalls,
  floatId,
  functionName,
  parseFormula,
  replaced,
  withoutLet,
  type FloatCall,
  type Formula,
} from "./formula";
import type { Scope } from "./scope";
import { isSingle, valuesOf } from "./values";

export const idOf = (call: FloatCall): string => floatId(call) as string;

/** A cell's formula, with nothing in it that only names or marks something. */
export function plainFormula(text: string): Formula {
  const formula = withoutLet(parseFormula(text));
  // Excel marks a call with @ where it may give only its first element.
  return formula[0]?.value === "@" && formula.length === 2 && floatId(formula[1]) ? formula.slice(1) : formula;
}

export const checksIn = (formula: Formula): FloatCall[] => floatCalls(formula).filter((call) => isCheck(idOf(call)));

/** Whether a check's arguments may be names that only the formula knows. */
export function isUnderLambda(formula: Formula): boolean {
  return flattened(formula).some(
    (part) => /^(?:LAMBDA|LET)$/.test(functionName(part) ?? "") && checksIn([part]).length > 0
  );
}

export const withoutFloat = (formula: Formula): Formula =>
  replaced(formula, (part) => (floatId(part) ? parseFormula("NA()") : undefined));

/** Whether it may show something else where its FLOAT calls give errors. */
export function catchesErrors(formula: Formula): boolean {
  return flattened(formula).some(
    (part) =>
      /^(?:IFERROR|IFNA|IS[A-Z]+|AGGREGATE|COUNT)$/.test(functionName(part) ?? "") && floatCalls([part]).length > 0
  );
}

/** Without the calls that an IF passes over at present, as on the empty rows of a list. */
export function asReached(formula: Formula, scope: Scope): Formula {
  return replaced(formula, (part) => {
    if (floatId(part)) return [part];
    if (functionName(part) !== "IF" || floatCalls([part]).length === 0) return undefined;
    const [test = [], ...branches] = part.args ?? [];
    const outcome = floatCalls(test).length === 0 ? valuesOf(test, scope) : undefined;
    if (!outcome || !isSingle(outcome) || typeof outcome[0][0] !== "boolean") return undefined;
    const taken = outcome[0][0] ? 0 : 1;
    const args = branches.map((branch, at) => (at === taken ? asReached(branch, scope) : withoutFloat(branch)));
    return [{ ...part, args: [test, ...args] }];
  });
}
