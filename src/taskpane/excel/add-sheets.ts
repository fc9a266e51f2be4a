import type { Sheet } from "../../sheets/model";
import { PROTECTED_WORKBOOK, type Watch } from "../workbook";
import { run } from "./run";
import { writeSheet } from "./write-sheet";

/** @param keys Names or ids, of sheets that may or may not be there. */
function deleteSheets(keys: readonly string[]): Promise<void> {
  return run(async (context) => {
    const worksheets = keys.map((key) => context.workbook.worksheets.getItemOrNullObject(key));
    await context.sync();
    for (const worksheet of worksheets) if (!worksheet.isNullObject) worksheet.delete();
    await context.sync();
  });
}

export async function addSheets(
  sheets: readonly Sheet[],
  { onProgress }: Watch = {}
): Promise<string | undefined> {
  // A failed batch is not rolled back, and a co-author may take a name meanwhile. So the sheets are made under
  // names that only this call knows and then held by id: cleaning up can never delete a sheet of the user's.
  const stamp = Math.random().toString(36).slice(2, 10);
  let keys: string[] = [];
  try {
    return await run(async (context) => {
      const { application, protection, worksheets } = context.workbook;
      application.load("calculationMode");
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
        onProgress?.(index + 1, sheets.length);
      }
      if (application.calculationMode !== "Manual") return undefined;
      // The first sheet may be a summary of the others.
      for (const worksheet of [...added].reverse()) worksheet.calculate(true);
      await context.sync();
      return "Calculation is set to manual, so no verdict follows its inputs until you press F9.";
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
