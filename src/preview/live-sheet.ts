/** A sheet of the preview as it now stands. */
import { isRange, parseA1Ref } from "@borgar/fx";
import type { Sheet } from "../sheets/model";
import { GRID } from "../workbook/cells/areas";
import type { Area, CellValue } from "../workbook/workbook";
import { patternOf, tokensOf } from "./saved-formula";

export interface LiveCell {
  readonly row: number;
  readonly column: number;
  readonly formula?: string;
  readonly value: CellValue;
  readonly format: string;
}

export interface LiveSheet {
  readonly name: string;
  /** Those with a value or a formula, spilled ones included. */
  readonly cells: readonly LiveCell[];
  readonly spills: readonly Area[];
  /** What FLOAT inserted. Undefined for a sheet of the user's own. */
  readonly model?: Sheet;
  /** Rows, columns or merges have changed since, so the model's layout no longer fits. */
  readonly isReshaped?: boolean;
}

export const keyOf = ({ row, column }: { row: number; column: number }): string => `${row},${column}`;

/** Those whose formulas are not FLOAT's own, allowing for moved rows and renamed sheets. */
export function usersFormulas({ cells, model }: LiveSheet): Set<LiveCell> {
  const inserted = new Set(model?.cells.flatMap(({ formula }) => formula ?? []));
  const changed = cells.filter(({ formula }) => formula && !inserted.has(formula));
  const patterns = new Set(changed.length > 0 ? [...inserted].map(patternOf) : []);
  return new Set(changed.filter(({ formula = "" }) => !patterns.has(patternOf(formula))));
}

/** What a formula on `sheet` reads. The sheets' names are in lower case. */
export function areasReadBy(formula: string, sheet: string): Area[] {
  return tokensOf(formula).flatMap((token) => {
    const reference = isRange(token) ? parseA1Ref(token.value) : undefined;
    if (!reference || !("range" in reference)) return [];
    const { top, left, bottom, right } = reference.range;
    const [row, column] = [top ?? 0, left ?? 0];
    const [rows, columns] = [(bottom ?? GRID.rows - 1) - row + 1, (right ?? GRID.columns - 1) - column + 1];
    return [{ sheet: (reference.context?.[0] ?? sheet).toLowerCase(), row, column, rows, columns }];
  });
}
