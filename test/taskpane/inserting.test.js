/** Inserting sheets through the real office.js: what Excel gets, in what requests, and what is left when it goes wrong. */
const ExcelJS = require("exceljs");
const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { isMerged, offsetOf } = require("../../src/sheets/model");
const { STYLES } = require("../../src/sheets/styles");
const { useBrowser } = require("../support/browser");
const { addIn } = require("../support/bundle");
const { HostError, openPane } = require("../support/host/host");
const { press } = require("../support/pane");
const { outputFile } = require("../support/paths");
const { describeWith } = require("../support/programs");
const { errorsIn, gridsOf, rowsWith } = require("../support/sheets");
const { withWorkbook } = require("../support/workbook");

const INSERT_ALL = `Insert all ${ALL_ENTRIES.length} sheets`;
const USERS_EDIT = "the user's own edit";

describeWith("Chromium", "inserting in the test host", () => {
  const site = useBrowser();
  let page, host, book;
  const open = async (options) => ({ page, host, book } = await openPane(site, { view: "Examples", ...options }));
  const largestBatch = () => Math.max(...host.batches.map(({ bytes }) => bytes));
  const failAt = (isIt) => {
    host.beforeAction = (action) => {
      if (isIt(action)) throw new HostError("GeneralException", "There was an internal error.");
    };
  };
  afterEach(async () => {
    expect([...host.faults, ...page.problems]).toEqual([]);
    expect(host.batches.filter(({ waitsForCellEdit }) => !waitsForCellEdit)).toEqual([]);
    await page.close();
  });

  test("gives a second sheet the second time, and shows it", async () => {
    await open();
    expect(await press(page, "Insert NPCA problem")).toBe('Inserted "NPCA problem".');
    expect(await press(page, "Insert NPCA problem")).toBe('Inserted "NPCA problem (2)".');
    expect(book.active.name).toBe("NPCA problem (2)");
  });

  test("sends each model whole, in small requests, and has Excel keep no range", async () => {
    await open();
    expect(await press(page, INSERT_ALL)).toBe(`Inserted ${ALL_ENTRIES.length} sheets.`);
    expect(largestBatch()).toBeLessThan(2e6);
    expect([host.batches.length < ALL_ENTRIES.length, book.rangesKept]).toEqual([true, 0]);

    for (const model of buildSheets(ALL_ENTRIES, { form: "full", system: "US" }, ["Sheet1"])) {
      const sheet = book.sheet(model.name);
      const { columnWidths, rowHeights, print, picture } = model;
      const { Orientation, Zoom, area } = sheet.page;
      expect(sheet).toMatchObject({ columnWidths, rowHeights, breaks: print?.breaks ?? [] });
      expect([Orientation.toLowerCase(), Zoom.horizontalFitToPages, Zoom.verticalFitToPages === 1, area]).toEqual([
        print?.orientation ?? "landscape",
        1,
        Boolean(print?.isOnePage),
        print?.area,
      ]);
      const { Left, Top, Width, Height } = sheet.picture ?? {};
      expect([Left, Top, Width, Height].filter((size) => size !== undefined)).toEqual(
        picture ? [...Object.values(offsetOf(model, picture)), picture.drawing.width, picture.drawing.height] : []
      );
      expect([sheet.merges.length, sheet.highlights.length]).toEqual([
        model.cells.filter(isMerged).length,
        model.highlights.length,
      ]);
      const cells = model.cells.filter(({ isArea }) => !isArea);
      const sent = cells.map(({ row, column }) => {
        const { value, formula, numberFormat, format, Rule } = sheet.cell(row, column);
        const { FontColor, FillColor, FontSize, FontBold, HorizontalAlignment, EdgeBottomColor } = format;
        const look = [FontColor, FillColor, FontSize, FontBold, HorizontalAlignment.toLowerCase(), EdgeBottomColor];
        return [value, formula, numberFormat, Boolean(Rule), ...look];
      });
      expect(sent).toEqual(
        cells.map(({ value, formula, format, style, validation }) => {
          const { color, fill, size, bold, align, rule } = STYLES[style];
          return [value, formula, format, Boolean(validation), color, fill, size, bold, align, rule];
        })
      );
    }
    const grids = await gridsOf(
      book.sheets.map((sheet) => sheet.toModel()),
      addIn
    );
    expect(grids.flatMap((grid) => [...errorsIn(grid), ...rowsWith(grid, "DISAGREES")])).toEqual([]);
  });

  test("carries one sheet of more than 5 MB, and 300 sheets that refer to each other", async () => {
    await open();
    await withWorkbook(page, (workbook) => {
      const cell = (row, column, content) => ({
        row,
        column,
        rows: 1,
        columns: 1,
        style: "text",
        format: "@",
        ...content,
      });
      const sheet = (name, cells) => ({ name, cells, columnWidths: [60, 60], rowHeights: [], highlights: [] });
      const list = Array.from({ length: 30_000 }, (_, at) =>
        cell(at >> 1, at & 1, { value: `=${at} ${"é".repeat(100)}` })
      );
      const pages = Array.from({ length: 300 }, (_, at) =>
        sheet(`MH ${at}`, [cell(0, 0, { format: "General", formula: `='MH ${299 - at}'!B1` })])
      );
      return workbook.addSheets([sheet("List", list), ...pages]);
    });
    expect([book.sheets.length, book.sheet("List").entered.length]).toEqual([302, 30_000]);
    expect(book.sheet("List").at("B15000").value).toMatch(/^=29999 é/);
    expect(largestBatch()).toBeLessThan(2e6);
  });

  test("starts a printed page where the model does", async () => {
    await open();
    const print = { orientation: "portrait", breaks: [40] };
    const cells = [{ row: 50, column: 0, rows: 1, columns: 1, style: "text", format: "@", value: "Flood" }];
    const sheet = { name: "Cases", cells, columnWidths: [60], rowHeights: [], highlights: [], print };
    await withWorkbook(page, (workbook, model) => workbook.addSheets([model]), sheet);
    expect(book.sheet("Cases").breaks).toEqual([40]);
  });

  test("under manual calculation calculates the new sheets, the summary last, and warns", async () => {
    await open();
    book.calculationMode = "Manual";
    expect(await press(page, "Insert Summary")).toMatch(/^Inserted \d+ sheets\. Calculation is set to manual/);
    expect([book.calculated.length, book.calculated.at(-1)]).toEqual([book.sheets.length - 1, "Summary"]);
  });

  describe("and the undo history", () => {
    test("keeps it on the web, with no call newer than the manifest asks for", async () => {
      await open({ platform: "OfficeOnline" });
      await press(page, "Insert NPCA problem");
      expect(book.undoSteps[0]).toBe(USERS_EDIT);
    });

    test("is one step in it with ExcelApi 1.20", async () => {
      await open({ excelApi: "1.20" });
      await press(page, "Insert Summary");
      expect(book.undoSteps).toEqual([USERS_EDIT, "group 1"]);
    });

    test("does without the group on a build that fails it", async () => {
      await open({ excelApi: "1.20", quirks: { failsUndoGroups: true } });
      expect(await press(page, "Insert NPCA problem")).toBe('Inserted "NPCA problem".');
      expect([book.names, book.undoSteps[0]]).toEqual([["Sheet1", "NPCA problem"], USERS_EDIT]);
    });
  });

  describe("leaves nothing behind", () => {
    test("in a protected workbook", async () => {
      await open();
      book.isProtected = true;
      expect(await press(page, "Insert NPCA problem")).toMatch(/structure is protected/);
      expect(book.edits).toBe(0);
    });

    test.each([2, 12, 3000])("when action %i fails", async (failing) => {
      await open();
      let count = 0;
      failAt(() => book.sheets.length > 1 && ++count === failing);
      expect(await press(page, "Insert Summary")).toBe(
        "Excel stopped part way: There was an internal error. Nothing was added."
      );
      expect(book.names).toEqual(["Sheet1"]);
    });

    test("when it fails both in an undo group and out of one", async () => {
      await open({ excelApi: "1.20" });
      failAt(({ Name }) => Name === "Merge");
      expect(await press(page, "Insert Summary")).toMatch(/Nothing was added\.$/);
      expect(book.names).toEqual(["Sheet1"]);
    });

    test("when it is cancelled", async () => {
      await open({ excelApi: "1.20" });
      let resume;
      host.beforeAction = ({ Name }) => Name === "Merge" && !resume && new Promise((resolve) => (resume = resolve));
      const said = press(page, INSERT_ALL);
      await page.getByRole("progressbar", { name: "Inserting" }).waitFor();
      while (!resume) await page.waitForTimeout(50);
      await page.getByRole("button", { name: "Cancel" }).click();
      resume();
      expect([await said, book.names]).toEqual(["Cancelled. Nothing was changed.", ["Sheet1"]]);
    });

    test("but a sheet that a co-author adds under one of its names meanwhile", async () => {
      await open();
      host.beforeAction = () => book.sheets.length === 2 && !book.sheet("NPCA problem") && book.add("NPCA problem");
      expect(await press(page, "Insert Summary")).toMatch(/already exists\. Nothing was added/);
      expect(book.names).toEqual(["Sheet1", "NPCA problem"]);
    });

    test("or says so where Excel does not say that it made one", async () => {
      await open();
      failAt(({ Name }) => Name === "Trace");
      expect(await press(page, "Insert NPCA problem")).toMatch(
        /could not be removed: delete them, and do not rely on them/
      );
    });
  });

  describe("when the user turns to another workbook", () => {
    const turnAwayAt = (name) => (host.beforeAction = ({ Name }) => void (book.isBehind ||= Name === name));

    test.each(["Merge", "Activate"])("at its first %s, finishes every sheet", async (name) => {
      await open();
      turnAwayAt(name);
      expect(await press(page, "Insert NPCA problem")).toMatch(/^Inserted "NPCA problem"\. Excel would not show it/);
      expect(book.sheet("NPCA problem").page.Orientation).toBeDefined();
    });

    test("while sheets are being added, offers to remove them until that works", async () => {
      await open();
      host.beforeAction = () => void (book.isBehind = book.sheets.length > 2);
      const failure = /could not be removed, so do not rely on them\. With this workbook in front/;
      expect(await press(page, "Insert Summary")).toMatch(failure);
      expect(await press(page, "Remove the sheets", page.locator("footer"))).toMatch(failure);
      await page.screenshot({ path: outputFile("sheets-left.png") });
      [host.beforeAction, book.isBehind] = [() => {}, false];
      expect(await press(page, "Remove the sheets", page.locator("footer"))).toBe("Removed the sheets.");
      expect(book.names).toEqual(["Sheet1"]);
    });
  });

  describe("a workbook of its own", () => {
    const openSheets = (count, length) =>
      withWorkbook(
        page,
        (workbook, [sheets, characters]) => {
          // Seeded, and hard to compress.
          let seed = 1;
          const letter = () => String.fromCharCode(0x4e00 + ((seed = (seed * 48271) % 2147483647) % 20_000));
          const sheet = (_, at) => {
            const value = Array.from({ length: characters }, letter).join("");
            const cells = [{ row: 0, column: 0, rows: 1, columns: 1, style: "text", format: "@", value }];
            return { name: `MH ${at}`, cells, columnWidths: [60], rowHeights: [], highlights: [] };
          };
          return workbook.open(Array.from({ length: sheets }, sheet)).catch(({ message }) => message);
        },
        [count, length]
      );

    test.each(["PC", "OfficeOnline"])(
      "opens on %s in one request, even from a protected workbook",
      async (platform) => {
        await open({ platform });
        book.isProtected = true;
        expect(await openSheets(30, 10)).toBeUndefined();
        const { worksheets } = await new ExcelJS.Workbook().xlsx.load(book.opened[0]);
        expect([worksheets.length, worksheets[0].name, host.batches.length, book.edits]).toEqual([30, "MH 0", 1, 0]);
      }
    );

    test("points to the insert where the call fails", async () => {
      await open({ quirks: { failsCreateWorkbook: true } });
      expect(await openSheets(1, 10)).toMatch(/^Excel could not open the package: There was.* Press Insert package/);
    });

    test("points to the insert, and sends nothing, where the file is too large for the web", async () => {
      await open({ platform: "OfficeOnline" });
      expect(await openSheets(70, 30_000)).toMatch(/^Excel on the web cannot open 70 sheets.* Press Insert package/);
      expect(host.batches).toEqual([]);
    });
  });
});
