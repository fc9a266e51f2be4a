/** The test host's workbook with no browser: Univer calculates it, and the pane's code reads it directly. */
const { readReferences } = require("../../src/workbook/cells/read");
const { tracedPage } = require("../../src/trace/page/traced-page");
const { withSelection } = require("../../src/trace/selection");
const { addIn, isError } = require("../support/bundle");
const { Book } = require("../support/host/book");
const { Calculator } = require("../support/host/calculate");
const { eachCell, meet } = require("../support/host/rules");

function reply(id, args) {
  try {
    return { value: addIn.functions.get(id)(...args) };
  } catch (error) {
    if (!isError(error)) throw error;
    return { error: error.message, errorText: error.code };
  }
}

const asValue = (shown = null) => (/^#[A-Z]/.test(shown) ? { type: "Error", basicValue: shown } : shown);

function cellOf(sheet, { row, column }) {
  const { formula } = sheet.cells.get(`${row},${column}`) ?? {};
  return { sheet: sheet.name, row, column, formula, value: asValue(sheet.shown(row, column)) };
}

function sourceOf(book) {
  const on = (sheet, range) => ({ ...range, sheet: sheet.name });
  return {
    sheetNames: async () => book.names,
    definedNames: async () => book.definedNames.map((name) => ({ ...name, sheet: name.sheet?.name })),
    tables: async () =>
      book.sheets.flatMap((sheet) =>
        sheet.tables.map(({ range, ...table }) => ({
          ...table,
          area: on(sheet, range),
          columns: sheet.headings(range),
          hasHeader: true,
        }))
      ),
    usedRanges: async (names) => names.map((name) => on(book.sheet(name), book.sheet(name).usedRange())),
    spills: async (anchors) =>
      anchors.map((anchor) => ({ ...anchor, ...book.sheet(anchor.sheet).spills.find((one) => meet(one, anchor)) })),
    blocks: async (areas) =>
      areas.map((area) => {
        const each = (part) => eachCell(area, (row, column) => cellOf(book.sheet(area.sheet), { row, column })[part]);
        return { ...area, values: each("value"), formulas: each("formula") };
      }),
  };
}

/** @param contents Rows of cells by their first address, on the sheet "Job". */
function bookOf(contents = {}) {
  const book = new Book();
  book.rename(book.active, "Job");
  for (const [address, rows] of Object.entries(contents))
    book.active.fill(address, Array.isArray(rows) ? rows : [[rows]]);
  const [source, calculator] = [sourceOf(book), new Calculator(book, reply)];
  book.calculate = () => calculator.calculate();
  /** What the pane asked of the spreadsheet's own engine. */
  book.evaluated = [];
  book.workbook = {
    definedNames: source.definedNames,
    read: (references) => readReferences(source, references, true),
    async selectedCell() {
      const cell = cellOf(book.active, book.selection);
      const spill = !cell.formula && book.active.spills.find((one) => meet(one, book.selection));
      return { ...cell, spilledFrom: spill ? cellOf(book.active, spill) : undefined };
    },
    formulas: async (isWanted) =>
      book.sheets.flatMap((sheet) =>
        [...sheet.cells.values()].filter(({ formula }) => formula && isWanted(formula)).map((at) => cellOf(sheet, at))
      ),
    async evaluate(formulas) {
      book.evaluated.push(...formulas);
      const scratch = formulas.map((formula, at) => book.add(`Scratch ${at}`).fill("A1", [[formula]]));
      await book.calculate();
      scratch.forEach((sheet) => book.remove(sheet));
      return scratch.map((sheet) => eachCell(sheet.usedRange(), (row, column) => asValue(sheet.shown(row, column))));
    },
  };
  return book;
}

function addSheet(book, { name, cells }) {
  const sheet = book.add(name);
  for (const { row, column, value, formula, isArea } of cells)
    if (!isArea) Object.assign(sheet.cell(row, column), { value, formula });
  return sheet;
}

/** Traces a cell of "Job", and adds its page to the book. `shows` reads a symbol's cell as last calculated. */
async function trace(book, address) {
  await book.calculate();
  book.select("Job", address);
  const pageOf = await withSelection(book.workbook, "traced", (selection) => tracedPage(book.workbook, selection));
  const page = pageOf(book.names);
  const sheet = addSheet(book, page.sheet);
  const cell = (symbol) => sheet.at(page.symbols.address(symbol));
  return { ...page, cell, shows: (symbol) => sheet.shown(cell(symbol).row, cell(symbol).column) };
}

module.exports = { bookOf, addSheet, trace };
