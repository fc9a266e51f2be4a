/** Traced pages, calculated in Univer with the built functions and without them. */
const { selectedItem } = require("../../src/trace/selected-item");
const { call } = require("../support/bundle");
const { bookOf, trace } = require("./book");
const { JOBS, LIST, LIST_DEFAULTS, NETWORK, OF_NETWORK, ON_CELLS, VAULT, column } = require("./jobs");

async function traced(address, contents, prepare) {
  const book = bookOf(contents);
  prepare?.(book);
  const page = await trace(book, address);
  await book.calculate();
  const change = (cells, isAddInAbsent = false) => {
    for (const [at, content] of Object.entries(cells)) book.sheet("Job").fill(at, [[content]]);
    book.quirks.unknown = isAddInAbsent ? /./ : undefined;
    return book.calculate();
  };
  const head = () => ["verdict", "headline", "tracedState"].map(page.shows);
  return {
    ...page,
    book,
    change,
    head,
    links: (...symbols) => symbols.map((symbol) => page.cell(symbol).formula ?? page.cell(symbol).value),
  };
}
const job = (name) => traced(...JOBS[name]);

test.each(Object.keys(JOBS))("%s agrees with its cell, and stands without the add-in", async (name) => {
  const page = await job(name);
  const [verdict, headline, state] = page.head();
  expect([verdict, state]).toEqual([expect.stringMatching(/^(OK|NOT OK|RESULT)$/), "Agrees"]);
  expect(page.sheet.cells.filter(({ formula }) => /FLOAT\./.test(formula))).toEqual([]);
  expect(page.book.evaluated).toEqual([]);
  await page.change({}, true);
  expect(page.head()).toEqual([verdict, headline, "Not compared"]);
});

describe("an input", () => {
  test("reads its cell or its expression, and holds typed text", async () => {
    const page = await job("typed text, expressions and a keyword, inside ROUND");
    expect(page.links("L", "W", "H", "tw", "tb")).toEqual([
      10.5,
      "='Job'!B2",
      "=('Job'!B3+1)",
      "=('Job'!B5*12)",
      "=MAX('Job'!B4,'Job'!B6)",
    ]);
    await page.change({ B1: `10'-9"` }, true);
    expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringContaining(`Job!B1 must still be 10'-6"`)]);
  });

  test("that names a criterion is named at the head", async () => {
    const page = await job("typed text, expressions and a keyword, inside ROUND");
    const { row } = page.sheet.cells.find(({ value }) => value === "Method, criterion");
    expect(page.book.sheet(page.sheet.name).shown(row, 1)).toBe(
      "USACE method; required FS 1.25, high groundwater (NPCA §5.1)"
    );
  });

  test("in other units is converted in its link", async () => {
    const page = await job("a manhole by names, with a column of units");
    const formulas = page.sheet.cells.map(({ formula }) => formula);
    expect(formulas).toEqual(
      expect.arrayContaining(["='Job'!B1/25.4", "='Job'!B2", "='Job'!B4/0.3048", "='Job'!B7*12"])
    );
  });

  test("follows names, local names and a table's row", async () => {
    const page = await traced(
      "C2",
      {
        A1: [
          ["Length", "Width", "FS"],
          [10, 8, "=FLOAT.BOX_FS([@Length],Pits[@Width],Tall,Wall,Wall,Wall,1,0,Site)"],
        ],
        F1: [
          ["soil", 110],
          ["extension", 6],
          [8, null],
        ],
      },
      (book) => {
        book.active.addTable("Pits", "A1:C2");
        book.define("Tall", "=12");
        book.define("Wall", "Job!$F$3", "Job");
        book.define("Site", "Job!$F$1:$G$2");
      }
    );
    expect(page.links("L", "W", "H", "tw")).toEqual(["='Job'!A2", "='Job'!B2", "=Tall", "='Job'!Wall"]);
    await page.change({ A2: 11, F3: 9, G1: 125 }, true);
    expect(page.shows("FS")).toBeCloseTo(call("BOX_FS", 11, 8, 12, 9, 9, 9, 1, 0, "soil", 125, "extension", 6), 9);
  });

  test("that only the spreadsheet can work out is still linked", async () => {
    const page = await traced("G1", {
      A1: [
        [48, 5],
        [60, 6],
      ],
      D1: 60,
      G1: "=LET(dia,D1,FLOAT.ROUND_FS(dia,10,8,LOOKUP(dia,A1:A2,B1:B2),8,0,0))",
    });
    expect(page.book.evaluated).toHaveLength(1);
    await page.change({ D1: 48 });
    expect([page.shows("FS"), page.head()[2]]).toEqual([
      expect.closeTo(call("ROUND_FS", 48, 10, 8, 5, 8, 0, 0), 9),
      "Agrees",
    ]);
  });

  test("that FLOAT gives in another cell is held, so that the page needs no add-in", async () => {
    const page = await traced("G1", {
      B1: column(60, 40, 10, "=FLOAT.USACE_UPLIFT(B1,B2,B3)", "=B4*50"),
      G1: "=FLOAT.USACE_SF(8000000,0,0,B5,0)",
    });
    const [verdict] = page.head();
    await page.change({}, true);
    expect([verdict, page.head()[0]]).toEqual(["OK", "OK"]);
    for (const cells of [{ B2: 60 }, { B2: 40, B4: 200000 }]) {
      await page.change(cells, true);
      expect(page.head()[0]).toBe("CHECK INPUT");
    }
  });

  test("that becomes a likely slip withholds the OK", async () => {
    const page = await job("a box on cells, with options in a range");
    await page.change({ B4: 104.5 }, true);
    expect(page.head().slice(0, 2)).toEqual([
      "CHECK INPUT",
      expect.stringMatching(/Top slab thickness is now a likely slip/),
    ]);
  });

  test.each([
    ["a blank in place of a number", { B8: null }, /Job!B8 must still be a number/],
    ["a zero option that is given a size", { E2: 2 }, /Job!E2 must still be 0/],
    ["a blank option that is filled", { E3: 12 }, /entries in D1:E7 must still be 11/],
    ["another name for an option", { D1: "slab overhang" }, /Job!D1 must still be extension/],
  ])("withholds the verdict for %s", async (_, cells, reason) => {
    const page = await job("a box on cells, with options in a range");
    await page.change(cells, true);
    expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringMatching(reason)]);
  });
});

