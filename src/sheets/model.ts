/** A sheet as cells. Excel, the preview and the .xlsx file are all written from this. Rows and columns count from 0. */
import type { StyleName, Tone } from "./styles";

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

export interface Picture {
  /** Base64, without a prefix. */
  readonly png: string;
  /** Points. */
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

export interface Sheet {
  readonly name: string;
  /** Points. */
  readonly columnWidths: readonly number[];
  /** Points; rows beyond these keep the default height. */
  readonly rowHeights: readonly number[];
  readonly cells: readonly Cell[];
  readonly highlights: readonly Highlight[];
  readonly picture?: Picture & { readonly row: number };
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
