/** Tells a list's header rows from its titles and data, and joins the rows of a header. */
import { Refusal } from "../../core/refusal";
import { isOfSomethingElse, meaningOf } from "../../input/headings/meanings";
import { hasAny, joined, wordsOf } from "../../input/headings/words";
import { quote } from "../../input/cell";
import { parseUnitLabel } from "../../input/names";
import { isFigure, isNothing, isNotKnown, textOf } from "../../input/placeholders";
import type { ColumnOption } from "../column-option";
import type { Row } from "../plan";
import { disowns, isMeasured, readHeading, withOption, withUnitCell, type Heading } from "./heading";

/** A header has one of these, which a title such as "Soil | sand | Method | NPCA" has not. */
const BASIC_TELLTALES = ["id", "type", "length", "diameter", "od", "height", "weight", "volume"];
const TELLTALE = /^(?:(?:inside |outside )?(?:length|diameter|height)|od|size|depth|rim|invert|(?:floor|grade) level)$/;
/** A label of only these words says nothing of the columns under it. */
const IDLE = ["structure", "manhole", "plain"];

export function headingsOf(cells: Row): Heading[] {
  return cells.flatMap((cell, index) => {
    const text = textOf(cell);
    return text ? [readHeading(index, text)] : [];
  });
}

export function isBasicHeader(cells: Row, columns: readonly Heading[]): boolean {
  const names = columns.flatMap(({ basic }) => basic ?? []);
  return (
    names.length > Math.max(cells.filter(isFigure).length, 1) && names.some((name) => BASIC_TELLTALES.includes(name))
  );
}

export function isHeader(cells: Row, columns: readonly Heading[], options: readonly ColumnOption[]): boolean {
  const read = columns.map((column) => withOption(column, options));
  const names = new Set(read.flatMap((column) => column.name ?? column.choices?.[0] ?? []));
  const isTelling = [...names].some((name) => TELLTALE.test(name));
  return isBasicHeader(cells, read) || (isTelling && names.size > Math.max(cells.filter(isFigure).length, 1));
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
export function isLowerHeader(cells: Row, upper: readonly Heading[]): boolean {
  if (cells.some(isFigure) || cells.some(isNotKnown)) return false;
  const id = textOf(cells[upper.find((column) => column.name === "id")?.index ?? 0]);
  const isOfWords = (index: number): boolean =>
    upper.some((column) => column.index === index && column.name !== undefined && !isMeasured(column));
  const isNamed = (cell: unknown, index: number): boolean => {
    const text = index > 0 && !isOfWords(index) ? textOf(cell) : undefined;
    return text !== undefined && isLabel(text) && wordsOf(text).words.size > 0 && !isUnitCell(text);
  };
  return (id === undefined || (wordsOf(id).isAllKnown && !/\d|-/.test(id))) && cells.some(isNamed);
}

/** A merged label has its text in its first cell only, and is taken to reach as far as it makes sense. */
function reaches(label: string, lower: Heading, span: readonly Heading[]): Heading | undefined {
  const words = wordsOf(label);
  const column = readHeading(lower.index, lower.text, label, true);
  if (words.words.size === 0 || span.some(({ text }) => text === column.text)) return undefined;
  const { name, choices, isOfPipe } = meaningOf(joined(words, lower.words));
  if (name === "invert") return column;
  if ((name || choices) && !isOfPipe)
    return span.some((other) => other.name === name) || name === "id" ? undefined : column;
  // A pipe or a grate has a size and a slope, but a height beside them is the structure's.
  const isAttribute = disowns(words, lower.words) || lower.words.words.has("slope");
  return isAttribute && !hasAny(lower.words, "height depth wall id") ? column : undefined;
}

/** @param isUpperHeader The upper row is a header in itself, so none of its cells is a title. */
export function joinedHeadings(upper: Row, lower: Row, isUpperHeader: boolean): Heading[] {
  const columns: Heading[] = [];
  let label: string | undefined;
  let span: Heading[] = [];
  lower.forEach((cell, index) => {
    const [above, text] = [textOf(upper[index]), textOf(cell)];
    const alone = text === undefined ? undefined : readHeading(index, text);
    let column: Heading | undefined;
    if (above !== undefined) {
      const isTitle = index === 0 && alone !== undefined && !isMeasured(alone);
      [label, span] = [text !== undefined && (isUpperHeader || (isLabel(above) && !isTitle)) ? above : undefined, []];
      column = text === undefined ? readHeading(index, above) : readHeading(index, text, label);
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
export function withUnitsRow(columns: readonly Heading[], cells: Row): Heading[] | undefined {
  const labelled = columns.filter((column) => isMeasured(column) && !isNothing(cells[column.index]));
  const textAt = ({ index }: Heading): string => textOf(cells[index])?.slice(0, 40) ?? "";
  const isUnit = (column: Heading): boolean => isUnitCell(textAt(column));
  const isDitto = labelled.every((column) => /^["”]$/.test(textAt(column)));
  if (isDitto || labelled.some(({ index }) => isFigure(cells[index])) || !labelled.some(isUnit)) return undefined;
  return columns.map((column) => {
    if (!labelled.includes(column)) return column;
    const read = withUnitCell(column, textAt(column));
    const agrees = read.unit && (column.unit ?? read.unit).size === read.unit.size;
    if (agrees && (isUnit(column) || !column.basic)) return read;
    if (!column.basic) return column.unit ? column : read;
    throw new Refusal(
      "table",
      `The unit under ${quote(column.text)} is ${quote(cells[column.index])}, but must be one known unit, given once.`
    );
  });
}

/** The headings with those of a row's units that FLOAT knows, where the row is sure to be one of units. */
export function withUnits(headings: readonly Heading[], cells: Row): Heading[] {
  return headings.map((heading) => {
    const text = textOf(cells[heading.index]) ?? "";
    return isUnitCell(text) ? { ...heading, unit: parseUnitLabel(text) ?? wordsOf(text).unit } : heading;
  });
}
