/** The Basis sheet: what an edit does to its package, and what FLOAT reads back from it. */
const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const { judgeSet } = require("../../src/core/load-cases");
const { orRefusal, Refusal } = require("../../src/core/refusal");
const { setWithSize } = require("../../src/core/sizing");
const { changesLine, changesSince } = require("../../src/project/changes");
const { earlierIn, earlierOfFile } = require("../../src/project/earlier");
const { adoptedBy, isChecked } = require("../../src/project/project");
const { cellAddress } = require("../../src/sheets/address");
const { xlsxOf } = require("../../src/sheets/xlsx/workbook");
const { sample } = require("../support/designs");
const { converted, read } = require("../support/libreoffice");
const { scratchFolder } = require("../support/paths");
const { describeWith } = require("../support/programs");
const {
  JOB_LIST,
  JOB_SETTINGS,
  linesIn,
  projectWith,
  rowOf,
  sheetsOf,
  valuesOn,
  withValue,
} = require("../support/projects");
const { gridOf } = require("../support/sheets");

const folder = scratchFolder();
const project = projectWith(JOB_LIST, JOB_SETTINGS);
const CARRIED = { ...JOB_SETTINGS, title: { project: "Mill Road", firm: "Example Civil", job: "0042" } };

let sheets;
beforeAll(async () => void (sheets = await sheetsOf(project)));

const edited = ([summary, basis, ...pages], ...edits) => [
  summary,
  edits.reduce((sheet, [row, column, value]) => withValue(sheet, row, column, value), basis),
  ...pages,
];
/** An edit in the row that starts with `text`, or so many rows below it. */
const edit = (text, column, value, below = 0) => [rowOf(sheets[1], text) + below, column, value];
const readBack = (all) =>
  earlierIn({ name: "A.xlsx", tables: [{ name: "Basis", rows: valuesOn([all[1]], 0) }] }).settings;

/** A look-up's figure that means "not known" is refused, and an item that still has a verdict does not rest on it. */
function settingsAfter(all) {
  try {
    return readBack(all);
  } catch (error) {
    expect(error.message).toMatch(/which means not known/);
    return JOB_SETTINGS;
  }
}

/** Each checked item's line is the core's, for the edited settings and the fix as issued; or it gives no verdict. */
function expectCoreOrNoVerdict(all, lines) {
  const given = lines.filter((line, at) => isChecked(project.items[at]) && line.Verdict !== "CHECK INPUT");
  if (given.length === 0) return 0;
  const { items } = projectWith(JOB_LIST, { ...settingsAfter(all), fixes: [], itemFixes: [] });
  for (const line of given) {
    const at = lines.indexOf(line);
    const [fix, listed] = [adoptedBy(project.items[at]), items[at].before?.set];
    const set = listed && fix ? orRefusal(() => setWithSize(listed, fix.measure, fix.size)) : listed;
    expect([line.ID, set && !(set instanceof Refusal)]).toEqual([line.ID, true]);
    const { judgements, governing } = judgeSet(set);
    const { verdict, factor, required } = judgements[governing];
    expect([line.ID, line.Verdict, line.FS, line["Req. FS"], line["Worst case"]]).toEqual([
      line.ID,
      verdict,
      typeof factor === "number" ? expect.closeTo(factor, 9) : factor,
      expect.closeTo(required, 9),
      set[governing].name,
    ]);
  }
  return given.length;
}

/** Gives the next of a seeded run of numbers from 0 to 1. */
function random() {
  const shares = sample(fc.noBias(fc.nat(9999)), 1000);
  return () => shares.pop() / 10_000;
}

/** Most change a shaded number a little; the rest put anything anywhere. */
function seededEdit(next, basis) {
  const pick = (all) => all[Math.floor(next() * all.length)];
  const shaded = pick(basis.cells.filter(({ style }) => style === "pageInput"));
  if (next() < 0.7) return [shaded.row, shaded.column, Number((shaded.value * (0.9 + 0.2 * next()) || 3).toFixed(2))];
  const rows = [rowOf(basis, "1. Assumptions"), rowOf(basis, "8. Notes")];
  const place =
    next() < 0.5 ? shaded : { row: Math.floor(rows[0] + next() * (rows[1] - rows[0])), column: pick([0, 1, 2, 3]) };
  return [place.row, place.column, pick([undefined, 0, -99, 2, 60, 5000, "7", "PVC"])];
}

