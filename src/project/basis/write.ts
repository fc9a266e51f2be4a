/** A project's settings as the rows of its Basis sheet. */
import type { FixRule } from "../../core/fixes";
import { kindOf } from "../../core/input";
import { scaleOf, toDigits, type System } from "../../core/quantities";
import type { Rows, Value } from "../../files/table";
import type { Place } from "../../input/cell";
import { optionAt, type LookupPlan } from "../../lists";
import type { BasisCell, BasisContents, BasisRow } from "../../sheets/package/contents";
import { BASIS } from "../../sheets/package/format";
import { columnLines } from "../columns";
import { unitOfSizes } from "../fix-rule";
import { fileNotes, passedOverLines } from "../notes";
import { headingOf, inputNamed, unitFor, unitUnder } from "../options";
import type { Project } from "../project";
import { isUnits, type Assumption } from "../settings";
import { figureIn } from "./figure";

export interface WrittenBasis {
  readonly contents: BasisContents;
  /** The cell that holds a cell of the options. None for the list's own. */
  cellAt(place: Place): BasisCell | undefined;
  /** The cell that holds FLOAT's default for an input, by the input's name. */
  readonly defaults: ReadonlyMap<string, BasisCell>;
}

type Grid = readonly (readonly BasisCell[])[];

const entry = (...texts: readonly string[]): BasisRow => ({ kind: "entry", cells: texts.map((value) => ({ value })) });

function plainCell(value: Value): BasisCell {
  if (typeof value === "boolean") return { value: value ? "TRUE" : "FALSE" };
  return { value: typeof value === "object" ? value?.basicValue : value };
}

/** A number that was typed with its unit stands as a number, beside that unit. */
function assumptionRow([name, value]: Assumption, system: System): BasisRow {
  const input = inputNamed(name);
  const isFigure = input !== undefined && kindOf(input) !== undefined;
  const typed = isFigure && typeof value === "string" ? figureIn(value) : undefined;
  const cell = { value: typed?.amount ?? value, written: typed?.unit && String(value) };
  const isNumber = typeof cell.value === "number";
  const unit = isNumber ? (typed?.unit?.name ?? unitUnder(name, system)) : "";
  const note = isUnits([name, value])
    ? "Of every number on this sheet that has no unit of its own"
    : input?.description;
  return {
    kind: "entry",
    cells: [{ value: name }, { ...cell, isLive: isFigure && isNumber }, { value: unit }, { value: note }],
  };
}

/** @param unitOf That of a column's bare numbers. None where the pages cannot follow them. */
function gridOf(rows: Rows, header: number, unitOf: (column: number) => string | undefined): Grid {
  return rows.map((cells, row) =>
    cells.map((value, column) => {
      const unit = row > header ? unitOf(column) : undefined;
      const typed = typeof value === "string" ? figureIn(value) : undefined;
      if (unit !== undefined && typeof value === "number") return { value, unit, isLive: true };
      if (unit === undefined || !typed || (typed.unit?.name ?? unit) !== unit) return plainCell(value);
      return { value: typed.amount, unit, isLive: true, written: typed.unit && String(value) };
    })
  );
}

/** Its key and its greatest depth choose the line, which no page can do again. */
function lookupGrid(rows: Rows, { header, columns }: LookupPlan, system: System): Grid {
  return gridOf(rows, header, (index) => {
    const column = columns.find((one) => one.index === index);
    const input = column?.role === "input" ? inputNamed(column.name) : undefined;
    return input && kindOf(input) && column?.by !== "values"
      ? (column?.unit?.name ?? unitFor(input, system))
      : undefined;
  });
}

function loadCaseGrid(rows: Rows, system: System): Grid {
  return gridOf(rows, 0, (column) => {
    const [heading, input] = [String(rows[0][column]), inputNamed(String(rows[0][column]))];
    return column > 0 && input && kindOf(input) ? unitUnder(heading, system) : undefined;
  });
}

const tableRows = (grid: Grid): BasisRow[] =>
  grid.map((cells, row) => ({ kind: row === 0 ? "headings" : "line", cells }));

function ruleTexts(rule: FixRule | undefined, system: System): string[] {
  if (!rule) return [BASIS.noFix];
  return [rule.measure, (rule.sizes ?? []).map((size) => `${size} ${unitOfSizes(rule, system)}`).join(", ")];
}

/** @param columns The meanings to keep for the next revision. */
export function basisOf(project: Project, columns: readonly string[]): WrittenBasis {
  const { settings, system, lists } = project;
  const assumed = settings.assumptions.map((assumption) => assumptionRow(assumption, system));
  const lookups = settings.lookups.map(({ rows }, at) => lookupGrid(rows, lists[0].list.plan.lookups[at], system));
  const loadCases = loadCaseGrid(settings.loadCases, system);
  const byOption: readonly Grid[] = [...assumed.map(({ cells }) => [[cells[1]]]), ...lookups, loadCases];

  const isAssumed = (name: string): boolean => settings.assumptions.some(([given]) => inputNamed(given)?.name === name);
  const figures = project.defaults.filter(({ figure }) => figure && !isAssumed(figure.input.name));
  const usual = figures
    .flatMap(({ figure }) => figure ?? [])
    .map(({ input, value }): BasisRow => {
      const cell = { value: toDigits(value * scaleOf(kindOf(input) ?? "ratio", system), 14), isLive: true };
      return {
        kind: "entry",
        cells: [{ value: input.name }, cell, { value: unitFor(input, system) }, { value: BASIS.usual }],
      };
    });
  const others = project.defaults.filter((one) => !figures.includes(one));
  const notes = [
    ...others.map(({ label, text }) => ({ label, text: `${text} (${BASIS.usual})` })),
    { label: "File", text: fileNotes(project).join(" ") },
    ...passedOverLines(project),
    ...columnLines(project),
  ];
  return {
    contents: {
      assumptions: [
        ...(settings.assumptions.some(isUnits) ? [] : [assumptionRow(["units", system], system)]),
        ...assumed,
        ...usual,
      ],
      loadCases: tableRows(loadCases),
      lookups: lookups.flatMap((grid, at) => [
        { ...entry(BASIS.lookup, settings.lookups[at].name), kind: "caption" as const },
        ...tableRows(grid),
      ]),
      fixes: settings.fixes.map((rule) => entry(...ruleTexts(rule, system))),
      itemFixes: settings.itemFixes.map(({ id, rule }) => entry(id, ...ruleTexts(rule, system))),
      sheets: settings.sheets.map((name) => entry(name)),
      columns: columns.map((meaning) => entry(headingOf(meaning), meaning.slice(meaning.lastIndexOf("=") + 1).trim())),
      notes: notes.filter(({ text }) => text).map(({ label, text }) => entry(label, text)),
    },
    cellAt: (place) => (place.argument > 0 ? byOption[optionAt(place)]?.[place.row]?.[place.column] : undefined),
    defaults: new Map(usual.map(({ cells: [name, cell] }) => [String(name.value), cell])),
  };
}
