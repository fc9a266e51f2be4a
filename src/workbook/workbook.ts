/** All that the pane asks of a spreadsheet. Rows and columns count from 0. */
import type { Range, Sheet } from "../sheets/model";
import type { StyleName } from "../sheets/styles";
import type { SelfTest } from "./self-test";

export interface CellError {
  readonly type: "Error";
  /** Such as "#NAME?". */
  readonly basicValue: string;
}

/** As a custom function gets it: a blank is null. */
export type CellValue = number | string | boolean | null | CellError;

export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export interface Area extends Place, Range {}

export interface Block extends Area {
  readonly values: CellValue[][];
  /** Only where they were asked for. Undefined in a cell that holds none. */
  readonly formulas?: (string | undefined)[][];
}

export interface FormulaCell extends Place {
  /** In English, with its "=". */
  readonly formula: string;
  readonly value: CellValue;
}

export interface SelectedCell extends Place {
  /** Undefined where the cell holds none. */
  readonly formula?: string;
  readonly value: CellValue;
  /** The other cell whose formula spills into this one. */
  readonly spilledFrom?: FormulaCell;
}

export interface Reference {
  /** As a formula has it: `B2:C9`, `'A list'!A:F`, `E1#`, a defined name, `Pits[Rim]` or `[@Rim]`. */
  readonly text: string;
  /** The cell of that formula. */
  readonly from: Place;
}

export interface DefinedName {
  readonly name: string;
  /** Where it belongs to one sheet alone. */
  readonly sheet?: string;
  /** With its "=". */
  readonly formula: string;
}

export interface Rewritten extends FormulaCell {
  /** What to enter in place of `formula`. */
  readonly reentry: string;
}

export interface Reentry {
  readonly entered: readonly FormulaCell[];
  /** Left as they are: formatted as text, just changed, part of an array, or on a protected sheet. */
  readonly refused: readonly FormulaCell[];
  readonly protectedSheets: readonly string[];
  /** How many of the entered ones showed #NAME? and no longer do. */
  readonly mended: number;
}

/** What goes in one cell. Text stays text, whatever it starts with. */
export interface Entry {
  readonly value?: number | string | boolean;
  readonly formula?: string;
  readonly format?: string;
  /** Its colours, weight and alignment. The font and the sizes stay the user's. */
  readonly style?: StyleName;
}

export interface Watch {
  onProgress?(done: number, total: number): void;
  /** Once it is aborted, the call throws its reason. */
  readonly signal?: AbortSignal;
}

/** A failure that left sheets of FLOAT's in the workbook, as they could not be removed either. */
export class SheetsLeft extends Error {
  /** @param remove Tries again, and throws another of these if it fails. */
  constructor(
    message: string,
    readonly remove: () => Promise<void>,
    /** The host's own names for them. */
    readonly keys: readonly string[] = []
  ) {
    super(message);
  }
}

export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** Adds them all and shows the first, or throws and leaves none but those of a `SheetsLeft`. Returns any warning for the user. */
  addSheets(sheets: readonly Sheet[], watch?: Watch): Promise<string | undefined>;
  selectedCell(): Promise<SelectedCell>;
  /** One cell stands for the list around it, and the block ends at the sheet's last value. Refuses several areas. */
  selectedRange(): Promise<Block>;
  /**
   * Changes nothing. Whole rows and columns end at the sheet's last value. Undefined for what is not one range
   * of this workbook, such as a name for a constant.
   */
  read(references: readonly Reference[], options?: { withFormulas?: boolean }): Promise<(Block | undefined)[]>;
  definedNames(): Promise<DefinedName[]>;
  /** Calculates each on a scratch sheet, which is then removed. So every reference must name its sheet. */
  evaluate(formulas: readonly string[]): Promise<CellValue[][][]>;
  /** Those that `isWanted` picks on every sheet, in the sheets' order and then by rows. Changes nothing. */
  formulas(isWanted: (formula: string) => boolean, watch?: Watch): Promise<FormulaCell[]>;
  reenter(cells: readonly Rewritten[]): Promise<Reentry>;
  goTo(place: Place): Promise<void>;
  /** Writes rows of entries from the selected cell, or throws and writes none where any of their cells is in use. */
  putAtSelection(build: (origin: Place) => readonly (readonly Entry[])[]): Promise<Area>;
  /** Opens native sheets as a new workbook, and leaves this one as it is. Only Excel can. */
  open?(sheets: readonly Sheet[], watch?: Watch): Promise<void>;
  /** Saves native sheets as an .xlsx file. Only the preview can. */
  download?(fileName: string, sheets: readonly Sheet[], watch?: Watch): Promise<void>;
  /** Tries what FLOAT needs of Excel, on a scratch sheet that is then removed. Only Excel has it. */
  selfTest?(watch?: Watch): Promise<SelfTest>;
}

export function isError(value: CellValue, code?: string): value is CellError {
  return typeof value === "object" && value !== null && (code === undefined || value.basicValue === code);
}
