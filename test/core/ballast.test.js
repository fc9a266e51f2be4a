/** Light shells, and what holds them down: a shell's density, a collar, and a pipe's blocks. */
const { judge } = require("../../src/core/case");
const { fixBy } = require("../../src/core/fixes");
const { loneCase } = require("../../src/core/load-cases");
const { checkFS, checkSize, checkSteps, checkValue } = require("../../src/library");
const { caseFor, stepsFor } = require("../support/cases");
const { between, box, expectClose, holds, round } = require("../support/designs");
const { structureBySlices } = require("../support/slices");
const { asBuilt, statements } = require("../support/statements");

const BASIN = { outsideDiameter: 24, outsideHeight: 10, material: "PE", fill: 0, waterDepth: 0 };
const COLLAR = { collarWidth: 9, collarHeight: 14.5 };
const PIPE = { od: 48, weight: 200, cover: 3.477, soil: 120, waterDepth: 0 };

describe("a shell density", () => {
  test.each(["box", "round", "box culvert", "pipe"])("equal to the concrete's changes nothing in a %s", (type) =>
    holds(
      statements[type].filter((one) => (one.structureWeight ?? one.weight ?? one.material) === undefined),
      (stated) => {
        const [plain, dense] = [undefined, stated.concrete ?? 150].map((shellDensity) =>
          stepsFor({ ...stated, shellDensity }, type)
        );
        expect(dense).toEqual(plain);
      },
      100
    )
  );

  test("weighs thin steel, and leaves the infill concrete", () => {
    const sizes = { length: 4, width: 4, height: 6, top: 0.25, wall: 0.25, bottom: 0.25, fill: 0, waterDepth: 0 };
    const steel = { ...sizes, "shell density": "steel", infill: 1 };
    expect(checkValue("concrete", "box", steel)).toBeCloseTo(((4 + 1 / 24) ** 2 * (6 + 1 / 24) - 96) * 490, 6);
    expect(checkValue("infill", "box", steel)).toBe(16 * 150);
  });

  test("lighter than water buoys the ledge that NPCA would leave out", () => {
    const sizes = { diameter: 48, height: 8, top: 1, wall: 1, bottom: 2, fill: 0, waterDepth: 0, extension: 6 };
    expect(stepsFor({ ...sizes, shellDensity: 59 }).lip).toBeCloseTo(Math.PI * (56 / 12) * 0.5 * ((59 - 62.4) / 6), 9);
    expect(stepsFor({ ...sizes, shellDensity: 86 }).lip).toBe(0);
  });
});

describe("a collar", () => {
  test("holds a grinder basin down, and takes all that the shell needs", () => {
    expect(checkFS("round", { ...BASIN, ...COLLAR })).toBeCloseTo(2.023663, 6);
    expect(checkValue("connection", "round", { ...BASIN, ...COLLAR })).toBeCloseTo(1.1 * Math.PI * 10 * 62.4, 6);
  });

  test.each([
    ["box", box],
    ["round", round],
  ])("on a %s agrees with thin slices, at any water level", (type, plain) =>
    holds(
      [asBuilt(plain), between(1, 30), between(3, 24)],
      (built, collarWidth, collarHeight) => {
        const unledged = { extension: 0, baseLength: 0, baseWidth: 0, slabLength: 0, slabWidth: 0, wedgeAngle: 0 };
        const stated = { ...built, ...unledged, collarWidth, collarHeight };
        const { net, uplift } = stepsFor(stated, type);
        expectClose(net, structureBySlices(stated).net, 1e-6, Math.max(Math.abs(net), uplift, 1e3));
      },
      40
    )
  );

  test("is sized for the height given, with its concrete", () => {
    const fix = fixBy(loneCase(caseFor("round", { ...BASIN, collarHeight: 14.5 })), { measure: "collar width" });
    expect(fix.title).toBe("Collar 6 in wide");
    expect(fix.concrete).toBeCloseTo((Math.PI * (1.5 ** 2 - 1) * 14.5) / 12, 9);
    expect(() => checkSize("collar width", "round", BASIN)).toThrow("collar height is not given");
  });
});

