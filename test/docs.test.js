const fs = require("node:fs");
const path = require("node:path");
const { DEFINITIONS } = require("../src/functions/catalog");
const { evaluate } = require("./support/bundle");
const { inRoot } = require("./support/paths");

const PAGES = [
  "README.md",
  ...fs
    .readdirSync(inRoot("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(inRoot(page), "utf8");

/** Such as: `=FLOAT.PIPE_BF(58,867)` gives `-277.9`. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/`(=FLOAT\.[^`]+)`\s+(?:gives `([^`]+)`|spills (\d+) rows)/g)].map((match) => [
    page,
    ...match.slice(1),
  ])
);

test("the reference has an example of every function", () =>
  expect(EXAMPLES.filter(([page]) => page === "docs/functions.md")).toHaveLength(DEFINITIONS.size));

test.each(EXAMPLES)("%s: %s", (_, formula, gives, rows) => {
  const result = evaluate(formula);
  const [[value]] = result;
  if (rows) expect(result).toHaveLength(Number(rows));
  else if (typeof value !== "number") expect(value).toBe(gives);
  else
    expect(
      value.toFixed(gives.split(".")[1]?.length ?? 0) === gives || Number(value.toPrecision(5)) === Number(gives)
    ).toBe(true);
});

test.each(PAGES)("every link in %s lands", (page) => {
  const links = [...textOf(page).matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => link);
  const lands = (link) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!anchor) return fs.existsSync(inRoot(target));
    return fs
      .readFileSync(inRoot("dist", "help", `${path.basename(target, ".md")}.html`), "utf8")
      .includes(`id="${anchor}"`);
  };
  expect(links.filter((link) => !lands(link))).toEqual([]);
});
