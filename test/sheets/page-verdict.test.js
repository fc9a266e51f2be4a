/** What a page says, and when it withholds its verdict. Calculated by Univer. */
const { tokenize } = require("@borgar/fx");
const { AddInError } = require("../../src/preview/add-in");
const { caseOf } = require("../../src/core/case");
const { derive } = require("../../src/core/derivation");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { readCase } = require("../../src/input/case/read-case");
const { calculationPage } = require("../../src/sheets/page/page");
const { addIn } = require("../support/bundle");
const { gridsOf, stepsOf, valueOf, verdictOf, withCells } = require("../support/sheets");

const BOX = familyNamed("box");
const VAULT = BOX.design.samples[0].stated;
const pageOf = (stated, options, family = BOX) =>
  calculationPage(loneCase(caseOf(family, stated)), { name: "Page", form: "full", ...options });
const gridOf = async (page, cells = {}, engineAddIn = addIn) =>
  (await gridsOf([withCells(page, cells)], engineAddIn))[0];
const lineOf = (grid, start) => grid.find(([line]) => start.test(line))[0];

test("the NPCA vault reads as a hand calculation, with the paper's figures and no row of zeros", async () => {
  const grid = await gridOf(pageOf(VAULT));
  const steps = stepsOf(grid);
  expect(verdictOf(grid)).toEqual(["NOT OK", "FS 0.826 is below the required 1.10"]);
  expect(lineOf(grid, /^FLOAT's own calc/)).toMatch(/confirms: down 78,144 lb; uplift 94,608 lb; FS 0.826\.$/);
  expect(steps.Fb).toMatchObject({ Formula: "Fb = A×hw×γw", "With numbers": "105.78×14.333×62.4", Unit: "lb" });
  expect(Object.keys(steps).filter((symbol) => steps[symbol].Value === 0)).toEqual([]);
  expect(lineOf(grid, /^Not counted/)).toMatch(/infill, base extension/);
});

test("a criterion that was given by name is named, for as long as its factor stands", async () => {
  const lineFor = async (requiredFS, cells) => {
    const sizes = { length: 10, width: 8, height: 6, top: 8, wall: 8, bottom: 8, fill: 2, waterDepth: 0 };
    const entries = Object.entries({ ...sizes, requiredFS }).map(([name, cell]) => ({ name, cell }));
    const page = calculationPage(loneCase(readCase(BOX, entries, "US").case), { name: "Page", form: "full" });
    return (await gridOf(page, cells)).find(([label]) => label === "Method, criterion")[1];
  };
  // Three criteria share 1.3, so the number alone names none.
  expect(await lineFor("Unusual_Operation")).toBe("NPCA method; required FS 1.3, unusual operation (USACE ¶6)");
  expect(await lineFor("unusual operation", { FSr: 1.2 })).toBe("NPCA method; required FS 1.2");
  expect(await lineFor(1.3)).toBe("NPCA method; required FS 1.3");
});

test("With numbers follows the inputs, and brackets a negative", async () => {
  const steps = stepsOf(await gridOf(pageOf(VAULT), { L: 11, F: -1 }));
  expect([steps.OL["With numbers"], steps.zb["With numbers"]]).toEqual(["11 + 2×8/12", "(−1) + 13.333"]);
});

test("a near miss never reads as a pass, as inserted or after a change", async () => {
  const inserted = pageOf({ ...VAULT, anchors: 25920 });
  const grid = await gridOf(inserted);
  expect(verdictOf(grid)).toEqual(["NOT OK", "FS 1.09995 is below the required 1.10"]);
  expect(grid.find(([label]) => label === "Verdict")[2]).toBe("1.09995 < 1.1");
  expect(inserted.sheet.cells.find(({ formula }) => /No uplift/.test(formula)).format).toBe("#,##0.00000");
  const changed = await gridOf(pageOf({ ...VAULT, anchors: 40000 }), { T: 25924 });
  expect(verdictOf(changed)).toEqual(["NOT OK", expect.stringMatching(/^FS 1\.09999\d+ is below/)]);
});

test("a bare pass needs no more digits, unless its limit has them", async () => {
  const page = pageOf({ ...VAULT, anchors: 25925 });
  expect(verdictOf(await gridOf(page))).toEqual(["OK", "FS 1.100 reaches the required 1.10"]);
  expect(verdictOf(await gridOf(page, { FSr: 1.1002, T: 25950 }))).toEqual([
    "OK",
    "FS 1.10027 reaches the required 1.1002",
  ]);
});

test.each([
  [{ fill: 0 }, { F: 2 }, /without fill over the roof/],
  [{}, { Dw: -2 }, /whose design water depth equals its water table depth/],
  [{}, { tw: 0.5 }, /Wall thickness must be a plain number: from 1 in to 120 in/],
  [{}, { γs: 61 }, /heavier than the water/],
  [{}, { nw1: 1.5 }, /whole number/],
  [{}, { at1: 200 }, /openings fit/],
  [{}, { H: { formula: "=1/0" } }, /Inside height must be/],
])("with %j changed by %j there is no verdict, and the head says why", async (stated, cells, why) => {
  const page = pageOf({ ...VAULT, anchors: 90000, ...stated });
  const grid = await gridOf(page, cells);
  expect(verdictOf(grid)).toEqual(["CHECK INPUT", expect.stringMatching(why)]);
  expect(grid.flat()).not.toContain("OK");
});

test.each(FAMILIES.map((family) => [family.name, family]))(
  "%s: any blank or text input withholds the verdict",
  async (_, family) => {
    const { stated } = family.design.samples.at(-1);
    const page = pageOf(stated, { form: "reviewer" }, family);
    const spoilt = derive(caseOf(family, stated)).inputs.map(({ symbol }, at) => ({
      [symbol]: at % 2 ? undefined : "eight",
    }));
    const grids = await gridsOf(spoilt.map((cells, at) => withCells(page, cells, `Case ${at}`)));
    expect(grids.map((grid) => verdictOf(grid)[0])).toEqual(spoilt.map(() => "CHECK INPUT"));
  }
);

test.each(FAMILIES.map((family) => [family.name, family]))(
  "%s: each value reads only the values above it",
  (_, family) => {
    const { stated } = family.design.samples.at(-1);
    const { sheet, cases } = pageOf(stated, {}, family);
    const [{ symbols, derivation }] = cases;
    const above = derivation.inputs.map(({ symbol }) => symbols.address(symbol));
    for (const { symbol } of derivation.steps.slice(0, -1)) {
      const address = symbols.address(symbol);
      const { formula } = sheet.cells.find(({ row, column }) => `${"ABCDE"[column]}${row + 1}` === address);
      expect(above).toEqual(
        expect.arrayContaining(tokenize(formula).flatMap(({ type, value }) => (type === "range" ? value : [])))
      );
      above.push(address);
    }
  }
);

test("a page says that its case would float before backfill, and how to hold the water", async () => {
  const round = familyNamed("round");
  const { stated } = round.design.samples.find(({ label }) => label === "Manhole");
  const grid = await gridOf(pageOf(stated, {}, round));
  expect(verdictOf(grid)).toEqual(["OK", "FS 1.223 reaches the required 1.10"]);
  expect(lineOf(grid, /^Caution/)).toMatch(/float before backfill, at FS 0.980.*hold the water 4.13 ft/);
});

describe("a planted fault is caught", () => {
  const planted = (name, change) => ({
    ...BOX,
    steps: BOX.steps.map((step) => (step.name === name ? { ...step, ...change } : step)),
  });

  test("in a step's formula: the cell beside the verdict says that FLOAT disagrees", async () => {
    const page = pageOf(VAULT, {}, planted("concrete", { formula: "A*OH*γc + 0*Ai" }));
    const grid = await gridOf(page);
    expect(grid.find(([first]) => first === "OK")).toContain("DISAGREES");
    expect(lineOf(grid, /^FLOAT's own calc/)).toMatch(/DISAGREES/);
  });

  test("in a step's value: the page does not follow it, and so disagrees with a FLOAT that has it", async () => {
    const family = planted("uplift", { value: () => 50000 });
    const page = pageOf(VAULT, {}, family);
    const call = addIn.functions.get("CHECK_VALUE");
    const faulty = (step, ...rest) => (step[0][0] === "uplift" ? [[50000]] : call(step, ...rest));
    const grid = await gridOf(
      page,
      {},
      { ...addIn, functions: new Map([...addIn.functions, ["CHECK_VALUE", faulty]]) }
    );
    expect(derive(caseOf(family, VAULT)).steps.find(({ name }) => name === "uplift").value).toBe(50000);
    expect(valueOf(grid, page, "Fb")).toBeCloseTo(94608, 0);
    expect(valueOf(grid, page, "alarm")).toBe("DISAGREES");
  });
});

test("a FLOAT that did not run leaves the verdict standing, whatever error it shows", async () => {
  const dead = (code) => ({
    ...addIn,
    functions: new Map([...addIn.functions.keys()].map((id) => [id, () => [[new AddInError(code)]]])),
  });
  for (const engineAddIn of [undefined, dead("#N/A"), dead("#VALUE!")]) {
    const [grid] = await gridsOf([pageOf(VAULT).sheet], engineAddIn);
    expect([verdictOf(grid)[0], lineOf(grid, /^FLOAT/)]).toEqual(["NOT OK", expect.stringMatching(/did not run/)]);
  }
});
