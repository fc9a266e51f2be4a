/** What must hold for a page to give its verdict. The tests stand below the printed page, one a row. */
import type { PageInput } from "../../core/derivation";
import { symbolsIn } from "../../core/notation";
import { rangeAddress } from "../address";
import { CHECK, highlightChecks } from "../layout/checks";
import { describeValid, isValidFormula } from "../layout/input-cell";
import { COLUMN } from "./columns";
import { inCase, OWN, putCheckRow, putLine, ROW, type Frame, type PageFrame } from "./frame";
import { sheetInput, testOf } from "./input-rows";
import type { Link } from "./options";

export interface Test {
  /** What the head says where it fails. */
  readonly text: string;
  /** In place of `text`, where that holds a live figure. Over cells. */
  readonly liveText?: () => string;
  /** True while it holds. Over cells. */
  readonly formula: () => string;
  /** Is told the address of its result. */
  readonly placed?: (cell: string) => void;
}

const sentence = (text: string): string => (text.endsWith(".") ? text : `${text}.`);

/** Quoted text, or (captured) a cell or a range of another sheet. */
const ON_A_SHEET = /"[^"]*"|((?:'(?:[^']|'')+'|[\p{L}\d_.]+)![$A-Z\d:]+)/gu;

/** A formula takes a blank for 0, and may take text for a number. */
function readsNumbers({ formula = "", reads }: Link): string[] {
  const cells = reads ?? [...formula.matchAll(ON_A_SHEET)].flatMap(([, cell]) => cell ?? []);
  return cells.filter((cell) => !/:[$A-Z\d]+$/.test(cell)).map((cell) => `ISNUMBER(${cell})`);
}

export const allOf = (tests: readonly string[]): string => (tests.length > 1 ? `AND(${tests.join(",")})` : tests[0]);

export function isValid({ symbols, links }: Frame, input: PageInput): string {
  const link = links.get(input.symbol);
  const isWithin = isValidFormula(sheetInput(input), symbols.address(input.symbol), symbols.system);
  return allOf([...(link ? readsNumbers(link) : []), isWithin]);
}

/**
 * A case has no rows for an option that is 0, so that must stay 0 wherever it can be edited.
 * @param hasRow Whether the input stands on the sheet for another case.
 */
export function stillUnused(frame: Frame, hasRow: (symbol: string) => boolean): Test[] {
  return frame.derivation.unused.flatMap(({ symbol, label, value }) => {
    const link = frame.links.get(symbol);
    if (value !== 0 || !(hasRow(symbol) || link?.formula)) return [];
    return {
      text: `${label} must still be 0, as the page has no rows for it. Make the page again.`,
      formula: link?.formula
        ? () => allOf([...readsNumbers(link), `(${link.formula})=0`])
        : frame.symbols.formula(`${symbol} = 0`),
    };
  });
}

export function hasSharedInput({ shared }: PageFrame, symbol: string): boolean {
  return shared.inputs.some(([, input]) => input.symbol === symbol);
}

/** Each block's inputs are tested in their own order, so that one rule colours them all. */
export function testsOf(page: PageFrame): Test[] {
  const { options, shared, blocks, cases } = page;
  const onPage = new Set([...shared.inputs, ...shared.steps].map(([, { symbol }]) => symbol));
  const inputs = [shared, ...blocks].flatMap((block) =>
    block.inputs.map(([frame, input]): Test => {
      const text = `${input.label} must be ${describeValid(sheetInput(input), frame.symbols.system)}.`;
      return {
        text: block === shared ? text : inCase(frame, text),
        formula: () => isValid(frame, input),
        placed: (cell) => frame.symbols.define(testOf(input.symbol), cell),
      };
    })
  );
  const rules = new Map<string, Test>();
  cases.forEach((frame, at) => {
    for (const { text, formula } of frame.derivation.rules) {
      const [isShared, said] = [
        symbolsIn(formula).every((one) => onPage.has(one)),
        `This must hold: ${sentence(text)}`,
      ];
      const test = { text: isShared ? said : inCase(frame, said), formula: frame.symbols.formula(formula) };
      rules.set(isShared ? formula : `${at} ${formula}`, test);
    }
  });
  return [
    ...(options.links?.tests ?? []).map(({ text, formula }) => ({ text, formula: () => formula })),
    ...inputs,
    ...cases.flatMap((frame) => stillUnused(frame, (symbol) => hasSharedInput(page, symbol))),
    ...rules.values(),
  ];
}

/** With how many fail, and the text of the first that does, under the symbols `count` and `first`. */
export function putTests(frame: Frame | PageFrame, tests: readonly Test[], count: string, first: string): void {
  const { sheet, symbols } = frame;
  const firstRow = sheet.row + 1;
  for (const { text, liveText, formula, placed } of tests) {
    const result = (): string => `IF(IFERROR(${formula()},FALSE),"Passed","${CHECK.badInput}")`;
    const cell = putCheckRow(frame, liveText ?? text, result);
    if (liveText) sheet.fit([COLUMN.step, COLUMN.symbol], text, "pageText");
    placed?.(cell);
  }
  const [texts, results] = [COLUMN.step, COLUMN.value].map((column) => sheet.columnSince(firstRow, column));
  const isEmpty = tests.length === 0;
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

export function putProblems(page: PageFrame, tests: readonly Test[]): void {
  page.sheet.nextRow(2 * ROW);
  putLine(page, "Not printed: the tests behind the verdict. While one fails, there is none.", { style: "pageHeading" });
  putTests(page, tests, OWN.problems, OWN.firstProblem);
}
