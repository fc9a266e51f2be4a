/** A small job with every kind of setting, and its package as a checker would read and edit it. */
import { packageOf } from "../../src/project/package";
import { projectOf } from "../../src/project/project";
import { NO_SETTINGS } from "../../src/project/settings";
import { Evaluator } from "../../src/sheets/evaluation/evaluate";
import { gridOf } from "./sheets";

const _ = null;

export const JOB_LIST = [
  ["ID", "Type", "Diameter", "Length", "Width", "Rim", "Invert", "Boring", "Flood El.", "Lid"],
  ["MH-1", "manhole", 48, _, _, 100, 95.5, "B-1", 99.5, "A"],
  ["MH-2", "manhole", 48, _, _, 101, 84, "B-1", 101, "A"],
  ["MH-3", "manhole", 72, _, _, 102, 88, "B-2", 101, "B"],
  ["WW-1", "manhole", 96, _, _, 103, 80, "B-2", 102, "B"],
  ["V-1", "vault", _, 10, 8, 102, 92, "B-2", 101, "B"],
  ["P-1", "pipe", 36, _, _, 100, 91, "B-1", 100, _],
  ["OF-1", "outfall", _, _, _, 96, 90, _, _, _],
];

export const JOB_SETTINGS = {
  sheets: [],
  columns: ["Flood El.=ignore", "Diameter=inside diameter"],
  assumptions: [
    ["units", "US"],
    ["top", 8],
    ["wall", "200 mm"],
    ["bottom", "8 in"],
    ["pipe wall", 4],
    ["soil", 120],
    ["extension", 0],
    ["material", "concrete"],
    ["required FS", 1.25],
  ],
  lookups: [
    {
      name: "details",
      rows: [
        ["Diameter", "Max depth", "Wall", "Bottom"],
        [48, 6, 5, 6],
        [48, _, 6, "8 in"],
        [72, _, 7, _],
      ],
    },
    {
      name: "borings",
      rows: [
        ["Boring", "Ground elev", "Depth to water"],
        ["B-1", 101, 3],
        ["B-2", 103.5, 4.5],
      ],
    },
  ],
  loadCases: [
    ["Load case", "groundwater level", "required FS"],
    ["Service", _, _],
    ["Flood", "[Flood El.]", 1.1],
  ],
  fixes: [{ measure: "extension", sizes: [6, 12] }, { measure: "slab" }],
  itemFixes: [{ id: "V-1", rule: { measure: "thicken" } }, { id: "WW-1" }],
  title: { project: "Mill Road", firm: "Example Civil", job: "0042", revision: "A", checked: "QA" },
};

export const sourceOf = (rows, name = "list"): any => ({ name, tables: [{ kind: "range", rows, notes: [] }] });

export const projectWith = (rows, settings = {}) => projectOf(sourceOf(rows), { ...NO_SETTINGS, ...settings });

/** With a page for every checked item. */
export const sheetsOf = (project, options = {}) => packageOf(project, { chosen: new Set(project.items), ...options });

/** One sheet's values, by FLOAT's own evaluator, with null for a blank. */
export function valuesOn(sheets, at) {
  const evaluator = new Evaluator(sheets);
  return gridOf(sheets[at], (name, row, column) => evaluator.contentAt(name, row, column) ?? null);
}

/** The summary's lines, each with its cells by heading. */
export function linesIn(grid) {
  const header = grid.findIndex(([first]) => first === "ID");
  const record = grid[header].indexOf("ID as issued");
  return grid
    .slice(header + 1)
    .filter((cells) => cells[record])
    .map((cells) => Object.fromEntries(grid[header].map((heading, column) => [heading, cells[column]])));
}

/** A copy of a sheet with another value in one cell, which may have been blank. */
export function withValue(sheet, row, column, value) {
  const others = sheet.cells.filter((cell) => cell.row !== row || cell.column !== column);
  const own = sheet.cells.find((cell) => cell.row === row && cell.column === column);
  const blank = { row, column, rows: 1, columns: 1, style: "pageText", format: "General" };
  return { ...sheet, cells: [...others, { ...blank, ...own, value, formula: undefined }] };
}

/** The row whose first cell holds that text. */
export const rowOf = (sheet, text) => sheet.cells.find(({ column, value }) => column === 0 && value === text).row;
