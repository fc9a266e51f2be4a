/** All that a workbook or a program can depend on, as it stands in the build. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { builtAddIn } from "../../scripts/built-add-in";
import { FAMILIES } from "../../src/core/registry";
import { inputsOf } from "../../src/input/case/vocabulary";
import { DEFINITIONS } from "../../src/functions/catalog";
import { describeDefault } from "../../src/functions/reference";
import { CLI, inRoot, ROOT } from "./paths";

const help = (...command) => execFileSync(process.execPath, [CLI, ...command, "--help"], { encoding: "utf8" });

function functionTerms({ id, parameters }) {
  const { fixed, isByNames, ...definition } = DEFINITIONS.get(id)!;
  // The inputs of a case by names are pinned once, by type.
  const options = (!isByNames && definition.options) || [];
  const words = [...fixed, ...options]
    .filter(({ keywords }) => keywords)
    .map(({ name, keywords }) => [`${name} keywords`, Object.keys(keywords!)]);
  return {
    arguments: parameters.map(({ name }, position) => `${position + 1} ${name}`),
    options: options.map((input) => `${input.name} = ${describeDefault(input)}`),
    aliases: (id === "SCHEDULE" ? [...fixed, ...options] : options).flatMap(({ name, label, aliases = [] }) =>
      [label, ...aliases].map((alias) => `${alias} = ${name}`)
    ),
    ...Object.fromEntries(words),
  };
}

function typeTerms(family) {
  const inputs = inputsOf(family);
  return {
    inputs: inputs.map((input) => `${input.name} (${input.key}, ${input.label}) = ${describeDefault(input)}`),
    keywords: inputs.flatMap(({ name, keywords = {} }) => Object.keys(keywords).map((word) => `${name}: ${word}`)),
    steps: family.steps.map(({ name }) => name),
    measures: Object.keys(family.design.measures),
  };
}

/** Lists of terms, by subject and kind. */
export function contract() {
  const manifest = fs.readFileSync(inRoot("dist", "manifest.xml"), "utf8");
  const commands = help()
    .split("Commands:")[1]
    .match(/^ {2}\w+/gm)!
    .map((name) => name.trim())
    .filter((name) => name !== "help");
  return {
    manifest: {
      id: [/<Id>(.*)<\/Id>/.exec(manifest)![1]],
      namespace: [/"Functions.Namespace" DefaultValue="(\w+)"/.exec(manifest)![1]],
    },
    package: { exports: Object.keys(createRequire(__filename)(ROOT)).sort() },
    "float-excel": Object.fromEntries(commands.map((name) => [name, [...new Set(help(name).match(/--\w+/g))]])),
    ...Object.fromEntries(FAMILIES.map((family) => [`type ${family.name}`, typeTerms(family)])),
    ...Object.fromEntries(builtAddIn().metadata.functions.map((entry) => [entry.id, functionTerms(entry)])),
  };
}
