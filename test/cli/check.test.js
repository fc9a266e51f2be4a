const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const ExcelJS = require("exceljs");
const Papa = require("papaparse");
const { sheetRows, STORM, SWMM, xlsx } = require("../support/networks");
const { CLI, scratchFolder } = require("../support/paths");
const { describeWith, find } = require("../support/programs");

const folder = scratchFolder();
const inFolder = (name) => path.join(folder, name);
const set = (...settings) => settings.flatMap((setting) => ["--set", setting]);

function check(content, ...flags) {
  fs.writeFileSync(inFolder("list"), content);
  const result = spawnSync(process.execPath, [CLI, "check", "list", ...flags], { cwd: folder, encoding: "utf8" });
  return { ...result, rows: Papa.parse(result.stdout.trim(), { delimiter: "," }).data };
}

const HEADER = ["ID", "Dia", "Rim", "Invert"];
const LIST = "ID,Dia,Rim,Invert\n1.10,48,104.5,90.2\n";
const SITE = set("groundwater level=102", "top=8", "wall=5", "bottom=8");
const STORM_SITE = set("water depth=0", "top=8", "bottom=8", "soil=120", "required FS=1.1");

// Concrete: 2 slabs of 8 in on a 58 in circle, and a 5 in wall over the rest of the 14.3 ft above the floor.
const AREA = (Math.PI / 4) * (58 / 12) ** 2;
const DOWN = 150 * (AREA * (16 / 12) + (AREA - Math.PI * 4) * (14.3 - 8 / 12));
const UPLIFT = 62.4 * AREA * (102 - 90.2 + 8 / 12);

