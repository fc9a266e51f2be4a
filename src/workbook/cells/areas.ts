/** Arithmetic on rectangles of cells. */
import type { Range } from "../../sheets/model";
import type { Area, Place } from "../workbook";

/** The size of a sheet in Excel. */
export const GRID = { rows: 1_048_576, columns: 16_384 } as const;

export const sizeOf = ({ rows, columns }: Range): number => rows * columns;

export const areaAt = ({ sheet, row, column }: Place): Area => ({ sheet, row, column, rows: 1, columns: 1 });

/** Undefined where they do not meet. */
export function overlapOf(area: Area, other: Range): Area | undefined {
  const [row, column] = [Math.max(area.row, other.row), Math.max(area.column, other.column)];
  const rows = Math.min(area.row + area.rows, other.row + other.rows) - row;
  const columns = Math.min(area.column + area.columns, other.column + other.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: area.sheet, row, column, rows, columns } : undefined;
}

/** The least area that holds both. */
export function boundsOf(area: Area, other: Range): Area {
  const [row, column] = [Math.min(area.row, other.row), Math.min(area.column, other.column)];
  const rows = Math.max(area.row + area.rows, other.row + other.rows) - row;
  const columns = Math.max(area.column + area.columns, other.column + other.columns) - column;
  return { sheet: area.sheet, row, column, rows, columns };
}

/** Without the rows and columns that lie past `used`. Its first cell always stays. */
export function cutTo(area: Area, used: Range): Area {
  const cut = (start: number, count: number, end: number): number => Math.max(1, Math.min(count, end - start));
  return {
    ...area,
    rows: cut(area.row, area.rows, used.row + used.rows),
    columns: cut(area.column, area.columns, used.column + used.columns),
  };
}

export function matrixOf<Value>({ rows, columns }: Range, at: (down: number, across: number) => Value): Value[][] {
  return Array.from({ length: rows }, (_, down) => Array.from({ length: columns }, (__, across) => at(down, across)));
}

/** By rows. */
export function placesIn(area: Area): Place[] {
  const { sheet, row, column } = area;
  return matrixOf(area, (down, across) => ({ sheet, row: row + down, column: column + across })).flat();
}
