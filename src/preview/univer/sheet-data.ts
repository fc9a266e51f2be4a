/** A sheet of the model, as Univer holds one. */
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IRange,
  type IStyleData,
  type IWorksheetData,
} from "@univerjs/core";
import { extentOf, isMerged, type Cell, type Range, type Sheet } from "../../sheets/model";
import { FONT_STACK, INDENT, STYLES, type Style } from "../../sheets/styles";

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
/** Room to work beside and below a sheet. */
const SPARE = { rows: 100, columns: 12 };

export function pixels(points: number): number {
  return (points * 4) / 3;
}

export function univerRange({ row, column, rows, columns }: Range): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

function styleData({ style, format }: Cell): IStyleData {
  const { size, bold, color, fill, align, indent, rule }: Style = STYLES[style];
  return {
    ff: FONT_STACK,
    fs: size,
    bl: bold ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    cl: { rgb: color },
    ht: ALIGNMENTS[align],
    vt: VerticalAlign.MIDDLE,
    tb: WrapStrategy.WRAP,
    pd: { l: 2 + pixels(indent * INDENT), r: 2, t: 0, b: 2 },
    ...(fill && { bg: { rgb: fill } }),
    ...(rule && { bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb: rule } } } }),
    ...(format !== "General" && { n: { pattern: format } }),
  };
}

function content({ value, formula }: Cell): ICellData {
  if (formula) return { f: formula };
  return value === undefined
    ? {}
    : { v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

export function sheetData(sheet: Sheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const cell of sheet.cells) {
    const s = styleData(cell);
    for (let row = cell.row; row < cell.row + cell.rows; row++) {
      for (let column = cell.column; column < cell.column + cell.columns; column++)
        (cellData[row] ??= {})[column] = { s };
    }
    Object.assign(cellData[cell.row][cell.column], content(cell));
  }
  const { rows, columns } = extentOf(sheet);
  const frozen = sheet.frozenRows;
  return {
    name: sheet.name,
    rowCount: rows + SPARE.rows,
    columnCount: columns + SPARE.columns,
    showGridlines: BooleanNumber.FALSE,
    cellData,
    mergeData: sheet.cells.filter(isMerged).map(univerRange),
    rowData: { ...sheet.rowHeights.map((height) => ({ h: pixels(height), ia: BooleanNumber.FALSE })) },
    columnData: { ...sheet.columnWidths.map((width) => ({ w: pixels(width) })) },
    ...(frozen && { freeze: { xSplit: 0, ySplit: frozen, startRow: frozen, startColumn: -1 } }),
  };
}
