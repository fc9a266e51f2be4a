const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "..", "..");
const inRoot = (...parts) => path.join(ROOT, ...parts);

/** A folder for the calling suite, removed after it. */
function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "float-test-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Screenshots are kept in test-output/ for a person to look at. */
function outputFile(name) {
  fs.mkdirSync(inRoot("test-output"), { recursive: true });
  return inRoot("test-output", name);
}

module.exports = { ROOT, inRoot, scratchFolder, outputFile, CLI: inRoot("lib", "cli", "main.js") };
