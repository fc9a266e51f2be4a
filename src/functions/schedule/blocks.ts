/** Finds the lists in a table. It may hold several, such as one of manholes and one of vaults, each under its header. */
import { Refusal } from "../../core/refusal";
import { plain, quote, type Matrix } from "../../input/cell";
import { isFigure, isNothing, isNotKnown, textOf } from "../../input/placeholders";
import { nameOf, overridden, type Column } from "./column";
import * as rows from "./header-rows";
import type { Row } from "./header-rows";
import { isByNumber, type Override } from "./overrides";

/** The rows under one header. */
export interface Block {
  readonly columns: readonly Column[];
  /** The first and the last row of the header, and the one that holds its names. */
  readonly first: number;
  last: number;
  readonly named: number;
  /** Past its last row. */
  end: number;
  /** The block whose header it repeats. */
  readonly repeats?: Block;
  /** A row in it that seems to be another header, in words that FLOAT does not know. */
  strangerAt?: number;
}

/** Looking for names is slow, so a range that is no list is given up on. */
const MOST_SEARCHES = 2000;

export class NoHeader extends Refusal {}

function noHeader(table: Matrix): Refusal {
  const words = table.slice(0, 20).map((cells) => cells.filter(textOf));
  const likeliest = words.reduce((best, texts) => (texts.length > best.length ? texts : best), []);
  const example =
    likeliest.length > 1 ? `, or say what yours mean, as "column",${quote(`${String(plain(likeliest[1]))}=rim`)}` : "";
  return new NoHeader(
    "table",
    `table has no header row; it needs one with names such as id, diameter, rim and invert, or length, width and height${example}.`
  );
}

function tooManyWords(): Refusal {
  return new Refusal("table", "table has over 2,000 rows of words with no figure; give only the list itself.");
}

type Found = Pick<Block, "columns" | "first" | "last" | "named">;

/** The header that starts at a row or just above it, if one does. */
function headerAt(table: Matrix, row: number, mayRise: boolean, overrides: readonly Override[]): Found | undefined {
  const [above, cells, below] = [table[row - 1], table[row], table[row + 1] ?? []];
  const columns = rows.columnsOf(cells);
  const isHeader = rows.isHeader(cells, columns, overrides);
  const isBelowHeader = !below.some(isFigure) && rows.isHeader(below, rows.columnsOf(below), overrides);
  if (isHeader && below.every((cell, index) => cell === cells[index]))
    return { columns, first: row, last: row, named: row };
  if (!cells.some(isFigure) && (isBelowHeader ? isHeader : rows.isLowerHeader(below, columns))) {
    const joined = rows.joinedColumns(cells, below, true);
    const isJoined = isHeader || (!isBelowHeader && rows.isHeader(below, joined, overrides));
    if (isJoined)
      return { columns: joined, first: row, last: row + 1, named: isHeader && !isBelowHeader ? row : row + 1 };
  }
  if (!isHeader) return undefined;
  const first = columns[0].index === 0 && !rows.isMeasured(columns[0]) ? 1 : 0;
  if (!mayRise || !rows.hasLabels(above, first)) return { columns, first: row, last: row, named: row };
  return { columns: rows.joinedColumns(above, cells, false), first: row - 1, last: row, named: row };
}

/** What tells a block's items from other rows at a glance. */
function glanceAt(columns: readonly Column[], overrides: readonly Override[]): { measured: number[]; idAt: number } {
  const read = columns.map((column) => overridden(column, overrides));
  const idAt = read.find((column) => nameOf(column) === "id" && !column.words.words.has("object"))?.index ?? -1;
  return { measured: read.filter(rows.isMeasured).map(({ index }) => index), idAt };
}

function holdsFigure(cells: Row, measured: readonly number[]): boolean {
  for (const index of measured) if (isFigure(cells[index])) return true;
  return false;
}

