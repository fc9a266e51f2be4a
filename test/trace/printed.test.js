/** Traced pages in LibreOffice, which has no add-in. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { xlsxOf } = require("../../src/sheets/xlsx/workbook");
const { converted, recalculated } = require("../support/libreoffice");
const { outputFile, scratchFolder } = require("../support/paths");
const { describeWith, find } = require("../support/programs");
const { bookOf, trace } = require("./book");
const { JOBS } = require("./jobs");

describeWith("LibreOffice", "in LibreOffice", () => {
  const file = path.join(scratchFolder(), "traced.xlsx");
  const pages = [];

  beforeAll(async () => {
    const jobs = [];
    for (const [at, [address, contents]] of Object.values(JOBS).entries()) {
      const book = bookOf(contents);
      const page = await trace(book, address);
      await book.calculate();
      // FLOAT's calls are written as Excel stores them.
      const renamed = (sheet, name) => ({
        ...sheet,
        name,
        cells: sheet.cells.map((cell) => ({
          ...cell,
          formula: cell.formula?.replaceAll("'Job'!", `'Job ${at}'!`).replaceAll("FLOAT.", "_xldudf_FLOAT_"),
        })),
      });
      jobs.push(renamed(book.sheet("Job").toModel(), `Job ${at}`));
      pages.push({ ...page, sheet: renamed(page.sheet, `Trace ${at}`) });
    }
    fs.writeFileSync(file, await xlsxOf([...pages.map(({ sheet }) => sheet), ...jobs], { valueAt: () => undefined }));
  });

  test("each keeps its verdict, and says that it is not compared", async () => {
    const results = await recalculated(file);
    for (const { sheet, symbols, shows } of pages) {
      const head = ["verdict", "headline", "tracedState"].map((one) =>
        results.get(`${sheet.name}!${symbols.address(one)}`)
      );
      expect([sheet.name, ...head]).toEqual([sheet.name, shows("verdict"), shows("headline"), "Not compared"]);
    }
  });

  describeWith("Poppler", "printed", () => {
    test("each is one page, or at most two with load cases", () => {
      const pdf = converted(file, "pdf");
      fs.copyFileSync(pdf, outputFile("traced.pdf"));
      const xml = spawnSync(find("Poppler"), ["-xml", "-i", "-stdout", pdf], { encoding: "utf8" }).stdout;
      const names = xml
        .split("</page>")
        .slice(0, -1)
        .flatMap((page) => />(Trace \d+)</.exec(page)?.[1] ?? []);
      expect([...new Set(names)]).toEqual(pages.map(({ sheet }) => sheet.name));
      const sheetsOf = ({ sheet }) => names.filter((name) => name === sheet.name).length;
      const tooLong = pages.filter((page) => sheetsOf(page) > (page.cases.length > 1 ? 2 : 1));
      expect(tooLong.map(({ sheet }) => sheet.name)).toEqual([]);
    });
  });
});
