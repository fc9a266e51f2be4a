/** CHECK_FS, CHECK_VALUE, CHECK_STEPS and CHECK_SIZE, and that a row, a call, a form and a script are one thing. */
const { caseOf, judge } = require("../../src/core/case");
const { kindOf } = require("../../src/core/input");
const { describeOpenings } = require("../../src/core/openings");
const { scaleOf } = require("../../src/core/quantities");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { readCase } = require("../../src/input/case/read-case");
const library = require("../../src/library");
const { call, column, evaluate, shown, spill } = require("../support/bundle");
const { expectClose, sample } = require("../support/designs");
const { statements } = require("../support/statements");

const MANHOLE = { diameter: 48, rim: 104.5, invert: 90.2, "groundwater level": 102, top: 8, wall: 5, bottom: 8 };
const MANHOLE_FS = 1.085435;

const pairs = (inputs) => Object.entries(inputs).flatMap(([name, value]) => (value === undefined ? [] : [name, value]));
const check = (type, inputs) => shown(call("CHECK_FS", type, ...pairs(inputs)));

describe("figures from public sources, and from a separate model that sums thin slices", () => {
  const TANK = "length 8, width 8, height 4, top 0, wall 12, bottom 12, fill 0, water depth 0, extension 24, soil 110";
  const DD41 =
    "diameter 60, outside height 23, top 8.04, wall 6, bottom 12, fill 0, water depth 0, top openings 36, extra weight 500, soil 138.4";
  const FUEL =
    "outside diameter 7.83ft, outside length 6.25, structure weight 4400, fill 3, water depth 0, top openings 42";
  test.each([
    [
      "a manhole by levels",
      "round",
      "diameter 48, rim 104.5, invert 90.2, groundwater level 102, top 8, wall 5, bottom 8",
      "FS",
      "1.085435",
    ],
    [
      "a tremie wet well",
      "round",
      "diameter 120, rim 17.7, floor level -2.513333, groundwater level 17.7, top 0, wall 8, bottom 84, water 62.43",
      "FS",
      "1.013254",
    ],
    [
      "a septic tank",
      "round",
      "outside diameter 67, outside height 65in, structure weight 5000, fill 0, water depth 0",
      "uplift",
      "8275.49",
    ],
    [
      "a maker's weight",
      "box",
      "outside length 9, outside width 5, outside height 5.5, structure weight 9000, fill 1.5, water depth top",
      "FS",
      "1.107226",
    ],
    ["method total", "box", `${TANK}, method total`, "FS", "1.524725"],
    ["method USACE", "box", `${TANK}, method USACE`, "FS", "1.862803"],
    ["after Design Data 41", "round", DD41, "down", "34514.02"],
    ["with wall friction", "round", `${DD41}, wall friction 0.3, earth pressure 0.33`, "FS", "1.774955"],
    [
      "a cone",
      "round",
      "diameter 48, height 14, top 0, wall 5, bottom 8, fill 0, water depth 2, cone height 3, neck diameter 24, neck height 1, extra weight 400",
      "FS",
      "1.185713",
    ],
    [
      "a square base",
      "round",
      "diameter 60, height 18, top 0, wall 6, bottom 12, fill 0, water depth 0, base length 8, base width 8, method USACE",
      "FS",
      "1.957037",
    ],
    [
      "before backfill",
      "round",
      "diameter 70, height 20, top 0, wall 1, bottom 12, fill 0, water depth 10, base length 10, base width 10, count lip TRUE, backfilled FALSE",
      "FS",
      "0.781721",
    ],
    [
      "Eurocode 7",
      "box",
      "length 10, width 8, height 12, top 8, wall 8, bottom 8, fill 1, water depth 0, extension 12, anchors 10000, design code Eurocode7",
      "utilisation",
      "0.898875",
    ],
    // The slices come to 20,580.30, a millionth short of 62.4 × π/4 × (7.83² × 6.25 + 3.5² × 3).
    ["a fuel tank with a sump", "horizontal tank", FUEL, "uplift", "20580.32"],
    [
      "with a slab and deadmen",
      "horizontal tank",
      `${FUEL}, grade slab 8, deadman width 12, deadman height 12`,
      "FS",
      "1.12929",
    ],
    [
      "a bare propane tank",
      "horizontal tank",
      "outside diameter 30, outside length 6.824564, structure weight 670, fill 0, water depth 0, backfilled FALSE, required FS 1.3",
      "shortfall",
      "2047.52",
    ],
  ])("%s", (_, type, inputs, step, exact) => {
    const named = inputs.split(", ").map((input) => /(.*) (\S+)$/.exec(input).slice(1));
    const cells = named.map(([name, value]) => [name, Number.isNaN(Number(value)) ? value : Number(value)]);
    const decimals = exact.split(".")[1].length;
    const value = shown(call("CHECK_VALUE", step, type, cells));
    expect(value.toFixed?.(decimals) ?? value).toBe(exact);
    if (step === "FS")
      expect(
        spill("SCHEDULE", [
          ["type", ...cells.map(([name]) => name)],
          [type, ...cells.map(([, cell]) => cell)],
        ])[1][1]
      ).toBe(value);
  });

  test("the anchors of a bare pipe, which needs no soil", () =>
    expect(
      evaluate(
        '=FLOAT.CHECK_SIZE("pipe anchors","pipe","od","0.3 m","weight","6 kg/m","cover",0,"water depth",0,"water","1000 kg/m3","backfilled",FALSE,"required FS",1.2,"units","SI")'
      )[0][0]
    ).toBeCloseTo(0.77299, 5));
});

