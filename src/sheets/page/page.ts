/** An item's calculation on a portrait page, in native formulas compiled from the steps of its load cases. */
import { notes } from "../../core/check";
import type { Levels } from "../../core/levels";
import { judgeSet, type CaseSet, type LoadCase } from "../../core/load-cases";
import type { Outline } from "../../core/outline";
import { remarksOn } from "../../core/remarks";
import { SheetBuilder } from "../layout/builder";
import { Symbols } from "../layout/symbols";
import type { Sheet } from "../model";
import { blocksOf, isLone, symbolsInCommon } from "./blocks";
import { putCaseTable } from "./case-table";
import { AFTER, COLUMN, columnWidths, shortSource, USUAL_SPREAD, WIDE_SPREAD, type Spread } from "./columns";
import { putComparisonLine } from "./comparison";
import { againstFloat } from "./float-line";
import { inCase, OWN, putGap, putLine, ROW, type Block, type Frame, type PageFrame } from "./frame";
import { cellsOf, putGoverning, type CellOf, type GoverningCells } from "./governing";
import { putCaseHeading, putHead } from "./head";
import { putInputRows } from "./input-rows";
import type { PageOptions } from "./options";
import { ONE_SHEET, paginate } from "./paper";
import { putDoubts } from "./readings";
import { isSlender, putSectionAndInputs, type Placing } from "./section";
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
  /** The line that follows the verdict, or "". */
  readonly caution: string;
}

/** What is settled before the page is laid out. */
interface Contents {
  readonly cases: readonly WorkedCase[];
  readonly inCommon: ReadonlySet<string>;
  readonly governing: number;
  readonly outline?: Outline;
  readonly caution: string;
  readonly options: PageOptions;
}

function frameOf({ cases: worked, inCommon, governing, options }: Contents, { spread, isClosedUp }: Layout): PageFrame {
  const sheet = new SheetBuilder(columnWidths(worked, options, spread), true);
  const symbols = new Symbols(worked[0].case.system);
  const ownSymbols = (): Symbols => (isLone(worked) ? symbols : new Symbols(symbols.system, symbols));
  const cases = worked.map((one) => ({ ...one, sheet, options, isClosedUp, symbols: ownSymbols() }));
  const blocks = blocksOf(cases, inCommon, symbols);
  return { sheet, symbols, options, cases, isLone: isLone(cases), governing: cases[governing], ...blocks };
}

/** One that only some cases raise is given their names. */
function cautionOf(cases: readonly WorkedCase[], others: readonly string[]): string {
  const own = new Set(cases.flatMap(({ derivation }) => derivation.cautions));
  const named = [...own].map((text) => {
    const raising = cases.filter(({ derivation }) => derivation.cautions.includes(text));
    return inCase({ name: raising.length < cases.length ? raising.map(({ name }) => name).join(", ") : "" }, text);
  });
  const cautions = notes(...named, ...others.filter((text) => !own.has(text)));
  return cautions && `Caution, as inserted: ${cautions}`;
}

const notCounted = ({ notCounted: terms }: Block, where = ""): string =>
  terms.length > 0 ? `Not counted${where}: ${terms.join(", ")}.` : "";

