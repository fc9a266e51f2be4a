/** All that is guessed about a list, as plain data. Nothing after the plan guesses. */
import type { Unit } from "../input/units";

export type Row = readonly unknown[];

/** Of a pipe run. */
export type End = "upstream" | "downstream";

/** What a column gives: an input's name, and the unit of its bare numbers where that is not the call's. */
export interface Meaning {
  readonly name: string;
  readonly unit?: Unit;
}

/** What a row must show for another reading to be likely in it; see read/evidence.ts. */
export type Evidence =
  | "always"
  | "not stated"
  | "groundwater"
  | "water"
  | "flood"
  | "below the floor"
  | "just below the floor"
  | "deeper"
  | "pipe's depth"
  | "radius"
  | "near the ground"
  | "boring"
  | "opening"
  | "buried box"
  | "casting"
  | "over the pipe"
  | "under a shaft"
  | "slope"
  | "pipe's size"
  | "slab as a level"
  | "not found"
  | "blank as 0";

export interface OtherReading {
  /** None where the column may be of something else altogether. */
  readonly meaning?: Meaning;
  readonly evidence: Evidence;
}

/** How the cells of a column that the table does not have follow from those that it has. Indexes are columns. */
export type Derivation =
  | { readonly kind: "label"; readonly index: number; readonly label: string }
  | { readonly kind: "unlabelled text"; readonly index: number }
  | { readonly kind: "further lines"; readonly index: number }
  | { readonly kind: "radius"; readonly index: number }
  | { readonly kind: "plan area"; readonly areas: readonly { readonly index: number; readonly unit: Unit }[] }
  | { readonly kind: "boring"; readonly ground: number; readonly depth: number }
  /** The ground at the structure that a pipe's row names, from the table of structures. */
  | {
      readonly kind: "node";
      readonly index: number;
      readonly table: number;
      readonly id: number;
      readonly ground: number;
    };

interface Headed {
  /** From 0. A derived column stands past the table's own. */
  readonly index: number;
  /** As written, and as the option `column` wants it. */
  readonly heading: string;
  /** Only the user's word closes a column's other readings. */
  readonly by: "user" | "heading" | "values";
  /** Of its bare numbers, where that is not the call's. */
  readonly unit?: Unit;
  readonly derived?: Derivation;
}

export interface InputColumn extends Headed, Meaning {
  readonly role: "input";
  /** Where it is headed by an input's very name. Each family looks that up for itself, and only then tries `synonym`. */
  readonly spelling?: string;
  readonly synonym?: string;
  /** It is headed by a name that BOX_FS and its kin take, which governs where a quantity is stated twice. */
  readonly isBasic: boolean;
  /** It gives way to any other column that states the same quantity. */
  readonly isWeak: boolean;
  /** It describes a pipe, and so not the structure that the pipe meets. */
  readonly isOfPipe: boolean;
  /** The outlet is a structure's lowest invert. */
  readonly isOutlet: boolean;
  readonly end?: End;
  readonly others: readonly OtherReading[];
  /** What it may be in a row whose type has no such input. */
  readonly otherwise: readonly OtherReading[];
}

/** It says what a row is, and gives no input itself. */
export interface WordColumn extends Headed {
  readonly role: "id" | "type" | "description" | "units" | "not checked" | "import note";
  /** It is headed by that very word, and does not only resemble it. */
  readonly isBasic: boolean;
}

export interface UnreadColumn extends Headed {
  readonly role: "unread";
  readonly others: readonly OtherReading[];
}

/** It is a depth or a level, and its values do not say which. */
export interface UnclearColumn extends Headed {
  readonly role: "unclear";
  readonly choices: readonly [depth: Meaning, level: Meaning];
  readonly others: readonly OtherReading[];
}

export type Column = InputColumn | WordColumn | UnreadColumn | UnclearColumn;

/** A header's rows and those under it, counting from 0. */
export interface Segment {
  readonly first: number;
  /** The row that holds the header's names. */
  readonly named: number;
  readonly last: number;
  /** Past its last row. */
  readonly end: number;
}

export interface TablePlan {
  /** Where the file names its tables. */
  readonly name?: string;
  /** More than one where the header is repeated. */
  readonly segments: readonly Segment[];
  /** The likeliest; a row's own type beats it. */
  readonly rowsAre: "structures" | "pipes";
  readonly columns: readonly Column[];
  /** Why its rows are not read, in a sentence. */
  readonly passedOver?: { readonly reason: string; readonly isFault: boolean };
  /** It is keyed by this column of an earlier table, and so is no list, but can serve as a look-up. */
  readonly lookupFor?: { readonly table: number; readonly column: number };
  /** A row in it that seems to be another header, in words that FLOAT does not know. */
  readonly unknownHeaderAt?: number;
}

export interface LookupPlan {
  /** Of the look-up's own cells. */
  readonly header: number;
  /** Its first column, which only matches. */
  readonly key: Column;
  /** For each table of the list, the index of the column that it is matched with, or -1. */
  readonly keyIn: readonly number[];
  /** It only matches too. */
  readonly maxDepth?: Meaning & { readonly index: number };
  readonly columns: readonly Column[];
}

export interface Plan {
  readonly tables: readonly TablePlan[];
  readonly lookups: readonly LookupPlan[];
  /** There are signs that this Excel passes a blank cell as 0, and none that it does not. */
  readonly isZeroBlank: boolean;
}

export function inputColumns(columns: readonly Column[], ...names: string[]): InputColumn[] {
  return columns.filter((column): column is InputColumn => column.role === "input" && names.includes(column.name));
}

export function indexOfRole(columns: readonly Column[], role: Column["role"]): number {
  return columns.find((column) => column.role === role)?.index ?? -1;
}

/** Its rows have no names and no depths, as a price list's or a take-off's have not. Beside a real list, it is none. */
export function isUnlikeAList({ columns }: TablePlan): boolean {
  const depths = inputColumns(columns, "invert", "floor level", "depth", "height", "outside height", "fill");
  return depths.length === 0 && indexOfRole(columns, "id") < 0;
}
