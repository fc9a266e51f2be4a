/** The Project's Schedule sheet, calculated with the built functions. */
const { builtAddIn } = require("../../scripts/built-add-in");
const { projectOf } = require("../../src/project/project");
const { scheduleOf } = require("../../src/project/schedule");
const { cellAddress } = require("../../src/sheets/address");
const { tableIn } = require("../support/files");
const { STORM } = require("../support/networks");
const { gridsOf } = require("../support/sheets");
const { addSheet, bookOf, trace } = require("../trace/book");

const ASSUMPTIONS = Object.entries({ "water depth": 2, top: 8, bottom: "8 in", soil: 125, "required FS": 1.25 });
const VERDICT = /^(?:OK|NOT OK|CHECK INPUT|NOT CHECKED)$/;

let [project, sheet] = [];
beforeAll(async () => {
  project = projectOf(await tableIn(STORM), { columns: [], assumptions: ASSUMPTIONS });
  sheet = scheduleOf(project, "Schedule", { source: "storm.xml" });
});

const resultsIn = (grid) =>
  grid.filter((row) => VERDICT.test(row[3])).map(([id, factor, , verdict]) => [id, factor, verdict]);

/** A copy of the sheet with another value in the cell of one assumption. */
function withAssumption(from, to, name) {
  const cells = sheet.cells.map((cell) =>
    cell.style === "input" && cell.value === from ? { ...cell, value: to } : cell
  );
  return { ...sheet, name, cells };
}

test("has one FLOAT formula, which gives the project's verdicts and follows its assumptions", async () => {
  expect(sheet.cells.filter(({ formula }) => formula?.includes("FLOAT."))).toHaveLength(1);
  const [grid, dry] = await gridsOf([sheet, withAssumption(2, 30, "Dry")], builtAddIn());
  expect(resultsIn(grid)).toEqual(
    project.items.map(({ name, verdict, row }) => [
      name,
      row.outcome ? expect.closeTo(row.outcome.factor, 9) : "",
      verdict,
    ])
  );
  expect(grid.flat().join()).toMatch(/2 NOT OK.*4 OK/);
  expect(dry.flat().join()).toMatch(/0 NOT OK.*6 OK/);
});

test("gives no verdict while an assumption is blank, or only a space", async () => {
  const blanked = ASSUMPTIONS.map(([, value], at) => withAssumption(value, at % 2 ? " " : undefined, `S${at}`));
  for (const grid of await gridsOf(blanked, builtAddIn())) {
    expect(resultsIn(grid)).toEqual([]);
    expect(grid.flat()).toContain("Fill in every assumption above.");
  }
});

test("leaves no blank in the copied list for an older Excel to pass as 0", () => {
  const { rows } = project.table;
  const copied = sheet.cells.filter(({ style, value }) => style === "inputText" && value !== undefined);
  expect(copied).toHaveLength((rows.length - 1) * rows[0].length);
});

test("a structure's row and a pipe's trace to pages that follow the assumptions", async () => {
  const book = bookOf();
  book.remove(book.sheet("Job"));
  const schedule = addSheet(book, { ...sheet, name: "Job" });
  const { row } = sheet.cells.find(({ formula }) => formula?.includes("FLOAT."));
  const rowOf = (name) => row + project.table.rows.findIndex(([id]) => id === name);
  const names = ["MH-1", "P-1 at MH-1"];
  const pages = [];
  for (const name of names) pages.push(await trace(book, cellAddress(rowOf(name), 1)));
  const expectAgreement = async () => {
    await book.calculate();
    expect(pages.map((page) => [page.results.factor, "verdict", "tracedState"].map(page.shows))).toEqual(
      names.map((name) => [expect.closeTo(schedule.shown(rowOf(name), 1), 9), schedule.shown(rowOf(name), 3), "Agrees"])
    );
    return pages.map((page) => page.shows(page.results.factor));
  };
  const before = await expectAgreement();
  const soil = sheet.cells.find(({ style, value }) => style === "input" && value === 125);
  schedule.cell(soil.row, soil.column).value = 135;
  expect((await expectAgreement())[1]).toBeGreaterThan(before[1]);
});
