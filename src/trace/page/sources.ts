/** Where each value that a traced call reads comes from, as a native formula for another sheet. */
import { isReference } from "@borgar/fx";
import type { Place as Position, RowCells } from "../../functions/calls/index";
import { DEFINITIONS } from "../../functions/catalog";
import { onSheet } from "../../sheets/address";
import type { CellValue, Place } from "../../workbook/workbook";
import { idOf } from "../formula/checks";
import { enclosed, flattened, textOf, type Formula } from "../formula/formula";
import { elementFormula, movedText } from "../formula/moving";
import { cellIn, referenceTo, type Scope } from "../formula/scope";
import { isSingle, type Values } from "../formula/values";
import type { Use } from "../element";
import { cutTo, placeName } from "../wording";

export interface Source {
  readonly reference: string;
  /** For people. */
  readonly label: string;
  readonly value: CellValue;
}

export function cellSource(place: Place, value: CellValue): Source {
  return { reference: referenceTo(cellIn(place)), label: placeName(place), value };
}

export const isFilled = (value: CellValue): boolean => value !== null && value !== "";

/** Characters: two lines of the page's narrowest column. */
const LONGEST_NOTE = 30;

/** For beside an input. The page names the traced sheet at its head. */
export function shortLabel(label: string, { from }: Scope): string {
  const own = label.replaceAll(onSheet(from.sheet, ""), "").replaceAll("FLOAT.", "");
  return cutTo(LONGEST_NOTE, own.startsWith(`${from.sheet}!`) ? own.slice(from.sheet.length + 1) : own);
}

const refersToAnything = (formula: Formula): boolean => flattened(formula).some(isReference);

/** Undefined for a value that is written in the formula itself. */
export function sourceAt({ call, args }: Use, scope: Scope, { argument, row, column }: Position): Source | undefined {
  const [formula, values] = [call.args[argument], args[argument]];
  if (!values || !refersToAnything(formula)) return undefined;
  const value = values[row][column];
  const block = formula.length === 1 ? scope.block(formula[0]) : undefined;
  if (block && !(isSingle(values) && scope.name(formula[0]))) return cellSource(cellIn(block, row, column), value);
  const element = isSingle(values) ? formula : elementFormula(formula, scope, row, column);
  if (element) return { reference: movedText(enclosed(element), scope), label: textOf(element), value };
  const at = `${row + 1},${column + 1}`;
  return { reference: `INDEX(${movedText(formula, scope)},${at})`, label: `${textOf(formula)} at ${at}`, value };
}

/** One figure that changes when a blank is filled, even in a row or column that is inserted later. */
function filledCount(range: string, isRange: boolean, label: string, values: readonly CellValue[]): Source {
  return {
    reference: isRange ? `ROWS(${range})*COLUMNS(${range})-COUNTBLANK(${range})` : `SUMPRODUCT(--(LEN(${range})>0))`,
    label: `The number of entries in ${label}`,
    value: values.filter(isFilled).length,
  };
}

export interface Read {
  readonly positions: readonly Position[];
  /** Those among them that must not change at all, even where an input follows them. */
  readonly fixed?: readonly Position[];
  readonly counts: readonly Source[];
}

/** A range of options, or a table of load cases. */
function wholeRange(use: Use, scope: Scope, argument: number): Read {
  const [formula, values] = [use.call.args[argument], use.args[argument] as Values];
  const isRange = formula.length === 1 && scope.block(formula[0]) !== undefined;
  return {
    positions: values.flatMap((line, row) =>
      line.flatMap((value, column) => (isFilled(value) ? { argument, row, column } : []))
    ),
    counts: refersToAnything(formula)
      ? [filledCount(movedText(formula, scope), isRange, textOf(formula), values.flat())]
      : [],
  };
}

function listRow({ call, args }: Use, scope: Scope, { read, choosing, lines }: RowCells): Read {
  const counts = lines.flatMap(({ argument, row = -1, column = -1 }) => {
    const [formula, table] = [call.args[argument], args[argument] as Values];
    if (!refersToAnything(formula)) return [];
    const line = `INDEX(${movedText(formula, scope)},${row + 1},${column + 1})`;
    return row >= 0
      ? filledCount(line, false, `the header of ${textOf(formula)}`, table[row])
      : filledCount(
          line,
          false,
          `the first column of ${textOf(formula)}`,
          table.map((cells) => cells[column])
        );
  });
  return { positions: read, fixed: choosing, counts };
}

/** All that could change the item, whether or not it gave an input. */
export function readBy(use: Use, scope: Scope): Read {
  const { args, opened, shown } = use;
  const rowCells = shown.rowCells?.();
  const readByRow = new Set(rowCells?.lines.map(({ argument }) => argument));
  const readOf = (argument: number): Read => {
    const values = args[argument];
    if (!values || readByRow.has(argument)) return { positions: [], counts: [] };
    if (opened.isTable(argument) && !isSingle(values)) return wholeRange(use, scope, argument);
    const [row, column] = [values.length > 1 ? use.row : 0, values[0].length > 1 ? use.column : 0];
    return { positions: [{ argument, row, column }], counts: [] };
  };
  const fixedCount = DEFINITIONS.get(idOf(use.call))?.fixed.length ?? 0;
  const ofRow = rowCells && listRow(use, scope, rowCells);
  const reads = ofRow ? [ofRow] : [];
  for (let at = 0; at < args.length; at++) {
    const values = args[at];
    if (at < fixedCount) reads.push(readOf(at));
    else if (values && !isSingle(values)) reads.push(wholeRange(use, scope, at));
    else reads.push(readOf(at), readOf(++at));
  }
  return {
    positions: reads.flatMap(({ positions }) => positions),
    fixed: ofRow?.fixed,
    counts: reads.flatMap(({ counts }) => counts),
  };
}
