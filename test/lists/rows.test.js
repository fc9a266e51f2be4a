/** Every row goes the same way, whatever its cells hold. */
const fc = require("fast-check");
const { openList, resultRow } = require("../../src/lists");
const { between, holds } = require("../support/designs");
const { checked } = require("../support/lists");

const USUAL = { top: 8, wall: 7, bottom: 8, fill: 0, "water depth": 0 };

const odd = fc.constantFrom(
  null,
  "",
  " ",
  0,
  "0",
  "-",
  "n/a",
  -99,
  "TBD",
  "x",
  "Type 2",
  true,
  104.5,
  "8 in",
  "0 ft",
  "2 m",
  "300 mm",
  999
);
const mostly = (values) => fc.oneof({ weight: 12, arbitrary: values }, odd);
const COLUMNS = {
  Type: fc.constantFrom("MH", "round", "box", "Outfall", "HDPE manhole", "pipe"),
  Dia: fc.constantFrom(24, 48, 96, "Ø60"),
  "Dia (mm)": fc.constant(1200),
  "Depth (m)": between(2, 6),
  "Rim (m)": between(2, 4),
  "GW reading": between(0, 9),
  Size: fc.constantFrom(48, "4'x4'"),
  Length: between(2, 10),
  Width: between(2, 10),
  Height: between(4, 30),
  Depth: between(4, 30),
  Rim: fc.constantFrom(9, 10, 11),
  Grade: between(8, 12),
  "Inv In": between(-5, 9),
  "Inv Out": between(-5, 9),
  Sump: between(0, 3),
  Cover: fc.oneof(fc.constant(0), between(0, 30)),
  "Wall (mm)": between(100, 3000),
  "Top (mm)": between(100, 300),
  Bottom: between(6, 30),
  Description: fc.constantFrom("Headwall", "96 dia MH", "Elm Road"),
  Thickness: between(2, 12),
  GWL: between(-5, 12),
  "Water depth": between(-1, 60),
  Material: fc.constantFrom("RC", "PVC", "Unknown"),
  "Wedge angle": between(0, 20),
  Extension: fc.constantFrom(0, 6),
  "Base length": fc.constant(12),
  "Base width": fc.constant(12),
  Ground: fc.constantFrom(10, 11),
  Backfilled: fc.boolean(),
  Slope: between(0, 1),
  "Design code": fc.constantFrom("ASCE 7", "Eurocode 7", "ACI"),
  Method: fc.constantFrom("NPCA", "USACE", "total"),
};

test("what a list has learnt from its earlier rows changes nothing in a later one", () => {
  const kernels = fc.constantFrom(
    ["Dia", "Depth"],
    ["Dia (mm)", "Depth (m)"],
    ["Dia", "Rim (m)", "Depth"],
    ["Size", "Rim", "Inv In", "Inv Out"],
    ["Dia", "Height", "Base length", "Base width"]
  );
  const lists = fc.tuple(kernels, fc.subarray(Object.keys(COLUMNS), { maxLength: 4 })).chain((sets) => {
    const stem = (name) => name.replace(/ \(.*/, "");
    const names = sets.flat().filter((name, at, all) => all.findIndex((other) => stem(other) === stem(name)) === at);
    const rows = fc.array(fc.tuple(...names.map((name) => mostly(COLUMNS[name]))), { minLength: 12, maxLength: 12 });
    return rows.map((cells) => [["ID", ...names], ...cells.map((row, at) => [`S${at}`, ...row])]);
  });
  const extras = fc.constantFrom(
    {},
    { height: 6 },
    { fill: 1, "grade level": 10 },
    { extension: 6 },
    { material: "PE" }
  );
  holds(
    [lists, extras],
    (table, extra) => {
      const options = Object.entries({ ...USUAL, ...extra });
      const alone = table.map((_, row) => resultRow(openList(table, options).rowAt(row)));
      expect(openList(table, options).rows().map(resultRow)).toEqual(alone);
    },
    60
  );
});

test("a pipe that is backfilled needs its soil, though the row before did not", () => {
  const rows = ["Type|od|Weight|Cover|Backfilled", "pipe|58|867|1|FALSE", "pipe|58|867|1|TRUE"];
  expect(checked(rows, { "required FS": 1.2 })[2].note).toMatch(/^soil is missing/);
});

test("a row that the basic names describe in full keeps its FS, and its verdict unless it contradicts itself", () => {
  const ignored = {
    Zone: ["A", 2],
    Code: ["X1", 7],
    Grade: ["C40", 40, "0.5%"],
    Size: ["Type 2", 1000, 2],
    Rim: ["TBD", 104.5, 0],
    Depth: [3, 30, "varies"],
    Invert: [90, 200, "see plan"],
    Sump: [2, "Yes"],
    Material: ["Concrete", "Unknown", 3],
    "Structure type": ["Outfall", "RCP", "X9"],
    "Design code": ["ACI 318"],
    "Cone height": [3],
    "Base length": [9],
    Adhesion: ["none"],
    Heads: ["2"],
    "Pipe size": [12],
    Label: ["L"],
  };
  const extras = fc
    .subarray(Object.keys(ignored))
    .chain((names) =>
      fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), fc.constantFrom(null, 0, ...ignored[name]))))
    );
  holds([extras, fc.constantFrom(48, 72), between(4, 20)], (columns, diameter, height) => {
    const rows = [
      ["ID", "Dia", "Height"],
      ["A", diameter, height],
    ];
    const withExtras = rows.map((row, at) => [...row, ...columns.map((column) => column[at])]);
    const [row, plain] = [withExtras, rows].map((table) => checked(table, USUAL)[1]);
    const verdict = / differs from "Height"/.test(row.note) ? "CHECK INPUT" : plain.verdict;
    expect(row).toEqual({ ...plain, verdict, note: expect.any(String) });
  });
});
