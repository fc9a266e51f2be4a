/** A project's Schedule sheet: its options in input cells, then FLOAT.SCHEDULE and a few columns of figures over its list. */
import type { System } from "../../core/quantities";
import { absolute, onSheet, rangeAddress } from "../address";
import { SheetBuilder, type Look } from "../layout/builder";
import { highlightVerdicts } from "../layout/checks";
import type { Range, Sheet } from "../model";
import { putBlankCount } from "../schedule/blanks";
import { putVerdictCounts } from "../schedule/counts";
import { putGiven, putInputs, widthOfInputs, type ScheduleInputs } from "./inputs";

/** A column beside the results. */
export interface Figure {
  readonly call: "SCHEDULE_VALUE" | "SCHEDULE_SIZE";
  /** Of the step or the measure. */
  readonly name: string;
  readonly heading: string;
}

export interface ListLine {
  readonly cells: readonly unknown[];
  /** "heading" is the row on which SCHEDULE puts its own headings. */
  readonly kind: "heading" | "item" | "other";
  /** What SCHEDULE says of the row now. A spill does not make its rows grow, so they are sized by it. */
  readonly id: string;
  readonly note: string;
}

export interface ProjectSchedule {
  readonly source: string;
  readonly notes: readonly string[];
  readonly system: System;
  readonly inputs: ScheduleInputs;
  readonly figures: readonly Figure[];
  readonly lines: readonly ListLine[];
  /** The user's own cells. Without this the list is copied beside the results. */
  readonly link?: Range & { readonly sheet: string };
}

type Column = Look & { readonly width: number };

const RESULTS: readonly Column[] = [
  { width: 108, style: "text" },
  { width: 51, style: "center", format: "0.000" },
  { width: 51, style: "center", format: "0.00" },
  { width: 72, style: "center" },
  { width: 60, style: "center", format: "#,##0.00" },
  { width: 210, style: "note" },
];
const FIGURE: Column = { width: 57, style: "center", format: "#,##0.00" };
const [VERDICT, NOTE] = [3, 5];
/** Points. */
const [GAP, LIST_COLUMN] = [9, 66];
/** Rows that the user inserts in the list lengthen the spill, and must be counted too. */
const SPARE_ROWS = 1000;

function heightFor({ id, note, kind }: ListLine): number {
  const lines = Math.max(Math.ceil(id.length / 19), Math.ceil(note.length / 44), kind === "heading" ? 3 : 1);
  return 3 + 12 * Math.min(lines, 16);
}

function listWidths(lines: readonly ListLine[]): number[] {
  return lines[0].cells.map((_, column) => {
    const longest = lines.reduce((most, { kind, cells }) => {
      const cell = cells[column];
      return kind === "item" && typeof cell === "string" ? Math.max(most, cell.length) : most;
    }, 0);
    return Math.min(Math.max(LIST_COLUMN, 9 + 5.25 * longest), 330);
  });
}

function widthsOf({ inputs, figures, lines, link }: ProjectSchedule): number[] {
  const printed = [...RESULTS, ...figures.map(() => FIGURE)].map(({ width }) => width);
  const isGapUsed = inputs.tables.some(({ rows }) => rows[0].length > printed.length);
  const widths = [...printed, isGapUsed ? LIST_COLUMN : GAP, ...(link ? [] : listWidths(lines))];
  const more = Math.max(widthOfInputs(inputs, printed.length - 1) - widths.length, 0);
  return [...widths, ...new Array<number>(more).fill(LIST_COLUMN)];
}

/** A spill fills its own heading's cell, so that cell's format shows the heading in place of its text. */
const showing = (heading: string): string => `;;;"${heading}"`;

function headingLooks(figures: readonly Figure[]): Look[] {
  const results = RESULTS.map((_, column): Look =>
    column === NOTE
      ? { style: "headingNote", format: showing("Note") }
      : { style: column === 0 ? "heading" : "headingCenter" }
  );
  return [...results, ...figures.map(({ heading }): Look => ({ style: "headingCenter", format: showing(heading) }))];
}

