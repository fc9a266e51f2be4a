/**
 * The part of Excel's object model that FLOAT uses. Anything else is an error.
 * An object has `get` (scalars), `set`, `go` (navigation) and `call` (methods), under the protocol's own names.
 */
const rules = require("./rules");

const { demand, oneOf, between, text, flag, color } = rules;

/** An object whose properties are only checked and recorded. */
function settable(checks, record, more = {}) {
  const set = Object.entries(checks).map(([name, check]) => [
    name,
    (value) => (check(value, name), record(name, value)),
  ]);
  return { set: Object.fromEntries(set), ...more };
}

function eachCell({ row, column, rows, columns }, visit) {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (__, across) => visit(row + down, column + across, down, across))
  );
}

function formatObject(sheet, range) {
  const record =
    (prefix, cells = range) =>
    (name, value) =>
      eachCell(cells, (row, column) => (sheet.cell(row, column).format[prefix + name] = value));
  const sizes = (list, first, count) => (points) => {
    for (let at = 0; at < range[count]; at++) list[range[first] + at] = points;
  };
  const checks = {
    HorizontalAlignment: oneOf("Left", "Center", "Right"),
    VerticalAlignment: oneOf("Top", "Center", "Bottom"),
    WrapText: flag,
    IndentLevel: between(0, 250),
  };
  const border = (edge) => {
    oneOf("EdgeBottom", "InsideHorizontal")(edge, "index");
    const rows =
      edge === "EdgeBottom"
        ? { ...range, row: range.row + range.rows - 1, rows: 1 }
        : { ...range, rows: range.rows - 1 };
    return settable(
      { Style: oneOf("Continuous"), Weight: oneOf("Hairline", "Thin", "Medium", "Thick"), Color: color },
      record("EdgeBottom", rows)
    );
  };
  return {
    set: {
      ...settable(checks, record("")).set,
      ...settable({ ColumnWidth: between(0, 1340) }, (_, points) =>
        sizes(sheet.columnWidths, "column", "columns")(points)
      ).set,
      ...settable({ RowHeight: between(0, 409) }, (_, points) => sizes(sheet.rowHeights, "row", "rows")(points)).set,
    },
    go: {
      Font: () => settable({ Name: text(31), Size: between(1, 409), Bold: flag, Color: color }, record("Font")),
      Fill: () => settable({ Color: color }, record("Fill")),
      Borders: () => ({ call: { GetItem: border } }),
    },
  };
}

