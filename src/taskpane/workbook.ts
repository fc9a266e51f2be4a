/** All that the pane asks of a spreadsheet. Rows and columns count from 0. */
import type { Sheet } from "../sheets/model";

export interface SelectedCell {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  /** Undefined where the cell holds none. */
  readonly formula?: string;
  /** Defined names that belong to this sheet alone. */
  readonly localNames: readonly string[];
}

export interface FormulaCell {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
  readonly showsNameError: boolean;
  readonly isTextFormat?: boolean;
}

export interface Rewritten extends FormulaCell {
  /** What to enter in place of `formula`. */
  readonly reentry: string;
}

export interface Reentry {
  readonly sheet: string;
  readonly entered: readonly FormulaCell[];
  /** Those that could not be entered safely, and were left as they are. */
  readonly refused: readonly FormulaCell[];
  /** How many of the entered ones showed #NAME? and no longer do. */
  readonly mended: number;
}

export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** Adds them all and shows the first, or throws and leaves none. Returns any warning for the user. */
  addSheets(sheets: readonly Sheet[], onProgress?: (done: number) => void): Promise<string | undefined>;
  selectedCell(): Promise<SelectedCell>;
  /** Gives `rewrite` the active sheet's formulas, and enters the ones that it returns. */
  reenter(rewrite: (formulas: readonly FormulaCell[]) => Rewritten[]): Promise<Reentry>;
}

export const PROTECTED_WORKBOOK =
  "The workbook's structure is protected. Turn that off under Review > Protect Workbook, then try again.";
