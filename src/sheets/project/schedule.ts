/** A project's Schedule sheet: its assumptions in input cells, then one FLOAT.SCHEDULE formula over its list. */
import type { System } from "../../core/quantities";
import { absolute, onSheet, rangeAddress } from "../address";
import { SheetBuilder, type Look } from "../layout/builder";
import { highlightVerdicts } from "../layout/checks";
import type { Range, Sheet } from "../model";
import { putBlankCount } from "../schedule/blanks";
import { putVerdictCounts } from "../schedule/counts";

/** One of SCHEDULE's options. */
export interface AssumptionCell {
  readonly name: string;
  readonly label: string;
  readonly value: number | string;
  /** Beside the value: its unit, and what it holds for. */
  readonly note: string;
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
  readonly assumptions: readonly AssumptionCell[];
  readonly lines: readonly ListLine[];
  /** The user's own cells. Without this the list is copied beside the results. */
  readonly link?: Range & { readonly sheet: string };
}

const RESULTS: readonly (Look & { readonly width: number })[] = [
  { width: 150, style: "text" },
  { width: 66, style: "center", format: "0.000" },
  { width: 54, style: "center", format: "0.00" },
  { width: 78, style: "center" },
  { width: 66, style: "center", format: "#,##0.00" },
  { width: 300, style: "note" },
];
const [VERDICT, NOTE] = [3, 5];
const LAST = RESULTS.length - 1;
const LIST_AT = RESULTS.length + 1;
/** Rows that the user inserts in the list lengthen the spill, and must be counted too. */
const SPARE_ROWS = 1000;

function heightFor({ id, note, kind }: ListLine): number {
  const lines = Math.max(Math.ceil(id.length / 27), Math.ceil(note.length / 64), kind === "heading" ? 2 : 1);
  return 3 + 12 * Math.min(lines, 12);
}

function listWidths(lines: readonly ListLine[]): number[] {
  return lines[0].cells.map((_, column) => {
    const longest = lines.reduce((most, { kind, cells }) => {
      const cell = cells[column];
      return kind === "item" && typeof cell === "string" ? Math.max(most, cell.length) : most;
    }, 0);
    return Math.min(Math.max(66, 9 + 5.25 * longest), 330);
  });
}

/** Returns the options' arguments, and the test for a blank among them. */
function putAssumptions(
  sheet: SheetBuilder,
  assumptions: readonly AssumptionCell[]
): { options: string[]; isBlank?: string } {
  if (assumptions.length === 0) return { options: [] };
  sheet.nextRow(9);
  sheet.nextRow();
  sheet.put([0, LAST], "Assumptions, for the rows that do not give their own", { style: "section" });
  const first = sheet.row + 1;
  const options = assumptions.map(({ name, label, value, note }) => {
    sheet.nextRow();
    sheet.put(0, label, { style: "text" });
    const cell = sheet.put([1, 2], value, {
      style: "input",
      format: /^[=+@-]\D/.test(String(value)) ? "@" : "General",
    });
    sheet.put([3, LAST], note, { style: "note" });
    return `"${name}",${absolute(cell)}`;
  });
  const cells = sheet.columnSince(first, 1);
  const blank = (range: string): string => `LEN(TRIM(SUBSTITUTE(${range},"\u00a0","")))=0`;
  sheet.highlight(cells, "bad", blank);
  return { options, isBlank: `SUMPRODUCT(--(${blank(absolute(rangeAddress(cells)))}))>0` };
}

function putListLine(sheet: SheetBuilder, { cells, kind }: ListLine): void {
  cells.forEach((cell, column) => {
    if (cell === null && kind !== "item") return;
    // Older builds of Excel pass a blank as 0, which is a level. A space is a blank on them all.
    const value = typeof cell === "number" ? cell : String(cell ?? " ");
    const isText = typeof cell === "string";
    sheet.put(LIST_AT + column, value, {
      style: kind === "heading" ? "heading" : "inputText",
      format: isText ? "@" : "General",
    });
  });
}

export function projectSchedule(contents: ProjectSchedule, name: string): Sheet {
  const { source, notes, system, assumptions, lines, link } = contents;
  const sheet = new SheetBuilder([...RESULTS.map(({ width }) => width), ...(link ? [] : [9, ...listWidths(lines)])]);
  const putLine = (text: string, look: Look, height?: number): void => {
    sheet.nextRow(height);
    sheet.put([0, LAST], text, look);
  };
  putLine("Flotation schedule", { style: "title" }, 24);
  const origin = link ? `Follows ${source}.` : `From ${source}, copied to the right of the results.`;
  const units = `Net is in ${system === "SI" ? "kN, or kN/m" : "lb, or lb/ft"} for a pipe.`;
  putLine([origin, ...notes, units].join(" "), { style: "subtitle" });
  const { options, isBlank } = putAssumptions(sheet, assumptions);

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
  putVerdictCounts(sheet, body(VERDICT), [0, LAST], alarm);
  sheet.nextRow(9);
  RESULTS.forEach((look, column) => sheet.area({ ...body(column), rows: lines.length }, look));
  highlightVerdicts(sheet, body(VERDICT));

  const copy = { row: top, column: LIST_AT, rows: lines.length, columns: lines[0].cells.length };
  const list = link ? onSheet(link.sheet, absolute(rangeAddress(link))) : absolute(rangeAddress(copy));
  const call = `FLOAT.SCHEDULE(${[list, ...options, `"units","${system}"`].join(",")})`;
  // SCHEDULE would take a blank as its default, or on older builds as 0.
  const formula = isBlank ? `IF(${isBlank},"Fill in every assumption above.",${call})` : call;
  lines.forEach((line, at) => {
    sheet.nextRow(heightFor(line));
    if (line.kind === "heading") {
      const headings = { row: sheet.row, rows: 1, columns: 1 };
      sheet.area({ ...headings, column: 0 }, { style: "heading" });
      sheet.area({ ...headings, column: 1, columns: NOTE - 1 }, { style: "headingCenter" });
      sheet.area({ ...headings, column: NOTE }, { style: "headingNote" });
    }
    if (at === 0) sheet.put(0, () => formula, { style: line.kind === "heading" ? "heading" : "text" });
    if (!link) putListLine(sheet, line);
  });
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: RESULTS.length };
  return sheet.finish(name, { headingRow: top + heading, print: { orientation: "landscape", area } });
}
