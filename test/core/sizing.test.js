/** Every measure of every family, on cases stated in any terms. */
const { NoAnswer, Refusal } = require("../../src/core");
const { judge } = require("../../src/core/case");
const { fixesOf } = require("../../src/core/fixes");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { changesFor, sizeCase, withMeasureStated } = require("../../src/core/sizing");
const { caseFor } = require("../support/cases");
const { expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

/** Stricter, so that most cases need something. */
const demanding = (stated) => ((stated.designCode ?? stated.weightFactor) ? stated : { ...stated, requiredFS: 2.2 });

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s", (name, family) => {
  const passesWith = (one, measure, size) => {
    try {
      return judge(caseFor(name, { ...one.stated, ...changesFor(one, measure, size) })).passes;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  };

  test.each(Object.keys(family.design.measures))(
    "passes with the least %s fed back, and not with 0.1% less",
    (measure) => {
      let sized = 0;
      holds(
        statements[name],
        (stated) => {
          const one = caseFor(name, demanding(stated));
          let least;
          try {
            least = sizeCase(one, measure);
          } catch (error) {
            return expect(error).toBeInstanceOf(NoAnswer);
          }
          expect(passesWith(one, measure, Number(least.toPrecision(15)))).toBe(true);
          // Any ledge at all can move the sliding surface, and 0.1% of a hairline is finer than the search.
          if (least <= (family.design.measures[measure].least ?? 1e-8)) return;
          sized++;
          const { isGreatest, most } = family.design.measures[measure];
          if (isGreatest && least === most(one.given)) return;
          expect(passesWith(one, measure, least * (isGreatest ? 1.001 : 0.999))).toBe(false);
        },
        200
      );
      expect(sized).toBeGreaterThan(5);
    }
  );

  test.each(["US", "SI"])("passes with each of its fixes, at the FS that was promised, in %s", (system) => {
    let applied = 0;
    holds(
      statements[name],
      (stated) => {
        const one = caseFor(name, demanding(stated), system);
        for (const { changes, factor } of fixesOf(loneCase(one)).filter((fix) => fix.changes)) {
          const after = judge(caseFor(name, { ...one.stated, ...changes }));
          expect(after.passes).toBe(true);
          expectClose(after.factor, factor);
          applied++;
        }
      },
      80
    );
    expect(applied).toBeGreaterThan(20);
  });
});

test("the paper's box gets each least size rounded up, with its concrete", () => {
  const fixes = fixesOf(loneCase(caseFor("box", familyNamed("box").design.samples[0].stated)));
  expect(fixes.map(({ title }) => title)).toEqual([
    "Deepen by 3.25 ft, infilled",
    "Thicken walls and slabs by 5 in",
    "Infill 2.25 ft deep",
    "Base extension of 9 in",
    "Separate slab 34 in thick",
    "Fill of 6.25 ft over the roof",
    "Anchors for 26,000 lb",
    "Hold the water 3.75 ft down",
    "Bottom slab 45 in thick",
  ]);
  expect(fixes[2].concrete).toBeCloseTo(10 * 8 * 2.25, 9);
});

test("water held at the top follows the fill while that is sized", () => {
  const tank = {
    outsideLength: 10,
    outsideWidth: 5,
    outsideHeight: 6,
    structureWeight: 9000,
    waterDepth: "top",
    requiredFS: 1.2,
  };
  const one = caseFor("box", withMeasureStated(familyNamed("box"), tank, "fill"));
  expectClose(sizeCase(one, "fill"), (1.2 * 300 * 62.4 - 9000) / 50 / 120);
});

test("a maker's structure cannot be thickened, as its weight would not follow", () => {
  const one = caseFor("round", {
    diameter: 48,
    height: 10,
    top: 6,
    wall: 5,
    bottom: 6,
    structureWeight: 5000,
    fill: 0,
    waterDepth: 0,
  });
  expect(() => sizeCase(one, "thicken")).toThrow(/not weighed from its sizes/);
});
