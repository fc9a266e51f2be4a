/** Load cases in CHECK_* and the library, and the everyday words for a type and its inputs. */
const fc = require("fast-check");
const { describeOpenings } = require("../../src/core/openings");
const { FAMILIES } = require("../../src/core/registry");
const library = require("../../src/library");
const { call, column, shown, spill } = require("../support/bundle");
const { between, expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const cellOf = (value) => (value?.[0]?.count || value?.length === 0 ? describeOpenings(value, String) : value);
const pairs = (inputs) =>
  Object.entries(inputs).flatMap(([name, value]) => (value === undefined ? [] : [name, cellOf(value)]));

/** { Flood: { rim: 3 } } as the option's table. */
function tableOf(loads) {
  const names = [...new Set(Object.values(loads).flatMap(Object.keys))];
  const rows = Object.entries(loads).map(([name, own]) => [name, ...names.map((key) => own[key] ?? null)]);
  return [["Load case", ...names], ...rows];
}

const under = (id, fixed, inputs, loads) =>
  spill(id, ...fixed, ...pairs(inputs), "load cases", Array.isArray(loads) ? loads : tableOf(loads));
const one = (...args) => shown(under(...args)[0][0]);

const WELL = {
  diameter: 96,
  rim: 20,
  "floor level": 2,
  top: 12,
  wall: 9,
  bottom: 18,
  extension: 12,
  "extra weight": 3000,
  "groundwater level": 16,
};
const STAGES = {
  "Before backfill": { backfilled: false, "groundwater level": 10, "leave out": "top, extra weight" },
  Service: { "required FS": 1.5 },
  Flood: { "groundwater level": 20 },
};

describe("a wet well, against a separate model", () => {
  test("has a row for each case", () => {
    const [header, bare, service, flood] = under("CHECK_CASES", ["round"], WELL, STAGES);
    expect(header).toEqual(["Load case", "FS", "Required", "Verdict", "Net", "Note"]);
    expect(bare.slice(0, 4)).toEqual(["Before backfill", expect.closeTo(1.630718, 6), 1.1, "OK"]);
    expect(service.slice(0, 4)).toEqual(["Service", expect.closeTo(1.817277, 6), 1.5, "OK"]);
    expect(flood.slice(0, 4)).toEqual(["Flood", expect.closeTo(1.349041, 6), 1.1, "OK"]);
  });

  test("is governed by the least FS ÷ required, and not by the least FS", () => {
    expect(one("CHECK_FS", ["round"], WELL, STAGES)).toBeCloseTo(1.817277, 6);
    expect(one("CHECK_VALUE", ["water depth", "round"], WELL, STAGES)).toBe(4);
    const [, named] = under("CHECK_STEPS", ["round"], WELL, STAGES);
    expect([named[0], named[3]]).toEqual(["Load case", "Service"]);
    expect(under("CHECK_CASES", ["round"], WELL, STAGES).map((row) => /^Governs/.test(row[5]))).toEqual([
      false,
      false,
      true,
      false,
    ]);
  });

  test.each([
    ["by its depth", WELL, { "water depth": 0 }],
    ["by another input", WELL, { GWL: "[Rim]" }],
    ["by a name of its own", { ...WELL, "100-yr Flood El.": 20 }, { GWL: "[100-yr Flood El.]" }],
    ["in that name's unit", { ...WELL, "Flood El. (in)": 240 }, { "GWL (ft)": "[Flood El.]" }],
  ])("takes the flood %s", (_, inputs, Flood) =>
    expect(one("CHECK_FS", ["round"], inputs, { Flood })).toBeCloseTo(1.349041, 6)
  );

  test("needs no water of its own when every case gives it", () =>
    expect(
      one("CHECK_FS", ["round"], { ...WELL, "groundwater level": undefined }, { Flood: STAGES.Flood })
    ).toBeCloseTo(1.349041, 6));

  test("spills over its inputs, each under every case", () =>
    expect(under("CHECK_FS", ["round"], { ...WELL, extension: column(12, 0) }, STAGES).flat()).toEqual(
      [12, 0].map((extension) => one("CHECK_FS", ["round"], { ...WELL, extension }, STAGES))
    ));

  test("is the same from a script", () => {
    const loadCases = Object.entries(STAGES).map(([name, own]) => ({ name, ...own }));
    const rows = library.checkCases("round", { ...WELL, loadCases });
    expect(rows.map(({ name, factor, required, verdict, net }) => [name, factor, required, verdict, net])).toEqual(
      under("CHECK_CASES", ["round"], WELL, STAGES)
        .slice(1)
        .map((row) => row.slice(0, 5))
    );
    expect(library.checkFS("round", { ...WELL, loadCases })).toBeCloseTo(1.817277, 6);
    expect(library.checkFS("round", { ...WELL, loadCases: [{ name: "Service" }] })).toBeCloseTo(1.817277, 6);
    expect(() => library.checkFS("round", { ...WELL, loadCases: [{ rim: 3 }] })).toThrow(library.Refusal);
  });
});

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s", (type, family) => {
  const takes = (key) => family.inputs.some((input) => input.key === key);
  const stagesOf = fc.record({ depth: between(0, 6), strict: between(1.3, 2.2) }).map(({ depth, strict }) => ({
    Service: { requiredFS: strict },
    ...(takes("waterDepth") && { Flood: { waterDepth: 0, requiredFS: 1.1 } }),
    ...(takes("waterDepth") && { Dewatered: { waterDepth: depth, requiredFS: strict + 0.2 } }),
    ...(!takes("waterDepth") && { Brine: { water: 70, requiredFS: strict } }),
  }));
  /** The same inputs given alone. */
  const alone = (stated, own) => ({
    ...stated,
    ...{ designCode: undefined, weightFactor: undefined, upliftFactor: undefined },
    ...("waterDepth" in own && { groundwaterLevel: undefined }),
    ...own,
  });

  test("under one load case that changes nothing is the same as with none", () =>
    holds(
      statements[type],
      (stated) => {
        const [plain, named] = [
          spill("CHECK_CASES", type, ...pairs(stated)),
          under("CHECK_CASES", [type], stated, { Service: { water: null } }),
        ];
        expect(named[1].slice(1)).toEqual(plain[1].slice(1));
        if (plain[1][3] !== "CHECK INPUT") expect(plain[1][1]).toBe(call("CHECK_FS", type, ...pairs(stated)));
      },
      40
    ));

  test("is, in each load case, the same as those inputs given alone", () => {
    let compared = 0;
    holds(
      [statements[type], stagesOf],
      (stated, stages) => {
        const rows = under("CHECK_CASES", [type], stated, stages);
        const lone = Object.values(stages).map((own) => spill("CHECK_CASES", type, ...pairs(alone(stated, own)))[1]);
        if (rows.length === 1) return expect(lone).toContain(undefined);
        compared++;
        expect(rows.slice(1).map((row) => row.slice(1, 5))).toEqual(lone.map((row) => row.slice(1, 5)));
      },
      40
    );
    expect(compared).toBeGreaterThan(25);
  });

  const totals = Object.entries(family.design.measures).filter(
    ([name, { isGreatest }]) => name !== "water depth" && !isGreatest && family.inputs.some((one) => one.name === name)
  );
  for (const [measure, { least: smallest = 0 }] of totals)
    test(`passes every case with the least ${measure} fed back, and not with less`, () => {
      const { key } = family.inputs.find(({ name }) => name === measure);
      let sized = 0;
      holds(
        [statements[type], stagesOf],
        (stated, stages) => {
          // Where levels give the fill or the cover, it cannot be fed back by its name.
          if (["fill", "cover"].includes(key) && (stated.gradeLevel ?? stated.rim) !== undefined) return;
          const size = one("CHECK_SIZE", [measure, type], stated, stages);
          if (typeof size !== "number" || size <= smallest) return;
          const fails = (share) =>
            under("CHECK_CASES", [type], { ...stated, [key]: size * share }, stages).some(
              (row) => row.length === 1 || row[3] === "NOT OK"
            );
          sized++;
          expect([fails(1), fails(0.999)]).toEqual([false, true]);
        },
        60
      );
      expect(sized).toBeGreaterThan(2);
    });
});

