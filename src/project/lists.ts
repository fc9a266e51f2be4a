/** The lists in a source. Each sheet or table stands alone, and one that cannot be read is passed over by name. */
import type { System } from "../core/quantities";
import { Refusal } from "../core/refusal";
import { withNumbers, type Role } from "../files/numbers";
import { BadFile, quoted, type Rows, type Table } from "../files/table";
import {
  cellsOfTable,
  isByNumber,
  isLookupFor,
  NoHeader,
  openList,
  proposedColumns,
  type Column,
  type List,
  type TablePlan,
} from "../lists";
import { headingOf, inputNamed, optionsOf, requireUsableOptions } from "./options";
import { systemOf, type Lookup, type Settings } from "./settings";
import { lookupOf, sentenceFor, type Source } from "./source";

export interface SheetList {
  /** With its numbers as numbers. */
  readonly table: Table;
  readonly list: List;
  /** The indexes of the tables in the list's plan whose rows are items. */
  readonly read: readonly number[];
}

export interface PassedOver {
  readonly name: string;
  readonly reason: string;
  /** It seems to hold a list, so its items go unchecked. */
  readonly isFault?: boolean;
}

/** Meanings that a table's values suggest, as values of the option `column`. Only the user's word adopts them. */
export interface Proposed {
  readonly name: string;
  readonly columns: readonly string[];
}

/** What the settings name that the source lacks. It changes nothing. */
export interface Unmatched {
  readonly setting: "columns" | "sheets" | "lookups";
  readonly name: string;
}

export interface Lists {
  readonly source: Source;
  readonly settings: Settings;
  readonly system: System;
  readonly lists: readonly SheetList[];
  readonly passedOver: readonly PassedOver[];
  /** Tables of the source that are keyed by a column of a list, and are not among the settings' look-ups. */
  readonly offered: readonly Lookup[];
  readonly proposed: readonly Proposed[];
  readonly unmatched: readonly Unmatched[];
}

const NO_HEADER = "It has no header row that FLOAT knows.";
const NOT_CHOSEN = "It is not among the sheets that were chosen.";
const WORDS = ["keyword", "text", "openings", "flag"];

function roleOf(column: Column): Role {
  if (column.role === "unread") return "other";
  if (column.role === "unclear") return "number";
  return column.role === "input" && !WORDS.includes(inputNamed(column.name)?.kind ?? "") ? "number" : "text";
}

/** Only the headings tell the ID 1.10 from a size. */
function withTypedCells(table: Table, { plan }: List): Table {
  const rolesByRow = new Array<readonly Role[] | undefined>(table.rows.length);
  for (const { segments, columns } of plan.tables) {
    const roles: Role[] = [];
    for (const column of columns) roles[column.index] = roleOf(column);
    for (const { last, end } of segments) rolesByRow.fill(roles, last + 1, end);
  }
  const roleAt = (row: number, column: number): Role =>
    rolesByRow[row] ? (rolesByRow[row][column] ?? "other") : "text";
  return { ...table, rows: withNumbers(table.rows, table.separator, roleAt) };
}

/** Throws a Refusal or a BadFile. */
function opened(given: Table, settings: Settings): Pick<SheetList, "table" | "list"> {
  const open = (rows: Rows): List => openList(rows, optionsOf(settings), true);
  const table = given.kind === "list" ? withTypedCells(given, open(given.rows)) : given;
  return { table, list: open(table.rows) };
}

const isNamed = (wanted: string, name?: string): boolean => wanted.trim().toLowerCase() === name?.trim().toLowerCase();

interface Attempt extends Partial<Pick<SheetList, "list">> {
  readonly table: Table;
  readonly fault?: Refusal | BadFile;
}

function attempt(table: Table, settings: Settings): Attempt {
  try {
    return opened(table, settings);
  } catch (error) {
    if (error instanceof Refusal || error instanceof BadFile) return { table, fault: error };
    throw error;
  }
}

