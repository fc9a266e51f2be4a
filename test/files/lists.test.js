/** CSV and xlsx files, and files of no kind that FLOAT reads. */
const { zipSync } = require("fflate");
const { withNumbers } = require("../../src/files/numbers");
const { readTables } = require("../../src/files/read");
const { tableIn, tablesIn } = require("../support/files");
const { sheetRows, xlsx } = require("../support/networks");

const ROWS = [
  ["ID", "Rim (m)", "Size", "Note"],
  ["Süd 1", "10.5", "Ø48”", "a, b; c"],
  ["007", "9", "60", null],
];
const textOf = (separator, end = "\n") =>
  ROWS.map((cells) => cells.map((cell) => (cell?.includes(separator) ? `"${cell}"` : cell)).join(separator) + end).join(
    ""
  );
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("CSV", () => {
  test.each([
    ["commas", textOf(",")],
    ["semicolons", textOf(";", "\r\n")],
    ["tabs", textOf("\t", "\r")],
    ["bars", textOf("|")],
    ["spaces after its commas", textOf(",").replace(/,(?! b)/g, ", ")],
    ["a sep= line", `sep=~\r\n${textOf("~")}`],
    ["a byte-order mark", `\ufeff${textOf(",")}`],
    ["UTF-16", utf16(`\ufeff${textOf("\t")}`)],
    ["UTF-16, high byte first and unmarked", utf16(textOf(",")).swap16()],
    ["Windows-1252", Buffer.from(textOf(";").replace("”", "\x94"), "latin1")],
    ["text kept from Excel", textOf(",").replace("007", '="007"')],
    ["no last line end", textOf(",").trimEnd()],
  ])("with %s", async (_, file) => expect((await tableIn(file)).rows).toEqual(ROWS));

  test("one stray byte does not spoil the letters of UTF-8", async () => {
    const file = Buffer.concat([Buffer.from(textOf(",")), Buffer.from("B,1,2,\xe9\n", "latin1")]);
    expect((await tableIn(file)).rows.slice(0, 3)).toEqual(ROWS);
  });

  test("finds the separator under a title, among decimal commas", async () => {
    const { rows } = await tableIn("Mill Road, phase 2, rev B\n\nID;Rim;Invert\nA;10,5;8,25\nB;11,5;9,25\n");
    expect(rows.slice(2, 4)).toEqual([
      ["ID", "Rim", "Invert"],
      ["A", "10,5", "8,25"],
    ]);
  });

  const numbers = (cells, separator) => withNumbers([cells], separator, () => "number")[0];

  test.each([
    [["1,250", "0,5", "1.200"], ";", [1.25, 0.5, 1200]],
    [["1,250", "0.5", "1.200"], ";", [1250, 0.5, 1.2]],
    [["1.250", "-3", `10'-6"`], ",", [1.25, -3, `10'-6"`]],
    [["(0.34)", "0.5-"], ",", [-0.34, -0.5]],
    [["1.234,5", "1,234.5"], ",", [1234.5, 1234.5]],
  ])("tells the decimal mark of %j", (cells, separator, expected) =>
    expect(numbers(cells, separator)).toEqual(expected)
  );

  test.each([
    [["1,250", "3"], ";"],
    [["1,250", "0,5", "0.5"], ","],
  ])("names the ambiguity in %j", (cells, separator) =>
    expect(() => numbers(cells, separator)).toThrow(/"1,250" in row 1, which could be 1250 or 1.25/)
  );
});

