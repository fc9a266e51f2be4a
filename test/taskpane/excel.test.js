/** The production build through the real office.js, against the strict test host: functions, the faults of real builds, and the shell. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { axeViolations, openView, press } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");

const cells = (...values) => values.map((value) => [[value]]);
const VAULT = cells(10, 8, 12, 8, 8, 8, 1, 0);

describeWith("Chromium", "in the test host", () => {
  const site = useBrowser();
  let page, host, book;
  const open = async (options) => ({ page, host, book } = await openPane(site, options));
  afterEach(async () => {
    expect([...host.faults, ...page.problems]).toEqual([]);
    await page.close();
  });

  describe("a function", () => {
    beforeEach(() => open());

    test("gives its value", async () => {
      expect(await host.invoke("BOX_FS", [...VAULT, cells("top openings", 24, "wall openings", "2@36")])).toEqual({
        value: [[expect.closeTo(0.826, 3)]],
      });
    });

    test("gives #VALUE! or #N/A with its message", async () => {
      expect(await host.invoke("BOX_FS", [...VAULT.with(4, [[0.67]]), null])).toEqual({
        code: "#VALUE!",
        error: "wall is 0.67 in, but must be from 1 in to 120 in.",
      });
      expect(await host.invoke("REQUIRED_FS", cells("earthquake"))).toEqual({
        code: "#N/A",
        error: expect.stringMatching(/^criterion is "earthquake"/),
      });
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

  describe("a reply near 5 MB", () => {
    const lengths = (rows, filled) => Array.from({ length: rows }, (_, row) => [row < filled ? 10 : null]);
    const schedule = (rows) => [
      [
        ["id", "diameter", "height"],
        ...Array.from({ length: rows }, (_, row) => [`Manhole ${row}`, 48, 4 + (row % 17)]),
      ],
      cells("wall", 5, "top", 8, "bottom", 8, "fill", 1, "water depth", 0),
    ];

    test("reaches the web for 30,000 rows of which 10 are filled", async () => {
      await open({ platform: "OfficeOnline" });
      const reply = await host.invoke("BOX_FS", [...VAULT.with(0, lengths(30_000, 10)), null]);
      expect([reply?.value.length, reply?.value[9], reply?.value[29_999]]).toEqual([
        30_000,
        [expect.closeTo(0.848, 3)],
        [expect.objectContaining({ code: "#VALUE!" })],
      ]);
    });

    test("is refused at once on the web where it cannot fit", async () => {
      await open({ platform: "OfficeOnline" });
      expect(await host.invoke("SCHEDULE", schedule(90_000))).toEqual({
        code: "#VALUE!",
        error: expect.stringMatching(/5 MB/),
      });
    });

    test("is sent whole on the desktop", async () => {
      await open();
      expect((await host.invoke("SCHEDULE", schedule(90_000))).value.length).toBe(90_001);
    });
  });

  /** Every text that the active sheet shows, once calculated. */
  async function textsShown() {
    await host.calculate();
    return [...book.active.results.values()].filter((value) => typeof value === "string");
  }

  test("a forgotten cell of the Schedule sheet withholds its OKs where a blank is passed as 0", async () => {
    await open({ view: "Examples", calculates: true, quirks: { passesBlanksAsZero: true } });
    await press(page, "Insert Schedule");
    const alarms = async () => (await textsShown()).filter((text) => /^No OK holds/.test(text));
    expect(await alarms()).toEqual([]);
    const { row, column } = [...book.active.cells.values()].find(({ value }) => value === "Fill");
    book.active.cell(row + 2, column).value = undefined;
    expect(await alarms()).toEqual([expect.stringMatching(/reads a blank as 0\. Fill in the 1 blank/)]);
  });

  test.each(["#N/A", "#VALUE!"])(
    "an add-in that did not start, and gives %s, does not read as a disagreement",
    async (code) => {
      await open({ view: "Examples", calculates: true, quirks: { failsEveryCall: code } });
      await press(page, "Insert NPCA problem");
      expect(await textsShown()).toEqual(expect.arrayContaining([code, "No add-in", "NOT OK"]));
      expect((await textsShown()).filter((text) => /DISAGREES/.test(text))).toEqual([]);
    }
  );

  test("re-entering drops another add-in's prefix, on every sheet", async () => {
    await open({ view: "Review" });
    const prefixes = ["BloombergUI.xla!", "[2]!", "'C:\\Library\\Analysis\\FUNCRES.XLAM'!"];
    const cells = prefixes.map((prefix, at) =>
      Object.assign(book.add(`Old ${at}`).at("B2"), {
        formula: `=${prefix}_xldudf_FLOAT_PIPE_BF(58,867)`,
        shows: "#NAME?",
      })
    );
    await press(page, "Re-enter FLOAT formulas");
    expect(cells.map(({ formula }) => formula)).toEqual(prefixes.map(() => "=FLOAT.PIPE_BF(58,867)"));
  });

  test("the tabs fit on one line at 320 px, whichever is chosen, and axe finds nothing", async () => {
    await open();
    const tabs = page.getByRole("tab");
    for (const name of ["Check", "Project", "Review", "Examples", "Help"]) {
      await openView(page, name);
      await page.getByText("Loading…").waitFor({ state: "detached" });
      const boxes = await tabs.evaluateAll((all) => all.map((tab) => tab.getBoundingClientRect().toJSON()));
      expect([boxes.length, new Set(boxes.map(({ top }) => top)).size]).toEqual([5, 1]);
      expect(boxes.at(-1).right).toBeLessThanOrEqual(320);
      expect([name, await axeViolations(page)]).toEqual([name, []]);
    }
    await page.screenshot({ path: outputFile("pane-help.png") });
  });

  test("the pane follows Office's dark theme", async () => {
    await open({ theme: { bodyBackgroundColor: 0x262626 } });
    expect(await page.locator(".pane").evaluate((pane) => getComputedStyle(pane).backgroundColor)).toBe(
      "rgb(41, 41, 41)"
    );
  });
});