describe.each(FAMILIES.map((family) => [family.name, family]))("a seeded %s", (type, family) => {
  const cellOf = (input, value, system) => {
    if (Array.isArray(value)) return describeOpenings(value, (inches) => String(inches * scaleOf("size", system)));
    return typeof value === "number" ? value * scaleOf(kindOf(input), system) : value;
  };

  test("is the core's case as a call, a row, a form and a script's object", () =>
    sample(statements[type], 60).forEach((stated, index) => {
      const system = index % 2 ? "SI" : "US";
      const inputs = family.inputs.filter(({ key }) => stated[key] !== undefined);
      const cells = inputs.map((input) => cellOf(input, stated[input.key], system));
      const named = inputs.map(({ name }, at) => [name, cells[at]]);
      const { factor, verdict } = judge(caseOf(family, stated));
      const row = spill(
        "SCHEDULE",
        [
          ["type", ...inputs.map(({ name }) => name)],
          [type, ...cells],
        ],
        "units",
        system
      )[1];
      expect([named, row[3]]).toEqual([named, verdict]);
      expectClose(shown(row[1]), factor);
      expectClose(
        judge(
          readCase(
            family,
            inputs.map((name, at) => ({ name, cell: cells[at] })),
            system
          ).case
        ).factor,
        factor
      );
      if (verdict === "CHECK INPUT") return;
      expectClose(shown(call("CHECK_FS", type, named, "units", system)), factor);
      expectClose(
        library.checkFS(type, { ...Object.fromEntries(inputs.map(({ key }, at) => [key, cells[at]])), units: system }),
        factor
      );
    }));
});

test("takes a block of names, values and units, with its headings", () => {
  const block = [
    ["Input", "Value", "Unit"],
    ["ID", "MH-1", null],
    ["Geometry", null, null],
    ["Inner diameter", 4, "ft"],
    ["Rim elev.", 104.5, "(ft)"],
    ["Invert", "90.2", 0],
    [null, null, null],
    ["GWL", 102, "-"],
    ["Top slab thickness", 203.2, "mm"],
    ["Wall (in)", 5, "in"],
    ["Backfilled", true, "yes/no"],
  ];
  expect(call("CHECK_FS", "round", block, "bottom", 8)).toBeCloseTo(MANHOLE_FS, 6);
});

test.each([
  ["round", '48" dia', { diameter: 48 }],
  ["round", "Ø48", { diameter: 48 }],
  ["round", "4' I.D.", { diameter: 48 }],
  ["round", "DN1200", { diameter: "1200 mm" }],
  ["box", "4'x4'", { length: 4, width: 4 }],
  ["box", `4'-6" x 3'`, { length: 4.5, width: 3 }],
  ["box", "5 ft square", { length: 5, width: 5 }],
  ["box", "6x4", { length: 6, width: 4 }],
  ["box", "1200x900 mm", { length: "1.2 m", width: "0.9 m" }],
])("a %s of size %s", (type, size, plan) => {
  const rest = { ...MANHOLE, diameter: undefined };
  expect(check(type, { ...rest, size })).toBeCloseTo(check(type, { ...rest, ...plan }), 12);
});

