/** Where the installed package's files are. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** As seen from the built lib/cli/. */
const PACKAGE = join(__dirname, "..", "..");

export const PREVIEW_FOLDER = "preview";

export function buildFolder(): string {
  const folder = join(PACKAGE, "dist");
  if (!existsSync(join(folder, "taskpane.html"))) throw new Error("The add-in is not built. Run npm run build.");
  return folder;
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")) as { version: string }).version;
}
