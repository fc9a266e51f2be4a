/** Lists as other offices write them, with a column that governs under a heading that FLOAT only partly knows. */
const { findingsOf, openList } = require("../../src/lists");
const { call } = require("../support/bundle");
const { checked, optionsOf, tableOf } = require("../support/lists");

const US = { top: 8, wall: 5, bottom: 8, "water depth": 0, soil: 120, "required FS": 1.1 };
const DRY = { ...US, "water depth": 8 };
const PIPE = { ...US, "required FS": 1.25, cover: 6, "pipe wall": 2 };

const rowsOf = (list, options) => checked(list.split("//"), options).slice(1);
const open = (list, options) => openList(tableOf(list.split("//")), optionsOf(options));
const factorOf = (type, inputs) => call("CHECK_FS", type, ...optionsOf(inputs).flat());
const manhole = (inputs) => factorOf("round", { ...US, diameter: 48, ...inputs });
const hdpe = (inputs) =>
  factorOf("pipe", {
    "inside diameter": 48,
    "pipe wall": 2,
    material: "HDPE",
    soil: 120,
    "required FS": 1.25,
    "water depth": 0,
    ...inputs,
  });

function expectDoubt({ verdict, note }, truth) {
  expect(verdict).toBe("CHECK INPUT");
  expect(note).toContain(`FS is ${truth.toFixed(3)}`);
}

describe("an OK is withheld", () => {
  test.each([
    ["Perched water depth", 0.5],
    ["Seasonal water level", 99.5],
    ["Artesian head", 99.5],
    ["Stabilized water (ft bgs)", 0.5],
    ["100-yr WSE", 99.5],
    ["100 year elev", 99.5],
    ["King tide", 99.5],
    ["Storm surge El.", 99.5],
    ["Design high water", 99.5],
    ["Flood zone elev", 99.5],
    ["Flooding level", 99.5],
  ])("over higher water under %s", (heading, value) =>
    expectDoubt(
      rowsOf(`Dia|Rim|Invert|${heading} // 48|100|88|${value}`, DRY)[0],
      manhole({ depth: 12, "water depth": 0.5 })
    )
  );

  test.each([
    ["Pump floor level", 92],
    ["Silt trap level", 92],
    ["Benching elev", 92],
    ["Catchpit depth", 4],
  ])("over a lower floor under %s", (heading, value) =>
    expectDoubt(rowsOf(`Dia|Rim|Invert|${heading} // 48|100|96|${value}`, US)[0], manhole({ depth: 8 }))
  );

  test.each(["Design FS", "SF req", "Allowable FoS"])("over a higher factor under %s", (heading) =>
    expectDoubt(rowsOf(`Dia|Depth|${heading} // 48|4|1.5`, US)[0], manhole({ depth: 4 }))
  );

  test("over a door in the top", () =>
    expectDoubt(rowsOf("Dia|Depth|Door size // 48|4|36x36", US)[0], manhole({ depth: 4, "top openings": "36x36" })));

  test.each(["Part Name", "Product"])("over a material under %s", (heading) =>
    expect(rowsOf(`Dia|Depth|${heading} // 48|4|Corrugated HDPE drainage manhole, 48 in`, US)[0].verdict).not.toBe("OK")
  );

  test("over a radius, which the user's word then adopts", () => {
    const [list, options] = ["ID|Depth|Radius // A|5|36", { ...US, diameter: 48 }];
    const truth = manhole({ diameter: 72, depth: 5 });
    expectDoubt(rowsOf(list, options)[0], truth);
    expect(rowsOf(list, { ...options, column: "Radius=inside radius" })[0].FS).toBeCloseTo(truth, 9);
  });

  test("over sizes of which a few are odd", () => {
    const rows = [48, 72, 60, 277, 48].map((size, at) => `M${at}|5|${size}`).join("//");
    expectDoubt(rowsOf(`ID|Depth|KNP_BRE // ${rows}`, { ...US, diameter: 48 })[1], manhole({ diameter: 72, depth: 5 }));
  });

  test("over a load case's groundwater level of 0, far below the list", () =>
    expect(
      rowsOf("Dia|Rim|Invert // 48|100|88", { ...US, "load cases": "Case|groundwater level // Flood|0" })[0].verdict
    ).toBe("CHECK INPUT"));
});

describe("a table of pipes", () => {
  test("is judged at the lesser of its depths, and not under the default cover", () =>
    expect(rowsOf("Pipe ID|From|To|Size|Material|depth_up|depth_ds // P1|A|B|48|HDPE|9|5.5", PIPE)[0].FS).toBeCloseTo(
      hdpe({ cover: 5.5 - 50 / 12 }),
      9
    ));

  test("counts an end that is shallow all through the list, under a heading that is repeated", () => {
    const list = "From|Depth|To|Depth|Dia (I.D.)|Length|Material // A|6|B|2|12|50|HDPE";
    expect(rowsOf(list, PIPE)[0].FS).toBeCloseTo(hdpe({ "inside diameter": 12, depth: 2 }), 9);
  });

  test("takes no depth of flow for one", () =>
    expect(rowsOf("Pipe ID|From|To|Size|Material|Depth // P1|A|B|48|HDPE|0.8", PIPE)[0].FS).toBeCloseTo(
      hdpe({ cover: 6 }),
      9
    ));

  test("doubts the default cover beside a depth that it does not read", () =>
    expectDoubt(
      rowsOf("Pipe ID|From|To|Size|Material|Avg depth // P1|A|B|48|HDPE|5.5", PIPE)[0],
      hdpe({ depth: 5.5 })
    ));

  test("whose Type holds materials takes no code for concrete", () => {
    const rows = ["HDPE", "PVC", "DI", "HPDE", "XQ"].map((code, at) => `P${at}|A|B|48|${code}`).join("//");
    const factors = rowsOf(`Pipe ID|From|To|Size|Type // ${rows}`, PIPE).map(({ FS }) => FS);
    expect(factors).toEqual(Array(5).fill(expect.closeTo(hdpe({ cover: 6 }), 9)));
  });

  test("is known by its pipes' shape, beside a width", () => {
    const list = "Diameter|Width|Length|Slope|pipeshape|local_area // 48|0|300|0.5|CIR|2.5";
    expect(open(list, PIPE).plan.tables[0].rowsAre).toBe("pipes");
  });
});

