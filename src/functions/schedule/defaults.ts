/** The options of a SCHEDULE call, which are defaults for every row they apply to. */
import type { ListedFamily } from "../../core/family";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { FAMILIES } from "../../core/registry";
import { Field, type Said } from "../../input/case/field";
import { notKnown } from "../../input/case/levels";
import { inputCalled, TYPE, typeReader, vocabularyOf } from "../../input/case/vocabulary";
import { unknownName } from "../../input/advice";
import { isBlank, plain, type Place } from "../../input/cell";
import { inputNames } from "../../input/names";
import { isFilled, repeatedOption, systemReader, UNITS, type Pair } from "../../input/options";
import { isNotKnown } from "../../input/placeholders";
import { keywordsOf } from "../../input/reader";
import { requireSingle } from "../../input/shape";
import { readOverride, type Override } from "./overrides";
import { ANY_NAME, CASE_INPUTS, COLUMN, ID, RELEASED_NAME } from "./vocabulary";

interface Default {
  readonly name: string;
  readonly cell: unknown;
  readonly at?: Place;
}

export interface Defaults {
  system: System;
  isSystemAssumed: boolean;
  family?: ListedFamily;
  readonly values: Default[];
  readonly overrides: Override[];
}

export const OPTIONS: readonly Input[] = [TYPE, ...CASE_INPUTS, COLUMN, UNITS];
const OPTION_NAME = inputNames([ID, ...OPTIONS, ...FAMILIES.flatMap(({ inputs }) => inputs)]);

function optionNamed(name: string): Input {
  const input =
    (RELEASED_NAME.findWithUnit(name) ?? OPTION_NAME.findWithUnit(name))?.entry ??
    FAMILIES.map((family) => inputCalled(family, name)?.entry).find(Boolean);
  if (!input) throw unknownName(name, OPTION_NAME);
  if (input === ID) throw new Refusal("id", "id must be a column of the table, and cannot be an option.");
  return input;
}

/** Undefined where the family does not take the option. */
function fieldFor(family: ListedFamily, { name, at }: Default, system: System): Field | undefined {
  const found = ANY_NAME.findWithUnit(name) ? vocabularyOf(family).names.findWithUnit(name) : inputCalled(family, name);
  return (
    found &&
    new Field(family, found.entry, { name, system, unit: found.unit, isDefault: true, place: at && (() => at) })
  );
}

function saidBy(field: Field, cell: unknown): Said[] | Refusal {
  return isNotKnown(cell) && field.input.kind !== "text"
    ? notKnown({ field, cell })
    : orRefusal(() => field.read(cell));
}

/** Throws a Refusal for a default that no family could take. */
export function readOption(name: string, cell: unknown, system: System): void {
  optionNamed(name);
  const fields = FAMILIES.flatMap((family) => fieldFor(family, { name, cell }, system) ?? []);
  const results = isBlank(cell) ? [] : fields.map((field) => saidBy(field, cell));
  if (results.length > 0 && results.every((result) => result instanceof Refusal)) throw results[0];
}

/** The values are read later, so that their refusals can come in the call's units. */
export function readDefaults(pairs: readonly Pair[]): Defaults {
  const defaults: Defaults = { system: "US", isSystemAssumed: true, values: [], overrides: [] };
  const seen = new Set<string>();
  for (const { name, cells, at } of pairs) {
    const input = optionNamed(name);
    if (!isFilled(cells)) continue;
    if (input === COLUMN) {
      defaults.overrides.push(
        ...cells.flat().flatMap((cell) => (isBlank(cell) || cell === 0 ? [] : readOverride(cell)))
      );
      continue;
    }
    if (seen.has(input.name)) throw repeatedOption(input);
    seen.add(input.name);
    const cell = requireSingle({ input, cells });
    if (input === UNITS) Object.assign(defaults, { system: systemReader()(cell), isSystemAssumed: false });
    else if (input === TYPE) defaults.family = typeReader()(cell);
    else defaults.values.push({ name, cell, at });
  }
  return defaults;
}

export function requireUsable({ values, system }: Defaults): void {
  for (const { name, cell } of values) readOption(name, cell, system);
}

export interface FamilyDefaults {
  readonly said: readonly Said[];
  /** Those that suit another family but not this one, for the rows that would need them. */
  readonly refused: readonly (readonly [Field, Refusal])[];
}

/** They are in the call's units, whatever a row's are. Throws a Refusal where two give the same input. */
export function defaultsFor(family: ListedFamily, { values, system }: Defaults, barred?: string): FamilyDefaults {
  const said: Said[] = [];
  const refused: [Field, Refusal][] = [];
  for (const value of values) {
    const field =
      RELEASED_NAME.findWithUnit(value.name)?.entry.name === barred && barred
        ? undefined
        : fieldFor(family, value, system);
    // "method" belongs to structures or to pipes, by its value.
    if (!field || (field.input.kind === "keyword" && !keywordsOf(field.input).find(String(plain(value.cell)))))
      continue;
    const read = saidBy(field, value.cell);
    if (read instanceof Refusal) refused.push([field, read]);
    else if (read.some(({ key }) => said.some((other) => other.key === key))) throw repeatedOption(field.input);
    else said.push(...read);
  }
  return { said, refused };
}
