/** A list with its assumptions, checked just as its SCHEDULE formula checks it. */
import type { System } from "../core/quantities";
import type { Table } from "../files/table";
import { readList, resultRow, type List, type ListRow } from "./old-list";
import { columnOptions } from "./source";

/** One of SCHEDULE's options. */
export type Assumption = readonly [name: string, value: string | number];

export interface Settings {
  /** Such as "Top=rim (m)". */
  readonly columns: readonly string[];
  readonly assumptions: readonly Assumption[];
}

export const VERDICTS = ["NOT OK", "CHECK INPUT", "OK", "NOT CHECKED"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Item {
  /** Its ID, or else its row's number. */
  readonly name: string;
  readonly verdict: Verdict;
  readonly note: string;
  readonly row: Exclude<ListRow, { kind: "none" }>;
}

export type CheckedItem = Item & { readonly row: { readonly kind: "case" } };

export const isChecked = (item: Item): item is CheckedItem => item.row.kind === "case";

export interface Project {
  readonly table: Table;
  readonly settings: Settings;
  readonly system: System;
  readonly list: List;
  readonly items: readonly Item[];
}

/** Throws a Refusal where SCHEDULE would fail as a whole. */
export function projectOf(table: Table, settings: Settings): Project {
  const list = readList(table.rows, [...columnOptions(settings.columns), ...settings.assumptions]);
  const items = list.rows.flatMap((row, index): Item[] => {
    if (row.kind === "none") return [];
    const [id, , , verdict, , note] = resultRow(row);
    return [{ name: String(id) || `Row ${index + 1}`, verdict: verdict as Verdict, note: String(note), row }];
  });
  return { table, settings, system: list.system, list, items };
}

/** Such as "2 NOT OK, 14 OK". */
export function countsOf(items: readonly Item[]): string {
  const counts = VERDICTS.map((verdict) => [items.filter((item) => item.verdict === verdict).length, verdict] as const);
  const found = counts.filter(([count]) => count > 0);
  return found.map(([count, verdict]) => `${count.toLocaleString("en-US")} ${verdict}`).join(", ") || "No rows";
}

/** Some row was checked, and none fails or is in doubt. */
export function isClear(items: readonly Item[]): boolean {
  const checked = items.filter(({ verdict }) => verdict !== "NOT CHECKED");
  return checked.length > 0 && checked.every(({ verdict }) => verdict === "OK");
}

/** The farthest below its required FS comes first. */
export function failuresOf(items: readonly Item[]): CheckedItem[] {
  const share = ({ row: { outcome } }: CheckedItem): number => Number(outcome.factor) / outcome.required || 0;
  return items
    .filter(isChecked)
    .filter(({ verdict }) => verdict === "NOT OK")
    .sort((a, b) => share(a) - share(b));
}

/** Most of the units that its headings state are metric. */
export function isMetric({ headers }: Pick<List, "headers">): boolean {
  const units = headers.flatMap(({ columns }) => columns.filter((column) => column.meaning && column.isUnitStated));
  return units.filter(({ unit = "" }) => /^(?:[cm]?m|k[gNP].*)$/.test(unit)).length > units.length / 2;
}
