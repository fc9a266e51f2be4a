const fc = require("fast-check");
const { call, isError, shown, spill } = require("../support/bundle");
const { expectClose, holds } = require("../support/designs");

const VAULT = [10, 8, 12, 8, 8, 8, 1, 0];
const SI_VAULT = [3, 2.5, 3.6, 200, 200, 200, 0.3, 0, "units", "SI"];

/** An input as the working lists it, or the refusal. */
function readBack(label, args, id = "BOX_STEPS") {
  const rows = spill(id, ...args);
  return isError(rows[0][0]) ? shown(rows[0][0]) : rows.find(([name]) => name === label)[3];
}

const READ = {
  in: (text) => readBack("Wall thickness", VAULT.with(4, text)),
  ft: (text) => readBack("Water table depth", VAULT.with(7, text)),
  pcf: (text) => readBack("Saturated soil unit weight", [...VAULT, "soil", text]),
  lb: (text) => readBack("Anchor capacity", [...VAULT, "anchors", text]),
  deg: (text) => readBack("Wedge angle", [...VAULT, "wedge angle", text]),
  plf: (text) => readBack("Pipe weight", [58, text, 1, 120, 1.25], "PIPE_STEPS"),
  ft3: (text) => readBack("Station volume", [text, 153, 29.6, 25.6, 7, 70, 30], "STATION_STEPS"),
  ft2: (text) => readBack("Total area", [71, 1000, 1, 120, 1.25, "rise", 49, "area", text], "PIPE_STEPS"),
  ratio: (text) =>
    readBack("Drain efficiency", [50, 30, 10, "drain distance", 5, "drain efficiency", text], "USACE_UPLIFT_STEPS"),
  mm: (text) => readBack("Wall thickness", SI_VAULT.with(4, text)),
  kN: (text) => readBack("Anchor capacity", [...SI_VAULT, "anchors", text]),
  openings: (text) => readBack("Openings in the walls", [...VAULT, "wall openings", text]),
};

// prettier-ignore
test.each([
  ["in", 8, [" 8 ", "8", "+8", "8.", "8 in", "8in.", "8 IN", "8 inches", "8-inch", '8"', "8”", "8″", "8''", "8\u00a0in", "\u200b8", "８", "8\n", "203.2 mm", "20.32cm", "0'-8\"", "8e0"]],
  ["in", 8.0004, ["0.6667 ft"]],
  ["in", 200 / 25.4, ["200 mm", "0.2 m", "0,2 m", "200 millimetres", ".2m"]],
  ["in", 5.5, ['5 1/2"', "5½", "5 ½ in", "5-1/2", "5 - 1/2 in", "5 1⁄2", "5,5"]],
  ["ft", 10.5, ["10'-6\"", "10' 6\"", "10'6", "10’–6”", "10 ft 6 in", "10ft6in", "10 ft. 6 in.", "10 feet 6 inches", "10' - 6\"", "10 ft 6", "10 ft, 6 ins", "126 in", "10½'", "3.5 yd"]],
  ["ft", 10 + 6.5 / 12, ["10'-6 1/2\"", "10'-6½\"", "10'-6-1/2\"", "10' 6.5\""]],
  ["ft", 10 + 0.5 / 12, ["10'-0 1/2\"", "10'-½\""]],
  ["ft", -1.5, ["−1.5", "-1'-6\"", "– 1.5 ft", "-1 1/2", "-18\""]],
  ["ft", 3.2 / 0.3048, ["3,2 m", "3200 mm", "3 200 mm", "3,200 mm"]],
  ["pcf", 120, ["120 pcf", "120 PCF", "120 lb/ft3", "120 lbs/ft³", "120 lb/cu ft", "120 lb/ft^3", "0.12 kcf", "120 #/cf", "120 pounds per cubic foot"]],
  ["pcf", 18.85 / 0.15708746384624617, ["18.85 kN/m3", "18,85 kN/m³"]],
  ["pcf", 2000 / 16.018463373960138, ["2000 kg/m3", "2 t/m³"]],
  ["lb", 1200, ["1.2 kips", "1.2k", "1,200", "1,200 lbs", "1 200", "1,200.0", "1.200,0", "1200#"]],
  ["lb", 1145000, ["1,145,000", "1.145.000"]],
  ["lb", 0.125, ["0,125"]],
  ["deg", 30, ["30°", "30 deg", "30º", "30 degrees"]],
  ["plf", 867, ["867 plf", "867 lb/ft", "0.867 klf", "867 lbs/LF"]],
  ["ft3", 27, ["27 cf", "27 ft³", "1 cy", "1 cu. yd."]],
  ["ft2", 19.64, ["19.64 sf", "19.64 ft2", "19.64 sq ft"]],
  ["ratio", 0.5, ["50%", "50 %", "1/2"]],
  ["mm", 203.2, ['8"', "203,2", "0.2032 m"]],
  ["kN", 1145, ["1145", "1 145", "1,145.0"]],
])("%s: %p", (unit, value, spellings) => {
  for (const text of spellings) {
    const read = READ[unit](text);
    expect([text, read]).toEqual([text, expect.closeTo(value, 9)]);
  }
});

