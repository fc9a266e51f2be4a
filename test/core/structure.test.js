const fc = require("fast-check");
const { checkBox, checkRound, NoAnswer, sizeBox, sizeRound } = require("../../src/core");
const { MEASURES } = require("../../src/core/structure/measures");
const { between, box, expectClose, holds, round } = require("../support/designs");

const anyShape = fc.oneof(box, round);
const check = (s) => (s.diameter ? checkRound(s) : checkBox(s));
const size = (measure, s) => (s.diameter ? sizeRound(measure, s) : sizeBox(measure, s));
const rank = ({ FS }) => (FS === "No uplift" ? Infinity : FS);

const VAULT = { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, waterDepth: 0 };
const PAPER = { ...VAULT, topOpenings: [{ count: 1, width: 24 }], wallOpenings: [{ count: 2, width: 36 }] };
/** 12 × 10 × 14 ft outside, so that the forces can be worked in the head. */
const PLAIN = { ...VAULT, top: 12, wall: 12, bottom: 12, fill: 2 };

describe("by hand", () => {
  test.each([
    ["moist soil above the water", { waterDepth: 0.5, moistSoil: 100 }, "fill", 120 * (100 * 0.5 + 120 * 1.5)],
    ["uplift from a lowered water table", { waterDepth: 6 }, "uplift", 120 * 10 * 62.4],
    ["a flood, which changes nothing", { waterDepth: -5 }, "uplift", 120 * 16 * 62.4],
    ["a flood part way up a structure above grade", { fill: -3, waterDepth: -1 }, "uplift", 120 * 12 * 62.4],
    ["a flood over a structure above grade", { fill: -3, waterDepth: -9 }, "uplift", 120 * 14 * 62.4],
    ["an open top", { top: 0, fill: 0 }, "concrete", (120 * 13 - 80 * 12) * 150],
    ["soil on a ledge, part dry", { extension: 12, waterDepth: 5 }, "shelf soil", 48 * (120 * 5 + 57.6 * 10)],
    ["the lip, half wet", { extension: 12, countLip: true, waterDepth: 15.5 }, "lip", 48 * (150 - 31.2)],
    ["soil on a slab's overhang", { slab: 12, slabOverhang: 12 }, "shelf soil", 48 * 57.6 * 16],
    ["an overhang with no slab", { slabOverhang: 12 }, "shelf soil", 0],
    ["a wedge from the overhang", { slab: 12, slabOverhang: 12, wedgeAngle: 45 }, "wedge", 52 * 0.5 * 57.6 * 16 ** 2],
    ["a wedge with no ledge", { anchors: 1e5, wedgeAngle: 10 }, "wedge", 0],
    ["a wedge on a hairline ledge", { anchors: 1e5, extension: 0.5, wedgeAngle: 10 }, "wedge", 0],
    ["water held inside", { contents: 2 }, "contents", 80 * 2 * 62.4],
    ["a rectangular opening", { wallOpenings: [{ count: 1, width: 24, length: 36 }] }, "wall openings", 6 * 150],
    ["USACE soil on the roof", { method: "USACE" }, "fill", 120 * 2 * 57.6],
    [
      "USACE uplift on box, lip and slab",
      { method: "USACE", extension: 12, slab: 6 },
      "uplift",
      (120 * 14 + 48 + 84) * 62.4,
    ],
    ["water exactly at the underside", { waterDepth: 16 }, "FS", "No uplift"],
  ])("%s", (_, changes, step, expected) => expectClose(checkBox({ ...PLAIN, ...changes })[step], expected));

  test("the paper's box has 0.813 by USACE", () =>
    expect(checkBox({ ...PAPER, method: "USACE" }).FS).toBeCloseTo(0.813, 3));

  test("a wedge waits for FS 1.0 without it", () => {
    expect(checkBox({ ...PAPER, extension: 5, wedgeAngle: 10 })).toMatchObject({ wedge: 0, verdict: "NOT OK" });
  });

  test("soil and wedge on the slab's overhang do not relieve the connection", () => {
    expect(checkBox({ ...PAPER, slab: 12, slabOverhang: 6, wedgeAngle: 10 }).connection).toBeCloseTo(25924, 0);
  });

  test("a wedge that counts only thanks to the slab does not relieve the connection", () => {
    const slabbed = { ...PAPER, extension: 3, slab: 18 };
    const wedged = checkBox({ ...slabbed, wedgeAngle: 10 });
    expect(wedged.wedge).toBeGreaterThan(0);
    expect(wedged.connection).toBe(checkBox(slabbed).connection);
  });
});

