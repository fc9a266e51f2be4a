/** A calculation's inputs, the figures its source merely states, and the rules that the inputs must meet. */
import type { Calculation, ExampleInput } from "../calculation";
import type { Range } from "../../model";
import { CHECK } from "../../layout/checks";
import { putHeadings, putIn, type Frame } from "./frame";
import { isValidFormula, putInput, unitOfInput } from "../../layout/input-cell";
import { numberFormat } from "../../layout/number-formats";
import { decimalsOf } from "./step-check";

function putInputRow(frame: Frame, input: ExampleInput): void {
  const { sheet, columns, symbols } = frame;
  sheet.nextRow();
  putIn(frame, "step", input.label, "text");
  putIn(frame, "formula", input.symbol, "text");
  const cell = putInput(sheet, columns.at("excel"), input, symbols);
  putIn(frame, "float", undefined, "text");
  const example = typeof input.value === "object" ? undefined : input.value;
  const printed = putIn(frame, "printed", input.isAssumed ? undefined : example, "printed");
  putIn(frame, "unit", unitOfInput(input, symbols.system), "center");
  const whenValid = printed
    ? `IF(${cell}=${input.isAssumed ? JSON.stringify(example) : printed},"","${CHECK.changedInput}")`
    : '""';
  putIn(
    frame,
    "check",
    () => `IF(${isValidFormula(input, cell, symbols.system)},${whenValid},"${CHECK.badInput}")`,
    "center"
  );
  putIn(frame, "note", input.note, "note");
}

/** Returns the range of their checks. */
export function putInputs(frame: Frame, { inputs, stated = [] }: Calculation): Range {
  const { sheet, columns } = frame;
  putHeadings(frame, {
    step: "Input",
    formula: "Symbol",
    excel: "Value",
    printed: "Printed",
    unit: "Unit",
    check: "Check",
    note: "Note",
  });
  const first = sheet.row + 1;
  for (const input of inputs) {
    if (typeof input === "string") sheet.line(input, "section");
    else putInputRow(frame, input);
  }
  const checks = sheet.columnSince(first, columns.at("check"));
  if (stated.length > 0) sheet.line("Stated in the source, and not used below", "section");
  for (const { label, printed, unit, note } of stated) {
    sheet.nextRow();
    sheet.put(columns.span("step", "float"), label, { style: "text" });
    putIn(frame, "printed", Number(printed), { style: "printed", format: numberFormat(decimalsOf(printed)) });
    putIn(frame, "unit", unit, "center");
    putIn(frame, "check", undefined, "center");
    putIn(frame, "note", note, "note");
  }
  return checks;
}

/** Returns the range of their checks, if there are any. */
export function putRules(frame: Frame, { rules }: Calculation): Range | undefined {
  const { sheet, columns, symbols } = frame;
  if (rules.length === 0) return undefined;
  sheet.line("Rules for the inputs", "section");
  const first = sheet.row + 1;
  for (const { text, formula } of rules) {
    sheet.nextRow();
    sheet.put(columns.span("step", "unit"), text, { style: "text" });
    putIn(
      frame,
      "check",
      () => `IF(IFERROR(${symbols.formula(formula)()},FALSE),"Holds","${CHECK.badInput}")`,
      "center"
    );
    putIn(frame, "note", undefined, "note");
  }
  return sheet.columnSince(first, columns.at("check"));
}
