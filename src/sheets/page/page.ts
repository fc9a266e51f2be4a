/** A case's calculation on one portrait page, in native formulas compiled from its steps. */
import { concernsOf, type Case } from "../../core/case";
import { notes } from "../../core/check";
import { derive, type Derivation } from "../../core/derivation";
import { SheetBuilder } from "../layout/builder";
import { Symbols } from "../layout/symbols";
import type { Sheet } from "../model";
import { AFTER, COLUMN, columnWidths, shortSource, USUAL_SPREAD, WIDE_SPREADS, type Spread } from "./columns";
import { putComparisonLine } from "./comparison";
import { conditionsOf, doubtsOf, putConditions, putWithheld } from "./conditions";
import { againstFloat } from "./float-line";
import { ONE_PAGE, OWN, putGap, putLine, type Frame } from "./frame";
import { putHead } from "./head";
import { putInputs } from "./input-rows";
import type { PageOptions } from "./options";
import { putSteps } from "./step-rows";
import { againstTracedCell } from "./traced-cell";

export interface Page {
  readonly sheet: Sheet;
  /** Where each input and step is, by its symbol, and the head's "verdict" and "headline". */
  readonly symbols: Symbols;
  /** The symbols of the main results. */
  readonly results: Derivation["results"];
  /** The line that follows the verdict, or "". */
  readonly caution: string;
}

function putFoot(frame: Frame): void {
  const { notCounted, sources, steps } = frame.derivation;
  const terms = notCounted.length > 0 && `Not counted: ${notCounted.join(", ")}.`;
  const legend =
    steps.some((step) => shortSource(step).startsWith(AFTER)) && `${AFTER}FLOAT's rule, after that source.`;
  putGap(frame);
  putLine(frame, notes(terms, `Sources: ${sources}`, legend), { style: "pageAside" });
}

/** Lays out what prints. The tests below it follow, for the layout that is kept. */
function draft<Given>(
  one: Case<Given>,
  derivation: Derivation,
  options: PageOptions,
  spread: Spread
): { height: number; finish(): Page } {
  const { name, form, trace } = options;
  const frame: Frame = {
    sheet: new SheetBuilder(columnWidths(derivation, trace !== undefined, spread), true),
    symbols: new Symbols(one.system),
    derivation,
    options,
  };
  const { sheet, symbols } = frame;
  const known = new Set(concernsOf(one).map(({ text }) => text));
  const beyondKnown = (texts: readonly string[] = []): string[] => texts.filter((text) => !known.has(text));
  const [conditions, doubts] = [conditionsOf(frame), doubtsOf(frame, beyondKnown(options.doubts))];
  const cautions = notes(...derivation.cautions, ...beyondKnown(options.cautions));
  const comparisons = [form === "full" && againstFloat(frame, one), trace && againstTracedCell(frame, trace)].flatMap(
    (comparison) => comparison || []
  );

  putHead(frame, { problems: conditions.map(({ text }) => text), doubts: doubts.map(({ text }) => text) });
  const caution = cautions && `Caution, as inserted: ${cautions}`;
  if (caution) symbols.define(OWN.caution, putLine(frame, caution, { style: "pageText" }));
  for (const comparison of comparisons) putComparisonLine(frame, comparison);
  // A picture of the sample would outlive it on a start-your-own sheet.
  const draw = putInputs(frame, options.isGeneral ? undefined : one.family.design?.outline(one.given));
  const headingRow = putSteps(frame);
  putFoot(frame);
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: COLUMN.source + 1 };
  const height = sheet.heightSince(0);
  const finish = (): Page => {
    putConditions(frame, conditions, doubts);
    for (const comparison of comparisons) comparison.putCells();
    putWithheld(
      frame,
      comparisons.map(({ symbol }) => symbol)
    );
    const print = { orientation: "portrait", area, isOnePage: height <= ONE_PAGE } as const;
    return {
      sheet: sheet.finish(name, { picture: draw?.(), print, headingRow }),
      symbols,
      results: derivation.results,
      caution,
    };
  };
  return { height, finish };
}

export function calculationPage<Given>(one: Case<Given>, options: PageOptions): Page {
  const derivation = derive(one, { isGeneral: options.isGeneral, isLinked: options.trace !== undefined });
  const usual = draft(one, derivation, options, USUAL_SPREAD);
  const isNearlyOnePage = usual.height > ONE_PAGE && usual.height < 1.2 * ONE_PAGE;
  for (const spread of isNearlyOnePage ? WIDE_SPREADS : []) {
    const wide = draft(one, derivation, options, spread);
    if (wide.height <= ONE_PAGE) return wide.finish();
  }
  return usual.finish();
}
