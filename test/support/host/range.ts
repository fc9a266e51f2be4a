/** Excel.Range. */
import { conditionalFormat, formatObject } from "./formats";
import * as rules from "./rules";

const { demand, eachCell, meet, settable } = rules;

const MOST_CELLS_READ = 5_000_000;
const TYPES = { number: "Double", string: "String", boolean: "Boolean", undefined: "Empty" };

/** As if typed: only a cell that is already text keeps what looks like a formula or a number. */
function enter(sheet, row, column, typed) {
  demand(!sheet.isProtected, "The sheet is protected.", "AccessDenied");
  const merge = sheet.merges.find((one) => meet(one, { row, column, rows: 1, columns: 1 }));
  if (merge && (merge.row !== row || merge.column !== column)) return;
  const cell = sheet.cell(row, column);
  demand(!cell.isInArray, "You can't change part of an array.", "InvalidOperation");
  Object.assign(cell, { formula: undefined, value: typed, shows: undefined, hasFailed: false });
  sheet.entered.push([row, column]);
  if (typeof typed !== "string") return;
  if (typed === "") cell.value = undefined;
  else if (typed.startsWith("'")) cell.value = typed.slice(1);
  else if (cell.numberFormat === "@" && !sheet.book.quirks.ignoresTextFormat) cell.value = typed;
  else if (typed.trim() !== "" && !Number.isNaN(Number(typed))) cell.value = Number(typed);
  else if (sheet.book.quirks.spoilsFormulas?.test(typed)) cell.value = 1;
  else if (/^[=+\-@]/.test(typed)) {
    rules.formula(typed);
    for (const [, name] of typed.replace(/"[^"]*"/g, "").matchAll(/'((?:[^']|'')+)'!/g))
      demand(sheet.book.sheet(name.replace(/''/g, "'")), `There is no sheet ${name}.`);
    Object.assign(cell, { formula: typed, value: undefined });
    if (!sheet.book.calculates) cell.shows = /FLOAT\.NO_SUCH|_xldudf_/.test(typed) ? "#NAME?" : "#BUSY!";
    else if (/FLOAT\./.test(typed)) cell.busyReads = sheet.book.quirks.busyReads;
  }
}

/** Only formats of the form #,##0.00. */
function textOf(value, format = "General", { decimalComma, ignoresNumberFormats }) {
  if (typeof value !== "number") return String(value ?? "");
  const digits = /\.(0+)/.exec(format)?.[1].length;
  const style = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: format.includes(",") };
  return value.toLocaleString(decimalComma ? "de-DE" : "en-US", ignoresNumberFormats ? { useGrouping: false } : style);
}

function surroundingRegion(sheet, start) {
  const filled = sheet.filled();
  for (let region = start; ;) {
    const margin = {
      row: region.row - 1,
      column: region.column - 1,
      rows: region.rows + 2,
      columns: region.columns + 2,
    };
    const grown = rules.boundsOf([region, ...filled.filter((cell) => meet(cell, margin))]);
    if (grown.rows === region.rows && grown.columns === region.columns) return grown;
    region = grown;
  }
}

