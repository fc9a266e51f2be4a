/** From the selected cell to the one item that it shows. */
import type { CaseSet } from "../core/load-cases";
import { scaleOf } from "../core/quantities";
import { Refusal } from "../core/refusal";
import { cellAddress } from "../sheets/address";
import type { CellValue, DefinedName, Place, Workbook } from "../workbook/workbook";
import { identityOf, Untraceable, useOf, type Use } from "./element";
import { asReached, checksIn, idOf, isUnderLambda, plainFormula } from "./formula/checks";
import { floatCalls, functionName, type Formula } from "./formula/formula";
import { movedText, whyTied } from "./formula/moving";
import { readScopes, type Scope } from "./formula/scope";
import { valuesOf, type Values } from "./formula/values";
import { sizedItem } from "./sizing";

export interface Selection {
  readonly cell: Place & { readonly value: CellValue };
  /** The cell's own, or the one that spills into it. */
  readonly whole: Formula;
  /** That, without the calls that it passes over. */
  readonly formula: Formula;
  readonly scope: Scope;
  readonly definedNames: readonly DefinedName[];
  /** All are of one item. */
  readonly uses: readonly Use[];
  /** With any size adopted. */
  readonly set: CaseSet;
  /** In US units. `isRounded` where it is the cell's own rounding of FLOAT's answer. */
  readonly sized?: { readonly size: number; readonly isRounded: boolean };
}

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

function adopted({ call, shown }: Use, formula: Formula, value: CellValue): Pick<Selection, "set" | "sized"> {
  const { case: given, measure } = shown;
  if (!measure || !given.family.design) return { set: shown.set };
  const [wrapper, more] = formula;
  const rounded = ROUNDING.test(functionName(wrapper) ?? "") && !more ? wrapper.args?.[0] : undefined;
  const isRounded = rounded?.length === 1 && rounded[0] === call && typeof value === "number";
  const scale = scaleOf(given.family.design.measures[measure].kind, given.system);
  try {
    const { set, size } = sizedItem(shown, measure, isRounded ? value / scale : undefined);
    return { set, sized: { size, isRounded } };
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
 * Hands `work` the selected cell's item. Where there is none, throws an Error that says why.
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
    const found = { cell, scope, definedNames, whole, formula: asReached(whole, scope) };
    const uses: Use[] = [];
    for (const call of checksIn(found.formula))
      uses.push(useOf(call, await argumentValues(workbook, call.args, scope), { ...found, from }));
    const count = new Set(uses.map(({ shown }) => identityOf(shown))).size;
    if (count === 0) throw new Untraceable("its IF passes over the check at present.");
    if (count > 1) throw new Untraceable(`it makes ${count} different checks; put each in a cell of its own.`);
    return await work({ ...found, uses, ...adopted(uses[0], found.formula, cell.value) });
  } catch (error) {
    if (!(error instanceof Untraceable || error instanceof Refusal)) throw error;
    throw new Error(`${cellAddress(cell.row, cell.column)} cannot be ${action}: ${error.message}`);
  }
}
