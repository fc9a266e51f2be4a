/** A box culvert: a unit length of a long box. */
const { judge, caseOf } = require("../../src/core/case");
const { familyNamed } = require("../../src/core/registry");
const { changesFor } = require("../../src/core/sizing");
const { checkFS, checkValue } = require("../../src/library");
const { caseFor, stepsFor } = require("../support/cases");
const { expectClose, holds } = require("../support/designs");
const { culvert } = require("../support/statements");

const SI = { width: 3, height: 2.5, top: 250, wall: 250, bottom: 250, fill: 0.3, waterDepth: 0, units: "SI" };
const WEIGHTS = { concrete: 24.5, soil: 19, water: 10 };
const PLAIN = { width: 10, height: 8, top: 12, wall: 12, bottom: 12, waterDepth: 0 };
const stepsOf = (stated) => stepsFor(stated, "box culvert");

test("has no end walls, which a box 1 m long has, and is told so", () => {
  expect(checkFS("box culvert", { ...SI, ...WEIGHTS })).toBeCloseTo(0.809091, 6);
  expect(checkValue("uplift", "strip", { ...SI, ...WEIGHTS })).toBeCloseTo(3.5 * 3.3 * 10, 9);
  expect(checkFS("box", { ...SI, ...WEIGHTS, length: 1 })).toBeCloseTo(1.339, 3);
  const cautionsOf = (sizes) => judge(caseFor("box", { ...PLAIN, fill: 1, ...sizes })).concerns.map(({ text }) => text);
  for (const sizes of [{ length: 1 }, { length: 1 / 0.3048 }, { length: 10, width: 1 }])
    expect(cautionsOf(sizes)).toEqual([expect.stringMatching(/end walls count.*"box culvert"/)]);
  expect([cautionsOf({ length: 1, width: 2 }), cautionsOf({ length: 1.5 })]).toEqual([[], []]);
});

test("is what one more foot of length adds to a long box, by every method", () =>
  holds(
    culvert,
    (design) => {
      const stated = { ...design, cells: undefined, innerWall: undefined };
      const strip = stepsOf(stated);
      const [short, long] = [100, 101].map((length) => {
        const forces = ["extraWeight", "anchors", "structureWeight"].map((key) => [
          key,
          stated[key] && stated[key] * length,
        ]);
        return stepsFor({ ...stated, ...Object.fromEntries(forces), length }, "box");
      });
      const added = (step) => long[step] - short[step];
      const forces = [
        "concrete",
        "fill",
        "shelf soil",
        "lip",
        "slab",
        "infill",
        "contents",
        "friction",
        "adhesion",
        "uplift",
      ];
      for (const step of forces) expectClose(strip[step], added(step), 1e-9, 1e5);
      // A box's end walls can lift it over the FS at which a wedge counts.
      if ([short, long].some(({ wedge }) => wedge > 0 !== strip.wedge > 0)) return;
      for (const step of ["wedge", "down", "net", "design resistance"])
        expectClose(strip[step], added(step), 1e-9, 1e5);
    },
    200
  ));

test("cells share their inner walls", () => {
  const three = stepsOf({ ...PLAIN, fill: 0, cells: 3, innerWall: 6, contents: 1 });
  expect(three["outside width"]).toBe(33);
  expect([three.concrete, three.contents]).toEqual([(33 * 10 - 30 * 8) * 150, 30 * 62.4]);
  expect(stepsOf({ ...PLAIN, fill: 0, cells: 2 })["outside width"]).toBe(23);
  expect(stepsOf({ ...PLAIN, fill: 0, cells: 2, width: undefined, outsideWidth: 23 }).width).toBe(10);
});

test("its invert places it, where its height is given too", () => {
  const placed = caseFor("box culvert", { ...PLAIN, gradeLevel: 100, invert: 88 });
  expect([placed.given.fill, placed.given.height]).toEqual([3, 8]);
  expect(changesFor(placed, "fill", 5)).toEqual({ gradeLevel: 102 });
  expect(stepsOf({ ...PLAIN, height: undefined, rim: 100, invert: 88 }).height).toBe(11);
  expect(() => stepsOf({ ...placed.stated, fill: 2 })).toThrow("fill and invert both give the fill");
  expect(() => stepsOf({ ...PLAIN, invert: 88 })).toThrow("fill is missing");
});

test.each(["length", "top openings", "wall openings", "collar width", "base length"])("refuses %s by name", (name) =>
  expect(() => checkFS("box culvert", { ...PLAIN, fill: 1, [name]: 12 })).toThrow(`"${name}" is not an input`)
);

test("an OK that needs a list's default extra weight, as a load per foot, is in doubt", () => {
  const stated = { ...PLAIN, fill: 1, extraWeight: 2000 };
  const verdictAs = (writing) => judge(caseOf(familyNamed("box culvert"), stated, "US", () => writing)).verdict;
  expect([{ isDefault: true }, { isDefault: true, unit: "other" }, {}].map(verdictAs)).toEqual([
    "CHECK INPUT",
    "OK",
    "OK",
  ]);
});
