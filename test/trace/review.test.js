const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { rewritten } = require("../../src/taskpane/trace/reentry");
const { reviewWorkbook, summaryOf, tally } = require("../../src/trace/review/review");
const { placeName } = require("../../src/trace/wording");
const { addSheet, bookOf } = require("./book");
const {
  LIST,
  LIST_DEFAULTS,
  LOAD_CASES,
  MANHOLE,
  NETWORK,
  OF_NETWORK,
  ON_CELLS,
  UNDER_CASES,
  VAULT,
  column,
} = require("./jobs");

async function reviewed(book) {
  await book.calculate();
  const entries = await reviewWorkbook(book.workbook);
  expect(book.evaluated).toEqual([]);
  return entries;
}
const linesOf = (entries) => entries.map(({ cell, findings }) => `${placeName(cell)}: ${tally(findings)}`);

test("lists each check worst first, with its doubts and cautions", async () => {
  const book = bookOf({
    B1: VAULT,
    D1: column(
      `=FLOAT.BOX_FS(${ON_CELLS},"extension",12)`,
      `=ROUND(FLOAT.BOX_FS(${ON_CELLS},"extension",3),2)`,
      `=FLOAT.BOX_FS(${ON_CELLS})`,
      "=FLOAT.ROUND_FS(72,20,104.5,7,8,0,0)",
      "=FLOAT.BOX_FS(10,8,12,8,8,8,1,650)",
      "=FLOAT.BOX_FS(10,8,12,8,B7/2,8,1,0)",
      `=FLOAT.BOX_SIZE("extension",1.1,${ON_CELLS})`,
      "=FLOAT.USACE_SF(468.7,123,0,365.9,38.7)",
      "=FLOAT.ACPA_RS(58,1,120)"
    ),
  });
  const entries = await reviewed(book);
  expect(
    entries.map(({ findings: [{ place, verdict, concerns }] }) => [placeName(place), verdict, concerns.length > 0])
  ).toEqual([
    ["Job!D3", "NOT OK", false],
    ["Job!D2", "NOT OK", false],
    ["Job!D4", "CHECK INPUT", true],
    ["Job!D6", "CHECK INPUT", false],
    ["Job!D5", "OK", true],
    ["Job!D1", "OK", false],
    ["Job!D8", "OK", false],
    ["Job!D7", "NO VERDICT", false],
  ]);
  expect([0, 3].map((at) => entries[at].findings[0].text)).toEqual([
    "Box: FS 0.848, required 1.1 by default",
    expect.stringMatching(/^wall is 0.5 in/),
  ]);
  expect(summaryOf(entries)).toBe("8 checks on 1 sheet: 2 NOT OK, 2 CHECK INPUT, 3 OK, 1 NO VERDICT.");
});

test("gives a schedule, a spill and a filled-down formula one entry each, without their empty rows", async () => {
  const book = bookOf({ A1: LIST, A8: LIST_DEFAULTS, J1: "=FLOAT.SCHEDULE(A1:H6,A8:B13)" });
  const filled = (row) => `=IF(A${row}="","",FLOAT.ROUND_FS(48,A${row},8,5,8,0,0))`;
  book
    .add("Pits")
    .fill("A1", column(4, 6, 30, 8))
    .fill("B1", column(...[1, 2, 3, 4, 5, 6].map(filled)))
    .fill("D1", [["=FLOAT.ROUND_FS(96,A1:A9,8,9,8,0,0)"]]);
  const entries = await reviewed(book);
  expect(linesOf(entries)).toEqual(["Pits!D1: 3 NOT OK, 1 OK", "Pits!B1: 3 NOT OK, 1 OK", "Job!J1: 3 OK"]);
  expect(entries.map(({ findings: [{ name, place }] }) => [name, placeName(place)])).toEqual([
    [undefined, "Pits!D3"],
    [undefined, "Pits!B3"],
    ["MH-3", "Job!M5"],
  ]);
});

test("judges an item by its worst load case, once however many cells show it", async () => {
  const book = bookOf({
    A1: MANHOLE,
    D1: LOAD_CASES.with(2, ["Service", null, null, 6, null]),
    J1: column(`=FLOAT.CHECK_FS(${UNDER_CASES})`, `=FLOAT.CHECK_CASES(${UNDER_CASES})`),
  });
  expect(await reviewed(book)).toMatchObject([
    {
      otherCells: 1,
      findings: [
        { verdict: "NOT OK", text: expect.stringMatching(/Service \(the worst of 3 cases\): FS .*required 6$/) },
      ],
    },
  ]);
});