describe("the comparison", () => {
  test.each([
    ["=ROUND(FLOAT.BOX_FS(#),2)"],
    ['=IF(FLOAT.BOX_FS(#)>=FLOAT.REQUIRED_FS("high groundwater"),"Fine",TEXT(FLOAT.BOX_FS(#),"0.00"))'],
    ['=FLOAT.BOX_VALUE("down",#)-FLOAT.BOX_VALUE("uplift",#)'],
    ['=IF(B1>0,FLOAT.BOX_FS(#),FLOAT.ROUND_FS(B9))&" at least"'],
    ['=VLOOKUP("FS",FLOAT.BOX_STEPS(#),4,FALSE)'],
  ])("follows %s, and is loud once the formula is another", async (pattern) => {
    const page = await traced("G1", { B1: VAULT, G1: pattern.replaceAll("#", ON_CELLS) });
    await page.change({ B3: 11 });
    expect(page.head()).toEqual(["NOT OK", expect.any(String), "Agrees"]);
    await page.change({ G1: pattern.replaceAll("#", `${ON_CELLS},"anchors",9000`) });
    expect(page.head()).toEqual(["NOT OK", expect.stringMatching(/^FS 0.868/), "DISAGREES"]);
  });

  test("is not needed to notice that an IF has chosen another check", async () => {
    const formula = `=IF(A1="box",FLOAT.BOX_FS(${ON_CELLS}),FLOAT.ROUND_FS(48,B3,B4,B5,B6,B7,B8))`;
    const page = await traced("G1", { A1: "round", B1: VAULT, G1: formula });
    expect(page.head()).toEqual(["OK", expect.any(String), "Agrees"]);
    await page.change({ A1: "box" }, true);
    expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringContaining('A1="box" must still be FALSE')]);
  });

  test("of MIN over a range is with the case that governs", async () => {
    const page = await traced("G1", { A1: column(6, 14, 10), G1: "=MIN(FLOAT.ROUND_FS(60,A1:A3,8,6,8,0,0))" });
    expect([...page.links("H"), page.head()[2]]).toEqual(["='Job'!A2", "Agrees"]);
    expect(page.sheet.cells.filter(({ value }) => /picks one of several cases/.test(value))).toHaveLength(1);
  });
});

