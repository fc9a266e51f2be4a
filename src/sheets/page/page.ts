/** An item's calculation on a portrait page, in native formulas compiled from the steps of its load cases. */
import { concernsOf, type Case } from "../../core/case";
import { notes } from "../../core/check";
import type { Derivation } from "../../core/derivation";
import { judgeSet, loneCase, type CaseSet } from "../../core/load-cases";
import { SheetBuilder } from "../layout/builder";
import { Symbols } from "../layout/symbols";
import type { Sheet } from "../model";
import { blocksOf, isLone, symbolsInCommon } from "./blocks";
import { putCaseTable } from "./case-table";
import { AFTER, COLUMN, columnWidths, shortSource, USUAL_SPREAD, WIDE_SPREADS, type Spread } from "./columns";
import { putComparisonLine } from "./comparison";
import { againstFloat } from "./float-line";
import { inCase, ONE_PAGE, OWN, putGap, putLine, type Block, type Frame, type PageFrame } from "./frame";
import { cellsOf, putGoverning, type CellOf, type GoverningCells } from "./governing";
import { putCaseHeading, putHead } from "./head";
import { putInputRows, putInputs } from "./input-rows";
import type { PageOptions } from "./options";
import { putDoubts } from "./readings";
import { putStep, putStepHeadings } from "./step-rows";
import { putProblems, testsOf } from "./tests";
import { againstTracedCell } from "./traced-cell";
import { workedCase, type WorkedCase } from "./worked-case";

export interface Page {
  readonly sheet: Sheet;
  readonly governing: GoverningCells;
  readonly cellOf: CellOf;
  /** For each load case, where each of its inputs and steps is, by symbol. The page's own cells are among them. */
  readonly cases: readonly Pick<Frame, "name" | "symbols" | "derivation">[];
  /** Those of the first case. */
  readonly symbols: Symbols;
  readonly results: Derivation["results"];
  /** The line that follows the verdict, or "". */
  readonly caution: string;
}

/** What is settled before the page is laid out. */
interface Contents {
  readonly cases: readonly WorkedCase[];
  readonly inCommon: ReadonlySet<string>;
  readonly governing: number;
  readonly options: PageOptions;
}

function frameOf({ cases: worked, inCommon, governing, options }: Contents, spread: Spread): PageFrame {
  const sheet = new SheetBuilder(columnWidths(worked, options, spread), true);
  const symbols = new Symbols(worked[0].case.system);
  const ownSymbols = (): Symbols => (isLone(worked) ? symbols : new Symbols(symbols.system, symbols));
  const cases = worked.map((one) => ({ ...one, sheet, options, symbols: ownSymbols() }));
  const blocks = blocksOf(cases, inCommon, symbols);
  return { sheet, symbols, options, cases, isLone: isLone(cases), governing: cases[governing], ...blocks };
}

/** One that only some cases raise is given their names. */
function cautionOf({ cases, options }: PageFrame): string {
  const own = new Set(cases.flatMap(({ derivation }) => derivation.cautions));
  const named = [...own].map((text) => {
    const raising = cases.filter(({ derivation }) => derivation.cautions.includes(text));
    return inCase({ name: raising.length < cases.length ? raising.map(({ name }) => name).join(", ") : "" }, text);
  });
  const cautions = notes(...named, ...(options.cautions ?? []).filter((text) => !own.has(text)));
  return cautions && `Caution, as inserted: ${cautions}`;
}

const notCounted = ({ notCounted: terms }: Block, where = ""): string =>
  terms.length > 0 ? `Not counted${where}: ${terms.join(", ")}.` : "";

function putCase(frame: Frame, block: Block): void {
  putCaseHeading(frame);
  putInputRows(frame, block, COLUMN.step);
  const omitted = notCounted(block, " in this case");
  if (omitted) putLine(frame, omitted, { style: "pageQuiet" });
  for (const step of block.steps) putStep(...step);
}

function putFoot(page: PageFrame): void {
  const { cases, shared, governing, isLone } = page;
  const hasOwnRule = cases.some(({ derivation }) => derivation.steps.some((one) => shortSource(one).startsWith(AFTER)));
  const legend = hasOwnRule && `${AFTER}FLOAT's rule, after that source.`;
  const text = notes(
    notCounted(shared, isLone ? "" : " in any case"),
    `Sources: ${governing.derivation.sources}`,
    legend
  );
  putGap(page);
  putLine(page, text, { style: "pageAside" });
}

/** Lays out what prints. The rows below it follow, for the layout that is kept. */
function draft(contents: Contents, spread: Spread): { height: number; finish(): Page } {
  const page = frameOf(contents, spread);
  const { sheet, symbols, cases, options } = page;
  const [tests, caution] = [testsOf(page), cautionOf(page)];
  const comparisons = [
    options.form === "full" && againstFloat(page),
    options.trace && againstTracedCell(page, options.trace),
  ].flatMap((comparison) => comparison || []);

  putHead(page, tests, comparisons);
  if (caution) symbols.define(OWN.caution, putLine(page, caution, { style: "pageText" }));
  for (const comparison of comparisons) putComparisonLine(page, comparison);
  if (!page.isLone) putCaseTable(page);
  const draw = putInputs(page);
  const headingRow = putStepHeadings(page);
  for (const step of page.shared.steps) putStep(...step);
  if (!page.isLone) cases.forEach((frame, at) => putCase(frame, page.blocks[at]));
  putFoot(page);
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: COLUMN.source + 1 };
  const height = sheet.heightSince(0);
  const finish = (): Page => {
    putProblems(page, tests);
    for (const frame of cases) putDoubts(page, frame);
    const governing = putGoverning(page);
    for (const comparison of comparisons) comparison.putCells();
    const print = { orientation: "portrait", area, isOnePage: height <= ONE_PAGE } as const;
    return {
      sheet: sheet.finish(options.name, { picture: draw?.(), print, headingRow }),
      governing,
      cellOf: cellsOf(page),
      cases: cases.map(({ name, symbols, derivation }) => ({ name, symbols, derivation })),
      symbols: cases[0].symbols,
      results: cases[0].derivation.results,
      caution,
    };
  };
  return { height, finish };
}

export function calculationPage<Given>(given: CaseSet | Case<Given>, options: PageOptions): Page {
  const set = "family" in given ? loneCase(given) : given;
  const { isGeneral, links } = options;
  const cases = set.map(({ name, case: one }, at) =>
    workedCase(name, one, { isGeneral, isLinked: links !== undefined }, links && ((input) => links.of(input, at)))
  );
  const known = set.flatMap((load) => (options.doubts?.length ? concernsOf(load.case).map(({ text }) => text) : []));
  const standing = (options.doubts ?? [])
    .filter((text) => !known.includes(text))
    .map((text) => ({ text, formula: "TRUE()" }));
  cases.forEach(
    ({ derivation, ...rest }, at) =>
      (cases[at] = { ...rest, derivation: { ...derivation, doubts: [...standing, ...derivation.doubts] } })
  );
  const governing = set.length > 1 ? judgeSet(set).governing : 0;
  const contents = { cases, inCommon: symbolsInCommon(cases), governing, options };
  const usual = draft(contents, USUAL_SPREAD);
  const isNearlyOnePage = usual.height > ONE_PAGE && usual.height < 1.2 * ONE_PAGE;
  for (const spread of isNearlyOnePage ? WIDE_SPREADS : []) {
    const wide = draft(contents, spread);
    if (wide.height <= ONE_PAGE) return wide.finish();
  }
  return usual.finish();
}
