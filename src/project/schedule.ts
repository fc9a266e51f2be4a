/** A project as its Schedule sheet. */
import type { Sheet } from "../sheets/model";
import { projectSchedule, type AssumptionCell, type ListLine, type ProjectSchedule } from "../sheets/project/schedule";
import { resultRow } from "./old-list";
import { defaultLines, inputNamed, meaningOf, unitFor } from "./basis";
import type { Project } from "./project";

function assumptionCells({ settings, system }: Project): AssumptionCell[] {
  const values = settings.assumptions.flatMap(([name, value]) => {
    const input = inputNamed(name);
    if (!input || input.name === "units") return [];
    const unit = unitFor(input, system);
    return [{ name, value, label: unit ? `${input.label} (${unit})` : input.label, note: input.description }];
  });
  const columns = settings.columns.map((value) => ({
    name: "column",
    label: "Column",
    value,
    note: "What a heading means",
  }));
  return [...values, ...columns];
}

function linesOf({ table, list }: Project): ListLine[] {
  const headers = new Map(list.headers.map((header) => [header.row, header]));
  return list.rows.map((row, at) => {
    const cells = table.rows[at];
    const header = headers.get(at);
    const readings = header?.columns.map((column) => `${column.heading} = ${meaningOf(column)}`);
    if (readings) return { cells, kind: "heading", id: "", note: readings.join("; ") };
    const [id, , , , , note] = resultRow(row);
    return { cells, kind: row.kind === "none" ? "other" : "item", id: String(id), note: String(note) };
  });
}

export function scheduleOf(project: Project, name: string, origin: Pick<ProjectSchedule, "source" | "link">): Sheet {
  const defaults = defaultLines(project).map(({ label, text }) => `${label.toLowerCase()} ${text}`);
  const notes = [...project.table.notes, ...(defaults.length > 0 ? [`FLOAT's defaults: ${defaults.join("; ")}.`] : [])];
  const { system } = project;
  return projectSchedule(
    { ...origin, notes, system, assumptions: assumptionCells(project), lines: linesOf(project) },
    name
  );
}
