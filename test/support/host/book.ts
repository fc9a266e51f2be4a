/** The test host's workbook: what it was sent, or what a test has put there. */
import type { Range } from "../../../src/sheets/model";
import { boundsOf, demand, eachCell, parseAddress, sheetName } from "./rules";

const A1 = { row: 0, column: 0, rows: 1, columns: 1 };

/** What a test can switch on. A number in brackets is an issue of OfficeDev/office-js. */
const QUIRKS = {
  /** Older desktop builds (#4702, #5262). */
  passesBlanksAsZero: false,
  /** One error element fails the whole array (#2174). */
  errorSpoilsSpill: false,
  /** Perpetual versions do not pass an error to a function. */
  errorInputFailsCall: false,
  /** On the web, the call after one that gave an error stays at #BUSY!, until the formula is entered again (#3234). */
  sticksAfterError: false,
  /** What `values` gives for each error, where it is not the English. */
  errorTexts: {} as Record<string, string>,
  /** #3646. */
  failsCreateWorkbook: false,
  /** Any error shows as a bare #VALUE!. */
  losesErrors: false,
  /** The error that every call shows, where the add-in is registered but did not start. */
  failsEveryCall: undefined as string | undefined,
  /** A pattern of the ids that show #NAME?, as while Excel's copy of the metadata is stale. */
  unknown: undefined as RegExp | undefined,
  /** How many times a new FLOAT formula reads as #BUSY!. */
  busyReads: 0,
  /** Unless the Page Layout tab is showing (#1860). */
  ignoresFitToPage: false,
  /** #6711, #6491. */
  failsUndoGroups: false,
  decimalComma: false,
  // No build is known for these, but FLOAT's sheets rest on each.
  ignoresTextFormat: false,
  ignoresNumberFormats: false,
  refusesPictures: false,
  refusesValidation: false,
  /** Such a formula is stored as the number 1. */
  spoilsFormulas: undefined as RegExp | undefined,
  widthScale: 1,
};

class HostSheet {
  name = "";
  cells = new Map();
  columnWidths: number[] = [];
  rowHeights: number[] = [];
  merges: Range[] = [];
  highlights: object[] = [];
  /** Every cell written to, as [row, column]. */
  entered: number[][] = [];
  tables: { name: string; range: Range; hasTotals: boolean }[] = [];
  /** What formulas give and spill, by cell, where the host calculates. */
  results = new Map();
  spills: Range[] = [];
  page = {};
  /** The rows that start a printed page. */
  breaks: number[] = [];
  isProtected = false;
  isHidden = false;
  /** Hidden or filtered out. */
  hiddenRows: number[] = [];
  hiddenColumns: number[] = [];

  constructor(
    readonly book: Book,
    readonly id: string
  ) {}

  cell(row, column) {
    const key = `${row},${column}`;
    if (!this.cells.has(key)) this.cells.set(key, { row, column, format: {} });
    return this.cells.get(key);
  }

  at(address) {
    const { row, column } = parseAddress(address);
    return this.cell(row, column);
  }

  /** A text that starts with "=" is a formula, and a null is a blank. */
  fill(address, rows) {
    const { row, column } = parseAddress(address);
    rows.forEach((line, down) =>
      line.forEach((content, across) => {
        const part = /^=/.test(content) ? { formula: content } : { value: content ?? undefined };
        Object.assign(this.cell(row + down, column + across), { formula: undefined, value: undefined }, part);
      })
    );
    return this;
  }

  /** Its first row holds the headings. */
  addTable(name, address, { hasTotals = false } = {}) {
    this.tables.push({ name, range: parseAddress(address), hasTotals });
  }

  headings(range) {
    return eachCell({ ...range, rows: 1 }, (row, column) => String(this.shown(row, column)))[0];
  }

