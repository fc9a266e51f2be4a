/** What a column's values say of its heading. */
import type { System } from "../../core/quantities";
import { FAR } from "../../input/case/levels";
import { plain } from "../../input/cell";
import { hasAny, hasOnly } from "../../input/headings/words";
import { isNothing, isNotKnown, looksMeasured } from "../../input/placeholders";
import { parseUnit, type Unit } from "../../input/units";
import { feetIn, within } from "../lengths";
import type { Row } from "../plan";
import { endOf, meant, unread, type Heading } from "./heading";

/** ft */
export const HIGHEST_FLOOD = 20;
export const DEEPEST_SUMP = 10;
/** No manhole is this deep, ft. */
const BEYOND_ANY_SHAFT = 300;

/** Some of a table's rows, with what its columns say of each one's levels, in ft. NaN is not known. */
export interface Sample {
  readonly rows: readonly Row[];
  readonly system: System;
  readonly tops: readonly number[];
  /** The lowest invert or floor. */
  readonly floors: readonly number[];
}

export function lengthsIn({ index, unit }: Heading, { rows, system }: Pick<Sample, "rows" | "system">): number[] {
  return rows.map((cells) => feetIn(cells[index], { system, unit }) || NaN);
}

export function sampleOf(headings: readonly Heading[], rows: readonly Row[], system: System): Sample {
  const columnsOf = (...names: string[]): number[][] =>
    headings.filter(({ name = "" }) => names.includes(name)).map((heading) => lengthsIn(heading, { rows, system }));
  const known = (columns: number[][], row: number): number[] =>
    columns.map((values) => values[row]).filter((value) => !Number.isNaN(value));
  const [tops, floors] = [columnsOf("rim", "grade level"), columnsOf("invert", "floor level")];
  return {
    rows,
    system,
    tops: rows.map((_, row) => known(tops, row)[0] ?? NaN),
    floors: rows.map((_, row) => known(floors, row).sort((a, b) => a - b)[0] ?? NaN),
  };
}

export function filledCells({ index }: Pick<Heading, "index">, rows: readonly Row[]): unknown[] {
  return rows.map((cells) => plain(cells[index])).filter((cell) => !isNothing(cell) && !isNotKnown(cell));
}

export const bareNumbers = (heading: Pick<Heading, "index">, rows: readonly Row[]): number[] =>
  filledCells(heading, rows)
    .map((cell) => (typeof cell === "boolean" ? NaN : Number(cell)))
    .filter(Number.isFinite);

export const median = (values: readonly number[]): number =>
  values
    .filter((value) => !Number.isNaN(value))
    .sort((a, b) => a - b)
    .find((_, at, all) => at === all.length >> 1) ?? NaN;

/** Whether a value can be the depth, and whether it can be the level, given the row's top and its invert. */
type Test = (value: number, top: number, invert: number) => readonly [asDepth: boolean, asLevel: boolean];

const TESTS: Readonly<Record<string, Test>> = {
  // With no level to go by, neither is ruled out.
  "water depth": (value, top) =>
    Number.isNaN(top) ? [true, true] : [within(value, -HIGHEST_FLOOD, FAR), within(top - value, -HIGHEST_FLOOD, FAR)],
  "sump depth": (value, top, invert) => [
    within(value, 0, DEEPEST_SUMP),
    Number.isNaN(invert) ? within(top - value, 0, FAR) : within(invert - value, -1, DEEPEST_SUMP),
  ],
};

/** An invert is a level, unless most would then lie far down and would make sound depths. */
function invertOrDepth(heading: Heading, sample: Sample): Heading {
  const drops = lengthsIn(heading, sample).map((value, row) => [value, sample.tops[row] - value]);
  const levelled = drops.filter(([, drop]) => !Number.isNaN(drop));
  const deep = levelled.filter(([value, drop]) => within(value, 0, FAR) && drop > FAR);
  if (deep.length * 2 <= levelled.length) return heading;
  const isSure = deep.filter(([, drop]) => drop > BEYOND_ANY_SHAFT).length === levelled.length;
  return isSure ? meant(heading, "depth", "values") : { ...unread(heading), choices: ["depth", "invert level"] };
}

