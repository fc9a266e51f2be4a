/** A hint that is followed must not lead to a wrong result. */
const { call, shown } = require("../support/bundle");

const onBox = (name) => shown(call("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 0, name, 1));
const namesIn = (message) => [...message.matchAll(/"([^"]+)"/g)].slice(1).map(([, name]) => name);

test.each([
  ["tank weight", ["structure weight"]],
  ["weight", ["structure weight"]],
  ["Self-weight", ["structure weight"]],
  ["empty weight (lb)", ["structure weight"]],
  ["backfill", ["soil", "backfilled"]],
  ["backfill density", ["soil", "backfilled"]],
  ["skin friction", ["wall friction", "earth pressure"]],
  ["friction angle", ["wall friction", "earth pressure"]],
  ["buoyant soil", ["soil"]],
  ["submerged unit weight", ["soil"]],
  ["dry soil", ["moist soil"]],
  ["benching", ["infill", "extra weight"]],
  ["lip", ["extension", "count lip"]],
  ["safety factor", ["required FS"]],
  ["soil unit wt", ["soil"]],
  ...["surcharge", "fill", "wall", "rim", "cone weight", "slab weight", "openings", "colour", "waterproofing"].map(
    (name) => [name, []]
  ),
])("%s is pointed to %j", (name, names) => {
  expect(onBox(name)).toMatch(/^#VALUE! ".*" is not an option here; (?!the nearest)/);
  expect(namesIn(onBox(name))).toEqual(names);
});

test("a buoyant weight is to have the water's added", () =>
  expect(onBox("buoyant soil")).toMatch(/add the water's unit weight/));

test.each([
  ["extention", "extension"],
  ["ancors", "anchors"],
  ["wedge angel", "wedge angle"],
  ["strucutre weight", "structure weight"],
])("%s is a slip for %s", (name, meant) => expect(onBox(name)).toContain(`the nearest is "${meant}"`));

test.each([
  ["anchors", ["pipe anchors"]],
  ["height", []],
])("on a pipe, %s is pointed to %j", (name, names) =>
  expect(namesIn(shown(call("CHECK_FS", "pipe", name, 1)))).toEqual(names)
);

test("a schedule's options have the same advice", () =>
  expect(namesIn(shown(call("SCHEDULE", [["id", "height"]], "tank weight", 1)))).toEqual(["structure weight"]));
