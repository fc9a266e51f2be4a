/** A table's rows, each with the line of every look-up that matches it. The look-ups' columns stand after its own. */
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { FAMILIES } from "../../core/registry";
import { figureKindOf } from "../../core/input";
import { parseSize } from "../../input/case/size";
import { inputMeant } from "../../input/case/vocabulary";
import { isBlank, plain, quote, tidy, Unreadable, type Matrix, type Place } from "../../input/cell";
import { isNothing } from "../../input/placeholders";
import { MOST_REMEMBERED } from "../../input/reader";
import { typeWordOf } from "../../input/type-words";
import { quantityOf } from "../detect/lookups";
import { figureIn } from "../lengths";
import { fieldFor, type ListOptions } from "../options";
import { inputColumns, type Column, type LookupPlan, type Plan, type Row } from "../plan";
import { derivedCells } from "./derived-cells";

export interface JoinedRow {
  /** In the grid. */
  readonly at: number;
  readonly cells: Row;
  /** For each look-up that the table has the key of, the row of its line, or -1. */
  readonly lines: readonly number[];
}

export interface JoinedColumn {
  readonly column: Column;
  /** In a joined row. */
  readonly index: number;
  /** Its place in `JoinedRow.lines`. None for the table's own. */
  readonly lookup?: number;
  /** Of its cell in a row of the grid, or in a line of its look-up. */
  place(row: number): Place;
}

/** Sizes in mm and in inches are the same to this many inches. */
const SAME_SIZE = 0.05;
const NO_LINES: readonly number[] = [];

/** A size as numbers in the core's unit, or else its text in lower case. */
function keyIn(cell: unknown, column: Column, system: System): readonly number[] | string {
  const text = tidy(String(plain(cell))).toLowerCase();
  if (column.role !== "input") return text;
  const input = FAMILIES.map((family) => inputMeant(family, column.name)).find(Boolean);
  const [kind, convention] = [input && figureKindOf(input), { system, unit: column.unit }];
  const figure = kind ? figureIn(cell, kind, convention) : NaN;
  if (!Number.isNaN(figure)) return [figure];
  try {
    return quantityOf(column.name) === "size" ? parseSize(cell, convention).sort((a, b) => a - b) : text;
  } catch (error) {
    if (error instanceof Unreadable) return text;
    throw error;
  }
}

function isSameKey(a: readonly number[] | string, b: readonly number[] | string): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((size, at) => Math.abs(size - b[at]) <= SAME_SIZE);
}

const meaningOf = (column: Column): string => (column.role === "input" ? quantityOf(column.name) : column.role);

class Lookup {
  readonly width: number;
  private readonly lines: { row: number; cells: Row; key: readonly number[] | string; maxDepth: number }[];
  private readonly byCell = new Map<unknown, Lookup["lines"]>();
  /** Its columns that say again what the key is, and so translate a code. */
  private readonly restating: readonly number[];

  constructor(
    readonly plan: LookupPlan,
    grid: Matrix,
    readonly key: Column,
    private readonly system: System
  ) {
    const { header, maxDepth, columns } = plan;
    const cellsAt = derivedCells(columns, system, grid, []);
    // A bare number is in the unit of its own heading, or else in that of the list's.
    const unit =
      (plan.key.role === "input" ? plan.key.unit : undefined) ??
      (key.role === "input" && key.by !== "values" ? key.unit : undefined);
    const own = key.role === "input" ? { ...key, unit } : key;
    this.width = Math.max(grid[0].length, ...columns.map(({ index }) => index + 1));
    this.restating = columns
      .filter((column) => column.role !== "unread" && meaningOf(column) === meaningOf(key))
      .map(({ index }) => index);
    this.lines = grid.flatMap((cells, row) => {
      if (row <= header || isBlank(cells[plan.key.index])) return [];
      const limit = maxDepth && !isNothing(cells[maxDepth.index]) ? cells[maxDepth.index] : undefined;
      const depth = limit === undefined ? Infinity : figureIn(limit, "length", { system, unit: maxDepth?.unit });
      if (Number.isNaN(depth))
        throw new Refusal(
          "lookup",
          `Max depth is ${quote(plain(limit))} in row ${row + 1} of a lookup, but must be a depth.`
        );
      return { row, cells: cellsAt(row), key: keyIn(cells[plan.key.index], own, system), maxDepth: depth };
    });
  }

  /** It only translates codes, so a row that it does not match lacks nothing. */
  get isTranslation(): boolean {
    return this.plan.columns.every(({ role, index }) => role === "unread" || this.restating.includes(index));
  }

