/** A source with its settings: checked just as SCHEDULE checks it, and then fixed. */
import { marginOf } from "../core/load-cases";
import { grouped } from "../files/table";
import { Findings } from "../lists";
import { Defaults, type Default } from "./defaults";
import {
  adoptedBy,
  isChecked,
  itemOf,
  itemsOf,
  rulesIn,
  VERDICTS,
  type CheckedItem,
  type Item,
  type Verdict,
} from "./items";
import { listsOf, type Lists } from "./lists";
import type { Settings } from "./settings";
import type { Source } from "./source";

export { adoptedBy, isChecked, VERDICTS, type CheckedItem, type Item, type Verdict } from "./items";
export { isMetric } from "./lists";

/** What is known of a project without holding its items. */
export interface Survey extends Lists {
  /** What the items lack and leave open, after their fixes. */
  readonly findings: Findings;
  readonly defaults: readonly Default[];
}

export interface Project extends Survey {
  readonly items: readonly Item[];
}

/** @param onItem Is given each item in turn. */
export function surveyOf(lists: Lists, onItem: (item: Item) => void, items: Iterable<Item> = itemsOf(lists)): Survey {
  const [findings, defaults] = [new Findings(), new Defaults()];
  for (const item of items) {
    findings.add(item.row, adoptedBy(item)?.judgements);
    if (isChecked(item)) defaults.add(item.row);
    onItem(item);
  }
  return { ...lists, findings, defaults: defaults.in(lists.system) };
}

function projectWith(lists: Lists, all?: Iterable<Item>): Project {
  const items: Item[] = [];
  return { ...surveyOf(lists, (item) => items.push(item), all), items };
}

/** Throws as `listsOf` does. */
export function projectOf(source: Source, settings: Settings): Project {
  return projectWith(listsOf(source, settings));
}

/** For settings that differ only in their fixes and their title, without reading the list again. */
export function refixed(project: Project, settings: Settings): Project {
  const [before, after] = [rulesIn(project.settings), rulesIn(settings)];
  const isSame = (name: string): boolean => JSON.stringify(before(name)) === JSON.stringify(after(name));
  const items = project.items.map((item) => (isSame(item.name) ? item : itemOf(item.name, item.row, after(item.name))));
  return projectWith({ ...project, settings }, items);
}

type Judged = readonly { readonly verdict: Verdict }[];

/** Such as "2 NOT OK, 14 OK". */
export function countsOf(items: Judged): string {
  const counts = VERDICTS.map((verdict) => [items.filter((item) => item.verdict === verdict).length, verdict] as const);
  const found = counts.filter(([count]) => count > 0);
  return found.map(([count, verdict]) => `${grouped(count)} ${verdict}`).join(", ") || "No rows";
}

/** Some row was checked, and none fails or is in doubt. */
export function isClear(items: Judged): boolean {
  const checked = items.filter(({ verdict }) => verdict !== "NOT CHECKED");
  return checked.length > 0 && checked.every(({ verdict }) => verdict === "OK");
}

/** Those that fail as listed, fixed or not. The farthest below its required FS comes first. */
export function failuresOf(items: readonly Item[]): CheckedItem[] {
  const margin = ({ before }: CheckedItem): number => marginOf(before.judgements[before.governing]);
  return items
    .filter(isChecked)
    .filter(({ row }) => row.verdict === "NOT OK")
    .sort((a, b) => margin(a) - margin(b));
}
