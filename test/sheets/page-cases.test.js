/** Pages of several load cases, and their links to other sheets, calculated by Univer against the core. */
const { parseA1Range } = require("@borgar/fx");
const fc = require("fast-check");
const { caseOf, changedCase } = require("../../src/core/case");
const { kindOf, withinLimits } = require("../../src/core/input");
const { judgeSet, marginOf } = require("../../src/core/load-cases");
const { scaleOf } = require("../../src/core/quantities");
const { orRefusal, Refusal } = require("../../src/core/refusal");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { Evaluator } = require("../../src/sheets/evaluation/evaluate");
const { SheetBuilder } = require("../../src/sheets/layout/builder");
const { calculationPage } = require("../../src/sheets/page/page");
const { addIn } = require("../support/bundle");
const { between, expectClose, sample } = require("../support/designs");
const { errorsIn, gridsOf, verdictOf, withCells } = require("../support/sheets");
const { statements } = require("../support/statements");

const COUNT = Number(process.env.FLOAT_PAGES ?? 10);

const setOf = (one, changes) => Object.entries(changes).map(([name, own]) => ({ name, case: changedCase(one, own) }));
const pageOf = (set, options) => calculationPage(set, { name: "Page", form: "reviewer", ...options });

function at(grid, address) {
  const { top, left } = parseA1Range(address);
  return grid[top][left];
}
const governingIn = (grid, { governing }) =>
  Object.fromEntries(Object.entries(governing).map(([what, address]) => [what, at(grid, address)]));

/** @param edits By address. */
const edited = ({ sheet }, edits, name) => withCells({ sheet, symbols: { address: (cell) => cell } }, edits, name);

const WELL = caseOf(familyNamed("round"), {
  ...{ diameter: 96, rim: 20, floorLevel: 2, top: 12, wall: 9, bottom: 18 },
  ...{ extension: 12, extraWeight: 3000, groundwaterLevel: 16 },
});
const THREE_CASES = setOf(WELL, {
  "Before backfill": { backfilled: false, groundwaterLevel: 10, leaveOut: "top, extra weight" },
  Service: { requiredFS: 1.5 },
  Flood: { groundwaterLevel: 20 },
});

describe("a wet well with three cases", () => {
  const page = pageOf(THREE_CASES, { form: "full" });
  const cell = (loadCase, symbol) => page.cases[loadCase].symbols.address(symbol);
  const after = async (edits) => (await gridsOf([edited(page, edits)], addIn))[0];

  test("has them in a table at its head, and its geometry once", async () => {
    const grid = await after({});
    const first = grid.findIndex(([heading]) => heading === "Load case") + 1;
    const rounded = (value) => (typeof value === "number" ? Number(value.toFixed(value > 99 ? 0 : 6)) : value);
    expect(grid.slice(first, first + 3).map((row) => row.slice(0, 7).map(rounded))).toEqual([
      ["Before backfill", "At level 10 ft", 68521, 42019, 1.630718, 1.1, "OK"],
      ["Service ◄", "At level 16 ft", 124588, 68557, 1.817277, 1.5, "OK"],
      ["Flood", "At level 20 ft", 116354, 86249, 1.349041, 1.1, "OK"],
    ]);
    expect(verdictOf(grid)).toEqual(["OK", "Service governs. FS 1.817 reaches the required 1.50"]);
    const count = (label) => grid.slice(0, page.sheet.print.area.rows).filter((row) => row.includes(label)).length;
    const labels = ["Inside diameter", "Moist soil unit weight", "Plan area", "Concrete", "Groundwater level", "Head"];
    expect(labels.map(count)).toEqual([1, 1, 1, 1, 3, 3]);
    expect(grid.flat()).toContain("FLOAT's own calculation confirms: down, uplift, FS, in every load case.");
  });

  test("its governing case follows an edit", async () => {
    expect(governingIn(await after({ [cell(0, "GWL")]: 20 }), page)).toMatchObject({
      name: "Before backfill",
      factor: expect.closeTo(68521 / 86249, 4),
      required: 1.1,
      verdict: "NOT OK",
    });
    expect(governingIn(await after({ [cell(1, "FSr")]: 1.1, [cell(2, "GWL")]: 23 }), page).name).toBe("Flood");
  });

  test("a bad input in one case leaves no verdict in any, and is named", async () => {
    const grid = await after({ [cell(2, "GWL")]: undefined });
    expect(governingIn(grid, page)).toMatchObject({ name: "", factor: "", required: "", verdict: "CHECK INPUT" });
    expect(verdictOf(grid)[1]).toMatch(/^No verdict. Flood: Groundwater level must be/);
    expect(grid.flat()).not.toContain("OK");
  });

  test("a case's name stays text", async () => {
    const named = pageOf(setOf(WELL, { '=1+"1"': {}, "OK*": { groundwaterLevel: 1 } }));
    expect(governingIn((await gridsOf([named.sheet]))[0], named).name).toBe('=1+"1"');
  });
});