test("prints SCHEDULE's columns in full, and says apart how it read the file", () => {
  const { status, rows, stderr } = check(LIST, ...SITE);
  expect(rows).toEqual([
    ["ID", "FS", "Required", "Verdict", "Net", "Note"],
    ["1.10", expect.anything(), "1.1", "NOT OK", expect.anything(), expect.stringMatching(/NPCA/)],
  ]);
  expect(Number(rows[1][1])).toBeCloseTo(DOWN / UPLIFT, 12);
  expect(Number(rows[1][4])).toBeCloseTo(DOWN - UPLIFT, 8);
  expect(stderr).toMatch(/Rim = rim \(ft\)[^]*120 pcf \(FLOAT's default\)[^]*1 NOT OK\.\n$/);
  expect(status).toBe(1);
});

test.each([
  [
    0,
    "every checked row is OK",
    `${LIST}2,48,,\n`.replace("Invert\n", "Invert,Type\n").replace("48,,", "48,,,Outfall"),
  ],
  [1, "a row is bad input", `${LIST}2,48,104.5,TBD\n`],
  [1, "none could be checked", "ID,Type,Rim,Invert\nO-1,Outfall,10,8\n"],
])("exits %d when %s", (status, _, list) =>
  expect(check(list, ...SITE, ...set("required FS=1.05")).status).toBe(status)
);

test("says what the list lacks, and how to give it", () =>
  expect(check(SWMM)).toMatchObject({ status: 1, stderr: expect.stringMatching(/--set "diameter=…"/) }));

test.each([
  ["decimal commas under a title", 'Mill Road\r\n\r\nID;Dia;Rim;Invert\r\n"1.10";48;104,500;90,2\r\n;;;\r\n', []],
  [
    "headings in German",
    "Schacht,Weite,Deckel,Sohle\n1.10,4,104.5,90.2\n",
    ["Schacht=id", "Weite=diameter (ft)", "Deckel=rim", "#4=invert"],
  ],
  ["a column to ignore", "ID,Dia,Rim,Invert,Cover\n1.10,48,104.5,90.2,24\n", ["Cover=ignore"]],
  [
    "a later sheet",
    xlsx([
      { name: "Cover", rows: sheetRows([["Mill Road", "Rev B"]]) },
      { name: "Storm", rows: sheetRows([["Manholes"], HEADER, ["1.10", 48, 104.5, 90.2]]) },
    ]),
    [],
  ],
])("gives the same for %s", (_, file, columns) => {
  const [, [id, factor], ...others] = check(file, ...SITE, ...columns.flatMap((column) => ["--column", column])).rows;
  expect([id, others]).toEqual(["1.10", []]);
  expect(Number(factor)).toBeCloseTo(DOWN / UPLIFT, 12);
});

test("takes a meaning for a heading that only one sheet has", () => {
  const sheets = [
    {
      name: "Storm",
      rows: sheetRows([
        ["ID", "Dia", "Deckel", "Invert"],
        ["S", 48, 104.5, 90.2],
      ]),
    },
    { name: "Foul", rows: sheetRows([["Foul manholes"], HEADER, ["F", 48, 104.5, 90.2]]) },
  ];
  const { rows } = check(xlsx(sheets), ...SITE, "--column", "Deckel=rim");
  expect(rows.slice(1).map(([id, , , verdict]) => `${id} ${verdict}`)).toEqual(["S NOT OK", "F NOT OK"]);
});

test("checks every sheet that holds a list", () => {
  const sheet = (name) => ({ name, rows: sheetRows([[`${name} manholes`], HEADER, [name, 48, 104.5, 90.2]]) });
  expect(check(xlsx([sheet("Storm"), sheet("Foul")]), ...SITE).rows.map(([id]) => id)).toEqual(["ID", "Storm", "Foul"]);
});

test.each([
  [STORM.slice(0, 600), [], /list is cut off/],
  ["ID,Dia,Rim,Invert\n", [], /no rows under it/],
  ["Name,Phone\nAnn,555\n", [], /no header row.*--column/],
  ["ID;Dia;Height;Water depth\nA;48;10;1,500\n", [], /could be 1500 or 1.5/],
  [LIST, ["--sett", "top=8"], /unknown option/],
  [LIST, ["--set"], /argument missing/],
  [LIST, ["another.csv"], /too many arguments/],
  [LIST, set("top"), /NAME=VALUE/],
  [LIST, set("soil="), /NAME=VALUE/],
  [LIST, set("colour=red"), /colour/],
  [LIST, set("wall=200"), /wall is 200 in.*units=SI/],
  [LIST, ["--column", "Top"], /HEADING=NAME/],
  [LIST, ["--column", "Lid=rim"], /Lid/],
  [LIST, ["--sheet", "Foul"], /no sheet or table "Foul"/],
  [LIST, ["--lookup", "lost.csv"], /lost.csv does not exist/],
  [LIST, ["--case", "water depth=0"], /NAME: INPUT=VALUE/],
  [LIST, ["--case", "Flood: colour=red"], /colour/],
  [LIST, ["--case", "Flood: groundwater level=[HWL]"], /"HWL", but the list has no such heading/],
  [LIST, ["--fix", "piles"], /"piles" is no measure; give .*extension/],
  [LIST, ["--fix", "anchors=1,000"], /"000" is no size/],
  [LIST, ["--basis", "list"], /list has no Basis sheet/],
  [LIST, ["--out", "package.pdf"], /must end in .xlsx/],
])("exits 2 with only a reason, case %#", (file, flags, cause) => {
  const { status, stdout, stderr } = check(file, ...flags);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

describe("each sheet stands alone", () => {
  const sheet = (name, ...rows) => ({ name, rows: sheetRows(rows) });
  const BOOK = xlsx([
    sheet("Notes", ["Mill Road", "Rev B"]),
    sheet("Storm", [...HEADER, "Boring"], ["S", 48, 104.5, 90.2, "B-1"]),
    sheet("Foul", [...HEADER, "Extention"], ["F", 48, 104.5, 90.2, 6]),
    sheet("Rates", ["Dia", "Length (m)"], [150, 20]),
    sheet("Borings", ["Boring", "GW Elev"], ["B-1", 102]),
  ]);
  const THICKNESSES = set("top=8", "wall=5", "bottom=8");

  test("and those that are passed over are named, with the reason", () => {
    const { rows, stderr } = check(BOOK, ...THICKNESSES, ...set("water depth=20"));
    // It is dry by the default, but floats with its boring's water.
    expect(rows.slice(1).map(([id, , , verdict]) => `${id} ${verdict}`)).toEqual(["S CHECK INPUT", "Foul CHECK INPUT"]);
    for (const line of [
      /"Notes". It has no header/,
      /"Foul". .*Extention/,
      /"Rates", "Borings". Each is/,
      /add --lookup "Borings"/,
    ])
      expect(stderr).toMatch(line);
  });

  test("and one can be chosen, and another taken as a look-up", () => {
    const [, [id, factor], ...others] = check(BOOK, ...THICKNESSES, "--sheet", "storm", "--lookup", "Borings").rows;
    expect([id, Number(factor), others]).toEqual(["S", expect.closeTo(DOWN / UPLIFT, 12), []]);
  });
});

/** The flags that a message gives, as a shell would pass them. */
const flagsIn = (message) => [...message.matchAll(/(--\w+) "([^"]*)"/g)].map(([, flag, value]) => [flag, value]);

test("proposes meanings from the values, with the flags that confirm them", () => {
  const list = `Schacht,Deckel,Sohle\n${[1, 2, 3, 4].map((at) => `S${at},104.5${at},90.2${at}\n`).join("")}`;
  const flags = [...SITE, ...set("diameter=48")];
  const { status, stderr } = check(list, ...flags);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--column "Deckel=rim"/)]);
  expect(check(list, ...flags, ...flagsIn(stderr).flat()).rows[1][3]).toBe("NOT OK");
});

test("asks each open question with the flags that answer it, and never fixes a doubt into an OK", () => {
  const list = "ID,Dia,Rim,Invert,Floor\nA,96,120,110,95\n";
  const flags = [...set("wall=9", "top=12", "bottom=12", "groundwater level=119", "required FS=1.25"), "--fix", "slab"];
  const { rows, stderr } = check(list.replace("Floor", "Floor per survey"), ...flags);
  expect(rows[1][3]).toBe("CHECK INPUT");
  const answers = flagsIn(/Open question, for 1 .*/.exec(stderr)[0]);
  expect(answers.length).toBeGreaterThan(1);
  for (const answer of answers)
    expect(check(list.replace("Floor", "Floor per survey"), ...flags, ...answer).status).toBe(0);
});

test("fixes a list under its load cases, and issues its next revision from the package alone", async () => {
  fs.writeFileSync(inFolder("details.csv"), "Diameter;Wall;Bottom\n48;5;8\n60;6,5;8\n");
  const first = check(
    `${LIST}2,60,104,99.5\n`,
    ...set("top=8", "groundwater level=102", "required FS=1.25"),
    ...["--lookup", "details.csv", "--case", "Service", "--case", "Flood: water depth=0; required FS=1.1"],
    ...["--fix", "extension=4,8", "--fix", "slab", "--job", "0042", "--revision", "A", "--out", "A.xlsx"]
  );
  expect([first.status, first.rows[1][5]]).toEqual([0, expect.stringMatching(/^Flood: .*Fix: Base extension of 4 in/)]);
  fs.rmSync(inFolder("details.csv"));
  expect(check(`${LIST}2,60,104,99.5\n`, "--basis", "A.xlsx").stdout).toBe(first.stdout);

  const deeper = `${LIST}2,60,104,80\n`;
  const next = check(deeper, "--basis", "A.xlsx", "--revision", "B", "--out", "B.xlsx");
  expect([next.status, next.stderr]).toEqual([
    0,
    expect.stringMatching(/Since revision A: 1 with another.*\n {2}2: Now OK with base/),
  ]);
  const [summary] = (await new ExcelJS.Workbook().xlsx.readFile(inFolder("B.xlsx"))).worksheets;
  expect(["B4", "B5"].map((cell) => summary.getCell(cell).value)).toEqual(["0042", "B"]);

  const dry = check(
    deeper,
    "--basis",
    "A.xlsx",
    ...set("water depth=30"),
    "--case",
    "Flood: water depth=30",
    "--fix",
    "none"
  );
  expect(dry.rows.slice(1).map(([, factor]) => factor)).toEqual(["No uplift", "No uplift"]);
  expect(check(deeper, "--basis", "A.xlsx", ...set("units=SI")).stderr).toMatch(/cannot change the units/);
});

test("overwrites a file only when told to, and never the list", () => {
  const mine = xlsx([{ name: "A", rows: sheetRows([HEADER, ["A", 48, 104.5, 90.2]]) }]);
  const isUntouched = () => fs.readFileSync(inFolder("mine.xlsx")).equals(mine);
  fs.writeFileSync(inFolder("mine.xlsx"), mine);
  expect(check(LIST, ...SITE, "--out", "mine.xlsx")).toMatchObject({ status: 2, stdout: "" });
  const onItself = [CLI, "check", "mine.xlsx", "--out", "./mine.xlsx", "--force"];
  expect(spawnSync(process.execPath, onItself, { cwd: folder }).status).toBe(2);
  expect(isUntouched()).toBe(true);
  expect(check(LIST, ...SITE, "--out", "mine.xlsx", "--force").status).toBe(1);
  expect(isUntouched()).toBe(false);
});

test("names on each page a criterion that was given by name", async () => {
  check(LIST, ...SITE, ...set("required FS=construction"), "--out", "named.xlsx");
  const [, , page] = (await new ExcelJS.Workbook().xlsx.readFile(inFolder("named.xlsx"))).worksheets;
  const [, , line] = page.getSheetValues().find((cells) => cells?.[1] === "Method, criterion");
  expect(line.result).toBe("NPCA method; required FS 1.3, construction (USACE ¶6)");
});

describeWith("LibreOffice", "a network's package", () => {
  const RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`;
  const convert = (format) => {
    const profile = `-env:UserInstallation=${pathToFileURL(inFolder("profile"))}`;
    spawnSync(find("LibreOffice"), [profile, "--headless", "--convert-to", format, "--outdir", "out", "storm.xlsx"], {
      cwd: folder,
    });
    return inFolder(`out/storm.${format}`);
  };

  test("recalculates to the command's verdicts, prints a page an item, and keeps =1+1 as text", async () => {
    const [, ...rows] = check(STORM, ...STORM_SITE, "--out", "storm.xlsx").rows;
    expect(rows.map(([id, , , verdict]) => `${id}: ${verdict}`)).toEqual([
      "MH-1: NOT OK",
      "'=1+1: OK",
      "WW-1: NOT OK",
      "End: NOT CHECKED",
      "P-1 at =1+1: OK",
      "P-1 at MH-1: OK",
      "P-2 at =1+1: OK",
    ]);
    fs.mkdirSync(inFolder("profile/user"), { recursive: true });
    fs.writeFileSync(inFolder("profile/user/registrymodifications.xcu"), RECALCULATE);
    const [summary, , ...pages] = (await new ExcelJS.Workbook().xlsx.readFile(convert("xlsx"))).worksheets;
    const lines = summary.getSheetValues().map((cells) => cells.map((cell) => cell?.result ?? cell?.text ?? cell));
    for (const [id, factor, , verdict] of rows) {
      const line = lines.find((cells) => cells?.includes(id.replace(/^'/, "")));
      expect(line).toContain(verdict);
      if (factor) expect(line).toContainEqual(expect.closeTo(Number(factor), 9));
    }
    expect(pages).toHaveLength(6);
    expect(fs.readFileSync(convert("pdf"), "latin1").match(/\/Type ?\/Page\b/g)).toHaveLength(8);
  });
});
