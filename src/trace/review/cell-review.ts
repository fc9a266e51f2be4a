/** Checks one cell's FLOAT calls again, from its inputs. */
import type { InputValue } from "../../core/input";
import { loneCase } from "../../core/load-cases";
import { Refusal } from "../../core/refusal";
import { openCall, type Call, type ShownItem } from "../../functions/calls/index";
import { SCHEDULE, SCHEDULE_VALUE } from "../../functions/catalog/schedules";
import { isError, type CellValue, type FormulaCell } from "../../workbook/workbook";
import { identityOf } from "../element";
import { asReached, catchesErrors, checksIn, idOf, isUnderLambda } from "../formula/checks";
import { textOf, type FloatCall, type Formula } from "../formula/formula";
import { isByElement } from "../formula/moving";
import { cellIn, type Scope } from "../formula/scope";
import { elementOf, isSameValue, isSingle, valuesOf, type Values } from "../formula/values";
import { cutTo, shownValue } from "../wording";
import { findingOf, withReason, type Finding } from "./findings";

/** What one call gives. */
export interface CallReview {
  readonly cell: FormulaCell;
  /** The function's name. */
  readonly label: string;
  readonly findings: readonly Finding[];
  /** The same for all calls of one item or one list, whatever their required FS, and for all that are unread for one reason. */
  readonly identity?: string;
  /** These two are for a call of one case. */
  readonly requiredFS?: InputValue;
  readonly shows?: "factor" | "outcome" | "step";
}

/** The steps that say whether a case passes, besides its factor. */
const OUTCOMES = ["verdict", "net", "utilisation"];

const LONGEST_QUOTE = 40;

export function notRead(cell: FormulaCell, label: string, reason: string): CallReview {
  return { cell, label, identity: reason, findings: [{ place: cell, ...withReason("NOT READ", reason) }] };
}

/** An element that is refused only because a range was drawn longer than its list. */
function isSpare(args: readonly (Values | null)[], { rows, columns }: Call, row: number, column: number): boolean {
  const lists = args.filter(
    (values) =>
      values && !isSingle(values) && [1, rows].includes(values.length) && [1, columns].includes(values[0].length)
  );
  return lists.length > 0 && lists.every((values) => (elementOf(values as Values, row, column) ?? "") === "");
}

function aboutItem(shown: ShownItem): Pick<CallReview, "identity" | "requiredFS" | "shows"> {
  const { step = "verdict", measure, case: one, set } = shown;
  const { requiredFS, ...stated } = one.stated;
  // Load cases each have their own required FS, which is then part of what is checked.
  const identity = identityOf(set.length > 1 ? shown : { ...shown, set: loneCase({ ...one, stated }) });
  if (measure || !one.family.results.factor) return { identity, requiredFS };
  const shows = step === one.family.results.factor ? "factor" : OUTCOMES.includes(step) ? "outcome" : "step";
  return { identity, requiredFS, shows };
}

/** The columns of SCHEDULE_VALUE beside a SCHEDULE check the same list, and so are not listed again. */
function aboutList(call: FloatCall): Pick<CallReview, "identity" | "shows"> | undefined {
  const table = [SCHEDULE.id, SCHEDULE_VALUE.id].indexOf(idOf(call));
  if (table < 0) return undefined;
  const identity = call.args.slice(table).map(textOf).join().replaceAll("$", "");
  return { identity, shows: table === 0 ? "factor" : "outcome" };
}

function reviewCall(cell: FormulaCell, call: FloatCall, scope: Scope, isInPlace: boolean): CallReview {
  const id = idOf(call);
  const args = call.args.map((argument) => (argument.length === 0 ? null : valuesOf(argument, scope)));
  if (args.includes(undefined)) {
    const quoted = cutTo(LONGEST_QUOTE, textOf(call.args[args.indexOf(undefined)]));
    return notRead(cell, id, `The review cannot work out ${quoted}. Trace the cell, or give that a cell of its own.`);
  }
  try {
    const opened = openCall(id, args) as Call;
    const findings: Finding[] = [];
    let first: ShownItem | undefined;
    for (const { row, column, ...shown } of opened.items()) {
      if (shown.kind === "none") continue;
      if (shown.kind === "refused" && isSpare(args as Values[], opened, row, column)) continue;
      findings.push(findingOf(shown, isInPlace ? cellIn(cell, row, column) : cell));
      if (shown.kind === "item") first ??= shown;
    }
    return { cell, label: id, findings, ...(first && findings.length === 1 ? aboutItem(first) : aboutList(call)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { cell, label: id, findings: [{ place: cell, ...withReason("CHECK INPUT", error.message) }] };
  }
}

/** Where the cell does not show what its inputs give, an OK is not the cell's. */
function againstCell(review: CallReview, worked: CellValue | undefined): CallReview {
  const { value } = review.cell;
  if (worked === undefined ? !isError(value) : isSameValue(value, worked)) return review;
  const advice =
    isError(value, "#NAME?") || isError(value, "#BUSY!")
      ? "Re-enter FLOAT formulas"
      : isError(value)
        ? "Mend that"
        : "Press F9";
  const text = `The cell shows ${shownValue(value)}, which is not what its inputs give. ${advice}, then review again.`;
  const findings = review.findings.map((finding): Finding => {
    if (finding.verdict === "OK") return { ...finding, verdict: "NOT READ", text, margin: undefined };
    return finding.margin === undefined ? finding : { ...finding, concerns: [...finding.concerns, { text }] };
  });
  return { ...review, findings, identity: review.identity && `${review.identity} ${advice}` };
}

export function reviewCell(cell: FormulaCell, whole: Formula, scope: Scope): CallReview[] {
  const formula = asReached(whole, scope);
  const calls = checksIn(formula);
  if (calls.length === 0) return [];
  if (isUnderLambda(formula)) return [notRead(cell, idOf(calls[0]), "Its check is inside a LAMBDA.")];
  const worked = valuesOf(formula, scope)?.[0][0];
  const reviews = calls.map((call) => reviewCall(cell, call, scope, isByElement(formula)));
  // An IF that could not be worked out has passed over the call, as on an empty row.
  const isPassedOver = worked === undefined && (cell.value ?? "") === "" && !catchesErrors(formula);
  return reviews
    .filter(({ findings }) => !(isPassedOver && findings.length === 1 && findings[0].verdict === "CHECK INPUT"))
    .map((review) => againstCell(review, worked));
}
