/** In words, all that a project's verdicts rest on besides the list's own figures. */
import type { Case } from "../core/case";
import { figureKindOf, kindOf, type Input } from "../core/input";
import { showIn, unitOf, type System } from "../core/quantities";
import type { ColumnReading } from "./old-list";
import { ANY_NAME } from "../lists";
import { isChecked, type Assumption, type Project } from "./project";

export interface Line {
  readonly label: string;
  readonly text: string;
}

export function inputNamed(name: string): Input | undefined {
  return ANY_NAME.findWithUnit(name)?.entry;
}

/** The unit of a bare number. */
export function unitFor(input: Input, system: System): string {
  return unitOf(figureKindOf(input) ?? "ratio", system);
}

function givenLine([name, value]: Assumption, system: System): Line {
  const found = ANY_NAME.findWithUnit(name);
  if (!found || found.unit) return { label: name, text: String(value) };
  const unit = typeof value === "number" ? unitFor(found.entry, system) : "";
  return { label: found.entry.label, text: `${value} ${unit}`.trim() };
}

/** A list's pipe that says nothing of the water has it at grade. */
export function lacksWater({ family, stated }: Case): boolean {
  const isStated = (stated.waterDepth ?? stated.groundwaterLevel) !== undefined;
  return !isStated && family.inputs.some(({ key }) => key === "waterDepth");
}

/** FLOAT's own defaults, wherever a row was checked with one. A default of none goes without saying. */
export function defaultLines({ items, system }: Project): Line[] {
  const show = showIn(system);
  const texts = new Map<string, Set<string>>();
  const add = (label: string, text: string): unknown => texts.set(label, (texts.get(label) ?? new Set()).add(text));
  const shown = new Set<Input>();
  for (const { row } of items.filter(isChecked)) {
    const { family, stated } = row.case;
    if (lacksWater(row.case)) add("Water table", "at grade");
    if (stated.method === undefined) add("Method", row.outcome.method);
    if (stated.requiredFS === undefined && !row.outcome.code) add("Required FS", String(row.outcome.required));
    for (const input of family.inputs) {
      if (kindOf(input) !== "unitWeight" || !input.default || shown.has(input)) continue;
      if (stated[input.key] !== undefined) continue;
      shown.add(input);
      add(input.label, show(Number(input.default), "unitWeight"));
    }
  }
  return [...texts].map(([label, values]) => ({ label, text: [...values].join(" or ") }));
}

export function assumptionLines(project: Project): Line[] {
  return [
    ...project.settings.assumptions.map((assumption) => givenLine(assumption, project.system)),
    ...defaultLines(project).map(({ label, text }) => ({ label, text: `${text} (FLOAT's default)` })),
  ];
}

/** Such as "rim (m)". */
export function meaningOf({ meaning = "ignored", unit }: ColumnReading): string {
  return unit ? `${meaning} (${unit})` : meaning;
}

/** Two lines for each different header: the columns that were read, and those that were not. */
export function columnLines({ list, table, settings }: Project): Line[] {
  // A network's headings say just what they mean.
  if (table.kind === "network" && settings.columns.length === 0) return [];
  const lines = list.headers.flatMap(({ columns }) => {
    const read = columns.filter(({ meaning }) => meaning).map((column) => `${column.heading} = ${meaningOf(column)}`);
    const ignored = columns.filter(({ meaning }) => !meaning).map(({ heading }) => heading);
    return [
      { label: "Columns read", text: read.join("; ") },
      { label: "Columns ignored", text: ignored.join("; ") },
    ];
  });
  return [...new Map(lines.filter(({ text }) => text).map((line) => [line.text, line])).values()];
}