/** As if typed: only a cell that is already text keeps what looks like a formula or a number. */
function enter(sheet, row, column, typed) {
  demand(!sheet.isProtected, "The sheet is protected.", "AccessDenied");
  const cell = sheet.cell(row, column);
  demand(!cell.isInArray, "You can't change part of an array.", "InvalidOperation");
  Object.assign(cell, { formula: undefined, value: typed, shows: undefined });
  sheet.entered.push([row, column]);
  if (typeof typed !== "string") return;
  if (typed.startsWith("'")) cell.value = typed.slice(1);
  else if (cell.numberFormat === "@") cell.value = typed;
  else if (/^[=+\-@]/.test(typed)) {
    rules.formula(typed);
    for (const [, name] of typed.replace(/"[^"]*"/g, "").matchAll(/'((?:[^']|'')+)'!/g))
      demand(sheet.book.sheet(name.replace(/''/g, "'")), `There is no sheet ${name}.`);
    Object.assign(cell, {
      formula: typed,
      value: undefined,
      shows: /FLOAT\.NO_SUCH/.test(typed) ? "#NAME?" : "#BUSY!",
    });
  } else if (typed.trim() !== "" && !Number.isNaN(Number(typed))) cell.value = Number(typed);
}

function conditionalFormat(sheet, range, type) {
  oneOf("Custom")(type, "type");
  const entry = { range };
  sheet.highlights.push(entry);
  const colored = (part) => () => settable({ Color: color }, (_, value) => (entry[part] = value));
  const ruleFormula = (value) => (
    rules.formula(value),
    demand(!/FLOAT\./.test(value), "A conditional format cannot call an add-in.")
  );
  const custom = {
    go: {
      Rule: () => settable({ Formula: ruleFormula }, (_, value) => (entry.formula = value)),
      Format: () => ({ go: { Font: colored("font"), Fill: colored("fill") } }),
    },
  };
  return { identity: { Id: String(sheet.highlights.length) }, go: { Custom: () => custom } };
}

function rangeObject(sheet, range) {
  const write = (put) => (matrix) => {
    rules.matrixOf(range, matrix);
    eachCell(
      range,
      (row, column, down, across) => matrix[down][across] !== null && put(row, column, matrix[down][across])
    );
  };
  const read = (take) => () => eachCell(range, (row, column) => take(sheet.cells.get(`${row},${column}`) ?? {}) ?? "");
  const validation = { Rule: rules.validationRule, ErrorAlert: rules.errorAlert };
  return {
    get: {
      Formulas: read((cell) => cell.formula ?? cell.value),
      Values: read((cell) => (cell.formula ? (cell.shows ?? 0) : cell.value)),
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
      DataValidation: () => settable(validation, (name, value) => (sheet.cell(range.row, range.column)[name] = value)),
      ConditionalFormats: () => ({ call: { Add: (type) => conditionalFormat(sheet, range, type) } }),
    },
    call: {
      Merge() {
        const filled = read((cell) => cell.formula ?? cell.value)()
          .flat()
          .slice(1)
          .filter((content) => content !== "");
        demand(filled.length === 0, "Merging would lose a value.");
        sheet.merges.push(range);
      },
      _KeepReference() {},
    },
  };
}

function pageLayout(sheet) {
  const record = (name, value) => (sheet.page[name] = value);
  const margins = Object.fromEntries(
    ["Left", "Right", "Top", "Bottom"].map((side) => [`${side}Margin`, between(9, 144)])
  );
  return settable({ ...margins, Orientation: oneOf("Portrait", "Landscape"), Zoom: rules.zoom }, record, {
    go: {
      HeadersFooters: () => ({
        go: { DefaultForAllPages: () => settable({ LeftFooter: text(255), RightFooter: text(255) }, record) },
      }),
    },
    call: { SetPrintTitleRows: (rows) => demand(/^\$\d+:\$\d+$/.test(rows), `"${rows}" is not a range of rows.`) },
  });
}

function addImage(sheet, png) {
  demand(
    Buffer.from(png, "base64").subarray(1, 4).toString() === "PNG" && !png.startsWith("data:"),
    "An image must be a PNG or JPEG in bare base64."
  );
  sheet.picture = { png };
  const points = between(0, 1e6);
  const checks = { Left: points, Top: points, Width: points, Height: points, AltTextDescription: text(1000) };
  return settable(checks, (name, value) => (sheet.picture[name] = value), { identity: { Id: "picture" } });
}

function usedRange({ cells }) {
  const used = [...cells.values()].filter(({ formula, value }) => (formula ?? value) !== undefined);
  const [rows, columns] = ["row", "column"].map((axis) => (used.length > 0 ? used.map((cell) => cell[axis]) : [0]));
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}

const named = (name) => ({ identity: { Name: name }, get: { Name: () => name } });

function sheetObject(sheet) {
  const { book } = sheet;
  const at = (row, column, rows = 1, columns = 1) => rangeObject(sheet, { row, column, rows, columns });
  return {
    identity: { Id: sheet.id },
    get: { Id: () => sheet.id, Name: () => sheet.name },
    set: {
      Name: (name) => book.rename(sheet, name),
      ...settable({ Gridlines: flag }, (name, value) => (sheet.page[name] = value)).set,
    },
    go: {
      PageLayout: () => pageLayout(sheet),
      FreezePanes: () => ({ call: { FreezeRows: (count) => between(1, 40)((sheet.frozenRows = count), "count") } }),
      Shapes: () => ({ call: { AddImage: (png) => addImage(sheet, png) } }),
      Protection: () => ({ get: { Protected: () => sheet.isProtected } }),
      Names: () => ({ items: () => sheet.localNames.map(named) }),
    },
    call: {
      GetRange: (address) => rangeObject(sheet, rules.parseAddress(address)),
      // No GetRanges: on the desktop its separator follows the locale (OfficeDev/office-js#1167).
      Calculate: () => void book.calculated.push(sheet.name),
      GetCell: at,
      GetRangeByIndexes: at,
      GetUsedRange: () => rangeObject(sheet, usedRange(sheet)),
      Activate: () => void (book.active = sheet),
      Delete: () => book.remove(sheet),
    },
  };
}

function workbookObject(book) {
  const item = (key) => (book.sheet(key) ? sheetObject(book.sheet(key)) : null);
  const worksheets = {
    items: () => book.sheets.map(sheetObject),
    call: {
      Add: (name) => sheetObject(book.add(name)),
      GetItem: (key) => item(key) ?? demand(false, "The requested resource doesn't exist.", "ItemNotFound"),
      GetItemOrNullObject: item,
      GetActiveWorksheet: () => sheetObject(book.active),
    },
  };
  return {
    go: {
      Application: () => ({ get: { CalculationMode: () => book.calculationMode } }),
      Worksheets: () => worksheets,
      Protection: () => ({ get: { Protected: () => book.isProtected } }),
    },
    call: {
      GetActiveCell: () => rangeObject(book.active, { ...book.selection, rows: 1, columns: 1 }),
      _RemoveReference() {},
    },
  };
}

module.exports = { workbookObject };
