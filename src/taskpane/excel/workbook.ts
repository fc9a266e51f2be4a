/** The pane's Workbook, on Office.js. ExcelApi 1.9. */
import type { Workbook } from "../workbook";
import { addSheets } from "./add-sheets";
import { reenter, selectedCell } from "./formulas";
import { run } from "./run";

function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    return worksheets.items.map(({ name }) => name);
  });
}

export const excelWorkbook: Workbook = { sheetNames, addSheets, selectedCell, reenter };
