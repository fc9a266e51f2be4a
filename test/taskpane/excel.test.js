/** The production build through the real office.js, against the strict test host: functions, commands and the theme. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { describeWith } = require("../support/programs");

const cells = (...values) => values.map((value) => [[value]]);
const VAULT = cells(10, 8, 12, 8, 8, 8, 1, 0);

describeWith("Chromium", "in the test host", () => {
  const site = useBrowser();
  let page, host;
  const open = async (options) => ({ page, host } = await openPane(site, options));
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

  test("the pane follows Office's dark theme", async () => {
    await open({ theme: { bodyBackgroundColor: 0x262626 } });
    expect(await page.locator(".pane").evaluate((pane) => getComputedStyle(pane).backgroundColor)).toBe(
      "rgb(41, 41, 41)"
    );
  });
});
