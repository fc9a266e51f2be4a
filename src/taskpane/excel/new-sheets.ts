/** Adding sheets in such a way that they, and only they, can be removed again. */
import { SheetsLeft } from "../../workbook/workbook";
import { askEach, run } from "./run";

const PROTECTED_WORKBOOK =
  "The workbook's structure is protected. Turn that off under Review > Protect Workbook, then try again.";

export function requireUnprotected(): Promise<void> {
  return run(async (context) => {
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (protection.protected) throw new Error(PROTECTED_WORKBOOK);
  });
}

/**
 * Adds each under its final name, because renaming a sheet clears the undo history on Windows and Mac.
 * @param made Gains the id, or else the name, of each sheet that this call is known to have made, even when it throws.
 */
export async function addNamed(
  context: Excel.RequestContext,
  names: readonly string[],
  made: string[]
): Promise<Excel.Worksheet[]> {
  const added = names.map((name) => {
    const worksheet = context.workbook.worksheets.add(name);
    context.trace(name);
    return worksheet.load("id");
  });
  try {
    await context.sync();
  } catch (error) {
    // A failed batch is not rolled back, and it may have failed because a co-author has just taken a name.
    made.push(...((error as Partial<OfficeExtension.Error>).traceMessages ?? []));
    throw error;
  }
  made.push(...added.map(({ id }) => id));
  return added;
}

/** @param keys Names or ids, of sheets that the user may have deleted meanwhile. */
async function deleteSheets(keys: readonly string[]): Promise<void> {
  const present = await askEach(keys, ({ workbook }, key) => {
    const worksheet = workbook.worksheets.getItemOrNullObject(key);
    // eslint-disable-next-line office-addins/call-sync-before-read -- askEach syncs first
    return () => (worksheet.isNullObject ? [] : [key]);
  });
  await askEach(present.flat(), ({ workbook }, key) => {
    workbook.worksheets.getItem(key).delete();
    return () => undefined;
  });
}

/**
 * On Windows and Mac, Excel deletes no sheet while another workbook is in front, so a failure offers another try.
 * @param failure What to say then.
 */
export async function removeSheets(keys: readonly string[], failure: string): Promise<void> {
  try {
    await deleteSheets(keys);
  } catch {
    throw new SheetsLeft(
      `${failure} With this workbook in front, press the button below.`,
      () => removeSheets(keys, failure),
      keys
    );
  }
}
