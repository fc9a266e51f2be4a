/** A list: a grid of cells and its options, planned once, whose rows are then checked one at a time. */
import type { System } from "../core/quantities";
import { orRefusal, Refusal } from "../core/refusal";
import { isBlank, quote, tidy, type Matrix, type Place } from "../input/cell";
import type { Pair } from "../input/options";
import { isFigure, isNothing } from "../input/placeholders";
import { MOST_RESULTS, requireAtMost } from "../input/shape";
import { isHeading, optionFor } from "./column-option";
import { planOf } from "./detect";
import { headingsTaken, readOptions, requireUsable, type ListOptions } from "./options";
import type { Segment, Plan, Row, TablePlan } from "./plan";
import { TableReader } from "./read/table";
import { NO_ITEM, type ListRow } from "./row";

/** Above the first header a row is a title, unless it is mostly figures. */
function aboveHeader(cells: Row): ListRow {
  const figures = cells.filter(isFigure).length;
  const isItem = figures > 2 && figures * 2 > cells.filter((cell) => cell !== 0 && !isBlank(cell)).length;
  return isItem
    ? { kind: "not checked", id: "", reason: "This row stands above the first header that FLOAT can read." }
    : NO_ITEM;
}

function passedOver(cells: Row, { reason, isFault }: NonNullable<TablePlan["passedOver"]>, system: System): ListRow {
  if (cells.every(isNothing)) return NO_ITEM;
  if (!isFault) return { kind: "not checked", id: "", reason, isAside: true };
  const refusal = new Refusal("table", reason);
  return { kind: "refused", id: "", refusal, cause: refusal, system, missing: [], remarks: [] };
}

/** A table's header and rows, without the blank columns to its right. */
export function cellsOfTable(grid: Matrix, { segments: [{ named, end }], columns }: TablePlan): Matrix {
  const width = Math.max(...columns.map(({ index }) => index + 1));
  return grid.slice(named, end).flatMap((cells) => (cells.every(isNothing) ? [] : [cells.slice(0, width)]));
}

export class List {
  readonly system: System;
  readonly plan: Plan;
  /** One for each table of the plan, unless it is passed over. */
  readonly readers: readonly (TableReader | undefined)[];
  /** What the options name that this list does not have: the headings of `column`, and those that load cases take. */
  readonly unmatched: readonly { readonly option: "column" | "load cases"; readonly heading: string }[];
  private readonly segments: readonly (Segment & { readonly table: number })[];
  private lastSegment = 0;

  /**
   * Throws a Refusal where the grid or the options cannot be read at all.
   * @param isOneOfSeveral The options serve other lists too, so they may name headings that this one lacks.
   */
  constructor(
    readonly grid: Matrix,
    readonly options: ListOptions,
    isOneOfSeveral = false
  ) {
    requireAtMost(grid.length, MOST_RESULTS, "rows");
    requireUsable(options);
    const plan = (this.plan = planOf(grid, options, isOneOfSeveral));
    const columns = [...plan.tables, ...plan.lookups].flatMap((table) => table.columns);
    this.system = options.system;
    this.unmatched = [
      ...options.columns
        .filter((one) => !columns.some(({ index, heading }) => optionFor([one], index, heading)))
        .map(({ heading }) => ({ option: "column" as const, heading: tidy(heading) })),
      ...headingsTaken(options)
        .filter((text) => !columns.some(({ heading }) => isHeading(text, heading)))
        .map((heading) => ({ option: "load cases" as const, heading })),
    ];
    const [lost] = isOneOfSeveral ? [] : this.unmatched;
    if (lost)
      throw new Refusal("column", `${lost.option} names ${quote(lost.heading)}, but the list has no such heading.`);
    this.readers = plan.tables.map((table, at) =>
      table.passedOver ? undefined : new TableReader(grid, plan, at, options)
    );
    this.segments = plan.tables.flatMap(({ segments }, table) => segments.map((segment) => ({ ...segment, table })));
    for (const table of plan.tables) if (table.lookupFor) this.offer(cellsOfTable(grid, table));
  }

