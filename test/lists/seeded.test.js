/** Lists whose truth is known, with a column hidden or added. */
const fc = require("fast-check");
const { checked } = require("../support/lists");

const DEFAULTS = { top: 8, wall: 7, bottom: 8, diameter: 48, "water depth": 6, "required FS": 1.1 };
const figure = (least, most) => fc.integer({ min: least * 100, max: most * 100 }).map((value) => value / 100);
const to2 = (value) => Number(value.toFixed(2));

/** Manholes along a falling line, on a datum near the sea or far above it. */
const manholes = fc
  .tuple(
    fc.constantFrom(14, 104.5, 812),
    fc.array(
      fc.record({
        fall: figure(1, 3),
        depth: figure(4, 9),
        sump: figure(0, 3),
        diameter: fc.constantFrom(48, 60, 72, 96),
        flood: figure(-1, 3),
        plastic: fc.boolean(),
      }),
      { minLength: 8, maxLength: 14 }
    )
  )
  .map(([datum, rows]) => {
    let rim = datum + 20;
    return rows.map(({ fall, depth, sump, flood, plastic, diameter }, at) => {
      rim = to2(rim - fall);
      const invert = to2(rim - depth) || 0.01;
      return {
        id: `MH-${at + 1}`,
        rim,
        invert,
        diameter,
        floor: to2(invert - sump - 0.5) || 0.01,
        flood: to2(rim - flood),
        material: plastic || at === 0 ? "HDPE" : "Concrete",
        hatch: "30x36",
        weight: 10 * diameter,
      };
    });
  });

const listOf = (rows, columns) => [
  ["ID", "Rim", "Invert", ...Object.keys(columns)],
  ...rows.map((row, at) => [row.id, row.rim, row.invert, ...Object.values(columns).map((cell) => cell(row, at))]),
];
const verdictsOf = (table, options) =>
  checked(table, { ...DEFAULTS, ...options })
    .slice(1)
    .map(({ verdict }) => verdict);

/** Words that FLOAT has never seen. */
const unknownWord = fc.stringMatching(/^[bkvz][aeou][gkvz][iou][kvz]{2}$/);
const partly = (...words) =>
  fc
    .tuple(unknownWord, fc.constantFrom(...words), fc.boolean())
    .map(([word, known, isFirst]) => (isFirst ? `${word} ${known}` : `${known} ${word}`));

test.each([
  [
    "floor",
    "floor level",
    fc.oneof(unknownWord, partly("floor", "bottom", "sump elev", "base level")),
    { "required FS": 2.6 },
  ],
  ["diameter", "diameter", fc.oneof(unknownWord, partly("dia", "diameter", "size")), { "water depth": 1 }],
  ["material", "material", fc.oneof(unknownWord, partly("material", "construction"))],
  ["flood", "groundwater level", partly("flood", "flood elev", "groundwater", "GW El."), { "required FS": 1.5 }],
  ["hatch", "top openings", partly("hatch", "hatch size", "opening"), { "water depth": 0, "required FS": 1.15 }],
  ["weight", "structure weight", partly("weight", "wt")],
])("a hidden %s gives no false OK", (key, meaning, headings, options = {}) => {
  let caught = 0;
  fc.assert(
    fc.property(manholes, headings, (rows, heading) => {
      const truth = verdictsOf(listOf(rows, { [meaning]: (row) => row[key] }), options);
      const hidden = verdictsOf(listOf(rows, { [heading]: (row) => row[key] }), options);
      expect(hidden.filter((verdict, at) => verdict === "OK" && truth[at] !== "OK")).toEqual([]);
      caught += hidden.filter((verdict) => verdict === "CHECK INPUT").length;
    }),
    { seed: 18, numRuns: 40 }
  );
  // Each of these would otherwise have been a false OK.
  expect(caught).toBeGreaterThan(20);
});

const IRRELEVANT = {
  Northing: (_, at) => 5120.25 + 31 * at,
  X: (_, at) => 8 + 1.5 * at,
  Longitude: (_, at) => -0.12 - at / 1000,
  "Flow (cfs)": (_, at) => 0.5 + at,
  Q10: (_, at) => ((at * 7) % 5) + 0.25,
  HGL: (row) => to2(row.invert + 0.8),
  "Hydraulic grade (ft)": (row) => to2(row.rim - 1),
  Sheet: (_, at) => 1 + (at % 4),
  "Dwg No.": () => "C-401",
  Remarks: (_, at) => ["See detail 4", "Connect to existing PVC main", null][at % 3],
  Street: () => "Brick Lane",
  "Year built": () => 1975,
  "Area (ac)": (_, at) => 0.25 * (at + 1),
  "Pipe dia": (_, at) => [24, 30, 36][at % 3],
  "Pipe material": () => "HDPE",
  "Slope (%)": () => 0.5,
  "Cover type": () => "D400",
  Owner: () => "City",
  Kosten: (_, at) => 4200 + 130 * at,
  Zustand: (_, at) => 1 + ((at * 3) % 5),
  "Tc (min)": (_, at) => 5 + at / 2,
};

test("irrelevant columns change no verdict", () =>
  fc.assert(
    fc.property(
      manholes,
      fc.shuffledSubarray(Object.keys(IRRELEVANT), { minLength: 1 }),
      fc.boolean(),
      (rows, headings, hasSize) => {
        const own = hasSize ? { Dia: (row) => row.diameter } : {};
        const added = Object.fromEntries(headings.map((heading) => [heading, IRRELEVANT[heading]]));
        expect(verdictsOf(listOf(rows, { ...own, ...added }))).toEqual(verdictsOf(listOf(rows, own)));
      }
    ),
    { seed: 18, numRuns: 100 }
  ));
