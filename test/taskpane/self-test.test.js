/** "Test this Excel", through the real office.js, on a sound host and on each faulty one. */
const { version } = require("../../package.json");
const { useBrowser } = require("../support/browser");
const { HostError, openPane } = require("../support/host/host");
const { axeViolations, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");

const NEEDING_FUNCTIONS = [
  "Errors and their messages",
  "A call after an error",
  "Blank cells",
  "One bad cell in a range",
  "A schedule of 1,000 rows",
];

describeWith("Chromium", "Test this Excel", () => {
  const site = useBrowser();
  let page, host, book;
  const open = async (options) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    ({ page, host, book } = await openPane(site, {
      view: "Help",
      excelApi: "1.20",
      calculates: true,
      permissions,
      ...options,
    }));
    book.active.fill("A1", [["Confidential client"]]);
    // No test judges speed.
    await page.evaluate(() => (performance.now = () => 0));
  };
  afterEach(async () => {
    expect([...host.faults, ...page.problems]).toEqual([]);
    expect([book.names, book.active.entered]).toEqual([["Sheet1"], []]);
    await page.close();
  });

  /** By title, as "outcome: text". */
  async function troubles() {
    const rows = await view(page)
      .getByRole("list", { name: "Results" })
      .getByRole("listitem")
      .evaluateAll((items) => items.map(({ children }) => [...children].map(({ textContent }) => textContent)));
    const left = rows.filter(([, outcome]) => outcome !== "Passed");
    return Object.fromEntries(left.map(([title, outcome, text]) => [title, `${outcome}: ${text}`]));
  }

  test("passes a sound build, and copies a report with nothing of the workbook", async () => {
    await open({ quirks: { busyReads: 2, decimalComma: true } });
    const summary = await press(page, "Test this Excel");
    expect([await troubles(), summary]).toEqual([{}, "All 15 tests passed."]);
    expect(await press(page, "Copy the report")).toBe("Copied the report.");
    const report = await page.evaluate(() => navigator.clipboard.readText());
    expect(report.split("\n").slice(0, 6)).toEqual([
      `FLOAT: ${version}`,
      "Platform: PC",
      "Build: 16.0.19000.20000",
      "ExcelApi: 1.20",
      "CustomFunctionsRuntime: 1.3",
      "SharedRuntime: 1.1",
    ]);
    expect(report).toContain("shows as 1.234,500.");
    expect(report).not.toMatch(/Confidential|Sheet1/);
  });

  test.each([
    [
      "stale metadata, blanks as 0, no error as an input, and no validation",
      { quirks: { unknown: /^CHECK_/, passesBlanksAsZero: true, errorInputFailsCall: true, refusesValidation: true } },
      {
        Functions: /^Failed: .*CHECK_FS gave #NAME\?/,
        "Blank cells": /^Failed: This build passes a blank as 0/,
        "One bad cell in a range": /^Caution: .*an error such as #DIV\/0!/,
        "A calculation page": /^Failed: Excel refused: The requested feature isn't implemented/,
      },
    ],
    [
      "no TABLE, lost errors, spoilt spills, no fit to page, and no undo group",
      {
        excelApi: "1.18",
        quirks: { unknown: /^TABLE$/, losesErrors: true, errorSpoilsSpill: true, ignoresFitToPage: true },
      },
      {
        Functions: /^Caution: .*TABLE gave #NAME\?/,
        "Errors and their messages": /^Failed: Bad input gave #VALUE! and #VALUE!/,
        "One bad cell in a range": /^Caution: One bad cell fails the whole spill/,
        "Print set-up": /^Caution: Fitting to the page did not take/,
        Undo: /^Caution: Whatever an add-in writes in this Excel clears the undo history/,
      },
    ],
    [
      "no functions, and sheets written wrongly",
      {
        excelApi: "1.9",
        quirks: {
          unknown: /./,
          ignoresTextFormat: true,
          ignoresNumberFormats: true,
          widthScale: 0.75,
          refusesPictures: true,
        },
      },
      {
        Functions: /^Failed: BOX_FS gave #NAME\?, not 0.848/,
        ...Object.fromEntries(NEEDING_FUNCTIONS.map((title) => [title, /^Not tested/])),
        "Text stays text": /^Failed: The text =1\+1 became 2\./,
        "Number formats": /^Failed: 1234.5 to three decimals shows as 1234.5\./,
        "Column widths": /^Caution: Widths of 30, 75, 150 pt became 23, 56, 113\./,
        Pictures: /^Failed: Excel refused: The requested feature isn't implemented/,
        Spills: /^Caution: This Excel cannot say where a formula spills/,
        Undo: /^Caution: Whatever/,
        "A calculation page": /^Failed: Excel refused/,
      },
    ],
  ])("finds %s, and nothing else", async (name, options, expected) => {
    await open(options);
    expect(await press(page, "Test this Excel")).toMatch(/^\d failed, /);
    const matching = Object.entries(expected).map(([title, pattern]) => [title, expect.stringMatching(pattern)]);
    expect(await troubles()).toEqual(Object.fromEntries(matching));
    expect(await axeViolations(page)).toEqual([]);
    await page.screenshot({ path: outputFile(`self-test-${name.split(",")[0].replace(/ /g, "-")}.png`) });
  });

  test("finds a cell that stays busy on the web, a wrong page, manual calculation and a slow schedule", async () => {
    await open({ platform: "OfficeOnline", quirks: { sticksAfterError: true, spoilsFormulas: /"No uplift"\)/ } });
    book.calculationMode = "Manual";
    // Six seconds pass at each look at the clock.
    await page.evaluate(() => {
      let now = 0;
      performance.now = () => (now += 6000);
    });
    await press(page, "Test this Excel");
    expect(await troubles()).toEqual({
      "A call after an error": expect.stringMatching(/^Failed: .*stayed at #BUSY!.*enter its formula again/),
      "A calculation page": expect.stringMatching(/^Failed: A page gave FS 1 and .*, not FS 0.848\d and "NOT OK"/),
      "A schedule of 1,000 rows": expect.stringMatching(/^Caution: Every row had its verdict in \d+\.0 s/),
      "Calculation mode": expect.stringMatching(/^Caution: It is manual/),
    });
    expect(await view(page).locator(".self-test code").textContent()).toContain("Platform: OfficeOnline");
  });

  test("can be cancelled while it waits, and says why it cannot start in a protected workbook", async () => {
    await open({ quirks: { busyReads: Infinity } });
    const said = press(page, "Test this Excel");
    await page.getByRole("button", { name: "Cancel" }).click();
    expect(await said).toMatch(/^Cancelled/);
    book.isProtected = true;
    expect(await press(page, "Test this Excel")).toMatch(/structure is protected/);
  });

  test("names its sheet if that cannot be removed", async () => {
    await open({ calculates: false, quirks: { unknown: /./ } });
    await page.evaluate(
      () =>
        (performance.now = (
          (now) => () =>
            (now += 30_000)
        )(0))
    );
    host.beforeAction = ({ Name }) => {
      if (Name === "Delete") throw new HostError("GeneralException", "There was an internal error.");
    };
    expect(await press(page, "Test this Excel")).toMatch(/^The sheet "FLOAT scratch" could not be removed/);
    host.beforeAction = () => {};
    await press(page, "Remove the sheets", page.locator("footer"));
  });
});
