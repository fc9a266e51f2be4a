/** A page's columns. The drawing stands to the left of the inputs, so that every value is in one column. */
import { ours } from "../../core/check";
import type { PageStep } from "../../core/derivation";
import { kindOf } from "../../core/input";
import { unitOf } from "../../core/quantities";
import type { Span } from "../layout/builder";
import { widthOf } from "../layout/text-size";
import { sum } from "../model";
import { STYLES, type StyleName } from "../styles";
import { decimalsOf, valueIn } from "./figures";
import type { PageOptions } from "./options";
import type { WorkedCase } from "./worked-case";

/** Those up to `source` print. */
const NAMES = ["step", "formula", "numbers", "symbol", "value", "unit", "source", "gap", "written", "note"] as const;
type Columns = Record<(typeof NAMES)[number], number>;

export const COLUMN = Object.fromEntries(NAMES.map((name, at) => [name, at])) as Columns;
export const PRINTED_COLUMNS: Span = [COLUMN.step, COLUMN.source];

/** How the printed width is shared out. Points. */
export interface Spread {
  readonly widestStep: number;
  /** Of the room for the two formulas, what goes to the one in symbols. */
  readonly share: number;
}

/** The head's labels and its verdict stand in that column too. */
const NARROWEST_STEP = 87;

/** Within the margins of A4, the narrower paper. Points. */
const WIDTH = 540;

export const USUAL_SPREAD: Spread = { widestStep: 108, share: 0.47 };
/** Fewer formulas may wrap in this one, and more labels. */
export const WIDE_SPREAD: Spread = { widestStep: NARROWEST_STEP, share: 0.45 };

/** Marks a source that FLOAT's rule only builds on, which keeps most sources to one line. */
export const AFTER = "†";

export function shortSource({ source }: PageStep): string {
  return source.startsWith(ours("")) ? AFTER + source.slice(ours("").length) : source;
}

function toFit(texts: readonly string[], style: StyleName, least: number, most: number): number {
  return Math.min(Math.max(least, ...[...new Set(texts)].map((text) => widthOf(text, STYLES[style]))), most);
}

/** Points. The short columns take what this case needs, and the formulas get the rest. */
export function columnWidths(
  cases: readonly WorkedCase[],
  { links, form }: PageOptions,
  { widestStep, share }: Spread
): number[] {
  const { system } = cases[0].case;
  const inputs = cases.flatMap(({ derivation }) => derivation.inputs);
  const steps = cases.flatMap(({ derivation }) => derivation.steps);
  const rows = [...inputs, ...steps];
  // The table of cases has its uplift under the symbols, and its required FS under the units.
  const hasTable = cases.some(({ name }) => name !== "");
  // With room to grow tenfold, as a number too wide for its cell shows as ####.
  const figures = steps.map((step) =>
    (-10 * Math.abs(Number(valueIn(system, step))))
      .toFixed(decimalsOf(step, system))
      .replace(/\B(?=(\d{3})+(\.|$))/g, ",")
  );
  const short = {
    step: toFit(
      steps.map(({ label }) => label),
      "pageText",
      NARROWEST_STEP,
      widestStep
    ),
    value: toFit(figures, "pageResult", 48, 90),
    unit: toFit(
      rows.map((row) => unitOf(kindOf(row) ?? "ratio", system)),
      "pageCenter",
      hasTable ? 48 : 27,
      45
    ),
    source: toFit(steps.map(shortSource), "pageText", links ? 81 : hasTable || form === "full" ? 78 : 60, 90),
  };
  const rest = WIDTH - sum(Object.values(short));
  const formula = 1.5 * Math.round((rest * share) / 1.5);
  const symbols = inputs.map(({ symbol }) => symbol);
  const symbol = hasTable ? Math.max(short.value, 63) : toFit(symbols, "pageText", 21, 48);
  const widths: Columns = {
    ...short,
    formula,
    numbers: rest - formula - symbol,
    symbol,
    gap: 18,
    written: 66,
    note: 600,
  };
  return NAMES.map((name) => widths[name]);
}
