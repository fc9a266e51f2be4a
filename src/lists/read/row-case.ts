/** One row's case under one load case. What only a doubt, a page or a trace needs is worked out when it is asked for. */
import type { Case } from "../../core/case";
import type { Written } from "../../core/concerns";
import type { ListedFamily, Statement } from "../../core/family";
import type { InputValue } from "../../core/input";
import type { System } from "../../core/quantities";
import type { Refusal } from "../../core/refusal";
import { originsOf, writtenIn, type Origin, type Origins } from "../../input/case/account";
import type { CellInput } from "../../input/case/field";
import { plain } from "../../input/cell";
import { bareScale } from "../../input/units";
import type { JoinedColumn, JoinedRow } from "./join";
import type { Kind } from "./kind";
import type { ListReading } from "./question";
import type { Parts, RowReader } from "./reader";
import { readingsOf } from "./readings";
import { slotOf, statementOf, type Recipe, type Values } from "./recipe";
import { HOLDS, LAYER, type Slot } from "./slot";

export class RowCase implements Case {
  readonly family: ListedFamily;
  readonly system: System;
  readonly recipe: Recipe;
  /** Those that are about its table, and not its cells. */
  ofTable: ((one: RowCase) => ListReading[]) | undefined;
  private statement: Statement | undefined;

  /** @param clash Why some of its cells were set aside, if any were. */
  constructor(
    readonly reader: RowReader,
    readonly parts: Parts,
    readonly row: JoinedRow,
    readonly kind: Kind,
    readonly values: Values,
    readonly given: unknown,
    readonly clash: Refusal | undefined
  ) {
    this.family = reader.family;
    this.system = reader.system;
    this.recipe = parts.recipe;
    this.ofTable = undefined;
    this.statement = undefined;
  }

  get stated(): Statement {
    return (this.statement ??= statementOf(this.recipe.ingredients, this.values));
  }

  get written(): Written {
    return (key) => writtenIn(this.said(key))(key);
  }

  readings(): ListReading[] {
    const own = readingsOf(this);
    return this.ofTable ? [...this.ofTable(this), ...own] : own;
  }

  /** As a plain object, which can be copied and changed. */
  toCase(): Case {
    const { family, stated, given, system, written } = this;
    return { family, stated, given, system, written, readings: () => this.readings() };
  }

  refusalAt(slot: number): Refusal {
    return this.reader.slots[slot].refusalOf(this.reader.cellOf(slot, this.row, this.kind));
  }

  /** What would change if those slots held nothing. */
  without(slots: readonly number[]): Record<string, InputValue | undefined> {
    const holds = this.recipe.holds.map((one, at) => (slots.includes(at) ? HOLDS.nothing : one));
    return this.changesTo(statementOf(this.reader.partsFor(holds, this.values).recipe.ingredients, this.values));
  }

  changesTo(other: Statement): Record<string, InputValue | undefined> {
    const changes: Record<string, InputValue | undefined> = {};
    for (const key of Object.keys({ ...this.stated, ...other }))
      if (other[key] !== this.stated[key]) changes[key] = other[key];
    return changes;
  }

  private saidAt(at: number): CellInput {
    const { key, field } = this.reader.slots[at];
    return { key, field, value: this.values[at] as InputValue, cell: this.reader.cellOf(at, this.row, this.kind) };
  }

  /** The cells and the options that it was made from, or that of one input. */
  said(key?: string): CellInput[] {
    const { ingredients } = this.recipe;
    return ingredients.flatMap((one) =>
      key === undefined || one.key === key ? this.saidAt(slotOf(one, this.values)) : []
    );
  }

  /** The slot that gives an input. */
  slotFor(key: string): Slot | undefined {
    const one = this.recipe.ingredients.find((ingredient) => ingredient.key === key);
    return one && this.reader.slots[slotOf(one, this.values)];
  }

  private rowOf({ lookup }: JoinedColumn): number {
    return lookup === undefined ? this.row.at : this.row.lines[lookup];
  }

  /** The cells that a boring's groundwater level is worked from. */
  private differenceOf({ joined, field }: Slot): Origin["difference"] {
    const derived = joined?.column.derived;
    if (!joined || derived?.kind !== "boring") return undefined;
    const [ground, depth] = [derived.ground, derived.depth].map((index): Origin => {
      const other = this.reader.setting.columns.find(
        (one) => one.lookup === joined.lookup && one.column.index === index
      ) as JoinedColumn;
      const place = other.place(this.rowOf(other));
      const cell = this.reader.setting.cellAt(place);
      const scale = bareScale("length", { system: field.naming.system, unit: other.column.unit });
      return { ...place, cell, scale: scale && typeof plain(cell) === "number" ? 1 / scale : undefined };
    });
    return [ground, depth];
  }

  private originAt(at: number): Origin | undefined {
    const [slot, said] = [this.reader.slots[at], this.saidAt(at)];
    const { joined, field } = slot;
    // Another number in such a cell might be read another way.
    const isLinkable =
      !joined?.column.derived &&
      joined?.column.by !== "values" &&
      !(said.value === 0 && this.reader.units?.some(({ isMetric }) => isMetric));
    const origin = originsOf([said], joined ? this.rowOf(joined) : 0, 0, true, () => isLinkable)[said.key];
    const source = joined
      ? joined.lookup === undefined
        ? "cell"
        : "look-up"
      : slot.layer === LAYER.loadCase
        ? "load case"
        : "default";
    const cell = origin && joined?.column.derived ? this.reader.setting.cellAt(origin) : said.cell;
    return (
      origin && {
        ...origin,
        cell,
        source,
        name: joined?.column.heading ?? field.naming.name,
        difference: this.differenceOf(slot),
      }
    );
  }

  origins(): Origins {
    return Object.fromEntries(
      this.recipe.ingredients.flatMap((one) => {
        const used = slotOf(one, this.values);
        const others = [one.slot, ...one.further].flatMap((at) => (at === used ? [] : (this.originAt(at) ?? [])));
        const origin = this.originAt(used);
        return origin ? [[one.key, others.length > 0 ? { ...origin, others, isHighest: one.sign > 0 } : origin]] : [];
      })
    );
  }
}
