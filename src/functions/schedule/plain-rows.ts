/**
 * The quick way through a long list. Once a row has been read in full and found plain, those with the same cells
 * filled need only their values put in. Anything unusual goes back to the full reading, which has the last word.
 */
import { orRefusal, Refusal } from "../../core/refusal";
import { isLevel } from "../../input/case/levels";
import { SIZE } from "../../input/case/size";
import { isLength } from "../../input/case/unit-reading";
import { HIGHEST_PLACEHOLDER, isDash, isNotKnown } from "../../input/placeholders";
import type { Row } from "./header-rows";
import type { CheckedRow, Id } from "./list-row";
import type { RowReader } from "./row-reader";
import { RowTemplate } from "./row-template";

/** A pattern has one bit a column. */
const MOST_COLUMNS = 50;
const MOST_PATTERNS = 500;
const MOST_OF_A_PATTERN = 4;

const METRIC = /m\b|met[er]|dn/i;

/** Which cells are filled, how many have a metric unit of their own, and which hold a dash, a placeholder, or a 0 that may be a blank. */
type Pattern = number | string;

function isPlain(cell: unknown, takesZero: boolean): boolean {
  if (typeof cell === "number") return cell > HIGHEST_PLACEHOLDER && (cell !== 0 || takesZero);
  if (typeof cell !== "string") return typeof cell === "boolean";
  // Most start with a digit from 1 to 9.
  const first = cell.charCodeAt(0);
  if (first > 48 && first <= 57) return true;
  const isZero = !takesZero && Number.parseFloat(cell.replace(",", ".")) === 0;
  return /\w/.test(cell) && !isDash(cell) && !isNotKnown(cell) && !isZero;
}

export class PlainRows {
  private readonly templates = new Map<Pattern | undefined, RowTemplate[]>();
  /** A row is most often like the one before. */
  private last: { pattern?: Pattern; templates?: RowTemplate[] } = {};
  /** `takesZero` where a 0 is a value like any other, and `isLevel` where it depends on the other levels. */
  private readonly watched: readonly { index: number; takesZero: boolean; isLevel: boolean; isLength: boolean }[];

  constructor(readonly reader: RowReader) {
    this.watched = [
      ...reader.slots.map(({ column: { index }, field }) => ({
        index,
        takesZero: !field.isAdded,
        isLevel: isLevel(field.input.key),
        isLength: !field.naming.unit && (isLength(field.input) || field.input === SIZE),
      })),
      ...reader.others.map(({ index }) => ({ index, takesZero: false, isLevel: false, isLength: false })),
    ];
  }

  /** None for a row with a cell that needs a closer look. */
  private patternOf(cells: Row): Pattern | undefined {
    if (this.watched.length > MOST_COLUMNS) return undefined;
    let filled = 0;
    let metric = 0;
    let marks = "";
    for (const column of this.watched) {
      const cell = cells[column.index];
      filled *= 2;
      if (cell === "" || cell === null) continue;
      if (column.isLength && typeof cell === "string" && METRIC.test(cell)) metric++;
      if (isPlain(cell, column.takesZero)) filled++;
      else if (cell === 0 ? !column.isLevel : isDash(cell) || isNotKnown(cell))
        marks += `${column.index}${cell === 0 ? "z" : isDash(cell) ? "d" : "u"}`;
      else return undefined;
    }
    filled = filled * 3 + Math.min(metric, 2);
    return marks ? `${marks}${filled}` : filled;
  }

  learn(cells: Row, row: CheckedRow): void {
    const pattern = row.isPlain ? this.patternOf(cells) : undefined;
    const known = this.templates.get(pattern) ?? [];
    if (pattern === undefined || known.length >= MOST_OF_A_PATTERN || this.templates.size > MOST_PATTERNS) return;
    if (known.some((template) => orRefusal(() => template.takes(cells)) === true)) return;
    const used = row.said.flatMap((one) => [one, ...(one.others ?? [])]).map(({ field }) => field);
    const filled = this.reader.slots.filter(({ field }) => used.includes(field));
    this.last = {};
    this.templates.set(pattern, [...known, new RowTemplate(this.reader.setting.terms, filled, cells, row)]);
  }

  /** SCHEDULE's six cells, or undefined where the row needs the full reading. */
  check(cells: Row, id: Id): unknown[] | undefined {
    const pattern = this.patternOf(cells);
    if (pattern !== this.last.pattern || !this.last.templates)
      this.last = { pattern, templates: this.templates.get(pattern) };
    const { templates } = this.last;
    if (!templates) return undefined;
    try {
      for (const template of templates) if (template.takes(cells)) return template.result(id);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return undefined;
  }
}
