/** The built preview in Chromium, as a user works it. */
const { ALL_ENTRIES } = require("../../src/sheets/catalog");
const { useBrowser } = require("../support/browser");
const { field, fill, openView, press, verdict, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");
const { errorsIn, rowsWith, stepsOf, verdictOf } = require("../support/sheets");

describeWith("Chromium", "the preview", () => {
  const site = useBrowser();
  let page;
  beforeEach(async () => {
    page = await site.newPage({
      viewport: { width: 1520, height: 1000 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await page.goto(site.address);
    await page.waitForFunction(() => window.univerAPI);
  });
  afterEach(async () => {
    expect(page.problems).toEqual([]);
    await page.close();
  });

  const grid = (name) =>
    page.evaluate((sheetName) => {
      const book = window.univerAPI.getActiveWorkbook();
      return (sheetName ? book.getSheetByName(sheetName) : book.getActiveSheet()).getRange(0, 0, 100, 8).getValues();
    }, name);

  async function select(address) {
    const nameBox = page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address);
    await nameBox.press("Enter");
  }

  async function type(address, text) {
    await select(address);
    await page.keyboard.type(text, { delay: 15 });
    await page.keyboard.press("Enter");
  }

  /** Calculation is asynchronous. */
  async function eventually(check) {
    for (let tries = 0; ; tries++) {
      try {
        return await check();
      } catch (error) {
        if (tries > 150) throw error;
        await page.waitForTimeout(200);
      }
    }
  }

  const showBlankSheet = () =>
    page.evaluate(
      () =>
        void window.univerAPI
          .getActiveWorkbook()
          .setActiveSheet(window.univerAPI.getActiveWorkbook().getSheetByName("Sheet1"))
    );

  test("opens on the NPCA problem, and recalculates both columns when inputs change", async () => {
    const figures = (rows, column) =>
      ["Wt", "Fb", "FS"].map((symbol) => stepsOf(rows)[symbol][column].toFixed(symbol === "FS" ? 3 : 0));
    const opened = await grid();
    for (const column of ["Excel", "FLOAT"]) expect(figures(opened, column)).toEqual(["78144", "94608", "0.826"]);
    expect(verdictOf(opened)[0]).toBe("NOT OK");

    for (const [address, value] of [
      ["C18", "12"],
      ["C13", "3"],
      ["C20", "4.5"],
    ])
      await type(address, value);
    await eventually(async () => {
      const rows = await grid();
      expect([rows[17][2], rows[12][2], rows[19][2], verdictOf(rows)[0]]).toEqual([12, 3, 4.5, "OK"]);
      expect(figures(rows, "FLOAT")).toEqual(figures(rows, "Excel"));
      expect(stepsOf(rows).Fb).toMatchObject({
        Excel: expect.closeTo(120 * (11 + 5 / 6) * 62.4, 6),
        Check: "Inputs changed",
      });
    });
  });

  test("takes a typed FLOAT formula, and shows an error's message", async () => {
    await showBlankSheet();
    await type("A1", "=FLOAT.ACPA_RS(58,1,120)");
    await eventually(async () => expect((await grid())[0][0]).toBeCloseTo(422.78, 2));
    await type("A3", "=FLOAT.ACPA_RS(58,B9,120)");
    await page.getByText("A3: cover is blank, but must be a number in ft.").waitFor();
    await page.screenshot({ path: outputFile("preview-error.png") });
  });

  test("inserts all sheets, with progress", async () => {
    const progress = page.getByRole("progressbar", { name: "Sheets inserted" }).waitFor();
    expect(await press(page, `Insert all ${ALL_ENTRIES.length} sheets`)).toBe(`Inserted ${ALL_ENTRIES.length} sheets.`);
    await progress;
    await eventually(async () =>
      expect((await grid("Summary"))[3][0]).toMatch(
        /^\d{3} figures match, \d+ differ for a known reason, and 0 disagree$/
      )
    );
    for (const { name } of ALL_ENTRIES)
      expect([name, ...errorsIn(await grid(name)), ...rowsWith(await grid(name), "DISAGREES")]).toEqual([name]);
    expect((await grid("Schedule"))[2][0]).toBe("3 NOT OK, 0 to check, 4 OK");
  });

  test("checks a design, shows errors beside fields, applies a fix and inserts the calculation", async () => {
    await openView(page, "Check");
    expect(await verdict(page)).toBe("NOT OK FS 0.826, required 1.1, NPCA method USACE method: FS 0.813");
    await fill(page, { "Wall thickness": "8 pcf" });
    expect(await verdict(page)).toMatch(/^CHECK INPUT/);
    expect(
      await field(page, "Wall thickness").evaluate(
        (input) => document.getElementById(input.getAttribute("aria-describedby")).textContent
      )
    ).toMatch(/wrong kind/);
    await fill(page, { "Wall thickness": "203.2 mm", Project: "=1+1" });
    await view(page).getByRole("button", { name: "Apply: Base extension of 9 in" }).click();
    expect(await verdict(page)).toMatch(/^OK FS 1.103/);
    await fill(page, { Units: "SI" });
    expect([await verdict(page), await field(page, "Inside length").inputValue()]).toEqual([
      expect.stringMatching(/^OK FS 1.103/),
      "3.048",
    ]);

    expect(await press(page, "Insert calculation")).toBe('Inserted "Box".');
    await eventually(async () => {
      const rows = await grid();
      expect([rows[2][1], ...verdictOf(rows)]).toEqual([
        "=1+1",
        "OK",
        "NPCA method: FS 1.103 reaches the required 1.10",
      ]);
      expect([...errorsIn(rows), ...rowsWith(rows, "DISAGREES")]).toEqual([]);
    });
    expect(await page.evaluate(() => window.univerAPI.getActiveWorkbook().getActiveSheet().getImages().length)).toBe(1);
    await select("A121");
    await page.screenshot({ path: outputFile("preview-submittal.png") });
  });

  test("traces a cell, and re-enters formulas", async () => {
    await openView(page, "Trace");
    await select("C36");
    expect(await press(page, "Trace the selected cell")).toMatch(
      /C36 cannot be traced: its formula does not call FLOAT/
    );
    await select("D36");
    expect(await press(page, "Trace the selected cell")).toBe('Inserted "Trace D36".');
    await eventually(async () => expect((await grid()).find(([step]) => step === "down")[3]).toBeCloseTo(78144, 0));
    await select("A40");
    await page.screenshot({ path: outputFile("preview-trace.png") });

    await showBlankSheet();
    await type("A1", "=_xldudf_FLOAT_PIPE_BF(58,867)");
    await eventually(async () => expect((await grid())[0][0]).toBe("#NAME?"));
    expect(await press(page, "Re-enter FLOAT formulas")).toBe(
      "Re-entered 1 FLOAT formula on Sheet1, and mended 1 that showed #NAME?."
    );
    expect((await grid())[0][0]).toBeCloseTo(-277.9, 1);
  });

  test("finds a function, copies its example, and links to its help", async () => {
    await openView(page, "Functions");
    await view(page).getByLabel("Search the functions").fill("flowable");
    expect(await view(page).locator("summary strong").allTextContents()).toEqual(["PIPE_LIFT"]);
    await view(page).getByText("PIPE_LIFT", { exact: true }).click();
    expect(await press(page, "Copy example of PIPE_LIFT")).toMatch(/^Copied/);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("=FLOAT.PIPE_LIFT(58,867,130)");
    await page.goto(
      await view(page)
        .getByRole("link", { name: "Help on PIPE_LIFT" })
        .evaluate(({ href }) => href)
    );
    expect(await page.locator(":target").textContent()).toBe("PIPE_LIFT");
  });
});
