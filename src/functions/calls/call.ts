/** A call of a FLOAT check, opened up: the item behind each cell of its result. */
import type { Case } from "../../core/case";
import type { CaseSet } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import type { Refusal } from "../../core/refusal";
import type { Origins } from "../../input/case/account";
import type { Place } from "../../input/cell";
import type { Id } from "../../lists";

/** The cells of a list and its look-ups that one row rests on. */
export interface RowCells {
  /** A change to any of these could alter the row's item. */
  readonly read: readonly Place[];
  /** Those among them that choose a look-up's line. Another number there may bring other inputs with it. */
  readonly choosing: readonly Place[];
  /** Rows and columns in which a new entry could alter it. */
  readonly lines: readonly { readonly argument: number; readonly row?: number; readonly column?: number }[];
}

export interface ShownItem {
  readonly kind: "item";
  /** For a size, before it is adopted. */
  readonly set: CaseSet;
  /** That of the set whose result the cell shows. */
  readonly case: Case;
  /** Where the cell always shows one load case, and not whichever governs. */
  readonly loadCase?: number;
  /** The step or the measure that the cell shows, if it shows one. */
  readonly step?: string;
  readonly measure?: string;
  /** Its measure is 0 because the item passes as it is, whatever it has of that measure already. */
  readonly needsNoSize?: boolean;
  /** Its verdict is the judged one, which may be CHECK INPUT. */
  readonly showsDoubt?: boolean;
  readonly id?: Id;
  /** What a list has to say of how it read the row. */
  readonly remarks?: readonly string[];
  origins(loadCase: number): Origins;
  rowCells?(): RowCells;
}

export type Shown =
  | ShownItem
  | { readonly kind: "refused"; readonly refusal: Refusal; readonly system: System; readonly id?: Id }
  | { readonly kind: "not checked"; readonly reason: string; readonly id?: Id }
  | { readonly kind: "none" };

export interface Call {
  /** Of the result. A working counts as one cell. */
  readonly rows: number;
  readonly columns: number;
  /** Its rows are verdicts, in SCHEDULE's six columns. */
  readonly hasVerdictRows?: boolean;
  /** Whether an argument is read as a whole. Otherwise each element of the result takes its own element of it. */
  isTable(argument: number): boolean;
  at(row: number, column: number): Shown;
  /** Each item once. */
  items(): Iterable<{ row: number; column: number } & Shown>;
}

export const FACTOR_COLUMN = 1;
export const VERDICT_COLUMN = 3;
export const VERDICT_ROW_COLUMNS = 6;

/** The step in a column of SCHEDULE or CHECK_CASES. */
export const stepInColumn = ({ family }: Case, column: number): string | undefined =>
  [undefined, family.results.factor, undefined, "verdict", "net"][column];

/** @param only The one column to take each row's item from. */
export function callOf(rows: number, columns: number, at: Call["at"], only?: number): Call {
  return {
    rows,
    columns,
    at,
    isTable: () => false,
    *items() {
      for (let row = 0; row < rows; row++) {
        for (let column = only ?? 0; column <= (only ?? columns - 1); column++)
          yield { row, column, ...at(row, column) };
      }
    },
  };
}
