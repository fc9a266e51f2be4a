/** The Check view's form, and the case that it makes. Whatever counts is in `typed`, and all of that is on show. */
import type { Case } from "../../core/case";
import type { ListedFamily, Statement } from "../../core/family";
import type { System } from "../../core/quantities";
import { FAMILIES } from "../../core/registry";
import { readCase } from "../../input/case/read-case";
import { isFilled, written, type Typed } from "./typed";

export type ListedCase = Case & { readonly family: ListedFamily };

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
  /** Doubts that came with the case from a list, and that its inputs alone would not raise. */
  readonly doubts: readonly string[];
}

/** With fields that hold `values`. An undefined value clears its field. */
export function withValues(form: Form, values: Statement, system: System): Form {
  const typed = { ...form.typed };
  for (const input of form.family.inputs.filter(({ key }) => key in values)) {
    const value = values[input.key];
    typed[input.key] =
      value === undefined ? undefined : { text: written(input, value, system), system, isWorkedOut: true };
  }
  return { ...form, typed };
}

export function formOf(label: string, family: ListedFamily, stated: Statement, system: System): Form {
  const chosen = family.design.formChoices.map(({ options }) => {
    const counts = options.map(({ keys }) => keys.filter((key) => stated[key] !== undefined).length);
    return counts.indexOf(Math.max(...counts));
  });
  return withValues({ label, family, id: "", typed: {}, chosen, setAside: {}, doubts: [] }, stated, system);
}

export function startingForms(): Form[] {
  return FAMILIES.flatMap((family) =>
    family.design.samples.map(({ label, stated }) => formOf(label, family, stated, "US"))
  );
}

export interface Reading {
  readonly design?: ListedCase;
  /** By the key of the input at fault. */
  readonly errors: Readonly<Record<string, string | undefined>>;
}

export function readForm({ family, typed }: Form, system: System): Reading {
  const entries = family.inputs.flatMap((input) => {
    const field = typed[input.key];
    // Read as it was typed, so that a change of units neither rounds a value nor gives a text a new meaning.
    return isFilled(field) ? [{ name: input, cell: field.text, system: field.system }] : [];
  });
  const reading = readCase(family, entries, system);
  if (reading.case) return { design: reading.case as ListedCase, errors: {} };
  return { errors: Object.fromEntries(reading.refusals.map((refusal) => [refusal.input, refusal.messageIn(system)])) };
}
