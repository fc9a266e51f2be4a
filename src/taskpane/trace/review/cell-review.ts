/** Checks one cell's FLOAT calls again, from its inputs. */
import { Refusal } from "../../../core/refusal";
import { openCall, type Call } from "../../../functions/calls";
import { isError, type CellValue, type FormulaCell } from "../../workbook";
import { asReached, catchesErrors, checksIn, idOf, isUnderLambda } from "../formula/checks";
import { textOf, type FloatCall, type Formula } from "../formula/formula";
import { isByElement } from "../formula/moving";
import { cellIn, type Scope } from "../formula/scope";
import { elementOf, isSameValue, isSingle, valuesOf, type Values } from "../formula/values";
import { identityOf } from "../element";
import { findingOf, withReason, type Finding } from "./findings";

/** What one call gives. */
export interface CallReview {
  readonly cell: FormulaCell;
  readonly id: string;
  readonly findings: readonly Finding[];
  /** For a call of one case: the same for all that check that case, or are unread for that reason. */
  readonly identity?: string;
  /** It shows the FS or the verdict, and not some step on the way. */
  readonly showsResult?: boolean;
}

const LONGEST_QUOTE = 40;

export function notRead(cell: FormulaCell, id: string, reason: string): CallReview {
  return { cell, id, identity: reason, findings: [{ place: cell, ...withReason("NOT READ", reason) }] };
}

/** An element that is refused only because a range was drawn longer than its list. */
function isSpare(args: readonly (Values | null)[], { rows, columns }: Call, row: number, column: number): boolean {
  const lists = args.filter(
    (values) =>
      values && !isSingle(values) && [1, rows].includes(values.length) && [1, columns].includes(values[0].length)
  );
  return lists.length > 0 && lists.every((values) => (elementOf(values as Values, row, column) ?? "") === "");
}

function reviewCall(cell: FormulaCell, call: FloatCall, scope: Scope, isInPlace: boolean): CallReview {
  const id = idOf(call);
  const args = call.args.map((argument) => (argument.length === 0 ? null : valuesOf(argument, scope)));
  if (args.includes(undefined)) {
    const text = textOf(call.args[args.indexOf(undefined)]);
    const quoted = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
    return notRead(cell, id, `The review cannot work out ${quoted}. Trace the cell, or give that a cell of its own.`);
  }
  try {
    const opened = openCall(id, args) as Call;
    const findings: Finding[] = [];
    let first: Pick<CallReview, "identity" | "showsResult"> = {};
    for (const { row, column, ...shown } of opened.cases()) {
      if (shown.kind === "none") continue;
      if (shown.kind === "refused" && isSpare(args as Values[], opened, row, column)) continue;
      findings.push(findingOf(shown, isInPlace ? cellIn(cell, row, column) : cell));
      if (shown.kind === "case" && findings.length === 1) {
        const showsResult = shown.step === shown.case.family.results.factor;
        first = { identity: identityOf(shown), showsResult };
      }
    }
    return { cell, id, findings, ...(findings.length === 1 && first) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { cell, id, findings: [{ place: cell, ...withReason("CHECK INPUT", error.message) }] };
  }
}

function quote(value: CellValue): string {
  return isError(value)
    ? value.basicValue
    : typeof value === "number"
      ? String(Number(value.toPrecision(6)))
      : `"${value ?? ""}"`;
}

/** Where the cell does not show what its inputs give, an OK is not the cell's. */
function againstCell(review: CallReview, worked: CellValue | undefined): CallReview {
  const { value } = review.cell;
  if (worked === undefined ? !isError(value) : isSameValue(value, worked)) return review;
  const advice = isError(value, "#NAME?") ? "Re-enter FLOAT formulas" : isError(value) ? "Mend that" : "Press F9";
  const text = `The cell shows ${quote(value)}, which is not what its inputs give. ${advice}, then review again.`;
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
