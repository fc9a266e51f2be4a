/** The case behind a cell, and a list as the views get it, must be what the functions compute. */
const fc = require("fast-check");
const { literalCall } = require("../../scripts/literal-call");
const { stepNamed } = require("../../src/core/check");
const { sizeCase } = require("../../src/core/sizing");
const { isCheck, openCall } = require("../../src/functions/calls");
const { DEFINITIONS } = require("../../src/functions/catalog");
const { exampleFormula } = require("../../src/functions/reference");
const { readList, resultRow } = require("../../src/project/old-list");
const { evaluate, isError, spill } = require("../support/bundle");
const { between, holds } = require("../support/designs");
const { checked, tableOf } = require("../support/lists");

const opened = (formula) => openCall(...Object.values(literalCall(formula)));
const USUAL = { top: 8, wall: 7, bottom: 8, fill: 0, "water depth": 0 };

test.each(
  [...DEFINITIONS.values()]
    .filter(({ id }) => isCheck(id) && !/STEPS|CASES|SCHEDULE/.test(id))
    .map((one) => [one.id, exampleFormula(one)])
)("%s shows a step or a size of its case", (_, formula) => {
  const { case: one, step, measure } = opened(formula).at(0, 0);
  expect(measure ? sizeCase(one, measure) : stepNamed(one.family, step).value(one.given)).toBe(evaluate(formula)[0][0]);
});

test("a look-up checks no case", () => expect(opened('=FLOAT.TABLE("soils")')).toBeUndefined());

test("each element of a spill has its own cells", () => {
  const call = opened('=FLOAT.BOX_FS(10,8,{12;"x"},8,"8 in",8,1,0,{"soil",125;"anchors",0},"extension (mm)",{0,254})');
  const { height, wall, soil, extension } = call.at(0, 1).origins();
  expect([height, wall, soil, extension]).toMatchObject([
    { argument: 2, row: 0, column: 0, cell: 12, scale: 1 },
    { argument: 4, cell: "8 in", scale: undefined },
    { argument: 8, row: 0, column: 1, cell: 125 },
    { argument: 10, row: 0, column: 1, cell: 254, scale: expect.closeTo(1 / 25.4, 12) },
  ]);
  expect([...call.cases()].map(({ kind }) => kind)).toEqual(["case", "case", "refused", "refused"]);
});

test("a schedule's row has its lowest invert, the call's defaults and its doubts", () => {
  const table = tableOf(["ID|Dia|Rim|Inv In|Inv Out|Cover|Street", "A|48|120|102|100|16|Elm"]);
  const shown = openCall("SCHEDULE", [
    table,
    ...Object.entries(USUAL)
      .flat()
      .map((cell) => [[cell]]),
  ]).at(1, 3);
  expect(shown).toMatchObject({ id: "A", step: "verdict", concerns: [{ doubts: "fill" }] });
  expect(shown.origins()).toMatchObject({
    invert: { row: 1, column: 4, others: [{ column: 3 }] },
    wall: { argument: 4, cell: 7 },
  });
  expect(shown.origins().rim.holdsWhile("C2")).toBe("AND(C2>-99,C2<>0)");
  expect(
    shown
      .shapedBy()
      .filter(({ row }) => row === 1)
      .map(({ column }) => column)
  ).toEqual([0, 1, 2, 3, 4, 5]);
});

test("a list says what it lacks, and whether every row does", () => {
  const { lacks } = readList(tableOf(["ID|Dia|Rim|Invert", "A|48|120|100", "B||120|100"]), [
    ["top", 8],
    ["bottom", 8],
  ]);
  expect(lacks.map(({ input, rows, isInEveryRow }) => [input.name, rows, isInEveryRow])).toEqual([
    ["wall", 2, true],
    ["water depth", 2, true],
    ["diameter", 1, false],
  ]);
});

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

test("the quick way through a list gives just what the full reading gives", () => {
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
      const quick = spill("SCHEDULE", table, ...options.flat()).map((row) =>
        row.map((cell) => (isError(cell) ? "" : cell))
      );
      expect(quick.slice(1)).toEqual(readList(table, options).rows.map(resultRow).slice(1));
    },
    150
  );
});

test("in a very long list an overruled column is only named", () => {
  const table = [
    ["ID", "Dia", "Height", "Depth", "Rim"],
    ...Array.from({ length: 20_001 }, (_, row) => ["A", 48, 10, 5 + (row % 9), "TBD"]),
  ];
  const rows = spill("SCHEDULE", table, ...Object.entries(USUAL).flat());
  expect(new Set(rows.slice(1).map(String)).size).toBe(1);
  expect(rows[1]).toEqual([
    "A",
    evaluate("=FLOAT.ROUND_FS(48,10,8,7,8,0,0)")[0][0],
    1.1,
    "OK",
    expect.any(Number),
    expect.stringMatching(/Not used: Depth/),
  ]);
});

test("a pipe that is backfilled needs its soil, though the row before did not", () => {
  const rows = ["Type|od|Weight|Cover|Backfilled", "pipe|58|867|1|FALSE", "pipe|58|867|1|TRUE"];
  expect(checked(rows, { "required FS": 1.2 })[2].note).toMatch(/^soil is missing/);
});

test("columns that release 1.0 ignored change nothing in a row that its names describe in full", () => {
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
    expect(checked(withExtras, USUAL)[1]).toEqual({ ...checked(rows, USUAL)[1], note: expect.any(String) });
  });
});
