/** Reads the rows of one family under one header, with the call's options as defaults. */
import type { Case } from "../../core/case";
import { defaultsOf } from "../../core/check";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Statement } from "../../core/family";
import type { Input } from "../../core/input";
import { MATERIAL } from "../../core/material";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { statementOf } from "../../input/case/account";
import { Field, type Said } from "../../input/case/field";
import { PLAN_KEYS, SIZE } from "../../input/case/size";
import { Terms } from "../../input/case/terms";
import { mayOpenUnitReading, unitReading } from "../../input/case/unit-reading";
import { inputsOf } from "../../input/case/vocabulary";
import { isNothing } from "../../input/placeholders";
import type { Layout } from "./blocks";
import { nameOf, type Column } from "./column";
import { defaultsFor, type Defaults, type FamilyDefaults } from "./defaults";
import { Draft, type Condition, type Setting } from "./draft";
import { weighFault, withoutSpoilers } from "./faults";
import type { Header } from "./header";
import { isMeasured, type Row } from "./header-rows";
import { inputsAbout, makersWeightHint, weighTwoReadings, weighTypeSizes, weighUnplaced } from "./heading-doubts";
import { lacking } from "./lacking";
import type { TypeSays } from "./row-kind";
import { barredName, holdingOf, slotsOf, type Fault, type Slot } from "./slots";
import { withoutRivals, withoutTwins } from "./stated-twice";
import { weighValues } from "./value-doubts";

export interface RowReading {
  readonly case: Case;
  /** The cells and the options that it was made from. */
  readonly said: readonly Said[];
  /** The list's own doubts and remarks. */
  readonly raised: readonly Raised[];
  /** Any row with the same cells filled is read alike, if they hold plain values. */
  readonly isPlain: boolean;
  readonly conditions: readonly Condition[];
}

export type Manner = Pick<Layout, "isZeroBlank"> & Pick<Setting, "isLong">;

export class RowReader {
  readonly slots: readonly Slot[];
  /** The columns that this family does not read, but whose cells are worth a word or a doubt. */
  readonly others: readonly Column[];
  private readonly defaults: FamilyDefaults;
  private readonly about: ReadonlyMap<Column, readonly Input[]>;
  readonly setting: Setting;
  private readonly fallbacks: Statement;

  constructor(
    readonly family: ListedFamily,
    private readonly header: Header,
    defaults: Defaults,
    readonly system: System,
    private readonly manner: Manner
  ) {
    this.slots = slotsOf(family, header, system);
    const isOther = (column: Column): boolean => !this.slots.some((slot) => slot.column === column);
    this.others = header.columns.filter(
      (column) => isOther(column) && (column.about || isMeasured(column) || column.released === "method")
    );
    this.defaults = defaultsFor(family, defaults, barredName(family, header));
    // A list has always put a pipe's water at grade, where a case by names must state it.
    const isAssumed = ({ key }: { key: string }): boolean => family.missing({}).includes(key);
    const assumed = Object.fromEntries(
      family.options
        .filter((input) => input.default !== undefined && isAssumed(input))
        .map((input) => [input.key, input.default])
    );
    this.about = new Map(this.others.map((column) => [column, inputsAbout(family, column)]));
    const mayGive = [...this.about.values()].flat().map(({ key }) => key);
    const keys = [
      ...this.slots.flatMap(({ field }) => field.keys),
      ...this.defaults.said.map(({ key }) => key),
      ...mayGive,
      ...(header.columns.some((column) => nameOf(column) === "type") ? PLAN_KEYS.flatMap(Object.keys) : []),
    ];
    const terms = new Terms(family, system, [...keys, ...Object.keys(assumed)]);
    this.setting = { terms, assumed, isLong: manner.isLong };
    this.fallbacks = { ...defaultsOf(family), ...statementOf(this.defaults.said) };
  }

  /** What the type says fills in for what the row's cells do not. */
  private fromType(said: readonly Said[], { material, sizes, isSizeSure }: TypeSays): Said[] {
    const { family, system, setting } = this;
    const read = (input: Input, text: string | false | undefined): Said[] => {
      const field =
        text &&
        inputsOf(family).some(({ key }) => key === input.key) &&
        new Field(family, input, { name: "Type", system });
      const rivals = field ? field.keys.flatMap((key) => setting.terms.rivals.get(key) ?? key) : [];
      const result = field && !said.some(({ key }) => rivals.includes(key)) ? orRefusal(() => field.read(text)) : [];
      return result instanceof Refusal ? [] : result;
    };
    return [...read(MATERIAL, material), ...read(SIZE, isSizeSure && sizes?.[0])];
  }

  /** Throws a Refusal. */
  read(cells: Row, type: TypeSays): RowReading {
    const { family, header, slots, system } = this;
    const { said, faults } = holdingOf(cells, slots, this.fallbacks, this.manner.isZeroBlank);
    if (type.material || type.sizes) said.push(...this.fromType(said, type));
    const draft = new Draft(this.setting, said, this.defaults.said);
    const comparisons = withoutTwins(draft);
    for (const fault of faults) weighFault(draft, fault);
    for (const column of this.others) if (column.readings) weighTwoReadings(draft, column, cells[column.index]);
    for (const [{ input, isAdded }, refusal] of this.defaults.refused)
      if (!isAdded && draft.source(input.key) !== "own") throw refusal;
    comparisons.push(...withoutRivals(draft));

    const hint = makersWeightHint(draft, this.others, cells);
    const one = this.caseOf(draft, faults, hint);
    if (comparisons.length > 0) {
      const outcome = family.design.outcome(one.given);
      for (const compare of comparisons) compare(outcome);
    }
    for (const [column, inputs] of this.about) {
      const cell = cells[column.index];
      if (!column.readings) weighUnplaced(draft, column, inputs, cell);
      if (nameOf(column) && nameOf(column) !== "id" && !column.isOfPipe && !isNothing(cell))
        draft.unused.push(column.heading);
    }
    if (type.sizes) weighTypeSizes(draft, type.sizes);
    weighValues({ draft, said, faults, slots, header });
    const inForce = draft.inForce(one.stated);
    const units = system === "US" ? header.units : undefined;
    const doubt = unitReading(inForce, system, units);
    if (draft.unused.length > 0) draft.remark(`Not used: ${draft.unused.join(", ")}.`);
    if (hint) draft.remark(hint);
    return {
      case: doubt ? { ...one, readings: () => [doubt] } : one,
      said: inForce,
      raised: draft.raised,
      isPlain: draft.isPlain && !doubt && !mayOpenUnitReading(inForce, system, units),
      conditions: draft.conditions,
    };
  }

  private caseOf(draft: Draft, faults: readonly Fault[], hint?: string): Case {
    const missing = this.family.missing(draft.stated());
    if (missing.length > 0 && !draft.isWholeAsReleased()) {
      const refused = this.defaults.refused.map(([field, refusal]) => ({ field, refusal }));
      throw lacking(draft, missing, {
        slots: this.slots,
        faults: [...faults, ...refused],
        columns: this.header.columns,
        hint,
      });
    }
    const one = draft.caseWith();
    if (!(one instanceof Refusal)) return one;
    if (!draft.isWholeAsReleased()) throw one;
    return withoutSpoilers(draft, one, missing.length > 0);
  }
}
