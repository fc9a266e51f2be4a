/** The case behind a cell, and a list as the views get it, must be what the functions compute. */
const { literalCall } = require("../../scripts/literal-call");
const { judge } = require("../../src/core/case");
const { stepNamed } = require("../../src/core/check");
const { sizeCase } = require("../../src/core/sizing");
const { isCheck, openCall } = require("../../src/functions/calls/index");
const { DEFINITIONS } = require("../../src/functions/catalog");
const { exampleFormula } = require("../../src/functions/reference");
const { findingsOf, openList } = require("../../src/lists");
const { evaluate } = require("../support/bundle");
const { tableOf } = require("../support/lists");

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
  const { height, wall, soil, extension } = call.at(0, 1).origins(0);
  expect([height, wall, soil, extension]).toMatchObject([
    { argument: 2, row: 0, column: 0, cell: 12, scale: 1 },
    { argument: 4, cell: "8 in", scale: undefined },
    { argument: 8, row: 0, column: 1, cell: 125 },
    { argument: 10, row: 0, column: 1, cell: 254, scale: expect.closeTo(1 / 25.4, 12) },
  ]);
  expect([...call.items()].map(({ kind }) => kind)).toEqual(["item", "item", "refused", "refused"]);
});

test("a schedule's row has its lowest invert, the call's defaults and its doubts", () => {
  const table = tableOf(["ID|Dia|Rim|Inv In|Inv Out|Cover|Street", "A|48|120|102|100|16|Elm"]);
  const shown = openCall("SCHEDULE", [
    table,
    ...Object.entries(USUAL)
      .flat()
      .map((cell) => [[cell]]),
  ]).at(1, 3);
  expect(shown).toMatchObject({ id: "A", step: "verdict" });
  expect(judge(shown.case).concerns).toMatchObject([{ doubts: "fill" }, { doubts: "fill" }]);
  expect(shown.origins(0)).toMatchObject({
    invert: { row: 1, column: 4, others: [{ column: 3 }] },
    wall: { argument: 4, cell: 7 },
  });
  expect(shown.origins(0).rim.holdsWhile("C2")).toBe("AND(C2>-99,C2<>0)");
  const inRow = shown.rowCells().read.filter(({ argument, row }) => argument === 0 && row === 1);
  expect(new Set(inRow.map(({ column }) => column))).toEqual(new Set([0, 1, 2, 3, 4, 5]));
});

test("a list says what it lacks, and whether every row does", () => {
  const list = openList(
    tableOf(["ID|Dia|Rim|Invert", "A|48|120|100", "B||120|100"]),
    Object.entries({ top: 8, bottom: 8 })
  );
  const { lacks } = findingsOf(list.rows());
  expect(lacks.map(({ input, rows, isInEveryRow }) => [input.name, rows, isInEveryRow])).toEqual([
    ["wall", 2, true],
    ["water depth", 2, true],
    ["diameter", 1, false],
  ]);
});
