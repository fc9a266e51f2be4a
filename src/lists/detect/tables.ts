/** Finds the tables in a grid. It may hold several, such as one of manholes and one of pipes, each under its header. */
import { orRefusal, Refusal } from "../../core/refusal";
import { plain, type Matrix } from "../../input/cell";
import { isFigure, isNothing, isNotKnown, textOf } from "../../input/placeholders";
import { isByNumber, type ColumnOption } from "../column-option";
import type { Segment, Row } from "../plan";
import * as rows from "./header-rows";
import { isMeasured, withOption, type Heading } from "./heading";
import { holdsLabels } from "./labels";

export interface FoundTable {
  readonly name?: string;
  headings: readonly Heading[];
  readonly segments: { -readonly [Key in keyof Segment]: Segment[Key] }[];
  /** Why its header cannot be read. */
  fault?: Refusal;
  unknownHeaderAt?: number;
}

/** Looking for names is slow, so a range that is no list is given up on. */
const MOST_SEARCHES = 2000;
/** InfoWorks starts each table with this and its name. Rows of field names, descriptions and units follow. */
const TABLE_MARK = /^\*{4}\s*(\S.*)$/;
const MARKED_HEADER_ROWS = 3;

type Header = Omit<Segment, "end"> & { readonly headings: readonly Heading[] };

/** The header that starts at a row or just above it, if one does. */
function headerAt(grid: Matrix, row: number, mayRise: boolean, options: readonly ColumnOption[]): Header | undefined {
  const [above, cells, below] = [grid[row - 1], grid[row], grid[row + 1] ?? []];
  const headings = rows.headingsOf(cells);
  const alone = { headings, first: row, last: row, named: row };
  if (below.some(holdsLabels) && !cells.some(holdsLabels) && !cells.some(isFigure)) return alone;
  const isHeader = rows.isHeader(cells, headings, options);
  const isBelowHeader = !below.some(isFigure) && rows.isHeader(below, rows.headingsOf(below), options);
  if (isHeader && below.every((cell, index) => cell === cells[index])) return alone;
  if (!cells.some(isFigure) && (isBelowHeader ? isHeader : rows.isLowerHeader(below, headings))) {
    const joined = rows.joinedHeadings(cells, below, true);
    const isJoined = isHeader || (!isBelowHeader && rows.isHeader(below, joined, options));
    if (isJoined)
      return { headings: joined, first: row, last: row + 1, named: isHeader && !isBelowHeader ? row : row + 1 };
  }
  if (!isHeader) return undefined;
  const first = headings[0].index === 0 && !isMeasured(headings[0]) ? 1 : 0;
  if (!mayRise || !rows.hasLabels(above, first)) return alone;
  return { headings: rows.joinedHeadings(above, cells, false), first: row - 1, last: row, named: row };
}

/** The descriptions are the headings where the export has them, and otherwise the field names. */
function headerUnderMark(grid: Matrix, mark: number): Header {
  const under = grid.slice(mark + 1, mark + 1 + MARKED_HEADER_ROWS);
  const starting = (word: RegExp): number => under.findIndex(([first]) => word.test(textOf(first) ?? ""));
  const [named, units] = [Math.max(starting(/^FieldDescription/i), 0), starting(/^UserUnits/i)];
  const headings = rows.headingsOf(under[named] ?? []).filter(({ index }) => index > 0);
  const last = Math.min(mark + 1 + Math.max(named, units), grid.length - 1);
  return {
    headings: rows.withUnits(headings, under[units] ?? []),
    first: mark,
    named: Math.min(mark + 1 + named, last),
    last,
  };
}

/** Different words stand where two or more numbers belong. */
function isUnknownHeader(cells: Row, measured: readonly number[]): boolean {
  const texts = measured.flatMap((index) => textOf(cells[index]) ?? []);
  const areWords = texts.every((text) => /^\s*\p{L}/u.test(text) && !/\d/.test(text) && !isNotKnown(text));
  return areWords && texts.length > 1 && new Set(texts).size === texts.length && !cells.some(isFigure);
}

/** The same header again, as at the top of each page. */
function isRepeat(grid: Matrix, earlier: Segment, found: Header): boolean {
  const isSame = (row: number, other: number): boolean => grid[row].every((cell, index) => cell === grid[other][index]);
  return isSame(earlier.named, found.named) && (found.first === found.named || isSame(earlier.first, found.first));
}

