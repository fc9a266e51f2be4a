/** A table's plan, compiled for one family: every place that its rows' inputs can come from, in order of precedence. */
import type { ListedFamily } from "../../core/family";
import { figureKindOf, type Input } from "../../core/input";
import { MATERIAL } from "../../core/material";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { Field, type Naming } from "../../input/case/field";
import { SIZE } from "../../input/case/size";
import { inputKeyed, inputMeant, inputsOf, plainInput, vocabularyOf } from "../../input/case/vocabulary";
import { plain, quote, type Place } from "../../input/cell";
import type { LoadCaseRow } from "../../input/load-case-table";
import { repeatedOption } from "../../input/options";
import { keywordsOf } from "../../input/reader";
import { factorFrom } from "../../input/units";
import { isHeading } from "../column-option";
import { ANY_NAME, BASIC_NAME } from "../names";
import { fieldFor, type ListOptions } from "../options";
import type { Column, End, InputColumn, Meaning } from "../plan";
import type { JoinedColumn } from "./join";
import { FIRST_VALUE, LAYER, Slot, type Source } from "./slot";

/** One way of reading a table's rows. */
export interface Setting {
  readonly family: ListedFamily;
  /** That of the rows' own cells. The options are in the call's, whatever a row's is. */
  readonly system: System;
  readonly columns: readonly JoinedColumn[];
  readonly options: ListOptions;
  readonly isZeroBlank: boolean;
  readonly isOfPipes: boolean;
  /** The columns that a load case takes its values from, which says what they are. */
  readonly inLoadCases: readonly Column[];
  cellAt(place: Place): unknown;
  readonly end?: End;
  readonly loadCase?: LoadCaseRow;
}

export const isPipe = (family: ListedFamily): boolean => inputKeyed(family, "od") !== undefined;

/** Beside an od column, a pipe's bare diameter is its nominal size, and never stands in. */
function isNominal({ family, columns }: Setting, name: string | undefined): boolean {
  const isOutside = ({ column }: JoinedColumn): boolean =>
    column.role === "input" && column.isBasic && /^(?:od|outside diameter)$/.test(column.name);
  return name === "diameter" && isPipe(family) && columns.some(isOutside);
}

/** Undefined where the family has no such input, or the unit is of another kind. */
export function inputFor(family: ListedFamily, { name, unit }: Meaning): Input | undefined {
  const input = inputMeant(family, name);
  const kind = input && figureKindOf(input);
  return unit && kind && factorFrom(unit, kind) === undefined ? undefined : input;
}

function fieldOf(setting: Setting, { lookup, place }: JoinedColumn, column: InputColumn): Field | undefined {
  const { family, options, end } = setting;
  const { name, spelling, synonym, unit, heading, by } = column;
  if ((column.isOfPipe && !isPipe(family)) || isNominal(setting, name) || (end && column.end && column.end !== end))
    return undefined;
  const exact = spelling === undefined ? undefined : vocabularyOf(family).names.findWithUnit(spelling)?.entry;
  // A look-up of structures' details must not give its wall to a pipe of the same size.
  const plainly = lookup === undefined ? plainInput(family, name)?.entry : undefined;
  const input =
    exact && !exact.isAdded
      ? exact
      : [exact?.name, synonym ?? name, plainly?.name]
          .map((one) => inputFor(family, { name: one ?? "", unit }))
          .find(Boolean);
  const system = lookup === undefined ? setting.system : options.system;
  return (
    input &&
    new Field(family, input, {
      name: spelling ?? heading,
      system,
      unit,
      place,
      isLoose: input !== exact,
      isConfirmed: by === "user",
    })
  );
}

const slotsFor = (field: Field, source: Source): Slot[] =>
  field.keys
    .filter((key) => field.keys.length === 1 || field.family.inputs.some((input) => input.key === key))
    .map((key) => new Slot(field, key, source));

/** "method" belongs to structures or to pipes, by its value. */
function takes(field: Field | undefined, cell: unknown): field is Field {
  return (
    field !== undefined &&
    (field.input.kind !== "keyword" || keywordsOf(field.input).find(String(plain(cell))) !== undefined)
  );
}

function placed(field: Field, naming: Partial<Naming>): Field {
  return new Field(field.family, field.input, { ...field.naming, ...naming });
}