describe("xlsx", () => {
  test("reads saved values, rich text and every kind of cell", async () => {
    const rows = `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2"><f>1+1</f><v>2</v></c><c t="b"><v>1</v></c>
      <c t="str"><f>A1</f><v>a_x000A_b</v></c><c t="str"><f>A1</f><v/></c><c t="e"><v>#REF!</v></c><c><f>2*3</f></c></row>`;
    const strings = ['<r><t>MH</t></r><r><rPr><b/></rPr><t xml:space="preserve"> 1</t></r><rPh><t>guide</t></rPh>'];
    expect((await tableIn(xlsx([{ name: "A", rows }], strings))).rows[1]).toEqual([
      null,
      "MH 1",
      null,
      2,
      true,
      "a\nb",
      null,
      "#REF!",
      "(formula with no saved value)",
    ]);
  });

  test("repeats a value that is merged down the list, but not a heading", async () => {
    const rows = sheetRows([
      ["ID", "Water", "Levels", null],
      [null, null, "Rim", "Invert"],
      ["A", 2, 10, 5],
      ["B", null, 11, 6],
    ]);
    const table = await tableIn(xlsx([{ name: "A", rows, merges: ["A1:A2", "B1:B2", "C1:D1", "B3:B4"] }]));
    expect(table.rows.map((cells) => cells[1])).toEqual(["Water", null, 2, 2]);
  });

  test("gives the sheets in order, without hidden or empty ones", async () => {
    const sheet = (name, state) => ({ name, state, rows: sheetRows([[name]]) });
    const tables = await tablesIn(xlsx([sheet("A"), sheet("Old", "hidden"), { name: "Empty", rows: "" }, sheet("B")]));
    expect(tables.map(({ name, rows }) => [name, rows[0][0]]).join(" ")).toBe("A,A B,B");
    expect(tables[0].notes).toEqual(['Hidden sheets were not read: "Old".']);
  });
});

const workbook = xlsx([{ name: "A", rows: sheetRows(ROWS) }]);

test.each([
  ["nothing", "", /^is empty/],
  ["empty cells", "\ufeff,,\r\n,,\r\n", /^is empty/],
  ["an open quotation mark", 'ID,Rim\nA,1\n"B,2\n', /quotation mark in row 3/],
  ["a short last row", "ID,Rim,Invert\nA,10,5\nB,10,5\nC,1", /cut off in its last row/],
  ["half a workbook", workbook.slice(0, -200), /cut off or damaged/],
  ["another zip file", zipSync({ "word/document.xml": new Uint8Array(9) }), /not an .xlsx workbook/],
  [
    "an .xls file",
    Buffer.from("d0cf11e0a1b11ae1000000000000000000000000000000003e000300feff09", "hex"),
    /old .xls file/,
  ],
  ["a PDF", "%PDF-1.7\n", /is a PDF/],
  ["a drawing", "AC1032\0\0\0\0\0", /export its pipe networks as LandXML/],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /is not LandXML, a SWMM/],
  ["a shapefile's geometry", Buffer.from("0000270a000000000000000000000000e803", "hex").fill(7, 4), /give the .dbf/],
  ["AGS 4", '"GROUP","PROJ"\r\n"HEADING","PROJ_ID"\r\n"DATA","12"\r\n', /is an AGS file.*does not read/],
  ["AGS 3", '"**PROJ"\r\n"*PROJ_ID","*PROJ_NAME"\r\n"12","Mill Road"\r\n', /is an AGS file/],
  ["IFC", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4X3'));\n", /is an IFC model.*does not read/],
  ["IFC as XML", '<?xml version="1.0"?>\n<ifc:ifcXML xmlns:ifc="x"/>', /is an IFC model/],
  ["ISYBAU", '<?xml version="1.0"?><!-- Export -->\n<Identifikation xmlns="x"/>', /is an ISYBAU file.*does not read/],
  ["too many columns", `${"Rim,".repeat(200_000)}\n${"1,".repeat(200_000)}\n`, /more than 16,384 columns/],
  ["too many rows", `ID,Rim\n${"A,1\n".repeat(200_000)}`, /more than 200,000 rows/],
  [
    "a cell far out",
    xlsx([{ name: "A", rows: '<row r="9000"><c r="XFD9000"><v>1</v></c></row>' }]),
    /more than 5,000,000 cells/,
  ],
])("refuses %s", (_, file, cause) => expect(tableIn(file)).rejects.toThrow(cause));

test("refuses a file that is too large without reading it", () =>
  expect(readTables({ size: 600 * 2 ** 20 })).rejects.toThrow(/is 600 MB, and the limit is 500 MB/));