describe("a size", () => {
  test("is adopted, and passes", async () => {
    const page = await job("a sized extension");
    expect([page.shows("e"), page.shows("FS"), page.shows("verdict")]).toEqual([
      expect.closeTo(page.book.sheet("Job").shown(0, 6), 9),
      expect.closeTo(1.25, 6),
      "OK",
    ]);
    page.cell("e").value = 24;
    await page.change({});
    expect(page.head()[2]).toBe("DISAGREES");
  });

  test.each([
    [`=CEILING(FLOAT.BOX_SIZE("extension",1.25,${ON_CELLS}),3)`, "OK"],
    [`=ROUNDDOWN(FLOAT.BOX_SIZE("deepen",1.1,${ON_CELLS}),0)`, "NOT OK"],
    ["=FLOAT.PIPE_COVER(51,26,120,B1/8)", "OK"],
    [
      '=FLOAT.CHECK_SIZE("bottom","round","units","SI","diameter",1800,"depth",B2,"top",200,"wall",150,"water depth",0,"fill",0)',
      "OK",
    ],
  ])("of %s is adopted as the cell shows it", async (formula, verdict) => {
    const page = await traced("G1", { B1: VAULT, G1: formula });
    expect(page.head()).toEqual([verdict, expect.any(String), "Agrees"]);
  });
});

describe("a schedule's row", () => {
  test("reads its own cells and the defaults, and minds only the columns that count", async () => {
    const page = await job("a row of a schedule by levels");
    expect(page.sheet.name).toBe("Trace MH-2");
    const formulas = page.sheet.cells.map(({ formula }) => formula);
    expect(formulas).toEqual(expect.arrayContaining(["='Job'!B4", "='Job'!B9", "=MIN('Job'!E4,'Job'!D4)"]));
    await page.change({ H4: "Moved", B3: 1500, D4: 26.5 });
    expect(page.head()).toEqual(["OK", expect.any(String), "Agrees"]);
    await page.change({ A4: "MH-9" }, true);
    expect(page.head()[0]).toBe("CHECK INPUT");
  });

  test("follows the highest of a pipe's inverts, even from a tie", async () => {
    const page = await traced("I2", {
      A1: [
        ["Type", "OD", "Weight", "Grade level", "Inv In", "Inv Out"],
        ["pipe", 58, 867, 100, 92, 92],
      ],
      H1: '=FLOAT.SCHEDULE(A1:F2,"pipe wall",5,"soil",120,"required FS",1.25,"water depth",0)',
    });
    await page.change({ F2: 94 });
    expect([page.shows("Inv"), page.head()[2]]).toEqual([94, "Agrees"]);
  });

  test("keeps a doubt that only its list can raise", async () => {
    const page = await traced("H2", {
      A1: [
        ["ID", "Dia", "Height", "Length", "Width"],
        ["MH", 72, 20, 2, 2],
      ],
      G1: '=FLOAT.SCHEDULE(A1:E2,"top",8,"wall",7,"bottom",8,"fill",0,"water depth",0)',
    });
    expect([page.book.sheet("Job").shown(1, 9), page.head()[0]]).toEqual(["CHECK INPUT", "CHECK INPUT"]);
  });

  test("is loaded with its ID", async () => {
    const book = bookOf({ A1: LIST, A8: LIST_DEFAULTS, J1: "=FLOAT.SCHEDULE(A1:H5,A8:B13)" });
    await book.calculate();
    book.select("Job", "O3");
    expect(await selectedItem(book.workbook)).toMatchObject({
      name: "MH-1",
      address: "Job!O3",
      set: [{ case: { system: "SI", stated: { extension: expect.closeTo(150 / 25.4, 9) } } }],
    });
    book.select("Job", "K2");
    await expect(selectedItem(book.workbook)).rejects.toThrow(/^K2 cannot be loaded: its row holds no structure/);
  });
});

