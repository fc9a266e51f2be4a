/** Which inputs follow the user's cells, and which cells the page only watches. */
import { derive, type PageInput } from "../../core/derivation";
import { kindOf } from "../../core/input";
import { scaleOf, toDigits } from "../../core/quantities";
import type { Origin, Place as Position } from "../../functions/calls";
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
function isPlain(input: PageInput, origins: readonly Origin[]): boolean {
  if (typeof input.value !== "number" || (input.opening && input.opening.part !== "width")) return false;
  const [value, ...others] = origins.map(({ cell, scale = NaN }) => Number(cell) * scale);
  return Math.abs(value - input.value) <= 1e-12 * Math.abs(input.value) && others.every(Number.isFinite);
}

export async function linksOf(workbook: Workbook, selection: Selection): Promise<Links> {
  const { case: traced, scope, sized, uses, whole } = selection;
  const [use] = uses;
  const { positions, counts } = readBy(use, scope);
  const sources = new Map<string, Source>();
  for (const position of positions) {
    const source = sourceAt(use, scope, position);
    if (source) sources.set(placeOf(position), source);
  }
  const held = await standIns(workbook, [...sources.values()], selection);
  const origins = use.shown.origins();

  const live = new Map<string, CellWatch>();
  const linkOf = (input: PageInput): Link | undefined => {
    if (sized && traced.stated[input.key] !== use.shown.case.stated[input.key]) return { from: "As sized" };
    const origin: Origin | undefined = origins[input.key];
    if (!origin) return undefined;
    const source = sources.get(placeOf(origin));
    if (!source) return { from: "In the formula" };
    const all = [origin, ...(origin.others ?? [])];
    const cells = all.flatMap((each) => sources.get(placeOf(each)) ?? []);
    if (!isPlain(input, all) || cells.length < all.length || cells.some(({ reference }) => held.has(reference))) {
      const note = typeof source.value === "string" ? `: ${source.value}` : ", held";
      return { from: shortLabel(source.label + note, scope) };
    }
    const toPage = scaleOf(kindOf(input) ?? "ratio", traced.system);
    const terms = all.map((each, at) => {
      live.set(placeOf(each), stillANumber(cells[at], each.holdsWhile?.(cells[at].reference)));
      return scaled(cells[at].reference, (each.scale as number) * toPage);
    });
    const governing = (parts: readonly string[]): string =>
      parts.length > 1 ? `${origin.isHighest ? "MAX" : "MIN"}(${parts.join()})` : parts[0];
    return {
      formula: governing(terms),
      reads: [],
      from: governing(cells.map(({ label }) => shortLabel(label, scope))),
    };
  };
  const links = new Map(derive(traced, { isLinked: true }).inputs.map((input) => [idOf(input), linkOf(input)]));

  // A size is right only for the inputs that it was found from.
  const watches = [...sources].flatMap(
    ([place, source]) => held.get(source.reference) ?? (sized ? undefined : live.get(place)) ?? unchanged(source)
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
  return { of: (input) => links.get(idOf(input)), tests };
}
