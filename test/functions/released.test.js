/**
 * What releases 1.0.0 and 1.1.0 answered, which saved workbooks rely on. Each line of a recording is [id, arguments, result].
 * In a result an error is its code, and null stands for prose, which may change. Add recordings; never edit one.
 */
const fs = require("node:fs");
const path = require("node:path");
const { isError, spill } = require("../support/bundle");

const FOLDER = path.join(__dirname, "released");

const CALLS = fs.readdirSync(FOLDER).flatMap((file) =>
  fs
    .readFileSync(path.join(FOLDER, file), "utf8")
    .trim()
    .split("\n")
    .map((line, index) => [`${file}:${index + 1}`, ...JSON.parse(line)])
);

/** The cell as it was recorded, where it still agrees. */
function asRecorded(cell, recorded) {
  if (recorded === null) return null;
  if (isError(cell)) return cell.code;
  const areNumbers = typeof cell === "number" && typeof recorded === "number";
  return areNumbers && Math.abs(cell - recorded) <= 1e-10 * Math.max(1, Math.abs(recorded)) ? recorded : cell;
}

test.each([...new Set(CALLS.map(([, id]) => id))])("%s answers as it did", (id) => {
  for (const [line, , args, recorded] of CALLS.filter((call) => call[1] === id)) {
    const result = spill(id, ...args).map((row, r) => row.map((cell, c) => asRecorded(cell, recorded[r]?.[c])));
    expect({ line, result }).toEqual({ line, result: recorded });
  }
});
