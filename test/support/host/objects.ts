/**
 * The part of Excel's object model that FLOAT uses. Anything else is an error.
 * An object has `get` (scalars), `set`, `go` (navigation) and `call` (methods), under the protocol's own names.
 */
import { rangeObject } from "./range";
import * as rules from "./rules";

const { demand, oneOf, between, text, flag, settable } = rules;

const getters = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, () => value]));

function pageLayout(sheet) {
  const { page, book } = sheet;
  const record = (name, value) => !(name === "Zoom" && book.quirks.ignoresFitToPage) && (page[name] = value);
  const margins = Object.fromEntries(
    ["Left", "Right", "Top", "Bottom", "Footer"].map((side) => [`${side}Margin`, between(9, 144)])
  );
  return settable({ ...margins, Orientation: oneOf("Portrait", "Landscape"), Zoom: rules.zoom }, record, {
    get: { Orientation: () => page.Orientation, Zoom: () => page.Zoom ?? { scale: 100 } },
    go: {
      HeadersFooters: () => ({
        go: { DefaultForAllPages: () => settable({ LeftFooter: text(255), RightFooter: text(255) }, record) },
      }),
    },
    call: {
      SetPrintArea: (address) => void (page.area = rules.parseAddress(address)),
      SetPrintTitleRows(rows) {
        demand(/^\$\d+:\$\d+$/.test(rows), `"${rows}" is not a range of rows.`);
        page.titleRows = rows;
      },
    },
  });
}

function shapeObject(picture) {
  const points = between(0, 1e6);
  const checks = { Left: points, Top: points, Width: points, Height: points, AltTextDescription: text(1000) };
  return settable(checks, (name, value) => (picture[name] = value), {
    identity: { Id: "picture" },
    get: getters(picture),
  });
}

function addImage(sheet, png) {
  demand(!sheet.book.quirks.refusesPictures, "The requested feature isn't implemented.", "NotImplemented");
  demand(
    Buffer.from(png, "base64").subarray(1, 4).toString() === "PNG" && !png.startsWith("data:"),
    "An image must be a PNG or JPEG in bare base64."
  );
  return shapeObject((sheet.picture = { png }));
}

function names(book, sheet?) {
  const item = ({ name, formula }) => ({
    identity: { Name: name },
    get: getters({ Name: name, Formula: formula, Scope: sheet ? "Worksheet" : "Workbook" }),
  });
  return { items: () => book.definedNames.filter((name) => name.sheet === sheet).map(item) };
}

function tableObject(sheet, { name, range, hasTotals }) {
  const column = (heading, index) => ({ identity: { Id: index + 1 }, get: { Name: () => heading } });
  return {
    identity: { Id: name },
    get: getters({ Name: name, ShowHeaders: true, ShowTotals: hasTotals }),
    go: {
      Worksheet: () => sheetObject(sheet),
      Columns: () => ({ items: () => sheet.headings(range).map(column) }),
    },
    call: { GetRange: () => rangeObject(sheet, range) },
  };
}

function sheetObject(sheet) {
  const { book } = sheet;
  return {
    identity: { Id: sheet.id },
    get: { Id: () => sheet.id, Name: () => sheet.name, Visibility: () => (sheet.isHidden ? "Hidden" : "Visible") },
    set: {
      Name: (name) => book.rename(sheet, name),
      ...settable({ Gridlines: flag }, (name, value) => (book.requireInFront(), (sheet.page[name] = value))).set,
    },
    go: {
      PageLayout: () => pageLayout(sheet),
      HorizontalPageBreaks: () => ({
        call: {
          Add(address) {
            const { row } = rules.parseAddress(address);
            demand(row > 0, "A page cannot break above its first row.");
            sheet.breaks.push(row);
            return { identity: { _Id: row } };
          },
        },
      }),
      FreezePanes: () => ({
        call: {
          FreezeRows(count) {
            book.requireInFront();
            between(1, 40)((sheet.frozenRows = count), "count");
          },
        },
      }),
      Shapes: () => ({
        items: () => (sheet.picture ? [shapeObject(sheet.picture)] : []),
        call: { AddImage: (png) => addImage(sheet, png) },
      }),
      Protection: () => ({ get: { Protected: () => sheet.isProtected } }),
      Names: () => names(book, sheet),
    },
    call: {
      GetRange: (address) => rangeObject(sheet, rules.parseAddress(address)),
      // No GetRanges: on the desktop its separator follows the locale (OfficeDev/office-js#1167).
      Calculate: () => void book.calculated.push(sheet.name),
      GetUsedRange: () => rangeObject(sheet, sheet.usedRange()),
      Activate() {
        book.requireInFront();
        demand(!sheet.isHidden, "A hidden sheet cannot be activated.");
        book.select(sheet.name, "A1");
      },
      Delete: () => (book.requireInFront("InvalidSelection"), book.remove(sheet)),
    },
  };
}

export function workbookObject(book) {
  const item = (key) => (book.sheet(key) ? sheetObject(book.sheet(key)) : null);
  const worksheets = {
    items: () => book.sheets.map(sheetObject),
    call: {
      Add: (name) => (book.requireInFront(), sheetObject(book.add(name))),
      GetItem: (key) => item(key) ?? demand(false, "The requested resource doesn't exist.", "ItemNotFound"),
      GetItemOrNullObject: item,
      GetActiveWorksheet: () => sheetObject(book.active),
    },
  };
  const tables = () => book.sheets.flatMap((sheet) => sheet.tables.map((table) => tableObject(sheet, table)));
  return {
    go: {
      Application: () => ({
        get: { CalculationMode: () => book.calculationMode },
        call: {
          CreateWorkbook: (file) => ({
            identity: { Id: "new" },
            call: { Open: () => book.open(file), _KeepReference() {} },
          }),
        },
      }),
      Worksheets: () => worksheets,
      Protection: () => ({ get: { Protected: () => book.isProtected } }),
      Names: () => names(book),
      Tables: () => ({
        items: tables,
        call: { GetItem: (id) => tables().find(({ identity }) => identity.Id === id) },
      }),
    },
    call: {
      GetActiveCell: () => rangeObject(book.active, { ...book.selection, rows: 1, columns: 1 }),
      GetSelectedRanges: () => ({ get: { AreaCount: () => book.selectedAreas }, call: { _KeepReference() {} } }),
      GetSelectedRange() {
        demand(book.selectedAreas === 1, "The current selection is invalid for this operation.", "InvalidSelection");
        return rangeObject(book.active, book.selection);
      },
      // What office.js calls in place of CreateWorkbook on the web.
      CreateAndOpenWorkbook: (file) => book.open(file),
      _RemoveReference() {},
    },
  };
}