/** Where no sheet holds a list: the first real fault, or else all that the sheets' values propose. */
function failureOf(attempts: readonly Attempt[], { name }: Source): unknown {
  const real = attempts.find(({ fault }) => !(fault instanceof NoHeader));
  if (real) return sentenceFor(name, real.fault);
  const longestFirst = [...attempts].sort((a, b) => b.table.rows.length - a.table.rows.length);
  const proposals = longestFirst.map(({ fault }) => (fault as NoHeader).proposal);
  const best = proposals.find(({ columns }) => columns.length > 0) ?? proposals[0];
  // A column's number means another column on another sheet.
  const others = proposals.flatMap(({ columns }) =>
    columns.filter((meaning) => !isByNumber({ heading: headingOf(meaning) }))
  );
  const all = [...best.columns, ...others];
  const columns = all.filter((one, at) => all.findIndex((other) => headingOf(other) === headingOf(one)) === at);
  return new NoHeader({ ...best, columns });
}

const DEPTHS = ["invert", "floor level", "depth", "height", "outside height", "fill", "cover"];

const givesDepth = ({ columns }: TablePlan): boolean =>
  columns.some((column) => column.role === "unclear" || (column.role === "input" && DEPTHS.includes(column.name)));

/** Why a table among several is no list of items, though some of its headings are known. */
function whyNoItems(plan: TablePlan, { rows }: Table, isDepthGiven: boolean): string | undefined {
  const hasRows = plan.segments.some(({ last, end }) =>
    rows.slice(last + 1, end).some((cells) => cells.some((cell) => cell !== null))
  );
  if (!hasRows) return "It has no rows.";
  const hasIds = plan.columns.some(({ role }) => role === "id");
  return hasIds || isDepthGiven || givesDepth(plan) ? undefined : "It has no IDs, and no levels or depths.";
}

/** Such as "Sheet1", "hw_node", or "The table at row 14". */
function nameOf({ table, list }: Pick<SheetList, "table" | "list">, at: number, source: Source): string {
  const { name, segments } = list.plan.tables[at];
  if (name || list.plan.tables.length === 1) return name ?? table.name ?? source.name;
  return `${table.name ? `${table.name}, the` : "The"} table at row ${segments[0].named + 1}`;
}

function unmatchedIn(lists: readonly SheetList[], { columns, lookups }: Settings): Unmatched[] {
  const [{ list: first }] = lists;
  const lost = first.unmatched.filter(({ option, heading }) =>
    lists.every(({ list }) => list.unmatched.some((one) => one.option === option && one.heading === heading))
  );
  const taken = lost.find(({ option }) => option === "load cases");
  if (taken)
    throw new Refusal("loadCases", `load cases names ${quoted(taken.heading)}, but the list has no such heading.`);
  const isLost = (meaning: string): boolean =>
    lost.some(({ heading }) => isNamed(headingOf(meaning).replace(/\s+/g, " "), heading));
  const hasKey = (at: number): boolean =>
    lists.some(({ list }) => list.plan.lookups[at].keyIn.some((index) => index >= 0));
  return [
    ...columns.filter(isLost).map((name) => ({ setting: "columns" as const, name })),
    ...lookups.filter((_, at) => !hasKey(at)).map(({ name }) => ({ setting: "lookups" as const, name })),
  ];
}

/** What becomes of each sheet and table. */
class Sorting {
  readonly lists: SheetList[] = [];
  readonly passedOver: PassedOver[] = [];
  readonly offered: Lookup[] = [];
  /** Those of them that no list knows of. Choosing other sheets leaves one out. */
  readonly onOtherSheets: Lookup[] = [];
  readonly proposed: Proposed[] = [];
  /** Those of the settings' that the source has. */
  readonly sheets: readonly string[];
  private readonly plans: readonly TablePlan[];

  constructor(
    private readonly source: Source,
    private readonly settings: Settings,
    attempts: readonly Attempt[]
  ) {
    this.plans = attempts.flatMap(({ list }) => list?.plan.tables ?? []);
    const names = [...source.tables, ...this.plans].map(({ name }) => name);
    this.sheets = settings.sheets.filter((wanted) => names.some((name) => isNamed(wanted, name)));
    for (const one of attempts) this.sortSheet(one);
  }

  private isAskedFor(...names: (string | undefined)[]): boolean {
    return this.sheets.some((wanted) => names.some((name) => isNamed(wanted, name)));
  }

  isChosen(...names: (string | undefined)[]): boolean {
    return this.sheets.length === 0 || this.isAskedFor(...names);
  }