export function rangeObject(sheet, range) {
  const { book } = sheet;
  const write = (put) => (matrix) => {
    rules.matrixOf(range, matrix);
    eachCell(
      range,
      (row, column, down, across) => matrix[down][across] !== null && put(row, column, matrix[down][across])
    );
  };
  const read = (take) => () => {
    demand(range.rows * range.columns <= MOST_CELLS_READ, "Too many cells are read at once.");
    return eachCell(range, (row, column) => take(sheet.cells.get(`${row},${column}`) ?? {}, sheet.shown(row, column)));
  };
  const isError = (cell, shown) => cell.value === undefined && /^#[A-Z_/0]+[!?]?$/.test(shown);
  const isBusy = (cell) => cell.busyReads > 0;
  const shownNow = (cell, shown) => (isBusy(cell) ? "#BUSY!" : (shown ?? ""));
  const areHidden = (hidden, first, count) => {
    const found = hidden.filter((at) => at >= first && at < first + count).length;
    return found === count || (found === 0 ? false : null);
  };
  const other = (found) => (found ? rangeObject(sheet, found) : null);
  const isOneCell = range.rows * range.columns === 1;
  const spill = () => isOneCell && sheet.spills.find((one) => meet(one, range));
  const isAnchor = (one) => one.row === range.row && one.column === range.column;
  const validation = { Rule: rules.validationRule, ErrorAlert: rules.errorAlert };
  return {
    range,
    get: {
      Formulas: read((cell, shown) => cell.formula ?? shown ?? ""),
      Values: read((cell, shown) => book.quirks.errorTexts[shownNow(cell, shown)] ?? shownNow(cell, shown)),
      ValuesAsJson: read((cell, shown) => ({
        type: isBusy(cell) || isError(cell, shown) ? "Error" : TYPES[typeof shown],
        basicValue: shownNow(cell, shown),
      })),
      RowHidden: () => areHidden(sheet.hiddenRows, range.row, range.rows),
      ColumnHidden: () => areHidden(sheet.hiddenColumns, range.column, range.columns),
      ValueTypes: read((cell, shown) => {
        if (isBusy(cell)) return (cell.busyReads--, "Error");
        return isError(cell, shown) ? "Error" : TYPES[typeof shown];
      }),
      Text: read((cell, shown) => textOf(shown, cell.numberFormat, book.quirks)),
      NumberFormat: read((cell) => cell.numberFormat ?? "General"),
      RowIndex: () => range.row,
      ColumnIndex: () => range.column,
      RowCount: () => range.rows,
      ColumnCount: () => range.columns,
    },
    set: {
      NumberFormat: write((row, column, format) => (sheet.cell(row, column).numberFormat = format)),
      Formulas: write((row, column, typed) => enter(sheet, row, column, typed)),
    },
    go: {
      Format: () => formatObject(sheet, range),
      DataValidation() {
        demand(!book.quirks.refusesValidation, "The requested feature isn't implemented.", "NotImplemented");
        return settable(validation, (name, value) => (sheet.cell(range.row, range.column)[name] = value));
      },
      ConditionalFormats: () => ({ call: { Add: (type) => conditionalFormat(sheet, range, type) } }),
    },
    call: {
      Merge() {
        const contents = read((cell) => cell.formula ?? cell.value)().flat();
        demand(
          contents.slice(1).every((content) => content === undefined),
          "Merging would lose a value."
        );
        sheet.merges.push(range);
      },
      Select() {
        demand(book.active === sheet, "Only a range of the active sheet is selected.");
        book.selection = range;
      },
      // With these three, office.js itself cuts a write of more than 1,500 cells into parts.
      _ValidateArraySize: (rows, columns) =>
        demand(rows === range.rows && columns === range.columns, "The size differs."),
      GetRow: (down) => other({ ...range, row: range.row + down, rows: 1 }),
      GetBoundingRect: (another) => other(rules.boundsOf([range, another.range])),
      GetCell: (down, across) => other({ row: range.row + down, column: range.column + across, rows: 1, columns: 1 }),
      GetSurroundingRegion: () => other(surroundingRegion(sheet, range)),
      GetSpillParentOrNullObject: () => other(spill() && { ...spill(), rows: 1, columns: 1 }),
      GetSpillingToRangeOrNullObject: () => other(spill() && isAnchor(spill()) && spill()),
      GetTables: () => ({ call: { GetCount: () => sheet.tables.filter((table) => meet(table.range, range)).length } }),
      // It clears the undo history, and misses a merge that starts outside the range (OfficeDev/office-js#5918, #3611).
      GetMergedAreasOrNullObject() {
        book.undoSteps = [];
        const count = sheet.merges.filter((merge) => meet({ ...merge, rows: 1, columns: 1 }, range)).length;
        return count > 0 ? { get: { AreaCount: () => count }, call: { _KeepReference() {} } } : null;
      },
      _KeepReference: () => void book.rangesKept++,
    },
  };
}
