/** The production build through the real office.js, against the strict test host. */
const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { isMerged } = require("../../src/sheets/model");
const { STYLES } = require("../../src/sheets/styles");
const { useBrowser } = require("../support/browser");
const { addIn } = require("../support/bundle");
const { HostError, openPane } = require("../support/host/host");
const { fill, openView, press, verdict, view } = require("../support/pane");
const { describeWith } = require("../support/programs");
const { errorsIn, gridsOf, rowsWith, stepsOf, verdictOf } = require("../support/sheets");

const cells = (...values) => values.map((value) => [[value]]);
const VAULT = cells(10, 8, 12, 8, 8, 8, 1, 0);

describeWith("Chromium", "in the test host", () => {
  const site = useBrowser();
  let page, host, book;
  beforeEach(async () => ({ page, host, book } = await openPane(site)));
  afterEach(async () => {
    expect([...host.faults, ...page.problems]).toEqual([]);
    expect(host.batches.filter(({ waitsForCellEdit }) => !waitsForCellEdit)).toEqual([]);
    await page.close();
  });

  /** What the host received, calculated by Univer. */
  async function recalculated() {
    const grids = await gridsOf(
      book.sheets.map((sheet) => sheet.toModel()),
      addIn
    );
    return Object.fromEntries(book.names.map((name, index) => [name, grids[index]]));
  }

  describe("a function", () => {
    test("gives its value", async () => {
      expect(await host.invoke("BOX_FS", [...VAULT, cells("top openings", 24, "wall openings", "2@36")])).toEqual({
        value: [[expect.closeTo(0.826, 3)]],
      });
    });

    test("gives #VALUE! or #N/A with its message", async () => {
      const bad = await host.invoke("BOX_FS", [...VAULT.with(4, [[0.67]]), null]);
      const unknown = await host.invoke("REQUIRED_FS", cells("earthquake"));
      expect(bad.error).toBe("wall is 0.67 in, but must be from 1 in to 120 in.");
      expect(unknown.error).toMatch(/^criterion is "earthquake"/);
      expect(unknown.code).not.toBe(bad.code);
    });

    test("fails alone on an error among its inputs", async () => {
      const HAS_RICH_VALUES = 8;
      const rich = (cell) => [{ value: JSON.stringify(cell) }];
      const diameters = [
        rich({ type: "Double", basicValue: 58, numberFormat: "0.0" }),
        rich({ type: "Error", basicValue: "#DIV/0!" }),
      ];
      const { value } = await host.invoke("PIPE_BF", [diameters, [[867]], []], HAS_RICH_VALUES);
      expect(value).toEqual([
        [expect.closeTo(-277.9, 1)],
        [expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(/^od is the error #DIV\/0!/) })],
      ]);
    });
  });

  describe("inserting", () => {
    test("gives the NPCA problem, and a second sheet the second time", async () => {
      expect(await press(page, "Insert NPCA problem")).toBe('Inserted "NPCA problem".');
      expect(await press(page, "Insert NPCA problem")).toBe('Inserted "NPCA problem (2)".');
      expect(book.active.name).toBe("NPCA problem (2)");
      expect(stepsOf((await recalculated())["NPCA problem"]).FS).toMatchObject({
        Excel: expect.closeTo(0.826, 3),
        FLOAT: expect.closeTo(0.826, 3),
      });
    });

    test("all sheets sends the model whole, in one small round trip a sheet", async () => {
      await press(page, "Insert NPCA solution 2");
      const forOne = host.batches.length;
      const taken = book.names;
      expect(await press(page, `Insert all ${ALL_ENTRIES.length} sheets`)).toBe(
        `Inserted ${ALL_ENTRIES.length} sheets.`
      );
      expect(host.batches.length - forOne).toBe(forOne - 1 + ALL_ENTRIES.length);
      expect(Math.max(...host.batches.map(({ bytes }) => bytes))).toBeLessThan(1e6);

      for (const model of buildSheets(ALL_ENTRIES, { form: "full", system: "US" }, taken)) {
        const sheet = book.sheet(model.name);
        const sizes = { columnWidths: model.columnWidths, rowHeights: model.rowHeights };
        expect(sheet).toMatchObject({ ...sizes, page: { Zoom: { horizontalFitToPages: 1 } } });
        expect([sheet.merges.length, sheet.highlights.length]).toEqual([
          model.cells.filter(isMerged).length,
          model.highlights.length,
        ]);
        for (const { row, column, value, formula, format, style, validation } of model.cells.filter(
          ({ isArea }) => !isArea
        )) {
          const got = sheet.cell(row, column);
          const { color, fill, size, bold, align, rule } = STYLES[style];
          const want = [value, formula, format, color, fill, size, bold, align, rule, Boolean(validation)];
          expect([
            got.value,
            got.formula,
            got.numberFormat,
            got.format.FontColor,
            got.format.FillColor,
            got.format.FontSize,
            got.format.FontBold,
            got.format.HorizontalAlignment.toLowerCase(),
            got.format.EdgeBottomColor,
            Boolean(got.Rule),
          ]).toEqual(want);
        }
      }
      const grids = await recalculated();
      expect(Object.values(grids).flatMap((grid) => [...errorsIn(grid), ...rowsWith(grid, "DISAGREES")])).toEqual([]);
      expect(grids.Summary[8][0]).toBe("NPCA solution 2 (2)");
    });

    test("in the reviewer's form and SI has no FLOAT call", async () => {
      for (const name of [/Reviewer's form/, /in SI/]) await view(page).getByRole("switch", { name }).check();
      await press(page, "Insert Box");
      const written = [...book.sheet("Box").cells.values()];
      expect(written.filter(({ formula }) => /FLOAT\./.test(formula))).toEqual([]);
      expect(stepsOf((await recalculated()).Box).Wt).toMatchObject({ Excel: expect.closeTo(347.6, 1), Unit: "kN" });
    });

    test("under manual calculation calculates the new sheets, the summary last, and warns", async () => {
      book.calculationMode = "Manual";
      expect(await press(page, "Insert Summary")).toMatch(/^Inserted \d+ sheets\. Calculation is set to manual/);
      expect([book.calculated.length, book.calculated.at(-1)]).toEqual([book.sheets.length - 1, "Summary"]);
    });

    test("into a protected workbook says so", async () => {
      book.isProtected = true;
      expect(await press(page, "Insert NPCA problem")).toMatch(/structure is protected/);
      expect(book.names).toEqual(["Sheet1"]);
    });

    test.each([5, 12, 3000])("leaves nothing behind when action %i fails", async (failing) => {
      let count = 0;
      host.beforeAction = () => {
        if (book.sheets.length > 1 && ++count === failing)
          throw new HostError("GeneralException", "There was an internal error.");
      };
      expect(await press(page, "Insert Summary")).toBe(
        "Excel stopped part way: There was an internal error. Nothing was added."
      );
      expect(book.names).toEqual(["Sheet1"]);
    });

    test("spares a sheet that a co-author adds under the same name meanwhile", async () => {
      host.beforeAction = () => book.sheets.length === 2 && !book.sheet("Box") && book.add("Box");
      expect(await press(page, "Insert Box")).toMatch(/Nothing was added/);
      expect(book.names).toEqual(["Sheet1", "Box"]);
    });
  });

  test.each([
    [
      "Box",
      "US",
      {
        "Inside length": "10'-6\"",
        "Openings in the walls": "1@12; 2@14; 16x20; 18",
        "Required FS": "high groundwater",
      },
      "=1+1",
      /^NPCA §5.1, high groundwater/,
    ],
    ["Round", "SI", { Method: "USACE", "Why this required FS": "@SUM(A1)" }, "<b>", /^@SUM\(A1\)$/],
    ["Pipe", "US", { Method: "WM", "Friction angle": "32°", "Why this required FS": "1e3" }, "'quoted'", /^1e3$/],
    ["Pump station", "SI", { "Shape factor rule": "depth", "Why this required FS": "-x" }, "+44", /^-x$/],
  ])(
    "a submittal for a %s in %s has the pane's FS, its drawing, and text as text",
    async (subject, system, fields, project, reason) => {
      await openView(page, "Check");
      await fill(page, { "Check a": subject, Units: system, ...fields, Project: project });
      expect(await press(page, "Insert calculation")).toBe(`Inserted "${subject}".`);
      const grid = (await recalculated())[subject];
      expect([grid[2][1], grid[4][1]]).toEqual([project, expect.stringMatching(reason)]);
      expect(await verdict(page)).toMatch(new RegExp(`^${verdictOf(grid)[0]} FS ${stepsOf(grid).FS.FLOAT.toFixed(3)}`));
      expect([...errorsIn(grid), ...rowsWith(grid, "DISAGREES")]).toEqual([]);
      const { picture, rowHeights } = book.sheet(subject);
      expect(picture.png.length).toBeGreaterThan(10_000);
      expect(picture.Top + picture.Height).toBeLessThan(rowHeights.reduce((sum, height) => sum + height));
      expect(grid.at(-2)[0]).toMatch(/inputs at insertion/);
    }
  );

  test("a submittal keeps the pane's caution", async () => {
    await openView(page, "Check");
    await fill(page, { "Water table depth": 650 });
    await press(page, "Insert calculation");
    expect(book.sheet("Box").at("A9").value).toMatch(/^Caution.*check that it is a depth/);
  });

  test("re-entering spares a cell that is changed meanwhile", async () => {
    const cell = Object.assign(book.active.at("A1"), { formula: "=FLOAT.PIPE_BF(58,867)" });
    const batches = host.batches.length;
    host.beforeAction = () => host.batches.length === batches + 2 && Object.assign(cell, { formula: "=1+1" });
    await openView(page, "Trace");
    expect(await press(page, "Re-enter FLOAT formulas")).toMatch(/1 was left alone/);
    expect(cell.formula).toBe("=1+1");
  });

  describe("Trace", () => {
    beforeEach(() => openView(page, "Trace"));

    test("puts a cell's working on a new sheet, live on the same inputs", async () => {
      const sheet = book.add("Bob's list");
      [10, 8, 12, 8, 8, 8, 1, 0].forEach((value, row) => (sheet.at(`B${row + 1}`).value = value));
      sheet.at("D1").formula = "=ROUND(FLOAT.BOX_FS(B1,B2,B3,B4,B5,B6,B7,$B$8),2)";
      book.select("Bob's list", "D1");
      expect(await press(page, "Trace the selected cell")).toBe('Inserted "Trace D1".');
      sheet.at("B8").value = 20;
      expect((await recalculated())["Trace D1"].find(([step]) => step === "FS")[3]).toBe("No uplift");
    });

    test("says why it cannot trace a text that looks like a formula", async () => {
      book.active.at("A1").value = "=FLOAT.BOX_FS(1)";
      expect(await press(page, "Trace the selected cell")).toMatch(/^A1 cannot be traced: it holds no formula/);
      expect(book.names).toEqual(["Sheet1"]);
    });

    test("re-enters FLOAT formulas, touches no other cell, and counts what it mended", async () => {
      const sheet = book.active;
      Object.assign(sheet.at("B2"), { formula: "=_xldudf_FLOAT_PIPE_BF(58,867)", shows: "#NAME?" });
      Object.assign(sheet.at("C9000"), { formula: "=2*FLOAT.NO_SUCH(1)", shows: "#NAME?" });
      Object.assign(sheet.at("B3"), { formula: "=FLOAT.PIPE_BF(58,867)" });
      Object.assign(sheet.at("B4"), { formula: '=MYFLOAT("FLOAT.BOX_FS(")', shows: "#NAME?" });
      Object.assign(sheet.at("B5"), { value: "=FLOAT.PIPE_BF(58,867)" });
      expect(await press(page, "Re-enter FLOAT formulas")).toMatch(
        /^Re-entered 3 FLOAT formulas on Sheet1, and mended 1 that showed #NAME\?\. 1 still shows it/
      );
      expect(sheet.entered).toEqual([
        [1, 1],
        [2, 1],
        [8999, 2],
      ]);
      expect(sheet.at("B2").formula).toBe("=FLOAT.PIPE_BF(58,867)");
      sheet.isProtected = true;
      expect(await press(page, "Re-enter FLOAT formulas")).toMatch(/Sheet1 is protected/);
    });
  });

  test("re-entering spares a text cell and an array formula, and goes on past them", async () => {
    const broken = { formula: "=FLOAT.PIPE_BF(58,867)", shows: "#NAME?" };
    Object.assign(book.active.at("A1"), broken, { numberFormat: "@" });
    Object.assign(book.active.at("A2"), broken, { isInArray: true });
    Object.assign(book.active.at("A3"), broken);
    await openView(page, "Trace");
    expect(await press(page, "Re-enter FLOAT formulas")).toMatch(
      /^Re-entered 1 FLOAT formula on Sheet1, and mended 1 .* 2 were left alone, starting at A1/
    );
    expect(["A1", "A2"].map((address) => book.active.at(address).formula)).toEqual([broken.formula, broken.formula]);
  });

  test("the pane follows Office's dark theme", async () => {
    const dark = await openPane(site, { theme: { bodyBackgroundColor: 0x262626 } });
    expect(await dark.page.locator(".pane").evaluate((pane) => getComputedStyle(pane).backgroundColor)).toBe(
      "rgb(41, 41, 41)"
    );
  });
});
