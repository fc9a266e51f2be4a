const { call, column, shown, spill } = require("../support/bundle");
const { expectClose } = require("../support/designs");

const fs = (length, waterDepth, ...options) => call("BOX_FS", length, 8, 12, 8, 8, 8, 1, waterDepth, ...options);

test("columns go row by row", () => {
  expect(spill("BOX_FS", column(10, "12 ft"), 8, 12, 8, 8, 8, 1, column(0, 20))).toEqual([[fs(10, 0)], ["No uplift"]]);
});

test("a column against a row is a grid", () => {
  expect(spill("BOX_FS", 10, 8, 12, 8, 8, 8, 1, column(0, 2), "extension", [[0, 6, 12]])).toEqual(
    [0, 2].map((depth) => [0, 6, 12].map((extension) => fs(10, depth, "extension", extension)))
  );
});

test("a bad element fails alone, and leaves nothing behind for the next", () => {
  const lengths = column(10, "ten", null, { type: "Error", basicValue: "#DIV/0!" }, 10, 10);
  expect(
    spill("BOX_FS", lengths, 8, 12, 8, 8, 8, 1, 0, "infill", column(3, 3, 3, 3, 99, null))
      .flat()
      .map(shown)
  ).toEqual([
    fs(10, 0, "infill", 3),
    expect.stringMatching(/^#VALUE! length is "ten"/),
    expect.stringMatching(/^#VALUE! length is blank/),
    expect.stringMatching(/^#VALUE! length is the error #DIV\/0!/),
    expect.stringMatching(/^#VALUE! infill \(99 ft\)/),
    fs(10, 0),
  ]);
});

test("steps, measures, keywords and units may be ranges too", () => {
  const vault = [10, 8, 12, 8, 8, 8, 1, 0];
  expect(spill("BOX_VALUE", [["FS", "verdict"]], ...vault, "method", column("NPCA", "USACE"))).toEqual([
    [fs(10, 0), "NOT OK"],
    [fs(10, 0, "method", "USACE"), "NOT OK"],
  ]);
  expect(spill("BOX_SIZE", column("slab", "fill"), 1.1, ...vault).flat()).toEqual(
    ["slab", "fill"].map((measure) => call("BOX_SIZE", measure, 1.1, ...vault))
  );
  const [[us], [si], [neither]] = spill("PIPE_BF", "58 in", "867 plf", "units", column("US", "SI", "x"));
  expectClose(si, us * 0.0145939029372);
  expect(shown(neither)).toMatch(/units is "x"/);
});

test("a size in SI passes when it is fed back in SI", () => {
  const vault = [3, 2.5, 3.6, 200, 200, 200, 0.3, 0, "units", "SI"];
  for (const measure of ["extension", "slab", "infill", "anchors"]) {
    const size = call("BOX_SIZE", measure, "high groundwater", ...vault);
    expect([1, 0.999].map((share) => call("BOX_FS", ...vault, measure, size * share) >= 1.25)).toEqual([true, false]);
  }
});
