/** Saving a workbook without harm to a file that is already there. */
import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Throws before any work is done, where the workbook could not be saved. */
export function requireWritable(file: string, force = false): void {
  if (!/\.xlsx$/i.test(file)) throw new Error(`${file} must end in .xlsx.`);
  if (!existsSync(dirname(file))) throw new Error(`The folder ${dirname(file)} does not exist.`);
  if (existsSync(file) && !force)
    throw new Error(`${file} already exists. Name another file, or add --force to replace it.`);
}

/** To replace a file it writes beside it and then renames, so that a failure cannot spoil the old one. */
export function save(file: string, bytes: Uint8Array, force = false): void {
  if (!force) return writeFileSync(file, bytes, { flag: "wx" });
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flag: "wx" });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
