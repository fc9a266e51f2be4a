/** How many items take each fix, and the concrete that it adds. */
import type { FixTotal } from "../sheets/package/contents";
import { adoptedBy, type Item } from "./items";

export type { FixTotal };

/** Is told of each item in turn. */
export class Totals {
  private readonly byTitle = new Map<string, { measure: string; amount: number; count: number; concrete: number }>();

  add(item: Item): void {
    const fix = adoptedBy(item);
    if (!fix) return;
    const { title, measure, amount, set } = fix;
    const { count = 0, concrete = 0 } = this.byTitle.get(title) ?? {};
    const poured = set[0].case.family.forceKind === "lineLoad" ? 0 : fix.concrete;
    this.byTitle.set(title, { measure, amount, count: count + 1, concrete: concrete + poured });
  }

  /** By measure, and within that by size. */
  get all(): FixTotal[] {
    return [...this.byTitle]
      .sort(([, a], [, b]) => a.measure.localeCompare(b.measure, "en") || a.amount - b.amount)
      .map(([title, { count, concrete }]) => ({ title, count, concrete }));
  }
}

export function totalsOf({ items }: { readonly items: readonly Item[] }): FixTotal[] {
  const totals = new Totals();
  for (const item of items) totals.add(item);
  return totals.all;
}
