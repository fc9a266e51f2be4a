const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const JSZip = require("jszip");
const { ALL_ENTRIES } = require("../../src/sheets/catalog");
const { expectClose } = require("../support/designs");
const { read, recalculated, resultsOf } = require("../support/libreoffice");
const { CLI, scratchFolder } = require("../support/paths");
const { describeWith } = require("../support/programs");

const folder = scratchFolder();
const FILE = path.join(folder, "review.xlsx");
const command = (...args) => spawnSync(process.execPath, [CLI, "workbook", ...args], { encoding: "utf8" });

const faultsIn = (results) =>
  [...results].filter(([, value]) => /^#|^DISAGREES$|^CHECK INPUT$/.test(value)).map(([cell]) => cell);

beforeAll(() => expect(command(FILE)).toMatchObject({ status: 0, stderr: "" }));

test("has every sheet, with validation, colours and print set-up, and no FLOAT call", async () => {
  const workbook = await read(FILE);
  expect(workbook.worksheets.map(({ name }) => name)).toEqual(ALL_ENTRIES.map(({ name }) => name));
  for (const sheet of workbook.worksheets) {
    const orientation = /^Flotation check/.test(sheet.getCell("A1").value) ? "portrait" : "landscape";
    expect(sheet.pageSetup).toMatchObject({ fitToPage: true, fitToWidth: 1, orientation });
    expect(sheet.conditionalFormattings.length).toBeGreaterThan(0);
    sheet.eachRow((row) => row.eachCell((cell) => expect(cell.formula ?? "").not.toMatch(/FLOAT\./)));
  }
  expect(workbook.getWorksheet("NPCA problem").getCell("C10").dataValidation).toMatchObject({
    type: "decimal",
    formulae: [0.01, 2000],
  });
});

test("overwrites a file only when told to", () => {
  const file = path.join(folder, "mine.xlsx");
  fs.writeFileSync(file, "mine");
  expect(command(file)).toMatchObject({ status: 1, stderr: expect.stringMatching(/already exists.*--force/) });
  expect(fs.readFileSync(file, "utf8")).toBe("mine");
  expect(command(file, "--force").status).toBe(0);
  expect(fs.readFileSync(file, "latin1")).toMatch(/^PK/);
});

test.each([
  ["notes.txt", /must end in .xlsx/],
  ["nowhere/a.xlsx", /does not exist/],
])("refuses %s", (name, cause) =>
  expect(command(path.join(folder, name))).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) })
);

describeWith("LibreOffice", "recalculated by LibreOffice", () => {
  /** A copy with one change to the XML of the NPCA problem. */
  async function planted(name, from, to) {
    const zip = await JSZip.loadAsync(fs.readFileSync(FILE));
    const xml = await zip.file("xl/worksheets/sheet2.xml").async("string");
    expect(xml).toMatch(from);
    fs.writeFileSync(
      path.join(folder, name),
      await zip.file("xl/worksheets/sheet2.xml", xml.replace(from, to)).generateAsync({ type: "nodebuffer" })
    );
    return path.join(folder, name);
  }

  test.each([
    ["US", []],
    ["SI", ["--si"]],
  ])("in %s there is no error and no disagreement, and every cached value is right", async (system, flags) => {
    const file = path.join(folder, `${system}.xlsx`);
    command(file, ...flags);
    const [cached, fresh] = [resultsOf(await read(file)), await recalculated(file)];
    expect(faultsIn(fresh)).toEqual([]);
    expect(cached.size).toBeGreaterThan(2000);
    for (const [cell, value] of cached) expectClose(fresh.get(cell), value);
  });

  test("a planted wrong formula is caught, though its cached value is right", async () => {
    const results = await recalculated(await planted("formula.xlsx", /<f>C10\+2\*C18\/12<\/f>/, "<f>C10+C18/12</f>"));
    expect(faultsIn(results)).toContain("NPCA problem!F28");
    expect(results.get("Summary!F7")).toBeGreaterThan(0);
  });

  test("a planted wrong cached value is not believed", async () => {
    const results = await recalculated(await planted("cache.xlsx", /(<f>C10\+2\*C18\/12<\/f><v>)[\d.]+/, "$199"));
    expectClose(results.get("NPCA problem!C28"), 34 / 3);
  });
});
