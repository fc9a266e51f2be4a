/** Look-up tables and load cases in a list, and the functions that show more of each row. */
const { call, shown, spill } = require("../support/bundle");
const { checked, optionsOf, tableOf } = require("../support/lists");

const US = { top: 10, wall: 7, bottom: 10, "water depth": 0 };
const byNames = (inputs, id = "CHECK_FS", ...first) =>
  call(id, ...first, "round", ...optionsOf({ ...US, ...inputs }).flat());
const rowsOf = (list, options) => checked(list.split("//"), { ...US, ...options }).slice(1);
const factors = (list, options) => rowsOf(list, options).map(({ FS }) => FS);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe("a look-up", () => {
  const lookup =
    "Diameter|Max depth|Wall|Top|Bottom|Cone height|Neck diameter // 48|5|5|8|6|| // 48||5|0|6|3|24 // 60||6|8|8||";

  test("gives the first line that matches, by size in any unit and by depth", () =>
    expect(factors(`ID|Size|Rim|Invert // A|48|100|95 // B|4' dia|100|90 // C|1524 mm|100|90`, { lookup })).toEqual(
      near([
        byNames({ diameter: 48, depth: 5, wall: 5, top: 8, bottom: 6 }),
        byNames({ diameter: 48, depth: 10, wall: 5, top: 0, bottom: 6, "cone height": 3, "neck diameter": 24 }),
        byNames({ diameter: 60, depth: 10, wall: 6, top: 8, bottom: 8 }),
      ])
    ));

  test("gives way to a row's own value, and a row that matches nothing says so", () => {
    const [own, other] = rowsOf("ID|Dia|Depth|Wall // A|60|10|9 // B|72|10|", { lookup });
    expect([own.FS, other.FS]).toEqual(
      near([byNames({ diameter: 60, depth: 10, wall: 9, top: 8, bottom: 8 }), byNames({ diameter: 72, depth: 10 })])
    );
    expect([own.note, other.note]).toEqual([
      "NPCA method.",
      expect.stringMatching(/No line of the look-up by "Dia" matches/),
    ]);
  });

  test("translates a code, whatever its case", () =>
    expect(
      factors("ID|Dia|Depth|Material // A|48|5|cr // B|48|5|PVC", { lookup: "Material|Material // CR|Concrete" })
    ).toEqual(near([byNames({ diameter: 48, depth: 5 }), 0])));

  test("gives a type's sizes, and so its shape", () =>
    expect(
      factors("ID|Type|Depth // 1|A|5 // 2|Type B|5", { lookup: "Type|Diameter|Length|Width // A|60|| // type b||4|3" })
    ).toEqual(near([byNames({ diameter: 60, depth: 5 }), call("BOX_FS", 4, 3, 5 - 10 / 12, 10, 7, 10, 0, 0)])));

  test("of structures' walls gives none to a pipe", () =>
    expect(
      rowsOf("Type|Inside diameter|Cover // pipe|48|3", { lookup, soil: 120, "required FS": 1.25 })[0].note
    ).toMatch(/^pipe wall is missing/));

  const list = "ID|Dia|Rim|Invert|Boring // A|48|104.5|92|B-1 // B|48|103|91|B-2";
  const borings = "Boring|Ground Elev|Depth to groundwater // B-1|101|2 // B-2|106|3";

  test("takes a ground level as the boring's", () =>
    expect(factors(list, { lookup: borings })).toEqual(
      near([byNames({ diameter: 48, depth: 12.5, "water depth": 5.5 }), byNames({ diameter: 48, depth: 12 })])
    ));

  test("that stands under its list is not checked, and withholds an OK that it would undo until it is given or ignored", () => {
    const verdicts = (options) =>
      rowsOf(`${list} // // ${borings}`, { "water depth": 6, wall: 5, ...options }).map(({ verdict }) => verdict);
    expect(verdicts({})).toEqual(["OK", "CHECK INPUT", "", "Verdict", "NOT CHECKED", "NOT CHECKED"]);
    expect([verdicts({ lookup: borings })[1], verdicts({ column: "Boring=ignore" })[1]]).toEqual(["NOT OK", "OK"]);
  });

  test.each([
    ["Colour|Wall // red|5", /"Colour", but the list has no such column/],
    ["Dia|Colour // 48|red", /no column that FLOAT reads/],
    ["Dia|Max depth|Wall // 48|deep|5", /Max depth is "deep" in row 2/],
    ["Dia|Botom // 48|5", /"Botom" is nearly "bottom"/],
  ])("%s is refused", (table, message) =>
    expect(checked(["Dia|Depth", "48|5"], { ...US, lookup: table })[0].id).toMatch(message)
  );
});

