/** Turns a published example into cells. */
import { rangeAddress } from "../../address";
import type { Calculation } from "../calculation";
import type { SheetForm, Range, Sheet } from "../../model";
import { SheetBuilder } from "../../layout/builder";
import { CHECK, CONSTANT_CALL, CONSTANT_CALL_LABEL, highlightChecks } from "../../layout/checks";
import { Columns, type ColumnName } from "./columns";
import { BAD_INPUTS, CHANGED_INPUTS, PROBE, putIn, type Frame } from "./frame";
import { putComparison, putTitle, putVerdict } from "./heading-rows";
import { putInputs, putRules } from "./input-rows";
import { putSteps } from "./step-rows";
import { Symbols } from "../../layout/symbols";

export interface LaidOut {
  readonly sheet: Sheet;
  /** Where each symbol is, and the cells that the summary reads: verdict, headline and the tallies. */
  readonly symbols: Symbols;
}

interface Tally {
  readonly symbol: string;
  readonly label: string;
  readonly count: string;
  /** The column without which there is nothing to count. */
  readonly needs?: ColumnName;
}

function tallies(inputs: Range, steps: Range, rules: Range | undefined): Tally[] {
  const count = (range: Range, text: string): string => `COUNTIF(${rangeAddress(range)},"${text}")`;
  const badInputs = [inputs, ...(rules ? [rules] : [])].map((range) => count(range, CHECK.badInput)).join("+");
  return [
    { symbol: BAD_INPUTS, label: "Inputs that are blank, text or out of range, and rules broken", count: badInputs },
    {
      symbol: CHANGED_INPUTS,
      label: "Inputs that are no longer the example's",
      count: count(inputs, CHECK.changedInput),
    },
    {
      symbol: "matching",
      label: "Figures that match the source within its rounding",
      count: count(steps, `${CHECK.matches}*`),
    },
    {
      symbol: "known",
      label: "Figures that differ from the source for a known reason",
      count: count(steps, CHECK.known),
    },
    {
      symbol: "agreeing",
      label: "Figures not printed in the source, on which Excel and FLOAT agree",
      count: count(steps, CHECK.agrees),
      needs: "float",
    },
    {
      symbol: "absent",
      label: "Figures that FLOAT did not check, as the add-in is absent",
      count: count(steps, CHECK.absent),
      needs: "float",
    },
    { symbol: "disagreeing", label: "Figures that disagree", count: count(steps, CHECK.disagrees) },
    { symbol: PROBE, label: CONSTANT_CALL_LABEL, count: CONSTANT_CALL, needs: "float" },
  ];
}

function putTallies(frame: Frame, rows: readonly Tally[]): void {
  const { sheet, columns, symbols } = frame;
  sheet.line("Count of the checks", "section");
  for (const { symbol, label, count } of rows.filter(({ needs }) => !needs || columns.has(needs))) {
    sheet.nextRow();
    sheet.put(columns.span("step", "unit"), label, { style: "text" });
    symbols.define(
      symbol,
      sheet.put(columns.at("check"), () => count, { style: "center" })
    );
    putIn(frame, "note", undefined, "note");
  }
}

/** Repeats the count beside the verdict, and loudly if anything disagrees. */
function putChecksLine({ sheet, columns, symbols }: Frame): void {
  const parts = [
    'matching&" match the source, "&known&" differ for a known reason, "',
    columns.has("float") && 'agreeing&" agree with FLOAT, "&IF(absent>0,absent&" lack the add-in, ","")',
    'disagreeing&" disagree."',
    `IF(${CHANGED_INPUTS}>0," The inputs are no longer the example's.","")`,
  ];
  sheet.line(symbols.formula(`"Checks: "&${parts.filter(Boolean).join("&")}`), "subtitle");
  sheet.highlight(sheet.columnSince(sheet.row, 0), "bad", symbols.formula("disagreeing>0"));
}

export function layOut(calculation: Calculation, name: string, form: SheetForm): LaidOut {
  const { comparison } = calculation;
  const columns = new Columns(form === "reviewer" ? ["float"] : []);
  const frame = { sheet: new SheetBuilder(columns.widths), columns, symbols: new Symbols("US") };
  const { sheet, symbols } = frame;

  putTitle(frame, calculation);
  const [verdict, headline] = putVerdict(frame, calculation);
  symbols.define("verdict", verdict);
  symbols.define("headline", headline);
  putChecksLine(frame);
  if (comparison) putComparison(frame, comparison, calculation.steps);
  const inputs = putInputs(frame, calculation);
  const steps = putSteps(frame, calculation);
  const rules = putRules(frame, calculation);
  highlightChecks(sheet, sheet.columnSince(inputs.row, inputs.column));
  putTallies(frame, tallies(inputs, steps, rules));
  return { sheet: sheet.finish(name, { headingRow: steps.row - 1 }), symbols };
}
