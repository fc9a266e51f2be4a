/** The pane's Workbook, on Office.js. ExcelApi 1.9. */
import type { Sheet } from "../../sheets/model";
import { PROTECTED_WORKBOOK, type FormulaCell, type Reentry, type SelectedCell, type Workbook } from "../workbook";
import { writeSheet } from "./write-sheet";

/** Keeps each reply well under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 5000;
const ENTRIES_PER_WRITE = 400;
const NAME_ERROR = "#NAME?";

/** Waits for the user to finish typing in a cell, where the call would otherwise fail. */
function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    return worksheets.items.map(({ name }) => name);
  });
}

/** @param keys Names or ids, of sheets that may or may not be there. */
function deleteSheets(keys: readonly string[]): Promise<void> {
  return run(async (context) => {
    const worksheets = keys.map((key) => context.workbook.worksheets.getItemOrNullObject(key));
    await context.sync();
    for (const worksheet of worksheets) if (!worksheet.isNullObject) worksheet.delete();
    await context.sync();
  });
}

async function addSheets(sheets: readonly Sheet[], onProgress?: (done: number) => void): Promise<void> {
  // A failed batch is not rolled back, and a co-author may take a name meanwhile. So the sheets are made under
  // names that only this call knows and then held by id: cleaning up can never delete a sheet of the user's.
  const stamp = Math.random().toString(36).slice(2, 10);
  let keys: string[] = [];
  try {
    await run(async (context) => {
      const { protection, worksheets } = context.workbook;
      protection.load("protected");
      await context.sync();
      if (protection.protected) throw new Error(PROTECTED_WORKBOOK);
      keys = sheets.map((_, index) => `FLOAT ${stamp} ${index}`);
      const added = keys.map((name) => worksheets.add(name).load("id"));
      await context.sync();
      keys = added.map(({ id }) => id);
      added.forEach((worksheet, index) => (worksheet.name = sheets[index].name));
      for (const [index, sheet] of sheets.entries()) {
        writeSheet(added[index], sheet);
        if (index === sheets.length - 1) added[0].activate();
        // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one request a sheet keeps each small, and shows progress
        await context.sync();
        onProgress?.(index + 1);
      }
    });
  } catch (error) {
    if (keys.length === 0) throw error;
    const outcome = await deleteSheets(keys).then(
      () => "Nothing was added.",
      () => "The unfinished sheets could not be removed either: delete them, and do not rely on them."
    );
    throw new Error(`Excel stopped part way: ${(error as Error).message} ${outcome}`);
  }
}

/** A text that starts with "=" is its own value. */
function formulaOf(formula: unknown, value: unknown): string | undefined {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : undefined;
}

function selectedCell(): Promise<SelectedCell> {
  return run(async (context) => {
    const cell = context.workbook.getActiveCell().load(["formulas", "values", "rowIndex", "columnIndex"]);
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const names = worksheet.names.load("items/name");
    await context.sync();
    return {
      sheet: worksheet.name,
      row: cell.rowIndex,
      column: cell.columnIndex,
      formula: formulaOf(cell.formulas[0][0], cell.values[0][0]),
      localNames: names.items.map(({ name }) => name),
    };
  });
}

async function readFormulas(context: Excel.RequestContext, worksheet: Excel.Worksheet): Promise<FormulaCell[]> {
  const used = worksheet.getUsedRange(true).load(["rowIndex", "columnIndex", "rowCount", "columnCount"]);
  await context.sync();
  const cells: FormulaCell[] = [];
  const rowsPerRead = Math.ceil(CELLS_PER_READ / used.columnCount);
  for (let done = 0; done < used.rowCount; done += rowsPerRead) {
    const top = used.rowIndex + done;
    const block = worksheet.getRangeByIndexes(
      top,
      used.columnIndex,
      Math.min(rowsPerRead, used.rowCount - done),
      used.columnCount
    );
    block.load(["formulas", "values"]);
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- a large sheet must be read in parts
    await context.sync();
    block.formulas.forEach((line, down) =>
      line.forEach((content, across) => {
        const value: unknown = block.values[down][across];
        const formula = formulaOf(content, value);
        if (formula)
          cells.push({
            row: top + down,
            column: used.columnIndex + across,
            formula,
            showsNameError: value === NAME_ERROR,
          });
      })
    );
  }
  return cells;
}

function reenter(rewrite: (formulas: readonly FormulaCell[]) => FormulaCell[]): Promise<Reentry> {
  return run(async (context) => {
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const protection = worksheet.protection.load("protected");
    const entered = rewrite(await readFormulas(context, worksheet));
    if (protection.protected && entered.length > 0) {
      throw new Error(`${worksheet.name} is protected. Turn that off under Review > Unprotect Sheet, then try again.`);
    }
    let mended = 0;
    for (let done = 0; done < entered.length; done += ENTRIES_PER_WRITE) {
      const broken = entered
        .slice(done, done + ENTRIES_PER_WRITE)
        .flatMap(({ row, column, formula, showsNameError }) => {
          const cell = worksheet.getCell(row, column);
          cell.formulas = [[formula]];
          return showsNameError ? [cell.load("values")] : [];
        });
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- many formulas must be written in parts
      await context.sync();
      mended += broken.filter(({ values }) => values[0][0] !== NAME_ERROR).length;
    }
    return { sheet: worksheet.name, entered, mended };
  });
}

export const excelWorkbook: Workbook = { sheetNames, addSheets, selectedCell, reenter };
