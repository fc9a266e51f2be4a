/** From the selected cell to the one case that it shows. */
import type { Case } from "../../core/case";
import { scaleOf } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { sizeCase, withSize } from "../../core/sizing";
import { openCall, type Call, type Shown } from "../../functions/calls";
import { cellAddress } from "../../sheets/address";
import { isError, type CellValue, type DefinedName, type Place, type Workbook } from "../workbook";
import { asReached, checksIn, idOf, isUnderLambda, plainFormula } from "./formula/checks";
import { floatCalls, functionName, type FloatCall, type Formula } from "./formula/formula";
import { isByElement, movedText, whyTied } from "./formula/moving";
import { readScopes, type Scope } from "./formula/scope";
import { elementOf, isSameValue, resultOf, valuesOf, type Values } from "./formula/values";

export type ShownCase = Extract<Shown, { kind: "case" }>;

/** One call in the formula, and the element of its result that the cell shows. */
export interface Use {
  readonly call: FloatCall;
  /** Null where one is omitted. */
  readonly args: readonly (Values | null)[];
  readonly opened: Call;
  readonly row: number;
  readonly column: number;
  readonly shown: ShownCase;
  /** The formula rearranges the result, as SORT and MIN do, and the element was found by its value. */
  readonly isByValue: boolean;
}

export interface Selection {
  readonly cell: Place & { readonly value: CellValue };
  /** The cell's own, or the one that spills into it. */
  readonly formula: Formula;
  readonly scope: Scope;
  readonly definedNames: readonly DefinedName[];
  /** All are of one case. */
  readonly uses: readonly Use[];
  /** With any size adopted. */
  readonly case: Case;
  /** In US units. `isRounded` where it is the cell's own rounding of FLOAT's answer. */
  readonly sized?: { readonly size: number; readonly isRounded: boolean };
}

/** Its message completes "C2 cannot be traced: ". */
export class Untraceable extends Error {}

const ROUNDING = /^(?:M?ROUND\w*|CEILING.*|FLOOR.*)$/;

/** The spreadsheet is asked only for what cannot be worked out here, as its scratch sheet costs the undo history. */
async function argumentValues(workbook: Workbook, args: readonly Formula[], scope: Scope): Promise<(Values | null)[]> {
  const tie = args.map((argument) => whyTied(argument, scope)).find(Boolean);
  if (tie) throw new Untraceable(`an argument ${tie}.`);
  const known = args.map((argument) => (argument.length === 0 ? null : valuesOf(argument, scope)));
  const unknown = args.filter((_, at) => known[at] === undefined).map((each) => movedText(each, scope));
  // A cell would show a blank as 0.
  const formulas = unknown.map((text) => `=IF(ISBLANK(${text}),"",${text})`);
  const answers = formulas.length > 0 ? await workbook.evaluate(formulas) : [];
  return known.map((values) => (values === undefined ? (answers.shift() as Values) : values));
}

function requireCase(shown: Shown): ShownCase {
  if (shown.kind === "case") return shown;
  if (shown.kind === "refused") throw new Untraceable(shown.refusal.messageIn(shown.system));
  if (shown.kind === "not checked") throw new Untraceable(`its row is not checked. ${shown.reason}`);
  throw new Untraceable("its row holds no structure; select a row that has a verdict.");
}

/** The same for two elements that check the same thing. */
export function identityOf({ case: { family, system, stated }, measure, id }: ShownCase): string {
  const given = Object.entries(stated).filter(([, value]) => value !== undefined);
  return JSON.stringify([family.name, system, measure, id, given.sort(([a], [b]) => (a < b ? -1 : 1))]);
}

function elementByValue(opened: Call, result: Values, value: CellValue): [row: number, column: number] | undefined {
  let found: { row: number; column: number; identity: string } | undefined;
  for (const [row, line] of result.entries()) {
    for (const [column, element] of line.entries()) {
      const shown = !isError(value) && isSameValue(value, element) ? opened.at(row, column) : undefined;
      if (shown?.kind !== "case") continue;
      if (found && found.identity !== identityOf(shown)) return undefined;
      found ??= { row, column, identity: identityOf(shown) };
    }
  }
  return found && [found.row, found.column];
}

