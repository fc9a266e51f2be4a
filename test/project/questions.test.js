const { failuresOf, projectOf } = require("../../src/project/project");
const { questionsOf } = require("../../src/project/questions");
const { NO_SETTINGS } = require("../../src/project/settings");
const { tableIn } = require("../support/files");
const { STORM, SWMM } = require("../support/networks");
const { projectWith } = require("../support/projects");

const project = (table) => projectOf({ name: "list", tables: [table] }, NO_SETTINGS);

const asked = (table) =>
  questionsOf(project(table))
    .map(({ inputs, rows }) => inputs.map(({ name }) => name).join(" or ") + (rows ? ` in ${rows}` : ""))
    .sort();

const WATER = "water depth or groundwater level";

test("asks for what a network file lacks, but not for the rim that one junction lacks", async () => {
  expect(asked(await tableIn(STORM))).toEqual(["bottom", "required FS", "soil", "top", WATER]);
  expect(asked(await tableIn(SWMM))).toEqual(["bottom", "diameter", "required FS", "soil", "top", "wall", WATER]);
});

const HEADER = ["ID", "Diameter", "Height", "Top", "Wall", "Bottom", "Fill", "Water depth", "Soil", "Required FS"];
const listOf = (...rows) => ({ rows: [HEADER, ...rows], notes: [] });
const WHOLE = ["A", 48, 10, 8, 5, 8, 1, 0, 120, 1.1];

test("asks nothing of a list that has everything", () => expect(asked(listOf(WHOLE))).toEqual([]));

test("asks for a soil or criterion that one row leaves blank, rather than assume it", () =>
  expect(
    asked(listOf(WHOLE, ["B", 48, 10, 8, 5, 8, 1, 0, null, null], ["C", 48, 10, 8, null, 8, 1, 0, 120, 1.1]))
  ).toEqual(["required FS", "soil", "wall in 1"]));

test("does not ask for the water that borings give", () => {
  const rows = [
    ["ID", "Diameter", "Rim", "Invert", "Boring"],
    ["A", 48, 100, 90, "B-1"],
  ];
  const borings = [
    ["Boring", "GW Elev"],
    ["B-1", 97],
  ];
  const questions = questionsOf(projectWith(rows, { lookups: [{ name: "borings", rows: borings }] }));
  expect(questions.map(({ inputs }) => inputs[0].name).sort()).toEqual([
    "bottom",
    "required FS",
    "soil",
    "top",
    "wall",
  ]);
});

test("ranks failures by how far each is below its own required FS", () => {
  const row = (id, diameter, required) => [id, diameter, 20, 8, 7, 8, 0, 0, 120, required];
  const { items } = project(
    listOf(row("near", 72, 1), row("sound", 24, 1), row("strict", 48, 3), row("wide", 96, 1.1))
  );
  expect(failuresOf(items).map(({ name }) => name)).toEqual(["strict", "wide", "near"]);
});

describe("borings on another sheet of the file", () => {
  const sheet = (name, ...rows) => ({ name, kind: "range", rows, notes: [] });
  const borings = (level) => [
    ["Boring", "Groundwater level"],
    ["B-1", level],
  ];
  const list = sheet("Manholes", ["ID", "Dia", "Rim", "Invert", "Boring"], ["MH-1", 48, 100, 88, "B-1"]);
  const source = { name: "job.xlsx", tables: [list, sheet("Borings", ...borings(99.5))] };
  const assumptions = Object.entries({ top: 8, wall: 5, bottom: 8, "water depth": 8 });

  test.each([
    ["withhold an OK that they would fail", {}, "CHECK INPUT"],
    ["do so beside an older copy of them", { lookups: [{ name: "Borings", rows: borings(90) }] }, "CHECK INPUT"],
    ["give the verdict once they are taken", { lookups: [{ name: "Borings", rows: borings(99.5) }] }, "NOT OK"],
    ["are left out by ignoring their key", { columns: ["Boring=ignore"] }, "OK"],
    ["are left out by choosing the other sheet", { sheets: ["Manholes"] }, "OK"],
  ])("%s", (_, settings, verdict) =>
    expect(projectOf(source, { ...NO_SETTINGS, assumptions, ...settings }).items[0].row.verdict).toBe(verdict)
  );
});
