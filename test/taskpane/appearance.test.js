/** The pane at 320 px. Screenshots go to test-output/. */
const { drawSection } = require("../../src/sheets/drawing/section");
const { svgOf } = require("../../src/sheets/drawing/svg");
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { axeViolations, field, fill, openView, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");
const { sectionCases } = require("../support/sections");

const DESIGNS = {
  box: {},
  "box-everything": {
    "Base extension": 12,
    "Separate slab thickness": 12,
    "Slab overhang": 18,
    "Wedge angle": 20,
    "Infill depth": 2,
    "Water held inside": 2,
    "Water table depth": 4,
    "Earth fill": 3,
  },
  "deep-flood": { "Water table depth": -150.25, Units: "SI" },
  "dry-site": { "Water table depth": 40 },
  pipe: { "Check a": "Pipe", "Pipe weight": 48, Method: "WM", "Friction angle": 30, "Water table depth": 0.5 },
  station: { "Check a": "Pump station", "Required FS": 4 },
  manhole: { "Check a": "Manhole" },
  "manhole-friction": {
    "Check a": "Manhole",
    Units: "SI",
    "Wall friction, tan δ": 0.3,
    "Earth pressure coefficient": 0.33,
    "Design code": "Eurocode 7 UK",
  },
  "no-backfill": { "Check a": "Round", "Heights as": "Levels", Sizes: "Outside", "Backfill in place": "no" },
  doubt: { "Check a": "Manhole", "Groundwater level": 0.5 },
  "flowable-fill": { "Check a": "Pipe", "Flowable fill unit weight": 130 },
  tank: { "Check a": "Horizontal tank", "Grade slab thickness": 8 },
  "bad-input": { "Wall thickness": "0.67", "Inside height": "" },
};

/** Labels that overlap another or leave their drawing, and anything wider than the pane. */
function layoutFaults() {
  const faults = [];
  for (const drawing of document.querySelectorAll(".drawing svg")) {
    const frame = drawing.getBoundingClientRect();
    const labels = [...drawing.querySelectorAll("text")].map((label) => ({
      text: label.textContent,
      box: label.getBoundingClientRect(),
    }));
    const shapes = [...drawing.querySelectorAll("[data-part]")].map((shape) => ({
      text: shape.dataset.part,
      box: shape.getBoundingClientRect(),
    }));
    labels.forEach(({ text, box }, index) => {
      if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom)
        faults.push(`${text} is cut off`);
      for (const other of [...labels.slice(0, index), ...shapes]) {
        const overlap = (low, high) => Math.min(box[high], other.box[high]) - Math.max(box[low], other.box[low]);
        if (overlap("left", "right") > 0 && overlap("top", "bottom") > 0) faults.push(`${text} overlaps ${other.text}`);
      }
    });
  }
  for (const element of document.querySelectorAll(".view, header, html"))
    if (element.scrollWidth > element.clientWidth) faults.push("too wide");
  return faults;
}

describeWith("Chromium", "the pane at 320 px", () => {
  const site = useBrowser();

  test.each(Object.keys(DESIGNS))("%s has no label overlapping or cut off", async (name) => {
    const colorScheme = Object.keys(DESIGNS).indexOf(name) % 2 ? "dark" : "light";
    const { page } = await openPane(site, { colorScheme, viewport: { width: 320, height: 2000 } });
    await fill(page, DESIGNS[name]);
    if (await page.locator("details[open]").count()) await view(page).getByText("Options", { exact: true }).click();
    await page.screenshot({ path: outputFile(`check-${name}.png`), animations: "disabled" });
    expect([...(await page.evaluate(layoutFaults)), ...page.problems]).toEqual([]);
    await page.close();
  });

  test.each(["light", "dark"])("load cases fit, and axe finds no violation, %s", async (colorScheme) => {
    const { page } = await openPane(site, {
      colorScheme,
      reducedMotion: "reduce",
      viewport: { width: 320, height: 2000 },
    });
    await fill(page, { "Check a": "Manhole" });
    for (const name of ["Flood", "Before backfill"])
      await view(page)
        .getByRole("button", { name: `Add a case: ${name}` })
        .click();
    await page.screenshot({ path: outputFile(`check-load-cases-${colorScheme}.png`), animations: "disabled" });
    expect([...(await axeViolations(page)), ...(await page.evaluate(layoutFaults)), ...page.problems]).toEqual([]);
    await page.close();
  });

  test("each label of a section, as the browser sets it, fits the room that the layout gave it", async () => {
    const drawings = sectionCases(10).map(({ family, given, system }) =>
      drawSection(family.design.outline(given), system)
    );
    const page = await site.newPage();
    await page.setContent(drawings.map(svgOf).join(""));
    const widths = await page.$$eval("text", (texts) => texts.map((text) => text.getComputedTextLength()));
    const labels = drawings.flatMap(({ shapes }) => shapes.filter(({ type }) => type === "label"));
    expect(widths).toHaveLength(labels.length);
    expect(labels.filter(({ width }, index) => widths[index] > width || widths[index] < 0.8 * width)).toEqual([]);
  });

  test.each([
    ["light", { colorScheme: "light" }],
    ["dark", { colorScheme: "dark" }],
    ["contrast", { colorScheme: "dark", forcedColors: "active" }],
  ])("axe finds no violation in any view, %s", async (theme, options) => {
    const { page } = await openPane(site, { ...options, reducedMotion: "reduce" });
    const actions = [
      ["Examples", () => press(page, "Insert NPCA problem")],
      ["Review", () => press(page, "Trace the selected cell")],
      ["Help", () => view(page).getByText("BOX_SIZE", { exact: true }).click()],
      ["Check", () => fill(page, { "Wedge angle": 5 })],
      ["Check", () => fill(page, { "Wall thickness": "x" })],
      ["Check", () => fill(page, { "Check a": "Manhole", "Design code": "ASCE 7", "Groundwater level": 0.5 })],
    ];
    for (const [name, action] of actions) {
      await openView(page, name);
      await action();
      await page.screenshot({ path: outputFile(`view-${name}-${theme}.png`), animations: "disabled" });
      expect([...(await axeViolations(page)), ...(await page.evaluate(layoutFaults))]).toEqual([]);
    }
  });

  test("a manhole goes from its levels to its page by keyboard alone", async () => {
    const { page, book } = await openPane(site);
    const tabTo = async (control) => {
      for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(30);
        await page.keyboard.press("Tab");
      }
    };
    const steps = [
      [field(page, "Check a"), "ArrowDown", "ArrowDown"],
      [field(page, "Invert level"), ..."88"],
      [view(page).locator("summary", { hasText: "Options" }), "Enter"],
      [view(page).locator("summary", { hasText: "Base and slab" }), "Enter"],
      [field(page, "Base extension"), "6"],
      [field(page, "Structure ID"), ..."MH4"],
      [page.getByRole("button", { name: "Insert calculation" }), "Enter"],
    ];
    for (const [control, ...keys] of steps) {
      await tabTo(control);
      for (const key of keys) await page.keyboard.press(key);
    }
    await page.getByText('Inserted "MH4".').waitFor();
    expect(book.names).toContain("MH4");
    expect(await view(page).getByRole("img").first().getAttribute("aria-label")).toMatch(
      /58 in, 70 in.*Invert 88.00 ft/
    );
  });
});
