/** A sheet as cells. Excel, the preview and the .xlsx file are all written from this. Rows and columns count from 0. */
import type { Drawing } from "./drawing/shapes";
import type { StyleName, Tone } from "./styles";

/** The reviewer's form has native formulas only. */
export type SheetForm = "full" | "reviewer";

export interface Range {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export type Validation =
  | { readonly type: "number"; readonly min: number; readonly max: number; readonly message: string }
  | {
      readonly type: "list";
      readonly choices: readonly string[];
      readonly allowsOthers: boolean;
      readonly message: string;
    };

/** One cell, cells merged across, or (with `isArea`) a block of empty cells that share a look. */
export interface Cell extends Range {
  /** Text stays text, whatever it starts with. */
  readonly value?: number | string;
  /** In English, with its "=". */
  readonly formula?: string;
  /** For a user's formula that works on whole ranges. Read from a file as a plain one, it would take one cell of each. */
  readonly isArrayFormula?: boolean;
  readonly style: StyleName;
  /** "@" makes the cell text. */
  readonly format: string;
  readonly validation?: Validation;
  readonly isArea?: true;
}

/** A colour for the cells of `range` where `formula`, written for its first cell, is true. */
export interface Highlight {
  readonly range: Range;
  readonly formula: string;
  readonly tone: Tone;
}

/** A drawing, with its top left corner at that of a cell. */
export interface Picture {
  readonly drawing: Drawing;
  readonly row: number;
  readonly column: number;
}

/** Every sheet prints one page wide, with its name and the page number at the foot. */
export interface PrintSetup {
  readonly orientation: "portrait" | "landscape";
  /** Without this it takes as many pages as it needs. */
  readonly isOnePage?: boolean;
  /** The rows that start a new page. */
  readonly breaks?: readonly number[];
  /** Without this the whole sheet prints. */
  readonly area?: Range;
}

/** Points. `footer` is from the paper's edge to the footer. */
export const MARGINS = { left: 25.2, right: 25.2, top: 18, bottom: 32.4, footer: 18 } as const;

/** In Excel's codes: 10 pt, the sheet's name on the left, and the page on the right. */
export const FOOTER = { left: "&10&A", right: "&10Page &P of &N" } as const;

export interface Sheet {
  readonly name: string;
  /** Points. */
  readonly columnWidths: readonly number[];
  /** Points; rows beyond these keep the default height. */
  readonly rowHeights: readonly number[];
  readonly cells: readonly Cell[];
  readonly highlights: readonly Highlight[];
  readonly picture?: Picture;
  /** Landscape, where absent. */
  readonly print?: PrintSetup;
  /** Of column headings, repeated on each later printed page. */
  readonly headingRow?: number;
  readonly frozenRows?: number;
}

export function isMerged(cell: Cell): boolean {
  return cell.columns > 1 && !cell.isArea;
}

/** How far the cells reach. */
export function extentOf({ cells, columnWidths }: Sheet): Range {
  const rows = cells.reduce((most, cell) => Math.max(most, cell.row + cell.rows), 0);
  return { row: 0, column: 0, rows, columns: columnWidths.length };
}

export const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** Points from the sheet's top left corner to a picture's. */
export function offsetOf({ columnWidths, rowHeights }: Sheet, { row, column }: Picture): { left: number; top: number } {
  return { left: sum(columnWidths.slice(0, column)), top: sum(rowHeights.slice(0, row)) };
}
