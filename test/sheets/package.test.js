/** A package and its pages as an .xlsx file: read by exceljs, then recalculated by LibreOffice. */
const fs = require("node:fs");
const path = require("node:path");
const JSZip = require("jszip");
const { caseOf, judge } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { familyNamed } = require("../../src/core/registry");
const { packageSheets } = require("../../src/sheets/package/package");
const { calculationPage } = require("../../src/sheets/page/page");
const { xlsxOf } = require("../../src/sheets/xlsx/workbook");
const { expectClose } = require("../support/designs");
const { read, recalculated, resultsOf } = require("../support/libreoffice");
const { scratchFolder } = require("../support/paths");
const { describeWith } = require("../support/programs");
const { gridsOf, verdictOf } = require("../support/sheets");

const folder = scratchFolder();
const BOX = familyNamed("box");
const VAULT = BOX.design.samples[0].stated;

function saved(name, bytes) {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

function item(id, stated, more) {
  const one = caseOf(BOX, stated);
  const { verdict, factor, required } = judge(one);
  return { id, verdict, factor, required, case: one, ...more };
}

describe("a package", () => {
  const contents = {
    heading: { project: "=SUM(1,2)", by: "A <B> & _x0041_" },
    source: "list.csv",
    assumptions: [{ label: "Soil", text: "120 pcf" }],
    items: [
      item("=1+1", VAULT),
      item("V'2/3", { ...VAULT, extension: 12 }),
      item(
        "V'2/3",
        { ...VAULT, extension: 12 },
        { verdict: "CHECK INPUT", concerns: [{ text: "Two shapes.", doubts: "length" }] }
      ),
      item("V-4", { ...VAULT, extension: 12 }, { verdict: "CHECK INPUT", note: "Metric headings." }),
      item("V-5", { ...VAULT, extension: 18 }, { case: undefined }),
      { id: "OF-1", verdict: "NOT CHECKED", note: "An outfall." },
    ],
  };
  let sheets;
  beforeAll(async () => void (sheets = await packageSheets(contents, ["summary"])));
  const rowsOf = (grid) => grid.slice(sheets[0].headingRow + 1);

  test("lists every item, and passes none that the list did not", async () => {
    const [summary, ...pages] = await gridsOf(sheets);
    expect(sheets.map(({ name }) => name)).toEqual(["Summary (2)", "=1+1", "V'2-3", "V'2-3 (2)", "V-4"]);
    expect(rowsOf(summary).map(([id, , , verdict]) => [id, verdict])).toEqual(
      contents.items.map(({ id, verdict }) => [id, verdict])
    );
    rowsOf(summary).forEach(([, factor], at) => expectClose(factor, contents.items[at].factor));
    expect(summary.map(([line]) => line)).toContain("1 NOT OK, 2 to check, 2 OK, 1 not checked");
    expect(pages.map((grid) => grid[1][1])).toEqual(pages.map(() => "=SUM(1,2)"));
    expect(verdictOf(pages[3])[1]).toMatch(/Metric headings/);
  });

  test("shortens a long ID by its middle, and repeats a page's caution in the summary", async () => {
    const ids = ["Pipe - (2) (Storm Sewer) at AI-1 (Storm Sewer)", "Riverside trunk sewer, manhole number 17"];
    const long = await packageSheets({ ...contents, items: ids.map((id) => item(id, { ...VAULT, material: "HDPE" })) });
    expect(long.map(({ name }) => name)).toEqual(["Summary", "Pipe - (2) at AI-1", "Riverside tru…ole number 17"]);
    expect(rowsOf((await gridsOf(long))[0])[0][4]).toMatch(/is below the required.*Caution.*weightless/);
  });

  test("its summary follows a change on a page", async () => {
    const changed = (value) => {
      const cells = sheets[1].cells.map((cell) => (cell.value === 1.1 ? { ...cell, value } : cell));
      return gridsOf([sheets[0], { ...sheets[1], cells }, ...sheets.slice(2)]);
    };
    expect(rowsOf((await changed(2))[0])[0].slice(2, 5)).toEqual([2, "NOT OK", "FS 0.826 is below the required 2.00"]);
    expect(rowsOf((await changed("two"))[0])[0].slice(1, 4)).toEqual(["", "", "CHECK INPUT"]);
  });

  test("its file keeps text as text, and has a drawing for each page", async () => {
    const file = saved("text.xlsx", await xlsxOf(sheets));
    const zip = await JSZip.loadAsync(fs.readFileSync(file));
    const summary = (await read(file)).worksheets[0];
    expect([summary.getCell("B2").value, summary.getCell(sheets[0].headingRow + 2, 1).value]).toEqual([
      "=SUM(1,2)",
      "=1+1",
    ]);
    expect(await zip.file("xl/worksheets/sheet1.xml").async("string")).toContain("A &lt;B&gt; &amp; _x005F_x0041_");
    expect(await zip.file("xl/styles.xml").async("string")).toContain('<name val="Arial"/><family val="2"/>');
    expect(zip.file(/^xl\/drawings\//)).toHaveLength(4);
  });

  describeWith("LibreOffice", "in LibreOffice", () => {
    test("recalculates to the values that the file holds", async () => {
      const file = saved("package.xlsx", await xlsxOf(sheets));
      const [cached, fresh] = [resultsOf(await read(file)), await recalculated(file)];
      expect(cached.size).toBeGreaterThan(400);
      for (const [cell, value] of cached) expectClose(fresh.get(cell), value);
    });
  });
});

test("a file holds no FLOAT call, and its page says that FLOAT did not run", async () => {
  const { sheet } = calculationPage(loneCase(caseOf(BOX, VAULT)), { name: "Box", form: "full" });
  const file = saved("full.xlsx", await xlsxOf([sheet]));
  const xml = await (await JSZip.loadAsync(fs.readFileSync(file))).file("xl/worksheets/sheet1.xml").async("string");
  expect(xml).not.toMatch(/FLOAT\.\w+\(/);
  expect([...resultsOf(await read(file)).values()]).toEqual(
    expect.arrayContaining(["NOT OK", expect.stringMatching(/^FLOAT did not run/)])
  );
});
