import type { Sheet } from "../../sheets/model";
import { pngOf } from "../picture";
import type { Watch } from "../../workbook/workbook";
import { addNamed, deleteSheets, requireUnprotected } from "./new-sheets";
import { codeOf, hasExcelApi, run } from "./run";
import { excelSource } from "./source";
import { writeSheet } from "./write-sheet";

/** Well under the 5 MB that Excel on the web allows, and short enough for Cancel to be prompt. */
const BYTES_PER_REQUEST = 1_000_000;
const SHEETS_PER_REQUEST = 50;

export const UNDO_GROUP_API = "1.20";

const MANUAL = "Calculation is set to manual, so no verdict follows its inputs until you press F9.";

async function write(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  made: string[],
  { onProgress, signal }: Watch
): Promise<string | undefined> {
  const application = context.workbook.application.load("calculationMode");
  // They refer to each other, so all must be there before any is filled.
  const added: Excel.Worksheet[] = [];
  while (added.length < sheets.length) {
    signal?.throwIfAborted();
    const names = sheets.slice(added.length, added.length + SHEETS_PER_REQUEST).map(({ name }) => name);
    added.push(...(await addNamed(context, names, made)));
  }
  let queued = 0;
  const send = async (done: number): Promise<void> => {
    await context.sync();
    queued = 0;
    signal?.throwIfAborted();
    onProgress?.(done, sheets.length);
  };
  for (const [index, sheet] of sheets.entries()) {
    const png = sheet.picture && (await pngOf(sheet.picture.drawing));
    for (const bytes of writeSheet(added[index], sheet, png)) {
      queued += bytes;
      if (queued > BYTES_PER_REQUEST) await send(index);
    }
  }
  await send(sheets.length);
  const isManual = application.calculationMode === "Manual";
  // The first sheet may be a summary of the others.
  if (isManual) for (const worksheet of [...added].reverse()) worksheet.calculate(true);
  added[0].activate();
  await context.sync();
  return isManual ? MANUAL : undefined;
}

/** Whether `unwanted` are now all gone. After a lost reply some may be there that are not known to be FLOAT's. */
async function cleanUp(made: readonly string[], unwanted: readonly Sheet[]): Promise<boolean> {
  try {
    await deleteSheets(made);
    const left = new Set(await excelSource.sheetNames());
    return !unwanted.some(({ name }) => left.has(name));
  } catch {
    return false;
  }
}

async function attempt(sheets: readonly Sheet[], watch: Watch, isOneStep: boolean): Promise<string | undefined> {
  const made: string[] = [];
  try {
    watch.onProgress?.(0, sheets.length);
    return await run((context) => write(context, sheets, made, watch), isOneStep ? { mergeUndoGroup: true } : {});
  } catch (error) {
    const isCancelled = watch.signal?.aborted;
    const cause = isCancelled ? "Cancelled." : `Excel stopped part way: ${(error as Error).message}`;
    const isNameTaken = codeOf(error) === "ItemAlreadyExists";
    if (!(await cleanUp(made, isNameTaken ? [] : sheets)))
      throw new Error(`${cause} The unfinished sheets could not be removed: delete them, and do not rely on them.`);
    if (isCancelled) throw watch.signal?.reason;
    // Some builds fail any undo group, or a large one (OfficeDev/office-js#6711, #6491).
    if (isOneStep && !isNameTaken) return attempt(sheets, watch, false);
    throw new Error(`${cause} Nothing was added.`);
  }
}

export async function addSheets(sheets: readonly Sheet[], watch: Watch = {}): Promise<string | undefined> {
  await requireUnprotected();
  return attempt(sheets, watch, hasExcelApi(UNDO_GROUP_API));
}
