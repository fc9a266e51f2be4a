/** Meanings proposed from the values, for headings in another language or in code. Only the user's word adopts them. */
import type { Matrix } from "../../input/cell";
import { isFigure, textOf } from "../../input/placeholders";
import { isHeading, numberedKey } from "../column-option";
import { within } from "../lengths";
import type { Row } from "../plan";
import { headingsOf } from "./header-rows";
import type { Heading } from "./heading";
import { bareNumbers, filledCells, liesUnder, median, usualSizeUnit } from "./values";

export interface Proposal {
  /** The row that is taken for the header, and its headings. */
  readonly row: number;
  readonly headings: readonly { readonly index: number; readonly text: string }[];
  /** Values of the option `column`. None where the values propose nothing. */
  readonly columns: readonly string[];
}

const SEARCHED_ROWS = 50;
const SAMPLED_ROWS = 300;
const MOST_COLUMNS = 60;
/** From rim to floor, in ft or m. */
const [SHALLOWEST, DEEPEST] = [0.3, 50];

interface Levels {
  readonly heading: Heading;
  readonly values: number[];
}

/** Of two columns of levels, the higher is the rim. The pairs whose depths vary least come first. */
function levelPairs(headings: readonly Heading[], rows: readonly Row[]): [top: Levels, floor: Levels][] {
  const levels = headings
    .filter((heading) => bareNumbers(heading, rows).some((value) => !Number.isInteger(value)))
    .filter((heading) => 2 * bareNumbers(heading, rows).length >= rows.length)
    .map((heading) => ({ heading, values: rows.map((cells) => Number(cells[heading.index] ?? NaN) || NaN) }))
    .filter(({ values }) => values.every((value) => !(Math.abs(value) > 10000)));
  const pairs = levels.flatMap((top) =>
    levels.flatMap((floor) => {
      const depths = top.values.map((value, row) => value - floor.values[row]).filter((depth) => !Number.isNaN(depth));
      const usual = median(depths);
      const fits =
        within(usual, SHALLOWEST, DEEPEST) && liesUnder(floor.values, top.values, Math.min(4 * usual, DEEPEST));
      return fits && usual > 2 * SHALLOWEST
        ? { top, floor, usual, scatter: median(depths.map((depth) => Math.abs(depth - usual))) / usual }
        : [];
    })
  );
  const chosen: [Levels, Levels][] = [];
  for (const { top, floor } of pairs.sort((a, b) => a.scatter - b.scatter))
    if (!chosen.flat().some((one) => one === top || one === floor)) chosen.push([top, floor]);
  if (chosen.length !== 1) return chosen;
  // A third level between them is the water's or a pipe's.
  const [{ top, floor }] = pairs
    .filter((pair) => chosen[0].includes(pair.top) || chosen[0].includes(pair.floor))
    .sort((a, b) => b.usual - a.usual);
  return [[top, floor]];
}

/** The unit in which every value is a pipe's size. */
function boreUnit(heading: Heading, rows: readonly Row[]): string | undefined {
  const sizes = bareNumbers(heading, rows);
  const steps = { m: [0.1, 4, 0.025], mm: [100, 4000, 25], in: [4, 144, 1] };
  const fits = ([least, most, step]: number[]): boolean =>
    sizes.every((size) => within(size, least, most) && Math.abs(size / step - Math.round(size / step)) < 1e-6);
  return new Set(sizes).size > 1 ? Object.entries(steps).find(([, range]) => fits(range))?.[0] : undefined;
}

function meaningsOf(headings: readonly Heading[], rows: readonly Row[]): [Heading, string][] {
  const open = headings.filter(({ name, words }) => !name && !words.words.has("other")).slice(0, MOST_COLUMNS);
  const pairs = levelPairs([...headings.filter(({ name = "" }) => /rim|invert|level/.test(name)), ...open], rows).slice(
    0,
    2
  );
  if (pairs.length === 0) return [];
  const rest = open.filter((heading) => !pairs.flat().some((one) => one.heading === heading));
  const isOfPipes = pairs.length === 2;
  const unitOf = (heading: Heading): string | undefined =>
    isOfPipes ? boreUnit(heading, rows) : usualSizeUnit(heading, rows)?.name;
  const size = headings.some(({ name = "" }) => /size|diameter/.test(name)) ? undefined : rest.find(unitOf);
  const sizeUnit = size && unitOf(size);
  const unit = sizeUnit ? (sizeUnit === "in" ? " (ft)" : " (m)") : "";
  const isUnique = (heading: Heading): boolean => new Set(filledCells(heading, rows)).size >= 0.9 * rows.length;
  const id = headings.some(({ name }) => name === "id") ? undefined : rest.slice(0, 1).find(isUnique);
  pairs.sort(([, a], [, b]) => median(b.values.map((value, row) => value - a.values[row]).filter(Number.isFinite)));
  const levels = pairs.flatMap(([top, floor], at): [Heading, string][] => {
    const end = isOfPipes ? ["upstream ", "downstream "][at] : "";
    return [
      [top.heading, `${end}${isOfPipes ? "grade level" : "rim"}${unit}`],
      [floor.heading, `${end}invert${unit}`],
    ];
  });
  const named = (heading: Heading | undefined, name: string): [Heading, string][] => (heading ? [[heading, name]] : []);
  return [...named(id, "id"), ...levels, ...named(size, `inside diameter (${sizeUnit})`)].filter(([{ name }]) => !name);
}

/** @param row The header's, where one was recognised. Otherwise it is the first with the most words. */
export function proposalFor(grid: Matrix, row?: number, end = grid.length): Proposal {
  const words = grid
    .slice(0, SEARCHED_ROWS)
    .map((cells) => cells.filter((cell) => textOf(cell) && !isFigure(cell)).length);
  const at = row ?? words.indexOf(Math.max(...words));
  const headings = headingsOf(grid[at]);
  const rows = grid.slice(at + 1, Math.min(at + 1 + SAMPLED_ROWS, end)).filter((cells) => cells.some(isFigure));
  const keyOf = (heading: Heading): string =>
    headings.some((other) => other !== heading && isHeading(heading.text, other.text))
      ? numberedKey(heading.index, heading.text)
      : heading.text;
  const columns = meaningsOf(headings, rows).map(([heading, meaning]) => `${keyOf(heading)}=${meaning}`);
  return { row: at, headings: headings.map(({ index, text }) => ({ index, text })), columns };
}