/** Returns its first row. */
function putCase(frame: Frame, block: Block): number {
  const first = frame.sheet.row + 1;
  putCaseHeading(frame);
  putInputRows(frame, block, COLUMN.step);
  for (const step of block.steps) putStep(...step);
  const omitted = notCounted(block, " in this case");
  if (omitted) putLine(frame, omitted, { style: "pageAside" });
  return first;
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

interface Layout {
  readonly placing: Placing;
  readonly spread: Spread;
  readonly isClosedUp?: boolean;
}

const ACROSS: Layout = { placing: "across", spread: USUAL_SPREAD };
/** From the roomiest to the most compact. */
const BESIDE: readonly Layout[] = [
  { placing: "beside", spread: USUAL_SPREAD },
  { placing: "beside", spread: USUAL_SPREAD, isClosedUp: true },
  { placing: "beside", spread: WIDE_SPREAD, isClosedUp: true },
];

interface Draft {
  /** Of paper. */
  readonly sheets: number;
  readonly height: number;
  finish(): Page;
}

/** Lays out what prints. The rows below it follow, for the layout that is kept. */
function draft(contents: Contents, layout: Layout): Draft {
  const page = frameOf(contents, layout);
  const { sheet, symbols, cases, options } = page;
  const [tests, caution] = [testsOf(page), contents.caution];
  const comparisons = [
    options.form === "full" && againstFloat(page),
    options.trace && againstTracedCell(page, options.trace),
  ].flatMap((comparison) => comparison || []);

  putHead(page, tests, comparisons);
  if (caution) symbols.define(OWN.caution, putLine(page, caution, { style: "pageText" }));
  for (const comparison of comparisons) putComparisonLine(page, comparison);
  if (!page.isLone) putCaseTable(page);
  const draw = putSectionAndInputs(page, contents.outline, layout.placing);
  const headingRow = putStepHeadings(page);
  for (const step of page.shared.steps) putStep(...step);
  const starts = page.isLone ? [] : cases.map((frame, at) => putCase(frame, page.blocks[at]));
  putFoot(page);
  if (layout.isClosedUp) sheet.closeUp();
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: COLUMN.source + 1 };
  const [height, ...below] = [0, ...starts, area.rows].map((row) => sheet.heightSince(row));
  const blocks = starts.map((_, at) => below[at] - below[at + 1]);
  const { sheets, breaks, spare } = paginate(height - below[0], blocks, ROW);
  const finish = (): Page => {
    putProblems(page, tests);
    for (const frame of cases) putDoubts(page, frame);
    const governing = putGoverning(page);
    for (const comparison of comparisons) comparison.putCells();
    const print = {
      orientation: "portrait",
      area,
      isOnePage: sheets === 1,
      breaks: breaks.map((at) => starts[at]),
    } as const;
    return {
      sheet: sheet.finish(options.name, { picture: draw?.(spare), print, headingRow }),
      governing,
      cellOf: cellsOf(page),
      cases: cases.map(({ name, symbols, derivation }) => ({ name, symbols, derivation })),
      symbols: cases[0].symbols,
      caution,
    };
  };
  return { sheets, height, finish };
}

/** Points: about the most that the later layouts can save. */
const MOST_SAVED: Readonly<Record<Placing, number>> = { across: 330, beside: 110 };

/** The first layout that takes the least paper. */
function laidOut(contents: Contents): Page {
  const { cases, outline } = contents;
  const layouts = isLone(cases) && outline && isSlender(outline) ? BESIDE : [ACROSS, ...BESIDE];
  const first = draft(contents, layouts[0]);
  for (const [at, layout] of layouts.entries()) {
    const other = at === 0 ? first : draft(contents, layout);
    if (other.sheets < first.sheets) return other.finish();
    if (other.height - MOST_SAVED[layout.placing] > (first.sheets - 1) * ONE_SHEET) break;
  }
  return first.finish();
}

/** The level of a flood is the input most often raised, so its page keeps the steps for water above the top. */
const isFlood = ({ name, case: one }: LoadCase): boolean => name !== "" && (one.given as Levels).waterDepth <= 0;

export function calculationPage(set: CaseSet, options: PageOptions): Page {
  const { isGeneral, links } = options;
  const cases = set.map((load, at) => {
    const how = { isGeneral, isLinked: links !== undefined, isBrief: !isGeneral && !isFlood(load) };
    return workedCase(load.name, load.case, how, links && ((input) => links.of(input, at)));
  });
  const governing = set.length > 1 ? judgeSet(set).governing : 0;
  const { family, given } = set[governing].case;
  // A picture of its sample, or a remark on it, would outlive the sample on a start-your-own sheet.
  const outline = isGeneral ? undefined : family.design?.outline(given);
  const caution = cautionOf(cases, [...(isGeneral ? [] : remarksOn(set)), ...(options.cautions ?? [])]);
  return laidOut({ cases, inCommon: symbolsInCommon(cases), governing, outline, caution, options });
}
