/** The Check view's form, and the case that it makes. Whatever counts is in `typed`, and all of that is on show. */
import type { Case } from "../../core/case";
import type { ListedFamily, Statement } from "../../core/family";
import type { System } from "../../core/quantities";
import type { Reading } from "../../core/readings";
import { FAMILIES } from "../../core/registry";
import { readCase, type Entry } from "../../input/case/read-case";
import { isFilled, written, type Typed } from "./typed";

export type ListedCase = Case & { readonly family: ListedFamily };

/** One load case of a form. */
export interface Load {
  /** "" for the item alone. */
  readonly name: string;
  /** What it changes. */
  readonly typed: Typed;
  /** Those of its keys that are the item's own all the same, such as a pipe's cover at its other end. */
  readonly ofItem?: readonly string[];
  /** Those that came with it from a list or a formula, and that its fields alone would not open. */
  readonly readings: readonly Reading[];
}

export interface Form {
  /** Names it in the list of starting points. */
  readonly label: string;
  readonly family: ListedFamily;
  /** The structure's. */
  readonly id: string;
  readonly typed: Typed;
  /** The option in force for each of the family's `formChoices`. */
  readonly chosen: readonly number[];
  /** Texts that a change-over hid. They come back if they still state the same case. */
  readonly setAside: Typed;
  /** At least one. */
  readonly loads: readonly Load[];
}

const ALONE: Load = { name: "", typed: {}, readings: [] };

/** With fields that hold `values`. An undefined value clears its field. */
export function fieldsWith({ inputs }: ListedFamily, fields: Typed, values: Statement, system: System): Typed {
  const typed = { ...fields };
  for (const input of inputs.filter(({ key }) => key in values)) {
    const value = values[input.key];
    typed[input.key] =
      value === undefined ? undefined : { text: written(input, value, system), system, isWorkedOut: true };
  }
  return typed;
}

export function withValues(form: Form, values: Statement, system: System): Form {
  return { ...form, typed: fieldsWith(form.family, form.typed, values, system) };
}

export function formOf(label: string, family: ListedFamily, stated: Statement, system: System): Form {
  const chosen = family.design.formChoices.map(({ options }) => {
    const counts = options.map(({ keys }) => keys.filter((key) => stated[key] !== undefined).length);
    return counts.indexOf(Math.max(...counts));
  });
  return withValues({ label, family, id: "", typed: {}, chosen, setAside: {}, loads: [ALONE] }, stated, system);
}

export function startingForms(): Form[] {
  return FAMILIES.flatMap((family) =>
    family.design.samples.map(({ label, stated }) => formOf(label, family, stated, "US"))
  );
}

/** By the key of the input at fault. */
export type Errors = Readonly<Record<string, string | undefined>>;

function entriesOf({ inputs }: ListedFamily, typed: Typed): Entry[] {
  return inputs.flatMap((input) => {
    const field = typed[input.key];
    // Read as it was typed, so that a change of units neither rounds a value nor gives a text a new meaning.
    return isFilled(field) ? [{ name: input, cell: field.text, system: field.system }] : [];
  });
}

/** The item alone, or under one of its load cases. */
export function readForm(
  { family, typed }: Form,
  system: System,
  load = ALONE
): { readonly design?: ListedCase; readonly errors: Errors } {
  const read = readCase(family, entriesOf(family, typed), system, entriesOf(family, load.typed));
  if (read.case) return { design: { ...read.case, family, readings: () => load.readings }, errors: {} };
  return { errors: Object.fromEntries(read.refusals.map((refusal) => [refusal.input, refusal.messageIn(system)])) };
}
