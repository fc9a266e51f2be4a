/** Reading and re-entering the user's own formulas. */
import type { FormulaCell, Reentry, Rewritten, SelectedCell } from "../workbook";
import { run } from "./run";

/** Keeps each reply well under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 5000;
const ENTRIES_PER_WRITE = 400;
const NAME_ERROR = "#NAME?";

/** A text that starts with "=" is its own value. */
function formulaOf(formula: unknown, value: unknown): string | undefined {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : undefined;
}

export function selectedCell(): Promise<SelectedCell> {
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
    block.load(["formulas", "values", "numberFormat"]);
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
            isTextFormat: block.numberFormat[down][across] === "@",
          });
      })
    );
  }
  return cells;
}

interface Outcome {
  readonly entered: FormulaCell[];
  readonly refused: FormulaCell[];
  mended: number;
}

/** One refusal, such as part of an array formula, stops a whole batch. So a failed batch is halved and tried again. */
async function enter(sheetId: string, cells: readonly Rewritten[], outcome: Outcome): Promise<void> {
  try {
    const { entered, mended } = await run(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheetId);
      const ranges = cells.map(({ row, column }) => worksheet.getCell(row, column).load("formulas"));
      await context.sync();
      // The user or a co-author may have changed a cell since it was read.
      const unchanged = cells.filter(({ formula }, at) => ranges[at].formulas[0][0] === formula);
      const broken = unchanged.flatMap(({ row, column, reentry, showsNameError }) => {
        const cell = worksheet.getCell(row, column);
        cell.formulas = [[reentry]];
        return showsNameError ? [cell.load("values")] : [];
      });
      await context.sync();
      return { entered: unchanged, mended: broken.filter(({ values }) => values[0][0] !== NAME_ERROR).length };
    });
    outcome.mended += mended;
    outcome.entered.push(...entered);
    outcome.refused.push(...cells.filter((cell) => !entered.includes(cell)));
  } catch {
    const half = cells.length >> 1;
    if (half === 0) outcome.refused.push(...cells);
    else for (const part of [cells.slice(0, half), cells.slice(half)]) await enter(sheetId, part, outcome);
  }
}

export async function reenter(rewrite: (formulas: readonly FormulaCell[]) => Rewritten[]): Promise<Reentry> {
  const { id, name, cells } = await run(async (context) => {
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load(["id", "name"]);
    const protection = worksheet.protection.load("protected");
    const found = rewrite(await readFormulas(context, worksheet));
    if (protection.protected && found.length > 0) {
      throw new Error(`${worksheet.name} is protected. Turn that off under Review > Unprotect Sheet, then try again.`);
    }
    return { id: worksheet.id, name: worksheet.name, cells: found };
  });
  // Entered again, a formula in a text-format cell would become text.
  const outcome: Outcome = { entered: [], refused: cells.filter(({ isTextFormat }) => isTextFormat), mended: 0 };
  const rest = cells.filter(({ isTextFormat }) => !isTextFormat);
  for (let done = 0; done < rest.length; done += ENTRIES_PER_WRITE)
    await enter(id, rest.slice(done, done + ENTRIES_PER_WRITE), outcome);
  return { sheet: name, ...outcome };
}
