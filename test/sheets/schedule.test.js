/** The two forms of the Schedule sheet, calculated by Univer. */
const { liveScheduleSheet } = require("../../src/sheets/schedule/live");
const { nativeScheduleSheet } = require("../../src/sheets/schedule/native");
const { addIn, call } = require("../support/bundle");
const designs = require("../support/designs");
const { gridsOf } = require("../support/sheets");

/** A copy with other values in rows of its list, by heading. */
function withRows(sheet, rows) {
  const headings = sheet.cells.filter(({ row, value }) => row === sheet.headingRow && value);
  const cells = sheet.cells.map((cell) => {
    const values = rows[cell.row - sheet.headingRow - 1] ?? {};
    const heading = headings.find(({ column }) => column === cell.column)?.value.replace(/ \(.*/, "");
    return heading in values && !cell.isArea && !cell.formula ? { ...cell, value: values[heading] } : cell;
  });
  return { ...sheet, cells };
}

describe("the full form", () => {
  const sheet = liveScheduleSheet("Schedule");
  const zeroed = (arg) => (Array.isArray(arg) ? arg.map(zeroed) : arg === null || arg === "" ? 0 : arg);
  const olderBuild = {
    ...addIn,
    functions: new Map(
      [...addIn.functions].map(([id, run]) => [id, (...args) => run(...args.map((arg) => arg && zeroed(arg)))])
    ),
  };
  const forgetful = withRows(sheet, [{ "Groundwater level": undefined }]);

  test("checks its list by levels", async () => {
    const [grid] = await gridsOf([sheet], addIn);
    const first = [
      "diameter",
      48,
      "rim",
      104.5,
      "invert",
      90.2,
      "groundwater level",
      102,
      "top",
      8,
      "wall",
      5,
      "bottom",
      8,
    ];
    designs.expectClose(grid[5][1], call("CHECK_FS", "round", ...first, "top openings", 24, "wall openings", "2@12"));
    expect(grid[2][4]).toBe(0);
  });

  test("flags a forgotten level, and does so natively where Excel passes a blank as 0", async () => {
    expect((await gridsOf([forgetful], addIn))[0][3][0]).toBe("2 NOT OK, 1 to check, 3 OK");
    expect((await gridsOf([sheet], olderBuild))[0][3][0]).toBe("3 NOT OK, 0 to check, 3 OK");
    const [grid] = await gridsOf([withRows(sheet, [{}, { Fill: undefined }])], olderBuild);
    expect([grid[6][3], grid[2][4], grid[3][0]]).toEqual(["OK", 1, expect.stringMatching(/^No OK holds yet/)]);
  });
});

describe("the reviewer's form", () => {
  const sheet = nativeScheduleSheet("Schedule");
  const first = sheet.headingRow + 1;

  test("gives FLOAT's factors and verdicts for seeded boxes and round structures", async () => {
    const structures = [...designs.sample(designs.box, 10), ...designs.sample(designs.round, 10)];
    const rows = structures.map((s) => ({
      Type: s.diameter ? "round" : "box",
      "Inside diameter": s.diameter,
      "Inside length": s.length,
      "Inside width": s.width,
      "Inside height": s.height,
      "Top slab thickness": s.top,
      "Wall thickness": s.wall,
      "Bottom slab thickness": s.bottom,
      "Earth fill": s.fill,
      "Water table depth": s.waterDepth,
      "Base extension": s.extension,
      "Top opening: number": s.topOpenings.length,
      "Top opening: diameter": s.topOpenings[0]?.width ?? 0,
      "Wall opening: number": 2,
      "Wall opening: diameter": 12,
      "Required FS": 1.1,
    }));
    const [grid] = await gridsOf([withRows(sheet, rows)]);
    structures.forEach((s, at) => {
      const plan = s.diameter ? [s.diameter] : [s.length, s.width];
      const options = ["extension", s.extension, "top openings", s.topOpenings[0]?.width ?? 0, "wall openings", "2@12"];
      const args = [...plan, s.height, s.top, s.wall, s.bottom, s.fill, s.waterDepth, ...options];
      const [factor, verdict] = ["FS", "verdict"].map((step) =>
        call(`${rows[at].Type.toUpperCase()}_VALUE`, step, ...args)
      );
      expect([rows[at], grid[first + at][2]]).toEqual([rows[at], verdict]);
      designs.expectClose(grid[first + at][1], factor);
    });
  });

  test("flags a blank, two shapes, and an unfinished row", async () => {
    const [plain] = await gridsOf([sheet]);
    expect(plain[2][0]).toBe("2 NOT OK, 0 to check, 2 OK");
    const [grid] = await gridsOf([
      withRows(sheet, [{}, { "Earth fill": undefined }, { "Inside length": 2 }, {}, { ID: "MH-9" }]),
    ]);
    expect(grid[2][0]).toBe("2 NOT OK, 3 to check, 0 OK");
  });
});
