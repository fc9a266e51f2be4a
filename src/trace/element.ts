/** Which element of a call's result a cell shows. */
import type { Case } from "../core/case";
import { openCall, type Call, type Shown, type ShownItem } from "../functions/calls";
import { isError, type CellValue, type Place } from "../workbook/workbook";
import { idOf } from "./formula/checks";
import type { FloatCall, Formula } from "./formula/formula";
import { isByElement } from "./formula/moving";
import { elementOf, isSameValue, isSingle, resultOf, type Values } from "./formula/values";

/** One call in the formula, and the element of its result that the cell shows. */
export interface Use {
  readonly call: FloatCall;
  /** Null where one is omitted. */
  readonly args: readonly (Values | null)[];
  readonly opened: Call;
  readonly row: number;
  readonly column: number;
  readonly shown: ShownItem;
  /** The formula rearranges the result, as SORT and MIN do, and the element was found by its value. */
  readonly isByValue: boolean;
}

/** Its message completes "C2 cannot be traced: ". */
export class Untraceable extends Error {}

/** A working is one case, but each row of its table shows another step. */
function asTable(opened: Call, table: Values): Call {
  const valueColumn = table[0].indexOf("Value");
  const shown = opened.at(0, 0);
  return {
    ...opened,
    rows: table.length,
    columns: table[0].length,
    at(row, column) {
      if (shown.kind !== "item" || column !== valueColumn) return shown;
      return { ...shown, step: shown.case.family.steps.find(({ name }) => name === table[row][0])?.name };
    },
  };
}

function requireItem(shown: Shown): ShownItem {
  if (shown.kind === "item") return shown;
  if (shown.kind === "refused") throw new Untraceable(shown.refusal.messageIn(shown.system));
  if (shown.kind === "not checked") throw new Untraceable(`its row is not checked. ${shown.reason}`);
  throw new Untraceable("its row holds no structure; select a row that has a verdict.");
}

/** The same for two elements that check the same thing. */
export function identityOf({ set, measure, id }: Pick<ShownItem, "set" | "measure" | "id">): string {
  const { family, system } = set[0].case;
  const statementOf = ({ stated }: Case): unknown[] =>
    Object.entries(stated)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([family.name, system, measure, id, set.map((load) => [load.name, statementOf(load.case)])]);
}

function elementByValue(opened: Call, result: Values, value: CellValue): [row: number, column: number] | undefined {
  let found: { row: number; column: number; identity: string } | undefined;
  for (const [row, line] of result.entries()) {
    for (const [column, element] of line.entries()) {
      const shown = !isError(value) && isSameValue(value, element) ? opened.at(row, column) : undefined;
      if (shown?.kind !== "item") continue;
      if (found && found.identity !== identityOf(shown)) return undefined;
      found ??= { row, column, identity: identityOf(shown) };
    }
  }
  return found && [found.row, found.column];
}

/** @param from The cell that holds `formula`, which may spill into `cell`. */
export function useOf(
  call: FloatCall,
  args: Use["args"],
  { cell, formula, from }: { cell: Place & { value: CellValue }; formula: Formula; from: Place }
): Use {
  const [called, result] = [openCall(idOf(call), args) as Call, resultOf(idOf(call), args)];
  const opened = called.rows * called.columns === 1 && !isSingle(result) ? asTable(called, result) : called;
  const use = (row: number, column: number, isByValue = false): Use => {
    return { call, args, opened, row, column, isByValue, shown: requireItem(opened.at(row, column)) };
  };
  if (opened.rows * opened.columns === 1) return use(0, 0);

  const row = opened.rows > 1 ? cell.row - from.row : 0;
  const column = opened.columns > 1 ? cell.column - from.column : 0;
  const element = elementOf(result, row, column);
  const isBare = formula[0] === call && formula.length === 1;
  const isInPlace = isBare ? isError(cell.value) || isSameValue(cell.value, element) : isByElement(formula);
  if (isInPlace && element !== undefined) return use(row, column);

  const found = elementByValue(opened, result, cell.value);
  if (found) return use(...found, true);
  const [only, second] = opened.items();
  if (only && !second) return use(only.row, only.column, true);
  throw new Untraceable(
    isBare
      ? "it does not show what its inputs now give; press F9, then try again."
      : `its formula rearranges several results of FLOAT.${idOf(call)}; select one of them where the call stands alone.`
  );
}
