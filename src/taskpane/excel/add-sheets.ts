import { notes } from "../../core/check";
import { withinLimits } from "../../sheets/limits";
import type { Sheet } from "../../sheets/model";
import type { Watch } from "../../workbook/workbook";
import { pngOf } from "../picture";
import { addNamed, removeSheets, requireUnprotected } from "./new-sheets";
import { codeOf, hasExcelApi, run, UNDO_GROUP_API } from "./run";
import { excelSource } from "./source";
import { writeSheet, writeView } from "./write-sheet";

/** Well under the 5 MB that Excel on the web allows, and short enough for Cancel to be prompt. */
const BYTES_PER_REQUEST = 1_000_000;
const SHEETS_PER_REQUEST = 50;

const MANUAL = "Calculation is set to manual, so no verdict follows its inputs until you press F9.";
const NOT_SHOWN =
  "Excel would not show it or hide its gridlines, as happens while another workbook is in front. Nothing else is affected.";

/** Fills each of `worksheets`, and calculates them. Gives a warning where Excel will not do that again by itself. */
export async function fillSheets(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
  sheets: readonly Sheet[],
  { onProgress, signal }: Watch
): Promise<string | undefined> {
  const application = context.workbook.application.load("calculationMode");
  let queued = 0;
  const send = async (done: number): Promise<void> => {
    await context.sync();
    queued = 0;
    signal?.throwIfAborted();
    onProgress?.(done, sheets.length);
  };
  for (const [index, sheet] of sheets.entries()) {
    const png = sheet.picture && (await pngOf(sheet.picture.drawing));
    for (const bytes of writeSheet(worksheets[index], sheet, png)) {
      queued += bytes;
      if (queued > BYTES_PER_REQUEST) await send(index);
    }
  }
  await send(sheets.length);
  if (application.calculationMode !== "Manual") return undefined;
  // The first sheet may be a summary of the others.
  for (const worksheet of [...worksheets].reverse()) worksheet.calculate(true);
  await context.sync();
  return MANUAL;
}

/** These calls fail while another workbook is in front, and the sheets are sound without them. Gives a warning then. */
async function show(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
  sheets: readonly Sheet[]
): Promise<string | undefined> {
  sheets.forEach((sheet, index) => writeView(worksheets[index], sheet));
  worksheets[0].activate();
  return context.sync().then(
    () => undefined,
    () => NOT_SHOWN
  );
}

async function write(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  made: string[],
  watch: Watch
): Promise<string | undefined> {
  // They refer to each other, so all must be there before any is filled.
  const added: Excel.Worksheet[] = [];
  while (added.length < sheets.length) {
    watch.signal?.throwIfAborted();
    const names = sheets.slice(added.length, added.length + SHEETS_PER_REQUEST).map(({ name }) => name);
    added.push(...(await addNamed(context, names, made)));
  }
  return notes(await fillSheets(context, added, sheets, watch), await show(context, added, sheets)) || undefined;
}

/** After a lost reply some sheets may be there that are not known to be FLOAT's, and so must not be deleted. */
async function mayBeLeft(sheets: readonly Sheet[]): Promise<boolean> {
  const present = await excelSource.sheetNames().catch(() => undefined);
  return sheets.some(({ name }) => present?.includes(name) ?? true);
}

async function tryAdding(sheets: readonly Sheet[], watch: Watch, isOneStep: boolean): Promise<string | undefined> {
  const made: string[] = [];
  try {
    watch.onProgress?.(0, sheets.length);
    return await run((context) => write(context, sheets, made, watch), isOneStep ? { mergeUndoGroup: true } : {});
  } catch (error) {
    const isCancelled = watch.signal?.aborted;
    const cause = isCancelled ? "Cancelled." : `Excel stopped part way: ${(error as Error).message}`;
    const isNameTaken = codeOf(error) === "ItemAlreadyExists";
    const unfinished = `${cause} The unfinished sheets could not be removed`;
    await removeSheets(made, `${unfinished}, so do not rely on them.`);
    if (!isNameTaken && (await mayBeLeft(sheets)))
      throw new Error(`${unfinished}: delete them, and do not rely on them.`);
    if (isCancelled) throw watch.signal?.reason;
    // Some builds fail any undo group, or a large one (OfficeDev/office-js#6711, #6491).
    if (isOneStep && !isNameTaken) return tryAdding(sheets, watch, false);
    throw new Error(`${cause} Nothing was added.`);
  }
}

export async function addSheets(sheets: readonly Sheet[], watch: Watch = {}): Promise<string | undefined> {
  await requireUnprotected();
  return tryAdding(sheets.map(withinLimits), watch, hasExcelApi(UNDO_GROUP_API));
}
