/** A reviewer with a calculator can redo each row of a working. */
const { PIPE } = require("../../src/core/pipe/family");
const { scaleOf } = require("../../src/core/quantities");
const { STATION } = require("../../src/core/station/family");
const { BOX, ROUND } = require("../../src/core/structure/family");
const { FLOTATION } = require("../../src/core/usace/flotation");
const { UPLIFT } = require("../../src/core/usace/uplift-family");
const fc = require("fast-check");
const { argumentsOf } = require("../support/arguments");
const { call, isError, spill } = require("../support/bundle");
const designs = require("../support/designs");

const { between, expectClose, holds } = designs;

const KEYS = { max: Math.max, min: Math.min, sin: Math.sin, asin: Math.asin, sqrt: Math.sqrt, π: Math.PI };
const calculator = {
  ...KEYS,
  tan: (degrees) => Math.tan((degrees * Math.PI) / 180),
  choose: (test, yes, no) => (test ? yes : no),
};

/** @param nudge Moves the nth number by its last digit's rounding, to find how far that can move the result. */
function punch(text, nudge = -1, sign = 1) {
  let index = 0;
  const source = text
    .replace(/\d[\d.]*(?:e[-+]?\d+)?/g, (digits) =>
      index++ === nudge && digits.replace(/\D/g, "").length > 3 ? `(${Number(digits) * (1 + sign * 5e-7)})` : digits
    )
    .replace(
      /[×−²°≥≤]|if\(/g,
      (mark) => ({ "×": "*", "−": "-", "²": "**2", "°": "", "≥": ">=", "≤": "<=", "if(": "choose(" })[mark]
    );
  return new Function(...Object.keys(calculator), `return ${source}`)(...Object.values(calculator));
}

const loads = fc.record({
  structure: between(1, 900),
  containedWater: between(0, 90),
  surcharge: between(0, 9),
  uplift: between(0, 900),
  gravityWater: between(0, 300),
});

describe.each([
  ["BOX", BOX, designs.box],
  ["ROUND", ROUND, designs.round],
  ["PIPE", PIPE, designs.pipe],
  ["STATION", STATION, designs.station],
  ["USACE", FLOTATION, loads],
  ["USACE_UPLIFT", UPLIFT, designs.base],
])("%s", (family, check, arbitrary) => {
  const workings = (system, test) =>
    holds(
      arbitrary,
      (design) => {
        const args = argumentsOf(check, design, system);
        const [header, ...rows] = spill(`${family}_STEPS`, ...args);
        if (family === "USACE_UPLIFT" && isError(header[0])) return;
        expect(header).toEqual(["Step", "Formula", "With numbers", "Value", "Unit", "Source", "Note"]);
        test(rows, args, design);
      },
      50
    );

  test.each(["US", "SI"])("With numbers gives Value, within the rounding of its numbers, in %s", (system) =>
    workings(system, (rows) => {
      for (const [, , text, value] of rows.filter((row) => row[5] !== "Input")) {
        if (typeof value === "string") expect([text, punch(text)]).toEqual([text, value]);
        else {
          const punched = punch(text);
          const count = text.match(/\d[\d.]*/g).length;
          const rounding = Array.from({ length: count }, (_, at) =>
            Math.max(...[1, -1].map((sign) => Math.abs(punch(text, at, sign) - punched) || 0))
          ).reduce((sum, shift) => sum + shift, 1e-9 * Math.max(1, Math.abs(value)));
          expect({ text, value, isClose: Math.abs(punched - value) <= rounding }).toEqual({
            text,
            value,
            isClose: true,
          });
        }
      }
    })
  );

  test("each row has its source, uses only symbols from above, and is what *_VALUE gives", () =>
    workings("US", (rows, args) => {
      const known = new Set(["π", "Σ", "number", "area"]);
      expect(new Set(rows.map(([name]) => name.toLowerCase())).size).toBe(rows.length);
      for (const [name, formula, , value, , source] of rows) {
        const [symbol, right = ""] = formula.split(" = ");
        const used = right.replace(/"[^"]*"|[a-z]+\(/g, "").match(/\p{L}[\p{L}\d]*/gu) ?? [];
        expect([name, used.filter((one) => !known.has(one))]).toEqual([name, []]);
        known.add(symbol);
        expect(source).toMatch(/Input|NPCA|ACPA|Watkins|E\/One|USACE/);
        if (source !== "Input") expect(call(`${family}_VALUE`, name, ...args)).toBe(value);
      }
    }));

  test("every step is the same in SI", () =>
    workings("US", (rows, args, design) => {
      const largest = Math.max(...rows.map(([, , , value]) => Math.abs(value) || 0));
      for (const { name, kind } of check.steps) {
        const [us, si] = [args, argumentsOf(check, design, "SI")].map((given) =>
          call(`${family}_VALUE`, name, ...given)
        );
        expectClose(
          typeof si === "number" ? si / scaleOf(kind, "SI") : si,
          us,
          1e-9,
          Math.max(Math.abs(us), largest * 1e-3)
        );
      }
    }));
});

describe("a working", () => {
  const row = (rows, name) => rows.find(([step]) => step === name);

  test("marks defaults, names the method and ends on the verdict", () => {
    const rows = spill("BOX_STEPS", 10, 8, 12, 8, 8, 8, 1, 0, "soil", 125);
    expect(row(rows, "Concrete unit weight").slice(3)).toEqual([150, "pcf", "Input", "Default"]);
    expect(row(rows, "Moist soil unit weight").slice(3)).toEqual([125, "pcf", "Input", "Default"]);
    expect(row(rows, "Saturated soil unit weight")[6]).toBe("");
    expect(row(rows, "FS")[6]).toBe("NPCA method.");
    expect(row(rows, "slab")).toBeUndefined();
    expect(rows.at(-1)[3]).toBe("NOT OK");
  });

  test("is in SI throughout", () => {
    const rows = spill("BOX_STEPS", 3, 2.5, 3.6, 200, 200, 200, 0.3, 0, "units", "SI", "wedge angle", 10);
    expect(row(rows, "outside length").slice(1, 5)).toEqual([
      "OL = L + 2 × tw/1000",
      "3 + 2 × 200/1000",
      expect.closeTo(3.4, 12),
      "m",
    ]);
    expect(row(rows, "wedge")[6]).toMatch(/25.4 mm/);
  });

  test.each([
    ["BOX", [10, 8, 12, 8, 8, 8, 1, 0, "extension", 12, "wedge angle", 10], "wedge", /higher FS/],
    ["BOX", [10, 8, 12, 8, 8, 8, 1, 0, "extension", 2, "wedge angle", 10], "wedge", /under 1.0/],
    [
      "PIPE",
      [71, 1000, 1, 120, 1.25, "rise", 49, "area", 19.64, "water depth", 3],
      "design water depth",
      /wet up to its crown/,
    ],
    ["STATION", [25.85, 153, 29.6, 25.6, 7.133333, 70, 30], "shear", /3808/],
    ["STATION", [25.85, 153, 29.6, 25.6, 85.6, 70, 30], "uplift", /unit of depth/],
    ["PIPE", [4.25, 26, 1, 120, 1.25], "span", /unit of od/],
    ["PIPE", [51, 26, 1, 120, 1.25, "water depth", 812.5], "span", /that it is a depth/],
    ["BOX", [10, 8, 12, 8, 8, 8, 1, 0], "verdict", /default required FS/],
  ])("%s %j cautions on %s", (family, args, step, caution) =>
    expect(row(spill(`${family}_STEPS`, ...args), step)[6]).toMatch(caution)
  );
});
