/** What must hold for a page to give its verdict. The tests stand below the printed page, one a row. */
import { rangeAddress } from "../address";
import type { Content } from "../layout/builder";
import { CHECK, highlightChecks } from "../layout/checks";
import { describeValid, isValidFormula } from "../layout/input-cell";
import { COLUMN } from "./columns";
import { OWN, putLine, ROW, type Frame } from "./frame";
import { sheetInput, testOf } from "./input-rows";

export interface Condition {
  /** What the head says where it fails. */
  readonly text: string;
  /** True while it holds. Over cells. */
  readonly formula: () => string;
  /** Of its row's result. */
  readonly symbol?: string;
}

const sentence = (text: string): string => (text.endsWith(".") ? text : `${text}.`);

export function conditionsOf({ derivation, symbols, options }: Frame): Condition[] {
  const { inputs, rules, system } = derivation;
  const watches = options.trace?.watches ?? [];
  return [
    ...watches.map(({ label, expected, formula }) => ({
      text: `${label} must still be ${expected}. If it has changed, trace the cell again.`,
      formula: () => formula,
    })),
    ...inputs.map((input) => ({
      text: `${input.label} must be ${describeValid(sheetInput(input), system)}.`,
      formula: () => isValidFormula(sheetInput(input), symbols.address(input.symbol), system),
      symbol: testOf(input.symbol),
    })),
    ...rules.map(({ text, formula }) => ({
      text: `This must hold: ${sentence(text)}`,
      formula: symbols.formula(formula),
    })),
  ];
}

/** Each holds while its input is not in doubt. */
export function doubtsOf({ derivation, symbols }: Frame, standing: readonly string[]): Condition[] {
  return [
    ...standing.map((text) => ({ text, formula: () => "FALSE" })),
    ...derivation.doubts.map(({ text, formula }) => ({ text, formula: symbols.formula(`NOT(${formula})`) })),
  ];
}

/** A label, and a cell where the page's values are. Returns that cell's address. */
export function putCheckRow(frame: Frame, label: string, content: Content, symbol?: string): string {
  const { sheet, symbols } = frame;
  sheet.nextRow(ROW);
  sheet.put([COLUMN.step, COLUMN.symbol], label, { style: "pageText" });
  const cell = sheet.put([COLUMN.value, COLUMN.source], content, { style: "pageText" });
  if (symbol) symbols.define(symbol, cell);
  return cell;
}

/** With how many fail, and the text of the first that does. */
function putTests(frame: Frame, conditions: readonly Condition[], count: string, first: string): void {
  const { sheet, symbols } = frame;
  const firstRow = sheet.row + 1;
  for (const { text, formula, symbol } of conditions)
    putCheckRow(frame, text, () => `IF(IFERROR(${formula()},FALSE),"Passed","${CHECK.badInput}")`, symbol);
  const [texts, results] = [COLUMN.step, COLUMN.value].map((column) => sheet.columnSince(firstRow, column));
  const isEmpty = conditions.length === 0;
  if (!isEmpty) highlightChecks(sheet, results);
  const failing = putCheckRow(
    frame,
    "How many of these fail",
    isEmpty ? 0 : () => `COUNTIF(${rangeAddress(results)},"${CHECK.badInput}")`,
    count
  );
  const lookUp = `INDEX(${rangeAddress(texts)},MATCH("${CHECK.badInput}",${rangeAddress(results)},0))`;
  symbols.define(
    first,
    sheet.put(COLUMN.note, () => (isEmpty ? '""' : `IF(${failing}>0,${lookUp},"")`), { style: "pageAside" })
  );
}

export function putConditions(frame: Frame, conditions: readonly Condition[], doubts: readonly Condition[]): void {
  frame.sheet.nextRow(2 * ROW);
  putLine(frame, "Not printed: the tests behind the verdict. While one fails, there is none.", {
    style: "pageHeading",
  });
  putTests(frame, conditions, OWN.problems, OWN.firstProblem);
  putLine(frame, "Likely slips. While a test for one fails, OK becomes CHECK INPUT.", { style: "pageHeading" });
  putTests(frame, doubts, OWN.doubts, OWN.firstDoubt);
}

/** @param comparisons The symbols of the cells that say whether a second calculation agrees. */
export function putWithheld(frame: Frame, comparisons: readonly string[]): void {
  const differs = comparisons.map((symbol) => `${symbol} = "${CHECK.disagrees}"`).join(", ");
  const otherwise = differs ? `IF(OR(${differs}), "${CHECK.disagrees}", "")` : '""';
  const formula = frame.symbols.formula(`IF(${OWN.problems} > 0, "${CHECK.badInput}", ${otherwise})`);
  putCheckRow(frame, "In place of the verdict, if anything", formula, OWN.withheld);
}
