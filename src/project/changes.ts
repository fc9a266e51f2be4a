/** What has changed since an earlier package: items added or removed, and those with another verdict or fix. */
import { grouped } from "../files/table";
import type { Change } from "../sheets/package/contents";
import { adoptedBy, type Item, type Verdict } from "./items";

export type { Change };

/** What a package records of an item. */
export interface Issued {
  readonly id: string;
  readonly verdict: Verdict;
  /** Its title, or "". */
  readonly fix: string;
}

export const issuedOf = (item: Item): Issued => ({
  id: item.name,
  verdict: item.verdict,
  fix: adoptedBy(item)?.title ?? "",
});

const described = ({ verdict, fix }: Issued): string =>
  fix ? `${verdict} with ${fix[0].toLowerCase()}${fix.slice(1)}` : verdict;

/** Items that share an ID are paired in their order. */
export function changesBetween(earlier: readonly Issued[], now: readonly Issued[]): Change[] {
  const waiting = new Map<string, Issued[]>();
  for (const one of [...earlier].reverse()) if (!waiting.get(one.id)?.push(one)) waiting.set(one.id, [one]);
  const changes = now.flatMap((one): Change | [] => {
    const [{ id }, was] = [one, waiting.get(one.id)?.pop()];
    if (!was) return { id, kind: "added", text: `Added: ${described(one)}.` };
    const text = `Now ${described(one)}; was ${described(was)}.`;
    return described(was) === described(one) ? [] : { id, kind: "changed", text };
  });
  const left = new Set([...waiting.values()].flat());
  const removed = earlier.filter((one) => left.has(one));
  return [
    ...changes,
    ...removed.map((one): Change => ({ id: one.id, kind: "removed", text: `Removed; was ${described(one)}.` })),
  ];
}

export function changesSince(
  earlier: { readonly items: readonly Issued[] },
  now: { readonly items: readonly Item[] }
): Change[] {
  return changesBetween(earlier.items, now.items.map(issuedOf));
}

/** Such as "Since revision A: 2 added, 14 with another verdict or fix." */
export function changesLine(changes: readonly Change[], revision?: string): string {
  const kinds = { added: "added", removed: "removed", changed: "with another verdict or fix" };
  const counts = Object.entries(kinds).flatMap(([kind, words]) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${grouped(length)} ${words}` : [];
  });
  const since = revision ? `revision ${revision}` : "the earlier package";
  return `Since ${since}: ${counts.join(", ") || "the same items, verdicts and fixes"}.`;
}
