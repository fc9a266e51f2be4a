/** Tells a schedule's header rows from its titles and data, and reads what their columns are. */
import type { Input } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { plain, quote, tidy } from "../reading/cell";
import { nameKey, parseUnitLabel } from "../reading/names";
import { UNITS } from "../reading/options";
import type { Unit } from "../reading/units";
import { ANY_NAME, ID, isNothing, TYPE } from "./vocabulary";

export type Row = readonly unknown[];

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** Of any row type; each type looks the heading up again for itself. */
  readonly input: Input;
  readonly unit?: Unit;
}

export interface Header {
  readonly columns: readonly Column[];
  readonly ignored: readonly string[];
}

/** A header has one of these, which a title such as "Soil | sand | Method | NPCA" has not. */
const TELLTALES = ["id", "type", "length", "diameter", "od", "height", "weight", "volume"];
/** What offices head the ID column with. */
const OTHER_ID = /^(?:mark|tag|name|ref|(?:structure|mh|manhole|id)(?:id|no|number|#)?)$/;
/** Ordinary headings that happen to be one letter from a known name. */
const NO_SLIPS = ["riser", "fall", "case", "well", "file"];

function textOf(cell: unknown): string | undefined {
  const value = plain(cell);
  return typeof value === "string" && !isNothing(value) ? value : undefined;
}

export function isFigure(cell: unknown): boolean {
  const value = plain(cell);
  return typeof value === "number" ? value !== 0 : typeof value === "string" && /^[\s+−-]{0,3}\.?\d/.test(value);
}

function knownColumns(cells: Row): Column[] {
  return cells.flatMap((cell, index) => {
    const heading = textOf(cell);
    const found = heading && ANY_NAME.findWithUnit(heading);
    return found ? [{ index, heading: tidy(heading), input: found.entry, unit: found.unit }] : [];
  });
}

export function hasTwoTexts(cells: Row): boolean {
  return cells.filter(textOf).length > 1;
}

export function isHeader(cells: Row): boolean {
  const columns = knownColumns(cells);
  return (
    columns.length > Math.max(cells.filter(isFigure).length, 1) &&
    columns.some(({ input }) => TELLTALES.includes(input.name))
  );
}

/** Whether the row next to a header has names or units of its own, which would be lost. */
export function isPartOfHeader(cells: Row): boolean {
  if (cells.some(isFigure)) return false;
  // The first column is where titles and IDs stand.
  return cells.some((cell, index) => {
    const text = textOf(cell)?.slice(0, 80);
    if (index === 0 || !text || /:\s*$/.test(text)) return false;
    const name = ANY_NAME.findWithUnit(text)?.entry;
    if (name) return name !== TYPE && name !== UNITS;
    return (
      /\boutside\b/i.test(text) ||
      (/[a-z]/i.test(text) && parseUnitLabel(text.replace(/^[^([]*(?=[([])/, "")) !== undefined)
    );
  });
}

function requireNoSlip(heading: string): void {
  const { spelling, isSlip, isSame } = ANY_NAME.nearest(heading);
  if (!isSlip || NO_SLIPS.includes(nameKey(heading))) return;
  const fault = isSame ? `is ${spelling} with an unknown unit` : `is nearly "${spelling}"`;
  throw new Refusal("table", `The header ${quote(heading)} ${fault}; correct it, or rename it to have it ignored.`);
}

function requireDistinct(columns: readonly Column[]): void {
  for (const { index, heading, input } of columns) {
    const twin = columns.find((other) => other.index < index && other.input.name === input.name);
    if (twin)
      throw new Refusal(
        "table",
        `The headers ${quote(twin.heading)} and ${quote(heading)} are both ${input.name}; keep one.`
      );
  }
}

export function readHeader(cells: Row): Header {
  const columns = knownColumns(cells);
  const ignored: string[] = [];
  requireDistinct(columns);
  cells.forEach((cell, index) => {
    const heading = textOf(cell);
    if (!heading || columns.some((column) => column.index === index)) return;
    if (OTHER_ID.test(nameKey(heading)) && !columns.some(({ input }) => input === ID)) {
      columns.push({ index, heading, input: ID });
      return;
    }
    requireNoSlip(heading);
    ignored.push(tidy(heading.slice(0, 40)));
  });
  return { columns, ignored };
}

/** The header with the units from a row of them, if that is what the row is. */
export function withUnitsRow({ columns, ignored }: Header, cells: Row): Header | undefined {
  const labelled = columns.filter(({ index, input }) => input !== ID && !isNothing(cells[index]));
  const unitAt = (index: number): Unit | undefined => parseUnitLabel(textOf(cells[index])?.slice(0, 40) ?? "");
  const isDitto = labelled.every(({ index }) => /^["”]$/.test(String(cells[index])));
  if (isDitto || labelled.some(({ index }) => isFigure(cells[index])) || !labelled.some(({ index }) => unitAt(index)))
    return undefined;
  const withUnit = (column: Column): Column => {
    const unit = unitAt(column.index);
    if (unit && (column.unit ?? unit).size === unit.size) return { ...column, unit };
    throw new Refusal(
      "table",
      `The unit under ${quote(column.heading)} is ${quote(cells[column.index])}, but must be one known unit, given once.`
    );
  };
  return { columns: columns.map((column) => (labelled.includes(column) ? withUnit(column) : column)), ignored };
}
