/** The pane's Workbook behaves alike through the real office.js and in the preview. */
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { callWorkbook, withWorkbook } = require("../support/workbook");

const SHEET = "Bob's list";
const LIST = [
  ["ID", "od", "weight", null, "=FLOAT.PIPE_BF(B2:B4,C2:C4)"],
  ["P1", 58, 867, null, null],
  ["P2", 30, null, null, null],
  ["P3", "=1/0", true, null, null],
];
const FRENCH = { "#NAME?": "#NOM?", "#VALUE!": "#VALEUR!", "#BUSY!": "#OCCUPÉ!" };
const error = (basicValue) => ({ type: "Error", basicValue });
const at = (row, column, more) => ({ sheet: SHEET, row, column, ...more });

const SPREADSHEETS = {
  async Excel(site) {
    const { page, host, book } = await openPane(site, {
      excelApi: "1.20",
      calculates: true,
      quirks: { busyReads: 2, errorTexts: FRENCH },
    });
    return {
      page,
      faults: host.faults,
      fill: (name, address, rows) => (book.sheet(name) ?? book.add(name)).fill(address, rows),
      select: (address) => book.select(SHEET, address),
      define: (name, formula) => book.define(name, formula),
      merge: () => book.sheet(SHEET).merges.push({ row: 30, column: 0, rows: 1, columns: 2 }),
      hide() {
        book.sheet(SHEET).hiddenRows.push(35);
        book.sheet(SHEET).hiddenColumns.push(7);
      },
    };
  },
  async "the preview"(site) {
    const { page, fill, show, select } = await openPreview(site);
    const inBook = (use, argument) =>
      page.evaluateHandle(() => window.univerAPI.getActiveWorkbook()).then((book) => book.evaluate(use, argument));
    return {
      page,
      faults: [],
      fill,
      select: (address) => show(SHEET).then(() => select(address)),
      define: (...parts) => inBook((book, [name, formula]) => void book.insertDefinedName(name, formula), parts),
      merge: () => inBook((book, sheet) => void book.getSheetByName(sheet).getRange("A31:B31").merge(), SHEET),
      hide: () => inBook((book, sheet) => void book.getSheetByName(sheet).hideRows(35, 1).hideColumns(7, 1), SHEET),
    };
  },
};

