/** The FLOAT checks that a cell's formula makes. */
import { isCheck } from "../../functions/calls/index";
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
  type Part,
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

/** For an IF round a FLOAT call: whether its test now holds. Undefined where that is not plain. */
function testOf(part: Part, scope: Scope): boolean | undefined {
  if (functionName(part) !== "IF" || floatCalls([part]).length === 0) return undefined;
  const [test = []] = part.args ?? [];
  const outcome = floatCalls(test).length === 0 ? valuesOf(test, scope) : undefined;
  return outcome && isSingle(outcome) && typeof outcome[0][0] === "boolean" ? outcome[0][0] : undefined;
}

/** Without the calls that an IF passes over at present, as on the empty rows of a list. */
export function asReached(formula: Formula, scope: Scope): Formula {
  return replaced(formula, (part) => {
    if (floatId(part)) return [part];
    const holds = testOf(part, scope);
    if (holds === undefined) return undefined;
    const [test, ...branches] = part.args as readonly Formula[];
    const args = branches.map((branch, at) => (holds === (at === 0) ? asReached(branch, scope) : withoutFloat(branch)));
    return [{ ...part, args: [test, ...args] }];
  });
}

/** The tests of the IFs that choose one check over another, as by a cell that holds "box" or "round". */
export function choicesIn(formula: Formula, scope: Scope): { test: Formula; holds: boolean }[] {
  return formula.flatMap((part) => {
    if (floatId(part)) return [];
    const holds = testOf(part, scope);
    if (holds === undefined) return (part.args ?? []).flatMap((argument) => choicesIn(argument, scope));
    const [test, yes = [], no = []] = part.args as readonly Formula[];
    const inner = choicesIn(holds ? yes : no, scope);
    return checksIn(holds ? no : yes).length > 0 ? [{ test, holds }, ...inner] : inner;
  });
}
