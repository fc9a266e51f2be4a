import type { Span } from "../../layout/builder";

/** Points. Together they print one landscape page wide. */
const WIDTHS = { step: 141, formula: 174, excel: 66, float: 66, printed: 57, unit: 42, check: 90, note: 198 };

export type ColumnName = keyof typeof WIDTHS;

/** The columns of a calculation sheet, of which FLOAT may be absent. */
export class Columns {
  private readonly names: readonly ColumnName[];

  constructor(absent: readonly ColumnName[]) {
    this.names = (Object.keys(WIDTHS) as ColumnName[]).filter((name) => !absent.includes(name));
  }

  get widths(): number[] {
    return this.names.map((name) => WIDTHS[name]);
  }

  has(name: ColumnName): boolean {
    return this.names.includes(name);
  }

  at(name: ColumnName): number {
    return this.names.indexOf(name);
  }

  /** Those that are present, from `first` to `last`. */
  span(first: ColumnName, last: ColumnName): Span {
    const all = Object.keys(WIDTHS) as ColumnName[];
    const present = all.slice(all.indexOf(first), all.indexOf(last) + 1).filter((name) => this.has(name));
    return [this.at(present[0]), this.at(present[present.length - 1])];
  }
}
