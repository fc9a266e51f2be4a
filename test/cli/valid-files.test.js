/** Each kind of .xlsx file that the command writes is one that Excel would open unrepaired. The pane's are checked where it saves them. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { STORM } = require("../support/networks");
const { CLI, scratchFolder } = require("../support/paths");
const { faultsIn } = require("../support/xlsx");

const folder = scratchFolder();
const inFolder = (name) => path.join(folder, name);
const SITE = ["water depth=0", "top=8", "bottom=8", "soil=120", "required FS=1.1"].flatMap((one) => ["--set", one]);

function written(name, ...args) {
  const { stderr } = spawnSync(process.execPath, [CLI, ...args, name], { cwd: folder, encoding: "utf8" });
  if (!fs.existsSync(inFolder(name))) throw new Error(stderr);
  return inFolder(name);
}

function packageOf(list, content, ...flags) {
  fs.writeFileSync(inFolder(list), content);
  return written(`${list}.xlsx`, "check", list, ...SITE, ...flags, "--out");
}

test("the reviewer's workbook", async () => {
  expect(await faultsIn(written("examples.xlsx", "workbook"))).toEqual([]);
});

test("a network's package", async () => {
  expect(await faultsIn(packageOf("storm.xml", STORM))).toEqual([]);
});

test("a package whose IDs Excel would take for one name, or could not hold", async () => {
  const ids = ["A\uFFFE", "A\uFFFF", "Σ", "ς", "σ", "B_x0041_", "BA", "History", "'", 'x""y', "L".repeat(40_000)];
  const rows = ids.map((id) => `"${id}",48,10,5,1`);
  expect(await faultsIn(packageOf("odd.csv", ["ID,Diameter,Height,Wall,Fill", ...rows].join("\n")))).toEqual([]);
});

test("the checks find a file that is spoilt", async () => {
  const parts = unzipSync(fs.readFileSync(packageOf("one.csv", "ID,Diameter,Height,Wall,Fill\nMH-1,48,10,5,1")));
  const part = "xl/worksheets/sheet1.xml";
  const spoilt = strFromU8(parts[part])
    .replace("<sheetData>", "<wrong/><sheetData>")
    .replace("</t>", `${"x".repeat(32_768)}</t>`)
    .replace("<f>", "<f>IFS(Gone!A1,1)&amp;");
  fs.writeFileSync(inFolder("spoilt.xlsx"), zipSync({ ...parts, [part]: strToU8(spoilt) }));
  expect((await faultsIn(inFolder("spoilt.xlsx"))).join("\n")).toMatch(
    /(?=[^]*<t> holds)(?=[^]*IFS is unknown)(?=[^]*Gone!A1 is unknown)(?=[^]*wrong)/
  );
});