/** One that may be a depth or a level is settled where its values rule one out. */
export function depthOrLevel(heading: Heading, sample: Sample): Heading {
  if (heading.name === "invert" && !heading.by && !heading.words.words.has("level"))
    return invertOrDepth(heading, sample);
  if (!heading.choices) return heading;
  const [depth, level] = heading.choices;
  if (heading.unit?.name === "in") return meant(heading, depth, "values");
  const tests = lengthsIn(heading, sample).flatMap((value, row) =>
    Number.isNaN(value) ? [] : [TESTS[depth](value, sample.tops[row], sample.floors[row])]
  );
  const [onlyDepth, onlyLevel] = [0, 1].map((one) => tests.some((test) => test[one] && !test[1 - one]));
  return onlyDepth === onlyLevel ? heading : meant(heading, onlyDepth ? depth : level, "values");
}

export function holdsOnlyWords(heading: Heading, rows: readonly Row[]): boolean {
  const cells = filledCells(heading, rows);
  return cells.length > 0 && cells.every((cell) => typeof cell === "string" && !looksMeasured(cell));
}

/** "Grade" over C40 and "Size" over Type 2 are no level and no plan. */
export function unlessWords(heading: Heading, rows: readonly Row[]): Heading {
  const mayBeWords = !heading.by && (heading.name === "size" || heading.name === "grade level");
  return mayBeWords && holdsOnlyWords(heading, rows) ? unread(heading) : heading;
}

/** ft. Under this, a cover beside a bare depth may be honest, as that depth may be a buried box's own height. */
const DEEPEST_COVER = 15;

/** A bare "Cover" that would reach below the floor in nearly every row is a casting's size. */
export function unlessCasting(heading: Heading, all: readonly Heading[], sample: Sample): Heading {
  if (heading.name !== "fill" || heading.by || hasAny(heading.words, "fill soil depth")) return heading;
  const [depths = []] = all.filter(({ name }) => name === "depth").map((one) => lengthsIn(one, sample));
  const spare = lengthsIn(heading, sample).map(
    (cover, row) => (sample.tops[row] - sample.floors[row] || Math.max(depths[row], DEEPEST_COVER)) - cover
  );
  const known = spare.filter((depth) => !Number.isNaN(depth));
  const isCasting = known.filter((depth) => depth <= 0).length > Math.max(0.9 * known.length, 1);
  return isCasting ? { ...unread(heading), by: "values" } : heading;
}

/** ft. Among pipes, a column of depths that are mostly less than this is of the flow. */
const SHALLOWEST_INVERT = 2.5;

const isToInvert = ({ words }: Heading): boolean =>
  words.words.has("depth") && hasOnly(words, "depth start stop invert pipe manhole min");

/** Such as "Depth" or "depth_up", in a table of pipes. Where one end's is to the invert, so is the other's. */
export function depthAmongPipes(heading: Heading, all: readonly Heading[], sample: Sample): Heading {
  if (heading.by || !(isToInvert(heading) || heading.name === "depth")) return heading;
  const isDeep = (one: Heading): boolean => isToInvert(one) && median(lengthsIn(one, sample)) >= SHALLOWEST_INVERT;
  const end = heading.end ?? endOf(heading.words);
  const isRead = isDeep(heading) || (isToInvert(heading) && end !== undefined && all.some(isDeep));
  return isRead ? { ...meant(heading, "depth"), end } : unread(heading);
}

