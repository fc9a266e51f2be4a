/** The Check view and the workbook, through the real office.js. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { field, fill, press, verdict, view } = require("../support/pane");
const { describeWith } = require("../support/programs");

describeWith("Chromium", "the Check view", () => {
  const site = useBrowser();
  let page, host, book;
  beforeEach(async () => ({ page, host, book } = await openPane(site, { excelApi: "1.20", calculates: true })));
  afterEach(async () => {
    expect([...page.problems, ...host.faults]).toEqual([]);
    await page.close();
  });

  async function shown(name, rows = 90, columns = 16) {
    await host.calculate();
    const sheet = book.sheet(name);
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (__, column) => sheet.shown(row, column))
    );
  }
  const textsOn = async (name) => (await shown(name)).flat().filter((value) => typeof value === "string");
  const message = (label) =>
    field(page, label).evaluate((input) => document.getElementById(input.getAttribute("aria-describedby")).textContent);

  test("a manhole by levels has its hand-checked FS by any way of stating it, and that before backfill", async () => {
    await fill(page, { "Check a": "Manhole", "Neck height": "", "Neck diameter": "", "Cone height": "" });
    await fill(page, { "Equipment and other weight": "", "Top slab thickness": 8 });
    const banner = await verdict(page);
    expect(banner).toMatch(/^NOT OK FS 1.085, required 1.1, NPCA method Before backfill: FS 1.085/);
    for (const change of [
      { "Heights as": "Depths" },
      { Sizes: "Outside" },
      { Units: "SI" },
      { "Heights as": "Levels" },
    ]) {
      await fill(page, change);
      expect(await verdict(page)).toBe(banner);
    }
    await view(page)
      .getByRole("button", { name: /^Apply: Hold the water/ })
      .click();
    expect([await verdict(page), await field(page, "Water table depth").count()]).toEqual([
      expect.stringMatching(/^OK/),
      0,
    ]);
  });

  test("a design code gives a utilisation", async () => {
    await fill(page, { "Openings in the top": "", "Openings in the walls": "", "Base extension": 12 });
    await fill(page, { "Anchor capacity": "10,000", "Design code": "Eurocode 7" });
    expect(await verdict(page)).toMatch(/^OK Utilisation 0.899, Eurocode 7 FS [\d.]+, total method/);
    await fill(page, { "Required FS": 1.5 });
    expect(await message("Design code")).toMatch(/both give the criterion/);
  });

  test("a doubt withholds OK, here and on the page, until it is confirmed", async () => {
    await fill(page, { "Check a": "Manhole", "Groundwater level": 0.5 });
    expect([await verdict(page), await message("Groundwater level")]).toEqual([
      expect.stringMatching(/^CHECK INPUT/),
      expect.stringMatching(/looks like a depth/),
    ]);
    await press(page, "Insert calculation");
    expect(await textsOn("Manhole")).toContain("CHECK INPUT");
    await fill(page, { "Groundwater level": "0.5 ft" });
    expect(await verdict(page)).toMatch(/^OK/);
  });

  test.each([
    [
      "Box",
      "US",
      { "Inside length": "10'-6\"", "Required FS": "high groundwater" },
      "=1+1",
      /required FS 1.25, high groundwater \(NPCA §5.1\)/,
    ],
    ["Manhole", "SI", { Method: "USACE", "Why this criterion": "@SUM(A1)" }, "<b>", /@SUM\(A1\)/],
    ["Pipe", "US", { Method: "WM", "Friction angle": "32°", "Why this criterion": "1e3" }, "'quoted'", /1e3/],
    ["Pump station", "SI", { "Shape factor rule": "depth", "Why this criterion": "-x" }, "+44", /-x/],
    ["Horizontal tank", "US", { "Heights as": "Levels", "Why this criterion": "Permit" }, "Depot", /Permit/],
  ])(
    "the page of a %s in %s has the pane's result, its drawing, and text as text",
    async (start, Units, fields, Project, reason) => {
      await fill(page, { "Check a": start, Units, ...fields, Project, By: "=AB" });
      expect(await press(page, "Insert calculation")).toBe(`Inserted "${start}".`);
      const [, result, factor] = /^(.*?) (FS [\d.]+)/.exec(await verdict(page));
      const texts = await textsOn(start);
      expect(texts).toEqual(
        expect.arrayContaining([
          Project,
          "=AB",
          result,
          expect.stringMatching(reason),
          expect.stringContaining(factor.replace(/\.?0+$/, "")),
        ])
      );
      expect(texts.filter((text) => /^#[A-Z]|DISAGREES/.test(text))).toEqual([]);
      expect(book.sheet(start).picture.png.length).toBeGreaterThan(10_000);
    }
  );

  test("a page is named after its structure, keeps its caution, and as the reviewer's form needs no add-in", async () => {
    const callsFloat = (name) =>
      [...book.sheet(name).cells.values()].some(({ formula }) => /FLOAT\.[A-Z]/.test(formula));
    await fill(page, { "Structure ID": "V-1", "Water table depth": 650 });
    expect(await view(page).getByRole("list", { name: "Cautions and doubts" }).innerText()).toMatch(
      /check that it is a depth/
    );
    await press(page, "Insert calculation");
    await view(page).getByRole("switch").check();
    expect(await press(page, "Insert calculation")).toBe('Inserted "V-1 (2)".');
    expect(["V-1", "V-1 (2)"].map(callsFloat)).toEqual([true, false]);
    expect(await textsOn("V-1 (2)")).toContainEqual(expect.stringMatching(/check that it is a depth/));
  });

  test("Put in cells writes a block that calculates, and that loads again once it is changed", async () => {
    await fill(page, { "Check a": "Manhole", "Structure ID": "=MH-4", "Required FS": "high groundwater" });
    const banner = await verdict(page);
    book.select(book.active.name, "B2");
    expect(await press(page, "Put in cells")).toBe("Put the inputs and their check in B2:D17.");
    const rows = (await shown(book.active.name, 17, 4)).slice(1).map((row) => row.slice(1));
    expect(rows[0][0]).toBe("=MH-4");
    expect(rows).toContainEqual(["rim", 104.5, "ft"]);
    expect(rows.map((row) => row.slice(0, 2))).toContainEqual(["required FS", "high groundwater"]);
    expect(book.active.at("C16").formula).toBe("=FLOAT.CHECK_FS(C3,B4:D15)");
    expect(banner).toMatch(new RegExp(`^${rows[15][1]} FS ${rows[14][1].toFixed(3)}, required 1.25`));

    book.active.at("C4").value = 60;
    book.select(book.active.name, "C16");
    const edits = book.edits;
    expect(await press(page, "Load the selected cell")).toMatch(/^Loaded .*C16/);
    const [, , factor] = (await shown(book.active.name, 16, 3))[15];
    expect(await verdict(page)).toContain(`FS ${factor.toFixed(3)}, required 1.25`);
    expect([
      await field(page, "Inside diameter").inputValue(),
      await field(page, "Rim level").inputValue(),
      book.edits,
    ]).toEqual(["60", "104.5", edits]);
    await fill(page, { "Check a": "Manhole" });
    expect(await verdict(page)).toBe(banner);
  });

  test("load cases are added in a click, fixed together, and carried to cells, back, and to the page", async () => {
    const button = (name) => view(page).getByRole("button", { name });
    const lines = async () =>
      (await view(page).locator(".load-cases summary").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
    await fill(page, { "Check a": "Manhole" });
    await button("Add a case: Before backfill").click();
    await view(page)
      .getByRole("group", { name: "Load case Before backfill" })
      .getByLabel("Water table depth")
      .fill("6");
    await button("Add a case: Flood").click();
    expect(await verdict(page)).toBe("NOT OK FS 1.019, required 1.1, NPCA method Flood governs");
    await button(/^Apply: Base extension of 2 in/).click();
    const fixed = await lines();
    expect(fixed).toEqual(
      ["Service", "Before backfill", "Flood"].map((name) => expect.stringContaining(`${name} OK FS`))
    );
    const section = () => view(page).getByRole("img").first().getAttribute("aria-label");
    const governing = await section();
    await fill(page, { "Draw the case": "Before backfill" });
    expect(await section()).not.toBe(governing);

    const [{ name }, banner] = [book.active, await verdict(page)];
    book.select(name, "A1");
    expect(await press(page, "Put in cells")).toBe("Put the inputs and their check in A1:E20.");
    const rows = (await shown(name, 20, 5)).slice(15, 18);
    expect(rows.map((row) => `${row[0]} ${row[4]} FS ${row[3].toFixed(3)}, required 1.1`)).toEqual(fixed);
    await fill(page, { "Check a": "Box" });
    book.select(name, "B19");
    await press(page, "Load the selected cell");
    expect([await verdict(page), await lines()]).toEqual([banner, fixed]);

    await press(page, "Insert calculation");
    expect(await textsOn(book.names.at(-1))).toEqual(expect.arrayContaining(["Service", "Before backfill", "Flood"]));
  });

  test("Put in cells writes nothing over a cell in use, nor for a form at fault", async () => {
    book.active.at("C9").value = "mine";
    expect(await press(page, "Put in cells")).toMatch(/C9/);
    await fill(page, { "Wall thickness": "x" });
    expect(await press(page, "Put in cells")).toBe("Correct the marked fields first.");
    expect(book.edits).toBe(0);
  });

  test("Load takes a released function in its own units, and says why it cannot take a cell", async () => {
    book.active.fill("A1", [
      ['=FLOAT.ROUND_FS(1200,4,200,125,200,0.5,0,"units","SI")'],
      ["=1+1"],
      ["=FLOAT.USACE_SF(100,0,0,50,0)"],
    ]);
    await press(page, "Load the selected cell");
    const [[factor]] = await shown(book.active.name, 1, 1);
    const banner = await verdict(page);
    expect([banner, await field(page, "Inside diameter").inputValue()]).toEqual([
      expect.stringContaining(`FS ${factor.toFixed(3)}`),
      "1200",
    ]);
    for (const [address, reason] of [
      ["A2", /FLOAT/],
      ["A3", /^Check has no form/],
    ]) {
      book.select(book.active.name, address);
      expect([await press(page, "Load the selected cell"), await verdict(page)]).toEqual([
        expect.stringMatching(reason),
        banner,
      ]);
    }
  });

  test("a schedule's row brings its ID and its list's doubt, which withholds OK until it is confirmed", async () => {
    book.active.fill("A1", [
      ["ID", "Dia", "Height", "Cover"],
      ["MH/7", 72, 20, 24],
    ]);
    book.active.at("F1").formula = '=FLOAT.SCHEDULE(A1:D2,"top",8,"wall",7,"bottom",8,"water depth",0)';
    book.select(book.active.name, "G2");
    await press(page, "Load the selected cell");
    expect(await verdict(page)).toMatch(/^CHECK INPUT FS 1.406/);
    expect(await press(page, "Put in cells")).toMatch(/Confirm each one first/);
    expect(await press(page, "Insert calculation")).toBe('Inserted "MH-7".');
    expect(await textsOn("MH-7")).toEqual(expect.arrayContaining(["MH/7", "CHECK INPUT"]));
    await view(page)
      .getByRole("button", { name: /^Confirm: / })
      .click();
    expect(await verdict(page)).toMatch(/^OK FS 1.406/);
  });
});
