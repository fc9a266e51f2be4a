/** A project's calculation package: a summary of every item, and a page for each chosen one. */
import type { Sheet } from "../sheets/model";
import { packageSheets, type PackageContents, type PackageItem } from "../sheets/package/package";
import { assumptionLines, columnLines } from "./basis";
import type { Item, Project } from "./project";

export interface PackageOptions {
  /** The name of the file or range. */
  readonly source: string;
  readonly chosen: ReadonlySet<Item>;
  readonly heading?: PackageContents["heading"];
  /** Names of sheets. */
  readonly taken?: readonly string[];
  readonly afterPage?: (done: number) => Promise<void>;
}

function packageItem({ name, verdict, note, row }: Item, hasPage: boolean): PackageItem {
  if (row.kind !== "case") return { id: name, verdict, note };
  const { factor, required } = row.outcome;
  return { id: name, verdict, note, factor, required, concerns: row.concerns, case: hasPage ? row.case : undefined };
}

export function packageOf(
  project: Project,
  { source, chosen, heading, taken, afterPage }: PackageOptions
): Promise<Sheet[]> {
  const { notes } = project.table;
  const reading = notes.length > 0 ? [{ label: "File", text: notes.join(" ") }] : [];
  const assumptions = [...assumptionLines(project), ...reading, ...columnLines(project)];
  const items = project.items.map((item) => packageItem(item, chosen.has(item)));
  return packageSheets({ heading, source, assumptions, items }, taken, afterPage);
}
