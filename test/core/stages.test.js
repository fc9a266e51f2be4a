/** What is left out, the stage and the criterion, for every family; and what is said of them. */
const { caseOf, judge } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { orRefusal, Refusal } = require("../../src/core/refusal");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { countsMoistSoil, remarksOn } = require("../../src/core/remarks");
const { checkFS, checkSize, checkSteps, checkValue } = require("../../src/library");
const { caseFor, stepsFor } = require("../support/cases");
const { expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const WELL = {
  ...{ diameter: 96, rim: 20, floorLevel: 2, top: 12, wall: 9, bottom: 18 },
  ...{ extension: 12, extraWeight: 3000, groundwaterLevel: 16 },
};
const TANK = { outsideDiameter: 96, outsideLength: 30, structureWeight: 3500, fill: 7.5, waterDepth: 0 };
const STATION = familyNamed("station").design.samples[0].stated;
const PIPE = { od: 48, weight: 200, cover: 3, soil: 120, waterDepth: 0 };
const MANHOLE = familyNamed("round").design.samples[1].stated;
const EVERY_FAMILY = FAMILIES.map((family) => [family.name, family]);

const textsOf = (type, stated) => judge(caseFor(type, stated)).concerns.map(({ text }) => text);

test.each([
  ["round", WELL, "FS", 1.817277],
  ["round", { ...WELL, groundwaterLevel: 20 }, "FS", 1.349041],
  ["round", { ...WELL, backfilled: false, groundwaterLevel: 10, leaveOut: "top, extra weight" }, "FS", 1.630718],
  ["horizontal tank", { ...TANK, designCode: "ASCE 7" }, "utilisation", 1.317369],
  ["station", { ...STATION, backfilled: false }, "FS", 0.094852],
])("a %s %j has a %s of %s", (type, inputs, step, exact) =>
  expect(checkValue(step, type, inputs)).toBeCloseTo(exact, 6)
);

describe("leave out", () => {
  const INPUTS = {
    infill: ["infill"],
    contents: ["contents"],
    "extra weight": ["extraWeight"],
    anchors: ["anchors", "pipeAnchors"],
  };

  test.each(EVERY_FAMILY)(
    "of an input is that input at 0 in a %s, and no word changes the uplift",
    (type, { design }) =>
      holds(
        statements[type],
        ({ leaveOut, ...stated }) => {
          const [whole, less] = [stated, { ...stated, leaveOut }].map((one) => caseFor(type, one).given);
          expect(design.uplift(less)).toBe(design.uplift(whole));
          for (const [word, keys] of Object.entries(INPUTS)) {
            const zeroed = Object.fromEntries(keys.filter((key) => stated[key]).map((key) => [key, 0]));
            const [left, none] = [{ leaveOut: word }, zeroed].map(
              (more) => caseFor(type, { ...stated, ...more }).given
            );
            expect(design.outcome(left)).toEqual(design.outcome(none));
          }
        },
        40
      )
  );

  test("takes off the top less its openings, and the same soil by every method", () => {
    const lost = (stated, leaveOut) => stepsFor(stated).net - stepsFor({ ...stated, leaveOut }).net;
    const hatch = { ...WELL, topOpenings: [{ count: 1, width: 36, length: 48 }] };
    expectClose(lost(hatch, "Top slab"), ((Math.PI / 4) * 9.5 ** 2 - 12) * 150);
    for (const method of ["NPCA", "USACE", "total"])
      expectClose(lost({ ...WELL, method }, "shelf soil"), Math.PI * 10.5 * (4 * 120 + 14 * 57.6));
  });

  test("takes off a wedge by either word, and a station's shear", () => {
    for (const leaveOut of ["friction", "shelf soil"]) {
      expect(stepsFor({ ...WELL, wedgeAngle: 10, leaveOut }).wedge).toBe(0);
      expect(stepsFor({ ...PIPE, requiredFS: 2, method: "WM", phi: 30, leaveOut }, "pipe").wedge).toBe(0);
    }
    const { down, soil } = stepsFor({ ...STATION, leaveOut: "friction" }, "station");
    expect(down).toBe(153 + soil);
    expect(stepsFor({ ...WELL, adhesion: 200, leaveOut: "friction" }).FS).toBe(stepsFor(WELL).FS);
  });

  test.each([
    [{ leaveOut: "top, pumps" }, 'leave out has "pumps", but each word must be top, shelf soil,'],
    [{ leaveOut: "top", structureWeight: 60000 }, 'leave out "top" does not go with structure weight'],
  ])("refuses %j", (more, message) => expect(() => checkFS("round", { ...WELL, ...more })).toThrow(message));
});

describe("a design code", () => {
  const EUROCODE = { designCode: "Eurocode 7 UK" };

  test("divides a pipe's wedge and anchors, and a station's shear", () => {
    const pipe = stepsFor({ ...PIPE, ...EUROCODE, method: "WM", phi: 30, pipeAnchors: 70 }, "pipe");
    expectClose(pipe.utilisation, (1.1 * pipe.uplift) / (0.9 * (200 + pipe.prism) + pipe.wedge / 1.25 + 70 / 1.4));
    const station = stepsFor({ ...STATION, ...EUROCODE }, "station");
    expectClose(station.utilisation, (1.1 * station.uplift) / (0.9 * (153 + station.soil) + station.shear / 1.25));
  });

  test.each([
    ["horizontal tank", TANK, 1.2],
    ["station", STATION, 1],
    ["pipe", PIPE, 1.25],
  ])("is refused beside the required FS of a %s", (type, stated, requiredFS) =>
    expect(() => checkFS(type, { ...stated, ...EUROCODE, requiredFS })).toThrow("both give the criterion")
  );
});

describe('the criterion "flood to top"', () => {
  const verdictOf = (type, stated, keyword = "flood to top") =>
    judge(caseOf(familyNamed(type), { ...stated, requiredFS: 1.1 }, "US", () => ({ keyword }))).verdict;

  test.each([
    ["round", MANHOLE],
    ["round", { ...MANHOLE, groundwaterLevel: 104.5, anchors: 9000 }],
    ["round", { ...MANHOLE, groundwaterLevel: 104.5, wallFriction: 0.4, earthPressure: 0.5 }],
    ["horizontal tank", { ...TANK, fill: 1, waterDepth: 8 }],
    ["pipe", { ...PIPE, cover: 2, method: "WM", phi: 30 }],
    ["station", STATION],
  ])("withholds the OK of a %s that passes only off its terms: %j", (type, stated) =>
    expect([verdictOf(type, stated), verdictOf(type, stated, "extreme maintenance")]).toEqual(["CHECK INPUT", "OK"])
  );

  test("says both readings, and nothing where the terms change no verdict", () => {
    expect(() => checkFS("round", { ...MANHOLE, requiredFS: "Flood to top" })).toThrow(
      /the water is below the top; with water to the top and dead weight only, FS is 1\.0\d\d/
    );
    expect(verdictOf("round", { ...WELL, anchors: 500 })).toBe("OK");
  });
});

describe("a caution", () => {
  test("tells of a wedge that is most of the weight, and a size on its cliff is known to be there", () => {
    const deep = { diameter: 48, height: 25, top: 8, wall: 5, bottom: 8, fill: 0, waterDepth: 0, wedgeAngle: 30 };
    const { restsOnCliff } = familyNamed("round").design;
    const extension = checkSize("extension", "round", deep);
    expect(textsOf("round", { ...deep, extension }).join()).toMatch(/more than all else.*without it, FS is 1\.000/);
    expect([extension, 12].map((size) => restsOnCliff(caseFor("round", { ...deep, extension: size }).given))).toEqual([
      true,
      false,
    ]);
  });

  test("gives the cover that a pipe needs between its ends", () => {
    const run = { ...PIPE, cover: undefined, pipeWall: 3, gradeLevel: 100, invert: 90, requiredFS: 1.25 };
    const least = Math.ceil(100 * checkSize("cover", "pipe", run)) / 100;
    expect(textsOf("pipe", run)).toContainEqual(expect.stringContaining(`it needs ${least} ft of cover all along`));
    expect(textsOf("pipe", { ...PIPE, requiredFS: 1.25 })).toEqual([]);
  });

  test("asks for moist soil only where a lighter one would fail", () => {
    const vault = { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 3, waterDepth: 3 };
    const { FS } = stepsFor(vault);
    const cautionsAt = (requiredFS, more) => textsOf("box", { ...vault, requiredFS, ...more });
    expect(cautionsAt(FS - 0.01)).toEqual([expect.stringContaining("15% lighter")]);
    expect([cautionsAt(1.1), cautionsAt(FS + 0.01), cautionsAt(FS - 0.01, { moistSoil: 120 })]).toEqual([[], [], []]);
    expect([3, 0].map((waterDepth) => countsMoistSoil(caseFor("box", { ...vault, waterDepth })))).toEqual([
      true,
      false,
    ]);
  });

  test("gives FS overall of a pipe that is heavier than water", () =>
    expect(textsOf("pipe", { ...PIPE, od: 24, cover: 0, weight: 300, requiredFS: 1.25 })).toEqual([
      "It is heavier than the water that it displaces: FS overall is 1.656.",
    ]));
});

describe("the line on floating before backfill", () => {
  test("gives a depth at which the bare structure passes", () => {
    const [line] = remarksOn(loneCase(caseFor("round", MANHOLE)));
    const depth = Number(/at FS 0\.980: until then, hold the water ([\d.]+) ft down/.exec(line)[1]);
    const passesAt = (down) =>
      judge(caseFor("round", { ...MANHOLE, backfilled: false, groundwaterLevel: 104.5 - down })).passes;
    expect([depth, depth - 0.01].map(passesAt)).toEqual([true, false]);
  });

  test("is not for a case that fails, or would not float, or has load cases", () => {
    const sets = [
      loneCase(caseFor("round", { ...MANHOLE, requiredFS: 3 })),
      loneCase(caseFor("round", WELL)),
      [{ name: "Service", case: caseFor("round", MANHOLE) }],
    ];
    expect(sets.flatMap(remarksOn)).toEqual([]);
  });
});

describe.each(EVERY_FAMILY)("no option is dropped without a word by a %s", (type, family) => {
  const options = new Map(FAMILIES.flatMap((one) => one.options).map((input) => [input.name, input]));
  for (const input of family.inputs)
    for (const name of [input.name, ...(input.aliases ?? [])]) if (options.has(name)) options.set(name, input);
  // Some soil above the water and some below it, so that each unit weight plays a part.
  const sample = { ...family.design.samples[0].stated, ...(type !== "station" && { waterDepth: 0.5 }) };

  function valuesOf({ key, kind, limits, keywords = {}, default: usual }) {
    if (key === "leaveOut") return [];
    if (kind === "flag") return [!usual];
    if (kind === "openings") return [18];
    const words = [...new Set(Object.values(keywords))].filter((word) => typeof word === "string");
    const number = limits && Math.min(Math.max(1.3 * limits.min, 3), (limits.min + limits.max) / 2);
    return kind === "keyword" ? words : [kind === "unitWeight" ? (limits.min + limits.max) / 2 : number];
  }

  /** All that a working says but its list of inputs, which would repeat an option that does nothing. */
  const said = (rows) =>
    rows.flatMap(([, formula, numbers, , , source, note]) =>
      source === "Input" ? note.replace("Default", "") || [] : [formula, numbers, note]
    );

  test.each([...options])("%s", (name, input) => {
    const inForce = { ...caseFor(type, sample).given, ...family.ruledDefaults(caseFor(type, sample).given) };
    const others = Object.fromEntries(Object.entries(sample).filter(([key]) => key !== input.key));
    for (const value of valuesOf(input).filter((one) => one !== inForce[input.key])) {
      const rows = orRefusal(() => checkSteps(type, { ...others, [name]: value }));
      if (rows instanceof Refusal) expect(rows.message).toMatch(new RegExp(`${name.split(" ")[0]}|is missing`, "i"));
      else expect([value, said(rows)]).not.toEqual([value, said(checkSteps(type, sample))]);
    }
  });
});
