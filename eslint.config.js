const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

const UNIVER = { group: ["@univerjs/*"], message: "Use Univer through src/preview/univer." };

/** Imports point one way: a folder may not import from the `barred` ones. */
function layer(files, barred, libraries = [UNIVER]) {
  const folders = {
    // "../input" alone is the core's own file of that name.
    regex: `^(\\.\\./)+(?!input$)(${barred.join("|")})(/|$)`,
    message: "Imports point one way: see docs/architecture.md.",
  };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [...libraries, folders] }] } };
}

/** Each folder under the shells, with the others that it may import. */
const MAY_IMPORT = {
  core: [],
  input: ["core"],
  lists: ["core", "input"],
  functions: ["core", "input", "lists"],
  library: ["core", "input", "lists", "functions"],
  files: [],
  sheets: ["core"],
  workbook: ["sheets"],
  trace: ["core", "input", "lists", "functions", "sheets", "workbook"],
  project: ["core", "input", "lists", "files", "sheets"],
};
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
  // The tests' types are there to catch a renamed import, and a test fails anyway where it assumes too much.
  {
    files: ["test/**/*.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
    layer(
      [`src/${folder}/**`],
      [...Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other)), ...SHELLS]
    )
  ),
  layer(["src/taskpane/**"], ["preview", "cli"]),
  layer(["src/preview/**"], ["cli"]),
  layer(["src/preview/univer/**"], ["cli"], []),
  layer(["src/cli/**"], ["taskpane"]),
  barGlobals(["src/**"], [...OFFICE, "CustomFunctions"], ["src/taskpane/excel/**"]),
  barGlobals([`src/{${Object.keys(MAY_IMPORT)},cli}/**`], [...OFFICE, ...DOM, "CustomFunctions"]),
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