test("a cover that would reach below every floor is the casting's, and the rows are checked", () =>
  expect(rowsOf("ID|Dia|Rim|Invert|cover // A|48|100|96|24 // B|48|100|95|24", US).map(({ FS }) => FS)).toEqual(
    [4, 5].map((depth) => expect.closeTo(manhole({ depth }), 9))
  ));

test("so is one beside a depth, unless it could be the fill over a box of that height", () => {
  expect(rowsOf("ID|Dia|Depth|cover // A|48|4|24 // B|48|5|26", US)[0].FS).toBeCloseTo(manhole({ depth: 4 }), 9);
  expect(rowsOf("ID|Length|Width|Depth|cover // A|8|6|4|6 // B|8|6|5|7", DRY)[0].verdict).toBe("CHECK INPUT");
});

test("a pond's depth is not the structure's", () =>
  expect(checked(["ID|Dia|Max Pond|Surface", "|(in)|Depth (ft)|Elev (ft)", "A|48|1.5|100"], US).at(-1).verdict).toBe(
    "CHECK INPUT"
  ));

test("names that differ are the IDs, beside an I.D. that repeats", () =>
  expect(rowsOf("I.D.|Name|Dia|Depth // 1|A|48|4 // 1|B|48|5", US).map(({ id }) => id)).toEqual(["A", "B"]));

test("a column that would give what the rows lack is asked about", () => {
  const [list, options] = ["ID|Dia|Depth|Floor (in) // A|48|4|8", { ...US, bottom: undefined }];
  const [{ text, answers }] = findingsOf(open(list, options).rows()).questions;
  expect(text).toBe('What is "Floor (in)"?');
  expect(rowsOf(list, { ...options, column: answers[0].option[1] })[0].FS).toBeCloseTo(manhole({ depth: 4 }), 9);
});

test("of three columns of levels, the outer two are proposed, and one that is mostly blank never is", () => {
  const rows = ["A|31.2|29.9|28.05|", "B|36.9|35.6|33.4|", "C|41.5|40.2|38.8|39.5", "D|25.3|24|22.1|"].join("//");
  expect(() => open(`Put|MVD|WAT|BOK|INI // ${rows}`, { units: "SI" })).toThrow(
    expect.objectContaining({ proposal: expect.objectContaining({ columns: ["Put=id", "MVD=rim", "BOK=invert"] }) })
  );
});

test("a meaning by number and heading is refused once the columns have moved", () => {
  const column = ["#3 Elev=rim", "#4 Elev=invert"];
  expect(rowsOf("ID|Dia|Elev|Elev // A|48|100|96", { ...US, column })[0].FS).toBeCloseTo(manhole({ depth: 4 }), 9);
  expect(() => open("ID|Dia|Flow|Elev|Elev // A|48|104|100|96", { ...US, column })).toThrow(/#3 Elev/);
});

describe("a look-up", () => {
  test("gives no pipe the weight of another material", () => {
    const lookup = "Size|Material|Weight|Pipe wall // 48|RCP|867|5 // 48|HDPE|30|2";
    const [{ FS }] = rowsOf("Pipe ID|From|To|Size|Material // P1|A|B|48|HDPE", { ...PIPE, lookup });
    expect(FS).toBeCloseTo(hdpe({ cover: 6, weight: 30 }), 9);
  });

  test("with two lines that only an unread column tells apart is judged by both", () => {
    const lookup = "Boring|Date|Groundwater level // B-1|August|90 // B-1|March|99.5";
    const [row] = rowsOf("Dia|Rim|Invert|Boring // 48|100|88|B-1", { ...US, lookup });
    expectDoubt(row, manhole({ depth: 12, "water depth": 0.5 }));
  });

  test.each(["Elevation", "GSE"])(
    "of borings measures the water from its own %s, and its fill is not the roof's",
    (heading) => {
      const lookup = `Boring|${heading}|Depth to groundwater|Fill depth // B-1|106|6|5`;
      const [{ FS }] = rowsOf("Dia|Rim|Invert|Boring // 48|100|88|B-1", { ...US, lookup });
      expect(FS).toBeCloseTo(manhole({ depth: 12 }), 9);
    }
  );

  test("by size does not put a solid top on a grate inlet", () => {
    const [row] = rowsOf("Type|Dia|Depth // Grate inlet|48|5", { ...US, lookup: "Dia|Top // 48|8" });
    expect([row.verdict, row.note]).toEqual(["CHECK INPUT", expect.stringMatching(/has a grate/)]);
  });
});