describeWith("Chromium", "the Workbook", () => {
  const site = useBrowser();

  describe.each(Object.keys(SPREADSHEETS))("in %s", (name) => {
    let page, faults, fill, select, define, merge, hide;
    const call = (...args) => callWorkbook(page, ...args);
    const read = (texts, options) =>
      call(
        "read",
        texts.map((text) => ({ text, from: at(1, 6) })),
        options
      );
    beforeAll(async () => {
      ({ page, faults, fill, select, define, merge, hide } = await SPREADSHEETS[name](site));
      await fill(SHEET, "A1", LIST);
      await define("Bores", "'Bob''s list'!$B$2:$B$3");
      await define("Water", "=62.4");
      await merge();
      await hide();
    });
    afterEach(() => expect([...faults, ...page.problems]).toEqual([]));
    afterAll(() => page.close());

    test("gives the selected cell, and the formula that spills into it", async () => {
      await select("B4");
      expect(await call("selectedCell")).toEqual(at(3, 1, { formula: "=1/0", value: error("#DIV/0!") }));
      const anchor = at(0, 4, { formula: LIST[0][4], value: expect.closeTo(-277.9, 1) });
      await select("E1");
      expect(await call("selectedCell")).toEqual(anchor);
      await select("E2");
      expect(await call("selectedCell")).toEqual(at(1, 4, { value: error("#VALUE!"), spilledFrom: anchor }));
    });

    test.each([
      ["B2:C3", at(1, 1, { rows: 2, columns: 2 })],
      ["A:C", at(0, 0, { rows: 4, columns: 3 })],
      ["B2", at(0, 0, { rows: 4, columns: 3 })],
    ])("takes the selection %s as far as the list goes", async (address, area) => {
      await select(address);
      const { values, ...found } = await call("selectedRange");
      expect(found).toEqual(area);
      expect([values.length, values[2 - area.row].slice(-2)]).toEqual([area.rows, [30, null]]);
    });

    test("reads references as a function gets them", async () => {
      const blocks = await read(["$B$2:C5", "'bob''s list'!A:A", "Bores", "E1#", "Z99"]);
      expect(blocks.map(({ values }) => values)).toEqual([
        [
          [58, 867],
          [30, null],
          [error("#DIV/0!"), true],
          [null, null],
        ],
        [["ID"], ["P1"], ["P2"], ["P3"]],
        [[58], [30]],
        [[expect.closeTo(-277.9, 1)], [error("#VALUE!")], [error("#VALUE!")]],
        [[null]],
      ]);
      expect(blocks[2]).toMatchObject(at(1, 1, { rows: 2, columns: 1 }));
      expect((await read(["B3:B4"], { withFormulas: true }))[0].formulas).toEqual([[undefined], ["=1/0"]]);
    });

    test("leaves unread what is not a range here", async () => {
      const texts = ["Water", "Nameless", "Gone!A1", "[Other.xlsx]Sheet1!A1", "Pits[Rim]", "A1:A2#"];
      expect(await read(texts)).toEqual(texts.map(() => undefined));
      expect(await call("definedNames")).toContainEqual({ name: "Water", formula: "=62.4" });
    });

    test("evaluates expressions, and leaves the sheets and the selection as they were", async () => {
      await select("C2");
      const before = [await call("sheetNames"), await call("selectedCell")];
      expect(
        await call("evaluate", ["='Bob''s list'!B2:B3*2", "=Water/2", '=FLOAT.REQUIRED_FS("construction")'])
      ).toEqual([[[116], [60]], [[31.2]], [[1.3]]]);
      expect([await call("sheetNames"), await call("selectedCell")]).toEqual(before);
    });

    test("finds formulas on every sheet, goes to one, and enters it again", async () => {
      await fill("Later", "C7", [["=_xldudf_FLOAT_PIPE_BF(58,867)"]]);
      await select("A1");
      const found = await withWorkbook(page, (workbook) => workbook.formulas((formula) => formula.includes("PIPE_BF")));
      const broken = { sheet: "Later", row: 6, column: 2, value: error("#NAME?") };
      expect(found).toMatchObject([at(0, 4), broken]);
      expect(await call("reenter", [{ ...found[1], reentry: "=FLOAT.PIPE_BF(58,867)" }])).toMatchObject({
        entered: [broken],
        refused: [],
        mended: 1,
      });
      await call("goTo", found[1]);
      expect(await call("selectedCell")).toMatchObject({
        sheet: "Later",
        row: 6,
        column: 2,
        formula: "=FLOAT.PIPE_BF(58,867)",
      });
      expect(await call("goTo", { ...broken, sheet: "Gone" })).toEqual({
        thrown: "There is no longer a sheet named Gone.",
      });
    });

    describe("putting cells at the selection", () => {
      const put = () =>
        withWorkbook(page, (workbook) =>
          workbook
            .putAtSelection(({ row }) => [
              [{ value: "=1+1", style: "strong" }, { value: "1e3" }, { value: "'quoted" }],
              [{ value: 2.5, style: "input" }, { formula: `=A${row + 2}*2`, format: "0.00" }, { value: false }],
            ])
            .catch(({ message }) => message)
        );

      test("keeps text as text", async () => {
        await select("A20");
        expect(await put()).toEqual(at(19, 0, { rows: 2, columns: 3 }));
        expect((await read(["A20:C21"]))[0].values).toEqual([
          ["=1+1", "1e3", "'quoted"],
          [2.5, 5, false],
        ]);
      });

      test.each([
        ["D3", /^This needs the empty cells D3:F4, but E3 is in use\. Nothing was written/],
        ["A30", /but some are merged/],
        ["B30", /but some are merged/],
        ["A35", /but some are hidden or filtered out/],
        ["F20", /but some are hidden or filtered out/],
      ])("writes nothing from %s", async (address, message) => {
        await select(address);
        const before = await read(["A1:H40"]);
        expect(await put()).toMatch(message);
        expect(await read(["A1:H40"])).toEqual(before);
      });
    });
  });
});
