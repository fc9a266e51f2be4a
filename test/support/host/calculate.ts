/** Calculates the host's workbook in Univer. As in Excel, each FLOAT call goes out to the page, and is answered later. */
import { parseStructRef, stringifyTokens, tokenize } from "@borgar/fx";
import { AddInError } from "../../../src/preview/add-in";
import { absolute, onSheet, rangeAddress } from "../../../src/sheets/address";
import type { Book } from "./book";
import { eachCell, meet, parseAddress } from "./rules";

const MOST_PASSES = 10;
/** Univer spills only inside a sheet's size. */
const ROOM = { rows: 1500, columns: 60 };

const keyOf = ({ row, column }) => `${row},${column}`;

function tableAddress(book, sheet, cell, { table: name, columns = [], sections = [] }: any) {
  const isIt = (table, owner) => (name ? table.name === name : owner === sheet && meet(table.range, cell));
  const owner = book.sheets.find((one) => one.tables.some((table) => isIt(table, one)));
  if (!owner) return undefined;
  const { range, hasTotals } = owner.tables.find((table) => isIt(table, owner));
  const data = { row: range.row + 1, rows: range.rows - 1 - hasTotals };
  const rows = { all: {}, headers: { rows: 1 }, "this row": { row: cell.row, rows: 1 } }[sections[0]] ?? data;
  const at = columns.map((heading) => owner.headings(range).indexOf(heading));
  const across = at.length > 0 && { column: range.column + at[0], columns: at.at(-1) - at[0] + 1 };
  return onSheet(owner.name, absolute(rangeAddress({ ...range, ...rows, ...across })));
}

