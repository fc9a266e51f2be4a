/** Says what a row lacks, and how to give it. */
import { Refusal } from "../../core/refusal";
import { inputOf } from "../../core/statement";
import { anyOf } from "../../core/refusal";
import type { Draft } from "./draft";
import { keysOf } from "./faults";
import type { Fault, Slot } from "./slots";

/** With the keys of all that is missing. */
export class Lacking extends Refusal {
  constructor(
    readonly keys: readonly string[],
    message: string
  ) {
    super(keys[0], message);
  }
}

const OTHER_WAYS: Readonly<Record<string, string>> = {
  height: " (or rim and invert, or depth)",
  waterDepth: " (or groundwater level)",
};

/** The row's own gaps come first, since no option should paper over them. */
export function lacking(
  draft: Draft,
  keys: readonly string[],
  slots: readonly Slot[],
  faults: readonly Pick<Fault, "field" | "refusal">[]
): Lacking {
  const gives = (slot: Pick<Slot, "field">): boolean => {
    const rivals = draft.rivals(
      ...keys,
      ...(keys.includes("height") ? ["rim"] : []),
      ...(keys.includes("rim") ? ["gradeLevel"] : [])
    );
    return keysOf(slot).some((key) => rivals.includes(key));
  };
  const fault = faults.find(gives);
  if (fault) return new Lacking(keys, fault.refusal.messageIn(draft.system));
  const isBlank = (slot: Slot): boolean => gives(slot) && !draft.own.some(({ field }) => field === slot.field);
  const blanks = [...new Set(slots.filter(isBlank).map(({ field }) => field.input.name))];
  const nameOf = (key: string): string => inputOf(draft.family, key).name;
  const allOf = (names: readonly string[]): string =>
    `${anyOf(names).replace(/ or (?![^(]*\))/, " and ")} ${names.length > 1 ? "are" : "is"}`;
  if (blanks.length > 0)
    return new Lacking(
      keys,
      `${allOf(blanks)} blank; fill in the row, or give the option "${nameOf(keys[0])}" as a default.`
    );
  const names = keys.map(
    (key) => nameOf(key) + (key in OTHER_WAYS && draft.rivals(key).length > 1 ? OTHER_WAYS[key] : "")
  );
  return new Lacking(
    keys,
    `${allOf(names)} missing; give ${keys.length > 1 ? "each" : "it"} a column, or an option such as "${nameOf(keys.at(-1) ?? "")}" for every row.`
  );
}
