const { call, spill } = require("../support/bundle");
const { expectClose } = require("../support/designs");

const columnOf = (name, index) =>
  spill("TABLE", name)
    .slice(1, -1)
    .map((row) => row[index]);

// prettier-ignore
test.each([
  ["criteria", 1, [1.1, 1.25, 1.3, 1.5, 1.3, 1.3, 1.1]],
  ["soils", 1, [33, 32, 29, 27, 26]],
  ["soils", 2, [36, 35, 32, 32, 30]],
  ["concrete", 1, [165, 145, 90]],
  ["concrete", 2, [330, 150, 115]],
  ["bowles", 1, [2.5, 3, 4, 5, 7, 9, 11]],
  ["bowles", 2, [1.12, 1.3, 1.6, 2.25, 3.45, 5.5, 7.6]],
  ["elliptical", 3, [8.02, 9.55, 11.44, 13.58, 15.58, 19.64, 25.02, 30.49, 36.5, 43.05, 50.66, 58.14, 66.38, 75.7, 84.09, 93.62, 103.95, 114.74, 138.81, 164.76]],
  ["arch", 3, [4.5, 7, 9.8, 13.2, 17.2, 21.2, 26.5, 37.9, 50.4, 64.5, 73.5, 93.5, 115.4, 131.2]],
  ["stations", 2, [120, 129, 153, 178, 191, 221]],
  ["stations", 3, [16.1, 19.6, 25.9, 36.1, 37.5, 47.8]],
  ["stations", 4, [4.5, 5.5, 7.1, 9.7, 10.1, 12.7]],
])("TABLE %s, column %i", (name, index, printed) => expect(columnOf(name, index)).toEqual(printed));

test("48 in concrete pipe has the webinar's wall, diameter and weight", () => {
  expect(spill("TABLE", "concrete pipe").find(([size]) => size === 48)).toEqual([48, 5, 58, expect.closeTo(867, 0)]);
});

test("a table has its units and its source, and in SI gives E/One's own metric column", () => {
  const table = spill("TABLE", "Stations", "units", "SI");
  expect(table[0][3]).toBe("Volume (m³)");
  expect(table.slice(1, -1).map((row) => row[4].toFixed(2))).toEqual(["1.37", "1.68", "2.16", "2.96", "3.08", "3.87"]);
  expect(table.at(-1)[0]).toMatch(/^Source: E\/One/);
});

test("look-ups take names and sizes as they are typed", () => {
  expect(call("REQUIRED_FS", "Extreme_Maintenance")).toBe(1.1);
  expect(call("STATION_DATA", "dh071 93", "Weight")).toBe(153);
  expectClose(call("STATION_DATA", "5'-0\"", "weight"), 124.5);
  expectClose(call("STATION_DATA", "1.37 m", "weight"), 120);
  expect(call("PIPE_AREA", "arch", "26 5/8", "43 3/8")).toBe(9.8);
  expect(call("PIPE_AREA", "elliptical", 60, 38)).toBe(19.64);
  expectClose(call("PIPE_AREA", "elliptical", 965, 1525, "units", "SI"), 19.64 * 0.3048 ** 2);
});
