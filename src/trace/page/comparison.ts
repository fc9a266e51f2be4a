/** How the page checks itself against the traced cell: it puts its own result through the cell's formula. */
import { stepNamed } from "../../core/check";
import { scaleOf } from "../../core/quantities";
import { changesBetween } from "../../core/sizing";
import { FACTOR_COLUMN, VERDICT_COLUMN } from "../../functions/calls";
import { CHECK } from "../../sheets/layout/checks";
import type { Trace } from "../../sheets/page/options";
import type { Place } from "../../workbook/workbook";
import type { Use } from "../element";
import { catchesErrors, withoutFloat } from "../formula/checks";
import { floatId, literalOf, replaced, verbatim, type Formula } from "../formula/formula";
import { elementFormula, movedText, whyTied } from "../formula/moving";
import { cellIn, referenceTo } from "../formula/scope";
import { isSingle, valuesOf } from "../formula/values";
import type { Selection } from "../selection";

type CellOf = Parameters<Trace["comparison"]>[0];

/** The element to compare. A table's is its main result, whichever of its cells was selected. */
function comparedElement({ opened, row, column, shown, isByValue }: Use): Pick<Use, "row" | "column"> & {
  step?: string;
} {
  const { factor, uplift } = shown.case.family.results;
  const step = factor ?? uplift;
  if (opened.hasVerdictRows && !isByValue) return { row: Math.max(row, 1), column: FACTOR_COLUMN, step };
  if (isByValue || shown.measure || shown.step || opened.columns === 1) return { row, column, step: shown.step };
  for (let down = 0; down < opened.rows; down++) {
    for (let across = 0; across < opened.columns; across++) {
      const other = opened.at(down, across);
      if (other.kind === "item" && other.step === step) return { row: down, column: across, step };
    }
  }
  return { row, column };
}

/** The page's own cell for what a call gives, or the figure itself where the page has no such row. */
function resultOnPage(use: Use, { set, sized }: Selection, cellOf: CellOf): string | undefined {
  const { shown } = use;
  const { family, given, system } = shown.case;
  const measure = shown.measure && family.design?.measures[shown.measure];
  if (measure && sized) {
    const holdsSize = (key: string): boolean => set.every((load) => load.case.stated[key] === sized.size);
    const key = Object.keys(changesBetween(shown.set, set)).find(holdsSize);
    return (key && cellOf(key, "input")) || literalOf(sized.size * scaleOf(measure.kind, system));
  }
  const { step: name } = comparedElement(use);
  if (!name) return undefined;
  const cell = cellOf(name, "step", shown.loadCase);
  // Outside a list, the step that a function gives is the verdict before any doubt.
  if (cell) return name === "verdict" && !shown.showsDoubt ? `IF(${cell}="${CHECK.badInput}","OK",${cell})` : cell;
  const step = stepNamed(family, name);
  const value = step.value(given);
  return literalOf(typeof value === "number" ? value * scaleOf(step.kind, system) : value);
}

/** The formula of the compared cell alone, for another sheet. */
function movedWrapper(formula: Formula, { scope, formula: written }: Selection, cell: Place): string {
  const [row, column] = [cell.row - scope.from.row, cell.column - scope.from.column];
  const element = elementFormula(formula, scope, row, column);
  const text = movedText(element ?? formula, scope);
  return element || valuesOf(withoutFloat(written), scope)?.flat().length === 1
    ? text
    : `INDEX(${text},${row + 1},${column + 1})`;
}

/** Undefined where the cell's formula cannot be repeated on another sheet. */
function expectedOf(selection: Selection, cell: Place, cellOf: CellOf): string | undefined {
  const { formula, scope, sized, uses } = selection;
  if (sized?.isRounded || uses[0].isByValue) return resultOnPage(uses[0], selection, cellOf);
  let isKnown = true;
  const wrapper = replaced(formula, (part) => {
    if (!floatId(part)) return undefined;
    const use = uses.find(({ call }) => call === part);
    const lookUp = use ? undefined : valuesOf([part], scope);
    const text = use ? resultOnPage(use, selection, cellOf) : lookUp && isSingle(lookUp) && literalOf(lookUp[0][0]);
    isKnown &&= Boolean(text);
    return verbatim(text || "");
  });
  if (!isKnown || whyTied(wrapper, scope)) return undefined;
  return movedWrapper(wrapper, selection, cell);
}

/** Conditions, any of which shows that FLOAT has given the formula nothing, as without the add-in. */
function signsOfNoResult(selection: Selection, cell: Place): string[] {
  const { formula, scope } = selection;
  const [shown, first] = [cell, scope.from].map((place) => referenceTo(cellIn(place)));
  const without = withoutFloat(formula);
  const hasFallback = catchesErrors(formula) && !whyTied(without, scope);
  const showsFallback = (reference: string, place: Place): string[] =>
    hasFallback ? [`IFERROR(${reference}=(${movedWrapper(without, selection, place)}),FALSE)`] : [];
  // A spill shrinks to its first cell.
  const ofFirst = shown === first ? [] : [`ISERROR(${first})`, ...showsFallback(first, scope.from)];
  return [...showsFallback(shown, cell), ...ofFirst.map((sign) => `AND(LEN(${shown})=0,${sign})`)];
}

function comparedCell({ cell, uses: [use] }: Selection): Place {
  const { row, column } = comparedElement(use);
  return cellIn(cell, row - use.row, column - use.column);
}

/** A list may come to doubt a row for a reason that the page cannot see, such as the values of other rows. */
function isDoubtedByList({ cell, uses: [use] }: Selection, cellOf: CellOf): string | undefined {
  const own = cellOf("verdict", "step", use.shown.loadCase);
  if (!use.opened.hasVerdictRows || use.isByValue || !own) return undefined;
  const verdict = cellIn(cell, comparedElement(use).row - use.row, VERDICT_COLUMN - use.column);
  return `IFERROR(AND(${referenceTo(verdict)}="${CHECK.badInput}",${own}="OK"),FALSE)`;
}

export function comparisonOf(selection: Selection): Trace["comparison"] {
  const cell = comparedCell(selection);
  const shown = referenceTo(cellIn(cell));
  const signs = signsOfNoResult(selection, cell);
  const otherwise = signs.length > 0 ? `IF(OR(${signs.join()}),0,-1)` : "-1";
  return (cellOf) => {
    const expected = `(${expectedOf(selection, cell, cellOf) ?? literalOf(selection.cell.value)})`;
    const isClose = `ABS(${shown}-${expected})<=0.000000001*MAX(1,ABS(${shown}))`;
    const agrees = `IF(AND(ISNUMBER(${shown}),ISNUMBER(${expected})),${isClose},${shown}=${expected})`;
    const isDoubted = isDoubtedByList(selection, cellOf);
    const byVerdict = isDoubted ? `IF(${isDoubted},-1,1)` : "1";
    return { shown, state: `IF(ISERROR(${shown}),0,IF(IFERROR(${agrees},FALSE),${byVerdict},${otherwise}))` };
  };
}
