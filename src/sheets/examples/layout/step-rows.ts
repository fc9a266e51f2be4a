/** One row a step: Step | Formula | Excel | FLOAT | Printed | Unit | Check | Source and note. */
import { notes } from "../../../core/check";
import { typeset } from "../../../core/notation";
import { unitOf } from "../../../core/quantities";
import { absolute } from "../../address";
import type { Calculation, SheetStep } from "../calculation";
import type { Range } from "../../model";
import { CHECK, highlightVerdicts } from "../../layout/checks";
import { DECIMALS, numberFormat } from "../../layout/number-formats";
import { BAD_INPUTS, CHANGED_INPUTS, putHeadings, putIn, PROBE, type Frame } from "./frame";
import { checkFormula, decimalsOf, isFigure } from "./step-check";

export function stepFormat({ kind, decimals, printed = "" }: SheetStep): string {
  if (!kind && decimals === undefined) return "General";
  return numberFormat(decimals ?? Math.max(DECIMALS[kind ?? "ratio"].US, isFigure(printed) ? decimalsOf(printed) : 0));
}

function putPrinted(frame: Frame, { printed }: SheetStep): string | undefined {
  const isNumber = printed !== undefined && isFigure(printed);
  const format = isNumber ? numberFormat(decimalsOf(printed)) : undefined;
  const address = putIn(frame, "printed", isNumber ? Number(printed) : printed, { style: "printed", format });
  return printed === undefined ? undefined : address;
}

function putStep(frame: Frame, step: SheetStep): void {
  const { sheet, columns, symbols } = frame;
  const look = { style: step.isResult ? "result" : "number", format: stepFormat(step) } as const;
  sheet.nextRow();
  putIn(frame, "step", step.label, step.isResult ? "strong" : "text");
  putIn(frame, "formula", `${step.symbol} = ${typeset(step.formula)}`, "text");
  // A blank input counts as 0 in a formula, so no verdict is given while there is one.
  const guarded = (formula: string): string =>
    step.formula.includes('"NOT OK"') ? `IF(${BAD_INPUTS}>0,"${CHECK.badInput}",${formula})` : formula;
  const native = sheet.put(columns.at("excel"), symbols.formula(guarded(step.formula)), look);
  symbols.define(step.symbol, native);
  const float = putIn(frame, "float", step.float && symbols.formula(guarded(step.float)), look);
  const printed = putPrinted(frame, step);
  putIn(frame, "unit", step.unit ?? (step.kind && unitOf(step.kind, "US")), "center");
  const count = (symbol: string): string => absolute(symbols.address(symbol));
  const check = (): string =>
    checkFormula(step, {
      native,
      float: step.float && float ? { cell: float, constantCall: count(PROBE) } : undefined,
      printed,
      badInputs: count(BAD_INPUTS),
      changedInputs: printed && count(CHANGED_INPUTS),
    });
  putIn(frame, "check", check, "center");
  putIn(frame, "note", notes(`${step.source}.`, step.differs?.why, step.note), "note");
}

/** Returns the range of their checks. */
export function putSteps(frame: Frame, { steps }: Calculation): Range {
  const { sheet, columns } = frame;
  putHeadings(frame, {
    step: "Step",
    formula: "Formula in symbols",
    excel: "Excel",
    float: "FLOAT",
    printed: "Printed",
    unit: "Unit",
    check: "Check",
    note: "Source and note",
  });
  const first = sheet.row + 1;
  for (const step of steps) {
    if (typeof step === "string") sheet.line(step, "section");
    else putStep(frame, step);
  }
  highlightVerdicts(sheet, sheet.columnSince(first, columns.at("excel")));
  return sheet.columnSince(first, columns.at("check"));
}
