/** A package and its pages as an .xlsx file: read by exceljs, then recalculated by LibreOffice. */
const fs = require("node:fs");
const path = require("node:path");
const JSZip = require("jszip");
const { caseOf } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { familyNamed } = require("../../src/core/registry");
const { calculationPage } = require("../../src/sheets/page/page");
const { xlsxOf } = require("../../src/sheets/xlsx/workbook");
const { expectClose } = require("../support/designs");
const { read, recalculated, resultsOf } = require("../support/libreoffice");
const { scratchFolder } = require("../support/paths");
const { describeWith } = require("../support/programs");
const { JOB_LIST, JOB_SETTINGS, linesIn, projectWith, sheetsOf, valuesOn } = require("../support/projects");
const { gridsOf, verdictOf } = require("../support/sheets");

const folder = scratchFolder();
const BOX = familyNamed("box");
const VAULT = BOX.design.samples[0].stated;

function saved(name, bytes) {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

const HEADER = ["ID", "Type", "Length", "Width", "Height", "Extension", "Material"];
const assumptions = Object.entries({ top: 8, wall: 8, bottom: 8, fill: 1, "water depth": 0 });
const vault = (id, extension = null, material = null) => [id, "vault", 10, 8, 12, extension, material];

describe("a package", () => {
  const rows = [
    vault("=1+1"),
    vault("V'2/3", 12),
    vault("V'2/3", 12),
    vault("V-4", 18),
    ["OF-1", "outfall", ...new Array(5).fill(null)],
  ];
  const project = projectWith([HEADER, ...rows], {
    assumptions,
    title: { project: "=SUM(1,2)", by: "A <B> & _x0041_" },
  });
  const factorOf = ({ after }) => after?.judgements[after.governing].factor;
  let sheets;
  beforeAll(async () => {
    sheets = await sheetsOf(project, { chosen: new Set(project.items.slice(0, 3)), taken: ["summary"] });
  });

  test("lists every item, and gives every page the title block", async () => {
    const [summary, , ...pages] = await gridsOf(sheets);
    expect(sheets.map(({ name }) => name)).toEqual(["Summary (2)", "Basis", "=1+1", "V'2-3", "V'2-3 (2)"]);
    expect(linesIn(summary).map((line) => [line.ID, line.Verdict])).toEqual(
      project.items.map(({ name, verdict }) => [name, verdict])
    );
    linesIn(summary)
      .slice(0, 4)
      .forEach((line, at) => expectClose(line.FS, factorOf(project.items[at])));
    expect(summary.map(([line]) => line)).toContain("1 NOT OK, 0 to check, 3 OK, 1 not checked");
    expect(pages.map((grid) => grid.slice(1, 4).flat().includes("=SUM(1,2)"))).toEqual([true, true, true]);
    expect(verdictOf(pages[0])[0]).toBe("NOT OK");
    expect(sheets[0].cells.map(({ formula }) => formula)).toContainEqual(
      expect.stringMatching(/^=HYPERLINK\("#'V''2-3 \(2\)'!A1"/)
    );
  });

  test("shortens a long ID by its middle, and gives a caution that items share once", async () => {
    const ids = ["Pipe - (2) (Storm Sewer) at AI-1 (Storm Sewer)", "Riverside trunk sewer, manhole number 17"];
    const long = await sheetsOf(projectWith([HEADER, ...ids.map((id) => vault(id, null, "HDPE"))], { assumptions }));
    expect(long.slice(2).map(({ name }) => name)).toEqual(["Pipe - (2) at AI-1", "Riverside tru…ole number 17"]);
    const summary = valuesOn(long, 0);
    expect(linesIn(summary).map((line) => [line["Taken to be"], line.Note])).toEqual(
      ids.map(() => ["Box, 10 × 8 ft, HDPE", "1"])
    );
    expect(summary.at(-1)[0]).toMatch(/^Note 1\. .*weightless/);
  });

  test("its summary says what each item was taken to be and what was adopted, and follows a change on a page", async () => {
    const job = projectWith(JOB_LIST, JOB_SETTINGS);
    const all = await sheetsOf(job);
    const described = (line) =>
      ["Taken to be", "Depth (ft)", "Water (ft)", "Adopted", "Worst case"].map((heading) => line[heading]);
    const lines = linesIn(valuesOn(all, 0));
    expect([1, 4, 5].map((at) => described(lines[at]))).toEqual([
      ["Round, 48 in", expect.closeTo(17, 9), 0, "Base extension of 6 in", "Flood"],
      ["Box, 10 × 8 ft", expect.closeTo(10, 9), 1, "Thicken walls and slabs by 3 in", "Flood"],
      ["Pipe, 36 in", expect.closeTo(9, 9), 0, null, "Flood"],
    ]);
    // Rings 6 in wide and 8 in thick, around barrels of 60 in and 86 in.
    const rings = (Math.PI / 4) * (6 ** 2 - 5 ** 2 + (98 / 12) ** 2 - (86 / 12) ** 2) * (8 / 12);
    const total = valuesOn(all, 0).find(([title]) => title === "Base extension of 6 in");
    expect(total.filter((cell) => typeof cell === "number")).toEqual([2, expect.closeTo(rings, 9)]);
    expect(all[0].picture.drawing.description).toMatch(/Passes: 2\. Failed: 4\. After its fix: 3\./);

    const cells = all[3].cells.map((cell) =>
      cell.style === "pageInput" && cell.value === 6 ? { ...cell, value: 0.5 } : cell
    );
    const changed = linesIn(valuesOn(all.with(3, { ...all[3], cells }), 0))[1];
    expect([changed.Adopted, changed.Verdict]).toEqual(["Changed on its page", "NOT OK"]);
  });

  test("its file keeps text as text, and has a drawing for the summary and each page", async () => {
    const file = saved("text.xlsx", await xlsxOf(sheets));
    const zip = await JSZip.loadAsync(fs.readFileSync(file));
    const summary = (await read(file)).worksheets[0];
    expect([summary.getCell("B2").value, summary.getCell(sheets[0].headingRow + 2, 1).value]).toEqual([
      "=SUM(1,2)",
      "=1+1",
    ]);
    expect(await zip.file("xl/worksheets/sheet1.xml").async("string")).toContain("A &lt;B&gt; &amp; _x005F_x0041_");
    expect(await zip.file("xl/styles.xml").async("string")).toContain('<name val="Arial"/><family val="2"/>');
    expect(zip.file(/^xl\/drawings\//)).toHaveLength(4);
  });

  describeWith("LibreOffice", "in LibreOffice", () => {
    test("recalculates to the values that the file holds", async () => {
      const file = saved("package.xlsx", await xlsxOf(sheets));
      const [cached, fresh] = [resultsOf(await read(file)), await recalculated(file)];
      expect(cached.size).toBeGreaterThan(400);
      for (const [cell, value] of cached) expectClose(fresh.get(cell), value);
    });
  });
});

test("a file holds no FLOAT call, and its page says that FLOAT did not run", async () => {
  const { sheet } = calculationPage(loneCase(caseOf(BOX, VAULT)), { name: "Box", form: "full" });
  const file = saved("full.xlsx", await xlsxOf([sheet]));
  const xml = await (await JSZip.loadAsync(fs.readFileSync(file))).file("xl/worksheets/sheet1.xml").async("string");
  expect(xml).not.toMatch(/FLOAT\.\w+\(/);
  expect([...resultsOf(await read(file)).values()]).toEqual(
    expect.arrayContaining(["NOT OK", expect.stringMatching(/^FLOAT did not run/)])
  );
});