describe("a pipe", () => {
  const BALLASTED = {
    ...{ "inside diameter": 26, "pipe wall": 3, "shell density": "960 kg/m3", water: "1025 kg/m3", units: "SI" },
    ...{ concrete: "2400 kg/m3", "block weight": "4 kg", backfilled: false, "required FS": 1.2 },
  };

  test("is held by blocks, at a spacing that is rounded down", () => {
    expect(checkFS("pipe", { ...BALLASTED, "block spacing": 3 })).toBeCloseTo(1.244944, 6);
    const spacing = checkSize("block spacing", "pipe", BALLASTED);
    expect(checkFS("pipe", { ...BALLASTED, "block spacing": spacing })).toBeCloseTo(1.2, 8);
    const bare = { od: 24, weight: 20, backfilled: false, requiredFS: 1.25, blockWeight: 2000, blockSpacing: 20 };
    // 2,000 × (1 − 62.4/150) ÷ (1.25 × π × 62.4 − 20) = 5.19 ft.
    expect(fixBy(loneCase(caseFor("pipe", bare)), { measure: "block spacing" }).title).toBe("Blocks every 5 ft");
  });

  test("has its blocks buoyed by flowable fill", () => {
    const stated = { od: 24, weight: 20, flowableFill: 120, requiredFS: 1, blockWeight: 1000, blockSpacing: 4 };
    expect(stepsFor(stated, "pipe").blocks).toBeCloseTo(50, 9);
  });

  test("is judged overall, where by ACPA it would pass at 1.5", () => {
    const overall = judge(caseFor("pipe", { ...PIPE, method: "overall", requiredFS: 1.5 }));
    expect([overall.factor.toFixed(6), overall.verdict]).toEqual(["1.402794", "NOT OK"]);
    expect(judge(caseFor("pipe", { ...PIPE, requiredFS: 1.5 })).verdict).toBe("OK");
  });

  test.each([
    ["A", 4],
    ["b", 5],
    ["Wall C", 5.75],
  ])("of 48 in has a wall %s of %s in, from its bore or its od", (letter, wall) => {
    const site = { cover: 2, soil: 120, waterDepth: 0, requiredFS: 1.25, pipeWall: letter };
    for (const size of [{ insideDiameter: 48 }, { od: 48 + 2 * wall }])
      expect(checkValue("pipe wall", "pipe", { ...site, ...size })).toBeCloseTo(wall, 12);
  });

  test("shows C76's rule in the working's own units", () => {
    const bare = { insideDiameter: 1200, pipeWall: "B", backfilled: false, requiredFS: 1, units: "SI" };
    const row = checkSteps("pipe", bare).find(([step]) => step === "pipe wall");
    expect(row.slice(1, 3)).toEqual(["t = Di/12.0 + 25.4", "1200/12.0 + 25.4"]);
  });

  test("that is bare, with no cover, is under water whatever the water depth", () => {
    const bare = { od: 24, weight: 20, backfilled: false, requiredFS: 1.1 };
    const { factor, concerns } = judge(caseFor("pipe", { ...bare, waterDepth: 6 }));
    expect(factor).toBeCloseTo(20 / (Math.PI * 62.4), 12);
    expect(concerns.map(({ text }) => text)).toEqual([expect.stringContaining("wholly under water")]);
  });
});

test.each([
  ["round", { ...BASIN, ...COLLAR, bottom: 2, extension: 6 }, "extension and collar width both give the ledge"],
  ["round", { ...BASIN, ...COLLAR, bottom: 2, baseLength: 4, baseWidth: 4 }, "base length and collar width both"],
  ["round", { ...BASIN, collarWidth: 9 }, "collar height is missing"],
  ["round", { ...BASIN, ...COLLAR, collarHeight: 121 }, "collar height is 121 in, but must be within the 10 ft"],
  ["round", { ...BASIN, collar: 9 }, 'give a concrete ring as "collar width" and "collar height"'],
  ["round", { ...BASIN, shellDensity: 59 }, "top is missing"],
  ["round", { ...BASIN, shellDensity: 59, structureWeight: 90 }, "structure weight and shell density both"],
  ["pipe", { ...PIPE, requiredFS: 1, shellDensity: 59 }, "weight and shell density both"],
  ["pipe", { ...PIPE, requiredFS: 1, weight: undefined, shellDensity: 59 }, "pipe wall is missing"],
  ["pipe", { ...PIPE, requiredFS: 1, blockWeight: 500 }, "block spacing is missing"],
  ["pipe", { ...PIPE, requiredFS: 1, blockSpacing: 5 }, "block weight is missing"],
  ["pipe", { ...PIPE, requiredFS: 1, pipeWall: "B", material: "HDPE" }, "pipe wall B does not go with that material"],
])("a %s refuses %j", (type, inputs, message) => expect(() => checkFS(type, inputs)).toThrow(message));
