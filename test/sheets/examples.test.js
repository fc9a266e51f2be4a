/** The example sheets, calculated by Univer with the built functions. */
const { isFunction, tokenize } = require("@borgar/fx");
const fc = require("fast-check");
const { PIPE } = require("../../src/core/pipe/family");
const { STATION } = require("../../src/core/station/family");
const { BOX, ROUND } = require("../../src/core/structure/family");
const { AddInError } = require("../../src/preview/add-in");
const { freeSheetName } = require("../../src/sheets/address");
const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { layOut } = require("../../src/sheets/examples/layout/calculation-sheet");
const { addIn } = require("../support/bundle");
const { between, sample } = require("../support/designs");
const { errorsIn, gridsOf, rowsWith, stepsOf, verdictOf, withCells } = require("../support/sheets");

const EXAMPLES = ALL_ENTRIES[0].summarises;
const laidOut = (name, form = "full") => layOut(EXAMPLES.find((entry) => entry.name === name).calculation, name, form);
const inputsOf = (entry) => entry.calculation.inputs.filter((input) => typeof input !== "string");

describe("as inserted", () => {
  const sheets = buildSheets(ALL_ENTRIES, { form: "full", system: "US" });
  const grids = {};
  beforeAll(async () => {
    (await gridsOf(sheets, addIn)).forEach((grid, index) => (grids[sheets[index].name] = grid));
  });

  test.each(sheets.map(({ name }) => name))("%s has no error, disagreement or bad input", (name) => {
    const grid = grids[name];
    expect([
      ...errorsIn(grid),
      ...["DISAGREES", "CHECK INPUT", "No add-in", "Changed"].flatMap((text) => rowsWith(grid, text)),
    ]).toEqual([]);
  });

  test("the NPCA problem floats, in both columns", () => {
    const { Wt, Fb, FS, Verdict } = stepsOf(grids["NPCA problem"]);
    for (const column of ["Excel", "FLOAT"]) {
      expect([Wt[column].toFixed(0), Fb[column].toFixed(0), FS[column].toFixed(3), Verdict[column]]).toEqual([
        "78144",
        "94608",
        "0.826",
        "NOT OK",
      ]);
    }
  });

  test("Solution 1 says why the paper's OK does not hold", () => {
    expect(verdictOf(grids["NPCA solution 1"])).toEqual([
      "NOT OK",
      expect.stringMatching(/FS 1.099 is below.*rounds it up/),
    ]);
    expect(stepsOf(grids["NPCA solution 1"]).Verdict1).toMatchObject({ Printed: "OK", Check: "Known difference" });
  });

  test("the summary counts every printed figure", () => {
    const printed = EXAMPLES.flatMap((entry) => entry.calculation.steps).filter((step) => step.printed);
    const known = printed.filter((step) => step.differs).length;
    expect(grids.Summary.at(-1).slice(3)).toEqual([printed.length - known, known, 0, 0]);
  });

  test("the schedule counts its failures, and the two sensitivity grids agree", () => {
    expect(grids.Schedule[3][0]).toBe("3 NOT OK, 0 to check, 3 OK");
    expect(grids.Sensitivity.find(([label]) => label === "The two grids")[1]).toBe("Agrees");
  });
});

describe("formulas", () => {
  const EXCEL_2010 =
    "ABS ACOS AND ASIN CHOOSE COS COUNT COUNTA COUNTIF ERROR.TYPE FALSE FIXED IF IFERROR INDEX INT ISBLANK ISERROR ISNA ISNUMBER LEFT LOG10 MATCH MAX MIN NOT OR PI RADIANS ROUND SIN SQRT SUBSTITUTE SUM SUMPRODUCT SUMXMY2 TAN TRUE UPPER".split(
      " "
    );
  const formulasOf = (form) =>
    buildSheets(ALL_ENTRIES, { form, system: "SI" }).flatMap(({ cells, highlights }) =>
      [...cells, ...highlights].flatMap(({ formula }) => formula ?? [])
    );

  test.each(["full", "reviewer"])("in the %s form use no names and nothing newer than Excel 2010", (form) => {
    const tokens = formulasOf(form).flatMap((formula) => tokenize(formula));
    const others = tokens
      .filter((token) => isFunction(token) && !EXCEL_2010.includes(token.value))
      .map(({ value }) => value.split(".")[0]);
    expect([...new Set(others)]).toEqual(form === "full" ? ["FLOAT"] : []);
    // Excel's limits for a formula, and for a text within one.
    expect(formulasOf(form).filter((formula) => formula.length > 8192)).toEqual([]);
    expect(tokens.filter(({ type, value }) => type === "string" && value.length > 257)).toEqual([]);
    expect(tokens.filter(({ type }) => type === "range_named" || type === "unknown")).toEqual([]);
  });

  test.each(EXAMPLES.map(({ name }) => name))("each step of %s reads only the native cells above it", (name) => {
    const { sheet, symbols } = laidOut(name);
    const steps = sheet.cells.filter(({ style, formula }) => formula && /number|result/.test(style));
    for (const { row, formula } of steps) {
      const references = tokenize(formula).filter(
        ({ type, value }) => type === "range" && value !== symbols.address("badInputs")
      );
      expect([formula, references.filter(({ value }) => value[0] !== "C" || Number(value.slice(1)) > row)]).toEqual([
        formula,
        [],
      ]);
    }
  });
});