describe("an edit on Basis", () => {
  const verdictsAfter = (...edits) => linesIn(valuesOn(edited(sheets, ...edits), 0)).map((line) => line.Verdict);

  test("leaves the job as it was issued, until there is one", () => {
    expect(project.items.map(({ name, verdict, fix }) => [name, verdict, fix?.measure])).toEqual([
      ["MH-1", "OK", undefined],
      ["MH-2", "OK", "extension"],
      ["MH-3", "OK", "extension"],
      ["WW-1", "NOT OK", undefined],
      ["V-1", "OK", "thicken"],
      ["P-1", "OK", undefined],
      ["OF-1", "NOT CHECKED", undefined],
    ]);
    expect(expectCoreOrNoVerdict(sheets, linesIn(valuesOn(sheets, 0)))).toBe(6);
  });

  test.each([
    ["an assumption", () => edit("soil", 1, 110)],
    ["one of FLOAT's defaults", () => edit("concrete", 1, 140)],
    ["a load case", () => edit("Flood", 2, 1.4)],
    ["a standard detail", () => edit("Diameter", 2, 9, 2)],
    ["a boring's depth to water", () => edit("B-1", 2, 1.5)],
  ])("to %s recalculates every page", (_, change) => {
    const all = edited(sheets, change());
    const [before, after] = [sheets, all].map((some) => linesIn(valuesOn(some, 0)));
    expect(expectCoreOrNoVerdict(all, after)).toBe(6);
    expect(after).not.toEqual(before);
    expect(valuesOn(all, 0).flat()).toContainEqual(expect.stringMatching(/^Basis has been edited/));
  });

  test.each([
    ["a word", () => edit("material", 1, "HDPE")],
    ["a unit", () => edit("wall", 2, "in")],
    ["a blank for a number", () => edit("soil", 1, undefined)],
    ["a new assumption", () => edit("2. Load cases", 0, "infill", -1)],
    ["a blank of a load case", () => edit("Service", 2, 2)],
    ["a look-up's greatest depth", () => edit("Diameter", 1, 20, 1)],
  ])("to %s withholds every verdict", (_, change) =>
    expect(new Set(verdictsAfter(change()))).toEqual(new Set(["CHECK INPUT", "NOT CHECKED"]))
  );

  test("to a figure that means not known withholds the verdicts that rest on it", () =>
    expect(verdictsAfter(edit("B-1", 2, -99)).slice(0, 3)).toEqual(["CHECK INPUT", "CHECK INPUT", "OK"]));

  test("withholds the verdict of an item whose fix was worked out from that number", async () => {
    const station = [
      ["ID", "Type", "Volume", "Weight", "Base", "Barrel", "Depth", "Buoyant soil", "phi"],
      ["S-1", "station", 40, 200, 30, 28, 6, 50, 20],
    ];
    const all = await sheetsOf(projectWith(station, { fixes: [{ measure: "ballast" }] }));
    const lighter = edited(all, [rowOf(all[1], "concrete"), 1, 130]);
    expect([all, lighter].map((some) => linesIn(valuesOn(some, 0))[0])).toMatchObject([
      { Verdict: "OK", Adopted: expect.stringMatching(/ballast/) },
      { Verdict: "CHECK INPUT" },
    ]);
  });

  test("withholds the verdict of an item that has no page", async () => {
    const [summary, basis] = await sheetsOf(project, { chosen: new Set() });
    const verdictIn = (all) => linesIn(valuesOn(all, 0))[0].Verdict;
    expect([[summary, basis], edited([summary, basis], edit("soil", 1, 110))].map(verdictIn)).toEqual([
      "OK",
      "CHECK INPUT",
    ]);
  });

  test("gives the core's figures or no verdict, whatever it is", () => {
    const next = random();
    let followed = 0;
    for (let run = 0; run < 40; run++) {
      const all = edited(sheets, seededEdit(next, sheets[1]));
      followed += expectCoreOrNoVerdict(all, linesIn(valuesOn(all, 0)));
    }
    expect(followed).toBeGreaterThan(40 * 3);
  });

  describeWith("LibreOffice", "in LibreOffice", () => {
    test("gives the core's figures or no verdict", async () => {
      const [next, packages] = [random(), []];
      for (let run = 0; run < 8; run++) {
        const all = await sheetsOf(project, { taken: packages.flat().map(({ name }) => name) });
        packages.push(edited(all, seededEdit(next, all[1]), seededEdit(next, all[1])));
      }
      const file = path.join(folder, "edited.xlsx");
      // With no saved values, so that all of them are LibreOffice's.
      fs.writeFileSync(file, await xlsxOf(packages.flat(), { valueAt: () => undefined }));
      const workbook = await read(converted(file, "xlsx"));
      const valueAt = (name, row, column) => {
        const cell = workbook.getWorksheet(name).getCell(row + 1, column + 1);
        return cell.formula ? (cell.result ?? "") : (cell.value?.text ?? cell.value);
      };
      const followed = packages.map((all) => expectCoreOrNoVerdict(all, linesIn(gridOf(all[0], valueAt))));
      expect(followed).toEqual(expect.arrayContaining([0, 6]));
    });
  });
});

