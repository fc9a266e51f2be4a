/** The options of a list: defaults for its rows, what its headings mean, look-up tables and load cases. */
import type { ListedFamily } from "../core/family";
import type { Input } from "../core/input";
import type { System } from "../core/quantities";
import { orRefusal, Refusal } from "../core/refusal";
import { FAMILIES } from "../core/registry";
import { unknownName } from "../input/advice";
import { Field } from "../input/case/field";
import { notKnown } from "../input/case/levels";
import { inputCalled, TYPE, typeReader, vocabularyOf } from "../input/case/vocabulary";
import { isBlank, type Place } from "../input/cell";
import { LOAD_CASES, loadCasesAmong, type LoadCaseTable } from "../input/load-case-table";
import { inputNames } from "../input/names";
import { isFilled, repeatedOption, systemReader, tablesGiven, UNITS, type Pair } from "../input/options";
import { isNotKnown } from "../input/placeholders";
import { requireSingle } from "../input/shape";
import { readColumnOption, type ColumnOption } from "./column-option";
import { ANY_NAME, BASIC_NAME, CASE_INPUTS, COLUMN, ID, LOOKUP } from "./names";

export interface Default {
  readonly name: string;
  readonly cell: unknown;
  readonly at: Place;
}

export interface ListOptions {
  readonly system: System;
  readonly isSystemAssumed: boolean;
  readonly family?: ListedFamily;
  readonly defaults: readonly Default[];
  readonly columns: readonly ColumnOption[];
  readonly lookups: readonly Pair[];
  readonly loadCases?: LoadCaseTable;
}

export const OPTIONS: readonly Input[] = [TYPE, ...CASE_INPUTS, COLUMN, LOOKUP, LOAD_CASES, UNITS];
const OPTION_NAME = inputNames([ID, ...OPTIONS, ...FAMILIES.flatMap(({ inputs }) => inputs)]);

function optionNamed(name: string): Input {
  const input =
    (BASIC_NAME.findWithUnit(name) ?? OPTION_NAME.findWithUnit(name))?.entry ??
    FAMILIES.map((family) => inputCalled(family, name)?.entry).find(Boolean);
  if (!input) throw unknownName(name, OPTION_NAME);
  if (input === ID) throw new Refusal("id", "id must be a column of the table, and cannot be an option.");
  return input;
}

/** For a default or a load case. Undefined where the family does not take it. */
export function fieldFor(family: ListedFamily, name: string, system: System): Field | undefined {
  const found = ANY_NAME.findWithUnit(name) ? vocabularyOf(family).names.findWithUnit(name) : inputCalled(family, name);
  return found && new Field(family, found.entry, { name, system, unit: found.unit, isDefault: true });
}

/** Throws a Refusal for a default that no family could take. */
export function readOption(name: string, cell: unknown, system: System): void {
  optionNamed(name);
  const fields = isBlank(cell) ? [] : FAMILIES.flatMap((family) => fieldFor(family, name, system) ?? []);
  const results = fields.map((field) =>
    isNotKnown(cell) && field.input.kind !== "text" ? notKnown({ field, cell }) : orRefusal(() => field.read(cell))
  );
  if (results.length > 0 && results.every((result) => result instanceof Refusal)) throw results[0];
}

/** The values are left to `requireUsable`, so that their refusals can come in the call's units. */
export function readOptions(pairs: readonly Pair[]): ListOptions {
  const [defaults, columns] = [[] as Default[], [] as ColumnOption[]];
  const seen = new Set<string>();
  let system: System | undefined;
  let family: ListedFamily | undefined;
  for (const { name, cells, at } of pairs) {
    const input = optionNamed(name);
    if (!isFilled(cells) || input === LOOKUP || input === LOAD_CASES) continue;
    if (input === COLUMN) {
      columns.push(...cells.flat().flatMap((cell) => (isBlank(cell) || cell === 0 ? [] : readColumnOption(cell))));
      continue;
    }
    if (seen.has(input.name)) throw repeatedOption(input);
    seen.add(input.name);
    const cell = requireSingle({ input, cells });
    if (input === UNITS) system = systemReader()(cell);
    else if (input === TYPE) family = typeReader()(cell);
    else defaults.push({ name, cell, at });
  }
  const [lookups, loadCases] = [tablesGiven(pairs, LOOKUP), loadCasesAmong(pairs)];
  return { system: system ?? "US", isSystemAssumed: !system, family, defaults, columns, lookups, loadCases };
}

/** The headings that load cases take their values from, as in [Flood El.]. */
export function headingsTaken({ loadCases }: ListOptions): string[] {
  return (loadCases?.cases ?? []).flatMap(({ cells }) =>
    cells.flatMap((cell) => (cell.kind === "column" ? cell.heading : []))
  );
}

export function requireUsable({ defaults, loadCases, system }: ListOptions): void {
  for (const { name, cell } of defaults) readOption(name, cell, system);
  loadCases?.headings.forEach((heading, at) => {
    if (!FAMILIES.some((family) => fieldFor(family, heading, system)))
      throw unknownName(heading, inputNames(CASE_INPUTS), "an input that a load case can change");
    for (const { name, cells } of loadCases.cases) {
      const one = cells[at];
      const refusal = one.kind === "value" && orRefusal(() => readOption(heading, one.cell, system));
      if (refusal instanceof Refusal) throw refusal.about(name);
    }
  });
}
