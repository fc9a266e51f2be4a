/** All that a workbook or a program can depend on, as it stands in the build. */
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { builtAddIn } = require("../../scripts/built-add-in");
const { DEFINITIONS } = require("../../src/functions/catalog");
const { describeDefault } = require("../../src/functions/reference");
const { CLI, inRoot } = require("./paths");

const help = (...command) => execFileSync(process.execPath, [CLI, ...command, "--help"], { encoding: "utf8" });

function functionTerms({ id, parameters }) {
  const { fixed, options = [] } = DEFINITIONS.get(id);
  const words = [...fixed, ...options]
    .filter(({ keywords }) => keywords)
    .map(({ name, keywords }) => [`${name} keywords`, Object.keys(keywords)]);
  return {
    arguments: parameters.map(({ name }, position) => `${position + 1} ${name}`),
    options: options.map((input) => `${input.name} = ${describeDefault(input)}`),
    aliases: (id === "SCHEDULE" ? [...fixed, ...options] : options).flatMap(({ name, label, aliases = [] }) =>
      [label, ...aliases].map((alias) => `${alias} = ${name}`)
    ),
    ...Object.fromEntries(words),
  };
}

/** Lists of terms, by subject and kind. */
module.exports = function contract() {
  const manifest = fs.readFileSync(inRoot("dist", "manifest.xml"), "utf8");
  const commands = help()
    .split("Commands:")[1]
    .match(/^ {2}\w+/gm)
    .map((name) => name.trim())
    .filter((name) => name !== "help");
  return {
    manifest: {
      id: [/<Id>(.*)<\/Id>/.exec(manifest)[1]],
      namespace: [/"Functions.Namespace" DefaultValue="(\w+)"/.exec(manifest)[1]],
    },
    package: { exports: Object.keys(require(inRoot("lib", "core"))).sort() },
    "float-excel": Object.fromEntries(commands.map((name) => [name, [...new Set(help(name).match(/--\w+/g))]])),
    ...Object.fromEntries(builtAddIn().metadata.functions.map((entry) => [entry.id, functionTerms(entry)])),
  };
};