describe("inputs that are linked to another sheet", () => {
  const CELLS = { soil: "Basis!A1", anchors: "Basis!A2" };
  const of = ({ key }, loadCase) => {
    const formula = key === "groundwaterLevel" && loadCase === 2 ? "'Basis'!A3+1" : CELLS[key];
    return formula && { formula, from: "Basis" };
  };
  const tests = [{ text: "The material has changed.", formula: 'Basis!A4="concrete"' }];
  const page = pageOf(THREE_CASES, { links: { of, tests } });
  const withBasis = async (changes) => {
    const basis = new SheetBuilder([60]);
    for (const value of Object.assign([120, 0, 19, "concrete"], changes)) basis.line(value, "text");
    return governingIn((await gridsOf([page.sheet, basis.finish("Basis")]))[0], page);
  };

  test("follow it, in every case or in one", async () => {
    const { judgements, governing } = judgeSet(
      THREE_CASES.map(({ name, case: one }) => ({ name, case: changedCase(one, { soil: 100 }) }))
    );
    expectClose((await withBasis({ 0: 100 })).factor, judgements[governing].factor);
    expect([(await withBasis({})).name, (await withBasis({ 2: 10 })).name]).toEqual(["Service", "Service"]);
  });

  test.each([
    [{ 2: undefined }, /Flood: Groundwater level must be/],
    [{ 2: "19" }, /Flood: Groundwater level must be/],
    [{ 0: undefined }, /soil unit weight must be/],
    [{ 1: 5000 }, /must still be 0/],
    [{ 3: "HDPE" }, /The material has changed/],
  ])("give no verdict after the change %j", async (changes, why) =>
    expect(await withBasis(changes)).toMatchObject({ verdict: "CHECK INPUT", headline: expect.stringMatching(why) })
  );
});

const LOAD_CASE = fc.record(
  {
    waterDepth: between(-3, 14),
    requiredFS: between(1, 1.6),
    backfilled: fc.boolean(),
    leaveOut: fc.constantFrom("anchors", "friction", "contents", "top, extra weight", "shelf soil"),
    soil: between(105, 135),
    designCode: fc.constantFrom("ASCE 7"),
  },
  { requiredKeys: [] }
);

/** Three cases that the core takes, from those that are offered. */
function seededSets(family) {
  const offered = sample(fc.array(LOAD_CASE, { minLength: 12, maxLength: 12 }), COUNT);
  const isOwn = ([key]) => family.inputs.some((input) => input.key === key);
  return sample(statements[family.name], COUNT).flatMap((stated, index) => {
    const one = orRefusal(() => caseOf(family, stated, index % 2 ? "SI" : "US"));
    if (one instanceof Refusal) return [];
    const cases = offered[index]
      .map((changes) => orRefusal(() => changedCase(one, Object.fromEntries(Object.entries(changes).filter(isOwn)))))
      .filter((other) => !(other instanceof Refusal) && family.missing(other.stated).length === 0);
    return [[...cases.slice(0, 2), one].map((other, place) => ({ name: `Case ${place + 1}`, case: other }))];
  });
}

