import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const ROOT = path.join(__dirname, "..", "..");
export const inRoot = (...parts) => path.join(ROOT, ...parts);

/** A folder for the calling suite, removed after it. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "float-test-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Screenshots are kept in test-output/ for a person to look at. */
export function outputFile(name) {
  fs.mkdirSync(inRoot("test-output"), { recursive: true });
  return inRoot("test-output", name);
}

export const CLI = inRoot("lib", "cli", "main.js");
