/** What `float-excel check` printed in release 1.1.0, without its Notes. Add recordings; never edit one. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const Papa = require("papaparse");
const { CLI, scratchFolder } = require("../support/paths");

const folder = scratchFolder();
const RUNS = fs
  .readFileSync(path.join(__dirname, "released", "1.1-files.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map(JSON.parse);

/** The release withheld this OK over a bare water depth, which passes in ft and in m alike. */
const passesEitherWay = (name, [id]) => name === "model.inp" && id === "J1";

test.each(RUNS)("$name is checked as it was", ({ name, text, flags, status, rows }) => {
  const file = path.join(folder, name);
  fs.writeFileSync(file, text);
  const run = spawnSync(process.execPath, [CLI, "check", file, ...flags], { encoding: "utf8" });
  const printed = Papa.parse(run.stdout.trim(), { dynamicTyping: true }).data.map((row) => row.slice(0, 5));
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell);
  const wanted = rows.map((row) => (passesEitherWay(name, row) ? row.with(3, "OK") : row));
  expect({ status: run.status, printed }).toEqual({ status, printed: wanted.map((row) => row.map(near)) });
});
