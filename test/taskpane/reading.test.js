/** Reading a workbook through the real office.js: what only Excel has, and its limits. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { describeWith } = require("../support/programs");
const { callWorkbook, withWorkbook } = require("../support/workbook");

describeWith("Chromium", "reading in the test host", () => {
  const site = useBrowser();
  let page, host, book;
  const call = (...args) => callWorkbook(page, ...args);
  const from = (row, sheet = "Sheet1") => ({ sheet, row, column: 3 });
  const valuesOf = async (text, place = from(0)) => (await call("read", [{ text, from: place }]))[0]?.values;
  const put = () =>
    withWorkbook(page, (workbook) =>
      workbook.putAtSelection(() => [[{ value: 1 }, { formula: "=1+1" }]]).catch(String)
    );
  beforeEach(async () => ({ page, host, book } = await openPane(site)));
  afterEach(async () => {
    expect([...host.faults, ...page.problems]).toEqual([]);
    expect(host.batches.filter(({ waitsForCellEdit }) => !waitsForCellEdit)).toEqual([]);
    await page.close();
  });

  test("follows table references and names, the sheet's own name first, and changes nothing", async () => {
    book.active.fill("B2", [
      ["ID", "Rim (ft)", "Note"],
      ["MH-1", 101, "#N/A"],
      ["MH-2", 102, ""],
      ["Total", 203, null],
    ]);
    book.active.addTable("Pits", "B2:D5", { hasTotals: true });
    book.add("Other").fill("A1", [[7, 8]]);
    book.define("Wall", "Other!$A$1");
    book.define("Wall", "Other!$B$1", "Other");
    book.define("Rims", "Pits[Rim (ft)]");
    book.define("Beside", "Other!A1");
    book.define("Loop", "Loop");
    book.define("Inches", "Other!$A$1*12");
    book.define("Both", "Other!$A$1,Other!$B$1");
    const read = [
      ["pits[rim (ft)]", from(0), [[101], [102]]],
      ["Pits[Note]", from(0), [["#N/A"], [""]]],
      ["[@[Rim (ft)]]", from(3), [[102]]],
      ["Pits[@ID]", from(2, "Other"), [["MH-1"]]],
      ["Pits[@ID]", from(4), undefined],
      ["Pits[[#Headers],[ID]:[Rim (ft)]]", from(0), [["ID", "Rim (ft)"]]],
      ["Pits[#Totals]", from(0), [["Total", 203, null]]],
      ["Pits[Invert]", from(0), undefined],
      ["Rims", from(0), [[101], [102]]],
      ["Wall", from(0), [[7]]],
      ["Wall", from(0, "Other"), [[8]]],
      ["Other!Wall", from(0), [[8]]],
      ["Beside", from(0), undefined],
      ["Loop", from(0), undefined],
      ["Inches", from(0), undefined],
      ["Both", from(0), undefined],
      ["B2#", from(0), undefined],
    ];
    for (const [text, place, values] of read) expect([text, await valuesOf(text, place)]).toEqual([text, values]);
    expect([(await valuesOf("Pits")).length, (await valuesOf("Pits[#All]")).length, book.edits]).toEqual([2, 4, 0]);
  });

  test("takes 5,000 small references in a few requests", async () => {
    const rows = Array.from({ length: 5000 }, (_, row) => [row, -row]);
    book.active.fill("A1", [["a", "b"], ...rows]).addTable("List", "A1:B5001");
    const blocks = await call(
      "read",
      rows.map((_, row) => ({ text: "List[@b]", from: from(row + 1) }))
    );
    expect(blocks.map(({ values }) => 0 - values[0][0])).toEqual(rows.map(([row]) => row));
    expect(host.batches.length).toBeLessThan(10);
  });

  test("gets more than 5 MB of long texts, and the formula among them", async () => {
    const rows = Array.from({ length: 250 }, (_, row) => [`${row} ${"x".repeat(30_000)}`, row]);
    book.active.fill("A1", rows.with(249, [rows[249][0], "=FLOAT.PIPE_BF(58,867)"]));
    book.select("Sheet1", "A:A");
    expect((await call("selectedRange")).values).toEqual(rows.map(([text]) => [text]));
    const found = await withWorkbook(page, (workbook) => workbook.formulas(() => true));
    expect(found).toMatchObject([{ row: 249, column: 1 }]);
  });

  test("refuses several areas, too many cells, and a hidden sheet, each with its cause", async () => {
    book.active.at("Z100000").value = 1;
    book.select("Sheet1", "A1:B2,D4");
    expect((await call("selectedRange")).thrown).toMatch(/^Several separate ranges are selected/);
    book.select("Sheet1", "A:Z");
    expect((await call("selectedRange")).thrown).toMatch(/^More than 2,000,000 cells are selected/);
    book.add("Old").isHidden = true;
    expect((await call("goTo", from(0, "Old"))).thrown).toBe("Old is hidden. Unhide it to see that cell.");
  });

  test("puts cells in one step to undo, and not in a table, past the last column or on a protected sheet", async () => {
    await page.close();
    ({ page, host, book } = await openPane(site, { excelApi: "1.20" }));
    book.active.at("B1").numberFormat = "@";
    await put();
    expect([book.active.at("B1").formula, book.undoSteps.length]).toEqual(["=1+1", 2]);
    const { edits } = book;
    book.active.fill("A5", [["a", "b"]]).addTable("List", "A5:B9");
    for (const [address, cause] of [
      ["A7", /part of a table/],
      ["XFD3", /the sheet ends before that/],
    ]) {
      book.select("Sheet1", address);
      expect(await put()).toMatch(cause);
    }
    book.active.isProtected = true;
    expect([await put(), book.edits]).toEqual([expect.stringMatching(/Sheet1 is protected/), edits]);
  });
});
