/** The lists in a source. Each sheet or table stands alone, and one that cannot be read is passed over by name. */
import type { System } from "../core/quantities";
import { anyOf, orRefusal, Refusal } from "../core/refusal";
import { withNumbers, type Role } from "../files/numbers";
import { BadFile, quoted, type Rows, type Table } from "../files/table";
import { cellsOfTable, isLookupFor, NoHeader, openList, proposedColumns, type Column, type List } from "../lists";
import { headingOf, inputNamed, optionsOf } from "./options";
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
  for (const { pages, columns } of plan.tables) {
    const roles: Role[] = [];
    for (const column of columns) roles[column.index] = roleOf(column);
    for (const { last, end } of pages) rolesByRow.fill(roles, last + 1, end);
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

/** Where no sheet holds a list: the first real fault, or else the sheet whose values propose the most. */
function failureOf(attempts: readonly Attempt[], { name }: Source): unknown {
  const faults = attempts.map(({ fault }) => fault);
  const weightOf = ({ fault, table }: Attempt): number =>
    ((fault as NoHeader).proposal.columns.length > 0 ? 1e6 : 0) + table.rows.length;
  const real = faults.find((fault) => !(fault instanceof NoHeader));
  return sentenceFor(name, real ?? attempts.reduce((most, one) => (weightOf(one) > weightOf(most) ? one : most)).fault);
}

/** Such as "Sheet1", "hw_node", or "The table at row 14". */
function nameOf({ table, list }: Pick<SheetList, "table" | "list">, at: number, source: Source): string {
  const { name, pages } = list.plan.tables[at];
  if (name || list.plan.tables.length === 1) return name ?? table.name ?? source.name;
  return `${table.name ? `${table.name}, the` : "The"} table at row ${pages[0].named + 1}`;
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

/** Throws a Refusal, or an Error that names the file, where no list can be read. A NoHeader has a proposal. */
export function listsOf(source: Source, settings: Settings): Lists {
  // An option's own fault is no sheet's.
  const bare = orRefusal(() => openList([[null]], optionsOf({ ...settings, lookups: [] }), true));
  if (bare instanceof Refusal && !(bare instanceof NoHeader)) throw bare;

  const attempts = source.tables.map((table) => attempt(table, settings));
  const names = attempts.flatMap(({ table, list }) => [
    table.name,
    ...(list?.plan.tables ?? []).map(({ name }) => name),
  ]);
  const sheets = settings.sheets.filter((wanted) => names.some((name) => isNamed(wanted, name)));
  const isChosen = (...own: (string | undefined)[]): boolean =>
    sheets.length === 0 || sheets.some((wanted) => own.some((name) => isNamed(wanted, name)));
  const plans = attempts.map(({ list }) => list?.plan.tables ?? []);
  const isLookup = ({ rows }: Table, at: number): boolean =>
    plans.some((tables, other) => other !== at && isLookupFor(rows, tables));

  const [lists, passedOver, offered, proposed] = [
    [] as SheetList[],
    [] as PassedOver[],
    [] as Lookup[],
    [] as Proposed[],
  ];
  attempts.forEach(({ table, list, fault }, index) => {
    const name = table.name ?? source.name;
    if (isLookup(table, index) && !(sheets.length > 0 && isChosen(name))) {
      offered.push(lookupOf(name, table));
      passedOver.push({ name, reason: "It is keyed by a column of a list, so it is a look-up and not a list." });
    } else if (!isChosen(table.name, ...plans[index].map((one) => one.name))) {
      passedOver.push({ name, reason: NOT_CHOSEN });
    } else if (fault instanceof NoHeader) {
      passedOver.push({ name, reason: NO_HEADER });
      proposed.push({ name, columns: fault.proposal.columns });
    } else if (!list) {
      const reason = fault instanceof Refusal ? fault.messageIn(systemOf(settings)) : `It ${fault?.message}.`;
      passedOver.push({ name, reason, isFault: true });
    } else {
      const read = list.plan.tables.flatMap((plan, at) => {
        const own = nameOf({ table, list }, at, source);
        if (plan.lookupFor) offered.push(lookupOf(own, { rows: cellsOfTable(table.rows, plan) as Rows }));
        const passed = isChosen(table.name, plan.name) ? plan.passedOver : { reason: NOT_CHOSEN };
        if (passed) passedOver.push({ name: own, ...passed });
        else proposed.push({ name: own, columns: proposedColumns(list, at) });
        return passed ? [] : at;
      });
      if (read.length > 0) lists.push({ table, list, read });
    }
  });
  if (lists.length === 0) {
    const failed = attempts.filter(({ table, fault }) => fault && isChosen(table.name));
    if (failed.length > 0) throw failureOf(failed, source);
    const why = passedOver.filter(({ reason }) => reason !== NOT_CHOSEN).map(({ reason }) => reason);
    throw new Error(`${source.name} has no list in ${anyOf(sheets.map(quoted)) || "it"}. ${why[0] ?? ""}`.trim());
  }
  const isTaken = ({ rows }: Lookup): boolean => settings.lookups.some((one) => String(one.rows) === String(rows));
  return {
    source,
    settings,
    system: lists[0].list.system,
    lists,
    passedOver,
    offered: offered.filter((one) => !isTaken(one)),
    proposed: proposed.filter(({ columns }) => columns.length > 0),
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
