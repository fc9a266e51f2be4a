const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

const UNIVER = { group: ["@univerjs/*"], message: "Use Univer through src/preview/univer." };

/** Imports point one way: a folder may not import from the `barred` ones. */
function layer(files, barred, libraries = [UNIVER]) {
  const folders = {
    regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`,
    message: "Imports point one way: see docs/architecture.md.",
  };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [...libraries, folders] }] } };
}

const SHELLS = ["taskpane", "preview", "cli"];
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
  layer(["src/core/**"], ["functions", "library", "files", "sheets", "project", ...SHELLS]),
  layer(["src/functions/**", "src/library/**"], ["files", "sheets", "project", ...SHELLS]),
  layer(["src/files/**"], ["core", "functions", "library", "sheets", "project", ...SHELLS]),
  layer(["src/sheets/**"], ["functions", "library", "files", ...SHELLS]),
  layer(["src/project/**"], SHELLS),
  layer(["src/taskpane/**"], ["preview", "cli"]),
  layer(["src/preview/**"], ["cli"]),
  layer(["src/preview/univer/**"], ["cli"], []),
  layer(["src/cli/**"], ["taskpane"]),
  barGlobals(["src/**"], [...OFFICE, "CustomFunctions"], ["src/taskpane/excel/**"]),
  barGlobals(["src/{core,functions,library,files,sheets,project,cli}/**"], [...OFFICE, ...DOM, "CustomFunctions"]),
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
