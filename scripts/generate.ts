/** Writes the files that come from the function catalog and the families. With --check, only says whether they are current. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { functionReference } from "./function-reference";
import { methodFigures } from "./method-figures";
import { wrappersSource } from "./wrappers";

const WRAPPERS = "src/functions/functions.ts";

async function generate(checkOnly: boolean): Promise<void> {
  const files = {
    [WRAPPERS]: await format(wrappersSource(), { ...(await resolveConfig(WRAPPERS)), parser: "typescript" }),
    "docs/functions.md": `${functionReference()}\n`,
    ...methodFigures(),
  };
  for (const [path, text] of Object.entries(files)) {
    if (!checkOnly) writeFileSync(path, text);
    else if (!existsSync(path) || readFileSync(path, "utf8").replace(/\r\n/g, "\n") !== text) {
      console.error(`${path} is out of date: run npm run generate.`);
      process.exitCode = 1;
    }
  }
}

void generate(process.argv.includes("--check"));
