/** Builds the named parts, or all. With --if-stale, only those whose sources have changed since they were built. */
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const SOURCES = [
  "src",
  "scripts",
  "docs",
  "assets",
  "manifest.xml",
  "shortcuts.json",
  "package.json",
  "package-lock.json",
];
const SETTINGS = ["webpack.config.js", "tsconfig.json", "tsconfig.core.json"];
const STAMPS = path.join(ROOT, ".build");

const bundle = (name) => [require.resolve("webpack/bin/webpack.js"), "--config-name", name];
const PARTS = {
  "add-in": { command: bundle("add-in"), output: "dist/functions.js" },
  preview: { command: bundle("preview"), output: "dist/preview/index.html" },
  cli: { command: bundle("cli"), output: "lib/cli/main.js" },
  library: { command: [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.core.json"], output: "lib/library" },
};

function addTo(hash, file) {
  if (!fs.statSync(file).isDirectory()) hash.update(path.relative(ROOT, file)).update(fs.readFileSync(file));
  else for (const name of fs.readdirSync(file).sort()) addTo(hash, path.join(file, name));
  return hash;
}

const sources = [...SOURCES, ...SETTINGS]
  .reduce((hash, name) => addTo(hash, path.join(ROOT, name)), createHash("sha1"))
  .digest("hex");
const named = process.argv.slice(2).filter((argument) => argument !== "--if-stale");

for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const stamp = path.join(STAMPS, name);
  const isBuilt = [stamp, path.join(ROOT, PARTS[name].output)].every((file) => fs.existsSync(file));
  if (process.argv.includes("--if-stale") && isBuilt && fs.readFileSync(stamp, "utf8") === sources) continue;
  fs.rmSync(stamp, { force: true });
  // Standard output is left to the command that follows, which may write CSV there.
  execFileSync(process.execPath, PARTS[name].command, { cwd: ROOT, stdio: ["ignore", process.stderr, "inherit"] });
  fs.mkdirSync(STAMPS, { recursive: true });
  fs.writeFileSync(stamp, sources);
}
