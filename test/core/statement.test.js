/** The ways to state a case, and the doubts about them. */
const { concernsOf, judge, requireNoDoubt, settledCase } = require("../../src/core/case");
const { materialOf } = require("../../src/core/material");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { withDefaults } = require("../../src/core/statement");
const { FLOTATION } = require("../../src/core/usace/flotation");
const { working } = require("../../src/core/working");
const { caseFor, stepsFor } = require("../support/cases");
const { expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const SHELL = { diameter: 48, top: 6, wall: 5, bottom: 8 };
const LEVELS = { ...SHELL, rim: 104, invert: 90, groundwaterLevel: 102 };
const DEPTHS = { ...SHELL, height: 10, fill: 0, waterDepth: 0 };
const PIPE = { insideDiameter: 48, pipeWall: 5, cover: 1, waterDepth: 0, soil: 120, requiredFS: 1.25 };
const TANK = {
  outsideDiameter: 96,
  outsideLength: 20,
  structureWeight: 5000,
  fill: 3,
  waterDepth: 0,
  deadmanWidth: 18,
  deadmanHeight: 12,
};
const STATION = { volume: 565.5, weight: 1500, base: 72, barrel: 72, depth: 20, buoyantSoil: 57.6, phi: 30 };

test.each([
  [{}, [13.5, 0, 2]],
  [{ fill: 1 }, [12.5, 1, 2]],
  [{ gradeLevel: 105 }, [13.5, 1, 3]],
  [{ gradeLevel: 103 }, [13.5, -1, 1]],
  [{ gradeLevel: 104, fill: 1 }, [12.5, 1, 2]],
  [{ rim: undefined, gradeLevel: 104 }, [13.5, 0, 2]],
  [{ sumpDepth: 2 }, [15.5, 0, 2]],
  [{ floorLevel: 88 }, [15.5, 0, 2]],
  [{ floorLevel: 91 }, [13.5, 0, 2]],
  [{ invert: undefined, depth: 14, sumpDepth: 1 }, [14.5, 0, 2]],
  [{ rim: undefined, depth: 14 }, [13.5, 0, 2]],
  [{ groundwaterLevel: undefined, waterDepth: "top", fill: 1.5 }, [12, 1.5, 1.5]],
])("%j gives the height, fill and water depth %j", (changes, expected) => {
  const { height, fill, waterDepth } = caseFor("round", { ...LEVELS, ...changes }).given;
  expect([height, fill, waterDepth]).toEqual(expected);
});

test.each([
  ["round", { ...LEVELS, groundwaterLevel: undefined }, /^water depth is missing; give .* or groundwater level\.$/],
  ["round", { ...LEVELS, invert: undefined }, /^height is missing; give .*invert, depth or outside height\.$/],
  ["round", { ...LEVELS, rim: undefined }, /^rim is missing/],
  ["round", { ...DEPTHS, waterDepth: undefined, groundwaterLevel: 3 }, /^rim is missing/],
  ["round", { ...DEPTHS, fill: undefined }, /^fill is missing/],
  ["round", { ...LEVELS, height: 10 }, /^height and invert both give the height/],
  ["round", { ...LEVELS, depth: 14 }, /^invert and depth both give the height/],
  ["round", { ...LEVELS, waterDepth: 0 }, /^water depth and groundwater level both give the water/],
  ["round", { ...LEVELS, outsideDiameter: 58 }, /^diameter and outside diameter both/],
  ["round", { ...LEVELS, floorLevel: 89, sumpDepth: 1 }, /both give the floor/],
  ["round", { ...LEVELS, gradeLevel: 105, fill: 2 }, /^fill is 2 ft, but grade level less rim is 1 ft/],
  ["round", { ...LEVELS, invert: 104 }, /^invert is 104 ft, but must be below the rim at 104 ft/],
  ["round", { ...LEVELS, invert: 103.75 }, /^height comes to -0.25 ft from the levels/],
  ["round", { ...DEPTHS, wall: 0.5 }, /^wall is 0.5 in, but must be from 1 in/],
  ["round", { ...DEPTHS, wall: 0 }, /^wall is 0 in/],
  ["round", { ...DEPTHS, wall: 0.5, structureWeight: 900 }, /^wall is 0.5 in/],
  ["round", { ...DEPTHS, wall: undefined, structureWeight: 900 }, /^wall is missing/],
  [
    "round",
    { outsideDiameter: 60, outsideHeight: 6, structureWeight: 900, fill: 1, waterDepth: 0, extension: 6 },
    /^bottom is missing/,
  ],
  [
    "round",
    { outsideDiameter: 60, outsideHeight: 6, structureWeight: 900, fill: 1, waterDepth: 0, infill: 1 },
    /^wall is missing/,
  ],
  [
    "round",
    { outsideDiameter: 60, outsideHeight: 6, structureWeight: 900, fill: 1, waterDepth: 0, top: 0 },
    /open top/,
  ],
  ["pipe", { ...PIPE, pipeWall: undefined }, /^pipe wall is missing/],
  ["pipe", { ...PIPE, pipeWall: 0.4 }, /too thin for concrete/],
  ["pipe", { ...PIPE, waterDepth: undefined }, /^water depth is missing/],
  ["pipe", { ...PIPE, cover: undefined, gradeLevel: 100, invert: 96 }, /^cover comes to -0.416667 ft from the levels/],
])("a %s %j is refused", (type, stated, message) => expect(() => caseFor(type, stated)).toThrow(message));

test("a concrete pipe is weighed from its wall, and placed by its levels", () => {
  const steps = stepsFor({ ...PIPE, cover: undefined, gradeLevel: 100, invert: 92 }, "pipe");
  expect([steps.od, steps.weight, steps.cover]).toEqual([58, expect.closeTo(867, 0), expect.closeTo(8 - 53 / 12, 12)]);
});

test.each([
  [
    "anchors add to Rs",
    { pipeAnchors: 100 },
    "Rs",
    (58 / 12) * 57.6 + (58 / 12) ** 2 * ((4 - Math.PI) / 8) * 57.6 + 100,
  ],
  [
    "a bare pipe is judged on down ÷ up",
    { backfilled: false, soil: undefined, pipeAnchors: 100 },
    "FS soil",
    967 / (Math.PI * (29 / 12) ** 2 * 62.4),
  ],
  [
    "flowable fill lifts the whole pipe",
    { flowableFill: 130, waterDepth: 50 },
    "net",
    867 - 1.25 * Math.PI * (29 / 12) ** 2 * 130,
  ],
])("%s", (_, changes, step, expected) =>
  expectClose(stepsFor({ ...PIPE, weight: 867, ...changes }, "pipe")[step], expected)
);

test.each([
  [
    "concrete",
    [
      "Concrete",
      "CONC.",
      "RCP",
      "Reinforced Concrete Pipe",
      "precast",
      "CIP",
      "4000 psi",
      "C35/45",
      "Insitu",
      "betoni",
      "Béton armé",
      "Stahlbeton",
      "hormigón",
      "PVC lined concrete",
      "steel reinforced concrete",
    ],
  ],
  ["unknown", ["Unknown", "UNK", "Existing", "N/A", "?", "-99", "TBD"]],
  [
    "other",
    [
      "HDPE",
      "brick",
      "muovi",
      "polymer concrete",
      "concrete-lined steel",
      "HDPE with concrete base",
      "asbestos cement",
      "not concrete",
      "Fiberglass",
    ],
  ],
])("these materials are %s", (kind, names) => expect(names.filter((name) => materialOf(name) !== kind)).toEqual([]));

test("a shell that is not concrete is weightless, needs no thickness, and says so", () => {
  const { verdict, factor, concerns } = judge(
    caseFor("round", { diameter: 48, height: 10, fill: 0, waterDepth: 0, material: "HDPE" })
  );
  expect([verdict, factor, concerns.map(({ text }) => text)]).toEqual([
    "NOT OK",
    0,
    [expect.stringMatching(/"HDPE".*weightless/), expect.stringMatching(/^No wall thickness/)],
  ]);
});

test.each([
  [{ depth: 20 }, { height: 4, top: 8 }, { depth: 20, top: 8 }],
  [{ height: 20 }, { depth: 4 }, { height: 20 }],
  [{ groundwaterLevel: 9 }, { waterDepth: 10 }, { groundwaterLevel: 9 }],
  [{ rim: 9, gradeLevel: 10 }, { fill: 3 }, { rim: 9, gradeLevel: 10 }],
  [{ rim: 9 }, { gradeLevel: 10, fill: 3 }, { rim: 9, gradeLevel: 10 }],
  [{ rim: 9, gradeLevel: 9 }, { fill: 3 }, { rim: 9, gradeLevel: 9, fill: 3 }],
  [{ rim: 9, gradeLevel: 10, fill: 2 }, {}, { rim: 9, gradeLevel: 10, fill: 2 }],
  [{ floorLevel: 2 }, { sumpDepth: 2 }, { floorLevel: 2 }],
  [{ requiredFS: 1.5 }, { designCode: "ASCE 7" }, { requiredFS: 1.5 }],
])("a row's %j over the defaults %j", (own, defaults, merged) =>
  expect(withDefaults(familyNamed("round"), own, defaults)).toEqual(merged)
);

describe("a doubt", () => {
  const M = { diameter: 72, height: 20, top: 8, wall: 7, bottom: 8, fill: 0, waterDepth: 0 };
  const verdictOf = (type, stated, writing) => judge(caseFor(type, stated, "US", () => writing)).verdict;

  test.each([
    ["round", { ...M, top: 104.5 }, {}, { unit: "small" }],
    ["round", { ...M, diameter: 96, height: 8, top: 114, bottom: 18 }, { unit: "other" }, { unit: "small" }],
    ["round", { ...M, wall: 115 }, {}, { unit: "small" }],
    ["round", { ...M, bottom: 95 }, {}, { unit: "small" }],
    ["round", { ...M, fill: 24 }, { name: "cover" }, { name: "fill" }],
    ["round", { ...M, fill: 24 }, { name: "cover" }, { name: "cover", unit: "other" }],
    ["round", { ...M, rim: 104.5, waterDepth: 102 }, { unit: "other" }, { isConfirmed: true }],
    ["round", { ...M, rim: 104.5, waterDepth: undefined, groundwaterLevel: 2 }, {}, { isDefault: true }],
    ["round", { ...M, structureWeight: 3e5 }, {}, { unit: "other" }],
    ["round", { ...M, extraWeight: 3e5 }, {}, { unit: "other" }],
    ["pipe", { od: 19.7, weight: 987, cover: 1, waterDepth: 0, soil: 120, requiredFS: 1.25 }, {}, { unit: "other" }],
    ["round", { ...M, baseLength: 96, baseWidth: 96, requiredFS: 2 }, {}, { unit: "other" }],
    ["horizontal tank", { ...TANK, deadmanLength: 240, requiredFS: 3 }, {}, { unit: "other" }],
    ["station", { ...STATION, base: 80, weight: 2e5, requiredFS: 5 }, {}, { unit: "other" }],
  ])("withholds OK from a %s %j until it is confirmed", (type, stated, doubtful, confirmed) => {
    expect([doubtful, confirmed].map((writing) => verdictOf(type, stated, writing))).toEqual(["CHECK INPUT", "OK"]);
    expect(() => requireNoDoubt(caseFor(type, stated, "US", () => doubtful))).toThrow(/confirm/);
  });

  test("is not mentioned where the case passes either way", () =>
    expect(judge(caseFor("round", { ...M, baseLength: 96, baseWidth: 96 }))).toMatchObject({
      verdict: "OK",
      concerns: [],
    }));

  test("of a station's shear stands only while the station needs that shear", () =>
    expect([1500, 40000].map((weight) => verdictOf("station", { ...STATION, weight }, { unit: "other" }))).toEqual([
      "CHECK INPUT",
      "OK",
    ]));

  test("leaves NOT OK as it is", () => expect(verdictOf("round", { ...M, top: 40, requiredFS: 3 }, {})).toBe("NOT OK"));

  test("of an uplift of 0 reaches the verdict of a working", () => {
    const rows = working(
      settledCase(FLOTATION, { structure: 5, containedWater: 0, surcharge: 0, uplift: 0, gravityWater: 0 })
    );
    expect(rows.at(-1)[6]).toMatch(/^Do not rely on this OK/);
  });
});

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s", (name, family) => {
  test("starts from samples that raise no doubt", () => {
    for (const { stated } of family.design.samples)
      expect(concernsOf(caseFor(name, stated)).filter(({ doubts }) => doubts)).toEqual([]);
  });

  test("has a working that uses only symbols from above, and shows every concern", () =>
    holds(
      statements[name],
      (stated) => {
        const one = caseFor(name, stated);
        const [, ...rows] = working(one);
        const known = new Set(["π", "Σ", "number", "area"]);
        expect(new Set(rows.map(([step]) => step.toLowerCase())).size).toBe(rows.length);
        for (const [step, formula, numbers] of rows) {
          const [symbol, right = ""] = formula.split(" = ");
          const used = right.replace(/"[^"]*"|[a-z]+\(/g, "").match(/\p{L}[\p{L}\d]*/gu) ?? [];
          expect([step, used.filter((other) => !known.has(other)), /NaN|undefined/.test(numbers)]).toEqual([
            step,
            [],
            false,
          ]);
          known.add(symbol);
        }
        const unstated = family.concerns.filter(({ needs }) => needs?.every((key) => stated[key] === undefined));
        expect(unstated.filter(({ applies }) => applies(one.given))).toEqual([]);
        const notes = rows.map((row) => row[6]).join();
        expect(concernsOf(one).filter(({ text }) => !notes.includes(text))).toEqual([]);
      },
      200
    ));
});
