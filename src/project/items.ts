/** A list's items, each as it is listed and as it is adopted. */
import { fixByRules, type Fix, type FixRule, type NoFix } from "../core/fixes";
import { scaleOf } from "../core/quantities";
import { Refusal } from "../core/refusal";
import { noteOf, resultRow, type CheckedRow, type ListRow, type ResultRow } from "../lists";
import type { Judged } from "../sheets/package/contents";
import type { Lists, PassedOver } from "./lists";
import type { Settings } from "./settings";

export const VERDICTS = ["NOT OK", "CHECK INPUT", "OK", "NOT CHECKED"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Item {
  /** Its ID, or else its row's number. */
  readonly name: string;
  /** These two are after its fix. */
  readonly verdict: Verdict;
  readonly note: string;
  readonly row: Exclude<ListRow, { kind: "none" }>;
  readonly before?: Judged;
  readonly after?: Judged;
  /** Where it fails, and a rule has a measure for its type. */
  readonly fix?: Fix | NoFix;
}

export type CheckedItem = Item & { readonly row: CheckedRow; readonly before: Judged; readonly after: Judged };

export const isChecked = (item: Item): item is CheckedItem => item.row.kind === "checked";

export const adoptedBy = ({ fix }: Item): Fix | undefined => (fix?.set ? fix : undefined);

/** Gives the rules for an item, by its name. */
export function rulesIn({ fixes, itemFixes }: Settings): (name: string) => readonly FixRule[] {
  const own = new Map(itemFixes.map(({ id, rule }) => [id, rule ? [rule] : []]));
  return (name) => own.get(name) ?? fixes;
}

export function itemOf(name: string, row: Item["row"], rules: readonly FixRule[]): Item {
  if (row.kind !== "checked") {
    const [, , , verdict, , note] = resultRow(row);
    return { name, verdict: verdict as Verdict, note, row };
  }
  const fix = rules.length > 0 && row.verdict === "NOT OK" ? fixByRules(row.set, rules) : undefined;
  if (!fix?.set) {
    const note = fix ? `${row.note} Not fixed. ${fix.title}` : row.note;
    return { name, verdict: row.verdict, note, row, before: row, after: row, fix };
  }
  const load = fix.set[fix.governing];
  const note = noteOf(load.name, load.case.family, fix.judgements[fix.governing], [
    `Fix: ${fix.title}.`,
    ...row.remarks,
  ]);
  return { name, verdict: fix.verdict, note, row, before: row, after: fix, fix };
}

/** A table that cannot be read stands for its items, so that the project is not clear without them. */
function faultItem({ name, reason }: PassedOver, { system }: Lists): Item {
  const refusal = new Refusal("table", `No row of it was checked. ${reason}`);
  return itemOf(name, { kind: "refused", id: name, refusal, cause: refusal, system, missing: [], remarks: [] }, []);
}

/** One at a time, so that a long list need not be held. */
export function* itemsOf(opened: Lists): Generator<Item> {
  const rulesFor = rulesIn(opened.settings);
  for (const { table, list, read } of opened.lists) {
    const rowName = opened.lists.length > 1 ? `${table.name} row` : "Row";
    for (let at = 0; at < table.rows.length; at++) {
      const segment = list.segmentAt(at);
      const row = segment && !read.includes(segment.table) ? undefined : list.rowAt(at);
      if (!row || row.kind === "none" || (row.kind === "not checked" && row.isAside)) continue;
      const name = String(row.id) || `${rowName} ${at + 1}`;
      yield itemOf(name, row, rulesFor(name));
    }
  }
  for (const passed of opened.passedOver) if (passed.isFault) yield faultItem(passed, opened);
}

/** SCHEDULE's six cells, after the fix. */
export function resultOf(item: Item): ResultRow {
  const [listed, fix] = [resultRow(item.row), adoptedBy(item)];
  if (!fix) return [listed[0], listed[1], listed[2], item.verdict, listed[4], item.note];
  const [{ factor, required, net }, { family, system }] = [fix.judgements[fix.governing], fix.set[0].case];
  return [listed[0], factor, required, item.verdict, net * scaleOf(family.forceKind, system), item.note];
}
