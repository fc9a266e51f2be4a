/** The built preview in Chromium, as a user works it. */
const { ALL_ENTRIES } = require("../../src/sheets/catalog");
const { useBrowser } = require("../support/browser");
const { openView, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { eventually, openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { errorsIn, rowsWith, stepsOf, verdictOf } = require("../support/sheets");

describeWith("Chromium", "the preview", () => {
  const site = useBrowser();
  let page, grid, show, type;
  beforeEach(async () => ({ page, grid, show, type } = await openPreview(site)));
  afterEach(async () => {
    expect(page.problems).toEqual([]);
    await page.close();
  });

  const sheetNames = () =>
    page.evaluate(() =>
      window.univerAPI
        .getActiveWorkbook()
        .getSheets()
        .map((sheet) => sheet.getSheetName())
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
    await show("Sheet1");
    await type("A1", "=FLOAT.ACPA_RS(58,1,120)");
    await eventually(async () => expect((await grid())[0][0]).toBeCloseTo(422.78, 2));
    await type("A3", "=FLOAT.ACPA_RS(58,B9,120)");
    await page.getByText("A3: cover is blank, but must be a number in ft.").waitFor();
    await page.screenshot({ path: outputFile("preview-error.png") });
  });

  test("inserts all sheets with progress, or none once cancelled", async () => {
    const insertAll = () => press(page, `Insert all ${ALL_ENTRIES.length} sheets`);
    await openView(page, "Examples");
    const before = await sheetNames();
    const cancelled = insertAll();
    await page.getByRole("progressbar", { name: "Inserting" }).waitFor();
    await page.locator("#pane").getByRole("button", { name: "Cancel" }).dispatchEvent("click");
    expect([await cancelled, await sheetNames()]).toEqual(["Cancelled. Nothing was changed.", before]);

    expect(await insertAll()).toBe(`Inserted ${ALL_ENTRIES.length} sheets.`);
    await eventually(async () =>
      expect((await grid("Summary"))[3][0]).toMatch(
        /^\d{3} figures match, \d+ differ for a known reason, and 0 disagree$/
      )
    );
    for (const { name } of ALL_ENTRIES)
      expect([name, ...errorsIn(await grid(name)), ...rowsWith(await grid(name), "DISAGREES")]).toEqual([name]);
    expect((await grid("Schedule"))[3][0]).toMatch(/^\d NOT OK, 0 to check, \d OK/);
  });

  test("finds a function, copies its example and links to its help, and offers no test of Excel", async () => {
    await openView(page, "Help");
    await view(page).getByLabel("Search the functions").fill("PIPE_LIFT");
    expect(await view(page).locator("summary strong").allTextContents()).toEqual(["PIPE_LIFT"]);
    expect(await view(page).getByRole("button", { name: "Test this Excel" }).count()).toBe(0);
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
