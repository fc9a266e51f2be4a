/**
 * The quick way through a long list. Once a row has been read in full and found plain, those with the same cells
 * filled need only their values put in. Anything unusual goes back to the full reading, which has the last word.
 */
import { Refusal } from "../../core/refusal";
import { isLevel } from "../case/levels";
import { attempt } from "../failure";
import { HIGHEST_PLACEHOLDER, isDash, isNotKnown } from "../reading/placeholders";
import type { Row } from "./header-rows";
import type { CheckedRow, Id } from "./items";
import type { RowReader } from "./row-reader";
import { RowTemplate } from "./row-template";

/** A pattern has one bit a column. */
const MOST_COLUMNS = 50;
const MOST_PATTERNS = 500;
const MOST_OF_A_PATTERN = 4;

const isEmpty = (cell: unknown): boolean => cell === "" || cell === null;

function isPlainText(text: string, takesZero: boolean): boolean {
  // Most start with a digit from 1 to 9.
  const first = text.charCodeAt(0);
  if (first > 48 && first <= 57) return true;
  const isZero = !takesZero && Number.parseFloat(text.replace(",", ".")) === 0;
  return /\w/.test(text) && !isDash(text) && !isNotKnown(text) && !isZero;
}

export class PlainRows {
  private readonly templates = new Map<number, RowTemplate[]>();
  private readonly watched: readonly number[];
  /** For each of those, whether a 0 is a value like any other. */
  private readonly takesZero: readonly boolean[];

  constructor(readonly reader: RowReader) {
    const { slots, others } = reader;
    this.watched = [...slots.map(({ column }) => column.index), ...others.map(({ index }) => index)];
    this.takesZero = this.watched.map(
      (_, at) => at < slots.length && !slots[at].field.isAdded && !isLevel(slots[at].field.input.key)
    );
  }

  /** Which cells are filled. -1 for a row with a cell that needs a closer look. */
  private patternOf(cells: Row): number {
    const { watched, takesZero } = this;
    if (watched.length > MOST_COLUMNS) return -1;
    let pattern = 0;
    for (let at = 0; at < watched.length; at++) {
      const cell = cells[watched[at]];
      pattern *= 2;
      if (typeof cell === "number") {
        if (!(cell > HIGHEST_PLACEHOLDER) || (cell === 0 && !takesZero[at])) return -1;
      } else if (isEmpty(cell)) continue;
      else if (typeof cell !== "boolean" && (typeof cell !== "string" || !isPlainText(cell, takesZero[at]))) return -1;
      pattern++;
    }
    return pattern;
  }

  learn(cells: Row, row: CheckedRow): void {
    const pattern = row.isPlain ? this.patternOf(cells) : -1;
    const known = this.templates.get(pattern) ?? [];
    if (pattern < 0 || known.length >= MOST_OF_A_PATTERN || this.templates.size > MOST_PATTERNS) return;
    if (known.some((template) => attempt(() => template.takes(cells)) === true)) return;
    const filled = this.reader.slots.filter(({ column }) => !isEmpty(cells[column.index]));
    this.templates.set(pattern, [...known, new RowTemplate(this.reader.terms, filled, cells, row)]);
  }

  /** SCHEDULE's six cells, or undefined where the row needs the full reading. */
  check(cells: Row, id: Id): unknown[] | undefined {
    const templates = this.templates.get(this.patternOf(cells));
    if (!templates) return undefined;
    try {
      for (const template of templates) if (template.takes(cells)) return template.result(id);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return undefined;
  }
}
