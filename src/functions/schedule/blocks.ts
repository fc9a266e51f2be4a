/** Finds the lists in a table. It may hold several, such as one of manholes and one of vaults, each under its header. */
import { Refusal } from "../../core/refusal";
import { isBlank, plain, quote, type Matrix } from "../reading/cell";
import { isFigure, isNothing, isNotKnown, textOf } from "../reading/placeholders";
import { nameOf, overridden, type Column } from "./column";
import * as rows from "./header-rows";
import type { Row } from "./header-rows";
import type { Override } from "./overrides";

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

export interface Layout {
  readonly blocks: readonly Block[];
  /** There are signs that this Excel passes a blank cell as 0. */
  readonly isZeroBlank: boolean;
}

export function layoutOf(table: Matrix, overrides: readonly Override[]): Layout {
  const blocks: Block[] = [];
  const byHeading = overrides.filter(({ heading }) => !/^\s*#\s*\d+\s*$/.test(heading));
  let block: Block | undefined;
  let { measured, idAt } = glanceAt([], []);
  let [searches, hasItems, hasZeros, isJustUnder] = [0, false, false, false];
  const isItem = (cells: Row): boolean =>
    idAt >= 0 && cells[idAt] !== 0 && /\d\s*$/.test(String(plain(cells[idAt])).slice(-9));
  for (let row = 0; row < table.length; row++) {
    const cells = table[row];
    if (holdsFigure(cells, measured)) {
      [hasItems, isJustUnder] = [true, false];
      continue;
    }
    if (cells.every(isNothing)) {
      hasZeros ||= cells.every((cell) => cell === 0);
      continue;
    }
    const withUnits: Column[] | undefined = block && isJustUnder ? rows.withUnitsRow(block.columns, cells) : undefined;
    isJustUnder = false;
    if (block && withUnits) {
      blocks[blocks.length - 1] = block = { ...block, columns: withUnits, last: row };
      continue;
    }
    if (isItem(cells) || cells.filter(textOf).length < 2) continue;
    if (++searches > MOST_SEARCHES)
      throw block
        ? new Refusal("table", "table has over 2,000 rows of words with no figure; give only the list itself.")
        : noHeader(table);
    const mayRise = row > (block ? block.last + 1 : 0) && !isItem(table[row - 1]);
    const found = headerAt(table, row, mayRise, block ? byHeading : overrides);
    if (!found) {
      if (block && isStranger(cells, measured)) block.strangerAt ??= row;
      continue;
    }
    const before: Block | undefined = block;
    if (before) before.end = found.first;
    // A title's words can look like a header, but have no figures under them.
    if (before && blocks.length === 1 && !hasItems && !rows.isReleasedHeader(table[before.named], before.columns))
      blocks.pop();
    const earlier = blocks.at(-1);
    const isRepeat =
      earlier &&
      table[earlier.named].every((cell, index) => cell === table[found.named][index]) &&
      found.columns.every(
        ({ heading }, index) => heading === earlier.columns[index]?.heading || found.first === found.last
      );
    block = {
      ...found,
      end: table.length,
      ...(isRepeat && { columns: earlier.columns, repeats: earlier.repeats ?? earlier }),
    };
    blocks.push(block);
    ({ measured, idAt } = glanceAt(block.columns, overrides));
    hasZeros ||= table[found.named].includes(0);
    [row, hasItems, isJustUnder] = [found.last, false, true];
  }
  if (!block) throw noHeader(table);
  const isBlankCell = (cell: unknown): boolean => cell !== 0 && isBlank(cell) && cell !== "";
  return { blocks, isZeroBlank: hasZeros && !table.some((cells) => cells.some(isBlankCell)) };
}
