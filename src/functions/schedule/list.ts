/** A structure list, read as SCHEDULE reads it, for the views that show more of it than six columns. */
import type { Input } from "../../core/input";
import { scaleOf, type System } from "../../core/quantities";
import { inputOf } from "../../core/statement";
import { messageOf } from "../failure";
import { isBlank, type Matrix } from "../../input/cell";
import type { Pair } from "../../input/options";
import { MOST_RESULTS, requireAtMost } from "../../input/shape";
import { layoutOf, type Block } from "./blocks";
import { readDefaults, requireUsable, type Defaults } from "./defaults";
import { readHeader } from "./header";
import type { Row } from "./header-rows";
import { Items } from "./items";
import { aboveHeader, NO_ITEM, type Id, type ListRow } from "./list-row";
import { inputsOfColumn, unitInForce } from "./note";
import { requireFound } from "./overrides";

export { NoHeader } from "./blocks";
export type { ListRow } from "./list-row";

export interface ColumnReading {
  readonly index: number;
  /** As the option "column" wants it. */
  readonly heading: string;
  /** The name of an input. None for a column that is ignored. */
  readonly meaning?: string;
  /** That of its bare numbers. */
  readonly unit?: string;
  readonly isUnitStated: boolean;
  /** Those of a heading that may be either, where its values did not settle it. */
  readonly readings?: readonly string[];
  readonly sample?: unknown;
}

export interface ListHeader {
  readonly row: number;
  readonly lastRow: number;
  readonly columns: readonly ColumnReading[];
}

/** An input for want of which rows were refused. */
export interface Lack {
  readonly input: Input;
  readonly rows: number;
  readonly families: readonly string[];
  /** No row of those families has it. */
  readonly isInEveryRow: boolean;
}

export interface List {
  readonly system: System;
  readonly headers: readonly ListHeader[];
  /** One for each row of the table. */
  readonly rows: readonly ListRow[];
  readonly lacks: readonly Lack[];
}

const LONG_LIST = 20_000;
/** Of a long list, about so many rows are looked at to settle what a heading means. */
const MOST_SAMPLED = 2000;

/** A header that is repeated at each page's top is one header, with the rows of all its pages. */
function sampleUnder(table: Matrix, blocks: readonly Block[], { columns }: Block): Row[] {
  const pages = blocks.filter((block) => block.columns === columns);
  const stride = Math.ceil(pages.reduce((sum, { last, end }) => sum + end - last, 0) / MOST_SAMPLED);
  const rows: Row[] = [];
  for (const { last, end } of pages) for (let row = last + 1; row < end; row += stride) rows.push(table[row]);
  return rows;
}

/** One for each header. Throws a Refusal where the table or the options cannot be read at all. */
export function listsIn(table: Matrix, defaults: Defaults): Items[] {
  requireAtMost(table.length, MOST_RESULTS, "rows");
  requireUsable(defaults);
  const { blocks, isZeroBlank } = layoutOf(table, defaults.overrides);
  requireFound(
    defaults.overrides,
    blocks.flatMap(({ columns }) => columns)
  );
  const lists: Items[] = [];
  for (const block of blocks) {
    const header =
      lists.find((list) => list.block.columns === block.columns)?.header ??
      readHeader(block.columns, sampleUnder(table, blocks, block), defaults);
    lists.push(new Items(table, block, header, defaults, { isZeroBlank, isLong: table.length > LONG_LIST }));
  }
  return lists;
}

export function rowIn(table: Matrix, lists: readonly Items[], row: number): ListRow {
  const list = lists.find(({ block }) => row >= block.first && row < block.end);
  if (!list) return aboveHeader(table[row]);
  return row > list.block.last ? list.check(table[row], row) : NO_ITEM;
}

/** SCHEDULE's six cells, with "" where it has an error value. */
export function resultRow(
  row: ListRow
): [id: Id, factor: number | string, required: number | "", verdict: string, net: number | "", note: string] {
  if (row.kind === "none") return ["", "", "", "", "", ""];
  if (row.kind === "not checked") return [row.id, "", "", "NOT CHECKED", "", row.reason];
  if (row.kind === "refused") return [row.id, "", "", "CHECK INPUT", "", messageOf(row.refusal, row.system)];
  const { factor, required, net } = row.outcome;
  return [row.id, factor, required, row.verdict, net * scaleOf(row.case.family.forceKind, row.case.system), row.note];
}

function headerOf(table: Matrix, { block, header, readers }: Items, system: System): ListHeader {
  const columns = header.columns.map((column): ColumnReading => {
    const { index, heading, readings } = column;
    const [input] = inputsOfColumn(column, readers);
    const sampleAt = table.findIndex((cells, row) => row > block.last && row < block.end && !isBlank(cells[index]));
    const unit = input ? unitInForce(column, input, system) : column.unit?.name;
    return {
      index,
      heading,
      meaning: input?.name,
      unit,
      isUnitStated: column.unit !== undefined,
      readings,
      sample: table[sampleAt]?.[index],
    };
  });
  return { row: block.named, lastRow: block.last, columns };
}

function lacksOf(rows: readonly ListRow[]): Lack[] {
  const lacks = new Map<string, { input: Input; rows: number; families: Set<string> }>();
  const read = new Map<string, number>();
  for (const row of rows) {
    const family =
      row.kind === "case" ? row.case.family : row.kind === "refused" && row.missing.length > 0 ? row.family : undefined;
    if (!family) continue;
    read.set(family.name, (read.get(family.name) ?? 0) + 1);
    for (const key of row.kind === "refused" ? row.missing : []) {
      const lack = lacks.get(key) ?? { input: inputOf(family, key), rows: 0, families: new Set() };
      lacks.set(key, { ...lack, rows: lack.rows + 1, families: lack.families.add(family.name) });
    }
  }
  return [...lacks.values()]
    .map(({ input, rows: count, families }) => {
      const all = [...families].reduce((sum, name) => sum + Number(read.get(name)), 0);
      return { input, rows: count, families: [...families], isInEveryRow: count === all };
    })
    .sort((a, b) => b.rows - a.rows);
}

/** Throws a Refusal where SCHEDULE would fail as a whole. */
export function readList(table: Matrix, options: readonly (readonly [name: string, value: unknown])[]): List {
  const pairs = options.map(([name, value], index): Pair => ({
    name,
    cells: [[value]],
    at: { argument: 2 * index + 2, row: 0, column: 0 },
  }));
  const defaults = readDefaults(pairs);
  const lists = listsIn(table, defaults);
  const rows = table.map((_, row) => rowIn(table, lists, row));
  const headers = lists.filter(({ block }) => !block.repeats).map((list) => headerOf(table, list, defaults.system));
  return { system: defaults.system, headers, rows, lacks: lacksOf(rows) };
}
