/** The same functions and pane as in Excel, on an embedded spreadsheet. */
import { buildSheets, GROUPS } from "../sheets/catalog";
import { showPane } from "../taskpane/shell/show-pane";
import { customFunctionsHost, type AddIn, type Metadata } from "./add-in";
import { startSpreadsheet } from "./univer/spreadsheet";
import { putBlankSheetLast, univerWorkbook } from "./univer/workbook";
import "./preview.css";

const ADD_IN_ROOT = "../";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Runs the very functions.js that Excel would. */
async function loadAddIn(): Promise<AddIn> {
  const { global, functions } = customFunctionsHost();
  Object.assign(window, { CustomFunctions: global });
  await new Promise((resolve, reject) => {
    const onerror = (): void => reject(new Error("functions.js did not load."));
    document.head.append(
      Object.assign(document.createElement("script"), { src: `${ADD_IN_ROOT}functions.js`, onload: resolve, onerror })
    );
  });
  const response = await fetch(`${ADD_IN_ROOT}functions.json`);
  return { metadata: (await response.json()) as Metadata, functions };
}

function showMessage(message: string): void {
  const bar = element("message");
  bar.textContent =
    message || "A preview on Univer, not Excel; nothing is saved. Select a FLOAT error to read its message here.";
  bar.classList.toggle("error", message !== "");
}

async function start(): Promise<void> {
  const { api, cells } = startSpreadsheet("spreadsheet", await loadAddIn(), showMessage);
  const workbook = univerWorkbook(api, cells);
  showPane(element("pane"), { workbook, root: ADD_IN_ROOT });
  await workbook.addSheets(buildSheets([GROUPS[0].entries[0]], { form: "full", system: "US" }));
  putBlankSheetLast(api);
  showMessage("");
  // For the browser's console, and for tests.
  Object.assign(window, { univerAPI: api });
}

start().catch((error: unknown) => showMessage(`The preview could not start: ${String(error)}`));