  /** The first that matches. A depth that is not known matches no line that limits it. */
  lineFor(cell: unknown, depthWith: (line: Row) => number): Lookup["lines"][number] | undefined {
    let lines = this.byCell.get(cell);
    if (!lines) {
      const key = isBlank(cell) ? undefined : keyIn(cell, this.key, this.system);
      lines = this.lines.filter((line) => key !== undefined && isSameKey(line.key, key));
      if (this.byCell.size < MOST_REMEMBERED) this.byCell.set(cell, lines);
    }
    return lines.find(({ maxDepth, cells }) => maxDepth === Infinity || depthWith(cells) <= maxDepth + 1e-6);
  }

  /** Whether the row's own key is a code, which the line has now given the meaning of. */
  replacesKey(cell: unknown, line: Row): boolean {
    if (this.restating.some((index) => !isBlank(line[index]))) return true;
    const word = this.key.role === "type" ? typeWordOf(String(plain(cell))) : undefined;
    return word !== undefined && !word.family && !word.kind && !word.unchecked;
  }
}

export class Join {
  readonly columns: readonly JoinedColumn[];
  readonly lookups: readonly Lookup[];
  readonly ownCells: (row: number) => Row;
  private readonly own: readonly Column[];
  private readonly width: number;

  constructor(
    grid: Matrix,
    plan: Plan,
    table: number,
    private readonly options: ListOptions
  ) {
    const own = (this.own = plan.tables[table].columns);
    const sourceOf = ({ derived, index }: Column): number =>
      !derived
        ? index
        : derived.kind === "plan area"
          ? derived.areas[0].index
          : derived.kind === "boring"
            ? derived.ground
            : derived.index;
    const columns: JoinedColumn[] = own.map((column) => ({
      column,
      index: column.index,
      place: (row) => ({ argument: 0, row, column: sourceOf(column) }),
    }));
    let offset = (this.width = Math.max(grid[0].length, ...own.map(({ index }) => index + 1)));
    const lookups: Lookup[] = [];
    plan.lookups.forEach((one, given) => {
      const [key, { cells, at }] = [own.find(({ index }) => index === one.keyIn[table]), options.lookups[given]];
      if (!key) return;
      const lookup = lookups.push(new Lookup(one, cells, key, options.system)) - 1;
      for (const column of one.columns) {
        const place = (row: number): Place => ({
          argument: at.argument,
          row: at.row + row,
          column: at.column + sourceOf(column),
        });
        columns.push({ column, index: offset + column.index, lookup, place });
      }
      offset += lookups[lookup].width;
    });
    [this.columns, this.lookups, this.ownCells] = [
      columns,
      lookups,
      derivedCells(own, options.system, grid, plan.tables),
    ];
  }

  /** From rim to floor, ft, were that line to apply. NaN where the row does not say. */
  private depthOf(cells: Row, { plan }: Lookup, line: Row): number {
    const { system, defaults } = this.options;
    const valuesIn = (columns: readonly Column[], row: Row, ...names: string[]): number[] =>
      inputColumns(columns, ...names)
        .map(({ index, name, unit }) => figureIn(row[index], name === "top" ? "size" : "length", { system, unit }))
        .filter((value) => !Number.isNaN(value));
    const own = (...names: string[]): number[] => valuesIn(this.own, cells, ...names);
    const inForce = (name: string): number => {
      const given = defaults.flatMap((one) => {
        const said = orRefusal(() => fieldFor(FAMILIES[0], one.name, system)?.read(one.cell) ?? []);
        return said instanceof Refusal
          ? []
          : said.filter(({ field }) => field.input.name === name).map(({ value }) => Number(value));
      });
      return [...own(name), ...valuesIn(plan.columns, line, name), ...given, 0][0];
    };
    const [top = NaN] = [...own("rim"), ...own("grade level")];
    const floors = [...own("floor level"), ...own("invert").map((invert) => invert - (own("sump depth")[0] ?? 0))];
    const byLevels = floors.length > 0 ? top - Math.min(...floors) : NaN;
    const depths = own("depth").map((depth) => depth + (own("sump depth")[0] ?? 0));
    const heights = own("height").map((height) => height + inForce("top") / 12 + Math.max(inForce("fill"), 0));
    return [...heights, byLevels, ...depths].find((depth) => !Number.isNaN(depth)) ?? NaN;
  }

  rowAt(at: number): JoinedRow {
    const own = this.ownCells(at);
    if (this.lookups.length === 0) return { at, cells: own, lines: NO_LINES };
    const cells = [...own];
    let offset = this.width;
    const lines = this.lookups.map((lookup) => {
      const cell = own[lookup.key.index];
      const line = lookup.lineFor(cell, (candidate) => this.depthOf(own, lookup, candidate));
      for (let column = 0; column < lookup.width; column++) cells[offset++] = line?.cells[column] ?? null;
      if (line && lookup.replacesKey(cell, line.cells)) cells[lookup.key.index] = null;
      return line?.row ?? -1;
    });
    return { at, cells, lines };
  }
}