/** With addresses in place of the names, table references and spill references that Univer is not told of. */
function plainFormula(book, sheet, cell, formula) {
  if (book.definedNames.length === 0 && !/[#[]/.test(formula) && !book.sheets.some(({ tables }) => tables.length > 0))
    return formula;
  const plain = ({ type, value }, index, tokens) => {
    if (value === "#") return "";
    if (tokens[index + 1]?.value === "#") {
      const [, owner = sheet.name, address] = /^(?:'?(.*?)'?!)?([^!]+)$/.exec(value)!;
      const anchor = parseAddress(address);
      return onSheet(owner, rangeAddress(book.sheet(owner).spills.find((spill) => meet(spill, anchor)) ?? anchor));
    }
    if (type === "structured") return tableAddress(book, sheet, cell, parseStructRef(value)) ?? value;
    if (type !== "range_named") return value;
    const [, scope = sheet.name, bare] = /^(?:'?(.*?)'?!)?([^!]+)$/.exec(value)!;
    const named = book.definedNames.filter(({ name }) => name.toLowerCase() === bare.toLowerCase());
    const defined = named.find((one) => one.sheet?.name === scope) ?? named.find((one) => !one.sheet);
    if (!defined) return tableAddress(book, sheet, cell, { table: bare }) ?? value;
    return `(${plainFormula(book, sheet, cell, defined.formula).slice(1)})`;
  };
  const tokens = tokenize(formula, { mergeRefs: true });
  return stringifyTokens(tokens.map((token, index) => ({ ...token, value: plain(token, index, tokens) })));
}

/** The engine does not say how far a formula spills, so a cell to the right of everything measures each in `measured`. */
function modelOf(book, sheet, measured) {
  const model = sheet.toModel();
  const cells = model.cells.map((cell) => ({
    ...cell,
    formula: cell.formula && plainFormula(book, sheet, cell, cell.formula),
  }));
  const spare = {
    rows: 1,
    columns: 1,
    style: "text",
    format: "General",
    column: model.columnWidths.length + ROOM.columns,
  };
  const gauges = cells
    .filter((cell) => measured.has(sheet.cell(cell.row, cell.column)))
    .map(({ formula, row, column }, index) => ({
      ...spare,
      row: index,
      formula: `=ROWS(${formula.slice(1)})&" "&COLUMNS(${formula.slice(1)})`,
      anchor: { row, column },
    }));
  const used = sheet.usedRange();
  const corner = { ...spare, row: used.row + used.rows + ROOM.rows, column: spare.column + 1 };
  return {
    ...model,
    cells: [...cells, ...gauges, corner],
    columnWidths: new Array(corner.column + 1).fill(60),
    gauges,
  };
}

function takeResults(sheet, { gauges }, engine, measured) {
  const valueAt = (row, column) => engine.value(sheet.name, row, column);
  const isSpilled = (row, column) => {
    const { formula, value } = sheet.cells.get(`${row},${column}`) ?? {};
    return (formula ?? value) === undefined && valueAt(row, column) !== undefined;
  };
  sheet.results.clear();
  for (const cell of [...sheet.cells.values()].filter(({ formula }) => formula)) {
    const { row, column } = cell;
    sheet.results.set(keyOf(cell), valueAt(row, column));
    if (isSpilled(row + 1, column) || isSpilled(row, column + 1)) measured.add(cell);
  }
  const sized = gauges.map(({ row, column, anchor }) => {
    const [rows, columns] = String(valueAt(row, column)).split(" ").map(Number);
    return { ...anchor, rows, columns };
  });
  sheet.spills = sized.filter((one) => one.rows * one.columns > 1 && sheet.results.get(keyOf(one)) !== "#SPILL!");
  for (const spill of sheet.spills)
    eachCell(spill, (row, column) => sheet.results.set(keyOf({ row, column }), valueAt(row, column) ?? ""));
}

/** Univer knows only the two errors that a function may give, so this text stands for a call that never ends. */
const NEVER_ANSWERED = [["#BUSY!"]];

function resultOf(reply, quirks) {
  if (!reply) return NEVER_ANSWERED;
  const error = (code) => new AddInError(quirks.losesErrors ? "#VALUE!" : code);
  if (reply.error !== undefined) return [[error(reply.code)]];
  const result = reply.value.map((row) => row.map((cell) => (cell?.code ? error(cell.code) : (cell ?? 0))));
  const isSpoilt = quirks.errorSpoilsSpill && result.flat().some((cell) => cell instanceof AddInError);
  return isSpoilt ? [[error("#VALUE!")]] : result;
}

function stickAfterErrors({ cells, results }) {
  for (const [key, cell] of cells) {
    if (!/FLOAT\./.test(cell.formula)) continue;
    if (/^#(VALUE!|N\/A)$/.test(results.get(key))) cell.hasFailed = true;
    else if (cell.hasFailed) results.set(key, "#BUSY!");
  }
}

export class Calculator {
  #answers = new Map();
  #calculated;

  /** @param call Gives the reply to a call of (id, fixed arguments and then the list of the rest). */
  constructor(
    readonly book: Book,
    readonly call
  ) {}

  #contents() {
    const { sheets, definedNames, quirks } = this.book;
    const filled = ({ cells }) => [...cells].map(([key, { formula, value }]) => [key, formula, value]);
    return JSON.stringify([quirks, definedNames.length, sheets.map((sheet) => [sheet.name, filled(sheet)])]);
  }

  async calculate() {
    const { book } = this;
    if (this.#calculated === this.#contents()) return;
    // With no formula, Univer never reports that it has finished.
    if (!book.sheets.some(({ cells }) => [...cells.values()].some(({ formula }) => formula))) return;
    // Univer takes seconds to load, and most tests have no use for it.
    const { calculated } = await import("../../../src/preview/univer/engine");
    const { addIn } = await import("../bundle");
    const known = addIn.metadata.functions.filter(({ id }) => !book.quirks.unknown?.test(id));
    const measured = new Set();
    const state = () => JSON.stringify([measured.size, this.#answers.size, book.sheets.map(({ spills }) => spills)]);
    for (let pass = 0, before; pass < MOST_PASSES && before !== state(); pass++) {
      before = state();
      const asked = new Map();
      const answer = (id, args) => {
        const key = JSON.stringify([id, args]);
        if (!this.#answers.has(key)) asked.set(key, [id, args]);
        return this.#answers.has(key) ? resultOf(this.#answers.get(key), book.quirks) : [[0]];
      };
      const functions = new Map(known.map(({ id }) => [id, (...args) => answer(id, args)]));
      const models = book.sheets.map((sheet) => modelOf(book, sheet, measured));
      const engine = await calculated(models, { metadata: { functions: known }, functions });
      book.sheets.forEach((sheet, index) => takeResults(sheet, models[index], engine, measured));
      engine.dispose();
      await Promise.all([...asked].map(async ([key, call]) => this.#answers.set(key, await this.call(...call))));
    }
    if (book.quirks.sticksAfterError) book.sheets.forEach(stickAfterErrors);
    this.#calculated = this.#contents();
  }
}
