/** How a project's columns were read. */
import { columnReadings, isByNumber, lookupReadings, type ColumnReading } from "../lists";
import type { Lists, SheetList } from "./lists";
import { headingOf } from "./options";
import type { Survey } from "./project";

export interface Line {
  readonly label: string;
  readonly text: string;
}

/** One list of them for each table that is read. */
export function readingsIn(lists: readonly SheetList[]): ColumnReading[][] {
  return lists.flatMap(({ list, read }) => read.map((at) => columnReadings(list, at)));
}

/** Such as "rim (m)". */
export function meaningOf({ column, inputs, use, unit }: ColumnReading): string {
  if (column.role === "unclear") return column.choices.map(({ name }) => name).join(" or ");
  if (inputs.length === 0) return use ?? "ignored";
  const end = column.role === "input" && column.end ? `${column.end} ` : "";
  return `${end}${inputs[0].name}${unit ? ` (${unit})` : ""}${column.by === "values" ? ", by its values" : ""}`;
}

export const isIgnored = (reading: ColumnReading): boolean => meaningOf(reading) === "ignored";

/** Two lines for each different header and each look-up: the columns that were read, and those that were not. */
export function columnLines({ lists, settings }: Pick<Lists, "lists" | "settings">): Line[] {
  // A network's headings say just what they mean.
  const told = lists.filter(({ table }) => table.kind !== "network" || settings.columns.length > 0);
  const linesOf = (subject: string, readings: readonly ColumnReading[]): Line[] => {
    const read = readings.filter((one) => !isIgnored(one)).map((one) => `${one.column.heading} = ${meaningOf(one)}`);
    const ignored = readings.filter(isIgnored).map(({ column }) => column.heading);
    return [
      { label: `${subject} read`, text: read.join("; ") },
      { label: `${subject} ignored`, text: ignored.join("; ") },
    ];
  };
  const lines = [
    ...readingsIn(told).flatMap((readings) => linesOf("Columns", readings)),
    ...settings.lookups.flatMap((_, at) => linesOf("Look-up columns", lookupReadings(lists[0].list, at))),
  ];
  return [...new Map(lines.filter(({ text }) => text).map((line) => [line.text, line])).values()];
}

/**
 * The user's meanings, and those of the other columns as they were read, for a user who has looked them over.
 * A column stays a guess while a question on it is open, or where two tables read one heading in two ways.
 */
export function everyMeaning({ settings, findings }: Survey, lists: readonly SheetList[]): string[] {
  const asked = findings.questions.flatMap(({ answers }) =>
    answers.flatMap(({ option: [name, value] }) => (name === "column" ? value : []))
  );
  const kept = new Set([...asked, ...settings.columns].map((meaning) => headingOf(meaning).toLowerCase()));
  const tables = readingsIn(lists.filter(({ table }) => table.kind !== "network"));
  const options = new Map<string, string | undefined>();
  for (const { key, option, column } of tables.flat()) {
    const heading = key.toLowerCase();
    const isOpen = kept.has(heading) || kept.has(column.heading.toLowerCase()) || column.by === "user";
    const isAmbiguous =
      (options.has(heading) && options.get(heading) !== option) || (isByNumber({ heading: key }) && tables.length > 1);
    options.set(heading, isOpen || isAmbiguous ? undefined : option);
  }
  return [...settings.columns, ...[...options.values()].flatMap((option) => option ?? [])];
}
