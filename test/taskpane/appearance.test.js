/** The pane at 320 px. Screenshots go to test-output/. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { axeViolations, fill, openView, press, view } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");

// prettier-ignore
const DESIGNS = {
  box: {},
  "box-everything": { "Base extension": 12, "Separate slab thickness": 12, "Slab overhang": 18, "Wedge angle": 20, "Infill depth": 2, "Water held inside": 2, "Water table depth": 4, "Earth fill": 3 },
  "wide-shallow": { "Inside length": 80, "Inside width": 30, "Inside height": 4, "Earth fill": 0.5, "Water table depth": 0.2 },
  "above-grade": { "Top slab thickness": 0, "Openings in the top": "", "Earth fill": -4, "Water table depth": -2, "Base extension": 9 },
  "deep-flood": { "Water table depth": -150.25, Units: "SI" },
  "dry-site": { "Water table depth": 40 },
  round: { "Check a": "Round", Units: "SI" },
  "deep-narrow": { "Check a": "Round", "Inside diameter": 36, "Inside height": 70, "Water table depth": 66 },
  pipe: { "Check a": "Pipe", "Pipe weight": 48, Method: "WM", "Friction angle": 30, "Water table depth": 0.5 },
  elliptical: { "Check a": "Pipe", "Outside diameter or span": 71, "Outside rise": 49, "Total area": 19.64, Cover: 0 },
  station: { "Check a": "Pump station", "Required FS": 4 },
  "shallow-water": { "Water table depth": 0.6 },
  "bad-input": { "Wall thickness": "0.67", "Inside height": "" },
};

/** Labels that overlap another or leave their drawing, and anything wider than the pane. */
function layoutFaults() {
  const faults = [];
  for (const drawing of document.querySelectorAll("svg.drawing")) {
    const frame = drawing.getBoundingClientRect();
    const labels = [...drawing.querySelectorAll("text")].map((label) => ({
      text: label.textContent,
      box: label.getBoundingClientRect(),
    }));
    const shapes = [...drawing.querySelectorAll("[data-material]")].map((shape) => ({
      text: shape.dataset.material,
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

  describe.each(["light", "dark"])("%s", (colorScheme) => {
    test.each(Object.keys(DESIGNS))("%s has no label overlapping or cut off", async (name) => {
      const { page } = await openPane(site, { colorScheme, viewport: { width: 320, height: 1750 } });
      await openView(page, "Check");
      await fill(page, DESIGNS[name]);
      if (await page.locator("details[open]").count()) await view(page).getByText("Options", { exact: true }).click();
      await page.screenshot({ path: outputFile(`check-${name}-${colorScheme}.png`), animations: "disabled" });
      expect([...(await page.evaluate(layoutFaults)), ...page.problems]).toEqual([]);
      await page.close();
    });
  });

  test.each([
    ["light", { colorScheme: "light" }],
    ["dark", { colorScheme: "dark" }],
    ["contrast", { colorScheme: "dark", forcedColors: "active" }],
  ])("axe finds no violation in any view, %s", async (theme, options) => {
    const { page } = await openPane(site, { ...options, reducedMotion: "reduce" });
    const actions = {
      Examples: () => press(page, "Insert NPCA problem"),
      Check: () => fill(page, { "Wedge angle": 5 }),
      Trace: () => press(page, "Trace the selected cell"),
      Functions: () => view(page).getByText("BOX_SIZE", { exact: true }).click(),
    };
    for (const [name, action] of [...Object.entries(actions), ["Check", () => fill(page, { "Wall thickness": "x" })]]) {
      await openView(page, name);
      await action();
      await page.screenshot({ path: outputFile(`view-${name}-${theme}.png`), animations: "disabled" });
      expect([...(await axeViolations(page)), ...(await page.evaluate(layoutFaults))]).toEqual([]);
    }
  });

  test("works by keyboard alone", async () => {
    const { page, book } = await openPane(site);
    for (const key of ["Tab", "Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    const insert = page.getByRole("button", { name: "Insert calculation" });
    for (
      let presses = 0;
      presses < 40 && !(await insert.evaluate((button) => button === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.getByText('Inserted "Box".').waitFor();
    expect(book.names).toContain("Box");
  });
});
