const { itemsIn, tableIn } = require("../support/files");
const { SWMM } = require("../support/networks");

test("gives a row for each node, and says that conduits are left out", async () => {
  expect(await itemsIn(SWMM)).toEqual({
    J1: { Type: "manhole", "Rim (m)": 12.3, "Invert (m)": 10.1 },
    "Mill Rd": { Type: "manhole", "Rim (m)": 13.5, "Invert (m)": 9.5 },
    J3: { Type: "manhole", "Invert (m)": 9, "Import note": expect.stringMatching(/MaxDepth is 0/) },
    O1: { "Not checked": expect.stringMatching(/outfall/) },
    D1: { "Not checked": expect.stringMatching(/divider/) },
    S1: { "Not checked": expect.stringMatching(/storage/) },
  });
  expect((await tableIn(SWMM)).notes.join()).toMatch(/Conduits are left out/);
});

test.each([
  ["Windows line ends", SWMM.replaceAll("\n", "\r\n")],
  ["tabs", SWMM.replace(/ {2,}/g, "\t")],
  ["lower case", SWMM.replace(/\[\w+]|FLOW_UNITS +LPS/g, (text) => text.toLowerCase())],
  ["no depth at all", SWMM.replace(/J3 .*/, "J3 9")],
  ["no last line end", SWMM.trimEnd()],
])("reads the same with %s", async (_, file) => expect(await itemsIn(file)).toEqual(await itemsIn(SWMM)));

test.each([
  ["FLOW_UNITS CFS", "ft"],
  ["FLOW_UNITS GPM", "ft"],
  ["FLOW_UNITS MGD", "ft"],
  ["", "ft"],
  ["FLOW_UNITS CMS", "m"],
  ["FLOW_UNITS MLD", "m"],
])("%j means %s", async (option, unit) =>
  expect((await itemsIn(SWMM.replace(/FLOW_UNITS.*/, option))).J1[`Rim (${unit})`]).toBe(12.3)
);

test.each([
  [SWMM.slice(0, SWMM.indexOf("J3")), /is cut off/],
  [SWMM.slice(0, SWMM.indexOf("[XSECTIONS]")), /is cut off/],
  ["[JUNCTIONS]\nJ1 10 12 0 0 0\nJ2 9 1", /is cut off/],
  [SWMM.replace("2.2", "2,2"), /junction "J1" on line 10/],
  [SWMM.replace("LPS", "CMH"), /FLOW_UNITS "CMH"/],
  ["[TITLE]\n\n[OPTIONS]\nFLOW_UNITS CFS\n", /has no junctions/],
  ["[JUNCTIONS]\nJ1 100 5\n[PIPES]\nP1 J1 J2 100 12 130\n", /EPANET/],
])("refuses bad file %#", (file, cause) => expect(tableIn(file)).rejects.toThrow(cause));
