/** The preview's download, as LibreOffice recalculates it. */
const path = require("node:path");
const { ALL_ENTRIES } = require("../../src/sheets/catalog");
const { cellAddress } = require("../../src/sheets/address");
const { useBrowser } = require("../support/browser");
const { read, recalculated, resultsOf } = require("../support/libreoffice");
const { fill, openView, press } = require("../support/pane");
const { outputFile, scratchFolder } = require("../support/paths");
const { eventually, openPreview } = require("../support/preview");
const { describeWith } = require("../support/programs");
const { faultsIn } = require("../support/xlsx");

const folder = scratchFolder();

describeWith("Chromium", "the preview's download", () => {
  describeWith("LibreOffice", "in LibreOffice", () => {
    const site = useBrowser();
    let preview, page;
    beforeEach(async () => ({ page } = preview = await openPreview(site)));
    afterEach(async () => {
      expect(page.problems).toEqual([]);
      await page.close();
    });

    async function download(name) {
      const saving = page.waitForEvent("download");
      await page.getByRole("button", { name: "Download as .xlsx" }).click();
      const file = path.join(folder, `${name}.xlsx`);
      await (await saving).saveAs(file);
      expect(await faultsIn(file)).toEqual([]);
      const workbook = await read(file);
      const formulas = [];
      workbook.eachSheet((sheet) =>
        sheet.eachRow((row) => row.eachCell(({ formula }) => formulas.push(formula ?? "")))
      );
      expect(formulas.filter((formula) => /FLOAT\.\w+\(/.test(formula))).toEqual([]);
      const said = await page.locator("#message").getByText("Downloaded").textContent();
      return { file, workbook, said, names: workbook.worksheets.map((sheet) => sheet.name) };
    }

    /** The number in the row of `label`, on the sheet that is showing. */
    async function numberCell(label) {
      const rows = await preview.grid(undefined, 100, 12);
      const row = rows.findIndex((cells) => cells.includes(label));
      const column = rows[row].findIndex((value) => typeof value === "number");
      return { address: cellAddress(row, column), value: rows[row][column] };
    }
    const verdictsIn = (results) =>
      [...new Set(results.values())].filter((value) => /^(OK|NOT OK|CHECK INPUT|DISAGREES)$/.test(value));

    test("has the calculation with its drawing and the edits since, even one still being typed", async () => {
      await fill(page, { "Structure ID": "V-1", Project: "=1+1" });
      await press(page, "Insert calculation");
      await preview.type((await numberCell("Wall thickness")).address, "=2*12");
      await preview.select((await numberCell("Water table depth")).address);
      await page.keyboard.type("4", { delay: 15 });
      const { file, workbook, said, names } = await download("edited");
      expect([names, said]).toEqual([["V-1"], expect.stringMatching(/^Downloaded "V-1" as FLOAT calculations\.xlsx/)]);
      await page.screenshot({ path: outputFile("preview-download.png") });

      const [sheet] = workbook.worksheets;
      const [water, factor] = [await numberCell("Water table depth"), await numberCell("Factor of safety")];
      expect([water.value, sheet.getCell(water.address).value, sheet.pageSetup.orientation]).toEqual([
        4,
        4,
        "portrait",
      ]);
      expect(sheet.getSheetValues().flat()).toContain("=1+1");
      for (const results of [resultsOf(workbook), await recalculated(file)]) {
        expect(results.get(`V-1!${factor.address}`)).toBeCloseTo(factor.value, 9);
        expect(verdictsIn(results)).toEqual(["OK"]);
      }
    });

    describe("with a user's formula for an input", () => {
      const WELLS = Array.from({ length: 40 }, (_, at) => [100, at === 0 ? 99 : 70, at === 0 ? "wet" : "dry"]);
      const enter = async (label, formula) => preview.fill("Box", (await numberCell(label)).address, [[formula]]);
      beforeEach(async () => {
        await preview.fill("Wells", "A1", WELLS);
        await press(page, "Insert calculation");
      });

      test("gives the preview's answer for array formulas and newer functions", async () => {
        // Nothing reads this, so it does not stand in the way.
        await preview.fill("Wells", "E1", [["=XLOOKUP(99,B1:B40,A1:A40)"]]);
        await enter("Water table depth", "=MIN(Wells!A1:A40-Wells!B1:B40)");
        await enter("Wall thickness", '=IFS(MAXIFS(Wells!B1:B40,Wells!C1:C40,"wet")>90,9,TRUE,30)');
        const factor = await numberCell("Factor of safety");
        const results = await recalculated((await download("arrays")).file);
        expect(results.get(`Box!${factor.address}`)).toBeCloseTo(factor.value, 9);
        expect(verdictsIn(results)).toEqual(["NOT OK"]);
      });

      test("names the cell, and refuses, where the file could not give it", async () => {
        await page.evaluate(() => void window.univerAPI.getActiveWorkbook().insertDefinedName("Deep", "Wells!$A$1"));
        await preview.fill("Wells", "F1", [['=FLOAT.REQUIRED_FS("construction")', "=SEQUENCE(2)"]]);
        await enter("Water table depth", "=2*Wells!E1");
        for (const [formula, cause] of [
          ["=XLOOKUP(99,B1:B40,A1:A40)-100", "E1, which uses the function XLOOKUP"],
          ["=LET(x,1,x)", "E1, which uses the function LET"],
          ["=Deep-100", "E1, which uses the name Deep"],
          ["=SUM(G1#)", "E1, which uses the mark #"],
          ["=IFERROR(F1,30)", "F1, which uses a FLOAT function"],
        ]) {
          await preview.fill("Wells", "E1", [[formula]]);
          await page.getByRole("button", { name: "Download as .xlsx" }).click();
          await eventually(async () =>
            expect(await page.locator("#message").textContent()).toContain(
              `downloaded: a calculation rests on 'Wells'!${cause}`
            )
          );
        }
      });
    });

    test("has the cells that a Trace page reads, and the page keeps its verdict", async () => {
      await preview.fill("Sheet1", "A1", [[10, "=FLOAT.BOX_FS(A1,8,12,8,8,8,1,0)"]]);
      await preview.fill("Notes", "A1", [["Nothing reads this"]]);
      await preview.show("Sheet1");
      await preview.select("B1");
      await openView(page, "Review");
      await press(page, "Trace the selected cell");
      const { file, names } = await download("traced");
      expect([names, verdictsIn(await recalculated(file))]).toEqual([["Trace B1", "Sheet1"], ["NOT OK"]]);
    });

    test("keeps the figures of a page whose rows have been moved, and says that its layout is gone", async () => {
      await press(page, "Insert calculation");
      await page.evaluate(() => void window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowsBefore(1, 3));
      const { file, said } = await download("reshaped");
      expect(said).toMatch(/it has its cells but not its layout/);
      const factor = await numberCell("Factor of safety");
      expect((await recalculated(file)).get(`Box!${factor.address}`)).toBeCloseTo(0.826, 3);
    });

    test("says so where there is no calculation", async () => {
      await page.evaluate(() => {
        const book = window.univerAPI.getActiveWorkbook();
        book.deleteSheet(book.getSheetByName("NPCA problem"));
      });
      await page.getByRole("button", { name: "Download as .xlsx" }).click();
      expect(await page.locator("#bar.error #message").textContent()).toMatch(/^There is no calculation to download/);
    });

    test("has every sheet that can stand alone, and names the others", async () => {
      await openView(page, "Examples");
      await press(page, `Insert all ${ALL_ENTRIES.length} sheets`);
      await eventually(async () => expect((await preview.grid("Summary"))[3][0]).toMatch(/0 disagree$/));
      const { workbook, names, said } = await download("all");
      const left = ALL_ENTRIES.map(({ name }) => name).filter((name) => !names.some((one) => one.startsWith(name)));
      expect(left).toContain("Schedule");
      expect(said).toContain(`The results of ${left.join(", ")} need the add-in`);
      expect([...resultsOf(workbook)].filter(([, result]) => /^#|DISAGREES/.test(result))).toEqual([]);
    });
  });
});
