/** A project's calculation package: a summary of every item, its Basis, and a page for each chosen item. */
import { depthOf } from "../lists";
import type { Sheet } from "../sheets/model";
import type { PackageItem } from "../sheets/package/contents";
import { packageSheets } from "../sheets/package/package";
import { linksOf } from "./basis/links";
import { basisOf } from "./basis/write";
import { changesLine, changesSince } from "./changes";
import { everyMeaning } from "./columns";
import type { Earlier } from "./earlier";
import { adoptedBy, isChecked, type Item } from "./items";
import { plottedIn } from "./plot";
import type { Project } from "./project";
import { totalsOf } from "./totals";

export interface PackageOptions {
  readonly chosen: ReadonlySet<Item>;
  /** The user has looked over how each column is read, so Basis gives every meaning as theirs. */
  readonly hasSeenColumns?: boolean;
  readonly earlier?: Earlier;
  /** Names of sheets. */
  readonly taken?: readonly string[];
  readonly afterPage?: (done: number) => Promise<void>;
}

export function packageOf(project: Project, options: PackageOptions): Promise<Sheet[]> {
  const { chosen, hasSeenColumns, earlier, taken, afterPage } = options;
  const { settings, system, source, lists } = project;
  const basis = basisOf(project, hasSeenColumns ? everyMeaning(project, lists) : settings.columns);
  const hasDepthLimits = lists[0].list.plan.lookups.some(({ maxDepth }) => maxDepth);
  const packageItem = (item: Item): PackageItem => {
    const { name: id, verdict, fix } = item;
    if (!isChecked(item)) return { id, verdict, notes: [item.note] };
    const { set, judgements, governing } = item.after;
    const cautions = [...item.row.remarks, ...(fix && !fix.set ? [`Not fixed. ${fix.title}`] : [])];
    return {
      id,
      verdict,
      notes: [...new Set([...judgements[governing].concerns.map(({ text }) => text), ...cautions])],
      design: { set, judgements, governing, depth: depthOf(set[governing].case) },
      fix: adoptedBy(item),
      page: chosen.has(item)
        ? { cautions, links: (addressOf) => linksOf(item, basis, addressOf, hasDepthLimits) }
        : undefined,
    };
  };
  const changes = earlier?.items.length ? changesSince(earlier, project) : undefined;
  const contents = {
    system,
    title: settings.title,
    source: source.name,
    basis: basis.contents,
    items: project.items.map(packageItem),
    totals: totalsOf(project),
    plotted: plottedIn(project),
    changes: changes && { line: changesLine(changes, earlier?.revision), items: changes },
  };
  return packageSheets(contents, taken, afterPage);
}
