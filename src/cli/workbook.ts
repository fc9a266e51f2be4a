import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { calculated } from "../preview/univer/engine";
import { ALL_ENTRIES, buildSheets } from "../sheets/catalog";
import { xlsxOf } from "./xlsx";

export interface WorkbookOptions {
  readonly force?: boolean;
  readonly si?: boolean;
}

/** Writes beside the file and then renames, so that a failure cannot spoil the one being replaced. */
function replace(file: string, bytes: Uint8Array): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flag: "wx" });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

export async function workbook(file: string, { force, si }: WorkbookOptions): Promise<void> {
  if (!/\.xlsx$/i.test(file)) throw new Error(`${file} must end in .xlsx.`);
  if (!existsSync(dirname(file))) throw new Error(`The folder ${dirname(file)} does not exist.`);
  if (existsSync(file) && !force)
    throw new Error(`${file} already exists. Name another file, or add --force to replace it.`);
  const sheets = buildSheets(ALL_ENTRIES, { form: "reviewer", system: si ? "SI" : "US" });
  const engine = await calculated(sheets);
  const bytes = await xlsxOf(sheets, engine.value).finally(engine.dispose);
  if (force) replace(file, bytes);
  else writeFileSync(file, bytes, { flag: "wx" });
  console.log(`Wrote ${sheets.length} sheets, in native formulas only, to ${file}.`);
}
