/** The test host's workbook: what it was sent, and no calculation. */
const { demand, parseAddress, sheetName } = require("./rules");

class HostSheet {
  cells = new Map();
  columnWidths = [];
  rowHeights = [];
  merges = [];
  highlights = [];
  /** Every cell written to, as [row, column]. */
  entered = [];
  localNames = [];
  page = {};
  isProtected = false;

  constructor(book, id) {
    Object.assign(this, { book, id });
  }

  cell(row, column) {
    const key = `${row},${column}`;
    if (!this.cells.has(key)) this.cells.set(key, { row, column, format: {} });
    return this.cells.get(key);
  }

  at(address) {
    const { row, column } = parseAddress(address);
    return this.cell(row, column);
  }

  /** As a sheet of the model, for an engine to calculate. */
  toModel() {
    const cells = [...this.cells.values()].map(({ row, column, value, formula }) => ({
      row,
      column,
      rows: 1,
      columns: 1,
      value,
      formula,
      style: "text",
      format: "General",
    }));
    const columnWidths = Array.from({ length: Math.max(0, ...cells.map(({ column }) => column)) + 1 }, () => 60);
    return { name: this.name, cells, columnWidths, rowHeights: [], highlights: [] };
  }
}

class Book {
  sheets = [];
  isProtected = false;
  calculationMode = "Automatic";
  /** The sheets that were told to calculate, in turn. */
  calculated = [];
  selection = { row: 0, column: 0 };
  #made = 0;

  constructor() {
    this.active = this.add("Sheet1");
  }

  get names() {
    return this.sheets.map(({ name }) => name);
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

  remove(sheet) {
    this.sheets = this.sheets.filter((other) => other !== sheet);
  }

  select(name, address) {
    this.active = this.sheet(name);
    this.selection = parseAddress(address);
  }
}

module.exports = { Book };
