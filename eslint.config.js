const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each of these libraries stays behind its one adapter. */
const ADAPTED = { univer: "@univerjs/*", exceljs: "exceljs" };

/** Imports point one way: a folder may not import from the `barred` ones, nor a library that it does not adapt. */
function layer(files, barred, adapts) {
  const libraries = Object.values(ADAPTED).filter((library) => library !== adapts);
  const patterns = [{ group: libraries, message: "Use this library through its adapter." }];
  if (barred.length > 0)
    patterns.push({
      regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`,
      message: "Imports point one way: see docs/architecture.md.",
    });
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const OFFICE = ["Office", "OfficeExtension", "Excel"];
const DOM = ["window", "document", "navigator"];
const barGlobals = (files, names, ignores = []) => ({
  files,
  ignores,
  rules: { "no-restricted-globals": ["error", ...names] },
});

module.exports = [
  { ignores: ["dist", "lib", "test-output"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["**/*.{ts,tsx}"] })),
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  layer(["src/core/**"], ["functions", "sheets", "taskpane", "preview", "cli"]),
  layer(["src/functions/**"], ["sheets", "taskpane", "preview", "cli"]),
  layer(["src/sheets/**"], ["functions", "taskpane", "preview", "cli"]),
  layer(["src/taskpane/**"], ["preview", "cli"]),
  layer(["src/preview/**"], ["cli"]),
  layer(["src/preview/univer/**"], ["cli"], ADAPTED.univer),
  layer(["src/cli/**"], ["taskpane"]),
  layer(["src/cli/xlsx.ts"], ["taskpane"], ADAPTED.exceljs),
  barGlobals(["src/**"], [...OFFICE, "CustomFunctions"], ["src/taskpane/excel/**"]),
  barGlobals(["src/{core,functions,sheets,cli}/**"], [...OFFICE, ...DOM, "CustomFunctions"]),
  barGlobals(["src/functions/{excel,functions}.ts"], [...OFFICE, ...DOM]),
  {
    files: ["src/taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
];
