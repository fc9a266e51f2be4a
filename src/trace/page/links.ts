/** Which inputs follow the user's cells, and which cells the page only watches. */
import { derive, type PageInput } from "../../core/derivation";
import { kindOf } from "../../core/input";
import { scaleOf, toDigits } from "../../core/quantities";
import type { Origin, Place as Position } from "../../functions/calls/index";
import type { Link, Links } from "../../sheets/page/options";
import type { Workbook } from "../../workbook/workbook";
import { choicesIn } from "../formula/checks";
import { enclosed, literalOf, textOf } from "../formula/formula";
import { movedText } from "../formula/moving";
import type { Selection } from "../selection";
import { standIns } from "./float-inputs";
import { readBy, shortLabel, sourceAt, type Source } from "./sources";
import { stillANumber, unchanged, type CellWatch } from "./watches";

const idOf = ({ key, opening }: PageInput): string => [key, opening?.index, opening?.part].join();
const placeOf = ({ argument, row, column }: Position): string => [argument, row, column].join();

/** By whichever of the factor and its inverse an engineer would know: *12 and /304.8. */
function scaled(reference: string, factor: number): string {
  const [times, over] = [factor, 1 / factor].map((figure) => literalOf(toDigits(figure, 14)));
  if (times === "1") return reference;
  return times.length <= over.length ? `${reference}*${times}` : `${reference}/${over}`;
}

/** Whether the row's number is these cells' and nothing else's. A list of openings has such a row only as one diameter. */
function isPlain(input: PageInput, origin: Origin): boolean {
  if (typeof input.value !== "number" || (input.opening && input.opening.part !== "width")) return false;
  const figureOf = ({ cell, scale = NaN, difference }: Origin): number =>
    difference ? figureOf(difference[0]) - figureOf(difference[1]) : Number(cell) * scale;
  const isSame = Math.abs(figureOf(origin) - input.value) <= 1e-12 * Math.abs(input.value);
  return isSame && (origin.others ?? []).map(figureOf).every(Number.isFinite);
}

/** The cells that an input is worked from. */
const cellsOf = (origin: Origin): Origin[] =>
  [origin, ...(origin.others ?? [])].flatMap((one) => one.difference ?? one);

/** The input as a formula over its cells, each as `term` writes it. */
function combined(origin: Origin, term: (cell: Origin) => string): string {
  const parts = [origin, ...(origin.others ?? [])].map((one) => one.difference?.map(term).join("-") ?? term(one));
  return parts.length > 1 ? `${origin.isHighest ? "MAX" : "MIN"}(${parts.join()})` : parts[0];
}

export async function linksOf(workbook: Workbook, selection: Selection): Promise<Links> {
  const { set, scope, sized, uses, whole } = selection;
  const [use] = uses;
  const { positions, fixed = [], counts } = readBy(use, scope);
  const sources = new Map<string, Source>();
  for (const position of positions) {
    const source = sourceAt(use, scope, position);
    if (source) sources.set(placeOf(position), source);
  }
  const standingIn = await standIns(workbook, [...sources.values()], selection);

  /** By place: the cells that an input follows, and those that give an input which cannot follow them. */
  const followed = new Map<string, CellWatch>();
  const held = new Set(fixed.map(placeOf));
  const linkOf = (input: PageInput, origin: Origin, hasRow: boolean): Link => {
    const source = sources.get(placeOf(origin));
    if (!source) return { from: "In the formula" };
    const cells = cellsOf(origin);
    const sourceOf = (cell: Origin): Source => sources.get(placeOf(cell)) as Source;
    const isNative = cells.every((cell) => sources.has(placeOf(cell)) && !standingIn.has(sourceOf(cell).reference));
    if (!isPlain(input, origin) || !isNative) {
      for (const cell of cells) held.add(placeOf(cell));
      const note = typeof source.value === "string" ? `: ${source.value}` : ", held";
      return { from: shortLabel(source.label + note, scope) };
    }
    for (const cell of cells) {
      const watch = stillANumber(sourceOf(cell), cell.holdsWhile?.(sourceOf(cell).reference));
      if (hasRow) followed.set(placeOf(cell), watch);
      // An option that is 0 has no rows in this load case, even if it has in another.
      else if (input.value === 0) held.add(placeOf(cell));
    }
    const toPage = scaleOf(kindOf(input) ?? "ratio", use.shown.case.system);
    return {
      formula: combined(origin, (cell) => scaled(sourceOf(cell).reference, (cell.scale as number) * toPage)),
      reads: [],
      from: combined(origin, (cell) => shortLabel(sourceOf(cell).label, scope)),
    };
  };
  const links = set.map(({ case: traced }, loadCase) => {
    const [origins, { stated: asGiven }] = [use.shown.origins(loadCase), use.shown.set[loadCase].case];
    const { inputs, unused } = derive(traced, { isLinked: true });
    return new Map(
      [...unused, ...inputs].map((input) => {
        const origin: Origin | undefined = origins[input.key];
        const isSized = traced.stated[input.key] !== asGiven[input.key];
        return [idOf(input), isSized ? { from: "As sized" } : origin && linkOf(input, origin, inputs.includes(input))];
      })
    );
  });

  // A size is right only for the inputs that it was found from.
  const watches = [...sources].flatMap(
    ([place, source]) =>
      standingIn.get(source.reference) ??
      (sized || held.has(place) ? undefined : followed.get(place)) ??
      unchanged(source)
  );
  const choices = choicesIn(whole, scope).map(({ test, holds }) => ({
    reference: movedText(enclosed(test), scope),
    label: textOf(test),
    value: holds,
  }));
  const distinct = new Map(
    [...watches, ...[...counts, ...choices].map(unchanged)].map((watch) => [watch.formula, watch])
  );
  const tests = [...distinct.values()].map(({ label, expected, formula }) => ({
    text: `${label} must still be ${expected}. If it has changed, trace the cell again.`,
    formula,
  }));
  return { of: (input, loadCase) => links[loadCase].get(idOf(input)), tests };
}
