/** The Project view, in the built pane and the built preview. */
const fs = require("node:fs");
const ExcelJS = require("exceljs");
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { FEET, landXml, network, round, STORM, struct } = require("../support/networks");
const { axeViolations, openView, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { eventually, openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { answer, expectCounts, pick, textOf } = require("../support/project-view");

const SITE = { "Water table depth": 0, "Top slab": 8, "Bottom slab": 8, "Saturated soil": 120, "Required FS": 1.1 };

const manhole = (_, at) => struct({ name: `MH-${at}`, elevRim: 100, elevSump: 90 }, round(48, 0.5));
const manholes = (length) => landXml(FEET, network("Storm", Array.from({ length }, manhole)));

describeWith("Chromium", "the Project view", () => {
  const site = useBrowser();
  let page;
  afterEach(async () => {
    expect(page.problems).toEqual([]);
    await page.close();
  });

  test("takes a network file to its failures, its package and Check", async () => {
    let book;
    ({ page, book } = await openPane(site, { view: "Project" }));
    await pick(page, "storm.xml", STORM);
    await expectCounts(page, /^Still to give: /);
    await answer(page, { ...SITE, "Saturated soil": "" });
    await expectCounts(page, "Still to give: soil.");
    await answer(page, { "Saturated soil": 19 });
    await expectCounts(page, /soil is 19 pcf/);
    await answer(page, SITE);
    await expectCounts(page, "2 NOT OK, 4 OK, 1 NOT CHECKED");
    expect(await textOf(view(page).getByRole("list", { name: "NOT OK, worst first" }))).toMatch(
      /^WW-1 FS 0\.\d+, required 1.1 Base extension of \d+ in would do Fix Open MH-1 /
    );
    expect(await axeViolations(page)).toEqual([]);
    expect(await view(page).evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    await page.screenshot({ path: outputFile("project.png") });

    await view(page).getByLabel("A page for").selectOption("Those not OK");
    expect(await press(page, "Insert package")).toBe("Inserted 4 sheets.");
    expect(book.names.slice(-2)).toEqual(["MH-1", "WW-1"]);

    await view(page).getByRole("button", { name: "Open WW-1 in Check" }).click();
    await eventually(async () => expect(await textOf(page.locator(".verdict"))).toMatch(/^NOT OK/));
  });

  test("leaves nothing when a long package is cancelled", async () => {
    let book;
    ({ page, book } = await openPane(site, { view: "Project" }));
    const before = book.names;
    await pick(page, "long.xml", manholes(900));
    await answer(page, SITE);
    await view(page).getByRole("button", { name: "Insert package" }).click();
    await page.getByRole("button", { name: "Cancel" }).dispatchEvent("click");
    await eventually(async () => expect(await textOf(page.locator("footer"))).toMatch(/^Cancelled/));
    expect(book.names).toEqual(before);
  });

  test("inserts a package of 300 pages, in requests that the web can carry", async () => {
    let book, host;
    ({ page, book, host } = await openPane(site, { view: "Project" }));
    await pick(page, "city.xml", manholes(300));
    await answer(page, SITE);
    await expectCounts(page, /300/);
    expect(await press(page, "Insert package")).toBe("Inserted 302 sheets.");
    expect(book.sheets.filter(({ name, picture }) => /^MH-/.test(name) && picture?.png)).toHaveLength(300);
    expect(Math.max(...host.batches.map(({ bytes }) => bytes))).toBeLessThan(5e6);
    expect([host.faults, book.rangesKept]).toEqual([[], 0]);
  });

  test("gives a bad file one sentence, and drops the list before it", async () => {
    ({ page } = await openPane(site, { view: "Project" }));
    await pick(page, "storm.xml", STORM);
    await expectCounts(page, /Still to give/);
    await pick(page, "cut.xml", STORM.slice(0, 900));
    await eventually(async () => expect(await textOf(page.locator("footer"))).toMatch(/^cut.xml is cut off[^.]*\.$/));
    expect(await page.locator(".counts").count()).toBe(0);
  });

  test("links to a range under the user's own meanings, and never gives OK for a blanked assumption", async () => {
    let book, host;
    const quirks = { passesBlanksAsZero: true };
    ({ page, book, host } = await openPane(site, { view: "Project", excelApi: "1.20", quirks }));
    const list = book.add("Bob's list");
    const rows = [
      ["Schacht", "Weite", "Deckel", "Sohle"],
      ["S1", 4, 104.5, 100],
    ];
    list.fill("B3", rows);
    book.select("Bob's list", "C4");
    await press(page, "Use the selection");
    const meanings = { Schacht: "id", Weite: "diameter", Deckel: "rim", Sohle: "invert" };
    for (const [heading, meaning] of Object.entries(meanings))
      await view(page).getByLabel(`Meaning of ${heading}`).selectOption(meaning);
    await view(page).getByLabel("Unit of Weite").selectOption("ft");
    await answer(page, { ...SITE, Wall: 5 });
    await expectCounts(page, /^1 OK$/);
    expect(await axeViolations(page)).toEqual([]);
    await page.screenshot({ path: outputFile("project-range.png") });

    list.at("E4").value = 99.9;
    expect(await press(page, "Insert schedule")).toMatch(/The list has changed/);
    expect(await press(page, "Insert schedule")).toBe('Inserted "Schedule".');
    expect([list.at("B3").value, list.at("C4").value]).toEqual(["Schacht", 4]);

    book.calculates = true;
    const verdicts = async () => {
      await host.calculate();
      return Array.from({ length: 30 }, (_, row) => book.active.shown(row, 3)).filter((cell) => /OK$/.test(cell));
    };
    expect(await verdicts()).toEqual(["OK"]);
    list.at("E4").value = 80;
    expect(await verdicts()).toEqual(["NOT OK"]);
    list.at("E4").value = 100;
    expect(book.active.at("A5").value).toMatch(/^Water table depth/);
    book.active.at("B5").value = undefined;
    expect(await verdicts()).toEqual([]);
  });

  test("in the preview, writes a live schedule and downloads the package", async () => {
    ({ page } = await openPreview(site));
    await openView(page, "Project");
    await pick(page, "storm.xml", STORM);
    await answer(page, SITE);
    await expectCounts(page, /2 NOT OK/);
    await press(page, "Insert schedule");
    await eventually(async () => {
      const grid = await page.evaluate(() =>
        window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("A1:F60").getValues()
      );
      expect(grid.flat()).toContain("2 NOT OK, 0 to check, 4 OK, 1 not checked");
      expect(grid.find(([id]) => id === "=1+1")[3]).toBe("OK");
    });
    await page.screenshot({ path: outputFile("project-schedule.png") });
    const download = page.waitForEvent("download");
    await press(page, "Download package");
    const file = await new ExcelJS.Workbook().xlsx.load(fs.readFileSync(await (await download).path()));
    expect(file.worksheets).toHaveLength(8);
  });
});