describe("load cases", () => {
  const formulasOf = (page) => page.sheet.cells.map(({ formula }) => formula);
  const governing = ({ book, sheet, governing: cells }) =>
    [cells.name, cells.verdict].map((address) => {
      const { row, column } = book.sheet(sheet.name).at(address);
      return book.sheet(sheet.name).shown(row, column);
    });

  test("are all on the page, which follows their table to another governing case", async () => {
    const page = await job("a manhole under load cases");
    expect(page.cases.map(({ name }) => name)).toEqual(["Before backfill", "Service", "Flood"]);
    expect(formulasOf(page)).toEqual(expect.arrayContaining(["='Job'!F2", "='Job'!B7", "='Job'!F4", "='Job'!G3"]));
    expect(governing(page)[1]).toBe("OK");
    await page.change({ G3: 6 });
    expect([...governing(page), page.head()[2]]).toEqual(["Service", "NOT OK", "Agrees"]);
  });

  test.each([
    ["a blank that is filled", { F3: 0 }, /entries in D1:H4 must still be 15/],
    ["other words", { H2: "top" }, /Job!H2 must still be top, extra weight/],
  ])("withhold the verdict for %s in their table", async (_, cells, reason) => {
    const page = await job("a manhole under load cases");
    await page.change(cells, true);
    expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringMatching(reason)]);
  });

  test("in CHECK_CASES are each compared with their own row", async () => {
    const page = await traced("M3", JOBS["the header of its table of cases"][1]);
    await page.change({ F4: -3, B7: 3 });
    expect([page.shows("tracedValue"), page.head()[2]]).toEqual([page.book.sheet("Job").shown(2, 10), "Agrees"]);
  });

  test("of a list's row read its look-ups' cells, and its own column", async () => {
    const page = await job("a row with look-ups and load cases");
    expect(formulasOf(page)).toEqual(expect.arrayContaining(["='Job'!C9", "='Job'!B14-'Job'!C14", "='Job'!F3"]));
    // The last two are other rows' details.
    await page.change({ C9: 6, C14: 4, F3: 102.8, C10: 9, C13: 1 });
    expect(page.head()).toEqual([expect.stringMatching(/OK$/), expect.any(String), "Agrees"]);
    for (const [cells, reason] of [
      [{ B8: 20 }, "Job!B8 must still be 5"],
      [{ B8: 5, B3: 96 }, "Job!B3 must still be 48"],
      [{ B3: 48, D3: 100 }, "Job!D3 must still be 91"],
      [{ D3: 91, A13: "B-2" }, "Job!A13 must still be B-1"],
    ]) {
      await page.change(cells, true);
      expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringContaining(reason)]);
    }
  });

  test("of a row that needs no size are traced as they are given", async () => {
    const page = await traced("H2", {
      ...NETWORK,
      H1: `=FLOAT.SCHEDULE_SIZE("extension",${OF_NETWORK},"extension",3)`,
    });
    expect([page.book.sheet("Job").shown(1, 7), page.shows("e"), page.head()[2]]).toEqual([0, 3, "Agrees"]);
  });
});

test("a pipe's row watches the ground of the structure that it names", async () => {
  const page = await traced("I6", {
    A1: [
      ["ID", "Diameter", "Rim", "Invert", null, null],
      ["MH-1", 48, 104, 94, null, null],
      ["MH-2", 48, 103, 93, null, null],
      [null, null, null, null, null, null],
      ["Pipe", "From", "To", "Diameter", "Upstream invert", "Downstream invert"],
      ["P-1", "MH-1", "MH-2", 24, 96, 95],
    ],
    H1: '=FLOAT.SCHEDULE(A1:F6,"top",8,"wall",5,"bottom",8,"fill",0,"water depth",0,"pipe wall",3,"material","RCP","soil",120,"required FS",1.25)',
  });
  expect([page.cases.length, page.head()[0]]).toEqual([2, "OK"]);
  await page.change({ C3: 97.5 }, true);
  expect(page.head().slice(0, 2)).toEqual(["CHECK INPUT", expect.stringContaining("Job!C3 must still be 103")]);
});

test.each([
  [12, /^C2 cannot be traced: it holds no formula/],
  ['=SUM(A1:A3)&"FLOAT.BOX_FS("', /does not call FLOAT/],
  ["=FLOAT.ACPA_RS(58,1,120)", /ACPA_RS is not a whole check/],
  ["=FLOAT.BOX_FS(10,8,12,8,0.67,8,1,0)", /wall is 0.67 in/],
  ["=FLOAT.BOX_FS(INDEX(A:A,ROW()),8)", /uses ROW/],
  ['=FLOAT.BOX_FS(INDIRECT("A1"),8)', /uses INDIRECT/],
  ["=FLOAT.BOX_FS(Left,8)", /uses the name Left, whose cell depends/],
  ["=MAP(A1:A2,LAMBDA(x,FLOAT.BOX_FS(x,8,12,8,8,8,1,0)))", /inside a LAMBDA/],
  ["=MIN(FLOAT.PIPE_NET(58,867,1,120,1),FLOAT.PIPE_NET(58,867,2,120,1))", /2 different checks/],
  ["=AVERAGE(FLOAT.PIPE_NET(58,867,{1;2},120,1))", /rearranges several results/],
  ['=IF(A9="","",FLOAT.PIPE_NET(A9,867,1,120,1))', /passes over the check/],
  ['=FLOAT.BOX_SIZE("fill",1.1,10,8,12,0,8,8,0,0)', /No fill works/],
])("%s is refused", async (content, cause) => {
  const book = bookOf({ A1: column(10, "=A1+1"), C2: content });
  book.define("Left", "Job!B2");
  await expect(trace(book, "C2")).rejects.toThrow(cause);
});
