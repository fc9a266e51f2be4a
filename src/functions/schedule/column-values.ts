/** What a column's values say of its heading. One that may be a depth or a level is settled where they rule one out. */
import { FAR } from "../../input/case/levels";
import { plain, Unreadable } from "../../input/cell";
import { isFigure, isNothing, isNotKnown, looksMeasured } from "../../input/placeholders";
import { inCoreUnit, parseQuantity } from "../../input/quantity";
import type { Convention } from "../../input/units";
import { ignored, meaning, nameOf, type Column } from "./column";
import type { Defaults } from "./defaults";
import type { Row } from "./header-rows";

/** ft */
const HIGHEST_FLOOD = 20;
const DEEPEST_SUMP = 10;
/** No manhole is this deep, ft. */
const BEYOND_ANY_SHAFT = 300;

/** In ft. NaN for a cell that holds no length, and for the 0 that may be a blank. */
function feetIn(cell: unknown, convention: Convention): number {
  const value = plain(cell);
  if (isNothing(value) || isNotKnown(value)) return NaN;
  try {
    const quantity =
      typeof value === "string" ? parseQuantity(value.slice(0, 40), "length", convention) : { amount: Number(value) };
    return (quantity && inCoreUnit(quantity, "length", convention)) ?? NaN;
  } catch (error) {
    if (error instanceof Unreadable) return NaN;
    throw error;
  }
}

const within = (value: number, least: number, most: number): boolean => value >= least && value <= most;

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

export function settled(column: Column, columns: readonly Column[], all: readonly Row[], { system }: Defaults): Column {
  const mayHoldDepths = column.name === "invert" && !column.isSet && !column.words.words.has("level");
  if (!column.readings && !mayHoldDepths) return column;
  const at = (cells: Row, { index, unit }: Column): number => feetIn(cells[index], { system, unit });
  const levelsOf = (...names: string[]): ((cells: Row) => number[]) => {
    const own = columns.filter((other) => names.includes(nameOf(other) ?? ""));
    return (cells) => own.map((other) => at(cells, other)).filter((level) => !Number.isNaN(level));
  };
  const [tops, inverts] = [levelsOf("rim", "grade level"), levelsOf("invert", "floor level")];
  const rows = all
    .map((cells) => [at(cells, column), tops(cells)[0] ?? NaN, inverts(cells).sort((a, b) => a - b)[0] ?? NaN])
    .filter(([value]) => !Number.isNaN(value));
  const as = (name: string): Column => ({ ...meaning(column, name), isSettled: true });
  if (!column.readings) {
    // An invert is a level, unless most would then lie far down and would make sound depths.
    const drops = rows
      .filter(([value, top]) => within(value, 0, FAR) && top - value > FAR)
      .map(([value, top]) => top - value);
    const levelled = rows.filter(([, top]) => !Number.isNaN(top)).length;
    if (drops.length * 2 <= levelled) return column;
    const isSure = drops.filter((drop) => drop > BEYOND_ANY_SHAFT).length === levelled;
    return isSure ? as("depth") : { ...ignored(column), unit: column.unit, readings: ["depth", "invert level"] };
  }
  const [depth, level] = column.readings;
  if (column.unit?.name === "in") return as(depth);
  const tests = rows.map(([value, top, invert]) => TESTS[depth](value, top, invert));
  const [onlyDepth, onlyLevel] = [0, 1].map((one) => tests.some((test) => test[one] && !test[1 - one]));
  return onlyDepth === onlyLevel ? column : as(onlyDepth ? depth : level);
}

function filledCells({ index }: Column, rows: readonly Row[]): unknown[] {
  return rows.map((cells) => plain(cells[index])).filter((cell) => !isNothing(cell) && !isNotKnown(cell));
}

/** "Grade" over C40 and "Size" over Type 2 are no level and no plan. */
export function byItsWords(column: Column, rows: readonly Row[]): Column {
  if (column.isSet || column.released || !(nameOf(column) ?? column.readings ?? column.about)) return column;
  const cells = filledCells(column, rows);
  if (nameOf(column) === "groundwater level" && cells.some(isFigure))
    return { ...column, mayHideBlanks: !rows.some((row) => row.includes(null) || row.includes("")) };
  if (cells.length === 0 || !cells.every((cell) => typeof cell === "string" && !looksMeasured(cell))) return column;
  return ["size", "grade level"].includes(nameOf(column) ?? "") ? ignored(column) : { ...column, holdsWords: true };
}

/** Every value is a size in which manholes come, in inches or in mm, or is written as a size. */
export function holdsDiameters(column: Column, rows: readonly Row[]): boolean {
  const cells = filledCells(column, rows);
  const isSize = (cell: unknown): boolean => {
    const size = Number(cell);
    if (Number.isNaN(size)) return /^[\d.\s]+(?:["'”]|in|mm|ft|m$)/i.test(String(cell).slice(0, 20));
    return (within(size, 24, 240) && size % 6 === 0) || (within(size, 450, 6000) && size % 25 === 0);
  };
  return cells.length > 0 && cells.every(isSize);
}
