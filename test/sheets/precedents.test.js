/** A FLOAT call can keep a stale value, so no native verdict may have one among its precedents. */
const { parseA1Ref, tokenize } = require("@borgar/fx");
const { caseOf, changedCase } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES } = require("../../src/core/registry");
const { cellAddress } = require("../../src/sheets/address");
const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { calculationPage } = require("../../src/sheets/page/page");
const { gridsOf } = require("../support/sheets");
const { bookOf, trace } = require("../trace/book");
const { JOBS } = require("../trace/jobs");

const VERDICT = /^(OK|NOT OK|RESULT|SIZING)$|^\d+ NOT OK|reaches the required|is below the required/;
const callsFloat = (formula = "") =>
  tokenize(formula).some(({ type, value }) => type === "func" && /^FLOAT\./.test(value));

const isWithin = (row, column, { top, left, bottom = top, right = left }) =>
  row >= top && row <= bottom && column >= left && column <= right;

/** Every range that a cell reads, at any remove, with the formulas in it. */
function precedentsOf(sheets, sheet, start) {
  const [seen, ranges] = [new Set([start]), []];
  const visit = (home, { formula = "" }) => {
    for (const { value } of tokenize(formula).filter(({ type }) => type.startsWith("range"))) {
      const { context, range } = parseA1Ref(value);
      const name = context[0] ?? home;
      const within = sheets
        .find((one) => one.name === name)
        ?.cells.filter((cell) => isWithin(cell.row, cell.column, range));
      ranges.push({ name, range, cells: within ?? [] });
      for (const cell of within ?? []) if (!seen.has(cell) && seen.add(cell)) visit(name, cell);
    }
  };
  visit(sheet.name, start);
  return ranges;
}

/** A verdict is found by what it shows. One that is itself a FLOAT call is not native. */
async function expectNativeVerdicts(sheets) {
  const grids = await gridsOf(sheets);
  const counts = sheets.map((sheet, at) => {
    const verdicts = sheet.cells.filter(
      ({ row, column, formula }) => formula && !callsFloat(formula) && VERDICT.test(grids[at][row][column])
    );
    const resting = verdicts.filter((verdict) =>
      precedentsOf(sheets, sheet, verdict).some(({ cells }) => cells.some(({ formula }) => callsFloat(formula)))
    );
    expect(resting.map(({ row, column }) => `${sheet.name}!${cellAddress(row, column)}`)).toEqual([]);
    return verdicts.length;
  });
  return sheets.filter((_, at) => counts[at] === 0).map(({ name }) => name);
}

test("on the examples, their summary and the start-your-own sheets", async () => {
  const entries = ALL_ENTRIES.filter(({ name }) => name !== "Schedule");
  expect(await expectNativeVerdicts(buildSheets(entries, { form: "full", system: "US" }))).toEqual(["Sensitivity"]);
});

test("on the page of each family, alone and with load cases", async () => {
  const sheets = FAMILIES.flatMap((family) => {
    const one = caseOf(family, family.design.samples[0].stated);
    const set = [true, false].map((backfilled) => ({ name: `${backfilled}`, case: changedCase(one, { backfilled }) }));
    return [loneCase(one), set].map(
      (cases, at) => calculationPage(cases, { name: family.name + at, form: "full" }).sheet
    );
  });
  expect(await expectNativeVerdicts(sheets)).toEqual([]);
});

test.each(Object.keys(JOBS))("on the traced page of %s", async (name) => {
  const [address, contents] = JOBS[name];
  const { sheet, cell } = await trace(bookOf(contents), address);
  const calls = Object.entries(contents).filter(([, content]) => typeof content === "string" && callsFloat(content));
  const outputs = [address, ...calls.map(([anchor]) => anchor)].map((one) => parseA1Ref(one).range);
  const read = ["verdict", "headline"].flatMap((symbol) => precedentsOf([sheet], sheet, cell(symbol)));
  const outside = read.filter(({ name }) => name !== sheet.name).map(({ range }) => range);
  expect(read.length).toBeGreaterThan(10);
  expect(outside.filter((range) => outputs.some(({ top, left }) => isWithin(top, left, range)))).toEqual([]);
});
