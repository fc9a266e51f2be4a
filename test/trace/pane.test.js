/** The Review tab of the production build: through the real office.js, and in the preview. */
const { useBrowser } = require("../support/browser");
const { call } = require("../support/bundle");
const { openPane } = require("../support/host/host");
const { axeViolations, field, openView, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { eventually, openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { gridOf, verdictOf } = require("../support/sheets");
const { callWorkbook, withWorkbook } = require("../support/workbook");
const { JOBS, LIST, LIST_DEFAULTS, ON_CELLS, VAULT, column } = require("./jobs");

const TRACE = "Trace the selected cell";
const REVIEW = "Review this workbook";
const REENTER = "Re-enter FLOAT formulas";

const tracedLine = (grid) => grid.find(([first]) => /^Traced from/.test(first))[0];

describeWith("Chromium", "the Review tab", () => {
  const site = useBrowser();

  describe("in the test host", () => {
    let page, host, book;
    const open = async (options) => ({ page, host, book } = await openPane(site, { view: "Review", ...options }));
    const openCalculating = () => open({ excelApi: "1.20", calculates: true });
    afterEach(async () => {
      expect([...host.faults, ...page.problems]).toEqual([]);
      await page.close();
    });

    async function grid(name) {
      await host.calculate();
      const sheet = book.sheet(name);
      return gridOf(sheet.toModel(), (_, row, at) => sheet.shown(row, at));
    }

    test("traces a cell onto a page that follows its inputs, and keeps the undo history", async () => {
      await openCalculating();
      const sheet = book.add("Bob's list").fill("B1", VAULT);
      sheet.at("D1").formula = `=ROUND(FLOAT.BOX_FS(${ON_CELLS}),2)`;
      book.select("Bob's list", "D1");
      expect(await press(page, TRACE)).toBe('Inserted "Trace D1".');
      expect(book.undoSteps[0]).toBe("the user's own edit");
      expect(verdictOf(await grid("Trace D1"))).toEqual(["NOT OK", "FS 0.848 is below the required 1.10"]);
      sheet.at("B8").value = 6;
      const changed = await grid("Trace D1");
      const factor = call("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 6);
      expect(verdictOf(changed)).toEqual(["OK", `FS ${factor.toFixed(3)} reaches the required 1.10`]);
      expect(tracedLine(changed)).toContain(`shows ${factor.toFixed(2)} and agrees`);
    });

    test("traces a row of a table's schedule from the cell's menu, and loads it into Check", async () => {
      await openCalculating();
      book.active.fill("A1", LIST).fill("A8", LIST_DEFAULTS).addTable("Pits", "A2:H5");
      book.define("Site", "Sheet1!$A$8:$B$13");
      book.active.at("J2").formula = "=FLOAT.SCHEDULE(Pits[#All],Site)";
      book.select("Sheet1", "M4");
      await openView(page, "Check");
      expect(await press(page, "Load the selected cell")).toMatch(/^Loaded Sheet1!M4/);
      expect(await field(page, "Inside diameter").inputValue()).toBe("1800");
      await host.command("traceCell");
      await page.getByText('Inserted "Trace MH-2".').waitFor();
      expect(tracedLine(await grid("Trace MH-2"))).toMatch(/Sheet1!M4.* agrees/);
    });

    test("asks Excel for what it cannot work out, and leaves no scratch sheet", async () => {
      await openCalculating();
      book.active.fill("A1", [
        [48, 5, "=FLOAT.ROUND_FS(A1,10,8,LOOKUP(A1,A1:A2,B1:B2),8,0,0)"],
        [60, 6, null],
      ]);
      book.select("Sheet1", "C1");
      await press(page, TRACE);
      expect(book.names).toEqual(["Sheet1", "Trace C1"]);
      expect(tracedLine(await grid("Trace C1"))).toMatch(/agrees/);
    });

    test("says why it cannot trace a text that looks like a formula", async () => {
      await open();
      book.active.at("A1").value = "=FLOAT.BOX_FS(1)";
      expect(await press(page, TRACE)).toMatch(/^A1 cannot be traced: it holds no formula/);
      expect(await press(page, REVIEW)).toBe("No cell of this workbook makes a FLOAT check.");
      expect(book.names).toEqual(["Sheet1"]);
    });

    test("reviews a protected workbook without a change, goes to a cell, and fits 320 px", async () => {
      await openCalculating();
      const checks = column(
        "=FLOAT.ROUND_FS(72,20,104.5,7,8,0,0)",
        "=FLOAT.BOX_FS(10,8,12,8,8,8,1,650)",
        "=FLOAT.PIPE_NET(58,867,LOOKUP(1,{1},{2}),120,1.25)",
        `=FLOAT.BOX_FS(${ON_CELLS})`,
        `=FLOAT.BOX_VALUE("uplift",${ON_CELLS})`
      );
      book.active.fill("B1", VAULT).fill("D1", checks);
      const list = [...LIST, ["MH-4 at the north-east corner", 2400, 31, 24, 24], ["MH-5", 1200, 31, -99]];
      const sheet = book.add("Storm sewer structures, phase 2").fill("A1", list).fill("A8", LIST_DEFAULTS);
      sheet.at("J1").formula = "=FLOAT.SCHEDULE(A1:H7,A8:B13)";
      book.isProtected = sheet.isProtected = true;
      await page.setViewportSize({ width: 320, height: 1100 });

      expect(await press(page, REVIEW)).toBe("9 checks on 2 sheets: 2 NOT OK, 2 CHECK INPUT, 1 NOT READ, 4 OK.");
      await page.screenshot({ path: outputFile("review.png") });
      expect(await view(page).innerText()).toMatch(
        /Sheet1!D1\s+CHECK INPUT\s+Round: FS 1.257.*\s+Doubt: top is 104.5 in/
      );
      expect(await view(page).evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
      await view(page)
        .getByRole("button", { name: /^Show 3 more/ })
        .click();
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await page.waitForTimeout(500);
        expect(await axeViolations(page)).toEqual([]);
      }
      await page.screenshot({ path: outputFile("review-dark.png") });
      await press(page, "MH-2, M4");
      expect([book.active.name, book.selection, book.edits]).toMatchObject([sheet.name, { row: 3, column: 12 }, 0]);
    });

    test("does not re-enter a cell that has changed since it was read", async () => {
      await open();
      const cell = Object.assign(book.active.at("A1"), { formula: "=FLOAT.PIPE_BF(58,867)" });
      const [found] = await withWorkbook(page, (workbook) => workbook.formulas(() => true));
      cell.formula = "=1+1";
      const outcome = await callWorkbook(page, "reenter", [{ ...found, reentry: found.formula }]);
      expect([outcome.entered, outcome.refused.length, cell.formula]).toEqual([[], 1, "=1+1"]);
    });

    test("re-enters FLOAT formulas on every sheet, and touches no other cell", async () => {
      await open();
      const [first, second, locked] = [book.active, book.add("Pipes"), book.add("Issued")];
      const put = (sheet, address, formula, more) =>
        Object.assign(sheet.at(address), { formula, shows: "#NAME?" }, more);
      const mended = [
        put(first, "B2", "=_xldudf_FLOAT_PIPE_BF(58,867)"),
        put(second, "A1", "=BloombergUI.xla!_xldudf_FLOAT_PIPE_BF(58,867)"),
        put(second, "A5", "=[2]!_xldudf_FLOAT_PIPE_BF(58,867)"),
      ];
      put(first, "C9000", "=2*FLOAT.NO_SUCH(1)");
      put(first, "B4", '=MYFLOAT("FLOAT.BOX_FS(")');
      first.at("B5").value = "=FLOAT.PIPE_BF(58,867)";
      put(second, "A2", "=FLOAT.PIPE_BF(58,867)", { numberFormat: "@" });
      put(second, "A3", "=FLOAT.PIPE_BF(58,867)", { isInArray: true });
      put(locked, "A1", "=FLOAT.PIPE_BF(58,867)");
      locked.isProtected = true;
      expect(await press(page, REENTER)).toMatch(
        /^Re-entered 4 FLOAT formulas on 2 sheets, and mended 3 .* 1 still shows it.* Issued is protected.* 2 were left alone, starting at Pipes!A2/
      );
      expect(mended.map(({ formula }) => formula)).toEqual(new Array(3).fill("=FLOAT.PIPE_BF(58,867)"));
      const entered = [first, second, locked].map((sheet) => [...new Set(sheet.entered.map(String))]);
      expect(entered).toEqual([["1,1", "8999,2"], ["0,0", "4,0"], []]);
    });
  });

  test("in the preview traces an example and a schedule's row, reviews, and re-enters", async () => {
    const { page, grid, show, select, type, fill } = await openPreview(site);
    await openView(page, "Review");
    await select("D36");
    expect(await press(page, TRACE)).toBe('Inserted "Trace D36".');
    await eventually(async () => expect(tracedLine(await grid())).toMatch(/shows 78144\.02\d* and agrees/));

    const [address, contents] = JOBS["a row of a schedule by levels"];
    for (const [start, rows] of Object.entries(contents))
      await fill("Job", start, Array.isArray(rows) ? rows : [[rows]]);
    await show("Job");
    await select(address);
    expect(await press(page, TRACE)).toBe('Inserted "Trace MH-2".');
    await eventually(async () => expect(verdictOf(await grid())[0]).toBe("OK"));
    expect(await press(page, REVIEW)).toBe("4 checks on 2 sheets: 1 NOT OK, 3 OK.");
    await page.screenshot({ path: outputFile("preview-trace.png") });

    await press(page, "Job!J1");
    await type("F4", "6 in");
    await eventually(async () =>
      expect(verdictOf(await grid("Trace MH-2"))).toEqual([
        "CHECK INPUT",
        expect.stringContaining("Job!F4 must still be 175 mm"),
      ])
    );

    await type("A15", "=_xldudf_FLOAT_PIPE_BF(58,867)");
    await eventually(async () => expect((await grid())[14][0]).toBe("#NAME?"));
    expect(await press(page, REENTER)).toMatch(/on 2 sheets, and mended 1 that/);
    expect((await grid())[14][0]).toBeCloseTo(-277.9, 1);
    expect(page.problems).toEqual([]);
  });
});
