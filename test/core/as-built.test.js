/** Structures with cones, rectangular bases, friction, a maker's weight, no backfill and design codes. */
const fc = require("fast-check");
const { judge } = require("../../src/core/case");
const { caseFor, shapeOf, stepsFor } = require("../support/cases");
const { between, box, expectClose, holds, round } = require("../support/designs");
const { structureBySlices } = require("../support/slices");
const { asBuilt, restated, terms } = require("../support/statements");

const rounds = asBuilt(round);
const anyShape = fc.oneof(asBuilt(box), rounds);
const NO_SIDES = { wedgeAngle: 0, wallFriction: undefined, earthPressure: undefined, adhesion: undefined };
const NO_CONE = { coneHeight: undefined, neckHeight: undefined, neckDiameter: undefined };

/** 12 × 10 × 14 ft outside, under 2 ft of fill. */
const VAULT = { length: 10, width: 8, height: 12, top: 12, wall: 12, bottom: 12, fill: 2, waterDepth: 0 };
const MANHOLE = { diameter: 48, height: 14, top: 0, wall: 6, bottom: 12, fill: 0, waterDepth: 0 };
const CONE = { coneHeight: 3, neckDiameter: 24, neckHeight: 1 };
const FRICTION = { wallFriction: 0.3, earthPressure: 0.5 };

function expectSame(a, b, names = ["down", "uplift", "net", "connection", "shortfall"], tolerance = 1e-9) {
  for (const name of names) expectClose(a[name], b[name], tolerance, Math.max(Math.abs(b.down), b.uplift, 1));
}

describe("by hand", () => {
  test.each([
    ["total uplift, on the ledge too", { method: "total", extension: 12 }, "uplift", 168 * 16 * 62.4],
    [
      "total uplift, at the slab's underside",
      { method: "total", slab: 12, slabOverhang: 12 },
      "uplift",
      168 * 17 * 62.4,
    ],
    ["saturated soil on the ledge, by method total", { method: "total", extension: 12 }, "shelf soil", 48 * 15 * 120],
    ["no soil before backfill", { backfilled: false, extension: 12 }, "down", 720 * 150],
    ["water no higher than the roof before backfill", { backfilled: false }, "uplift", 120 * 14 * 62.4],
    ["water held at the top", { waterDepth: "top" }, "uplift", 120 * 14 * 62.4],
    ["friction on the wall", FRICTION, "friction", (44 * 0.15 * 57.6 * (16 ** 2 - 2 ** 2)) / 2],
    ["friction over a ledge", { ...FRICTION, extension: 12 }, "friction", (52 * 0.15 * 57.6 * 15 ** 2) / 2],
    ["adhesion on the wall", { adhesion: 200 }, "adhesion", 44 * 200 * 14],
    ["adhesion over a slab", { adhesion: 200, slab: 12, slabLength: 16, slabWidth: 12 }, "adhesion", 56 * 200 * 16],
    ["a maker's ledge, which is buoyed", { structureWeight: 9000, extension: 12 }, "lip", -48 * 62.4],
    [
      "a maker's top opening, which loses its soil",
      { structureWeight: 9000, topOpenings: [{ count: 1, width: 24, length: 24 }] },
      "top openings",
      4 * 240,
    ],
    ["ASCE 7", { designCode: "ASCE 7" }, "utilisation", (120 * 16 * 62.4) / (0.6 * (720 * 150 + 120 * 240))],
    ["the UK annex", { designCode: "Eurocode 7 UK" }, "design uplift", 1.1 * 120 * 16 * 62.4],
    [
      "Eurocode 7's anchors and friction",
      { designCode: "Eurocode 7", anchors: 14000, ...FRICTION },
      "design resistance",
      0.9 * 136800 + 10000 + 47900.16 / 1.25,
    ],
    ["one's own factors", { weightFactor: 0.8, upliftFactor: 1.2, anchors: 1000 }, "equivalent FS", 1.5],
    [
      "a shell with nothing to hold it",
      { material: "FRP", fill: 0, designCode: "ASCE 7" },
      "utilisation",
      "No resistance",
    ],
  ])("%s", (_, changes, step, expected) => expectClose(stepsFor({ ...VAULT, ...changes })[step], expected));

  test("a cone's shoulder is saturated soil when all is under water", () => {
    const frustum = (Math.PI * 3 * (2.5 ** 2 + 2.5 * 1.5 + 1.5 ** 2)) / 3;
    expectClose(stepsFor({ ...MANHOLE, ...CONE }).shoulder, 120 * (Math.PI * (2.5 ** 2 * 4 - 1.5 ** 2) - frustum));
  });

  test("friction relieves a slab's tie only where it acts on the structure itself", () => {
    const tie = (changes) => stepsFor({ ...VAULT, requiredFS: 2, slab: 12, ...changes }).connection;
    expectClose(tie({}) - tie(FRICTION), 47900.16);
    expectClose(tie({ ...FRICTION, slabOverhang: 6 }), tie({}));
  });
});