  private sortSheet({ table, list, fault }: Attempt): void {
    const [name, own] = [table.name ?? this.source.name, list?.plan.tables ?? []];
    const others = this.plans.filter((plan) => !own.includes(plan) && givesDepth(plan));
    if (!this.isAskedFor(name) && isLookupFor(table.rows, others)) {
      this.offered.push(lookupOf(name, table));
      if (this.isChosen(name)) this.onOtherSheets.push(lookupOf(name, table));
      this.passedOver.push({ name, reason: "It is keyed by a column of a list, so it is a look-up and not a list." });
    } else if (!this.isChosen(name, ...own.map((plan) => plan.name))) {
      this.passedOver.push({ name, reason: NOT_CHOSEN });
    } else if (fault instanceof NoHeader) {
      this.passedOver.push({ name, reason: NO_HEADER });
      this.proposed.push({ name, columns: fault.proposal.columns });
    } else if (list) {
      const read = own.flatMap((_, at) => (this.takesTable(table, list, at) ? at : []));
      if (read.length > 0) this.lists.push({ table, list, read });
    } else {
      const reason = fault instanceof Refusal ? fault.messageIn(systemOf(this.settings)) : `It ${fault?.message}.`;
      this.passedOver.push({ name, reason, isFault: true });
    }
  }

  private whyPassedOver(table: Table, plan: TablePlan): Omit<PassedOver, "name"> | undefined {
    if (!this.isChosen(table.name, plan.name)) return { reason: NOT_CHOSEN };
    const hasOthers = this.plans.some((other) => other !== plan && !other.passedOver && givesDepth(other));
    if (plan.passedOver || !hasOthers || this.isAskedFor(table.name, plan.name)) return plan.passedOver;
    const { assumptions, lookups } = this.settings;
    const given = [...assumptions.map(([name]) => name), ...lookups.flatMap(({ rows }) => rows[0])];
    const reason = whyNoItems(
      plan,
      table,
      given.some((name) => DEPTHS.includes(inputNamed(String(name))?.name ?? ""))
    );
    return reason ? { reason } : undefined;
  }

  private takesTable(table: Table, list: List, at: number): boolean {
    const [plan, name] = [list.plan.tables[at], nameOf({ table, list }, at, this.source)];
    if (plan.lookupFor) this.offered.push(lookupOf(name, { rows: cellsOfTable(table.rows, plan) as Rows }));
    const passed = this.whyPassedOver(table, plan);
    if (passed) this.passedOver.push({ name, ...passed });
    else this.proposed.push({ name, columns: proposedColumns(list, at) });
    return !passed;
  }
}

/** Throws a Refusal, or an Error that names the file, where no list can be read. A NoHeader has a proposal. */
export function listsOf(source: Source, settings: Settings): Lists {
  // An option's own fault is no sheet's.
  requireUsableOptions(optionsOf({ ...settings, lookups: [] }));
  const attempts = source.tables.map((table) => attempt(table, settings));
  const sorting = new Sorting(source, settings, attempts);
  const { lists, passedOver, sheets } = sorting;
  if (lists.length === 0) {
    const failed = attempts.filter(({ table, fault }) => fault && sorting.isChosen(table.name));
    if (failed.length > 0) throw failureOf(failed, source);
    const { name, reason } = passedOver.find((one) => one.reason !== NOT_CHOSEN) ?? passedOver[0];
    throw new Error(`${source.name} has no list to check. ${quoted(name)} was passed over. ${reason}`);
  }
  const isTaken = ({ rows }: Lookup): boolean => settings.lookups.some((one) => String(one.rows) === String(rows));
  for (const { name, rows } of sorting.onOtherSheets.filter((one) => !isTaken(one))) {
    const replaced = settings.lookups.findIndex((one) => isNamed(one.name, name));
    for (const { list } of lists) list.offer(rows, replaced);
  }
  return {
    source,
    settings,
    system: lists[0].list.system,
    lists,
    passedOver,
    offered: sorting.offered.filter((one) => !isTaken(one)),
    proposed: sorting.proposed.filter(({ columns }) => columns.length > 0),
    unmatched: [
      ...settings.sheets.filter((name) => !sheets.includes(name)).map((name) => ({ setting: "sheets" as const, name })),
      ...unmatchedIn(lists, settings),
    ],
  };
}

/** Most of the units that the headings state are metric. */
export function isMetric({ lists }: Pick<Lists, "lists">): boolean {
  const columns = lists.flatMap(({ list, read }) => read.flatMap((at) => list.plan.tables[at].columns));
  const units = columns.flatMap((column) => (column.role === "input" && column.unit) || []);
  return units.filter((unit) => unit.isMetric).length > units.length / 2;
}