describe("a size", () => {
  const BARE = { ...WELL, extension: undefined };

  test("names the case that it cannot help", () => {
    const stages = { Service: {}, "Before backfill": { backfilled: false, "water depth": 0 } };
    expect(one("CHECK_SIZE", ["fill", "round"], { ...BARE, "floor level": undefined, height: 17 }, stages)).toMatch(
      /^#N\/A Before backfill: /
    );
  });

  test("does not change what a load case gives itself", () => {
    const stages = { Service: { "required FS": 1.5 }, Flood: { "water depth": 0 } };
    expect(one("CHECK_SIZE", ["water depth", "round"], BARE, stages)).toBe(
      "#N/A Flood: No water depth works, as the load case gives its own; try another measure."
    );
    expectClose(
      one("CHECK_SIZE", ["water depth", "round"], BARE, { ...stages, Flood: { "water depth": 12 } }),
      call("CHECK_SIZE", "water depth", "round", ...pairs({ ...BARE, "required FS": 1.5 }))
    );
  });

  test("is refused where the sized design would pass on a doubt in any case", () => {
    const high = { ...BARE, rim: 120, "floor level": 102, "groundwater level": 120 };
    const stages = { Service: {}, Winter: { "groundwater level": 2 } };
    expect(one("CHECK_SIZE", ["extension", "round"], high, { ...stages, Winter: { GWL: 118 } })).toBeGreaterThan(0);
    expect(
      one("CHECK_SIZE", ["extension", "round"], high, { ...stages, Winter: { GWL: 2, "required FS": 3 } })
    ).toMatch(/^#VALUE! Winter: /);
  });
});

test("a case in doubt governs those that pass, and one that fails governs it", () => {
  const high = { ...WELL, rim: 120, "floor level": 102, "groundwater level": 116 };
  const stages = { Service: {}, Winter: { "groundwater level": 2, "required FS": 2 } };
  expect(under("CHECK_CASES", ["round"], high, stages).map((row) => row[3])).toEqual(["Verdict", "OK", "CHECK INPUT"]);
  expect(one("CHECK_FS", ["round"], high, stages)).toMatch(/^#VALUE! Winter: /);
  expect(one("CHECK_FS", ["round"], high, { ...stages, Service: { "required FS": 2 } })).toBeCloseTo(1.817277, 6);
});

test("a load case does not hide a contradiction in the item", () => {
  const inputs = { ...WELL, "grade level": 22, fill: 5 };
  expect(shown(call("CHECK_FS", "round", ...pairs(inputs)))).toMatch(/^#VALUE!/);
  expect(one("CHECK_FS", ["round"], inputs, { Flood: { "water depth": 0 } })).toMatch(/^#VALUE! Flood: .*fill/);
});

const HEADER = ["Load case", "water depth"];
const many = (count) => [HEADER, ...Array.from({ length: count }, (_, at) => [at + 1, at / 4])];

test("takes 12 cases, among blank rows and columns", () => {
  const table = [[null, null], ...many(12), ["", ""]].map((row) => [...row, null]);
  expect(under("CHECK_CASES", ["round"], WELL, table)).toHaveLength(13);
});

// prettier-ignore
test.each([
  [many(13), /has 13 cases, but must have at most 12/],
  [[HEADER], /has no case/],
  [[["Load case"], ["Flood"]], /changes no input/],
  [[["water depth", "required FS"], [0, 1.5]], /first column .* must name the cases/],
  [[["Flood", 1], ["Service", 3]], /Column 2 of load cases is headed 1/],
  [[[...HEADER, null], ["Flood", 0, 1.5]], /Column 3 of load cases is headed blank/],
  [[HEADER, [null, 2]], /Row 2 of load cases has no name/],
  [[HEADER, ["Flood", 0], ["flood", 1]], /the case "flood" twice/],
  [[[...HEADER, "Water Depth"], ["Flood", 0, 1]], /the column "Water Depth" twice/],
  [[[...HEADER, "GWL"], ["Flood", 0, 20]], /Flood: water depth and groundwater level both give the water/],
  [[["Load case", "tide"], ["Flood", 1]], /Flood: "tide" is not an input of a round/],
  [[HEADER, ["Flood", "deep"]], /Flood: water depth is "deep"/],
  [[HEADER, ["Flood", "[Tide]"]], /Flood: "\[Tide\]" is not among the inputs/],
  [[HEADER, ["Flood", "[fill]"]], /Flood: "fill" is blank/],
  [[["Flood"]], /load cases is "Flood", but must be a range/],
])("refuses the table %j", (table, message) =>
  expect(one("CHECK_FS", ["round"], { ...WELL, fill: null }, table)).toMatch(message)
);

test("says how to give the table, where it is unnamed, in a block or repeated", () => {
  const table = tableOf(STAGES);
  const given = (...options) => shown(call("CHECK_FS", "round", ...pairs(WELL), ...options));
  expect(given(table)).toMatch(/needs its name in front/);
  expect(given([["load cases", "A1:D4"]])).toMatch(/cannot stand in a range of options/);
  expect(given("load cases", table, "load cases", table)).toMatch(/given twice/);
  expect(given("load cases", null)).toBeCloseTo(1.817277, 6);
});

describe("everyday words", () => {
  const check = (type, inputs) => shown(call("CHECK_FS", type, ...pairs(inputs)));
  const VAULT = { ...WELL, diameter: undefined, length: 8, width: 6 };
  const BURIED = { fill: 4, "water depth": 0 };
  const TANK = { "outside diameter": 96, "outside length": 30, "structure weight": 3500, ...BURIED };
  const PIPE = { "inside diameter": 48, "pipe wall": 5, cover: 2, "water depth": 0, soil: 120, "required FS": 1.25 };

  test.each([
    ["manhole", WELL, "round", WELL],
    ["Wet Well", WELL, "round", WELL],
    ["tank", WELL, "round", WELL],
    ["vault", VAULT, "box", VAULT],
    ["manhole", { ...VAULT, length: null, width: null, size: "8'x6'" }, "box", VAULT],
    ["septic tank", VAULT, "box", VAULT],
    ["tank", TANK, "horizontal tank", TANK],
    ["tank", { "Diameter (ft)": 8, Length: 30, "Empty Weight (lb)": 3500, ...BURIED }, "horizontal tank", TANK],
    ["horizontal tank", { diameter: 96, length: 30, weight: 3500, ...BURIED }, "horizontal tank", TANK],
    ["RCP", { ...PIPE, "pipe wall": undefined, "Wall thickness": 5 }, "pipe", PIPE],
  ])("%s is read by its sizes", (word, inputs, type, named) => {
    expect(check(type, named)).toEqual(expect.any(Number));
    expect(check(word, inputs)).toBe(check(type, named));
  });

  test.each([
    ["HDPE manhole", WELL, /must name no material/],
    ['60" manhole', WELL, /must hold no size/],
    ["headwall", WELL, /must be "box", "round"/],
    ["manhole", { ...WELL, diameter: undefined }, /give a diameter, or a length and a width/],
    ["manhole", { ...WELL, length: 8 }, /give a diameter, or a length and a width/],
    ["manhole", { ...WELL, weight: 9000 }, /"weight" is not an input/],
  ])("%s is refused where something would be guessed", (word, inputs, message) =>
    expect(check(word, inputs)).toMatch(message)
  );
});
