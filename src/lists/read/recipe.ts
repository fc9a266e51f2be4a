/**
 * How a row is put together from its slots. It turns only on what kind of thing each cell holds, so it is worked out
 * once for all the rows that are alike in that.
 */
import { valuesOf } from "../../core/case";
import type { Concern } from "../../core/concerns";
import type { ListedFamily, Statement } from "../../core/family";
import type { InputValue } from "../../core/input";
import { quantitiesOf, statedTwice, withDefaults } from "../../core/statement";
import { FIRST_VALUE, LAYER, type Slot } from "./slot";
import { isPipe, rankOf } from "./slots";

export type Values = readonly (InputValue | undefined)[];

/** One input of the case. Indexes are those of slots. */
export interface Ingredient {
  readonly key: string;
  readonly slot: number;
  /** Further inverts or depths, of which the extreme one counts: the greatest where `sign` is 1, the least where -1. */
  readonly further: number[];
  readonly sign: number;
}

/** A second statement of a quantity, which is an open reading. */
export interface Overruled {
  readonly governing: number;
  readonly ingredients: readonly Ingredient[];
}

const DEEPER: Readonly<Record<string, number>> = { invert: -1, floorLevel: -1, depth: 1 };

/** The slot whose value counts. */
export function slotOf({ slot, further, sign }: Ingredient, values: Values): number {
  let best = slot;
  for (const other of further) if (sign * (Number(values[other]) - Number(values[best])) > 0) best = other;
  return best;
}

export function statementOf(
  ingredients: readonly Ingredient[],
  values: Values
): Record<string, InputValue | undefined> {
  const stated: Record<string, InputValue | undefined> = {};
  for (const one of ingredients) stated[one.key] = values[slotOf(one, values)];
  return stated;
}

/** Every key that states the same quantity. */
export function rivalsOf(family: ListedFamily, key: string): string[] {
  const stated = quantitiesOf(family, key).filter(({ mayAgree }) => !mayAgree);
  return [key, ...stated.flatMap(({ ways }) => ways.flatMap(({ keys }) => keys))];
}

export class Recipe {
  readonly ingredients: readonly Ingredient[];
  readonly overruled: Overruled[] = [];
  readonly missing: readonly string[];
  /** The family's, less those that cannot arise. */
  readonly concerns: readonly Concern<unknown>[];
  /** The first row's inputs over the defaults, which each other row's are written over. */
  readonly template: Statement;
  /** Those that differ from row to row. */
  readonly varying: readonly Ingredient[];
  /** Its height is given as such, and not by levels or a depth. */
  readonly hasHeight: boolean;
  private readonly layers = new Map<string, number | undefined>();

  /** @param holds What each slot holds. @param values Those of one such row. */
  constructor(
    private readonly family: ListedFamily,
    readonly slots: readonly Slot[],
    readonly holds: readonly number[],
    values: Values
  ) {
    const filled = slots.flatMap((_, at) => (holds[at] >= FIRST_VALUE ? at : []));
    let kept: Ingredient[] = [];
    for (const layer of [...new Set(filled.map((at) => slots[at].layer))].reverse()) {
      const own = this.withoutRivals(this.withoutTwins(filled.filter((at) => slots[at].layer === layer)), kept, values);
      const merged = withDefaults(family, statementOf(own, values), statementOf(kept, values));
      kept = [...own, ...kept.filter(({ key }) => merged[key] !== undefined && !own.some((one) => one.key === key))];
    }
    const stated = statementOf(kept, values);
    this.ingredients = kept;
    this.varying = kept.filter(({ slot }) => slots[slot].varies);
    this.hasHeight = kept.some(({ key }) => key === "height" || key === "outsideHeight");
    this.missing = family.missing(stated);
    this.concerns = family.concerns.filter(({ needs }) => needs?.some((key) => stated[key] !== undefined) ?? true);
    this.template = valuesOf(family, stated) as Statement;
  }

  /** Of several inverts a structure's floor is at the lowest, and a pipe has least cover at the highest. */
  private withoutTwins(filled: readonly number[]): Ingredient[] {
    const { slots } = this;
    const kept: Ingredient[] = [];
    const twins = new Map<unknown, { governing: number; ingredients: Ingredient[] }>();
    for (const slot of filled) {
      const { key, field } = slots[slot];
      const sign = field.isBasic ? 0 : (DEEPER[key] ?? 0) * (isPipe(this.family) ? -1 : 1);
      const [one, first] = [{ key, slot, further: [], sign }, kept.find((other) => other.key === key)];
      if (!first) kept.push(one);
      else if (first.sign !== 0) first.further.push(slot);
      // A size gives two inputs, and is one reading.
      else twins.set(field, { governing: first.slot, ingredients: [...(twins.get(field)?.ingredients ?? []), one] });
    }
    this.overruled.push(...twins.values());
    return kept;
  }

  /** The way under the name of highest rank governs. Options that state a quantity twice are left to be refused. */
  private withoutRivals(own: Ingredient[], under: readonly Ingredient[], values: Values): Ingredient[] {
    const { family, slots } = this;
    const { layer } = slots[own[0].slot];
    if (layer === LAYER.loadCase || layer >= LAYER.default) return own;
    const rank = (way: readonly Ingredient[]): number =>
      Math.max(Math.min(...way.map(({ slot }) => rankOf(slots[slot]))), 1);
    let kept = own;
    for (const { ways } of statedTwice(
      family,
      withDefaults(family, statementOf(own, values), statementOf(under, values))
    )) {
      const stating = ways
        .map(({ keys }) => kept.filter(({ key }) => keys.includes(key)))
        .filter((way) => way.length > 0);
      const [governing, ...others] = stating.sort((a, b) => rank(a) - rank(b));
      this.overruled.push(...others.map((ingredients) => ({ governing: governing[0].slot, ingredients })));
      kept = kept.filter((one) => !others.some((way) => way.includes(one)));
    }
    return kept;
  }

  /** The first of those slots that gives an input. */
  usedAmong(slots: readonly number[]): number | undefined {
    for (const at of slots) for (const { slot } of this.ingredients) if (slot === at) return at;
    return undefined;
  }

  /** The layer that states the key's quantity. */
  layerOf(key: string): number | undefined {
    if (!this.layers.has(key)) {
      const rivals = rivalsOf(this.family, key);
      const one = this.ingredients.find((ingredient) => rivals.includes(ingredient.key));
      this.layers.set(key, one && this.slots[one.slot].layer);
    }
    return this.layers.get(key);
  }

  /** By the row's cells, its type or a look-up, and not by a default. */
  states(key: string): boolean {
    return (this.layerOf(key) ?? LAYER.default) < LAYER.default;
  }
}