/** Different words stand where two or more numbers belong. */
function isStranger(cells: Row, measured: readonly number[]): boolean {
  const texts = measured.flatMap((index) => textOf(cells[index]) ?? []);
  const areWords = texts.every((text) => /^\s*\p{L}/u.test(text) && !/\d/.test(text) && !isNotKnown(text));
  return areWords && texts.length > 1 && new Set(texts).size === texts.length && !cells.some(isFigure);
}

/** The same header again, as at the top of each page. */
function isRepeat(table: Matrix, earlier: Block, found: Found): boolean {
  const isSame = (row: number, other: number): boolean =>
    table[row].every((cell, index) => cell === table[other][index]);
  return isSame(earlier.named, found.named) && (found.first === found.named || isSame(earlier.first, found.first));
}

/** Goes down a table once, and looks closely only at the rows that hold no figure. */
class Search {
  readonly blocks: Block[] = [];
  hasZeros = false;
  private glance = glanceAt([], []);
  private searches = 0;
  /** Nothing but empty rows has followed the last header. */
  private isJustUnder = false;
  private hasItems = false;

  constructor(
    private readonly table: Matrix,
    private readonly overrides: readonly Override[]
  ) {
    for (let row = 0; row < table.length; row++) {
      const cells = table[row];
      if (holdsFigure(cells, this.glance.measured)) {
        this.hasItems = true;
        this.isJustUnder = false;
      } else if (cells.every(isNothing)) this.hasZeros ||= cells.every((cell) => cell === 0);
      else row = this.lookAt(row);
    }
  }

  /** Its ID ends in a digit. */
  private isItem(row: number): boolean {
    const id = plain(this.table[row][this.glance.idAt]);
    return id !== 0 && /\d\s*$/.test(String(id).slice(-9));
  }

  /** Returns the last row that it took. */
  private lookAt(row: number): number {
    const { table, overrides } = this;
    const [cells, block] = [table[row], this.blocks.at(-1)];
    const withUnits = block && this.isJustUnder && rows.withUnitsRow(block.columns, cells);
    this.isJustUnder = false;
    if (withUnits) Object.assign(block, { columns: withUnits, last: row });
    if (withUnits || this.isItem(row) || cells.filter(textOf).length < 2) return row;
    if (++this.searches > MOST_SEARCHES) throw block ? tooManyWords() : noHeader(table);
    const mayRise = row > (block ? block.last + 1 : 0) && !this.isItem(row - 1);
    // A column that is given by its number would make a header of any row of words.
    const found = headerAt(table, row, mayRise, block ? overrides.filter((one) => !isByNumber(one)) : overrides);
    if (found) this.start(found);
    else if (block && isStranger(cells, this.glance.measured)) block.strangerAt ??= row;
    return found?.last ?? row;
  }

  private start(found: Found): void {
    const { table, blocks } = this;
    // A title's words can look like a header, but have no figures under them.
    if (blocks.length === 1 && !this.hasItems && !rows.isReleasedHeader(table[blocks[0].named], blocks[0].columns))
      blocks.pop();
    const earlier = blocks.at(-1);
    if (earlier) earlier.end = found.first;
    const repeated = earlier &&
      isRepeat(table, earlier, found) && { columns: earlier.columns, repeats: earlier.repeats ?? earlier };
    const block = { ...found, end: table.length, ...repeated };
    blocks.push(block);
    this.glance = glanceAt(block.columns, this.overrides);
    this.hasZeros ||= table[found.named].includes(0);
    [this.hasItems, this.isJustUnder] = [false, true];
  }
}

export interface Layout {
  readonly blocks: readonly Block[];
  /** There are signs that this Excel passes a blank cell as 0, and none that it does not. */
  readonly isZeroBlank: boolean;
}

export function layoutOf(table: Matrix, overrides: readonly Override[]): Layout {
  const { blocks, hasZeros } = new Search(table, overrides);
  if (blocks.length === 0) throw noHeader(table);
  return { blocks, isZeroBlank: hasZeros && !table.some((cells) => cells.includes(null)) };
}
