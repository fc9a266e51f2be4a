/** One look-up table, and which of its lines match a row. */
import { figureKindOf } from "../../core/input";
import { materialOf } from "../../core/material";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { FAMILIES } from "../../core/registry";
import { parseSize } from "../../input/case/size";
import { inputMeant } from "../../input/case/vocabulary";
import { isBlank, plain, quote, tidy, Unreadable, type Matrix } from "../../input/cell";
import { isNothing, textOf } from "../../input/placeholders";
import { MOST_REMEMBERED } from "../../input/reader";
import { otherMaterialIn, typeWordOf } from "../../input/type-words";
import { meaningOf, quantityOf } from "../detect/lookups";
import { figureIn } from "../lengths";
import { inputColumns, type Column, type LookupPlan, type Row } from "../plan";
import { derivedCells } from "./derived-cells";

/** Sizes in mm and in inches are the same to this many inches. */
const SAME_SIZE = 0.05;

/** A size as numbers in the core's unit, or else its text in lower case. */
function keyIn(cell: unknown, column: Column, system: System): readonly number[] | string {
  const text = tidy(String(plain(cell))).toLowerCase();
  if (column.role !== "input") return text;
  const input = FAMILIES.map((family) => inputMeant(family, column.name)).find(Boolean);
  const [kind, convention] = [input && figureKindOf(input), { system, unit: column.unit }];
  const figure = kind ? figureIn(cell, kind, convention) : NaN;
  if (!Number.isNaN(figure)) return [figure];
  try {
    return quantityOf(column.name) === "size" ? parseSize(cell, convention).sort((a, b) => a - b) : text;
  } catch (error) {
    if (error instanceof Unreadable) return text;
    throw error;
  }
}

function isSameKey(a: readonly number[] | string, b: readonly number[] | string): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((size, at) => Math.abs(size - b[at]) <= SAME_SIZE);
}

/** "concrete", or the word for another material. Undefined where the cell names none. */
function materialIn(cell: unknown, { role }: Column): string | undefined {
  const text = textOf(cell) ?? "";
  if (role !== "input") return otherMaterialIn(text);
  const kind = materialOf(text);
  return kind === "unknown"
    ? undefined
    : kind === "concrete"
      ? kind
      : (otherMaterialIn(text) ?? tidy(text).toLowerCase());
}

export const materialsAmong = (columns: readonly Column[]): Column[] => [
  ...inputColumns(columns, "material"),
  ...columns.filter(({ role }) => role === "type"),
];

export const materialOfRow = (cells: Row, columns: readonly Column[]): string | undefined =>
  columns.map((column) => materialIn(cells[column.index], column)).find(Boolean);

interface Line {
  readonly row: number;
  readonly cells: Row;
  readonly key: readonly number[] | string;
  readonly maxDepth: number;
  readonly material?: string;
}

export class Lookup {
  readonly namesMaterials: boolean;
  readonly width: number;
  private readonly lines: readonly Line[];
  private readonly byCell = new Map<unknown, Line[]>();
  /** Its columns that say again what the key is, and so translate a code. */
  private readonly restating: readonly number[];

  constructor(
    readonly plan: LookupPlan,
    grid: Matrix,
    readonly key: Column,
    private readonly system: System
  ) {
    const { header, maxDepth, columns } = plan;
    const cellsAt = derivedCells(columns, system, grid, []);
    // A bare number is in the unit of its own heading, or else in that of the list's.
    const unit =
      (plan.key.role === "input" ? plan.key.unit : undefined) ??
      (key.role === "input" && key.by !== "values" ? key.unit : undefined);
    const own = key.role === "input" ? { ...key, unit } : key;
    this.width = Math.max(grid[0].length, ...columns.map(({ index }) => index + 1));
    this.restating = columns
      .filter((column) => column.role !== "unread" && meaningOf(column) === meaningOf(key))
      .map(({ index }) => index);
    // A table that translates a code gives the row its material, and is not matched by it.
    const materials = /^(?:material|type)$/.test(meaningOf(key)) ? [] : inputColumns(columns, "material");
    this.namesMaterials = materials.length > 0;
    this.lines = grid.flatMap((cells, row) => {
      if (row <= header || isBlank(cells[plan.key.index])) return [];
      const limit = maxDepth && !isNothing(cells[maxDepth.index]) ? cells[maxDepth.index] : undefined;
      const depth = limit === undefined ? Infinity : figureIn(limit, "length", { system, unit: maxDepth?.unit });
      if (Number.isNaN(depth))
        throw new Refusal(
          "lookup",
          `Max depth is ${quote(plain(limit))} in row ${row + 1} of a lookup, but must be a depth.`
        );
      return {
        row,
        cells: cellsAt(row),
        key: keyIn(cells[plan.key.index], own, system),
        maxDepth: depth,
        material: materialOfRow(cells, materials),
      };
    });
  }

  /** It only translates codes, so a row that it does not match lacks nothing. */
  get isTranslation(): boolean {
    return this.plan.columns.every(({ role, index }) => role === "unread" || this.restating.includes(index));
  }

  /** Those that match, of which the first applies. A depth that is not known matches no line that limits it. */
  linesFor(cell: unknown, material: string | undefined, depthWith: (line: Row) => number): Line[] {
    let lines = this.byCell.get(cell);
    if (!lines) {
      const key = isBlank(cell) ? undefined : keyIn(cell, this.key, this.system);
      lines = this.lines.filter((line) => key !== undefined && isSameKey(line.key, key));
      if (this.byCell.size < MOST_REMEMBERED) this.byCell.set(cell, lines);
    }
    return lines.filter(
      (line) =>
        (line.material ?? material) === (material ?? line.material) &&
        (line.maxDepth === Infinity || depthWith(line.cells) <= line.maxDepth + 1e-6)
    );
  }

  /** The column that is not read, or the material that the row does not state, by which a later line may be the one meant. */
  tellingApart(first: Line, later: Line): Column | undefined {
    if (first.maxDepth !== later.maxDepth) return undefined;
    const differs = ({ index }: Column): boolean => plain(first.cells[index]) !== plain(later.cells[index]);
    return this.plan.columns.find(
      (column) =>
        differs(column) && (column.role === "unread" ? column.by !== "user" : meaningOf(column) === "material")
    );
  }

  /** Whether the row's own key is a code, which the line has now given the meaning of. */
  replacesKey(cell: unknown, line: Row): boolean {
    if (this.restating.some((index) => !isBlank(line[index]))) return true;
    const word = this.key.role === "type" ? typeWordOf(String(plain(cell))) : undefined;
    return word !== undefined && !word.family && !word.kind && !word.unchecked;
  }
}
