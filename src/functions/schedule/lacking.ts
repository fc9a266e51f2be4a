/** Says what a row lacks, and how to give it. */
import { anyOf, Refusal } from "../../core/refusal";
import { inputOf } from "../../core/statement";
import { inputMeant } from "../../input/case/vocabulary";
import { quote } from "../../input/cell";
import { nameOf, type Column } from "./column";
import type { Draft } from "./draft";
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

function allOf(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)} are` : `${names[0]} is`;
}

/** Where a row could have had it from. */
export interface Leads {
  readonly slots: readonly Slot[];
  readonly faults: readonly Pick<Fault, "field" | "refusal">[];
  readonly columns: readonly Column[];
  /** A last sentence, for where no column is read as what is missing. */
  readonly hint?: string;
}

/** The row's own gaps come first, since no option should paper over them. */
export function lacking(draft: Draft, keys: readonly string[], { slots, faults, columns, hint }: Leads): Lacking {
  const levels = keys.includes("height") || keys.includes("rim") ? ["rim"] : [];
  const wanted = draft.rivals(...keys, ...levels);
  const gives = (slot: Pick<Slot, "field">): boolean => slot.field.keys.some((key) => wanted.includes(key));
  const fault = faults.find(gives);
  if (fault) return new Lacking(keys, fault.refusal.messageIn(draft.system));

  const blanks = slots.filter((slot) => gives(slot) && !draft.own.some(({ key }) => slot.field.keys.includes(key)));
  const blankNames = [...new Set(blanks.map(({ field }) => field.input.name))];
  if (blanks.length > 0)
    return new Lacking(keys, `${allOf(blankNames)} blank; fill in the row, or give a default as an option.`);

  const nameFor = (key: string): string => inputOf(draft.family, key).name;
  const names = keys.map((key) => nameFor(key) + (draft.rivals(key).length > 1 ? (OTHER_WAYS[key] ?? "") : ""));
  const how = `give ${keys.length > 1 ? "each" : "it"} a column, or an option of that name for every row`;
  const mayGive = ({ about = [], words }: Column): boolean =>
    about.some((name) => wanted.includes(inputMeant(draft.family, name)?.key ?? "")) ||
    (levels.length > 0 && words.words.size === 1 && words.words.has("level"));
  const near = columns
    .filter((column) => (column.about || column.words.words.size === 1) && !nameOf(column) && mayGive(column))
    .map(({ heading }) => quote(heading));
  const rename = near.length > 0 ? `, or rename ${anyOf(near.slice(0, 2))}, which is not read` : "";
  return new Lacking(keys, `${allOf(names)} missing; ${how}${rename}.${hint ? ` ${hint}` : ""}`);
}
