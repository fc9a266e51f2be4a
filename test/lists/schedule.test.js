const { call, shown, spill } = require("../support/bundle");

const EMPTY = ["", "", "", "", "", ""];
const HEADER = ["id", "length", "width", "diameter", "height", "top", "wall", "bottom", "fill", "water depth"];
const VAULT = ["V-1", 10, 8, null, 12, 8, 8, 8, 1, 0];
const MANHOLE = ["MH-1", null, null, 48, 10, 8, 5, 8, 1, 2];
const vaultFS = (...options) => call("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 0, ...options);
const manholeFS = call("ROUND_FS", 48, 10, 8, 5, 8, 1, 2);

const padded = (rows) =>
  rows.map((row) => Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, at) => row[at] ?? null));
const schedule = (rows, ...options) => spill("SCHEDULE", padded(rows), ...options).map((row) => row.map(shown));
const factors = (rows, ...options) => schedule(rows, ...options).map((row) => row[1]);

test("lines up beside a list with a title, empty rows, a repeated header and other columns", () => {
  const header = [...HEADER, "Street", "Comments"];
  expect(
    schedule([
      ["Elm Road sewer"],
      ["Soil", "silty sand"],
      [],
      header,
      [...VAULT, "Elm"],
      [" "],
      new Array(12).fill(0),
      header,
      MANHOLE,
    ])
  ).toEqual([
    EMPTY,
    EMPTY,
    EMPTY,
    [
      "ID",
      "FS",
      "Required",
      "Verdict",
      "Net",
      expect.stringMatching(/^Note \(.*; ignored columns: Street, Comments\)$/),
    ],
    ["V-1", vaultFS(), 1.1, "NOT OK", call("BOX_VALUE", "net", 10, 8, 12, 8, 8, 8, 1, 0), "NPCA method."],
    EMPTY,
    EMPTY,
    EMPTY,
    ["MH-1", manholeFS, 1.1, "OK", expect.any(Number), "NPCA method."],
  ]);
});

test("takes any column order, units in headers, numbers as text, and dashes", () => {
  const header = [
    "Water_Depth:",
    "COVER (in)",
    "Bottom",
    "Wall thickness",
    "top_in",
    "Height (m)",
    "Diameter, ft",
    "Length",
    "ID",
  ];
  expect(
    factors([
      header,
      ["2", " 12 ", '8"', "5", "8", "3,048", "4", "—", "a"],
      ["2", 12, 8, 5, 8, 3.048, 4, "n/a", "b"],
    ]).slice(1)
  ).toEqual([expect.stringMatching(/height is "3,048", which is ambiguous/), expect.closeTo(manholeFS, 12)]);
});

test("takes units from a row under the header", () => {
  const units = ["", "ft", "ft", "(ft)", "ft", "in", "mm", "in", "ft", "ft"];
  expect(factors([HEADER, units, MANHOLE.with(3, 4).with(6, 127)])).toEqual(["FS", "", expect.closeTo(manholeFS, 12)]);
});

test("checks mixed types, with its options as defaults for the rows they apply to", () => {
  const rows = [
    [
      "ID",
      "Type",
      "Diameter",
      "Weight",
      "Fill",
      "Volume",
      "Base",
      "Barrel",
      "Depth",
      "Buoyant soil",
      "Required FS",
      "Length",
      "Width",
      "Height",
    ],
    ["P", "Pipe", 58, 867, 1, null, null, null, null, null, 2, 300],
    ["S", "station", null, 153, null, 25.85, 29.6, 25.6, 7, 70],
    ["V", "BOX", null, null, 1, null, null, null, null, null, "high groundwater", 10, 8, 12],
  ];
  const defaults = [
    ["soil", 125],
    ["phi", 30],
    ["method", "WM"],
    ["top", 8],
    ["wall", 8],
    ["bottom", 8],
    ["water depth", 0],
  ];
  const pipe = [58, 867, 1, 125, 2, "method", "WM", "phi", 30];
  expect(schedule(rows, defaults).slice(1)).toEqual([
    [
      "P",
      call("PIPE_VALUE", "FS soil", ...pipe),
      2,
      "OK",
      call("PIPE_NET", ...pipe),
      "Watkins/Moser method; net per unit length. Not used: Length.",
    ],
    ["S", call("STATION_FS", 25.85, 153, 29.6, 25.6, 7, 70, 30), 1, "OK", expect.any(Number), "E/One method."],
    ["V", vaultFS("soil", 125), 1.25, "NOT OK", expect.any(Number), "NPCA method."],
  ]);
});

test("each header holds until the next", () => {
  const manholes = ["Mark", "Dia.", "Height (ft-in)", "Top slab", "Wall", "Bottom", "Fill", "GW depth"];
  const rows = [
    ["MANHOLES"],
    manholes,
    ["MH-1", 48, 10, 8, 5, 8, 1, 2],
    ["Total", 48, 10],
    [],
    HEADER,
    VAULT,
    HEADER.with(8, "fill (in)"),
    VAULT.with(8, 12),
  ];
  expect(schedule(rows).map((row) => row.slice(0, 2))).toEqual([
    ["", ""],
    ["ID", "FS"],
    ["MH-1", manholeFS],
    ["", ""],
    ["", ""],
    ["ID", "FS"],
    ["V-1", vaultFS()],
    ["ID", "FS"],
    ["V-1", vaultFS()],
  ]);
});

