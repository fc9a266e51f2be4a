import { ALL_ENTRIES, buildSheets } from "../sheets/catalog";
import { xlsxOf } from "../sheets/xlsx/workbook";
import { requireWritable, save } from "./save";

export interface WorkbookOptions {
  readonly force?: boolean;
  readonly si?: boolean;
}

export async function workbook(file: string, { force, si }: WorkbookOptions): Promise<void> {
  requireWritable(file, force);
  const sheets = buildSheets(ALL_ENTRIES, { form: "reviewer", system: si ? "SI" : "US" });
  save(file, await xlsxOf(sheets), force);
  console.log(`Wrote ${sheets.length} sheets, in native formulas only, to ${file}.`);
}
