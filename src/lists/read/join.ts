/** A table's rows, each with the line of every look-up that matches it. The look-ups' columns stand after its own. */
import { orRefusal, Refusal } from "../../core/refusal";
import { FAMILIES } from "../../core/registry";
import type { Matrix, Place } from "../../input/cell";
import { meaningOf } from "../detect/lookups";
import { spend } from "../effort";
import { figureIn } from "../lengths";
import { fieldFor, type ListOptions } from "../options";
import { inputColumns, type Column, type Plan, type Row } from "../plan";
import { derivedCells } from "./derived-cells";
import { Lookup, materialOfRow, materialsAmong } from "./lookup";

export interface JoinedRow {
  /** In the grid. */
  readonly at: number;
  readonly cells: Row;
  /** For each look-up that the table has the key of, the row of its line, or -1. */
  readonly lines: readonly number[];
  /** Later lines that match as well, and that only a column that is not read tells apart from the one in use. */
  readonly rivals: readonly Rival[];
}

export interface Rival {
  /** Its place in `JoinedRow.lines`. */
  readonly lookup: number;
  readonly line: number;
  readonly differsIn: Column;
}

export interface JoinedColumn {
  readonly column: Column;
  /** In a joined row. */
  readonly index: number;
  /** Its place in `JoinedRow.lines`. None for the table's own. */
  readonly lookup?: number;
  /** Its look-up is keyed by a size. */
  readonly isBySize?: boolean;
  /** Of its cell in a row of the grid, or in a line of its look-up. */
  place(row: number): Place;
}

const NONE: readonly never[] = [];
/** Of one look-up. */
const MOST_RIVALS = 10;

export class Join {
  readonly columns: readonly JoinedColumn[];
  readonly lookups: readonly Lookup[];
  readonly ownCells: (row: number) => Row;
  private readonly own: readonly Column[];
  private readonly materials: readonly Column[];
  private readonly width: number;

  constructor(
    grid: Matrix,
    plan: Plan,
    table: number,
    private readonly options: ListOptions
  ) {
    const own = (this.own = plan.tables[table].columns);
    this.materials = materialsAmong(own);
    const sourceOf = ({ derived, index }: Column): number =>
      !derived
        ? index
        : derived.kind === "plan area"
          ? derived.areas[0].index
          : derived.kind === "boring"
            ? derived.ground
            : derived.index;
    const columns: JoinedColumn[] = own.map((column) => ({
      column,
      index: column.index,
      place: (row) => ({ argument: 0, row, column: sourceOf(column) }),
    }));
    let offset = (this.width = Math.max(grid[0].length, ...own.map(({ index }) => index + 1)));
    const lookups: Lookup[] = [];
    plan.lookups.forEach((one, given) => {
      const [key, { cells, at }] = [own.find(({ index }) => index === one.keyIn[table]), options.lookups[given]];
      if (!key) return;
      const lookup = lookups.push(new Lookup(one, cells, key, options.system)) - 1;
      for (const column of one.columns) {
        const place = (row: number): Place => ({
          argument: at.argument,
          row: at.row + row,
          column: at.column + sourceOf(column),
        });
        columns.push({ column, index: offset + column.index, lookup, isBySize: meaningOf(key) === "size", place });
      }
      offset += lookups[lookup].width;
    });
    [this.columns, this.lookups, this.ownCells] = [
      columns,
      lookups,
      derivedCells(own, options.system, grid, plan.tables),
    ];
  }

  /** From rim to floor, ft, were that line to apply. NaN where the row does not say. */
  private depthOf(cells: Row, { plan }: Lookup, line: Row): number {
    spend("text");
    const { system, defaults } = this.options;
    const valuesIn = (columns: readonly Column[], row: Row, ...names: string[]): number[] =>
      inputColumns(columns, ...names)
        .map(({ index, name, unit }) => figureIn(row[index], name === "top" ? "size" : "length", { system, unit }))
        .filter((value) => !Number.isNaN(value));
    const own = (...names: string[]): number[] => valuesIn(this.own, cells, ...names);
    const inForce = (name: string): number => {
      const given = defaults.flatMap((one) => {
        const said = orRefusal(() => fieldFor(FAMILIES[0], one.name, system)?.read(one.cell) ?? []);
        return said instanceof Refusal
          ? []
          : said.filter(({ field }) => field.input.name === name).map(({ value }) => Number(value));
      });
      return [...own(name), ...valuesIn(plan.columns, line, name), ...given, 0][0];
    };
    const [top = NaN] = [...own("rim"), ...own("grade level")];
    const floors = [...own("floor level"), ...own("invert").map((invert) => invert - (own("sump depth")[0] ?? 0))];
    const byLevels = floors.length > 0 ? top - Math.min(...floors) : NaN;
    const depths = own("depth").map((depth) => depth + (own("sump depth")[0] ?? 0));
    const heights = own("height").map((height) => height + inForce("top") / 12 + Math.max(inForce("fill"), 0));
    return [...heights, byLevels, ...depths].find((depth) => !Number.isNaN(depth)) ?? NaN;
  }

  /** @param instead Takes that line in place of the first that matches. */
  rowAt(at: number, instead?: Rival): JoinedRow {
    const own = this.ownCells(at);
    if (this.lookups.length === 0) return { at, cells: own, lines: NONE, rivals: NONE };
    const [cells, rivals] = [[...own], [] as Rival[]];
    let offset = this.width;
    const lines = this.lookups.map((lookup, index) => {
      const cell = own[lookup.key.index];
      const material = lookup.namesMaterials ? materialOfRow(own, this.materials) : undefined;
      const matching = lookup.linesFor(cell, material, (candidate) => this.depthOf(own, lookup, candidate));
      const line = matching.find(({ row }) => instead?.lookup !== index || instead.line === row);
      for (const later of matching.slice(1, 1 + MOST_RIVALS)) {
        const differsIn = lookup.tellingApart(matching[0], later);
        if (differsIn) rivals.push({ lookup: index, line: later.row, differsIn });
      }
      for (let column = 0; column < lookup.width; column++) cells[offset++] = line?.cells[column] ?? null;
      if (line && lookup.replacesKey(cell, line.cells)) cells[lookup.key.index] = null;
      return line?.row ?? -1;
    });
    return { at, cells, lines, rivals };
  }
}