test("a row of units may follow a gap or hold zeros, and ditto marks are no such row", () => {
  expect(factors([HEADER, [], [0, 0, 0, 0, 0, 0, 0, 0, "in", 0], VAULT.with(8, 12)]).at(-1)).toBe(vaultFS());
  expect(factors([HEADER, ["V-0", ...new Array(9).fill('"')], VAULT]).slice(1)).toEqual([
    expect.stringMatching(/^#VALUE!/),
    vaultFS(),
  ]);
});

test("beside an outside diameter, a pipe's nominal one is never used", () => {
  const rows = [
    ["Type", "From", "To", "Diameter", "O.D.", "Weight", "Cover", "Riser", "TOC"],
    ["pipe", "A", "B", 48, 58, 867, 1],
    ["pipe", "B", "C", 48, null, 867, 1],
  ];
  expect(factors(rows, "diameter", 48, "soil", 120, "required FS", 1.25).slice(1)).toEqual([
    expect.closeTo(1.521, 3),
    expect.stringMatching(/od is blank/),
  ]);
});

test("a range of nothing but words is given up on", () => {
  expect(schedule([HEADER, ...new Array(2001).fill(["some", "words"])])).toEqual([
    [expect.stringMatching(/over 2,000 rows of words/)],
  ]);
});

test("the call's options keep the call's units in a row that has its own", () => {
  const header = [...HEADER.slice(0, -1), "units"];
  const metric = ["V-1", 3.048, 2.4384, null, 3.6576, 203.2, 203.2, 203.2, 0.3048, "SI"];
  expect(factors([header, metric], "water depth", 3)[1]).toBeCloseTo(call("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 3), 9);
});

test("a dash is refused where it could mean none or the default", () => {
  expect(
    factors(
      [
        [...HEADER, "extension"],
        [...VAULT, "-"],
      ],
      "extension",
      12
    )[1]
  ).toMatch(/ambiguous beside its default/);
});

test("a row's note warns of an elevation given as a depth", () =>
  expect(schedule([HEADER, VAULT.with(9, 650.25)])[1][5]).toMatch(/check that it is a depth/));

test("a cell overrides the default, for its own row only", () => {
  expect(factors([[...HEADER, "extension"], [...VAULT, 12], VAULT, [...VAULT, 0]], "extension", 6).slice(1)).toEqual(
    [12, 6, 0].map((size) => vaultFS("extension", size))
  );
});

test("is in SI throughout", () => {
  const [, row, bad] = schedule(
    [HEADER, ["V", 3, 2, null, 3, 200, 200, 200, 1, 0], ["W", 3, 2, null, 3, 0.2, 200, 200, 1, 0]],
    "units",
    "SI"
  );
  expect(row[4]).toBeCloseTo(call("BOX_VALUE", "net", 3, 2, 3, 200, 200, 200, 1, 0, "units", "SI"), 9);
  expect(bad[5]).toMatch(/top is 0.2 mm/);
});

test.each([
  [VAULT.with(6, "thick"), /^wall is "thick"/],
  [VAULT.with(9, null), /^water depth is blank/],
  [["V-1"], /^The row has only an ID/],
  [[...VAULT, "tank"], /^type is "tank", but must be "box", "round", "pipe", "station"/],
])("a bad row fails alone: %j", (row, cause) => {
  const [, bad, good] = schedule([[...HEADER, "type"], row, MANHOLE]);
  expect(bad).toEqual(["V-1", `#VALUE! ${bad[5]}`, "", "CHECK INPUT", "", expect.stringMatching(cause)]);
  expect(good[1]).toBe(manholeFS);
});

test.each([
  [[[...HEADER, "extention"]], [], /"extention" is nearly "extension"/],
  [[HEADER.with(1, "Lenght (ft)")], [], /is nearly "length"/],
  [[[...HEADER, "Slab (furlongs)"]], [], /is slab with an unknown unit/],
  [[[...HEADER, "Wall (mm)"]], [], /are both wall/],
  [[VAULT], [], /no header row/],
  [[HEADER, ["", "ft", "furlong"]], [], /The unit under "width"/],
  [[HEADER], ["soyl", 120], /the nearest is "soil"/],
  [[HEADER], ["soil", 12], /soil is 12 pcf/],
  [[HEADER], ["method", "guess"], /method is "guess"/],
])("the whole call fails for %j %j", (rows, options, cause) =>
  expect(schedule([...rows, VAULT], ...options)).toEqual([[expect.stringMatching(cause)]])
);

test("a list with too much to check stops, and says how many rows fit, however many bad rows came first", () => {
  const rows = Array.from({ length: 40_000 }, (_, at) => [
    48,
    5,
    `Not a wall, ${at}`,
    `Manhole ${at}`.padEnd(100, " x"),
  ]);
  const table = [["diameter", "height", "wall", "Description"], ...rows];
  const [[refusal]] = spill("SCHEDULE", table, "top", 8, "bottom", 8, "fill", 0, "water depth", 0);
  expect(shown(refusal)).toMatch(/^#VALUE! table has more to check .* at most 2\d,\d00 rows/);
});
