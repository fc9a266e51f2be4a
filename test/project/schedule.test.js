/** The Project's Schedule sheet, calculated with the built functions. */
const { builtAddIn } = require("../../scripts/built-add-in");
const { projectOf } = require("../../src/project/project");
const { scheduleOf } = require("../../src/project/schedule");
const { NO_SETTINGS } = require("../../src/project/settings");
const { cellAddress } = require("../../src/sheets/address");
const { tableIn } = require("../support/files");
const { STORM } = require("../support/networks");
const { JOB_LIST, JOB_SETTINGS, projectWith } = require("../support/projects");
const { gridsOf } = require("../support/sheets");
const { addSheet, bookOf, trace } = require("../trace/book");

const ASSUMPTIONS = Object.entries({ "water depth": 2, top: 8, bottom: "8 in", soil: 125, "required FS": 1.25 });
const VERDICT = /^(?:OK|NOT OK|CHECK INPUT|NOT CHECKED)$/;

let [project, sheet] = [];
beforeAll(async () => {
  project = projectOf(
    { name: "storm.xml", tables: [await tableIn(STORM)] },
    { ...NO_SETTINGS, assumptions: ASSUMPTIONS }
  );
  [sheet] = scheduleOf(project);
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

test("gives the project's verdicts, and follows its assumptions", async () => {
  const [grid, dry] = await gridsOf([sheet, withAssumption(2, 30, "Dry")], builtAddIn());
  expect(resultsIn(grid)).toEqual(
    project.items.map(({ name, verdict, row }) => [
      name,
      row.judgements ? expect.closeTo(row.judgements[0].factor, 9) : "",
      verdict,
    ])
  );
  expect(grid.flat().join()).toMatch(/2 NOT OK.*4 OK/);
  expect(dry.flat().join()).toMatch(/0 NOT OK.*6 OK/);
});

test("carries look-ups and load cases, and shows each row's depth, forces and fix", async () => {
  const job = projectWith(JOB_LIST, { ...JOB_SETTINGS, fixes: [{ measure: "extension" }] });
  const [schedule] = scheduleOf(job);
  const [grid] = await gridsOf([schedule], builtAddIn());
  expect(resultsIn(grid)).toEqual(
    job.items.map(({ name, row }) => [
      name,
      row.judgements ? expect.closeTo(row.judgements[row.governing].factor, 9) : "",
      row.verdict ?? "NOT CHECKED",
    ])
  );
  const [, factor, , , , , depth, , down, uplift, extension] = grid.find(([id]) => id === "MH-2");
  // 17 ft to its floor, an 8 in slab, and 60 in across, in a flood at its rim.
  expect([depth, uplift, down / uplift]).toEqual(
    [17 + 8 / 12, 62.4 * (Math.PI / 4) * 25 * (17 + 8 / 12), factor].map((one) => expect.closeTo(one, 6))
  );
  expect(Math.ceil(extension)).toBe(job.items[1].fix.amount);
  expect(grid.map((cells) => cells.slice(0, 2))).toEqual(
    expect.arrayContaining([
      ["Rim", "Rim=rim"],
      ["Not read", "Lid"],
    ])
  );
});

test("gives no verdict while an assumption is blank, or only a space", async () => {
  const blanked = ASSUMPTIONS.map(([, value], at) => withAssumption(value, at % 2 ? " " : undefined, `S${at}`));
  for (const grid of await gridsOf(blanked, builtAddIn())) {
    expect(resultsIn(grid)).toEqual([]);
    expect(grid.flat()).toContain("Fill in every assumption above.");
  }
});

test("leaves no blank in the copied list for an older Excel to pass as 0", () => {
  const [{ rows }] = project.source.tables;
  const copied = sheet.cells.filter(
    ({ row, style, value }) => row > sheet.headingRow && style === "inputText" && value !== undefined
  );
  expect(copied).toHaveLength((rows.length - 1) * rows[0].length);
});

test("a structure's row and a pipe's trace to pages that follow the assumptions", async () => {
  const book = bookOf();
  book.remove(book.sheet("Job"));
  const schedule = addSheet(book, { ...sheet, name: "Job" });
  const { row } = sheet.cells.find(({ formula }) => formula?.includes("FLOAT."));
  const rowOf = (name) => row + project.source.tables[0].rows.findIndex(([id]) => id === name);
  const names = ["MH-1", "P-1 at MH-1"];
  const pages = [];
  for (const name of names) pages.push(await trace(book, cellAddress(rowOf(name), 1)));
  const factorOn = (page) => page.shows(page.cases[0].derivation.results.factor);
  const expectAgreement = async () => {
    await book.calculate();
    expect(pages.map((page) => [factorOn(page), ...["verdict", "tracedState"].map(page.shows)])).toEqual(
      names.map((name) => [expect.closeTo(schedule.shown(rowOf(name), 1), 9), schedule.shown(rowOf(name), 3), "Agrees"])
    );
    return pages.map(factorOn);
  };
  const before = await expectAgreement();
  const soil = sheet.cells.find(({ style, value }) => style === "input" && value === 125);
  schedule.cell(soil.row, soil.column).value = 135;
  expect((await expectAgreement())[1]).toBeGreaterThan(before[1]);
});
