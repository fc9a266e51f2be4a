/** Finding and re-entering the user's own formulas. */
import { areaAt, boundsOf } from "../../workbook/cells/areas";
import {
  isError,
  type Area,
  type FormulaCell,
  type Reentry,
  type Rewritten,
  type Watch,
} from "../../workbook/workbook";
import { formulasOf, isFormulaText, readInParts, syncValues, VALUES, valuesOf } from "./contents";
import { askEach, rangeIn, run } from "./run";
import { excelSource } from "./source";

const ENTRIES_PER_WRITE = 400;
const NAME_ERROR = "#NAME?";

/** Most cells are not wanted, so values are fetched only from around those that are. */
export async function formulas(isWanted: (formula: string) => boolean, watch?: Watch): Promise<FormulaCell[]> {
  const boundsOfWanted = ({ sheet, row, column }: Area, range: Excel.Range): Area[] => {
    let bounds: Area | undefined;
    range.formulas.forEach((line, down) =>
      line.forEach((content, across) => {
        if (!isFormulaText(content) || !isWanted(content)) return;
        const cell = areaAt({ sheet, row: row + down, column: column + across });
        bounds = boundsOf(cell, bounds ?? cell);
      })
    );
    return bounds ? [bounds] : [];
  };
  const wantedCells = ({ sheet, row, column }: Area, range: Excel.Range): FormulaCell[] => {
    const values = valuesOf(range);
    return formulasOf(range).flatMap((line, down) =>
      line.flatMap((formula, across) =>
        formula && isWanted(formula)
          ? [{ sheet, row: row + down, column: column + across, formula, value: values[down][across] }]
          : []
      )
    );
  };
  const used = await excelSource.usedRanges(await excelSource.sheetNames());
  const areas = (await readInParts(used, ["formulas"], boundsOfWanted, watch)).flat();
  return (await readInParts(areas, ["formulas", ...VALUES], wantedCells, { signal: watch?.signal })).flat();
}

interface Outcome {
  readonly entered: FormulaCell[];
  mended: number;
}

/** One refusal, such as part of an array formula, stops a whole batch. So a failed batch is halved and tried again. */
async function enter(cells: readonly Rewritten[], outcome: Outcome): Promise<void> {
  try {
    await run(async (context) => {
      const ranges = cells.map((cell) => rangeIn(context, areaAt(cell)).load(["formulas", "numberFormat"]));
      await context.sync();
      // The user or a co-author may have changed a cell since it was read, though a failed batch may have been here
      // too. And entered again, a formula in a text-format cell would become text.
      const safe = cells.filter(
        ({ formula, reentry }, at) =>
          [formula, reentry].includes(ranges[at].formulas[0][0]) && ranges[at].numberFormat[0][0] !== "@"
      );
      const broken = safe.flatMap((cell) => {
        const range = rangeIn(context, areaAt(cell));
        range.formulas = [[cell.reentry]];
        return isError(cell.value, NAME_ERROR) ? { cell, range: range.load(VALUES) } : [];
      });
      await syncValues(
        context,
        broken.map(({ range }) => range),
        (at) => broken[at].cell
      );
      outcome.entered.push(...safe);
      outcome.mended += broken.filter(({ range }) => !isError(valuesOf(range)[0][0], NAME_ERROR)).length;
    });
  } catch {
    const half = cells.length >> 1;
    if (half > 0) for (const part of [cells.slice(0, half), cells.slice(half)]) await enter(part, outcome);
  }
}

export async function reenter(cells: readonly Rewritten[]): Promise<Reentry> {
  const sheets = [...new Set(cells.map(({ sheet }) => sheet))];
  const areProtected = await askEach(sheets, ({ workbook }, sheet) => {
    const protection = workbook.worksheets.getItem(sheet).protection.load("protected");
    return () => protection.protected;
  });
  const protectedSheets = sheets.filter((_, index) => areProtected[index]);
  const open = cells.filter(({ sheet }) => !protectedSheets.includes(sheet));
  const outcome: Outcome = { entered: [], mended: 0 };
  for (let done = 0; done < open.length; done += ENTRIES_PER_WRITE)
    await enter(open.slice(done, done + ENTRIES_PER_WRITE), outcome);
  const entered = new Set(outcome.entered);
  return { ...outcome, refused: cells.filter((cell) => !entered.has(cell)), protectedSheets };
}
