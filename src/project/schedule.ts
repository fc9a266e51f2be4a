/** A project as its Schedule sheets, one for each sheet of its source. */
import type { ListedFamily } from "../core/family";
import { unitOf, type System } from "../core/quantities";
import { resultRow, type ColumnReading } from "../lists";
import { sheetNamer } from "../sheets/address";
import type { Sheet } from "../sheets/model";
import type { AssumptionCell, ColumnCell, ScheduleInputs } from "../sheets/project/inputs";
import { projectSchedule, type Figure, type ListLine, type ProjectSchedule } from "../sheets/project/schedule";
import { everyMeaning, isIgnored, meaningOf, readingsIn } from "./columns";
import type { SheetList } from "./lists";
import { headingOf, inputNamed, unitFor } from "./options";
import type { Project } from "./project";
import { isUnits } from "./settings";

/** Each column of figures checks the whole list again. */
const MOST_ROWS_WITH_FIGURES = 10_000;

function assumptionCells({ settings, system }: Project): AssumptionCell[] {
  return settings.assumptions
    .filter((assumption) => !isUnits(assumption))
    .map(([name, value]) => {
      const input = inputNamed(name);
      const unit = input && !/[([]/.test(name) && unitFor(input, system);
      return {
        name,
        value,
        label: input && unit ? `${input.label} (${unit})` : (input?.label ?? name),
        note: input?.description ?? "",
      };
    });
}

function columnCells(project: Project, own: SheetList): ColumnCell[] {
  const lost = own.list.unmatched.map(({ heading }) => heading);
  const options = everyMeaning(project, [own]).filter((option) => !lost.includes(headingOf(option)));
  const cellOf = (reading: ColumnReading): ColumnCell => {
    const { column, key } = reading;
    const option = options.filter((one) => headingOf(one).toLowerCase() === key.toLowerCase()).pop();
    return {
      heading: column.heading,
      meaning: meaningOf(reading),
      isRead: !isIgnored(reading),
      option,
    };
  };
  const cells = [
    ...new Map(
      readingsIn([own])
        .flat()
        .map((reading) => [reading.key, cellOf(reading)])
    ).values(),
  ];
  const others = options.filter((option) => !cells.some((cell) => cell.option === option));
  // The last for a heading wins, so these come first.
  return [...others.map((option) => ({ heading: headingOf(option), meaning: "", isRead: true, option })), ...cells];
}

function inputsOf(project: Project, own: SheetList): ScheduleInputs {
  const { lookups, loadCases } = project.settings;
  const used = lookups.filter((_, at) => own.list.plan.lookups[at].keyIn.some((index) => index >= 0));
  return {
    assumptions: assumptionCells(project),
    tables: [
      ...(loadCases.length > 0 ? [{ option: "load cases", title: "Load cases", rows: loadCases }] : []),
      ...used.map(({ name, rows }) => ({ option: "lookup", title: `Look-up table: ${name}`, rows })),
    ],
    columns: columnCells(project, own),
  };
}

/** Depth and forces, then the least size of each measure that the project fixes by, or else of a usual one. */
function figuresOf(
  families: readonly ListedFamily[],
  failing: readonly ListedFamily[],
  { settings }: Project,
  system: System
): Figure[] {
  const unitsOf = (kinds: Parameters<typeof unitOf>[0][]): string =>
    [...new Set(kinds.map((kind) => unitOf(kind, system)))].join(", ");
  const steps = ["base depth", "cover", "down", "uplift"].flatMap((name): Figure | [] => {
    const kinds = families.flatMap((family) =>
      family.steps.filter((step) => step.name === name).map(({ kind }) => kind)
    );
    const heading = `${name[0].toUpperCase()}${name.slice(1)} (${unitsOf(kinds)})`;
    return kinds.length > 0 ? { call: "SCHEDULE_VALUE", name, heading } : [];
  });
  const usual = failing.map(({ design: { measures } }) =>
    "extension" in measures ? "extension" : Object.keys(measures)[0]
  );
  const measures = settings.fixes.length > 0 ? settings.fixes.map(({ measure }) => measure) : usual;
  const sizes = [...new Set(measures)].flatMap((name): Figure | [] => {
    const kinds = families.flatMap(({ design }) => design.measures[name]?.kind ?? []);
    return kinds.length > 0 ? { call: "SCHEDULE_SIZE", name, heading: `Fix: ${name} (${unitsOf(kinds)})` } : [];
  });
  return [...steps, ...sizes];
}

function contentsOf(project: Project, own: SheetList): Omit<ProjectSchedule, "source" | "link"> {
  const { table, list } = own;
  const headers = new Set(list.plan.tables.map(({ segments }) => segments[0].named));
  const [families, failing] = [new Set<ListedFamily>(), new Set<ListedFamily>()];
  const lines = table.rows.map((cells, at): ListLine => {
    if (headers.has(at)) return { cells, kind: "heading", id: "", note: "" };
    const row = list.rowAt(at);
    if (row.kind === "checked") families.add(row.cases[0].family);
    if (row.kind === "checked" && row.verdict === "NOT OK") failing.add(row.cases[0].family);
    const [id, , , , , note] = resultRow(row);
    return { cells, kind: row.kind === "none" ? "other" : "item", id: String(id), note };
  });
  const defaults = project.defaults.map(({ label, text }) => `${label.toLowerCase()} ${text}`);
  return {
    notes: [...table.notes, ...(defaults.length > 0 ? [`FLOAT's defaults: ${defaults.join("; ")}.`] : [])],
    system: project.system,
    inputs: inputsOf(project, own),
    figures:
      lines.length > MOST_ROWS_WITH_FIGURES ? [] : figuresOf([...families], [...failing], project, project.system),
    lines,
  };
}

/** @param link The user's own cells, where the source is a range. */
export function scheduleOf(project: Project, taken: readonly string[] = [], link?: ProjectSchedule["link"]): Sheet[] {
  const { lists, source } = project;
  const nameFor = sheetNamer(taken);
  return lists.map((own) => {
    const sheet = lists.length > 1 ? own.table.name : undefined;
    const from = sheet ? `${source.name}, ${sheet}` : source.name;
    return projectSchedule(
      { ...contentsOf(project, own), source: from, link },
      nameFor(sheet ? `Schedule, ${sheet}` : "Schedule")
    );
  });
}