describe("the check column", () => {
  const problem = laidOut("NPCA problem");
  const checkOf = async (sheet, symbol, engineAddIn) => stepsOf((await gridsOf([sheet], engineAddIn))[0])[symbol].Check;

  test("says that the inputs have changed", async () =>
    expect(await checkOf(withCells(problem, { tw: 10 }), "Wt", addIn)).toBe("Inputs changed"));

  test("is loud about a wrong formula, with the example's inputs or others", async () => {
    for (const inputs of [{}, { tw: 10 }])
      expect(await checkOf(withCells(problem, { ...inputs, Wfill: { formula: "=1000" } }), "Wt", addIn)).toBe(
        "DISAGREES"
      );
  });

  test("is loud about a wrong formula behind a known difference", async () => {
    expect(await checkOf(withCells(laidOut("WH101-92 station", "reviewer"), { R: { formula: "=4300" } }), "R")).toBe(
      "DISAGREES"
    );
  });

  test("says that the add-in is absent, and the verdict stands", async () => {
    const [grid] = await gridsOf([problem.sheet]);
    expect(stepsOf(grid).Wt).toMatchObject({ FLOAT: "#NAME?", Check: "No add-in" });
    expect(verdictOf(grid)[0]).toBe("NOT OK");
  });

  test.each(["#N/A", "#VALUE!"])(
    "tells a FLOAT that gives %s for everything from one that refuses a step",
    async (code) => {
      const failing = (ids) => ({
        ...addIn,
        functions: new Map(
          [...addIn.functions].map(([id, call]) => [id, ids.test(id) ? () => [[new AddInError(code)]] : call])
        ),
      });
      expect(await checkOf(problem.sheet, "Wt", failing(/./))).toBe("No add-in");
      expect(await checkOf(problem.sheet, "Wt", failing(/BOX_VALUE/))).toBe("DISAGREES");
    }
  );
});

test.each(EXAMPLES.map((entry) => [entry.name, entry]))(
  "%s agrees with FLOAT for other inputs",
  async (name, entry) => {
    const SPECIAL = {
      F: between(-3, 6),
      Dw: between(-4, 22),
      e: between(0, 20),
      α: between(0, 20),
      ts: fc.constantFrom(0, 9),
      n: fc.nat(3),
    };
    const varied = ({ symbol, value, limits }) =>
      SPECIAL[symbol] ??
      between(0.93, 1.07).map((factor) => Math.min(Math.max(value * factor, limits.min), limits.max));
    const cases = sample(
      fc.record(Object.fromEntries(inputsOf(entry).map((input) => [input.symbol, varied(input)]))),
      16
    );
    const grids = await gridsOf(
      cases.map((inputs, index) => withCells(laidOut(name), inputs, `Case ${index}`)),
      addIn
    );
    const valid = grids.filter((grid) => verdictOf(grid)[0] !== "CHECK INPUT");
    expect(valid.length).toBeGreaterThan(7);
    expect(valid.flatMap((grid) => [...errorsIn(grid), ...rowsWith(grid, "DISAGREES")])).toEqual([]);
  }
);

test.each(EXAMPLES.map((entry) => [entry.name, entry]))(
  "%s flags any blank or text input, and is then never OK",
  async (name, entry) => {
    const sheet = laidOut(name, "reviewer");
    const spoilt = inputsOf(entry).flatMap(({ symbol }) =>
      [undefined, "eight"].map((content) => ({ [symbol]: content }))
    );
    for (const grid of await gridsOf(spoilt.map((inputs, index) => withCells(sheet, inputs, `Case ${index}`)))) {
      expect(verdictOf(grid)[0]).toBe("CHECK INPUT");
      expect(
        grid.filter(([label], row) => label !== "CHECK INPUT" && grid[row].includes("CHECK INPUT")).length
      ).toBeGreaterThan(0);
      expect(Object.values(stepsOf(grid)).filter(({ Excel }) => Excel === "OK")).toEqual([]);
    }
  }
);

test("a name that is taken gets a number, within Excel's 31 characters", () => {
  expect(freeSheetName("Box", ["BOX", "box (2)"])).toBe("Box (3)");
  expect(freeSheetName("x".repeat(40), ["x".repeat(31)])).toBe(`${"x".repeat(27)} (2)`);
});

test.each([
  ["MH 1/2 [N]: a*b?\\", "MH 1-2 -N-- a-b--"],
  ["'quoted'", "quoted"],
  [`${"x".repeat(30)}'s`, "x".repeat(30)],
  [`${"x".repeat(30)}😀`, "x".repeat(30)],
  ["two\nlines", "two lines"],
  [" ", "Sheet"],
  ["History", "History sheet"],
])("%j makes a legal sheet name", (wanted, name) => expect(freeSheetName(wanted, [])).toBe(name));

test.each([
  ["Box", BOX],
  ["Round", ROUND],
  ["Pipe", PIPE],
  ["Pump station", STATION],
])("the start-your-own sheet %s has a cell for each number that the first release took", (name, family) => {
  const [sheet] = buildSheets([ALL_ENTRIES.find((entry) => entry.name === name)], { form: "reviewer", system: "US" });
  const rows = new Set(sheet.cells.filter(({ validation }) => validation).map(({ row }) => row));
  const labels = sheet.cells.filter(({ row, column }) => rows.has(row) && column === 0).map(({ value }) => value);
  const released = [...family.fixed, ...family.options].filter(({ isAdded, limits }) => limits && !isAdded);
  expect(labels).toEqual(expect.arrayContaining(released.map(({ label }) => label)));
});
