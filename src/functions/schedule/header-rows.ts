/** Tells a list's header rows from its titles and data, and joins the rows of a header. */
import { Refusal } from "../../core/refusal";
import { isOfSomethingElse, meaningOf } from "../../input/headings/meanings";
import { hasAny, joined, wordsOf } from "../../input/headings/words";
import { quote } from "../../input/cell";
import { parseUnitLabel } from "../../input/names";
import { isFigure, isNothing, isNotKnown, textOf } from "../../input/placeholders";
import { disowns, nameOf, overridden, readColumn, withUnitCell, type Column } from "./column";
import type { Override } from "./overrides";

export type Row = readonly unknown[];

/** A header has one of these, which a title such as "Soil | sand | Method | NPCA" has not. */
const RELEASED_TELLTALES = ["id", "type", "length", "diameter", "od", "height", "weight", "volume"];
const TELLTALE = /^(?:(?:inside |outside )?(?:length|diameter|height)|od|size|depth|rim|invert|(?:floor|grade) level)$/;
const WORD_COLUMNS = ["id", "type", "units", "material", "method", "not checked", "import note"];
/** A label of only these words says nothing of the columns under it. */
const IDLE = ["structure", "manhole", "plain"];

export function columnsOf(cells: Row): Column[] {
  return cells.flatMap((cell, index) => {
    const text = textOf(cell);
    return text ? [readColumn(index, text)] : [];
  });
}

/** It is expected to hold numbers. */
export function isMeasured(column: Column): boolean {
  return Boolean(column.readings) || !WORD_COLUMNS.includes(nameOf(column) ?? "id");
}

export function isReleasedHeader(cells: Row, columns: readonly Column[]): boolean {
  const names = columns.flatMap(({ released }) => released ?? []);
  return (
    names.length > Math.max(cells.filter(isFigure).length, 1) && names.some((name) => RELEASED_TELLTALES.includes(name))
  );
}

export function isHeader(cells: Row, columns: readonly Column[], overrides: readonly Override[]): boolean {
  const read = columns.map((column) => overridden(column, overrides));
  const names = new Set(read.flatMap((column) => nameOf(column) ?? column.readings?.[0] ?? []));
  const isTelling = [...names].some((name) => TELLTALE.test(name));
  return isReleasedHeader(cells, read) || (isTelling && names.size > Math.max(cells.filter(isFigure).length, 1));
}

/** Whether the text can be a label over some of a header's columns, and is no title. */
function isLabel(text: string): boolean {
  const label = wordsOf(text);
  if (/:\s*$/.test(text) || (!label.unit && [...label.words].every((word) => IDLE.includes(word)))) return false;
  const isOther = label.words.has("pipe") || isOfSomethingElse(label);
  const isTitle = hasAny(label, "structure manhole") || /schedule|list|table|project|road|street/i.test(text);
  return label.isAllKnown ? !/road|street/i.test(text) : isOther && !isTitle && text.trim().split(/\s+/).length < 4;
}

/** Such as "mm", "(ft)" or "m AOD". */
function isUnitCell(text: string): boolean {
  const { unit, words } = wordsOf(text);
  return Boolean(
    parseUnitLabel(text.slice(0, 40)) ?? (unit && [...words].every((word) => word === "level" || word === "depth"))
  );
}

/** Whether the row next to a header has names or units of its own. The first column is where titles and IDs stand. */
export function hasLabels(cells: Row, first = 1): boolean {
  return !cells.some(isFigure) && cells.some((cell, index) => index >= first && isLabel(textOf(cell) ?? ":"));
}

/** Whether the row under a header goes on with it, and is not an item with no figures. */
export function isLowerHeader(cells: Row, upper: readonly Column[]): boolean {
  if (cells.some(isFigure) || cells.some(isNotKnown)) return false;
  const id = textOf(cells[upper.find((column) => nameOf(column) === "id")?.index ?? 0]);
  const isOfWords = (index: number): boolean =>
    upper.some((column) => column.index === index && WORD_COLUMNS.includes(nameOf(column) ?? ""));
  const isNamed = (cell: unknown, index: number): boolean => {
    const text = index > 0 && !isOfWords(index) ? textOf(cell) : undefined;
    return text !== undefined && isLabel(text) && wordsOf(text).words.size > 0 && !isUnitCell(text);
  };
  return (id === undefined || (wordsOf(id).isAllKnown && !/\d|-/.test(id))) && cells.some(isNamed);
}

/** A merged label has its text in its first cell only, and is taken to reach as far as it makes sense. */
function reaches(label: string, lower: Column, span: readonly Column[]): Column | undefined {
  const words = wordsOf(label);
  const column = readColumn(lower.index, lower.heading, label, true);
  if (words.words.size === 0 || span.some(({ heading }) => heading === column.heading)) return undefined;
  const { name, readings, isOfPipe } = meaningOf(joined(words, lower.words));
  if (name === "invert") return column;
  if ((name || readings) && !isOfPipe)
    return span.some((other) => nameOf(other) === name) || name === "id" ? undefined : column;
  // A pipe or a grate has a size and a slope, but a height beside them is the structure's.
  const isAttribute = disowns(words, lower.words) || lower.words.words.has("slope");
  return isAttribute && !hasAny(lower.words, "height depth wall id") ? column : undefined;
}

/** @param isUpperHeader The upper row is a header in itself, so none of its cells is a title. */
export function joinedColumns(upper: Row, lower: Row, isUpperHeader: boolean): Column[] {
  const columns: Column[] = [];
  let label: string | undefined;
  let span: Column[] = [];
  lower.forEach((cell, index) => {
    const [above, text] = [textOf(upper[index]), textOf(cell)];
    const alone = text === undefined ? undefined : readColumn(index, text);
    let column: Column | undefined;
    if (above !== undefined) {
      const isTitle = index === 0 && alone !== undefined && !isMeasured(alone);
      [label, span] = [text !== undefined && (isUpperHeader || (isLabel(above) && !isTitle)) ? above : undefined, []];
      column = text === undefined ? readColumn(index, above) : readColumn(index, text, label);
    } else {
      column = label !== undefined && alone ? reaches(label, alone, span) : undefined;
      if (!column) label = undefined;
    }
    column ??= alone;
    if (column) [columns, span].forEach((list) => list.push(column));
  });
  return columns;
}

/** The columns with the units from a row of them, if that is what the row is. */
export function withUnitsRow(columns: readonly Column[], cells: Row): Column[] | undefined {
  const labelled = columns.filter((column) => isMeasured(column) && !isNothing(cells[column.index]));
  const textAt = ({ index }: Column): string => textOf(cells[index])?.slice(0, 40) ?? "";
  const isUnit = (column: Column): boolean => isUnitCell(textAt(column));
  const isDitto = labelled.every((column) => /^["”]$/.test(textAt(column)));
  if (isDitto || labelled.some(({ index }) => isFigure(cells[index])) || !labelled.some(isUnit)) return undefined;
  return columns.map((column) => {
    if (!labelled.includes(column)) return column;
    const read = withUnitCell(column, textAt(column));
    const agrees = read.unit && (column.unit ?? read.unit).size === read.unit.size;
    if (agrees && (isUnit(column) || !column.released)) return read;
    if (!column.released) return column.unit ? column : read;
    throw new Refusal(
      "table",
      `The unit under ${quote(column.heading)} is ${quote(cells[column.index])}, but must be one known unit, given once.`
    );
  });
}