function useOf(call: FloatCall, args: Use["args"], { cell, formula, scope }: Omit<Selection, "uses" | "case">): Use {
  const opened = openCall(idOf(call), args) as Call;
  const use = (row: number, column: number, isByValue = false): Use => {
    return { call, args, opened, row, column, isByValue, shown: requireCase(opened.at(row, column)) };
  };
  if (opened.rows * opened.columns === 1) return use(0, 0);

  const result = resultOf(idOf(call), args);
  const row = opened.rows > 1 ? cell.row - scope.from.row : 0;
  const column = opened.columns > 1 ? cell.column - scope.from.column : 0;
  const element = elementOf(result, row, column);
  const isBare = formula[0] === call && formula.length === 1;
  const isInPlace = isBare ? isError(cell.value) || isSameValue(cell.value, element) : isByElement(formula);
  if (isInPlace && element !== undefined) return use(row, column);

  const found = elementByValue(opened, result, cell.value);
  if (found) return use(...found, true);
  const [only, second] = opened.cases();
  if (only && !second) return use(only.row, only.column, true);
  throw new Untraceable(
    isBare
      ? "it does not show what its inputs now give; press F9, then try again."
      : `its formula rearranges several results of FLOAT.${idOf(call)}; select one of them where the call stands alone.`
  );
}

function adopted({ call, shown }: Use, formula: Formula, value: CellValue): Pick<Selection, "case" | "sized"> {
  const { case: given, measure } = shown;
  if (!measure || !given.family.design) return { case: given };
  const [wrapper, more] = formula;
  const rounded = ROUNDING.test(functionName(wrapper) ?? "") && !more ? wrapper.args?.[0] : undefined;
  const isRounded = rounded?.length === 1 && rounded[0] === call && typeof value === "number";
  const scale = scaleOf(given.family.design.measures[measure].kind, given.system);
  try {
    const size = isRounded ? value / scale : sizeCase(given, measure);
    return { case: withSize(given, measure, size), sized: { size, isRounded } };
  } catch (error) {
    throw error instanceof Refusal ? new Untraceable(error.messageIn(given.system)) : error;
  }
}

function requireChecks(formula: Formula): void {
  const [first] = floatCalls(formula);
  if (!first) throw new Untraceable("its formula does not call FLOAT.");
  if (isUnderLambda(formula))
    throw new Untraceable("its check is inside a LAMBDA, whose names mean nothing outside it.");
  if (checksIn(formula).length === 0)
    throw new Untraceable(
      `FLOAT.${idOf(first)} is not a whole check; select a cell that gives an FS, a step or a size.`
    );
}

/**
 * Hands `work` the selected cell's case. Where there is none, throws an Error that says why.
 * @param action Completes "C2 cannot be".
 */
export async function withSelection<Result>(
  workbook: Workbook,
  action: string,
  work: (selection: Selection) => Result | Promise<Result>
): Promise<Result> {
  const cell = await workbook.selectedCell();
  try {
    const from = cell.spilledFrom ?? cell;
    if (!from.formula) throw new Untraceable("it holds no formula; select a cell that shows a FLOAT check.");
    const whole = plainFormula(from.formula);
    requireChecks(whole);
    const definedNames = await workbook.definedNames();
    const [scope] = await readScopes(workbook, [{ formula: whole, from }], definedNames);
    const found = { cell, scope, definedNames, formula: asReached(whole, scope) };
    const uses: Use[] = [];
    for (const call of checksIn(found.formula))
      uses.push(useOf(call, await argumentValues(workbook, call.args, scope), found));
    const count = new Set(uses.map(({ shown }) => identityOf(shown))).size;
    if (count === 0) throw new Untraceable("its IF passes over the check at present.");
    if (count > 1) throw new Untraceable(`it makes ${count} different checks; put each in a cell of its own.`);
    return await work({ ...found, uses, ...adopted(uses[0], found.formula, cell.value) });
  } catch (error) {
    if (!(error instanceof Untraceable || error instanceof Refusal)) throw error;
    throw new Error(`${cellAddress(cell.row, cell.column)} cannot be ${action}: ${error.message}`);
  }
}