test("counts a list's rows once, with steps and sizes beside them", async () => {
  const book = bookOf({
    ...NETWORK,
    H1: [[`=FLOAT.SCHEDULE_VALUE("uplift",${OF_NETWORK})`, `=FLOAT.SCHEDULE_SIZE("extension",${OF_NETWORK})`]],
    J1: `=FLOAT.SCHEDULE(${OF_NETWORK})`,
  });
  const entries = await reviewed(book);
  expect(linesOf(entries)).toEqual(["Job!J1: 2 NOT OK, 1 OK", "Job!I1: 3 NO VERDICT"]);
  const shown = entries[0].findings.map(({ place }) => book.sheet("Job").shown(place.row, place.column));
  expect([entries[0].otherCells, shown]).toEqual([1, entries[0].findings.map(({ verdict }) => verdict)]);
});

test.each([
  [
    "an argument that it cannot work out",
    "=FLOAT.PIPE_NET(58,867,LOOKUP(1,A1:A2,A1:A2),120,1)",
    /cannot work out LOOKUP/,
  ],
  ["a LAMBDA", "=LAMBDA(Wet,FLOAT.PIPE_NET(58,867,Wet,120,1))(0)", /inside a LAMBDA/],
  ["a name that makes the check", "=Outer", /through the name Outer/],
  ["a cell that is out of date", { formula: "=FLOAT.PIPE_NET(58,867,9,120,1)", shows: 5 }, /shows 5, .* Press F9/],
  ["a cell that was never calculated", { formula: "=FLOAT.PIPE_NET(58,867,9,120,1)", shows: "#NAME?" }, /Re-enter/],
])("never shows OK for %s", async (_, content, reason) => {
  const book = bookOf({ A1: column(1, 2) });
  book.define("Wet", "=9");
  book.define("Outer", "=Inner*1");
  book.define("Inner", "=FLOAT.PIPE_NET(58,867,9,120,1)");
  Object.assign(book.active.at("C1"), content.formula ? content : { formula: content });
  const entries = await reviewWorkbook(book.workbook);
  expect(entries.map(({ findings }) => findings)).toMatchObject([
    [{ verdict: "NOT READ", text: expect.stringMatching(reason) }],
  ]);
});

test("reads every inserted sheet, in a few entries each", async () => {
  const book = bookOf();
  const sheets = buildSheets(ALL_ENTRIES, { form: "full", system: "US" }, book.names);
  for (const sheet of sheets) addSheet(book, sheet);
  const entries = await reviewed(book);
  const unread = entries.flatMap(({ findings }) => findings.filter(({ verdict }) => verdict === "NOT READ"));
  expect(unread.map(({ place, text }) => `${placeName(place)} ${text}`)).toEqual([]);
  const most = Math.max(...sheets.map(({ name }) => entries.filter(({ cell }) => cell.sheet === name).length));
  expect(most).toBeLessThanOrEqual(7);
  expect(tally(entries.flatMap(({ findings }) => findings))).not.toMatch(/CHECK INPUT/);
  const npca = entries.filter(({ cell }) => cell.sheet === "NPCA problem");
  expect(npca).toMatchObject([{ findings: [{ text: "Box: FS 0.826, required 1.1" }] }]);
  expect(npca[0].otherCells).toBeGreaterThan(10);
});

test.each([
  ["=BloombergUI.xla!_xldudf_FLOAT_PIPE_BF(58,867)", "=FLOAT.PIPE_BF(58,867)"],
  ["=2*[2]!_xldudf_FLOAT_PIPE_BF([2]Pipes!A1, 867)", "=2*FLOAT.PIPE_BF([2]Pipes!A1, 867)"],
  [
    "='Bob''s'!A1+'C:\\Program Files (x86)\\FUNCRES.XLAM'!_xldudf_FLOAT_PIPE_BF('A b'!A1,Pits[Size (\")])+x.xla!float.pipe_bf(1,2)",
    "='Bob''s'!A1+FLOAT.PIPE_BF('A b'!A1,Pits[Size (\")])+FLOAT.PIPE_BF(1,2)",
  ],
  ["='https://files.example/a/[b.xlsx]'!_xldudf_FLOAT_PIPE_BF(1,2)", "=FLOAT.PIPE_BF(1,2)"],
  ['=x.xla!BDP("x.xla!FLOAT.A(")&FLOAT.PIPE_BF(1,2)', '=x.xla!BDP("x.xla!FLOAT.A(")&FLOAT.PIPE_BF(1,2)'],
])("%s is re-entered without a foreign prefix", (formula, reentry) => {
  expect(rewritten({ formula }).reentry).toBe(reentry);
});