describe("for any structure", () => {
  test("the forces agree with a sum of thin slices", () =>
    holds(
      anyShape,
      (s) => {
        const [steps, sliced] = [stepsFor({ ...s, countLip: true, wedgeAngle: 0 }), structureBySlices(s)];
        const scale = Math.max(Math.abs(steps.down), steps.uplift, 1);
        expectClose(steps.net, sliced.net, 1e-6, scale);
        expectClose(steps.friction + steps.adhesion, sliced.friction, 1e-9, scale);
      },
      300
    ));

  test("the net force is the same by all three methods", () =>
    holds(anyShape, (s) => {
      const [npca, ...others] = ["NPCA", "USACE", "total"].map((method) =>
        stepsFor({ ...s, ...NO_SIDES, method, countLip: true })
      );
      for (const steps of others) expectSame(steps, npca, ["net"], 1e-12);
    }));

  test("a cone whose neck is as wide as its barrel is a plain barrel", () =>
    // Friction alone tells them apart, as it starts at the cone's foot.
    holds(
      rounds.filter(({ neckDiameter }) => neckDiameter),
      (design) => {
        const s = { ...design, ...NO_SIDES, wedgeAngle: design.wedgeAngle };
        expectSame(stepsFor({ ...s, neckDiameter: s.diameter }), stepsFor({ ...s, ...NO_CONE }));
      }
    ));

  test("a rectangular base of the extension's size is that extension", () =>
    holds(
      asBuilt(box).filter(({ extension }) => extension > 0),
      (s) => {
        const [baseLength, baseWidth] = [s.length, s.width].map((side) => side + (s.wall + s.extension) / 6);
        expectSame(stepsFor({ ...s, extension: undefined, baseLength, baseWidth }), stepsFor(s));
      }
    ));

  test("the computed concrete, given back as the maker's weight, changes nothing", () =>
    holds(anyShape, (design) => {
      const s = { ...design, structureWeight: undefined, shellDensity: undefined, material: undefined, countLip: true };
      const steps = stepsFor(s);
      const voids = steps["top opening area"] * s.top + steps["wall opening area"] * s.wall;
      // A collar is poured around the maker's shell.
      const lipArea = s.collarWidth ? 0 : steps["ledge area"];
      const structureWeight = steps.concrete + ((lipArea * s.bottom - voids) / 12) * s.concrete;
      expectSame(stepsFor({ ...s, structureWeight }), steps);
    }));

  test("a case by levels or outside sizes equals the same case by depths, on any datum", () =>
    holds([anyShape, terms], (s, way) => expectSame(stepsFor(restated(s, way)), stepsFor(s), undefined, 1e-9), 1000));

  test("the forces are continuous as the water passes the neck, the cone and the ledge", () =>
    holds(
      anyShape,
      (design) => {
        const s = { ...design, wedgeAngle: 0 };
        const [roof, neck] = [s.fill + s.top / 12, s.neckHeight ?? 0];
        const base = roof + s.height + s.bottom / 12;
        for (const level of [
          0,
          s.fill,
          roof + neck,
          roof + neck + (s.coneHeight ?? 0),
          roof + s.height,
          base,
          base + s.slab / 12,
        ]) {
          const [above, below] = [-1e-7, 1e-7].map((offset) => stepsFor({ ...s, waterDepth: level + offset }));
          for (const step of ["down", "uplift", "connection"]) expectClose(above[step], below[step], 1, 1);
        }
      },
      200
    ));

  test("the required FS of a design code is FS × utilisation, and the verdict is the utilisation's", () =>
    holds(
      anyShape.filter((s) => s.designCode ?? s.weightFactor),
      (s) => {
        const { factor, required, passes, code } = judge(caseFor(shapeOf(s), s));
        expect(passes).toBe(code.utilisation <= 1);
        if (typeof factor === "number" && typeof code.utilisation === "number")
          expectClose(required, factor * code.utilisation);
      }
    ));

  test("the shortfall, added as weight, just passes", () =>
    holds([anyShape, between(0, 1)], (design) => {
      const s = { ...design, wedgeAngle: 0 };
      const { shortfall } = stepsFor(s);
      const verdictWith = (share) => stepsFor({ ...s, extraWeight: s.extraWeight + share * shortfall }).verdict;
      expect([0.999, 1.001].map(verdictWith)).toEqual([shortfall > 0 ? "NOT OK" : "OK", "OK"]);
    }));

  test("the parts add up to down", () =>
    holds(anyShape, (s) => {
      const { family, given } = caseFor(shapeOf(s), s);
      const { down, uplift } = stepsFor(s);
      expectClose(
        family.design.parts(given).reduce((sum, { force }) => sum + force, 0),
        down,
        1e-12,
        Math.max(Math.abs(down), uplift, 1)
      );
    }));
});

