/** What the Project view asks, and the way from a failing list to a package and to its next revision. */
const fs = require("node:fs");
const ExcelJS = require("exceljs");
const { checkFS } = require("../../src/library");
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { axeViolations, openView, press, verdict, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { eventually, openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { answer, button, expectCounts, pick, textOf } = require("../support/project-view");

const SLABS = { "Top slab": 8, "Bottom slab": 8, "Saturated soil": 120, "Required FS": 1.1 };
const SITE = { "Water table depth": 0, Wall: 5, ...SLABS };
const WET = { top: 8, wall: 5, bottom: 8, "water depth": 0 };

const csv = (...lines) => lines.join("\n");
/** Manholes of two sizes, each deeper than the last. */
const network = (deeper = 0, length = 8) =>
  csv(
    "ID,Diameter,Rim,Invert",
    ...Array.from({ length }, (_, at) => `MH-${at + 1},${at % 2 ? 60 : 48},104.5,${100.2 - 2 * at - deeper}`)
  );

describeWith("Chromium", "the Project view's questions and fixes", () => {
  const site = useBrowser();
  let page;
  // One pane serves most tests, as each list that is opened starts afresh.
  beforeAll(async () => {
    const viewport = { width: 320, height: 2000 };
    ({ page } = await openPane(site, { view: "Project", reducedMotion: "reduce", viewport }));
  });
  afterEach(() => expect(page.problems).toEqual([]));

  async function open(content, name, colorScheme = "light") {
    await page.emulateMedia({ colorScheme });
    await openView(page, "Project");
    await pick(page, name, content);
    await view(page).getByRole("heading", { name }).waitFor();
  }
  const group = (name) => view(page).getByRole("group", { name });
  async function rowsOf(title) {
    const list = view(page).getByRole("list", { name: title, exact: true, includeHidden: true });
    if (!(await list.isVisible())) await list.locator("xpath=../summary").click();
    return textOf(list);
  }
  async function expectTidy(name) {
    await page.screenshot({ path: outputFile(`project-${name}.png`), animations: "disabled" });
    expect(await axeViolations(page)).toEqual([]);
    expect(await view(page).evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  }

  test("says what it took a row to be, and asks once about a column on which verdicts hang", async () => {
    await open(
      csv("ID,Dia,Rim,Invert,Floor", "W-1,48,120,115,102", "W-2,48,121,116.5,104", "W-3,48,120,100,99"),
      "floor.csv"
    );
    await answer(page, SITE);
    await expectCounts(page, /^1 NOT OK, 2 CHECK INPUT$/);
    expect(await textOf(page.locator(".taken"))).toMatch(
      /^W-1 is taken as 48 in round concrete, 5 ft deep, water at grade\./
    );
    expect(await textOf(group('What is "Floor"?'))).toMatch(/2 verdicts hang on it/);
    await expectTidy("question");
    await button(page, "Open W-3 in Check").waitFor();
    await view(page).getByText("CHECK INPUT (2)").click();
    await button(page, "Open W-1 in Check").click();
    await eventually(async () => expect(await verdict(page)).toMatch(/^CHECK INPUT/));
    await openView(page, "Project");
    await group('What is "Floor"?')
      .getByRole("button", { name: /^floor level/ })
      .click();
    await expectCounts(page, /^3 NOT OK$/);
  });

  test("asks about a row that is in doubt only once it is fixed, and does not call it OK", async () => {
    await open(csv("ID,Dia,Rim,Invert,Floor", "W-1,48,120,110,96", "W-2,48,121,110.5,95"), "fixed.csv");
    await answer(page, SITE);
    await view(page).getByLabel("Fix what fails by").and(page.locator("select")).selectOption("bottom");
    await expectCounts(page, /^2 CHECK INPUT$/);
    await group('What is "Floor"?')
      .getByRole("button", { name: /^Ignore/ })
      .click();
    await expectCounts(page, /^2 OK$/);
  });

  test("proposes meanings for headings that it does not know, in one confirmation", async () => {
    await open(
      csv("Naam,Maaiveld,Bodem,Breedte", "P1,2.45,0.85,1000", "P2,4.51,2.62,1200", "P3,7.38,5.25,1000"),
      "putten.csv",
      "dark"
    );
    expect(await textOf(group("Proposed meanings"))).toMatch(/Maaiveld is the rim \(m\) Bodem is the invert \(m\)/);
    await expectTidy("proposal");
    await button(page, "Confirm these meanings").click();
    await answer(page, {
      "Water table depth": 0,
      Wall: 120,
      "Top slab": 200,
      "Bottom slab": 200,
      "Saturated soil": 19,
      "Required FS": 1.1,
    });
    await button(page, "Take concrete as 24 and water as 9.81 kN/m³").click();
    const inputs = { diameter: 1000, rim: 2.45, invert: 0.85, top: 200, wall: 120, bottom: 200, "water depth": 0 };
    const factor = checkFS("round", { ...inputs, concrete: 24, water: 9.81, units: "SI" });
    await eventually(async () => expect(await rowsOf("OK")).toContain(`P1 FS ${factor.toFixed(3)}`));
  });

  test("takes details for each size, and asks what a material's code is", async () => {
    await open(
      csv("ID,Diameter,Rim,Invert,Material", "A,48,104,100,CR", "B,60,104,100,CR", "C,60,104,100,PL"),
      "details.csv"
    );
    await button(page, "Give details for each Diameter").click();
    for (const [size, wall] of [
      [48, 5],
      [60, 7],
    ])
      await view(page).getByLabel(`wall for ${size}`).fill(String(wall));
    await answer(page, { "Water table depth": 0, "Saturated soil": 120, "Required FS": 1.1 });
    await expectCounts(page, /^3 NOT OK$/);
    await view(page).getByRole("region", { name: "Materials" }).getByLabel("CR").selectOption("concrete");
    await answer(page, SLABS);
    await expectCounts(page, /^1 NOT OK, 2 OK$/);
    const factor = checkFS("round", { ...WET, diameter: 60, rim: 104, invert: 100, wall: 7 });
    expect(await rowsOf("OK")).toContain(`B FS ${factor.toFixed(3)}`);
    await expectTidy("details");
  });

  test("offers a second table as a look-up, and asks for the moist soil that then counts", async () => {
    await open(
      csv(
        "ID,Diameter,Rim,Invert,Fill,Boring",
        "A,48,104,92,2,B-1",
        "B,48,103,90,2,B-2",
        "",
        "Boring,Ground Elev,Depth to water table",
        "B-1,101,3",
        "B-2,106,5"
      ),
      "borings.csv"
    );
    await button(page, /as a look-up$/).click();
    await answer(page, { Wall: 5, ...SLABS });
    await expectCounts(page, /^Still to give: moist soil\.$/);
    await answer(page, { "Moist soil": 105 });
    await expectCounts(page, /^2 OK$/);
    expect(await textOf(page.locator(".taken"))).toMatch(
      /A is taken as .* water 6 ft down.* B is taken as .* water 2 ft down/
    );
  });

  test("reads the sheets that are chosen, and says why another is passed over", async () => {
    const book = new ExcelJS.Workbook();
    const header = ["ID", "Diameter", "Rim", "Invert"];
    book.addWorksheet("Storm").addRows([header, ["ST-1", 48, 104, 100]]);
    book.addWorksheet("Old").addRows([header, ["X-1", 48, 104, 80]]);
    book.addWorksheet("Notes").addRows([["Issued for review"]]);
    await open(await book.xlsx.writeBuffer(), "job.xlsx");
    await answer(page, SITE);
    await expectCounts(page, /^1 NOT OK, 1 OK$/);
    await view(page).getByText("Sheets and tables").click();
    await view(page).getByRole("checkbox", { name: "Old" }).uncheck();
    await expectCounts(page, /^1 OK$/);
    expect(await textOf(page.locator(".reading"))).toMatch(
      /Read: Storm Passed over: Old, Notes.*not among the sheets that were chosen/
    );
    await expectTidy("sheets");
    await view(page).getByRole("checkbox", { name: "Old" }).check();
    await expectCounts(page, /^1 NOT OK, 1 OK$/);
  });

  test.each(["light", "dark"])(
    "fixes every item from stocked sizes, and one in its own way, %s",
    async (colorScheme) => {
      await open(network(), `${colorScheme}.csv`, colorScheme);
      await view(page).getByText("How the columns are read").click();
      await answer(page, { ...SITE, "Water table depth": 3, "Required FS": 1.25 });
      await button(page, "Add a case: Flood").click();
      await expectCounts(page, /^8 NOT OK$/);
      const rule = group("Fix what fails by");
      await rule.getByRole("combobox").selectOption("extension");
      await answer(page, { "Moist soil": 110 });
      await expectCounts(page, /^8 OK$/);
      await rule.getByLabel("Stocked sizes").fill("x");
      expect(await press(page, "Insert package")).toBe("Correct the stocked sizes first.");
      await rule.getByLabel("Stocked sizes").fill("3, 4");
      await expectCounts(page, /^\d NOT OK, \d OK$/);
      expect(await rowsOf("NOT OK, worst first")).toMatch(
        /^MH-8 FS [^M]* \(Flood\) No listed size of extension passes; this would: base extension of 9 in\./
      );
      await button(page, "Choose the fix of MH-8").click();
      await group("Fix MH-8 by").getByRole("combobox").selectOption("infill");
      await eventually(async () =>
        expect(await textOf(page.locator(".item-fix"))).toMatch(/OK\. Infill [\d.]+ ft deep/)
      );
      await expectTidy(`fixes-${colorScheme}`);
      await rule.getByLabel("Stocked sizes").fill("6, 12");
      await expectCounts(page, /^8 OK$/);
      expect(await rowsOf("OK with a fix")).toMatch(/MH-2 FS .* Base extension of 6 in/);
      await button(page, "Open MH-2 in Check").click();
      await eventually(async () => expect(await verdict(page)).toMatch(/^OK .* Flood governs$/));
    }
  );

  test("in the preview, issues the next revision from the last package alone", async () => {
    await page.close();
    ({ page } = await openPreview(site));
    await openView(page, "Project");
    await pick(page, "rev-a.csv", network());
    await answer(page, { ...SITE, "Required FS": 1.25 });
    await button(page, "Add a case: Before backfill").click();
    await group("Load case Before backfill").getByLabel("Water table depth").fill("12");
    await group("Fix what fails by").getByRole("combobox").selectOption("extension");
    await view(page).getByText("Title block").click();
    await view(page).getByLabel("Job number").fill("J-17");
    await view(page).getByLabel("Revision").fill("A");
    await expectCounts(page, /^8 OK$/);
    const download = page.waitForEvent("download");
    await press(page, "Download package");
    const issued = fs.readFileSync(await (await download).path());

    await page.close();
    ({ page } = await openPreview(site));
    await openView(page, "Project");
    await pick(page, "a.xlsx", issued, "Pick last time's package");
    await view(page).getByText("Answers from a.xlsx").waitFor();
    await pick(page, "rev-b.csv", network(1, 7));
    await expectCounts(page, /^7 OK$/);
    expect(await textOf(view(page))).toMatch(
      /Before backfill OK.*Since revision A: 1 removed, \d with another verdict or fix.*J-17/
    );
    await pick(page, "b.csv", network(), "Open a file");
    await eventually(async () => expect(await textOf(view(page))).toMatch(/the same items, verdicts and fixes/));
  });
});
