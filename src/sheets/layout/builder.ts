/** Puts cells on a sheet row by row, and works out how tall wrapped text makes each row. */
import { cellAddress } from "../address";
import { sum, type Cell, type Highlight, type Range, type Sheet, type Validation } from "../model";
import { STYLES, type StyleName, type Tone } from "../styles";
import { heightOf, PIXEL } from "./text-size";

/** A formula is a function, so that it may name cells that are placed later. */
export type Content = number | string | undefined | (() => string);

export interface Look {
  readonly style: StyleName;
  readonly format?: string;
  readonly validation?: Validation;
  /** Texts that a formula may give, since a row does not grow to fit one. */
  readonly mayShow?: readonly string[];
}

/** The first and last column of a cell. */
export type Span = number | readonly [first: number, last: number];

/** Excel's limit, in points. */
const TALLEST_ROW = 408;

export class SheetBuilder {
  private readonly cells: { -readonly [Key in keyof Cell]: Cell[Key] }[] = [];
  /** By the index of their cells. */
  private readonly formulas = new Map<number, () => string>();
  private readonly highlights: (() => Highlight)[] = [];
  private readonly heights: number[] = [];

  /** @param isTight For a sheet that must fit a page. Any other has a little air around its text. */
  constructor(
    readonly widths: readonly number[],
    private readonly isTight = false
  ) {}

  /** The row being filled. */
  get row(): number {
    return this.heights.length - 1;
  }

  /** Points, from the top of row `first` to the foot of the current one. */
  heightSince(first: number): number {
    return sum(this.heights.slice(first));
  }

  get fullWidth(): Span {
    return [0, this.widths.length - 1];
  }

  /** Heights are multiples of 0.75 pt, which are whole pixels, so a picture lands on its row. */
  nextRow(height = 15): void {
    this.heights.push(height);
  }

  /** Sets the rows so far at the font's own line spacing, which is 14 px where they have 15. */
  closeUp(): void {
    this.heights.forEach((height, row) => (this.heights[row] = Math.round((height * 14) / 15 / PIXEL) * PIXEL));
  }

  heighten(row: number, points: number): void {
    this.heights[row] += points;
  }

  /** Returns the cell's address. */
  put(span: Span, content: Content, { style, format, validation, mayShow = [] }: Look): string {
    const [column, last] = typeof span === "number" ? [span, span] : span;
    const isFormula = typeof content === "function";
    // A formula that reads a text-format cell can inherit that format, so keywords, which formulas read, stay General.
    const isText = typeof content === "string" && !validation;
    if (isFormula) this.formulas.set(this.cells.length, content);
    this.cells.push({
      row: this.row,
      column,
      rows: 1,
      columns: last - column + 1,
      value: isFormula || content === "" ? undefined : content,
      formula: undefined,
      style,
      format: format ?? (isText ? "@" : "General"),
      validation,
    });
    for (const text of typeof content === "string" ? [content] : mayShow) this.fit(span, text, style);
    return cellAddress(this.row, column);
  }

  /** A row of one cell, across the sheet. */
  line(content: Content, style: StyleName, height?: number): string {
    this.nextRow(height);
    return this.put(this.fullWidth, content, { style });
  }

  area(range: Range, { style, format = "General" }: Look): void {
    this.cells.push({ ...range, style, format, isArea: true });
  }

  /** One rule a column: Univer takes a wider rule for a circular reference, and then leaves zeros in real cells. */
  highlight(range: Range, tone: Tone, formula: (firstCell: string) => string): void {
    for (let column = range.column; column < range.column + range.columns; column++) {
      const first = cellAddress(range.row, column);
      this.highlights.push(() => ({ range: { ...range, column, columns: 1 }, tone, formula: `=${formula(first)}` }));
    }
  }

  /** The rows from `first` to the current one, in one column. */
  columnSince(first: number, column: number): Range {
    return { row: first, column, rows: this.row - first + 1, columns: 1 };
  }

  finish(name: string, extras: Pick<Sheet, "picture" | "print" | "headingRow" | "frozenRows"> = {}): Sheet {
    for (const [at, write] of this.formulas) this.cells[at].formula = `=${write()}`;
    return {
      name,
      columnWidths: this.widths,
      rowHeights: this.heights,
      cells: this.cells,
      highlights: this.highlights.map((write) => write()),
      ...extras,
    };
  }

  /** Makes the row tall enough for `text`. */
  fit(span: Span, text: string, style: StyleName): void {
    const widths = typeof span === "number" ? [this.widths[span]] : this.widths.slice(span[0], span[1] + 1);
    const [share, padding] = this.isTight ? [1, 0] : [0.97, 1.5];
    const height = heightOf(text, STYLES[style], share * sum(widths)) + padding;
    this.heights[this.row] = Math.min(Math.max(this.heights[this.row], height), TALLEST_ROW);
  }
}
