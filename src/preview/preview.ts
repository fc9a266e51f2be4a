/** The same functions and pane as in Excel, on an embedded spreadsheet. */
import { buildSheets, GROUPS } from "../sheets/catalog";
import type { Sheet } from "../sheets/model";
import { showPane } from "../taskpane/shell/show-pane";
import { messageOf } from "../taskpane/use-tasks";
import { customFunctionsHost, type AddIn, type Metadata } from "./add-in";
import { InsertedSheets } from "./univer/inserted";
import { recalculate } from "./univer/recalculate";
import { startSpreadsheet, type Spreadsheet } from "./univer/spreadsheet";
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

function showMessage(message: string, isError = true): void {
  element("message").textContent =
    message || "A preview on Univer, not Excel; nothing is saved. Select a FLOAT error to read its message here.";
  element("bar").classList.toggle("error", isError && message !== "");
}

async function download({ api, cells }: Spreadsheet, inserted: InsertedSheets, opening: Sheet): Promise<string> {
  const { saveInserted } = await import("./download");
  // What is being typed counts, and its results must be in.
  await api.getActiveWorkbook()?.endEditingAsync(true);
  // With no formula, Univer never reports that it has finished.
  if ((await cells.sheetNames()).some((sheet) => cells.formulaCells(sheet).length > 0)) await recalculate(api);
  return saveInserted(await inserted.live(), opening);
}

async function start(): Promise<void> {
  const spreadsheet = startSpreadsheet("spreadsheet", await loadAddIn(), showMessage);
  const { api, cells } = spreadsheet;
  const inserted = new InsertedSheets(cells);
  const workbook = univerWorkbook(api, cells, inserted);
  showPane(element("pane"), { workbook, root: ADD_IN_ROOT });
  const [opening] = buildSheets([GROUPS[0].entries[0]], { form: "full", system: "US" });
  await workbook.addSheets([opening]);
  putBlankSheetLast(api);
  showMessage("");
  element("download").hidden = false;
  element("download").onclick = () =>
    download(spreadsheet, inserted, opening).then(
      (text) => showMessage(text, false),
      (error: unknown) => showMessage(messageOf(error))
    );
  // For the browser's console, and for tests.
  Object.assign(window, { univerAPI: api });
}

start().catch((error: unknown) => showMessage(`The preview could not start: ${String(error)}`));
