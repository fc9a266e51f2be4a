/**
 * The quick way through a long list. Once a row has been read in full and found plain, those with the same cells
 * filled need only their values put in. Anything unusual goes back to the full reading, which has the last word.
 */
import { valuesOf } from "../../core/case";
import { settle } from "../../core/check";
import { raised, type Written } from "../../core/concerns";
import type { Outcome } from "../../core/family";
import { scaleOf, showIn } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { verdict } from "../../core/safety";
import { isLevel } from "../case/levels";
import { HIGHEST_PLACEHOLDER, isDash, isNotKnown } from "../reading/placeholders";
import type { Reader } from "../reading/reader";
import type { Row } from "./header-rows";
import type { CheckedRow, Id } from "./items";
import { methodNote, rowNote } from "./note";
import type { RowReader } from "./row-reader";

/** A pattern has one bit a column. */
const MOST_COLUMNS = 50;
const MOST_PATTERNS = 500;

interface Template {
  /** One object serves every row. */
  readonly values: unknown;
  readonly fields: readonly { readonly index: number; readonly key: string; readonly reader: Reader }[];
  /** With no units, so that any doubt that a unit could confirm goes to the full reading. */
  readonly written: Written;
  readonly remarks: CheckedRow["concerns"];
  method: string;
  note: string;
}

export class PlainRows {
  private readonly templates = new Map<number, Template>();
  private readonly watched: readonly number[];
  /** For each of those, whether a 0 is a value like any other. */
  private readonly takesZero: readonly boolean[];
  private readonly netScale: number;
  private lastPattern = NaN;
  private lastTemplate: Template | undefined;

  constructor(readonly reader: RowReader) {
    const { slots, others, family, system } = reader;
    this.watched = [...slots.map(({ column }) => column.index), ...others.map(({ index }) => index)];
    this.takesZero = [
      ...slots.map(({ field }) => !field.isAdded && !isLevel(field.input.key)),
      ...others.map(() => false),
    ];
    this.netScale = scaleOf(family.forceKind, system);
  }

  /** NaN for a row with a cell that needs a closer look. */
  private patternOf(cells: Row): number {
    const { watched } = this;
    let pattern = watched.length > MOST_COLUMNS ? NaN : 0;
    for (let at = 0; at < watched.length; at++) {
      const cell = cells[watched[at]];
      if (typeof cell === "number")
        pattern = cell > HIGHEST_PLACEHOLDER && (cell !== 0 || this.takesZero[at]) ? pattern * 2 + 1 : NaN;
      else if (cell === "" || cell === null) pattern *= 2;
      else pattern = typeof cell === "string" && isPlainText(cell, this.takesZero[at]) ? pattern * 2 + 1 : NaN;
    }
    return pattern;
  }

  learn(cells: Row, { case: one, concerns, outcome, isPlain }: CheckedRow): void {
    const pattern = this.patternOf(cells);
    if (!isPlain || Number.isNaN(pattern) || this.templates.has(pattern) || this.templates.size > MOST_PATTERNS) return;
    const filled = this.reader.slots.filter(({ column: { index } }) => cells[index] !== "" && cells[index] !== null);
    // A size gives one input or two, by its text.
    if (filled.some(({ field }) => field.input.key === "size" || one.stated[field.input.key] === undefined)) return;
    const remarks = concerns.filter(({ step }) => step === "verdict");
    const fields = filled.map(({ column, field }) => ({
      index: column.index,
      key: field.input.key,
      reader: field.reader,
    }));
    const note = rowNote(methodNote(one.family, outcome), remarks);
    this.templates.set(pattern, {
      values: valuesOf(one.family, one.stated),
      fields,
      written: (key) => ({ name: one.written(key).name }),
      remarks,
      method: outcome.method,
      note,
    });
    this.lastPattern = NaN;
  }

  /** SCHEDULE's six cells, or undefined where the row needs the full reading. */
  check(cells: Row, id: Id): unknown[] | undefined {
    const pattern = this.patternOf(cells);
    if (pattern !== this.lastPattern) [this.lastPattern, this.lastTemplate] = [pattern, this.templates.get(pattern)];
    const template = this.lastTemplate;
    if (!template) return undefined;
    const { family, system } = this.reader;
    const { values, fields } = template;
    const store = family.store ?? Reflect.set;
    try {
      for (const { index, key, reader } of fields) store(values as object, key, reader.read(cells[index]));
      const given = settle(family, values);
      const outcome: Outcome = family.design.outcome(given);
      const { factor, required, passes, net } = outcome;
      const concerns = raised(family.concerns, given, template.written, showIn(system));
      if (!Number.isFinite(typeof factor === "number" ? factor + net : net) || concerns.some(({ doubts }) => doubts))
        return undefined;
      const isUsual = concerns.length === 0 && !outcome.code && outcome.method === template.method;
      const note = isUsual ? template.note : rowNote(methodNote(family, outcome), [...concerns, ...template.remarks]);
      return [id, factor, required, verdict(passes), net * this.netScale, note];
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}

function isPlainText(text: string, takesZero: boolean): boolean {
  const first = text.charCodeAt(0);
  // Most start with a digit from 1 to 9.
  if (first > 48 && first <= 57) return true;
  return (
    /\w/.test(text) &&
    !isDash(text) &&
    !isNotKnown(text) &&
    (takesZero || Number.parseFloat(text.replace(",", ".")) !== 0)
  );
}