describe("for any structure", () => {
  test("the net force is the same by both methods", () =>
    holds(anyShape, (s) => {
      const [npca, usace] = ["NPCA", "USACE"].map((method) => check({ ...s, method, countLip: true, wedgeAngle: 0 }));
      expectClose(usace.net, npca.net, 1e-12, npca.down);
    }));

  test("FS never falls as the water drops", () =>
    holds([anyShape, between(0.01, 10)], (s, drop) => {
      expect(rank(check({ ...s, waterDepth: s.waterDepth + drop }))).toBeGreaterThanOrEqual(
        rank(check(s)) * (1 - 1e-12)
      );
    }));

  test.each(["extraWeight", "anchors", "infill", "contents"])("FS never falls as %s is added", (key) =>
    holds([anyShape, between(0, 1)], (s, share) => {
      const added = share * (key === "infill" || key === "contents" ? s.height - s.infill - s.contents : 1e4);
      expect(rank(check({ ...s, [key]: s[key] + added }))).toBeGreaterThanOrEqual(rank(check(s)));
    })
  );

  test("the forces are continuous where the water passes grade, roof, ledge, underside and slab", () =>
    holds(anyShape, (s) => {
      const underside = s.fill + s.height + (s.top + s.bottom) / 12;
      for (const level of [0, s.fill, underside - s.bottom / 12, underside, underside + s.slab / 12]) {
        const [above, below] = [-1e-7, 1e-7].map((offset) => check({ ...s, waterDepth: level + offset }));
        for (const step of ["down", "uplift", "connection"]) expectClose(above[step], below[step], 1e-6, above.down);
      }
    }));

  test("the steps add up to down", () =>
    holds(anyShape, (s) => {
      const steps = check(s);
      const added = [
        "concrete",
        "fill",
        "infill",
        "shelf soil",
        "lip",
        "slab",
        "contents",
        "extra weight",
        "anchors",
        "wedge",
      ];
      expectClose(
        added.reduce((sum, name) => sum + steps[name], -steps["top openings"] - steps["wall openings"]),
        steps.down,
        1e-12
      );
    }));
});

describe("sizing", () => {
  function passesWith(s, measure, value) {
    const changed = { ...s };
    MEASURES[measure].apply(changed, value, s);
    return check(changed).verdict === "OK";
  }

  test.each(Object.keys(MEASURES))("the least %s passes, and 0.1% less does not", (measure) => {
    let sized = 0;
    holds([anyShape, between(1, 2.5)], (design, requiredFS) => {
      const collar = measure === "collar width" && { extension: 0, collarHeight: 24 };
      const s = { ...design, requiredFS, waterDepth: design.waterDepth / 8, ...collar };
      let least;
      try {
        least = size(measure, s);
      } catch (error) {
        return expect(error).toBeInstanceOf(NoAnswer);
      }
      expect(passesWith(s, measure, least)).toBe(true);
      // Excel keeps 15 digits.
      expect(passesWith(s, measure, Number(least.toPrecision(15)))).toBe(true);
      if (least === 0) return expect(check(s).verdict).toBe("OK");
      if (least < 0) return expect(least).toBeGreaterThanOrEqual(measure === "fill" ? s.fill : s.waterDepth);
      sized++;
      if (least === MEASURES[measure].least) expect(() => passesWith(s, measure, 0.999)).toThrow(/is 0.999 in/);
      else expect(passesWith(s, measure, least * 0.999)).toBe(false);
    });
    expect(sized).toBeGreaterThan(30);
  });

  test("anchors are the shortfall", () => expectClose(sizeBox("anchors", PAPER), checkBox(PAPER).shortfall));
  test("a total is the least, whatever was given", () =>
    expect(sizeBox("infill", { ...PAPER, infill: 9 })).toBeCloseTo(25924.387 / 80 / 150, 6));
  test("the narrowest ledge that carries a wedge is 1 in", () => {
    expect(sizeBox("extension", { ...PAPER, anchors: 17000, wedgeAngle: 10 })).toBeCloseTo(1, 8);
  });
  test("a structure above grade that passes keeps its fill", () =>
    expect(sizeBox("fill", { ...VAULT, fill: -5 })).toBe(-5));
  test("a failing structure is never told that it needs nothing", () => {
    const flooded = { ...VAULT, fill: -5, waterDepth: -2 };
    expectClose(checkBox({ ...flooded, waterDepth: sizeBox("water depth", flooded) }).FS, 1.1);
    expect(() => sizeBox("fill", { ...VAULT, fill: 3, waterDepth: 10, requiredFS: 3 })).toThrow(
      /though none at all would/
    );
  });
  test("an open top takes no fill", () =>
    expect(() => sizeBox("fill", { ...VAULT, top: 0, fill: 0 })).toThrow(/open top/));
});

describe("for scripts", () => {
  test.each([
    [{ ...VAULT, wall: undefined }, /wall is missing, but must be a number/],
    [{ ...VAULT, wall: "8" }, /wall is "8"/],
    [{ ...VAULT, height: NaN }, /height is/],
    [{ ...VAULT, extention: 6 }, /extention is not an input/],
    [{ ...VAULT, topOpenings: [{ count: 1, width: -2 }] }, /topOpenings/],
    [{ ...VAULT, topOpenings: [{ count: 1, width: 24, height: 60 }] }, /topOpenings/],
    [{ ...VAULT, method: "constructor" }, /"NPCA", "USACE" or "total"/],
  ])("refuses %j", (inputs, message) => expect(() => checkBox(inputs)).toThrow(message));

  test("takes a criterion's name", () =>
    expect(checkBox({ ...PAPER, extension: 12, requiredFS: "high groundwater" }).verdict).toBe("NOT OK"));
});
