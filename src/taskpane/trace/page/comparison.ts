/** How the page checks itself against the traced cell: it puts its own result through the cell's formula. */
import { stepNamed } from "../../../core/check";
import { scaleOf } from "../../../core/quantities";
import { SCHEDULE } from "../../../functions/schedule/schedule";
import type { Trace } from "../../../sheets/page/options";
import type { Place } from "../../workbook";
import { catchesErrors, idOf, withoutFloat } from "../formula/checks";
import { floatId, literalOf, replaced, verbatim, type Formula } from "../formula/formula";
import { elementFormula, movedText, whyTied } from "../formula/moving";
import { cellIn, referenceTo } from "../formula/scope";
import { isSingle, valuesOf } from "../formula/values";
import type { Selection, Use } from "../selection";

type CellOf = Parameters<Trace["comparison"]>[0];

/** The element to compare. A table's is its main result, whichever of its cells was selected. */
function comparedElement({ opened, row, column, shown, call, isByValue }: Use): Pick<Use, "row" | "column"> & {
  step?: string;
} {
  const isSchedule = idOf(call) === SCHEDULE.id;
  if (isByValue || shown.measure || (shown.step && !isSchedule)) return { row, column, step: shown.step };
  const { factor, uplift } = shown.case.family.results;
  const step = factor ?? uplift;
  for (const down of isSchedule ? [row] : Array(opened.rows).keys()) {
    for (let across = 0; across < opened.columns; across++) {
      const other = opened.at(down, across);
      if (other.kind === "case" && other.step === step) return { row: down, column: across, step };
    }
  }
  return { row, column };
}

/** The page's own cell for what a call gives, or the figure itself where the page has no such row. */
function resultOnPage(use: Use, { case: traced, sized }: Selection, cellOf: CellOf): string | undefined {
  const { family, given, system } = traced;
  const measure = use.shown.measure && family.design?.measures[use.shown.measure];
  if (measure && sized) {
    const isInput = measure.input && traced.stated[measure.input] === sized.size;
    return (isInput && cellOf(measure.input, "input")) || literalOf(sized.size * scaleOf(measure.kind, system));
  }
  const { step: name } = comparedElement(use);
  if (!name) return undefined;
  const step = stepNamed(family, name);
  const value = step.value(given);
  return cellOf(name, "step") ?? literalOf(typeof value === "number" ? value * scaleOf(step.kind, system) : value);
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

export function comparisonOf(selection: Selection): Trace["comparison"] {
  const { cell: selected, formula, scope, uses } = selection;
  const { row, column } = comparedElement(uses[0]);
  const cell = cellIn(selected, row - uses[0].row, column - uses[0].column);
  const shown = referenceTo(cell);
  const without = withoutFloat(formula);
  // What =IFERROR(…,"") shows without the add-in is no disagreement.
  const differs =
    catchesErrors(formula) && !whyTied(without, scope)
      ? `IF(IFERROR(${shown}=(${movedWrapper(without, selection, cell)}),FALSE),0,-1)`
      : "-1";
  return (cellOf) => {
    const expected = `(${expectedOf(selection, cell, cellOf) ?? literalOf(selected.value)})`;
    const isClose = `ABS(${shown}-${expected})<=0.000000001*MAX(1,ABS(${shown}))`;
    const agrees = `IF(AND(ISNUMBER(${shown}),ISNUMBER(${expected})),${isClose},${shown}=${expected})`;
    return { shown, state: `IF(ISERROR(${shown}),0,IF(IFERROR(${agrees},FALSE),1,${differs}))` };
  };
}
