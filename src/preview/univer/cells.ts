/** What the preview's cells hold. */
import { CellValueType, ObjectMatrix, type ICellData, type IRange, type Nullable } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { ERROR_TYPE_SET, type ErrorType, type FormulaDataModel } from "@univerjs/engine-formula";
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { areaAt, boundsOf, GRID, matrixOf, overlapOf } from "../../workbook/cells/areas";
import type { Table } from "../../workbook/cells/locate";
import type { CellSource } from "../../workbook/cells/read";
import {
  isError,
  type Area,
  type Block,
  type CellValue,
  type DefinedName,
  type FormulaCell,
  type Place,
} from "../../workbook/workbook";

function valueOf(cell: Nullable<ICellData>): CellValue {
  const value = cell?.v ?? cell?.p?.body?.dataStream.replace(/\r?\n$/, "") ?? null;
  if (value === null) return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? { type: "Error", basicValue: String(value) } : value;
}

/** Whole columns have NaN for their rows, and the other way round. */
function areaOf(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet,
    row: startRow || 0,
    column: startColumn || 0,
    rows: endRow - startRow + 1 || GRID.rows,
    columns: endColumn - startColumn + 1 || GRID.columns,
  };
}

export class UniverCells implements CellSource {
  private readonly book: FWorkbook;

  /** @param model Holds what formulas spill, which is in no cell. */
  constructor(
    api: FUniver,
    private readonly model: FormulaDataModel
  ) {
    this.book = api.getActiveWorkbook() as FWorkbook;
  }

  sheet(name: string): FWorksheet {
    const worksheet = this.book.getSheetByName(name);
    if (!worksheet) throw new Error(`There is no longer a sheet named ${name}.`);
    return worksheet;
  }

  areaOf(range: FRange): Area {
    return areaOf(range.getSheetName(), range.getRange());
  }

  value({ sheet, row, column }: Place): CellValue {
    return this.valuesOn(sheet)(row, column);
  }

  /** For reading many cells of one sheet. */
  valuesOn(sheet: string): (row: number, column: number) => CellValue {
    const worksheet = this.sheet(sheet);
    const spilled = this.model.getArrayFormulaCellData()[this.book.getId()]?.[worksheet.getSheetId()];
    return (row, column) => valueOf(worksheet.getSheet().getCellRaw(row, column)) ?? valueOf(spilled?.[row]?.[column]);
  }

  formula({ sheet, row, column }: Place): string | undefined {
    const worksheet = this.sheet(sheet);
    const cell = worksheet.getSheet().getCellRaw(row, column);
    // A filled-down formula is shared, under an id.
    return cell?.f || (cell?.si && worksheet.getRange(row, column).getFormula()) || undefined;
  }

  /** Each cell that has a value or a formula of its own, by rows. */
  filled(sheet: string): Place[] {
    const places: Place[] = [];
    const matrix = this.sheet(sheet).getSheet().getCellMatrix();
    matrix.forValue((row, column, cell) => {
      if (cell?.f || cell?.si || valueOf(cell) !== null) places.push({ sheet, row, column });
    });
    return places;
  }

  formulaCells(sheet: string): FormulaCell[] {
    return this.filled(sheet).flatMap((place) => this.formulaCell(place) ?? []);
  }

  private formulaCell(place: Place): FormulaCell | undefined {
    const formula = this.formula(place);
    return formula
      ? { sheet: place.sheet, row: place.row, column: place.column, formula, value: this.value(place) }
      : undefined;
  }

  spillsOn(sheet: string): Area[] {
    const ranges = this.model.getArrayFormulaRange()[this.book.getId()]?.[this.sheet(sheet).getSheetId()];
    const spills: Area[] = [];
    new ObjectMatrix(ranges ?? {}).forValue((_, __, range) => void (range && spills.push(areaOf(sheet, range))));
    return spills.filter((spill) => this.formula(spill) && !isError(this.value(spill), "#SPILL!"));
  }

  spilledFrom(place: Place): FormulaCell | undefined {
    if (this.formula(place)) return undefined;
    const spill = this.spillsOn(place.sheet).find((area) => overlapOf(area, areaAt(place)));
    return spill && this.formulaCell(spill);
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async definedNames(): Promise<DefinedName[]> {
    return this.book.getDefinedNames().map((name) => ({
      name: name.getName(),
      sheet: this.book.getSheetBySheetId(name.getLocalSheetId() ?? "")?.getSheetName(),
      formula: name.getFormulaOrRefString().replace(/^=?/, "="),
    }));
  }

  /** The preview has none. */
  async tables(): Promise<Table[]> {
    return [];
  }

  async usedRanges(sheets: readonly string[]): Promise<Area[]> {
    return sheets.map((sheet) => {
      const areas = [...this.filled(sheet).map(areaAt), ...this.spillsOn(sheet)];
      return areas.reduce(boundsOf, areas[0] ?? areaAt({ sheet, row: 0, column: 0 }));
    });
  }

  async spills(anchors: readonly Place[]): Promise<Area[]> {
    const sheets = new Set(anchors.map(({ sheet }) => sheet));
    const key = ({ sheet, row, column }: Place): string => `${row},${column},${sheet}`;
    const spills = new Map([...sheets].flatMap((sheet) => this.spillsOn(sheet)).map((area) => [key(area), area]));
    return anchors.map((anchor) => spills.get(key(anchor)) ?? areaAt(anchor));
  }

  async blocks(areas: readonly Area[], withFormulas: boolean): Promise<Block[]> {
    return areas.map((area) => {
      const { sheet, row, column } = area;
      const valueAt = this.valuesOn(sheet);
      return {
        ...area,
        values: matrixOf(area, (down, across) => valueAt(row + down, column + across)),
        ...(withFormulas && {
          formulas: matrixOf(area, (down, across) => this.formula({ sheet, row: row + down, column: column + across })),
        }),
      };
    });
  }
}
