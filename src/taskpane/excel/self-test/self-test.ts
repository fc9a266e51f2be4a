/** "Test this Excel": all of a first run that a program can judge. */
import { version } from "../../../../package.json";
import type { Finding, SelfTest } from "../../../workbook/self-test";
import { SheetsLeft, type Watch } from "../../../workbook/workbook";
import { withScratchSheet } from "../scratch-sheet";
import { BEHAVIOURS, callFunctions, functionsRun, REGISTERED } from "./function-probes";
import { PAGE } from "./page-probe";
import { failed, type Probe } from "./probe";
import { SCHEDULE } from "./schedule-probe";
import { SHEET_PROBES } from "./sheet-probes";

const REQUIREMENT_SETS = ["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"];
const HIGHEST_MINOR = 99;

const NO_FUNCTIONS: Finding = { outcome: "Not tested", text: "This needs the functions to work." };

function highestVersion(set: string): string {
  let minor = HIGHEST_MINOR;
  while (minor > 0 && !Office.context.requirements.isSetSupported(set, `1.${minor}`)) minor--;
  return minor > 0 ? `1.${minor}` : "none";
}

function environment(): SelfTest["environment"] {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    ["FLOAT", version],
    ["Platform", String(diagnostics.platform)],
    ["Build", diagnostics.version],
    ...REQUIREMENT_SETS.map((set) => [set, highestVersion(set)] as const),
    ["Languages", `${displayLanguage} (display), ${contentLanguage} (content)`],
    ["Web view", navigator.userAgent],
  ];
}

export function selfTest({ onProgress, signal }: Watch = {}): Promise<SelfTest> {
  const total = BEHAVIOURS.length + SHEET_PROBES.length + 3;
  const findings: SelfTest["findings"][number][] = [];

  /** One that Excel refuses must not stop the others. */
  async function record<Evidence>(
    { title, find }: Probe<Evidence>,
    evidence?: Promise<Evidence> | Evidence
  ): Promise<void> {
    onProgress?.(findings.length, total);
    try {
      findings.push({ title, ...(evidence === undefined ? NO_FUNCTIONS : await find(await evidence)) });
    } catch (error) {
      if (error instanceof SheetsLeft) throw error;
      findings.push({
        title,
        ...failed(`Excel refused: ${(error as Error).message} An insert that needs this will stop, and add nothing.`),
      });
    }
    signal?.throwIfAborted();
  }

  return withScratchSheet(async (sheet) => {
    const testSheet = { sheet, signal };
    const calling = callFunctions(testSheet);
    await record(REGISTERED, calling);
    const answers = await calling.then(
      (found) => (functionsRun(found) ? found : undefined),
      () => undefined
    );
    for (const probe of BEHAVIOURS) await record(probe, answers);
    await record(SCHEDULE, answers && testSheet);
    for (const probe of SHEET_PROBES) await record(probe, testSheet);
    await record(PAGE, testSheet);
    return { environment: environment(), findings };
  });
}
