/** Has Excel calculate something, on a sheet that is then removed. */
import { freeSheetName } from "../../sheets/address";
import { readSelection } from "../../workbook/cells/read";
import { GRID } from "../../workbook/cells/areas";
import { isError, SheetsLeft, type Area, type CellValue } from "../../workbook/workbook";
import { syncValues, VALUES, valuesOf } from "./contents";
import { addNamed, removeSheets, requireUnprotected } from "./new-sheets";
import { rangeIn, run } from "./run";
import { excelSource } from "./source";

/** Milliseconds. */
const POLL = 50;
const PATIENCE = 20_000;

export async function withScratchSheet<Result>(use: (sheet: string) => Promise<Result>): Promise<Result> {
  await requireUnprotected();
  const name = freeSheetName("FLOAT scratch", await excelSource.sheetNames());
  const made: string[] = [];
  try {
    await run((context) => addNamed(context, [name], made));
    return await use(name);
  } catch (error) {
    // One button must remove them all.
    if (error instanceof SheetsLeft) made.push(...error.keys);
    throw error;
  } finally {
    await removeSheets(made, `The sheet "${name}" could not be removed, and nothing needs it.`);
  }
}

/** What a cell shows until an add-in has answered. */
export function isBusy(value: CellValue): boolean {
  return isError(value, "#BUSY!") || isError(value, "#GETTING_DATA");
}

function valuesIn(area: Area): Promise<CellValue[][]> {
  return run(async (context) => {
    const range = rangeIn(context, area).load(VALUES);
    await syncValues(context, [range], () => area);
    return valuesOf(range);
  });
}

/** The values of a small area once none is busy, or as they stand when patience runs out. */
export async function settled(area: Area, signal?: AbortSignal): Promise<CellValue[][]> {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    signal?.throwIfAborted();
    const values = await valuesIn(area);
    if (!values.flat().some(isBusy) || performance.now() > deadline) return values;
    await new Promise((resolve) => setTimeout(resolve, POLL));
  }
}

/** One at a time in A1, so that each has the whole sheet to spill over. */
export async function evaluate(formulas: readonly string[]): Promise<CellValue[][][]> {
  if (formulas.length === 0) return [];
  return withScratchSheet(async (sheet) => {
    const first = { sheet, row: 0, column: 0, rows: 1, columns: 1 };
    const results: CellValue[][][] = [];
    for (const formula of formulas) {
      await run(async (context) => void (rangeIn(context, first).formulas = [[formula]]));
      if (isBusy((await settled(first))[0][0])) throw new Error(`Excel did not finish calculating ${formula}.`);
      results.push((await readSelection(excelSource, { ...first, ...GRID })).values);
    }
    return results;
  });
}