const isMultiple = (value: number, step: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-6;

/** The sizes in which structures come, by their unit: the least, the most and the steps. Feet are too like any count to tell. */
const USUAL_SIZES: Readonly<Record<string, readonly number[]>> = {
  in: [24, 240, 6],
  mm: [450, 6000, 25],
  m: [0.9, 3.6, 0.15, 0.5],
};

/** A longer list may have a few odd sizes among the usual ones. */
function areUsualSizes(sizes: readonly number[], unit: string): boolean {
  const [least, most, ...steps] = USUAL_SIZES[unit];
  const usual = sizes.filter(
    (size) => within(size, least, most) && steps.some((step) => isMultiple(size, step))
  ).length;
  const isCount = unit === "m" && sizes.every((size) => isMultiple(size, 0.5));
  const isEnough = usual === sizes.length || (usual >= 3 && 2 * usual > sizes.length);
  return isEnough && !isCount && sizes.every((size) => within(size, least / 2, 2 * most));
}

const WRITTEN_SIZE =
  /^\s*(?:(?:[ø⌀]|dn) ?\d+|[\d.\s]+(?:["'”]|in|mm|ft|m\b)?\s*[x×]\s*\d|[\d.\s]+(?:["'”]|in|mm|ft|m$))/i;

/** The unit in which its values are sizes that structures come in. */
export function usualSizeUnit(heading: Pick<Heading, "index" | "unit">, rows: readonly Row[]): Unit | undefined {
  const [cells, sizes] = [filledCells(heading, rows), bareNumbers(heading, rows)];
  const written = cells.filter((cell) => typeof cell === "string" && WRITTEN_SIZE.test(cell.slice(0, 20)));
  if (cells.length === 0 || sizes.length + written.length < cells.length) return undefined;
  const names = Object.keys(USUAL_SIZES).filter((name) => (heading.unit?.name ?? name) === name);
  return parseUnit(names.find((name) => areUsualSizes(sizes, name)) ?? "");
}

/** Names, a system, the one unit of that system that they can then be in, and the values that leave no other. */
const ONLY_UNITS: readonly (readonly [names: RegExp, System, unit: string, test: (values: number[]) => boolean])[] = [
  [/diameter|^od$/, "SI", "m", (values) => values.every((value) => within(value, 0.1, 12))],
  // Whole and half feet only, since 1.2 and 1.8 are metres.
  [
    /diameter/,
    "US",
    "ft",
    (values) => values.every((one) => within(one, 2, 11.5) && isMultiple(one, 0.5)) && Math.max(...values) > 3,
  ],
  [/^(?:top|wall|bottom)$/, "SI", "m", (values) => values.every((value) => within(value, 0.05, 0.9))],
  [/length|width|height|^depth$/, "SI", "mm", (values) => values.every((value) => value >= 300 && value <= 30000)],
];

/** Where only one unit is possible for a whole column under a bare heading. A small pipe or a long run is possible. */
export function withOnlyUnit(heading: Heading, { rows, system }: Sample, mayHoldPipes: boolean): Heading {
  const { name = "", unit, isOfPipe } = heading;
  const rule = ONLY_UNITS.find(([names, own]) => own === system && names.test(name));
  if (!rule || unit || ((mayHoldPipes || isOfPipe) && rule[2] !== "m")) return heading;
  const values = bareNumbers(heading, rows);
  return values.length > 0 && rule[3](values)
    ? { ...heading, unit: parseUnit(rule[2]), by: heading.by ?? "values" }
    : heading;
}

function spread(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
}

/**
 * Whether the values are levels that lie up to `most` below the others, and not other figures that happen to: they
 * rise and fall with them, or stand far from 0, or below it.
 */
export function liesUnder(values: readonly number[], levels: readonly number[], most: number): boolean {
  const pairs = values.map((value, row) => [value, levels[row] - value]).filter(([, drop]) => !Number.isNaN(drop));
  const under = pairs.filter(([, drop]) => within(drop, -1e-6, most));
  if (under.length < 0.9 * pairs.length || !under.some(([, drop]) => drop > 0.01)) return false;
  const follows =
    under.length > 2 &&
    spread(under.map(([, drop]) => drop)) < 0.7 * spread(under.map(([value, drop]) => value + drop));
  return follows || under.every(([value]) => value < 0 || value > 2 * most);
}
