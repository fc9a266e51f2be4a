/** How ranges fit together: equal lengths go cell by cell, and a column against a row gives a grid. */
import { Refusal } from "../core/refusal";
import type { Input } from "../core/input";
import { isSingle, type Matrix, type Place } from "./cell";

interface Source {
  readonly input: Pick<Input, "key" | "name">;
  readonly cells: Matrix;
}

export const MOST_RESULTS = 200_000;
/** A search for a size takes up to a few hundred checks. */
export const MOST_SIZES = 20_000;

function extent(sources: readonly Source[], noun: string, lengthOf: (source: Source) => number): number {
  const [first, ...rest] = sources.filter((source) => lengthOf(source) > 1);
  const misfit = rest.find((source) => lengthOf(source) !== lengthOf(first));
  if (!misfit) return first ? lengthOf(first) : 1;
  throw new Refusal(
    misfit.input.key,
    `${misfit.input.name} has ${lengthOf(misfit)} ${noun} and ${first.input.name} has ${lengthOf(first)}, ` +
      "but ranges must be the same size, or a column against a row."
  );
}

export function requireAtMost(count: number, most: number, noun: string): void {
  if (count <= most) return;
  const [asked, allowed] = [count, most].map((figure) => figure.toLocaleString("en-US"));
  throw new Refusal("", `The call asks for ${asked} ${noun}, but must ask for at most ${allowed}; split the range.`);
}

export function resultShape(sources: readonly Source[], most: number): [rows: number, columns: number] {
  const rows = extent(sources, "rows", ({ cells }) => cells.length);
  const columns = extent(sources, "columns", ({ cells }) => cells[0].length);
  requireAtMost(rows * columns, most, "results");
  return [rows, columns];
}

export function requireSingle({ input, cells }: Source): unknown {
  if (isSingle(cells)) return cells[0][0];
  throw new Refusal(
    input.key,
    `${input.name} is a range of ${cells.length} by ${cells[0].length} cells, but must be a single value here.`
  );
}

/** A range that repeats its only row or column to fill the result. */
export class Stretched {
  private readonly rowStep: number;
  private readonly columnStep: number;

  constructor(private readonly cells: Matrix) {
    this.rowStep = cells.length > 1 ? 1 : 0;
    this.columnStep = cells[0].length > 1 ? 1 : 0;
  }

  at(row: number, column: number): unknown {
    return this.cells[row * this.rowStep][column * this.columnStep];
  }

  /** @param first The place of the range's first cell. */
  placeOf(first: Place, row: number, column: number): Place {
    return { ...first, row: first.row + row * this.rowStep, column: first.column + column * this.columnStep };
  }
}
