import { Command, Option } from "commander";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { packageVersion } from "./build-folder";
import type { CheckFlags } from "./flags";
import { preview } from "./preview";
import { serve } from "./serve";
import { site } from "./site";
import type { WorkbookOptions } from "./workbook";

function parsePort(text: string): number {
  const complaint = `--port is "${text}", but must be a whole number from 0 to 65535.`;
  const port = parseNumber(text, complaint);
  // parseNumber alone would take "80abc" as 80.
  if (port === undefined || !/^\d+$/.test(text) || port > 65535) throw new Error(complaint);
  return port;
}

const portOption = (port: number): Option =>
  new Option("--port <number>", "port on this machine; 0 picks a free one").default(port).argParser(parsePort);

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For `check`, 1 means that a row fails. */
const UNREADABLE = 2;

const program = new Command("float-excel")
  .description("Flotation checks for buried structures, as an Excel add-in.")
  .version(packageVersion());

program
  .command("check")
  .description("check every structure and pipe in a file, and print the verdicts as CSV")
  .argument("<file>", "LandXML, a SWMM .inp file, CSV, .xlsx, .dbf or GeoJSON")
  .option("--set <name=value>", 'a default for every row, such as "water depth=0"; may be repeated', repeated)
  .option(
    "--column <heading=name>",
    'what a heading means, such as "Top=rim (m)" or "Cover=ignore"; may be repeated',
    repeated
  )
  .option("--sheet <name>", "read only this sheet or table; may be repeated", repeated)
  .option("--lookup <file>", "a table of details by size or code, or of borings; may be repeated", repeated)
  .option("--case <name: input=value; …>", 'a load case, such as "Flood: water depth=0"; may be repeated', repeated)
  .option(
    "--fix <measure[=sizes]>",
    'give each failing item the least that passes, such as "extension" or "extension=6,12,18"; repeat it for a second choice',
    repeated
  )
  .option("--basis <file>", "take the settings of an earlier package, and say what has changed; other flags beat it")
  .option("--out <file>", "write the calculation package to this .xlsx file")
  .option("--force", "replace that file if it exists")
  .option("--project <text>", "for the package's title block: the project")
  .option("--firm <text>", "the firm")
  .option("--job <text>", "the job number")
  .option("--revision <text>", "the revision")
  .option("--by <text>", "who made it")
  .option("--checked <text>", "who checked it")
  .option("--date <text>", "its date")
  .option("--reason <text>", "why this required FS")
  .addHelpText(
    "after",
    "\nExits 0 when every checked row is OK, 1 when any is NOT OK or CHECK INPUT or none\n" +
      "could be checked, and 2 when the file or a flag cannot be read."
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : UNREADABLE))
  .action(async (file: string, options: CheckFlags) => {
    try {
      process.exitCode = await (await import("./check")).check(file, options);
    } catch (error) {
      logErrorMessage(error);
      process.exitCode = UNREADABLE;
    }
  });

program
  .command("preview")
  .description("try the functions and the pane in a browser, without Excel")
  .addOption(portOption(3001))
  .action(preview);

program
  .command("serve")
  .description("serve the add-in over HTTPS, for Excel on this machine")
  .addOption(portOption(3000))
  .option("--cert <file>", "your own certificate for localhost, as PEM")
  .option("--key <file>", "its private key, as PEM")
  .action(serve);

program
  .command("workbook")
  .description("write every sheet, in native formulas only, for reviewers without the add-in")
  .argument("<file>", "the .xlsx file to write")
  .option("--si", "write the start-your-own sheets in SI")
  .option("--force", "replace the file if it exists")
  // Loaded on demand: the formula engine is most of the command's size.
  .action(async (file: string, options: WorkbookOptions) => (await import("./workbook")).workbook(file, options));

program
  .command("site")
  .description("write a static site and its manifest, for a whole firm")
  .argument("<dir>", "a new or empty folder")
  .requiredOption("--url <address>", "the HTTPS address that the site will have")
  .action(site);

program.parseAsync().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
