/** The pane's Workbook, on the preview's spreadsheet. */
import { CellValueType, type ICellData } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { freeSheetName } from "../../sheets/address";
import { STYLES, type Style } from "../../sheets/styles";
import { GRID, matrixOf, overlapOf, placesIn, sizeOf } from "../../workbook/cells/areas";
import { readReferences, readSelection, SEVERAL_AREAS } from "../../workbook/cells/read";
import { areaFor, HIDDEN, MERGED, noRoom, requireEmpty } from "../../workbook/cells/room";
import { isError, type Area, type CellValue, type Entry, type Place, type Workbook } from "../../workbook/workbook";
import { addSheets } from "./add-sheets";
import type { UniverCells } from "./cells";
import type { InsertedSheets } from "./inserted";
import { recalculate } from "./recalculate";

/** Univer spills only as far as a sheet's last row and column. */
const SCRATCH_SIZE = { rowCount: 100_000, columnCount: 200 };

function contentOf({ formula, value }: Entry): ICellData {
  if (formula) return { f: formula };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  return value ? { v: value, t: CellValueType.FORCE_STRING } : {};
}

function put(worksheet: FWorksheet, area: Area, entries: readonly (readonly Entry[])[]): void {
  const { row, column, rows, columns } = area;
  if (row + rows > worksheet.getMaxRows()) worksheet.setRowCount(row + rows);
  if (column + columns > worksheet.getMaxColumns()) worksheet.setColumnCount(column + columns);
  const contents = matrixOf(area, (down, across) => contentOf(entries[down][across] ?? {}));
  worksheet.getRange(row, column, rows, columns).setValues(contents);
  entries.forEach((line, down) =>
    line.forEach(({ format, style }, across) => {
      const cell = worksheet.getRange(row + down, column + across);
      if (format) cell.setNumberFormat(format);
      if (!style) return;
      const { bold, color, fill, align }: Style = STYLES[style];
      // Univer's word for the right is "normal".
      cell.setHorizontalAlignment(align === "right" ? "normal" : align);
      cell.setFontWeight(bold ? "bold" : "normal").setFontColor(color);
      if (fill) cell.setBackground(fill);
    })
  );
}

export function univerWorkbook(api: FUniver, cells: UniverCells, inserted: InsertedSheets): Workbook {
  const book = api.getActiveWorkbook() as FWorkbook;
  const activePlace = (): Place => {
    const cell = book.getActiveCell();
    return { sheet: book.getActiveSheet().getSheetName(), row: cell?.getRow() ?? 0, column: cell?.getColumn() ?? 0 };
  };
  return {
    sheetNames: () => cells.sheetNames(),
    definedNames: () => cells.definedNames(),
    read: (references, options) => readReferences(cells, references, options?.withFormulas),

    async addSheets(sheets, watch) {
      const added = await addSheets(api, sheets, watch);
      added.forEach((worksheet, index) => inserted.add(worksheet, sheets[index]));
      return undefined;
    },

    async download(fileName, sheets, watch) {
      const { saveSheets } = await import("../download");
      await saveSheets(fileName, sheets, watch);
    },

    async selectedCell() {
      const place = activePlace();
      const [formula, value] = [cells.formula(place), cells.value(place)];
      return { ...place, formula, value, spilledFrom: cells.spilledFrom(place) };
    },

    async selectedRange() {
      const worksheet = book.getActiveSheet();
      const [range = worksheet.getRange(0, 0), ...others] = worksheet.getSelection()?.getActiveRangeList() ?? [];
      if (others.length > 0) throw new Error(SEVERAL_AREAS);
      const selected = cells.areaOf(range);
      return readSelection(cells, sizeOf(selected) > 1 ? selected : cells.areaOf(range.getDataRegion()));
    },

    async evaluate(formulas) {
      const showing = book.getActiveSheet();
      const sheet = freeSheetName("FLOAT scratch", await cells.sheetNames());
      const scratch = book.insertSheet(sheet, { sheet: SCRATCH_SIZE });
      book.setActiveSheet(showing);
      try {
        const results: CellValue[][][] = [];
        for (const formula of formulas) {
          scratch.getRange(0, 0).setFormula(formula);
          await recalculate(api);
          results.push((await readSelection(cells, { sheet, row: 0, column: 0, ...GRID })).values);
        }
        return results;
      } finally {
        book.deleteSheet(scratch);
        book.setActiveSheet(showing);
      }
    },

    async formulas(isWanted) {
      const all = (await cells.sheetNames()).flatMap((sheet) => cells.formulaCells(sheet));
      return all.filter(({ formula }) => isWanted(formula));
    },

    async reenter(entered) {
      for (const { sheet, row, column, reentry } of entered)
        cells.sheet(sheet).getRange(row, column).setFormula(reentry);
      if (entered.length > 0) await recalculate(api);
      const mended = entered.filter((cell) => isError(cell.value, "#NAME?") && !isError(cells.value(cell), "#NAME?"));
      return { entered, refused: [], protectedSheets: [], mended: mended.length };
    },

    async goTo({ sheet, row, column }) {
      const worksheet = cells.sheet(sheet);
      if (worksheet.isSheetHidden()) throw new Error(`${sheet} is hidden. Unhide it to see that cell.`);
      worksheet.activate().getRange(row, column).activate();
      worksheet.scrollToCell(Math.max(0, row - 5), Math.max(0, column - 4));
    },

    async putAtSelection(build) {
      const origin = activePlace();
      const entries = build(origin);
      const area = areaFor(origin, entries);
      requireEmpty(area, (down, across) => {
        const place = { ...origin, row: origin.row + down, column: origin.column + across };
        return cells.value(place) === null && !cells.formula(place);
      });
      const worksheet = cells.sheet(origin.sheet);
      if (worksheet.getMergedRanges().some((merged) => overlapOf(area, cells.areaOf(merged))))
        throw noRoom(area, MERGED);
      const model = worksheet.getSheet();
      if (placesIn(area).some(({ row, column }) => !model.getRowVisible(row) || !model.getColVisible(column)))
        throw noRoom(area, HIDDEN);
      put(worksheet, area, entries);
      await recalculate(api);
      return area;
    },
  };
}

/** Univer starts a workbook with one empty sheet, which is kept for trying formulas. */
export function putBlankSheetLast(api: FUniver): void {
  const book = api.getActiveWorkbook() as FWorkbook;
  const [first, second] = book.getSheets();
  // In a narrower column Univer shows a long number in exponent form.
  first.setColumnWidths(0, first.getMaxColumns(), 140);
  book.moveSheet(first, 1);
  book.setActiveSheet(second);
}
