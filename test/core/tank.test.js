const { stepsFor } = require("../support/cases");
const { expectClose, holds } = require("../support/designs");
const { tankBySlices } = require("../support/slices");
const { tank } = require("../support/statements");

const check = (stated) => stepsFor(stated, "horizontal tank");
/** A radius of 3 ft. */
const TANK = { outsideDiameter: 72, outsideLength: 20, structureWeight: 2000, fill: 3, waterDepth: 0 };

test.each([
  ["flat heads", {}, "uplift", 180 * Math.PI * 62.4],
  ["a sphere", { heads: "hemispherical", outsideLength: 6 }, "uplift", 36 * Math.PI * 62.4],
  ["water at the axis", { heads: "dished", waterDepth: 6 }, "uplift", ((153 + 18) * Math.PI * 62.4) / 2],
  ["a flood, which counts as water at grade", { waterDepth: -4 }, "soil", (120 * 6 - 90 * Math.PI) * 57.6],
  ["a grade slab", { gradeSlab: 6 }, "grade slab", 120 * 0.5 * 30],
  ["deadmen", { deadmanWidth: 12, deadmanHeight: 12 }, "deadmen", 40 * (87.6 + 9 * 57.6)],
  [
    "straps on a bare tank",
    { backfilled: false, straps: 4, deadmanWidth: 12, deadmanHeight: 12 },
    "strap force",
    (1.2 * 180 * Math.PI * 62.4 - 2000) / 4,
  ],
  ["a dry site", { waterDepth: 9 }, "FS", "No uplift"],
])("by hand: %s", (_, changes, step, expected) => expectClose(check({ ...TANK, ...changes })[step], expected));

test("the forces agree with a sum of thin slices, at any water level", () =>
  holds(
    tank,
    (t) => {
      const [steps, sliced] = [check(t), tankBySlices(t)];
      // A slice's width has a square root at the top and the bottom, so the sum is only this good.
      for (const name of ["uplift", "down", "deadmen"])
        expectClose(steps[name], sliced[name], 1e-5, steps.volume * 120);
    },
    300
  ));

test("by levels it is the same tank", () => {
  const levels = { ...TANK, fill: undefined, waterDepth: undefined, gradeLevel: 812, rim: 809, groundwaterLevel: 807 };
  expect(check(levels).FS).toBe(check({ ...TANK, waterDepth: 5 }).FS);
});

test.each([
  [{ heads: "hemispherical", outsideLength: 5 }, /must include the 6 ft of its hemispherical heads/],
  [{ gradeSlab: 40 }, /within the fill of 3 ft/],
  [{ deadmanWidth: 12 }, /^deadman height is missing/],
  [{ straps: 2.5 }, /whole number/],
  [{ topOpenings: [{ count: 1, width: 80 }] }, /80 in across/],
  [{ structureWeight: undefined }, /^structure weight is missing/],
  [{ waterDepth: undefined }, /^water depth is missing/],
])("%j is refused", (changes, message) => expect(() => check({ ...TANK, ...changes })).toThrow(message));