describe("a package read back", () => {
  test("restores every setting, but not who checked that revision", async () => {
    const earlier = await earlierOfFile(new Blob([await xlsxOf(sheets)]), "A.xlsx");
    expect(earlier).toMatchObject({ revision: "A" });
    expect(earlier.settings).toEqual(CARRIED);
    expect(changesSince(earlier, projectWith(JOB_LIST, earlier.settings))).toEqual([]);
  });

  test("of format 2, as it was saved, still restores them", async () => {
    const saved = fs.readFileSync(path.join(__dirname, "saved", "format-2.xlsx"));
    const { settings, items } = await earlierOfFile(new Blob([saved]), "format-2.xlsx");
    expect(settings).toEqual(CARRIED);
    expect(items[1]).toEqual({ id: "MH-2", verdict: "OK", fix: "Base extension of 6 in" });
  });

  test("keeps the user's edits, each in the unit that stands beside it", () => {
    const { assumptions, lookups, fixes } = readBack(
      edited(
        sheets,
        edit("wall", 1, 250),
        edit("bottom", 1, 10),
        edit("top", 2, "cm"),
        edit("concrete", 1, 145),
        edit("2. Load cases", 0, "infill", -1),
        edit("2. Load cases", 1, 0.5, -1),
        edit("Diameter", 3, 9, 2),
        edit("slab", 1, "12; 1.5 ft")
      )
    );
    expect(Object.fromEntries(assumptions)).toMatchObject({
      wall: "250 mm",
      bottom: 10,
      top: "8 cm",
      concrete: 145,
      infill: 0.5,
    });
    expect([lookups[0].rows[2][3], fixes[1]]).toEqual([9, { measure: "slab", sizes: [12, 18] }]);
  });

  test("does not turn a guess into the user's word, unless they have seen it and no question is open", async () => {
    const list = [
      ["ID", "Dia", "Rim", "Invert", "Floor", "Owner"],
      ["A", 96, 120, 113, 102, "City"],
    ];
    const assumptions = Object.entries({ wall: 9, top: 12, bottom: 12, "groundwater level": 119 });
    const guessed = projectWith(list, { assumptions });
    const [plain, seen] = [
      readBack(await sheetsOf(guessed)),
      readBack(await sheetsOf(guessed, { hasSeenColumns: true })),
    ];
    expect(plain.columns).toEqual([]);
    expect(seen.columns).toEqual(expect.arrayContaining(["Rim=rim", "Owner=ignore"]));
    for (const settings of [{ assumptions }, plain, seen])
      expect(projectWith(list, settings).items[0].verdict).not.toBe("OK");
  });

  test.each([
    ["a later format", () => [1, 1, 3], /gives format 3, and this FLOAT reads up to 2; update FLOAT/],
    ["no format", () => [1, 1, undefined], /must give the format/],
    ["another title", () => [0, 0, "Mine"], /must read "Basis of design"/],
    ["a blank value", () => edit("soil", 1, undefined), /is blank; give a value for soil/],
    ["an impossible value", () => edit("soil", 1, 1200), /soil is 1200 pcf/],
    ["an error", () => edit("soil", 1, "#REF!"), /holds "#REF!"/],
    ["an unknown name", () => edit("soil", 0, "colour"), /colour/],
    ["a name twice", () => edit("soil", 0, "wall"), /gives wall a second time/],
    ["other units", () => edit("units", 1, "SI"), /must stay US/],
    ["a bad load case", () => edit("Flood", 2, "high"), /required FS is "high"/],
    ["a bad detail", () => edit("Diameter", 2, "thick", 1), /wall is "thick"/],
    ["an unknown measure", () => edit("slab", 0, "piles"), /"piles" is no measure/],
    ["a bad size", () => edit("slab", 1, "6, wide"), /"wide" is no size/],
    ["an unknown meaning", () => edit("Flood El.", 1, "colour"), /colour/],
    ["sections out of order", () => edit("2. Load cases", 0, "6. Sheets read"), /"2. Load cases" should come next/],
  ])("with %s is refused by its cell", (_, change, cause) => {
    const [row, column] = change();
    const refused = () => readBack(edited(sheets, change()));
    expect(refused).toThrow(`A.xlsx cannot be used: cell ${cellAddress(row, column)} of "Basis"`);
    expect(refused).toThrow(cause);
  });

  test("tells what has changed since, and lists it in the next package", async () => {
    const earlier = await earlierOfFile(new Blob([await xlsxOf(sheets)]), "A.xlsx");
    const [header, , second, ...rest] = JOB_LIST;
    const deeper = ["MH-1", "manhole", 48, null, null, 100, 80, "B-1", 99.5, "A"];
    const next = projectWith([header, deeper, ["MH-9", ...second.slice(1)], ...rest], earlier.settings);
    const changes = changesSince(earlier, next);
    expect(changes.map(({ id, text }) => `${id}: ${text}`)).toEqual([
      "MH-1: Now OK with base extension of 6 in; was OK.",
      "MH-9: Added: OK with base extension of 6 in.",
      "MH-2: Removed; was OK with base extension of 6 in.",
    ]);
    const line = "Since revision A: 1 added, 1 removed, 1 with another verdict or fix.";
    expect(changesLine(changes, earlier.revision)).toBe(line);
    const issued = await sheetsOf(next, { earlier });
    expect(valuesOn(issued, 0).flat()).toContain(line);
    expect(valuesOn(issued, 2).flat()).toContain(changes[2].text);
  });
});