export function projectSchedule(contents: ProjectSchedule, name: string): Sheet {
  const { source, notes, system, inputs, figures, lines, link } = contents;
  const sheet = new SheetBuilder(widthsOf(contents));
  const columns = [...RESULTS, ...figures.map(() => FIGURE)];
  const [last, listAt] = [columns.length - 1, columns.length + 1];
  const putLine = (text: string, look: Look, height?: number): void => {
    sheet.nextRow(height);
    sheet.put([0, last], text, look);
  };
  putLine("Flotation schedule", { style: "title" }, 24);
  const origin = link ? `Follows ${source}.` : `From ${source}, copied to the right of the results.`;
  const units = `Net is in ${system === "SI" ? "kN, or kN/m" : "lb, or lb/ft"} for a pipe.`;
  const isSized = figures.some(({ call }) => call === "SCHEDULE_SIZE");
  const fixes = isSized ? ["A fix is the least size that would pass, not rounded; the verdicts are without it."] : [];
  putLine([origin, ...notes, units, ...fixes].join(" "), { style: "subtitle" });
  const { options, isBlank } = putInputs(sheet, inputs, last);

  sheet.nextRow(9);
  const top = sheet.row + (link ? 4 : 3);
  const heading = lines.findIndex(({ kind }) => kind === "heading");
  const body = (column: number): Range => ({ row: top, column, rows: lines.length + SPARE_ROWS, columns: 1 });
  const underHeading = (range: Range): Range => ({
    ...range,
    row: range.row + heading + 1,
    rows: Math.max(lines.length - heading - 1, 1),
  });
  const alarm =
    link &&
    putBlankCount(sheet, 0, 1, {
      sheet: link.sheet,
      body: underHeading(link),
      verdicts: underHeading(body(VERDICT)),
      empty: { row: top - 1, column: 0, rows: 1, columns: 2 },
    });
  putVerdictCounts(sheet, body(VERDICT), [0, last], alarm);
  sheet.nextRow(9);
  columns.forEach((look, column) => sheet.area({ ...body(column), rows: lines.length }, look));
  highlightVerdicts(sheet, body(VERDICT));

  const copy = { row: top, column: listAt, rows: lines.length, columns: lines[0].cells.length };
  const list = link ? onSheet(link.sheet, absolute(rangeAddress(link))) : absolute(rangeAddress(copy));
  const args = [list, ...options, `"units","${system}"`].join(",");
  // A blank would be taken as the default, or on older builds as 0.
  const guarded = (call: string, instead: string) => (): string =>
    isBlank ? `IF(${isBlank},"${instead}",${call})` : call;
  const calls = new Map([
    [0, guarded(`FLOAT.SCHEDULE(${args})`, "Fill in every assumption above.")],
    ...figures.map(
      ({ call, name: asked }, at) => [RESULTS.length + at, guarded(`FLOAT.${call}("${asked}",${args})`, "")] as const
    ),
  ]);
  const headings = headingLooks(figures);
  lines.forEach((line, at) => {
    const isHeading = line.kind === "heading";
    sheet.nextRow(heightFor(line));
    if (isHeading)
      headings.forEach((look, column) => sheet.area({ row: sheet.row, rows: 1, column, columns: 1 }, look));
    for (const [column, call] of at === 0 ? calls : [])
      sheet.put(column, call, (isHeading ? headings : columns)[column]);
    if (link) return;
    line.cells.forEach((cell, column) => {
      if (cell !== null || line.kind === "item")
        putGiven(sheet, listAt + column, cell, isHeading ? "heading" : "inputText");
    });
  });
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: columns.length };
  return sheet.finish(name, { headingRow: top + heading, print: { orientation: "landscape", area } });
}
