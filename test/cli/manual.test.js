/** The job that docs/projects.md follows, run as it is printed. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { CLI, inRoot, scratchFolder } = require("../support/paths");

const folder = scratchFolder();
const MANUAL = fs.readFileSync(inRoot("docs", "projects.md"), "utf8");

function run(command) {
  const words = command.match(/"[^"]*"|[^\s\\]+/g).map((word) => word.replaceAll('"', ""));
  return spawnSync(process.execPath, [CLI, ...words.slice(1)], { cwd: folder, encoding: "utf8" });
}

test("the manual's job is issued with every item OK, and issued again with lower inverts", () => {
  const files = [...MANUAL.matchAll(/`(\w+\.csv)`:\s+```csv\n([^`]*)```/g)];
  for (const [, name, text] of files) fs.writeFileSync(path.join(folder, name), text);
  const [first, second] = [...MANUAL.matchAll(/```sh\n([^`]*)```/g)].map(([, command]) => command);
  expect(run(first)).toMatchObject({ status: 0, stderr: expect.stringMatching(/Base extension[^]*\n4 OK\./) });
  fs.writeFileSync(path.join(folder, "sewer.csv"), files[0][2].replace("99.8", "85.0"));
  expect(run(second)).toMatchObject({ status: 0, stderr: expect.stringMatching(/Since revision A: 1 with another/) });
});
