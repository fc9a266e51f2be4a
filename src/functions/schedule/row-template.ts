/** A row that was read in full, as a mould for others with the same cells filled. */
import { judge, valuesOf } from "../../core/case";
import { settle } from "../../core/check";
import { type Raised, type Written } from "../../core/concerns";
import type { ListedFamily, Statement } from "../../core/family";
import { scaleOf, type System } from "../../core/quantities";
import { verdict } from "../../core/safety";
import type { Field } from "../../input/case/field";
import { isLevel } from "../../input/case/levels";
import { SIZE } from "../../input/case/size";
import type { Reader } from "../../input/reader";
import type { Terms } from "../../input/case/terms";
import type { Row } from "./header-rows";
import type { CheckedRow, Id } from "./list-row";
import { methodNote, rowNote } from "./note";
import type { Slot } from "./slots";
import { signOfExtreme } from "./stated-twice";

interface Filled {
  readonly index: number;
  readonly key: string;
  readonly field: Field;
  readonly reader: Reader;
}

/** What the values of a statement, and not only its keys, decide: whether rim and grade give the fill, say. */
function testsOf({ vocabulary: { quantities, inputs } }: Terms): ((values: Statement) => boolean)[] {
  return quantities
    .flatMap(({ ways }) => ways)
    .flatMap(({ keys, counts }) => [
      ...(counts ? [counts] : []),
      ...inputs
        .filter((input) => keys.includes(input.key) && input.default !== undefined)
        .map((input) => (values: Statement) => values[input.key] === input.default),
    ]);
}

export class RowTemplate {
  private readonly family: ListedFamily;
  /** One object serves every row. */
  private readonly values: Statement;
  private readonly store: (values: Statement, key: string, value: unknown) => unknown;
  private readonly simple: Filled[] = [];
  /** A size, with the number of inputs that it gives. */
  private readonly sizes: (Filled & { readonly count: number })[] = [];
  /** A further invert or depth, which counts where it is the extreme one. */
  private readonly further: (Filled & { readonly sign: number })[] = [];
  private readonly tests: readonly { readonly test: (values: Statement) => boolean; readonly was: boolean }[];
  /** The test of each of the family's concerns, in a plain list, which is quicker to go through. */
  private readonly concerns: readonly ((given: unknown) => boolean)[];
  private readonly written: Written;
  private readonly system: System;
  private readonly netScale: number;
  private readonly remarks: readonly Raised[];
  private readonly method: string;
  private readonly note: string;

  constructor(
    terms: Terms<ListedFamily>,
    slots: readonly Slot[],
    cells: Row,
    { case: one, concerns, outcome, conditions }: CheckedRow
  ) {
    const { family, system } = terms;
    this.family = family;
    this.values = valuesOf(family, one.stated) as Statement;
    this.store = family.store ?? Reflect.set;
    for (const { column, field } of slots) {
      const filled = { index: column.index, key: field.input.key, field, reader: field.reader };
      const cell = cells[column.index];
      if (field.input === SIZE || field.isMarkedBore(cell))
        this.sizes.push({ ...filled, count: field.read(cell).length });
      else if (this.simple.every(({ key }) => key !== filled.key)) this.simple.push(filled);
      else this.further.push({ ...filled, sign: signOfExtreme(terms, filled.key) });
    }
    // What a case needs can turn on an added input's value: a pipe needs its soil only once it is backfilled.
    const hasAdded = family.inputs.some(
      ({ key, isAdded }) => isAdded && one.stated[key] !== undefined && !isLevel(key)
    );
    const isWhole = (values: Statement): boolean => family.missing(values).length === 0;
    this.tests = [...testsOf(terms), ...conditions, ...(hasAdded ? [isWhole] : [])].map((test) => ({
      test,
      was: test(this.values),
    }));
    this.concerns = family.concerns
      .filter(({ needs }) => needs?.some((key) => one.stated[key] !== undefined) ?? true)
      .map(({ applies }) => applies);
    // With no units, so that any doubt that a unit could confirm goes to the full reading.
    this.written = (key) => ({ name: one.written(key).name });
    this.system = system;
    this.netScale = scaleOf(family.forceKind, system);
    this.remarks = concerns.filter(({ step }) => step === "verdict");
    this.method = outcome.code ? "" : outcome.method;
    this.note = rowNote(methodNote(family, outcome), this.remarks);
  }

  /** Puts a row's values in, and says whether they fit. Throws a Refusal. */
  takes(cells: Row): boolean {
    const { values, store } = this;
    for (const { index, key, reader } of this.simple) store(values, key, reader.read(cells[index]));
    for (const { index, field, count } of this.sizes) {
      const said = field.read(cells[index]);
      if (said.length !== count) return false;
      for (const { key, value } of said) store(values, key, value);
    }
    for (const { index, key, reader, sign } of this.further) {
      const value = reader.read(cells[index]);
      if (sign * (Number(value) - Number(values[key])) > 0) store(values, key, value);
    }
    for (const { test, was } of this.tests) if (test(values) !== was) return false;
    return true;
  }

  private raisesAny(given: unknown): boolean {
    for (const applies of this.concerns) if (applies(given)) return true;
    return false;
  }

  /** SCHEDULE's six cells for the values last put in, unless they raise a doubt. Throws a Refusal. */
  result(id: Id): unknown[] | undefined {
    const { family } = this;
    const given = settle(family, this.values);
    const outcome = family.design.outcome(given);
    const { factor, required, passes, net } = outcome;
    if (!Number.isFinite(typeof factor === "number" ? factor + net : net)) return undefined;
    let { note } = this;
    if (this.raisesAny(given) || outcome.code || outcome.method !== this.method) {
      if (family.concerns.some((concern) => concern.slip && concern.applies(given))) return undefined;
      const { concerns } = judge({ family, given, stated: {}, system: this.system, written: this.written });
      note = rowNote(methodNote(family, outcome), [...concerns, ...this.remarks]);
    }
    return [id, factor, required, verdict(passes), net * this.netScale, note];
  }
}