// prettier-ignore
test.each([
  ["kN", /ambiguous in SI; write 1145 or 1.145/, ["1,145", "1,145 kN"]],
  ["ft", /ambiguous/, ["1,145 m", "10'-14\"", "1'000", "10-6", "51/2"]],
  ["lb", /tons differ/, ["2 tons", "2 t"]],
  ["in", /wrong kind; give a number in in/, ["8 pcf", "8 lb", "8%", "8°", "8 in2"]],
  ["ft", /must be a number in ft/, ["10 6", "8-", "(2)", "1,2,3", "12,34.5", "1/2/2024", "10²", "8 x 8", "0x10", "--1", "Infinity", "1e999", "~8", "8 ft deep", "ft", "10.5' 6\"", "1 m 20"]],
  ["ft", /not a fraction/, ["1/0"]],
  ["openings", /ambiguous/, ["2x36", "36 x 2", "24,30", "24,8", "2-36", "2'x30"]],
  ["openings", /not a list|more than two/, ["2@", "@36", "24x", "2.5@36", "24 30", "2x24x30", "large"]],
  ["openings", /a size in wall openings is/, ["-24", "0.5", "1@24x0"]],
])("%s: refused with %p", (unit, cause, spellings) => {
  for (const text of spellings) expect([text, READ[unit](text)]).toEqual([text, expect.stringMatching(cause)]);
});

// prettier-ignore
test.each([
  ["2@36; 1@24x30", ["2@36; 24x30", "2 @ 36\";24 × 30", "(2) 36 dia, 24X30", "2@3 ft + 2'x30\"", "2@Ø36\n24 by 30", "2@914.4 mm; 609.6x762 mm", "2@36;24x2'-6\";", "0@0;2@36;1@24x30"]],
  ["2@36", ['2-36"', '2 - 36" dia', "(2) @ 36", "2 x Ø36"]],
  ["12@6", ['12 x 6" dia']],
  ["24; 30", ["24, 30", '24",30"', "24 and 30"]],
  ["1@2x36", ["1@2x36", '2"x36"']],
  ["36.5", ["36,5", "36 1/2", 36.5]],
  ["none", ["none", "-", "0", 0, "", null]],
])("openings: %s", (list, spellings) => {
  for (const text of spellings) expect([text, READ.openings(text)]).toEqual([text, list]);
});

describe("options", () => {
  const extended = call("BOX_FS", ...VAULT, "extension", 6);

  test.each([
    ["EXTENSION:", 6], [" extensions ", "6"], ["Extension (mm)", 152.4], ["extension_ft", 0.5], ["Extension [in]:", 6], ["extension, mm", "152,4"],
    ["Extension (mm)", "6 in"], ["Base extension", 6],
  ])("%p, %p", (name, value) => expectClose(call("BOX_FS", ...VAULT, name, value), extended)); // prettier-ignore

  test("come as pairs, ranges or both, and blanks are not given", () => {
    const range = [
      ["Top_Opening", 24],
      [null, null],
      ["", ""],
      [0, 0],
      ["soil", null],
      ["extension", ""],
    ];
    expect(call("BOX_FS", ...VAULT, range, "extension", 6)).toBe(
      call("BOX_FS", ...VAULT, "top openings", 24, "extension", 6)
    );
  });

  test.each([true, "TRUE", "yes", 1])("count lip %p", (flag) => {
    expect(call("BOX_VALUE", " LIP ", ...VAULT, "extension", 6, "count lip", flag)).toBeGreaterThan(0);
  });

  test("a number that carries its format is a number", () => {
    expect(call("BOX_FS", ...VAULT, "extension", { type: "FormattedNumber", basicValue: 6, numberFormat: "0.0" })).toBe(
      extended
    );
  });

  test("loads in any one unit may all carry it, and the results stay in it", () => {
    expect(call("USACE_VALUE", "net", "500 kN", 0, 0, "400kN", 0, "units", "SI")).toBe(100);
    expect(shown(call("USACE_SF", "3 kips", "600 lb", 0, "2.5 k", 0))).toMatch(/give all the loads in one unit/);
  });
});

describe("any text gives a finite number or a clear error", () => {
  const pieces = [
    "1",
    "0",
    "12",
    "345",
    ".",
    ",",
    " ",
    "/",
    "-",
    "'",
    '"',
    "e",
    "ft",
    "in",
    "mm",
    "m",
    "x",
    "@",
    ";",
    "(",
    ")",
    "½",
    "%",
    "kN",
    "^",
    "²",
    "soil",
    "extension",
    "__proto__",
    "\n",
    "é",
  ];
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" })
  );
  const places = {
    quantity: (text) => VAULT.with(7, text),
    openings: (text) => [...VAULT, "wall openings", text],
    "option name": (text) => [...VAULT, text, 100],
  };
  const expectAnswer = (args) => {
    const value = call("BOX_VALUE", "net", ...args);
    if (isError(value)) expect(value.message).toMatch(/^[^]{20,253}\.$/);
    else expect(Number.isFinite(value)).toBe(true);
  };

  test.each(Object.keys(places))("as %s", (place) => holds(texts, (text) => expectAnswer(places[place](text)), 5000));

  test.each(Object.keys(places))("as %s, however long and repetitive", (place) => {
    for (const first of pieces)
      for (const second of pieces) expectAnswer(places[place](`${(first + second).repeat(500).slice(0, 999)}!`));
  });
});