/** Goes down a grid once, and looks closely only at the rows that hold no figure. */
class Search {
  readonly tables: FoundTable[] = [];
  hasZeros = false;
  /** The columns that tell the last table's items from other rows at a glance. */
  private measured: readonly number[] = [];
  private idAt = -1;
  private searches = 0;
  /** Nothing but empty rows has followed the last header. */
  private isJustUnder = false;
  private hasItems = false;

  constructor(
    private readonly grid: Matrix,
    private readonly options: readonly ColumnOption[]
  ) {
    for (let row = 0; row < grid.length && this.searches <= MOST_SEARCHES; row++) {
      const cells = grid[row];
      if (this.holdsFigure(cells)) [this.hasItems, this.isJustUnder] = [true, false];
      else if (cells.every(isNothing)) this.hasZeros ||= cells.every((cell) => cell === 0);
      else row = this.lookAt(row);
    }
    if (this.searches > MOST_SEARCHES && this.tables.length > 0)
      throw new Refusal("table", "table has over 2,000 rows of words with no figure; give only the list itself.");
  }

  private holdsFigure(cells: Row): boolean {
    for (const index of this.measured) if (isFigure(cells[index])) return true;
    return false;
  }

  /** Its ID ends in a digit, or its cells label their own figures. */
  private isItem(row: number): boolean {
    const id = plain(this.grid[row][this.idAt]);
    return (id !== 0 && /\d\s*$/.test(String(id).slice(-9))) || this.grid[row].some(holdsLabels);
  }

  /** Returns the last row that it took. */
  private lookAt(row: number): number {
    const { grid, options } = this;
    const [cells, table] = [grid[row], this.tables.at(-1)];
    const [, name] = TABLE_MARK.exec(textOf(cells[0]) ?? "") ?? [];
    if (name && cells.filter(textOf).length === 1) return this.start(headerUnderMark(grid, row), name.trim());
    // A named table ends only at the next mark.
    if (table?.name) return row;
    const segment = table?.segments.at(-1);
    const withUnits = table && this.isJustUnder && orRefusal(() => rows.withUnitsRow(table.headings, cells));
    this.isJustUnder = false;
    if (withUnits && segment) {
      Object.assign(table, withUnits instanceof Refusal ? { fault: withUnits } : { headings: withUnits });
      return (segment.last = row);
    }
    if (this.isItem(row) || cells.filter(textOf).length < 2 || ++this.searches > MOST_SEARCHES) return row;
    const mayRise = row > (segment ? segment.last + 1 : 0) && !this.isItem(row - 1);
    // A column that is given by its number would make a header of any row of words.
    const found = headerAt(grid, row, mayRise, table ? options.filter((one) => !isByNumber(one)) : options);
    if (!found && table && isUnknownHeader(cells, this.measured)) table.unknownHeaderAt ??= row;
    return found ? this.start(found) : row;
  }

  private start({ headings, ...header }: Header, name?: string): number {
    const { grid, tables } = this;
    const [only] = tables.length === 1 && tables[0].segments.length === 1 && !name ? tables : [];
    // A title's words can look like a header, but have no figures under them.
    if (only && !this.hasItems && !rows.isBasicHeader(grid[only.segments[0].named], only.headings)) tables.pop();
    const [earlier, segment] = [tables.at(-1), { ...header, end: grid.length }];
    const above = earlier?.segments.at(-1);
    if (above) above.end = header.first;
    if (earlier && above && isRepeat(grid, above, { ...header, headings })) earlier.segments.push(segment);
    else tables.push({ name, headings, segments: [segment] });
    const read = headings.map((heading) => withOption(heading, this.options));
    this.idAt = read.find(({ name, words }) => name === "id" && !words.words.has("object"))?.index ?? -1;
    this.measured = read.filter(isMeasured).map(({ index }) => index);
    this.hasZeros ||= grid[header.named].includes(0);
    [this.hasItems, this.isJustUnder] = [false, true];
    return header.last;
  }
}

export function findTables(
  grid: Matrix,
  options: readonly ColumnOption[]
): { tables: FoundTable[]; isZeroBlank: boolean } {
  const { tables, hasZeros } = new Search(grid, options);
  return { tables, isZeroBlank: hasZeros && !grid.some((cells) => cells.includes(null)) };
}
