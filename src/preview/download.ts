/** Hands the preview's work over as an .xlsx file. */
import { notes } from "../core/check";
import type { Sheet } from "../sheets/model";
import type { ValueAt } from "../sheets/xlsx/workbook";
import { fileOf } from "../workbook/file";
import { isError, type Watch } from "../workbook/workbook";
import type { LiveSheet } from "./live-sheet";
import { nativeCopy } from "./native-copy";

const FILE_NAME = "FLOAT calculations.xlsx";
/** Milliseconds. The browser reads the address some time after the click. */
const ADDRESS_LIFE = 60_000;

export async function saveSheets(
  fileName: string,
  sheets: readonly Sheet[],
  watch?: Watch,
  valueAt?: ValueAt
): Promise<void> {
  const href = URL.createObjectURL(await fileOf(sheets, watch, valueAt));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}

/** The writer can work out FLOAT's own formulas, but not all that a user may type. */
function valuesIn(live: readonly LiveSheet[]): ValueAt {
  const values = new Map(
    live.flatMap(({ name, cells }) => cells.map(({ row, column, value }) => [`${row},${column},${name}`, value]))
  );
  return (sheet, row, column) => {
    const value = values.get(`${row},${column},${sheet}`) ?? null;
    return isError(value) ? value.basicValue : (value ?? undefined);
  };
}

/** Returns what to tell the user. */
export async function saveInserted(live: readonly LiveSheet[], opening: Sheet): Promise<string> {
  const { sheets, leftOut, withSpills, hasUsersFormulas } = nativeCopy(live, opening);
  const needy =
    leftOut.length > 0 &&
    `The results of ${leftOut.join(", ")} need the add-in, so they are left out: for a list, download its package from Project.`;
  if (sheets.length === 0) throw new Error(notes("There is no calculation to download. Insert one from Check.", needy));
  await saveSheets(FILE_NAME, sheets, {}, hasUsersFormulas ? valuesIn(live) : undefined);
  const plain = live.filter(({ name, isReshaped }) => isReshaped && sheets.some((sheet) => sheet.name === name));
  return notes(
    `Downloaded ${sheets.length === 1 ? `"${sheets[0].name}"` : `${sheets.length} sheets`} as ${FILE_NAME}, which needs no add-in.`,
    needy,
    withSpills.length > 0 &&
      `What spills on ${withSpills.join(", ")} is saved as values, which will not follow an edit.`,
    plain.length > 0 &&
      `Rows or columns have changed on ${plain.map(({ name }) => name).join(", ")}, so it has its cells but not its layout.`
  );
}