test.each([
  [{ coneHeight: 3 }, /^neck diameter is missing/],
  [{ ...CONE, neckDiameter: 60 }, /^neck diameter is 60 in, but must be at most the diameter/],
  [{ ...CONE, coneHeight: 13.5 }, /^cone height and neck height come to 14.5 ft/],
  [{ ...CONE, infill: 10.5 }, /within the barrel's height of 10 ft/],
  [{ ...CONE, top: 8, topOpenings: [{ count: 1, width: 40 }] }, /^top openings has one 40 in across/],
  [{ baseLength: 8 }, /^base width is missing/],
  [{ baseLength: 8, baseWidth: 4.5 }, /^base width is 4.5 ft, but must enclose the 5 ft/],
  [{ baseLength: 8, baseWidth: 8, extension: 6 }, /^extension and base length both give the ledge/],
  [{ extension: 12, slab: 12, slabLength: 6.5, slabWidth: 8 }, /^slab length is 6.5 ft, but must enclose the 7 ft/],
  [{ wallFriction: 0.3 }, /^earth pressure is missing/],
  [{ earthPressure: 0.3 }, /^wall friction is missing/],
  [{ ...FRICTION, extension: 6, wedgeAngle: 10 }, /^wall friction does not go with wedge angle/],
  [{ adhesion: 100, method: "USACE" }, /^adhesion does not go with method USACE/],
  [{ designCode: "ASCE 7", requiredFS: 1.2 }, /^required FS and design code both give the criterion/],
  [{ designCode: "ASCE 7", weightFactor: 0.9 }, /^design code and weight factor both give/],
  [{ upliftFactor: 1.1 }, /^weight factor is missing/],
  [{ structureWeight: 1e6 }, /more than solid steel/],
])("%j is refused by name", (changes, message) => expect(() => stepsFor({ ...MANHOLE, ...changes })).toThrow(message));
