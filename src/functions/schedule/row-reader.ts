/** Reads the rows of one family under one header, with the call's options as defaults. */
import type { Case } from "../../core/case";
import { defaultsOf } from "../../core/check";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Statement } from "../../core/family";
import { MATERIAL } from "../../core/material";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { statementOf } from "../case/account";
import { Field, type Said } from "../case/field";
import { unitDoubt } from "../case/unit-doubt";
import { inputKeyed } from "../case/vocabulary";
import { isNothing } from "../reading/placeholders";
import { nameOf, type Column } from "./column";
import { defaultsFor, type Defaults, type FamilyDefaults } from "./defaults";
import { Draft } from "./draft";
import { weighFault, withoutSpoilers } from "./faults";
import type { Header } from "./header";
import { isMeasured, type Row } from "./header-rows";
import { weighTwoReadings, weighUnplaced, weighValues } from "./heading-doubts";
import { lacking } from "./lacking";
import { barredName, holdingOf, slotsOf, type Slot } from "./slots";
import { withoutRivals, withoutTwins } from "./stated-twice";

export interface RowReading {
  readonly case: Case;
  /** The cells and the options that it was made from. */
  readonly said: readonly Said[];
  /** The list's own doubts and remarks. */
  readonly raised: readonly Raised[];
  /** Any row with the same cells filled is read alike, if they hold plain values. */
  readonly isPlain: boolean;
}

export class RowReader {
  readonly slots: readonly Slot[];
  /** The columns that this family does not read, but whose cells are worth a word or a doubt. */
  readonly others: readonly Column[];
  private readonly defaults: FamilyDefaults;
  private readonly assumed: Statement;
  private readonly fallbacks: Statement;

  constructor(
    readonly family: ListedFamily,
    private readonly header: Header,
    defaults: Defaults,
    readonly system: System,
    private readonly isZeroBlank: boolean
  ) {
    this.slots = slotsOf(family, header, system);
    const isOther = (column: Column): boolean => !this.slots.some((slot) => slot.column === column);
    this.others = header.columns.filter(
      (column) => isOther(column) && (column.about || isMeasured(column) || column.released === "method")
    );
    this.defaults = defaultsFor(family, defaults, barredName(family, header));
    // A list has always put a pipe's water at grade, where a case by names must state it.
    const isAssumed = ({ key }: { key: string }): boolean => family.missing({}).includes(key);
    this.assumed = Object.fromEntries(
      family.options
        .filter((input) => input.default !== undefined && isAssumed(input))
        .map((input) => [input.key, input.default])
    );
    this.fallbacks = { ...defaultsOf(family), ...statementOf(this.defaults.said) };
  }

  /**
   * Throws a Refusal.
   * @param material What the row's type says that it is made of.
   */
  read(cells: Row, material?: string): RowReading {
    const { family, header, slots, system } = this;
    const { said, faults } = holdingOf(cells, slots, this.fallbacks, this.isZeroBlank);
    if (material && inputKeyed(family, MATERIAL.key) && !said.some(({ key }) => key === MATERIAL.key))
      said.push(...new Field(family, MATERIAL, { name: "Type", system }).read(material));
    const draft = new Draft(family, system, said, this.defaults.said, this.assumed);
    const comparisons = withoutTwins(draft);
    for (const fault of faults) weighFault(draft, fault);
    for (const column of this.others) if (column.readings) weighTwoReadings(draft, column, cells[column.index]);
    for (const [{ input, isAdded }, refusal] of this.defaults.refused)
      if (!isAdded && draft.source(input.key) !== "own") throw refusal;
    comparisons.push(...withoutRivals(draft));

    let one = draft.caseWith();
    if (one instanceof Refusal) {
      const missing = family.missing(draft.stated());
      const refused = this.defaults.refused.map(([field, refusal]) => ({ field, refusal }));
      const refusal =
        missing.length > 0
          ? lacking(draft, missing, {
              slots,
              faults: [...faults, ...refused],
              unread: header.columns.filter((column) => !nameOf(column)),
            })
          : one;
      if (!draft.isWholeAsReleased()) throw refusal;
      one = withoutSpoilers(draft, missing.length > 0 ? one : refusal, missing.length > 0);
    }

    for (const compare of comparisons) compare();
    for (const column of this.others) {
      const cell = cells[column.index];
      if (!column.readings) weighUnplaced(draft, column, cell);
      if (nameOf(column) && nameOf(column) !== "id" && !column.isOfPipe && !isNothing(cell))
        draft.unused.push(column.heading);
    }
    weighValues(draft, slots, header);
    const inForce = draft.inForce(one.stated);
    const doubt = unitDoubt(inForce, system, header.isMetric && system === "US");
    const unused = draft.unused.length > 0 ? [{ step: "verdict", text: `Not used: ${draft.unused.join(", ")}.` }] : [];
    return {
      case: one,
      said: inForce,
      raised: [...(doubt ? [doubt] : []), ...draft.raised, ...unused],
      isPlain: draft.isPlain && !doubt,
    };
  }
}
