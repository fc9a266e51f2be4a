/** A strict stand-in for Excel behind the real office.js. */
import fs from "node:fs";
import path from "node:path";
import type { BrowserContextOptions, Page } from "playwright-core";
import { openView } from "../pane";
import { Book } from "./book";
import { bridge } from "./bridge";
import { Calculator } from "./calculate";
import { workbookObject } from "./objects";
import { carryOut } from "./requests";
import { HostError } from "./rules";

const OFFICE_JS = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
/** No more than the manifest asks for, and the internal sets behind custom functions and delayForCellEdit. */
const REQUIREMENT_SETS = {
  sharedruntime: 1.1,
  customfunctionsruntime: 1.3,
  customfunctions: 1.7,
  delayforcelledit: 1.1,
};
const LARGEST_PAYLOAD = 5_000_000;
const WAITS_FOR_CELL_EDIT = 64;
const HAS_RICH_VALUES = 8;
/** The numbers under which office.js sends a thrown error. */
const ERROR_TEXTS = { 1: "#N/A", 7: "#VALUE!" };

const tooLarge = (Code) => JSON.stringify({ Error: { Code, Message: "The payload size has exceeded the limit." } });

const mapCells = (argument, change) =>
  Array.isArray(argument) ? argument.map((part) => mapCells(part, change)) : change(argument);

interface HostOptions {
  excelApi?: string;
  /** "PC", or "OfficeOnline", where a function's reply too is limited to 5 MB. */
  platform?: string;
  /** Whether formulas have results. Without it each reads as its `shows`, or 0. */
  calculates?: boolean;
  /** Faults of real builds. */
  quirks?: Partial<Book["quirks"]>;
  theme?: object;
}

type PaneOptions = HostOptions & BrowserContextOptions & { address?: string };

class Host {
  /** Each batch from the pane. */
  batches: { bytes: number; actions: number; waitsForCellEdit: boolean }[] = [];
  /** What FLOAT asked for that Excel would refuse or that the host does not know. */
  faults: string[] = [];
  /** A test's hook: it sees each action, and may delay it or throw a HostError. */
  beforeAction = () => {};
  isPaneShown = false;
  readonly book: Book;
  readonly excelApi: string;
  readonly platform: string;
  readonly theme?: object;
  page!: Page;
  #waiting = new Map();
  #invocations = 0;
  #reportReady;
  #ready = new Promise((resolve) => (this.#reportReady = resolve));
  #commandCompleted;
  #calculator;

  constructor({ excelApi = "1.9", platform = "PC", calculates, quirks, theme }: HostOptions = {}) {
    [this.excelApi, this.platform, this.theme] = [excelApi, platform, theme];
    this.book = new Book({ quirks, calculates });
    this.#calculator = new Calculator(this.book, (id, args) => this.#callFromCell(id, args));
  }

  /** Of 1.`minor`. */
  hasExcelApi(minor) {
    return Number(this.excelApi.split(".")[1]) >= minor;
  }

  async calculate() {
    if (this.book.calculates) await this.#calculator.calculate();
  }

