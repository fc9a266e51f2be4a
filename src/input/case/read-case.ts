/** One case by names: a CHECK_* call, the pane's form or a script's object. A list's row is built on the same parts. */
import type { Case } from "../../core/case";
import type { Family, Statement } from "../../core/family";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { missingRefusal, withChanges } from "../../core/statement";
import { unknownName } from "../advice";
import { isBlank, plain, quote } from "../cell";
import { parseUnitLabel } from "../names";
import { isDash, isNothing, isNotKnown } from "../placeholders";
import type { Unit } from "../units";
import { statementOf, writtenIn } from "./account";
import { Field, type Naming, type CellInput } from "./field";
import { isStrayZero, notKnown, strayZero } from "./levels";
import { SIZE } from "./size";
import { Terms } from "./terms";
import { unitReading } from "./unit-reading";
import { inputCalled, plainInput, vocabularyOf } from "./vocabulary";

export { inputsOf } from "./vocabulary";

export interface Entry {
  readonly name: string | Input;
  /** A blank is not given. */
  readonly cell: unknown;
  readonly unit?: Unit | string;
  /** Where it is not that of the whole case. */
  readonly system?: System;
}

export type CaseOrRefusals =
  | {
      readonly case: Case;
      readonly said: readonly CellInput[];
      /** The keys that the load case gives. */
      readonly own: readonly string[];
      readonly refusals?: undefined;
    }
  | { readonly case?: undefined; readonly refusals: readonly Refusal[] };

function unitBeside(input: Input, label: unknown, named: Unit | undefined): Unit | undefined {
  if (isNothing(label) || ["keyword", "flag", "text"].includes(input.kind)) return named;
  const text = plain(label);
  const unit = typeof text === "string" ? parseUnitLabel(text.slice(0, 40)) : undefined;
  if (unit && (named ?? unit).size === unit.size) return unit;
  throw new Refusal(input.key, `The unit of ${input.name} is ${quote(text)}, but must be one known unit, given once.`);
}

/** Throws a Refusal for a name or a unit that is not known. */
export function fieldCalled(family: Family, name: string, unit: unknown, naming: Omit<Naming, "name">): Field {
  const found = inputCalled(family, name) ?? plainInput(family, name);
  if (!found) throw unknownName(name, vocabularyOf(family).names, `an input of a ${family.name}`);
  return new Field(family, found.entry, { ...naming, name, unit: unitBeside(found.entry, unit, found.unit) });
}

function readField(field: Field, cell: unknown, earlier: readonly CellInput[]): CellInput[] {
  if (isBlank(cell) || isDash(cell)) return [];
  if (isNotKnown(cell) && field.input.kind !== "text") throw notKnown({ field, cell });
  const said = field.read(cell);
  const twin = earlier.find(({ key }) => said.some((one) => one.key === key))?.field.input;
  if (!twin) return said;
  const { key, name } = field.input;
  throw new Refusal(key, `${twin.name} is given twice${twin.name === name ? "" : `, once by ${name}`}; give it once.`);
}

export interface Manner {
  /** No `units` was given. */
  readonly isSystemAssumed?: boolean;
  /** Adds what the caller is about to work out. */
  complete?(stated: Statement): Statement;
}

/** What the fields say. Their refusals are added to `refusals`. */
function readFields(fields: readonly Field[], cells: readonly unknown[], refusals: Refusal[]): CellInput[] {
  const said: CellInput[] = [];
  fields.forEach((field, index) => {
    const read = orRefusal(() => readField(field, cells[index], said));
    if (read instanceof Refusal) refusals.push(read);
    else for (const one of read) said.push(one);
  });
  return said;
}

/** A load case's cell beats the item's for the same quantity, however each is named. */
function underLoadCase(family: Family, ofItem: CellInput[], own: readonly CellInput[]): CellInput[] {
  if (own.length === 0) return ofItem;
  const changes = statementOf(own);
  const stated = withChanges(family, statementOf(ofItem), changes);
  return [...ofItem.filter(({ key }) => key in stated && !(key in changes)), ...own];
}

const NONE: readonly never[] = [];

/** Reads cases under one set of names. */
export class CaseReader {
  private readonly terms: Terms;
  private readonly units: readonly Unit[];

  /** @param ownFields Those of a load case. Their cells follow those of `fields`. */
  constructor(
    private readonly family: Family,
    private readonly fields: readonly Field[],
    private readonly system: System,
    private readonly ownFields: readonly Field[] = NONE
  ) {
    const all = [...fields, ...ownFields];
    this.units = all.flatMap(({ naming }) => naming.unit ?? []);
    this.terms = new Terms(
      family,
      system,
      all.flatMap(({ keys }) => keys)
    );
  }

  /** Gathers every field's refusal, so that a form can show them all at once. */
  read(cells: readonly unknown[], { isSystemAssumed = false, complete }: Manner = {}): CaseOrRefusals {
    const { family, system, fields, ownFields } = this;
    const refusals: Refusal[] = [];
    const ofItem = readFields(fields, cells, refusals);
    const own = ownFields.length > 0 ? readFields(ownFields, cells.slice(fields.length), refusals) : NONE;
    const said = underLoadCase(family, ofItem, own);
    for (const one of said) if (isStrayZero(one, said, false)) refusals.push(strayZero(one));
    const stated = complete?.(statementOf(said)) ?? statementOf(said);
    const one = refusals[0] ?? orRefusal(() => this.terms.caseOf(stated, writtenIn(said)));
    if (one instanceof Refusal) {
      // An input that was refused is not also missing.
      const withRefused = refusals.reduce((all, { input }) => ({ [input]: 1, ...all }), stated);
      const missing = refusals.some(({ input }) => input === SIZE.key) ? [] : family.missing(withRefused);
      refusals.push(...missing.map((key) => missingRefusal(family, key)));
      return { refusals: refusals.length > 0 ? refusals : [one] };
    }
    const hasUnits = this.units.length > 0 || cells.some((cell) => typeof cell === "string");
    const reading = hasUnits && unitReading(said, system, isSystemAssumed ? this.units : undefined);
    return {
      case: reading ? { ...(one as Case), readings: () => [reading] } : one,
      said,
      own: own.map(({ key }) => key),
    };
  }
}

/** @param own What a load case changes. */
export function readCase(
  family: Family,
  entries: readonly Entry[],
  system: System,
  own: readonly Entry[] = NONE
): CaseOrRefusals {
  const all = [...entries, ...own];
  const found = all.map(({ name, unit, system: typedIn = system }) =>
    orRefusal(() =>
      fieldCalled(family, typeof name === "string" ? name : name.name, typeof unit === "object" ? unit.name : unit, {
        system: typedIn,
      })
    )
  );
  const refusals = found.filter((field) => field instanceof Refusal);
  if (refusals.length > 0) return { refusals };
  const fields = found as Field[];
  const reader = new CaseReader(family, fields.slice(0, entries.length), system, fields.slice(entries.length));
  return reader.read(all.map(({ cell }) => cell));
}
