/** What is selected, and moving there. */
import { areaAt, sizeOf } from "../../workbook/cells/areas";
import { readSelection, SEVERAL_AREAS } from "../../workbook/cells/read";
import type { Block, FormulaCell, Place, SelectedCell } from "../../workbook/workbook";
import { formulasOf, syncValues, VALUES, valuesOf } from "./contents";
import { areaOf, hasExcelApi, POSITION, rangeOf, run } from "./run";
import { excelSource, SPILL_API } from "./source";

const CELL = ["rowIndex", "columnIndex", "formulas", ...VALUES];

function cellOf(sheet: string, cell: Excel.Range): SelectedCell {
  const [[formula]] = formulasOf(cell);
  return { sheet, row: cell.rowIndex, column: cell.columnIndex, formula, value: valuesOf(cell)[0][0] };
}

export function selectedCell(): Promise<SelectedCell> {
  return run(async (context) => {
    const active = context.workbook.getActiveCell().load(CELL);
    const parent = hasExcelApi(SPILL_API) ? active.getSpillParentOrNullObject().load(CELL) : undefined;
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const ranges = parent ? [active, parent] : [active];
    await syncValues(context, ranges, (at) => ({
      sheet: worksheet.name,
      row: ranges[at].rowIndex,
      column: ranges[at].columnIndex,
    }));
    const cell = cellOf(worksheet.name, active);
    const anchor = parent && !parent.isNullObject ? cellOf(worksheet.name, parent) : undefined;
    if (!anchor?.formula || (anchor.row === cell.row && anchor.column === cell.column)) return cell;
    return { ...cell, formula: undefined, spilledFrom: anchor as FormulaCell };
  });
}

export async function selectedRange(): Promise<Block> {
  const selected = await run(async (context) => {
    const all = context.workbook.getSelectedRanges().load("areaCount");
    await context.sync();
    if (all.areaCount > 1) throw new Error(SEVERAL_AREAS);
    const range = context.workbook.getSelectedRange().load(POSITION);
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    const area = areaOf(worksheet.name, range);
    if (sizeOf(area) > 1) return area;
    const region = rangeOf(worksheet, area).getSurroundingRegion().load(POSITION);
    await context.sync();
    return areaOf(worksheet.name, region);
  });
  return readSelection(excelSource, selected);
}

export function goTo(place: Place): Promise<void> {
  return run(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(place.sheet).load("visibility");
    await context.sync();
    if (worksheet.isNullObject) throw new Error(`There is no longer a sheet named ${place.sheet}.`);
    if (worksheet.visibility !== "Visible") throw new Error(`${place.sheet} is hidden. Unhide it to see that cell.`);
    worksheet.activate();
    rangeOf(worksheet, areaAt(place)).select();
    await context.sync();
  });
}
