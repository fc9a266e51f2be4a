/** A page's OK must survive every open reading, as inserted and after an edit. Calculated by Univer. */
const { caseOf, judge } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { familyNamed } = require("../../src/core/registry");
const { SheetBuilder } = require("../../src/sheets/layout/builder");
const { calculationPage } = require("../../src/sheets/page/page");
const { addIn } = require("../support/bundle");
const { gridsOf, valueOf, verdictOf, withCells } = require("../support/sheets");

const ROUND = familyNamed("round");
const MANHOLE = { diameter: 48, rim: 100, invert: 88, top: 8, wall: 5, bottom: 8, groundwaterLevel: 98, extension: 6 };
const WELL = { diameter: 96, rim: 120, invert: 113, top: 12, wall: 9, bottom: 12, groundwaterLevel: 119 };

const words = () => ({ taken: "Floor is not read", other: "as the floor level", remedy: "say what it is" });
const withReading = (stated, changes) => ({
  ...caseOf(ROUND, stated),
  readings: () => [{ input: "floorLevel", changes, words }],
});
const pageOf = (one, options) => calculationPage(loneCase(one), { name: "Page", form: "reviewer", ...options });

async function headsAfter(page, ...edits) {
  const grids = await gridsOf(edits.map((cells, at) => withCells(page, cells, `Edit ${at}`)));
  return grids.map(verdictOf);
}
const verdictsAfter = async (...args) => (await headsAfter(...args)).map(([verdict]) => verdict);

describe("a list's reading", () => {
  test("that fails withholds the OK in the core's words, until an edit makes it pass", async () => {
    const one = withReading(WELL, { floorLevel: 102 });
    const [inserted, thickened, failing] = await headsAfter(pageOf(one), {}, { tb: 48 }, { FSr: 2 });
    expect(inserted).toEqual(["CHECK INPUT", `It would pass, but for a doubt: ${judge(one).concerns[0].text}`]);
    expect(inserted[1]).toMatch(/FS is 0.927/);
    expect(judge(withReading({ ...WELL, bottom: 48 }, { floorLevel: 102 })).verdict).toBe("OK");
    expect([thickened[0], failing[0]]).toEqual(["OK", "NOT OK"]);
  });

  test("that the OK survives is not printed, and withholds it after an edit that only that reading fails", async () => {
    const page = pageOf(withReading(WELL, { floorLevel: 112 }));
    const edited = judge(withReading({ ...WELL, requiredFS: 1.25 }, { floorLevel: 112 }));
    expect(await headsAfter(page, {}, { FSr: 1.25 })).toEqual([
      ["OK", "FS 1.286 reaches the required 1.10"],
      ["CHECK INPUT", `It would pass, but for a doubt: ${edited.concerns[0].text}`],
    ]);
    const { cells, print } = page.sheet;
    expect(cells.filter(({ row, value }) => row < print.area.rows && /Floor is/.test(value))).toEqual([]);
  });

  test("that cannot be worked out withholds the OK for good, and leaves NOT OK alone", async () =>
    expect(await verdictsAfter(pageOf(withReading(WELL)), {}, { tb: 48 }, { FSr: 2 })).toEqual([
      "CHECK INPUT",
      "CHECK INPUT",
      "NOT OK",
    ]));

  test("whose figure may come from an input withholds the OK once that input is edited", async () => {
    const page = pageOf(withReading({ ...WELL, requiredFS: 1 }, { outsideDiameter: 96 }));
    expect(await headsAfter(page, {}, { D: 90 })).toEqual([
      ["OK", expect.any(String)],
      ["CHECK INPUT", expect.stringMatching(/cannot be checked after this edit/)],
    ]);
  });
});

describe("a likely slip", () => {
  test("withholds the OK until it is retyped", async () => {
    const one = caseOf(ROUND, { ...MANHOLE, extension: 0, groundwaterLevel: 1 });
    const [inserted, mended] = await headsAfter(pageOf(one), {}, { GWL: 90 });
    expect(inserted).toEqual(["CHECK INPUT", `It would pass, but for a doubt: ${judge(one).concerns[0].text}`]);
    expect(mended[0]).toBe("OK");
  });

  test("that the OK survives withholds it only after an edit that makes it matter", async () => {
    const page = pageOf(caseOf(ROUND, { ...MANHOLE, groundwaterLevel: 2 }));
    expect(await verdictsAfter(page, {}, { FSr: 3 }, { GWL: 3 })).toEqual(["OK", "CHECK INPUT", "CHECK INPUT"]);
  });

  test("is made by retyping a groundwater level of 98 as 2, on the page or where it is linked", async () => {
    const one = caseOf(ROUND, MANHOLE, "US", () => ({ unit: "other", isDefault: true }));
    expect(await verdictsAfter(pageOf(one), {}, { GWL: 2 })).toEqual(["OK", "CHECK INPUT"]);
    const basis = new SheetBuilder([60]);
    basis.line(2, "number");
    const of = ({ key }) => (key === "groundwaterLevel" ? { formula: "Basis!A1", from: "Basis" } : undefined);
    const [grid] = await gridsOf([pageOf(one, { links: { of, tests: [] } }).sheet, basis.finish("Basis")]);
    expect(verdictOf(grid)).toEqual(["CHECK INPUT", expect.stringMatching(/Groundwater level is now a likely slip/)]);
  });

  test("that its heading made believable withholds the OK once the levels are edited", async () => {
    const one = caseOf(ROUND, { ...MANHOLE, rim: 45, invert: 32, groundwaterLevel: 12 }, "US", () => ({
      name: "gw el.",
    }));
    expect(await verdictsAfter(pageOf(one), {}, { D: 60 }, { Rim: 145, Inv: 132 })).toEqual([
      "OK",
      "OK",
      "CHECK INPUT",
    ]);
  });

  test("that the user confirmed leaves the OK, and FLOAT agrees", async () => {
    const one = caseOf(ROUND, { ...MANHOLE, extension: 0, groundwaterLevel: 1 }, "US", () => ({ isConfirmed: true }));
    const page = pageOf(one, { form: "full" });
    const [grid] = await gridsOf([page.sheet], addIn);
    expect([verdictOf(grid)[0], valueOf(grid, page, "floatState")]).toEqual(["OK", "Agrees"]);
  });

  test("is made by lowering the water under the criterion flood to top", async () => {
    const stated = { ...MANHOLE, groundwaterLevel: 100, requiredFS: 1.1 };
    const named = caseOf(ROUND, stated, "US", (key) => (key === "requiredFS" ? { keyword: "flood to top" } : {}));
    expect(await verdictsAfter(pageOf(named), {}, { GWL: 95 })).toEqual(["OK", "CHECK INPUT"]);
    expect(await verdictsAfter(pageOf(caseOf(ROUND, stated)), { GWL: 95 })).toEqual(["OK"]);
  });
});
