/** The first screen of a calculation: title, signatures, verdict, and any cases side by side. */
import type { Calculation, Comparison, SheetStep } from "../calculation";
import type { Look } from "../../layout/builder";
import { CHECK, highlightVerdicts } from "../../layout/checks";
import { BAD_INPUTS, putIn, type Frame } from "./frame";
import { stepFormat } from "./step-rows";

const TYPED_TEXT: Look = { style: "inputText", format: "@" };

export function putTitle(frame: Frame, { title, source }: Calculation): void {
  const { sheet, columns } = frame;
  sheet.line(title, "title", 24);
  sheet.line(source, "subtitle");
  for (const [left, right] of [
    ["Project", "Date"],
    ["By", "Checked"],
  ]) {
    sheet.nextRow();
    putIn(frame, "step", left, "strong");
    sheet.put(columns.span("formula", "unit"), undefined, TYPED_TEXT);
    putIn(frame, "check", right, "result");
    putIn(frame, "note", undefined, TYPED_TEXT);
  }
}

/** Returns the addresses of the verdict and of the sentence beside it. */
export function putVerdict({ sheet, columns, symbols }: Frame, { verdict, headline }: Calculation): [string, string] {
  const unlessBad = (formula: string, otherwise: string): (() => string) =>
    symbols.formula(`IF(${BAD_INPUTS}>0,"${otherwise}",${formula})`);
  sheet.nextRow(9);
  sheet.nextRow(27);
  const verdictCell = sheet.put(0, unlessBad(verdict, CHECK.badInput), { style: "verdict" });
  highlightVerdicts(sheet, sheet.columnSince(sheet.row, 0));
  const complaint = "An input is blank, text or out of range, or breaks a rule: see the red cells.";
  return [
    verdictCell,
    sheet.put(columns.span("formula", "note"), unlessBad(headline, complaint), { style: "headline" }),
  ];
}

export function putComparison(
  { sheet, columns, symbols }: Frame,
  { headings, cases }: Comparison,
  steps: Calculation["steps"]
): void {
  const slots = [
    0,
    columns.at("formula"),
    columns.span("excel", "float"),
    columns.span("printed", "unit"),
    columns.at("check"),
    columns.at("note"),
  ];
  sheet.nextRow(9);
  sheet.nextRow();
  headings.forEach((heading, slot) =>
    sheet.put(slots[slot], heading, { style: slot === 0 ? "heading" : "headingCenter" })
  );
  const first = sheet.row + 1;
  for (const [label, ...figures] of cases) {
    sheet.nextRow();
    sheet.put(0, label, { style: "text" });
    figures.forEach((symbol, index) => {
      const step = steps.find((row): row is SheetStep => typeof row !== "string" && row.symbol === symbol);
      const formula = symbols.formula(`IF(${BAD_INPUTS}>0,"${CHECK.badInput}",${symbol})`);
      sheet.put(slots[index + 1], formula, { style: "center", format: step && stepFormat(step) });
    });
  }
  highlightVerdicts(sheet, sheet.columnSince(first, columns.at("note")));
}