/** Throws a Refusal where two give the same input. */
function defaultSlots(setting: Setting): Slot[] {
  const { family, options } = setting;
  const slots = options.defaults.flatMap(({ name, cell, at }) => {
    const [field, basic] = [fieldFor(family, name, options.system), BASIC_NAME.findWithUnit(name)?.entry.name];
    if (!takes(field, cell) || (isNominal(setting, basic) && !/inside/i.test(name))) return [];
    // One call serves every family: its "depth" may be for the stations, and its "height" for the structures.
    const layer = basic && !field.isBasic ? LAYER.spare : LAYER.default;
    return slotsFor(placed(field, { place: () => at }), { layer, from: { constant: cell } });
  });
  const giving = slots.filter((slot) => slot.look(constantOf(slot)) >= FIRST_VALUE);
  const twin = giving.find((slot, at) => giving.findIndex(({ key }) => key === slot.key) < at);
  if (twin) throw repeatedOption(twin.field.input);
  // A list puts a pipe's water at grade, where a case by names must state it.
  const assumed = family.options.filter(
    (input) => input.default !== undefined && family.missing({}).includes(input.key)
  );
  const assume = (input: Input): Slot =>
    new Slot(new Field(family, input, { name: input.name, system: "US", isDefault: true }), input.key, {
      layer: LAYER.assumed,
      from: { constant: input.default },
    });
  return [...slots, ...assumed.map(assume)];
}

/** The defaults for a stage that the family does not have. Any other is plainly for other rows. */
export function unusedDefaults({ family, options }: Setting): string[] {
  const names = options.defaults.map(({ name }) => name);
  return names.filter(
    (name) => ANY_NAME.findWithUnit(name)?.entry.group === "Stage" && !fieldFor(family, name, options.system)
  );
}

export function constantOf({ source: { from } }: Slot): unknown {
  return typeof from === "object" && "constant" in from ? from.constant : undefined;
}

/** With the headings of its filled cells that the family has no use for. Throws a Refusal. */
export function loadCaseSlots({ family, system, columns, options, loadCase }: Setting): {
  slots: Slot[];
  unused: string[];
} {
  const [slots, unused] = [[] as Slot[], [] as string[]];
  loadCase?.cells.forEach((one, at) => {
    if (one.kind === "blank") return;
    const heading = options.loadCases?.headings[at] ?? "";
    const field = fieldFor(family, heading, options.system);
    if (!field || (one.kind === "value" && !takes(field, one.cell))) return void unused.push(heading);
    // One level for all rows is believed, but a load case's 0 is far more often "at grade".
    if (one.kind === "value")
      return void slots.push(
        ...slotsFor(placed(field, { place: () => one.at, isDefault: one.cell !== 0 }), {
          layer: LAYER.loadCase,
          from: { constant: one.cell },
        })
      );
    const joined = columns.find(({ column }) => isHeading(one.heading, column.heading));
    if (!joined)
      throw new Refusal(
        "loadCases",
        `${heading} is [${one.heading}], but this table has no column ${quote(one.heading)}.`
      );
    const unit = joined.column.unit ?? field.naming.unit;
    const naming = { system, unit, place: joined.place, isDefault: false, isConfirmed: true };
    slots.push(...slotsFor(placed(field, naming), { layer: LAYER.loadCase, from: joined }));
  });
  return { slots, unused };
}

/** Within a layer: an input's own basic name, then another's that it answers to, then any other heading. */
export function rankOf({ field, joined }: Slot): number {
  const column = joined?.column.role === "input" ? joined.column : undefined;
  if (column?.isWeak) return 3;
  return field.isBasic ? Number(column?.name !== field.input.name && column?.name !== "fill") : 2;
}

/** Those of the row's cells, its type's words, its look-ups and the defaults. Throws a Refusal. */
export function rowSlots(setting: Setting): Slot[] {
  const { family, system, columns, isZeroBlank } = setting;
  const defaults = defaultSlots(setting);
  const fallbackOf = ({ key, default: usual }: Input): unknown =>
    defaults.find((slot) => slot.key === key)?.value ?? usual;
  const inColumns = columns.flatMap((joined) => {
    const field = joined.column.role === "input" ? fieldOf(setting, joined, joined.column) : undefined;
    const layer = joined.lookup === undefined ? LAYER.own : LAYER.lookup + joined.lookup;
    // A look-up's 0 is meant, as it says "none" against a default.
    return field
      ? slotsFor(field, {
          layer,
          from: joined,
          fallback: fallbackOf(field.input),
          isZeroBlank: isZeroBlank && layer === LAYER.own,
        })
      : [];
  });
  const hasWords = columns.some(({ column }) => column.role === "type" || column.role === "description");
  const inWords = [MATERIAL, SIZE]
    .filter((input) => hasWords && inputsOf(family).some(({ key }) => key === input.key))
    .flatMap((input) =>
      slotsFor(new Field(family, input, { name: "Type", system }), {
        layer: LAYER.type,
        from: input === SIZE ? "size" : "material",
      })
    );
  return [...inColumns, ...inWords, ...defaults].sort((a, b) => a.layer - b.layer || rankOf(a) - rankOf(b));
}