describe("load cases", () => {
  const list = "ID|Dia|Rim|Invert|GW Elev|100-yr Flood El. // A|96|20|2|12|20 // B|48|20|14|16|";
  const cases =
    "Load case|backfilled|water depth|groundwater level|required FS // Before backfill|FALSE|15||1.1 // Service||||1.2 // Flood|||[100-yr Flood El.]|1.1";
  const well = { diameter: 96, rim: 20, invert: 2, "water depth": undefined };
  const column = (id, name, options) =>
    spill(id, name, tableOf(list.split("//")), ...optionsOf({ ...US, ...options }).flat()).map(([cell]) => shown(cell));

  test("give the governing case's results, under its name", () =>
    expect(rowsOf(list, { "load cases": cases })).toMatchObject([
      {
        FS: expect.closeTo(byNames({ ...well, "groundwater level": 20 }), 9),
        verdict: "NOT OK",
        note: "Flood: NPCA method.",
      },
      {
        verdict: "OK",
        required: 1.2,
        note: 'Service: NPCA method. Flood: "100-yr Flood El." is blank, so it changes nothing.',
      },
    ]));

  test("a set of one that changes nothing equals the row alone", () =>
    expect(factors(list, { "load cases": "Case|soil // Only|120" })).toEqual(factors(list, {})));

  test.each([
    ["Case|groundwater level // Flood|[High water]", /load cases names "High water", but the list has no such heading/],
    ["Case|colour // Flood|red", /"colour" is not an input that a load case can change/],
    ["Case|soil // Wet|12", /^#VALUE! Wet: soil is 12 pcf/],
  ])("%s is refused", (table, message) =>
    expect(checked(list.split("//"), { ...US, "load cases": table })[0].id).toMatch(message)
  );

  test("an input that a row's type lacks is not dropped without a word", () =>
    expect(rowsOf("Dia|Depth // 48|5", { "load cases": "Case|flowable fill // Pour|130" })[0].note).toBe(
      "Pour: NPCA method. Not used: flowable fill."
    ));

  test("SCHEDULE_VALUE gives a step of the governing case, and nothing where the type has no such step", () => {
    expect(column("SCHEDULE_VALUE", "uplift", { "load cases": cases }).slice(0, 2)).toEqual([
      "",
      expect.closeTo(byNames({ ...well, "groundwater level": 20 }, "CHECK_VALUE", "uplift"), 6),
    ]);
    expect(column("SCHEDULE_VALUE", "haunch", {})).toEqual(["", "", ""]);
  });

  test("SCHEDULE_SIZE passes every case, a smaller size does not, and a row that passes needs none", () => {
    const [, size, none] = column("SCHEDULE_SIZE", "extension", { "load cases": cases });
    const verdictAt = (extension) => rowsOf(list, { "load cases": cases, extension })[0].verdict;
    expect([none, verdictAt(size), verdictAt(size - 0.01)]).toEqual([0, "OK", "NOT OK"]);
  });

  test("neither gives a doubtful row an OK or a size", () => {
    expect(column("SCHEDULE_VALUE", "verdict", {})[1]).toBe("CHECK INPUT");
    expect(column("SCHEDULE_SIZE", "extension", {})[1]).toMatch(/^#VALUE! "100-yr Flood El." is not read/);
  });
});

test("a fault of the row itself is not put down to the first load case", () => {
  const cases = "Case|water depth // Service|2 // Flood|0";
  expect(rowsOf("Dia|Rim|Invert // 48|100|", { "load cases": cases })[0].note).toMatch(/^invert is blank/);
});
