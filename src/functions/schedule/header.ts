/** Finds a schedule's header under any title, and what its columns are. */
import { keywords, type Input } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { isBlank, plain, quote, tidy, type Matrix } from "../reading/cell";
import { inputNames, nameKey, parseUnitLabel } from "../reading/names";
import { UNITS } from "../reading/options";
import { Reader } from "../reading/reader";
import type { Unit } from "../reading/units";
import { ROW_TYPES, type TypeName } from "./row-types";

export const ID: Input = {
  key: "id",
  name: "id",
  label: "ID",
  symbol: "",
  kind: "keyword",
  description: "The row's own name",
};

export const TYPE: Input = {
  key: "type",
  name: "type",
  label: "Type",
  symbol: "",
  kind: "keyword",
  keywords: keywords(...Object.keys(ROW_TYPES)),
  description: "What the row is; without it, a row with a length is a box and any other is round",
};

const TYPE_READER = new Reader(TYPE, false, { system: "US" });

export function readType(cell: unknown): TypeName {
  return TYPE_READER.read(cell) as TypeName;
}

export const ANY_INPUT = [ID, TYPE, ...Object.values(ROW_TYPES).flatMap(({ inputs }) => inputs)];
export const ANY_NAME = inputNames([...ANY_INPUT, UNITS]);

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** Of any row type; each type looks the heading up again for itself. */
  readonly input: Input;
  readonly unit?: Unit;
}

export interface Header {
  readonly row: number;
  /** After the header and any row of units. */
  readonly firstDataRow: number;
  readonly columns: readonly Column[];
  readonly ignored: readonly string[];
}

const MOST_TITLE_ROWS = 50;

function textOf(cell: unknown): string | undefined {
  const value = plain(cell);
  return typeof value === "string" && !isBlank(value) ? value : undefined;
}

function knownColumns(cells: readonly unknown[]): Column[] {
  return cells.flatMap((cell, index) => {
    const heading = textOf(cell);
    const found = heading && ANY_NAME.findWithUnit(heading);
    return found ? [{ index, heading: tidy(heading), input: found.entry, unit: found.unit }] : [];
  });
}

/** The row near the top with the most known names. */
function findHeaderRow(table: Matrix): number {
  let best = { row: -1, count: 1 };
  for (let row = 0, seen = 0; row < table.length && seen < MOST_TITLE_ROWS; row++) {
    if (table[row].every((cell) => textOf(cell) === undefined)) continue;
    const count = knownColumns(table[row]).length;
    if (count > best.count) best = { row, count };
    seen++;
  }
  if (best.row >= 0) return best.row;
  throw new Refusal(
    "table",
    "table has no header row; it needs one with names such as id, type, length, height and water depth."
  );
}

function ignoredHeadings(cells: readonly unknown[], columns: readonly Column[]): string[] {
  return cells.flatMap((cell, index) => {
    const heading = textOf(cell);
    if (!heading || columns.some((column) => column.index === index)) return [];
    const { spelling, isSlip } = ANY_NAME.nearest(heading);
    if (!isSlip) return [tidy(heading.slice(0, 40))];
    throw new Refusal(
      "table",
      `The header ${quote(heading)} is nearly "${spelling}"; correct it and any unit, or rename it to have it ignored.`
    );
  });
}

function requireDistinct(columns: readonly Column[]): void {
  for (const column of columns) {
    const twin = columns.find(
      (other) => other.index < column.index && nameKey(other.input.name) === nameKey(column.input.name)
    );
    if (twin)
      throw new Refusal(
        "table",
        `The headers ${quote(twin.heading)} and ${quote(column.heading)} are both ${column.input.name}; keep one.`
      );
  }
}

/** The columns with the units from a row of them under the header, if that is what the row is. */
function withUnitsRow(columns: readonly Column[], cells: readonly unknown[] = []): Column[] | undefined {
  const labels = columns.map(({ index }) => (isEmpty(cells[index]) ? undefined : plain(cells[index])));
  const units = labels.map((label) => (typeof label === "string" ? parseUnitLabel(label.slice(0, 40)) : undefined));
  const quantities = columns.flatMap(({ input }, at) => (input === ID || labels[at] === undefined ? [] : [at]));
  if (!quantities.some((at) => units[at]) || quantities.some((at) => typeof labels[at] === "number")) return undefined;
  return columns.map((column, at) => {
    if (!quantities.includes(at)) return column;
    if (units[at] && (column.unit ?? units[at]).size === units[at].size) return { ...column, unit: units[at] };
    throw new Refusal(
      "table",
      `The unit under ${quote(column.heading)} is ${quote(labels[at])}, but must be one known unit, given once.`
    );
  });
}

const PLACEHOLDER = /^\s*(?:[-–—]{1,3}|n\/?a)\s*$/i;

/** Blank, or the dash that stands for "does not apply". */
export function isEmpty(cell: unknown): boolean {
  return isBlank(cell) || (typeof cell === "string" && cell.length < 12 && PLACEHOLDER.test(cell));
}

export function readHeader(table: Matrix): Header {
  const row = findHeaderRow(table);
  const columns = knownColumns(table[row]);
  const ignored = ignoredHeadings(table[row], columns);
  requireDistinct(columns);
  const withUnits = withUnitsRow(columns, table[row + 1]);
  return { row, firstDataRow: row + (withUnits ? 2 : 1), columns: withUnits ?? columns, ignored };
}