  /**
   * A look-up that the list's own file holds is an open reading until the user gives it, or ignores its key.
   * @param replaced The index of the given look-up that it is another edition of, if any.
   */
  offer(cells: Matrix, replaced = -1): void {
    const { grid, options } = this;
    const kept = options.lookups.filter((_, at) => at !== replaced);
    const taken = {
      ...options,
      lookups: [...kept, { name: "lookup", cells, at: { argument: -1, row: 0, column: 0 } }],
    };
    const plan = orRefusal(() => planOf(grid, taken, true));
    if (plan instanceof Refusal) return;
    plan.lookups[kept.length].keyIn.forEach((key, index) => {
      const reader = this.readers[index];
      const column = reader?.plan.columns.find((one) => one.index === key);
      const isIgnored = column?.by === "user" && column.role === "unread";
      const isGiven = plan.lookups.slice(0, -1).some(({ keyIn }) => keyIn[index] === key);
      const offered = column && !isIgnored && !isGiven && orRefusal(() => new TableReader(grid, plan, index, taken));
      if (reader && offered instanceof TableReader) reader.offered.push({ reader: offered, key });
    });
  }

  /** The header that a row stands in or under. */
  segmentAt(row: number): (Segment & { readonly table: number }) | undefined {
    const last = this.segments[this.lastSegment];
    if (row >= last.first && row < last.end) return last;
    const at = this.segments.findIndex(({ first, end }) => row >= first && row < end);
    return at < 0 ? undefined : this.segments[(this.lastSegment = at)];
  }

  /** It is checked anew each time, so that a long list need not be held. */
  rowAt(row: number): ListRow {
    const segment = this.segmentAt(row);
    if (!segment) return aboveHeader(this.grid[row]);
    if (row <= segment.last) return NO_ITEM;
    const reader = this.readers[segment.table];
    return reader
      ? reader.check(row)
      : passedOver(
          this.grid[row],
          this.plan.tables[segment.table].passedOver ?? { reason: "", isFault: false },
          this.system
        );
  }

  rows(): ListRow[] {
    return this.grid.map((_, row) => this.rowAt(row));
  }

  /** The cells of the grid whose change could alter how a row is read. */
  shapedBy(row: number): Place[] {
    const segment = this.segmentAt(row);
    if (!segment) return [];
    const { segments, columns } = this.plan.tables[segment.table];
    const keys = this.readers[segment.table]?.join.lookups.map(({ key }) => key) ?? [];
    const headerRows = [...new Set([segments[0].first, segment.first])].flatMap((first) =>
      Array.from({ length: segment.last - segment.first + 1 }, (_, at) => first + at)
    );
    const read = columns.filter(
      (column) =>
        !column.derived &&
        (column.role !== "unread" || column.others.length > 0 || column.by === "values" || keys.includes(column))
    );
    const below = columns.flatMap(({ derived }) => (derived?.kind === "further lines" ? derived.index : []));
    const place = (at: number, column: number): Place => ({ argument: 0, row: at, column });
    const lines: Place[] = [];
    for (let at = row + 1; below.length > 0 && at < segment.end && this.rowAt(at).kind === "not checked"; at++)
      lines.push(...below.map((index) => place(at, index)));
    return [
      ...headerRows.flatMap((at) => this.grid[at].map((_, column) => place(at, column))),
      ...read.map(({ index }) => place(row, index)),
      ...lines,
    ];
  }
}

/** An option's value is a cell, or for `lookup` and `load cases` a table. */
export type Option = readonly [name: string, value: unknown];

/** The index of the option that a cell of `openList`'s came from. */
export const optionAt = ({ argument }: Place): number => argument / 2 - 1;

/** With the options as SCHEDULE takes them. Throws a Refusal where SCHEDULE would fail as a whole. */
export function openList(grid: Matrix, options: readonly Option[], isOneOfSeveral = false): List {
  const pairs = options.map(([name, value], index): Pair => ({
    name,
    cells: Array.isArray(value) ? value : [[value]],
    at: { argument: 2 * index + 2, row: 0, column: 0 },
  }));
  return new List(grid, readOptions(pairs), isOneOfSeveral);
}