  #root(name, bytes) {
    if (name === undefined) return workbookObject(this.book);
    // The web drops such a reply, and the cell stays at #BUSY! (OfficeDev/office-js#2786, #4654).
    const isLost = this.platform === "OfficeOnline" && bytes > LARGEST_PAYLOAD;
    const answer = ([id, isOk, value, code]) => {
      const reply = isOk ? { value } : { error: value, code: ERROR_TEXTS[code] ?? code };
      this.#waiting.get(id)(isLost ? undefined : reply);
    };
    const services = {
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
      "Microsoft.AppRuntime.AppRuntimeService": {
        SetAppRuntimeState: (state) => void (this.isPaneShown = state === "Visible"),
      },
      "Microsoft.ExcelServices.CustomFunctions": {
        SetInvocationArrayResults: (rows) => rows.forEach(answer),
        _GetEnabledFeatures: () => [],
        _SetOsfControlContainerReadyForCustomFunctions: () => this.#reportReady(),
      },
    };
    return { call: services[name] };
  }

  async #execute(body, { flags, undoGroup }) {
    const bytes = Buffer.byteLength(body);
    const request = JSON.parse(body);
    const answer = async () =>
      JSON.stringify(await carryOut(this, request, (name) => this.#root(name, bytes), undoGroup));
    if (Object.values<any>(request.ObjectPaths).some(({ Name }) => /^Microsoft\./.test(Name))) return answer();
    if (undoGroup && !this.hasExcelApi(20)) this.faults.push("mergeUndoGroup needs ExcelApi 1.20.");
    if (body.includes("valuesAsJson") && !this.hasExcelApi(16)) this.faults.push("valuesAsJson needs ExcelApi 1.16.");
    const reply = bytes > LARGEST_PAYLOAD ? tooLarge("RequestPayloadSizeLimitExceeded") : await answer();
    const replyBytes = Buffer.byteLength(reply);
    this.batches.push({
      bytes: Math.max(bytes, replyBytes),
      actions: request.Actions.length,
      waitsForCellEdit: Boolean(flags & WAITS_FOR_CELL_EDIT),
    });
    return replyBytes > LARGEST_PAYLOAD ? tooLarge("ResponsePayloadSizeLimitExceeded") : reply;
  }

  /** Starts to load the built taskpane.html, and waits for nothing. The npm copy of office.js answers for Microsoft's CDN. */
  async start(page, address) {
    this.page = page;
    await page.route(`${CDN}**`, (route) =>
      route.fulfill({
        contentType: "text/javascript",
        body: fs.readFileSync(path.join(OFFICE_JS, route.request().url().slice(CDN.length))),
      })
    );
    await page.exposeFunction("hostExecute", (body, options) => this.#execute(body, options));
    await page.exposeFunction("hostCommandCompleted", (status) => this.#commandCompleted(status));
    const requirementSets = { ...REQUIREMENT_SETS, excelapi: this.excelApi };
    // Under the benchmark, tsx wraps each function that is sent to the page in a helper of this name.
    await page.addInitScript("globalThis.__name = (named) => named;");
    await page.addInitScript(bridge, { requirementSets, theme: this.theme, platform: this.platform });
    await page.goto(`${address}/taskpane.html`, { waitUntil: "commit" });
  }

  /**
   * Calls a custom function as Excel does, the moment office.js has reported ready.
   * Gives { value }, or { error, code }, or nothing where the reply was lost.
   */
  async invoke(functionName, parameterValues, flags = 0) {
    const invocationId = ++this.#invocations;
    const result = new Promise((resolve) => this.#waiting.set(invocationId, resolve));
    const blank = this.book.quirks.passesBlanksAsZero ? 0 : null;
    // An omitted argument is a bare null, and stays one.
    const cells = parameterValues.map((argument) => argument && mapCells(argument, (cell) => cell ?? blank));
    await this.#ready;
    const message = JSON.stringify({ invocationId, functionName, parameterValues: cells, flags });
    await this.page.evaluate((text) => window.hostInvoke(text), message);
    return result;
  }

  #callFromCell(id, args) {
    if (this.book.quirks.failsEveryCall) return { error: "", code: this.book.quirks.failsEveryCall };
    let hasError = false;
    const cells = mapCells(args, (cell) =>
      cell?.type === "Error" ? ((hasError = true), { value: JSON.stringify(cell) }) : cell
    );
    if (hasError && this.book.quirks.errorInputFailsCall) return { error: "", code: "#VALUE!" };
    return this.invoke(id, cells, hasError ? HAS_RICH_VALUES : 0);
  }

  /** Chooses a command of the manifest, the moment office.js has reported ready. Gives 0 once it has completed. */
  async command(functionName) {
    const completed = new Promise((resolve) => (this.#commandCompleted = resolve));
    await this.#ready;
    await this.page.evaluate((name) => window.hostCommand(name), functionName);
    return completed;
  }
}

/** A page for the pane at its narrowest, and a host that has not started it. */
export async function newHost(
  site,
  { address = site.address, excelApi, platform, calculates, quirks, theme, ...options }: PaneOptions = {}
) {
  const page = await site.newPage({ viewport: { width: 320, height: 800 }, ...options }, address);
  const host = new Host({ excelApi, platform, calculates, quirks, theme });
  return { page, host, book: host.book, start: () => host.start(page, address) };
}

/** @param options The host's, the browser's, and the `view` to open. */
export async function openPane(site, { view, ...options }: PaneOptions & { view?: string } = {}) {
  const { start, ...opened } = await newHost(site, options);
  await start();
  await opened.page.getByRole("tab", { name: "Examples" }).waitFor();
  if (view) await openView(opened.page, view);
  return opened;
}

export { HostError };
