/** One row a step: Step | Formula | With numbers | Value | Unit | Source. */
import type { PageStep } from "../../core/derivation";
import { unitOf } from "../../core/quantities";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { numberFormat } from "../layout/number-formats";
import { COLUMN, shortSource } from "./columns";
import { decimalsOf, decimalsToTell } from "./figures";
import { OWN, putGap, ROW, stepOf, type Frame, type PageFrame } from "./frame";
import { inSymbols, putWritten, withNumbers } from "./with-numbers";

/** The factor that is judged gets the digits that tell it from its limit. */
export function formatOf({ derivation }: Frame, step: PageStep): string {
  const { results, inputs, system } = derivation;
  const required = inputs.find(({ symbol }) => symbol === results.required) ?? stepOf(derivation, results.required);
  const limit = { [results.factor ?? ""]: required?.value, [results.utilisation ?? ""]: 1 }[step.symbol];
  const usual = decimalsOf(step, system);
  const isJudged = typeof limit === "number" && typeof step.value === "number";
  return numberFormat(
    isJudged
      ? decimalsToTell(Number(step.value), step.symbol === results.utilisation ? "<=" : ">=", limit, usual)
      : usual
  );
}

/** A blank input counts as 0 in a formula, so the verdict waits on the page's checks. */
function guarded(verdict: string): string {
  const unlessInDoubt = verdict.replace(/"OK"/g, `IF(${OWN.doubts} > 0, "${CHECK.badInput}", "OK")`);
  return `IF(${OWN.problems} > 0, "${CHECK.badInput}", ${unlessInDoubt})`;
}

function putValue(frame: Frame, step: PageStep): void {
  const { sheet, symbols, derivation } = frame;
  const { results, system } = derivation;
  if (step.symbol === results.verdict) {
    const formula = symbols.formula(guarded(step.formula));
    symbols.define(step.symbol, sheet.put([COLUMN.value, COLUMN.unit], formula, { style: "pageVerdictStep" }));
    highlightVerdicts(sheet, sheet.columnSince(sheet.row, COLUMN.value));
    return;
  }
  const look = { style: step.isResult ? "pageResult" : "pageNumber", format: formatOf(frame, step) } as const;
  symbols.define(step.symbol, sheet.put(COLUMN.value, symbols.formula(step.formula), look));
  sheet.put(COLUMN.unit, unitOf(step.kind, system), { style: "pageCenter" });
  // Its format is fixed, so a later near miss could read as a pass but for this.
  if (results.verdict && step.symbol === (results.utilisation ?? results.factor))
    sheet.highlight(sheet.columnSince(sheet.row, COLUMN.value), "bad", symbols.formula(`${results.verdict} <> "OK"`));
}

export function putStep(frame: Frame, step: PageStep): void {
  const { sheet, symbols } = frame;
  const { formula, text } = withNumbers(frame, step);
  sheet.nextRow(ROW);
  sheet.put(COLUMN.step, step.label, { style: step.isResult ? "pageStrong" : "pageText" });
  sheet.put(COLUMN.formula, inSymbols(frame, step), { style: "pageText" });
  sheet.put([COLUMN.numbers, COLUMN.symbol], symbols.formula(formula), { style: "pageInset", mayShow: [text] });
  putValue(frame, step);
  sheet.put(COLUMN.source, shortSource(step), { style: "pageQuiet" });
  putWritten(frame, step);
  if (step.note) sheet.put(COLUMN.note, step.note, { style: "pageAside" });
}

/** Returns their row. */
export function putStepHeadings(page: PageFrame): number {
  const { sheet } = page;
  putGap(page);
  sheet.nextRow(ROW);
  sheet.put(COLUMN.step, "Step", { style: "pageHeading" });
  sheet.put(COLUMN.formula, "Formula", { style: "pageHeading" });
  sheet.put([COLUMN.numbers, COLUMN.symbol], "With numbers", { style: "pageHeadingInset" });
  sheet.put(COLUMN.value, "Value", { style: "pageHeadingRight" });
  sheet.put(COLUMN.unit, "Unit", { style: "pageHeadingCenter" });
  sheet.put(COLUMN.source, "Source", { style: "pageHeading" });
  return sheet.row;
}
