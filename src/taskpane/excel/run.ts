import { rangeAddress } from "../../sheets/address";
import type { Range } from "../../sheets/model";
import type { Area } from "../../workbook/workbook";

/** Waits for the user to finish typing in a cell, where the call would otherwise fail. */
export function run<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
  options?: Excel.RunOptions
): Promise<Result> {
  return Excel.run({ delayForCellEdit: true, ...options }, batch);
}

/** For what is newer than the ExcelApi 1.9 that the manifest asks for. */
export function hasExcelApi(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export const UNDO_GROUP_API = "1.20";

export function codeOf(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error>).code;
}

/** Untracked, or Excel would hold every range of a run and let them all go in one last request, past its limit. */
export function rangeOf(worksheet: Excel.Worksheet, range: Range): Excel.Range {
  return worksheet.getRange(rangeAddress(range)).untrack();
}

export function rangeIn(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOf(context.workbook.worksheets.getItem(area.sheet), area);
}

export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Once its `POSITION` is loaded. */
export function areaOf(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

/** A few objects for each of these is about 1 MB, and Excel on the web allows a request 5 MB. */
const ITEMS_PER_REQUEST = 400;

/** `queue` asks Excel about one item, and returns what reads the answer. */
export async function askEach<Item, Answer>(
  items: readonly Item[],
  queue: (context: Excel.RequestContext, item: Item) => () => Answer
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (let done = 0; done < items.length; done += ITEMS_PER_REQUEST) {
    const part = await run(async (context) => {
      const readers = items.slice(done, done + ITEMS_PER_REQUEST).map((item) => queue(context, item));
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- a long list must be sent in parts
      await context.sync();
      return readers.map((read) => read());
    });
    answers.push(...part);
  }
  return answers;
}
