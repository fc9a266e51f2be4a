/** A list's columns as the pane shows them, each once, however many tables have it. */
import { NoHeader, numberedKey, type List } from "../../lists";
import { readingsIn } from "../../project/columns";
import type { Project } from "../../project/project";

export interface ShownColumn {
  /** What stands before the "=" in the option `column`. */
  readonly key: string;
  readonly heading: string;
  readonly sample?: unknown;
  /** Such as "rim", "upstream invert" or "ignore". "" while it is for the user to say. */
  readonly meaning: string;
  readonly unit?: string;
  /** The heading or the values give the unit, so it outlasts a change of meaning. */
  readonly hasOwnUnit?: boolean;
  /** What it may be, where its values do not say which. */
  readonly choices?: readonly string[];
}

export const IGNORE = "ignore";

export function tablesOf({ lists }: Project): { list: List; table: number }[] {
  return lists.flatMap(({ list, read }) => read.map((table) => ({ list, table })));
}

/** The names of the sheets or tables that are read, where they have names. */
export function namesRead({ lists }: Project): string[] {
  const names = lists.flatMap(({ table, list, read }) =>
    read.flatMap((at) => list.plan.tables[at].name ?? table.name ?? [])
  );
  return [...new Set(names)];
}

export function shownColumns(project: Project | Error): ShownColumn[] {
  if (project instanceof NoHeader) {
    const { headings } = project.proposal;
    const isShared = (text: string): boolean => headings.filter((one) => one.text === text).length > 1;
    return headings.map(({ index, text }) => ({
      key: isShared(text) ? numberedKey(index, text) : text,
      heading: text,
      meaning: "",
    }));
  }
  const readings = project instanceof Error ? [] : readingsIn(project.lists).flat();
  const byKey = new Map<string, ShownColumn>();
  for (const { column, key, inputs, unit, sample } of readings) {
    if (byKey.has(key) && byKey.get(key)?.meaning !== IGNORE) continue;
    const shown = { key, heading: column.heading, sample, unit };
    if (column.role === "unclear")
      byKey.set(key, { ...shown, meaning: "", choices: column.choices.map(({ name }) => name) });
    else if (column.role !== "input" || inputs.length === 0)
      byKey.set(key, { ...shown, meaning: inputs[0]?.name ?? IGNORE });
    else {
      const meaning = column.end ? `${column.end} ${column.name}` : column.name;
      byKey.set(key, { ...shown, meaning, hasOwnUnit: column.unit !== undefined });
    }
  }
  return [...byKey.values()];
}

/** Values of the option `column`, proposed from the values of a list whose headings FLOAT does not know. */
export function proposalOf(project: Project | Error): string[] {
  if (project instanceof NoHeader) return [...project.proposal.columns];
  if (project instanceof Error) return [];
  const isRead = (name: string): boolean => !project.passedOver.some((one) => one.name === name);
  return project.proposed.flatMap(({ name, columns }) => (isRead(name) ? columns : []));
}
