/** All that the engineer has decided about a list, as plain data. A package's Basis sheet stores it. */
import type { FixRule } from "../core/fixes";
import type { System } from "../core/quantities";
import type { Rows } from "../files/table";
import type { TitleBlock } from "../sheets/package/title-block";

export { TITLE_LABELS, type TitleBlock } from "../sheets/package/title-block";

/** One of SCHEDULE's options, `units` among them. */
export type Assumption = readonly [name: string, value: string | number];

export interface Lookup {
  readonly name: string;
  /** A row of headings, then its lines. */
  readonly rows: Rows;
}

export interface ItemFix {
  readonly id: string;
  /** In place of the project's rules. Without one the item is left as it is. */
  readonly rule?: FixRule;
}

export interface Settings {
  /** The names of the sheets or tables to read. None means all. */
  readonly sheets: readonly string[];
  /** Such as "Top=rim (m)". */
  readonly columns: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly lookups: readonly Lookup[];
  /** A row of headings, then a row for each case; or no rows. */
  readonly loadCases: Rows;
  /** A failing item takes the first that works. */
  readonly fixes: readonly FixRule[];
  readonly itemFixes: readonly ItemFix[];
  readonly title: TitleBlock;
}

export const NO_SETTINGS: Settings = {
  sheets: [],
  columns: [],
  assumptions: [],
  lookups: [],
  loadCases: [],
  fixes: [],
  itemFixes: [],
  title: {},
};

export const isUnits = ([name]: Assumption): boolean => /^units?$/i.test(name.trim());

/** That of the bare numbers in the settings. */
export function systemOf({ assumptions }: Pick<Settings, "assumptions">): System {
  return /^(?:SI|metric)$/i.test(String(assumptions.find(isUnits)?.[1]).trim()) ? "SI" : "US";
}
