/** How many items take each fix, and the concrete that it adds. */
import type { FixTotal } from "../sheets/package/contents";
import { adoptedBy, type Item } from "./items";

export type { FixTotal };

/** Is told of each item in turn. */
export class Totals {
  private readonly byTitle = new Map<string, { measure: string; amount: number; total: FixTotal }>();

  add(item: Item): void {
    const fix = adoptedBy(item);
    if (!fix) return;
    const { title, measure, amount, set } = fix;
    const { count = 0, concrete = 0, isAlongLength = false } = this.byTitle.get(title)?.total ?? {};
    const isPerLength = set[0].case.family.forceKind === "lineLoad";
    const total = {
      title,
      count: count + 1,
      concrete: concrete + (isPerLength ? 0 : fix.concrete),
      isAlongLength: isAlongLength || (isPerLength && fix.concrete > 0),
    };
    this.byTitle.set(title, { measure, amount, total });
  }

  /** By measure, and within that by size. */
  get all(): FixTotal[] {
    return [...this.byTitle.values()]
      .sort((a, b) => a.measure.localeCompare(b.measure, "en") || a.amount - b.amount)
      .map(({ total }) => total);
  }
}

export function totalsOf({ items }: { readonly items: readonly Item[] }): FixTotal[] {
  const totals = new Totals();
  for (const item of items) totals.add(item);
  return totals.all;
}