  /** A test may set a formula's `shows`, in place of a result. Undefined is a blank. */
  shown(row, column) {
    const key = `${row},${column}`;
    const { formula, value, shows } = this.cells.get(key) ?? {};
    return formula ? (shows ?? this.results.get(key) ?? 0) : (value ?? this.results.get(key));
  }

  filled() {
    const own = [...this.cells.values()].filter(({ formula, value }) => (formula ?? value) !== undefined);
    return [...own.map(({ row, column }) => ({ ...A1, row, column })), ...this.spills];
  }

  usedRange() {
    const filled = this.filled();
    return filled.length > 0 ? boundsOf(filled) : A1;
  }

  /** As a sheet of the model, for an engine to calculate. */
  toModel() {
    const cells = [...this.cells.values()].map(({ row, column, value, formula }) => ({
      row,
      column,
      rows: 1,
      columns: 1,
      ...(typeof value === "boolean" ? { formula: `=${value}`.toUpperCase() } : { value, formula }),
      style: "text",
      format: "General",
    }));
    const columnWidths = Array.from(
      { length: cells.reduce((most, { column }) => Math.max(most, column), 0) + 1 },
      () => 60
    );
    return { name: this.name, cells, columnWidths, rowHeights: [], highlights: [] };
  }
}

export class Book {
  sheets: HostSheet[] = [];
  active: HostSheet;
  readonly quirks: typeof QUIRKS;
  readonly calculates: boolean;
  isProtected = false;
  /** Another workbook is in front. Microsoft's troubleshooting page lists the calls that then fail on Windows and Mac. */
  isBehind = false;
  /** The .xlsx files that were opened as new workbooks. */
  opened: Buffer[] = [];
  calculationMode = "Automatic";
  /** The sheets that were told to calculate, in turn. */
  calculated: string[] = [];
  selection = A1;
  selectedAreas = 1;
  definedNames: { name: string; formula: string; sheet?: HostSheet }[] = [];
  /** How many requests have changed something. */
  edits = 0;
  /** What Undo would take back, oldest first. */
  undoSteps = ["the user's own edit"];
  /** How many ranges the pane has had Excel hold on to. */
  rangesKept = 0;
  #made = 0;

  constructor({ quirks = {}, calculates = false } = {}) {
    this.quirks = Object.assign(Object.seal({ ...QUIRKS }), quirks);
    this.calculates = calculates;
    this.active = this.add("Sheet1");
  }

  get names() {
    return this.sheets.map(({ name }) => name);
  }

  requireInFront(code = "GeneralException") {
    demand(!this.isBehind, "There was an internal error.", code);
  }

  open(base64) {
    demand(!this.quirks.failsCreateWorkbook, "There was an internal error.", "GeneralException");
    demand(base64.startsWith("UEsD"), "A workbook must be an .xlsx file in bare base64.");
    this.opened.push(Buffer.from(base64, "base64"));
  }

  /** By name or id. */
  sheet(key) {
    return this.sheets.find(({ name, id }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  add(name) {
    const sheet = new HostSheet(this, `{${++this.#made}}`);
    this.rename(sheet, name);
    this.sheets.push(sheet);
    return sheet;
  }

  rename(sheet, name) {
    demand(!this.isProtected, "The workbook is protected.", "AccessDenied");
    sheetName(name, "name");
    demand(
      (this.sheet(name) ?? sheet) === sheet,
      "A resource with the same name or identifier already exists.",
      "ItemAlreadyExists"
    );
    sheet.name = name;
  }

  /** @param sheet The name of the one sheet that it belongs to, if any. */
  define(name, formula, sheet) {
    this.definedNames.push({ name, formula: formula.replace(/^=?/, "="), sheet: sheet && this.sheet(sheet) });
  }

  remove(sheet) {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    if (this.active === sheet) this.active = this.sheets[this.sheets.length - 1];
  }

  select(name, address) {
    this.active = this.sheet(name)!;
    const areas = address.split(",");
    this.selection = parseAddress(areas[0]);
    this.selectedAreas = areas.length;
  }
}