function expectCore(grid, page, set) {
  const { judgements, governing } = judgeSet(set);
  const shown = governingIn(grid, page);
  const trial = set.map((load) => load.case.stated);
  expect([trial, page.cases.map(({ symbols }) => at(grid, symbols.address("Verdict")))]).toEqual([
    trial,
    judgements.map(({ verdict }) => verdict),
  ]);
  judgements.forEach(({ factor }, index) => {
    const { symbols, derivation } = page.cases[index];
    // A factor over a sliver of uplift magnifies the last digit of a level.
    if (!(Math.abs(factor) > 1e4)) expectClose(at(grid, symbols.address(derivation.results.factor)), factor);
  });
  // Either of two cases that tie may be named.
  const named = judgements[set.findIndex(({ name }) => name === shown.name)];
  expect([shown.verdict, named.verdict]).toEqual([judgements[governing].verdict, judgements[governing].verdict]);
  expectClose(Math.min(marginOf(named), 1e4), Math.min(marginOf(judgements[governing]), 1e4));
  if (typeof named.factor === "number" && shown.required !== "") expectClose(shown.required, named.required);
}

/** Retypes one cell, and restates each case that the cell is for. */
function afterEdit(page, set, [pick, factor]) {
  const { derivation, symbols } = page.cases[pick % set.length];
  const figures = derivation.inputs.filter(({ value, opening }) => typeof value === "number" && !opening);
  const input = figures[pick % figures.length];
  const value =
    input.value === 0 || Math.abs(input.value) > 300 ? input.value + 5 * (factor - 1) : input.value * factor;
  const address = symbols.address(input.symbol);
  const restated = set.map(({ name, case: one }, index) => {
    const own = page.cases[index].symbols;
    const isFor = own.has(input.symbol) && own.address(input.symbol) === address;
    const typed = { ...one, written: () => ({ unit: "small" }) };
    return { name, case: isFor ? orRefusal(() => changedCase(typed, { [input.key]: value })) : typed };
  });
  const isTaken = withinLimits(value, input.limits) && !restated.some((load) => load.case instanceof Refusal);
  return {
    edits: { [address]: value * scaleOf(kindOf(input) ?? "ratio", derivation.system) },
    set: isTaken && restated,
  };
}

describe.each(FAMILIES.map((family) => [family.name, family]))("seeded sets of a %s", (_, family) => {
  const sets = seededSets(family);

  test("equal the core, case by case and in which governs, and FLOAT confirms them", async () => {
    const pages = sets.map((set, index) => pageOf(set, { name: `Set ${index}`, form: "full" }));
    const grids = await gridsOf(
      pages.map(({ sheet }) => sheet),
      addIn
    );
    expect(sets.length).toBeGreaterThan(COUNT / 2);
    grids.forEach((grid, index) => {
      expectCore(grid, pages[index], sets[index]);
      expect(grid.flat()).not.toContain("DISAGREES");
      if (!grid.flat().includes("CHECK INPUT")) expect(errorsIn(grid)).toEqual([]);
    });
  });

  test("still do after an edit, or give no verdict; and a file's cache holds the same", async () => {
    const changes = sample(fc.tuple(fc.integer({ min: 100, max: 9999 }), between(0.7, 1.4)), 2 * sets.length);
    const trials = [...sets, ...sets].map((set, index) => {
      const page = pageOf(set);
      const { edits, set: restated } = afterEdit(page, set, changes[index]);
      return { page, restated, sheet: edited(page, edits, `Trial ${index}`) };
    });
    const sheets = trials.map(({ sheet }) => sheet);
    const [grids, evaluator] = [await gridsOf(sheets), new Evaluator(sheets)];
    const judged = trials.filter(({ page, restated, sheet }, index) => {
      const { top, left } = parseA1Range(page.governing.verdict);
      expect(evaluator.contentAt(sheet.name, top, left)).toBe(grids[index][top][left]);
      if (grids[index].flat().includes("CHECK INPUT")) return false;
      expect(restated).not.toBe(false);
      expectCore(grids[index], page, restated);
      return true;
    });
    expect(judged.length).toBeGreaterThanOrEqual(trials.length / 2);
  });
});
