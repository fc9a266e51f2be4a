/** Where a reference in a formula points. */
import { isReference, parseA1Ref, parseStructRef, tokenize, tokenTypes, type RangeA1 } from "@borgar/fx";
import type { Area, DefinedName, Place } from "../workbook";
import { GRID, overlapOf } from "./areas";

export interface Table {
  readonly name: string;
  /** With its header and totals. */
  readonly area: Area;
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface Directory {
  readonly sheets: readonly string[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Table[];
}

export interface Location {
  readonly area: Area;
  /** What spills from the one cell of `area`. */
  readonly isSpill?: boolean;
}

/** One name may stand for another, and so for itself. */
const DEEPEST_NAME = 8;

const isSame = (one: string | undefined, other: string): boolean => one?.toLowerCase() === other.toLowerCase();

const withoutSpillMark = (text: string): string => text.trim().replace(/#$/, "");

/** Such a reference needs no names or tables. */
export function isAddress(text: string): boolean {
  return "range" in (parseA1Ref(withoutSpillMark(text)) ?? {});
}

function areaOf(sheet: string, { top, left, bottom, right }: RangeA1): Area {
  const [row, column] = [top ?? 0, left ?? 0];
  return {
    sheet,
    row,
    column,
    rows: (bottom ?? GRID.rows - 1) - row + 1,
    columns: (right ?? GRID.columns - 1) - column + 1,
  };
}

/** Excel gives a name's relative address as seen from the active cell, so that one says nothing of `from`. */
function isAbsolute({ top, left, $top, $left, $bottom, $right }: RangeA1): boolean {
  return (top === null || Boolean($top && $bottom)) && (left === null || Boolean($left && $right));
}

function inTable(table: Table, sections: readonly string[], columns: readonly string[], from: Place): Area | undefined {
  const { area, hasHeader, hasTotals } = table;
  const [top, end] = [area.row, area.row + area.rows];
  const data = [top + Number(hasHeader), end - Number(hasTotals)];
  const spans: Record<string, number[]> = {
    all: [top, end],
    headers: [top, data[0]],
    data,
    totals: [data[1], end],
    "this row": [Math.max(from.row, data[0]), Math.min(from.row + 1, data[1])],
  };
  const chosen = sections.length > 0 ? sections.map((section) => spans[section]) : [data];
  const row = Math.min(...chosen.map(([first]) => first));
  const rows = Math.max(...chosen.map(([, last]) => last)) - row;
  const indexes = columns.map((heading) => table.columns.findIndex((column) => isSame(column, heading)));
  if (rows < 1 || indexes.includes(-1)) return undefined;
  if (indexes.length === 0) return { ...area, row, rows };
  const first = Math.min(...indexes);
  return { sheet: area.sheet, row, rows, column: area.column + first, columns: Math.max(...indexes) - first + 1 };
}

function locateInTable(text: string, from: Place, { tables }: Directory): Location | undefined {
  const reference = parseStructRef(text);
  if (!reference || reference.context?.length) return undefined;
  const table = tables.find(({ name, area }) =>
    reference.table
      ? isSame(name, reference.table)
      : isSame(area.sheet, from.sheet) && overlapOf(area, { ...from, rows: 1, columns: 1 })
  );
  const area = table && inTable(table, reference.sections ?? [], reference.columns ?? [], from);
  return area && { area };
}

/** Undefined for what is not one range of this workbook. */
export function locate(written: string, from: Place, directory: Directory, depth = 0): Location | undefined {
  const text = withoutSpillMark(written);
  if (text !== written.trim()) {
    const anchor = locate(text, from, directory, depth);
    return anchor?.area.rows === 1 && anchor.area.columns === 1 ? { ...anchor, isSpill: true } : undefined;
  }
  // The parsers take the start of a longer text, such as `B2*12`, for the whole of it.
  const [token, ...rest] = tokenize(text, { mergeRefs: true });
  if (!token || rest.length > 0 || !isReference(token)) return undefined;
  if (token.type === tokenTypes.REF_STRUCT) return locateInTable(text, from, directory);
  const reference = parseA1Ref(text);
  if (!reference) return undefined;
  const [qualifier = from.sheet, ...beyond] = reference.context ?? [];
  const sheet = directory.sheets.find((name) => isSame(name, qualifier));
  if (sheet === undefined || beyond.length > 0) return undefined;
  if ("range" in reference) {
    const { range } = reference;
    return range.trim || (depth > 0 && !isAbsolute(range)) ? undefined : { area: areaOf(sheet, range) };
  }
  const named = directory.names.filter(({ name }) => isSame(name, reference.name));
  const defined = named.find((name) => isSame(name.sheet, sheet)) ?? named.find((name) => name.sheet === undefined);
  if (!defined) return locateInTable(`${reference.name}[]`, from, directory);
  return depth < DEEPEST_NAME ? locate(defined.formula.slice(1), from, directory, depth + 1) : undefined;
}