test("spills over its values, its step, its type and its units", () => {
  const byWall = [5, 6].map((wall) =>
    [100, 102].map((level) => check("round", { ...MANHOLE, wall, "groundwater level": level }))
  );
  expect(
    spill("CHECK_FS", "round", ...pairs({ ...MANHOLE, wall: column(5, 6), "groundwater level": [[100, 102]] }))
  ).toEqual(byWall);
  expect(spill("CHECK_VALUE", [["FS", "verdict", "strap force"]], "round", ...pairs(MANHOLE))[0].map(shown)).toEqual([
    byWall[0][1],
    "NOT OK",
    expect.stringMatching(/^#VALUE! step is "strap force"/),
  ]);
  const sized = { ...MANHOLE, diameter: undefined, size: column("48", "4'x4'", null) };
  expect(
    spill("CHECK_FS", column("round", "box", "box"), ...pairs(sized))
      .flat()
      .map(shown)
  ).toEqual([byWall[0][1], expect.any(Number), expect.stringMatching(/length is missing/)]);
});

test("the working shows how the height and the water follow from the levels", () => {
  const rows = spill("CHECK_STEPS", "round", ...pairs(MANHOLE));
  const valueOf = (step) => rows.find(([name]) => name === step)[3];
  expect(["height", "water depth", "FS", "verdict"].map(valueOf)).toEqual([
    expect.closeTo(14.3 - 8 / 12, 9),
    2.5,
    expect.closeTo(MANHOLE_FS, 6),
    "NOT OK",
  ]);
  expect(library.checkSteps("round", MANHOLE)).toEqual(rows);
});

test.each([
  ["bottom", "round", { ...MANHOLE, bottom: undefined }],
  ["extension", "round", { ...MANHOLE, "design code": "Eurocode 7 UK" }],
  ["cover", "pipe", { od: 51, weight: 26, soil: 120, "required FS": 1.25, "water depth": 0 }],
  [
    "fill",
    "horizontal tank",
    { "outside diameter": 96, "outside length": 20, "structure weight": 4000, "water depth": "grade" },
  ],
])("the least %s of a %s passes, and less does not", (measure, type, inputs) => {
  const size = call("CHECK_SIZE", measure, type, ...pairs(inputs));
  const verdictAt = (share) => call("CHECK_VALUE", "verdict", type, ...pairs({ ...inputs, [measure]: size * share }));
  expect([1, 0.999].map(verdictAt)).toEqual(["OK", "NOT OK"]);
  expect(library.checkSize(measure, type, inputs)).toBe(size);
});

test("*_SIZE takes a design code in place of its required FS", () => {
  const [sizes, code] = [
    { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, "water depth": 0 },
    ["design code", "ASCE 7"],
  ];
  const withTarget = (target) => shown(call("BOX_SIZE", "anchors", target, ...Object.values(sizes), ...code));
  expect(withTarget(null)).toBe(call("CHECK_SIZE", "anchors", "box", ...pairs(sizes), ...code));
  expect(withTarget(1.25)).toMatch(/^#VALUE!.*design code/);
});

test.each([
  ["round", { "groundwater level": undefined }, /^#VALUE! water depth is missing; give .* or groundwater level/],
  ["round", { wall: null }, /wall is missing/],
  ["round", { height: 12 }, /height and invert both give the height/],
  ["round", { "water depth": 2 }, /water depth and groundwater level both give the water/],
  ["round", { size: 60 }, /diameter is given twice, once by size/],
  ["round", { Dia: 60 }, /diameter is given twice/],
  ["round", { diameter: undefined, size: "4'x4'" }, /is a rectangle, but the type is not/],
  ["round", { length: 4 }, /"length" is not an input of a round/],
  ["round", { "groundwater level": -9999 }, /means not known/],
  ["round", { "groundwater level": 0 }, /is 0, far from the other levels/],
  ["round", { invert: 110 }, /must be below the rim/],
  ["round", { units: "SI" }, /diameter is 48 mm/],
  ["pond", {}, /type is "pond", but must be "box", "round"/],
])("%s with %j is refused", (type, changes, message) =>
  expect(check(type, { ...MANHOLE, ...changes })).toMatch(message)
);

test("a pipe's water is never assumed", () =>
  expect(check("pipe", { od: 58, weight: 867, cover: 1, soil: 120, "required FS": 1.25 })).toMatch(
    /water depth is missing/
  ));

test("a unit beside a value must be known, and agree with the name's", () =>
  expect(
    [
      ["wall", 5, "furlongs"],
      ["wall (mm)", 5, "in"],
    ].map((row) => shown(call("CHECK_FS", "round", [row])))
  ).toEqual(new Array(2).fill(expect.stringMatching(/The unit of wall is/))));

describe("a doubt", () => {
  const METRIC = { diameter: "1200 mm", top: "150 mm", wall: "150 mm", bottom: "150 mm" };
  const M = { diameter: 72, height: 20, top: 8, wall: 7, bottom: 8, fill: 0, "water depth": 0 };

  test.each([
    [{ top: 104.5 }, { top: '104.5"' }],
    [{ fill: undefined, cover: 24 }, { fill: 24 }],
    [
      { diameter: undefined, wall: undefined, "Dia (mm)": 1800, "Wall (mm)": 200, height: 4 },
      { diameter: "1800 mm", wall: "200 mm", height: "4 ft" },
    ],
    [
      { ...METRIC, height: undefined, rim: 30, invert: 26 },
      { ...METRIC, height: undefined, rim: 30, invert: 26, units: "US" },
    ],
  ])("%j is refused by all four, until it is confirmed", (slip, confirmed) => {
    const args = ["round", ...pairs({ ...M, ...slip })];
    const results = [
      call("CHECK_FS", ...args),
      call("CHECK_VALUE", "uplift", ...args),
      call("CHECK_STEPS", ...args),
      call("CHECK_SIZE", "slab", ...args),
    ];
    expect(results.map(shown)).toEqual(new Array(4).fill(expect.stringMatching(/^#VALUE! .*(confirm|write its unit)/)));
    expect(check("round", { ...M, ...confirmed })).toBeGreaterThan(1.1);
  });

  test("leaves a case that fails its number, but not its size", () => {
    const args = ["round", ...pairs({ ...M, top: 40 })];
    expect([call("CHECK_FS", ...args), shown(call("CHECK_SIZE", "slab", ...args))]).toEqual([
      call("ROUND_FS", 72, 20, 40, 7, 8, 0, 0),
      expect.stringMatching(/confirm/),
    ]);
  });

  test("shows in the working of a released function, unless the input has its unit", () => {
    const notes = (top) =>
      spill("ROUND_STEPS", 72, 20, top, 7, 8, 0, 0)
        .map((row) => row[6])
        .join(" ");
    expect([104.5, "104.5 in"].map((top) => /in doubt/.test(notes(top)))).toEqual([true, false]);
  });
});

test("a form gets every refusal at once, by key, and each entry may have its own units", () => {
  const entries = (inputs) => Object.entries(inputs).map(([name, cell]) => ({ name, cell }));
  const { refusals } = readCase(
    familyNamed("round"),
    entries({ ...MANHOLE, diameter: "wide", wall: 900, top: "" }),
    "US"
  );
  expect(refusals.map(({ input }) => input)).toEqual(["diameter", "wall", "top"]);
  const mixed = [
    ...entries({ ...MANHOLE, wall: null }).filter(({ cell }) => cell),
    { name: "wall", cell: "127", system: "SI" },
  ];
  expect(judge(readCase(familyNamed("round"), mixed, "US").case).factor).toBeCloseTo(MANHOLE_FS, 6);
});

test("a script may give openings as objects, and gets a Refusal in its own units", () => {
  const topOpenings = [{ count: 1, width: 24, length: 30 }];
  expect(library.checkValue("down", "round", { ...MANHOLE, topOpenings })).toBe(
    call("CHECK_VALUE", "down", "round", ...pairs(MANHOLE), "top openings", "24x30")
  );
  expect(() => library.checkFS("round", { ...MANHOLE, units: "SI" })).toThrow(/diameter is 48 mm/);
  expect(() => library.checkFS("round", { ...MANHOLE, wall: [5] })).toThrow(library.Refusal);
  expect(() => library.checkSize("infill", "round", { ...MANHOLE, requiredFS: 9 })).toThrow(library.NoAnswer);
});
