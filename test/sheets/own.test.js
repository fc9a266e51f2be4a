/** The start-your-own sheets on random designs: their native formulas against the built functions, in Univer. */
const fc = require("fast-check");
const { accept } = require("../../src/core/accept");
const { PIPE } = require("../../src/core/pipe/check");
const { STATION } = require("../../src/core/station/check");
const { BOX, ROUND } = require("../../src/core/structure/check");
const { layOut } = require("../../src/sheets/layout/calculation-sheet");
const { ownHydraulic } = require("../../src/sheets/own/hydraulic");
const { ownPipe } = require("../../src/sheets/own/pipe");
const { SAMPLES } = require("../../src/sheets/own/samples");
const { ownStation } = require("../../src/sheets/own/station");
const { ownStructure } = require("../../src/sheets/own/structure");
const { nativeScheduleSheet } = require("../../src/sheets/tools/native-schedule");
const { addIn, call } = require("../support/bundle");
const designs = require("../support/designs");
const { errorsIn, gridsOf, rowsWith, stepsOf, verdictOf, withCells } = require("../support/sheets");

const { expectClose, sample } = designs;

const hydraulic = fc
  .tuple(designs.base, designs.between(0, 0.3), fc.nat(4))
  .map(([{ load, ...base }, wet, unplaced]) => ({
    ...base,
    drainDistance: base.drainDistance ?? 0,
    drainEfficiency: base.drainEfficiency ?? 0,
    loadPosition: unplaced === 0 ? 0 : base.loadPosition,
    structure: load * (0.9 - wet),
    containedWater: load * 0.07,
    surcharge: load * 0.03,
    gravityWater: load * wet,
    requiredFS: 1.5,
  }));

test.each([
  ["box", designs.box, (design, options) => ownStructure(accept(BOX, design), options)],
  ["round", designs.round, (design, options) => ownStructure(accept(ROUND, design), options)],
  ["pipe", designs.pipe, (design, options) => ownPipe(accept(PIPE, design), options)],
  ["station", designs.station, (design, options) => ownStation(accept(STATION, design), options)],
  ["hydraulic", hydraulic, ownHydraulic],
])("%s: native and FLOAT agree to 1e-9, in US and in SI", async (_, arbitrary, calculation) => {
  const cases = sample(arbitrary, 60);
  const sheetsIn = (system) =>
    cases.map((design, index) => layOut(calculation(design, { system }), `Case ${index}`, "full").sheet);
  const [us, si] = [await gridsOf(sheetsIn("US"), addIn), await gridsOf(sheetsIn("SI"), addIn)];
  for (const grid of [...us, ...si]) {
    expect([...errorsIn(grid), ...rowsWith(grid, "DISAGREES"), ...rowsWith(grid, "CHECK INPUT")]).toEqual([]);
    for (const { Excel, FLOAT } of Object.values(stepsOf(grid))) if (FLOAT !== undefined) expectClose(FLOAT, Excel);
  }
  expect(si.map(verdictOf)).toEqual(us.map(verdictOf));
  expect(new Set(us.map((grid) => verdictOf(grid)[0]))).toEqual(new Set(["OK", "NOT OK"]));
});

test.each([
  { tw: 0.5 }, { γs: 61 }, { tt: 0 }, { F: -20 }, { hi: 8, hc: 5 }, { Method: "USACE", α: 10 }, { Method: "ACI" }, { at1: 200 }, { nw1: 99 }, { nw1: 1.5 },
])("what FLOAT refuses, the reviewer's form flags too: %j", async (inputs) => {
  const [full, reviewer] = ["full", "reviewer"].map((form) => withCells(layOut(ownStructure(accept(BOX, SAMPLES.box), { system: "US" }), form, form), inputs));
  const grids = await gridsOf([full, reviewer], addIn);
  expect(stepsOf(grids[0]).FS.FLOAT).toBe("#VALUE!");
  expect(verdictOf(grids[1])[0]).toBe("CHECK INPUT");
}); // prettier-ignore

test("the reviewer's schedule gives FLOAT's factors, and flags an unfinished row", async () => {
  const sheet = nativeScheduleSheet("Schedule");
  const cells = sheet.cells.map((cell) => (cell.row === 11 && cell.column === 0 ? { ...cell, value: "MH-9" } : cell));
  const [grid] = await gridsOf([{ ...sheet, cells }]);
  for (const [, type, length, width, ...rest] of grid.slice(7, 11)) {
    const [extension, top, wall] = rest.slice(6);
    const plan = type === "box" ? [length, width] : [length * 12];
    const diameterOf = (area) => Math.sqrt((area * 576) / Math.PI);
    const options = ["extension", extension, "top openings", diameterOf(top), "wall openings", diameterOf(wall)];
    expectClose(rest.at(-2), call(`${type.toUpperCase()}_FS`, ...plan, ...rest.slice(0, 6), ...options));
  }
  expect(grid[2][0]).toBe("2 NOT OK, 1 to check, 2 OK");
});
