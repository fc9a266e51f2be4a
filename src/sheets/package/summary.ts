/** A package's first sheet, fit to copy onto a drawing: the title block, the totals, and a line for each item. */
import { scaleOf, unitOf, type System } from "../../core/quantities";
import { onSheet } from "../address";
import { SheetBuilder, type Look, type Span } from "../layout/builder";
import { highlightVerdicts } from "../layout/checks";
import { numberFormat } from "../layout/number-formats";
import { PIXEL, widthOf } from "../layout/text-size";
import { sum, type Picture, type Sheet } from "../model";
import { decimalsToTell } from "../page/figures";
import { quoted, ROW } from "../page/frame";
import { FIELD_ROW } from "../page/head";
import { putVerdictCounts } from "../schedule/counts";
import { STYLES, type StyleName } from "../styles";
import { FOLLOWED, NOT_FOLLOWED, type Basis } from "./basis";
import type { FixTotal, PackageContents, PackageItem } from "./contents";
import { SUMMARY } from "./format";
import { CHANGED_FIX, contentOf, LINE_FIELDS, type ItemLine, type LineField } from "./item-line";
import { drawPlot } from "./plot";
import { putSheetTitle } from "./title";
import { TITLE_FIELDS, TITLE_LABELS } from "./title-block";

type Field = "id" | LineField | "notes";

interface Column {
  readonly field: Field;
  readonly heading: string;
  /** Points. */
  readonly width: number;
  readonly style: StyleName;
}

/** Points. */
const PRINTED_WIDTH = 540;
const PLOT = { width: 246, height: 150, textSize: 9 };
/** The link to each page and what it says, then the record of what was issued. */
const UNPRINTED = [150, 420, 300, 90, 240];

const HEADING_STYLES: Partial<Record<StyleName, StyleName>> = {
  pageNumber: "pageHeadingRight",
  pageInset: "pageHeadingInset",
  pageVerdictStep: "pageHeadingCenter",
  pageCenter: "pageHeadingCenter",
};

/** Spare room is shared out evenly, and a lack of it falls on the widest. */
function fitted(needs: readonly number[], room: number): number[] {
  const capped = (most: number): number[] => needs.map((need) => Math.min(need, most));
  let most = Math.max(...needs);
  while (sum(capped(most)) > room) most -= PIXEL;
  const spare = PIXEL * Math.floor((room - sum(capped(most))) / needs.length / PIXEL);
  return capped(most).map((width) => width + spare);
}

/** Those for words share what the figures leave. Without fixes or load cases, theirs are left out. */
function columnsFor({ items, system }: PackageContents, lines: readonly ItemLine[]): Column[] {
  const inWords = (field: "id" | LineField, heading: string, style: StyleName, least: number): Column[] => {
    const texts = new Set(field === "id" ? items.map(({ id }) => id) : lines.map(({ values }) => values[field] ?? ""));
    const width = [...texts].reduce(
      (most: number, text) => Math.max(most, widthOf(String(text), STYLES[style])),
      least
    );
    return style === "pageText" || [...texts].some(Boolean) ? [{ field, heading, style, width }] : [];
  };
  const unit = unitOf("length", system);
  const columns: Column[] = [
    ...inWords("id", "ID", "pageText", 60),
    ...inWords("shape", "Taken to be", "pageText", 72),
    { field: "depth", heading: `Depth (${unit})`, style: "pageNumber", width: 33 },
    { field: "water", heading: `Water (${unit})`, style: "pageNumber", width: 33 },
    ...inWords("adopted", "Adopted", "pageInset", 60),
    ...inWords("governs", "Worst case", "pageCenter", 36),
    { field: "factor", heading: "FS", style: "pageNumber", width: 42 },
    { field: "required", heading: "Req. FS", style: "pageCenter", width: 28.5 },
    { field: "verdict", heading: "Verdict", style: "pageVerdictStep", width: 75 },
    { field: "notes", heading: "Note", style: "pageCenter", width: 27 },
  ];
  const words = columns.filter(({ field }) => ["id", "shape", "adopted", "governs"].includes(field));
  const needs = words.map(({ width }) => width);
  const widths = fitted(needs, PRINTED_WIDTH - sum(columns.map(({ width }) => width)) + sum(needs));
  return columns.map((one) => ({ ...one, width: widths[words.indexOf(one)] ?? one.width }));
}

/** The plot stands to its right. */
function putTitleBlock(
  sheet: SheetBuilder,
  { title, source, plotted, system }: PackageContents,
  last: number
): Picture | undefined {
  const widthFrom = (column: number): number => sum(sheet.widths.slice(column, last + 1));
  let plotAt = last;
  while (plotAt > 2 && widthFrom(plotAt) < PLOT.width) plotAt--;
  const span: Span = [1, plotted.length > 0 ? plotAt - 1 : last];
  const first = sheet.row + 1;
  for (const field of TITLE_FIELDS) {
    sheet.nextRow(FIELD_ROW);
    sheet.put(0, TITLE_LABELS[field], { style: "pageStrong" });
    sheet.put(span, title[field], { style: "pageField", format: "@" });
  }
  sheet.nextRow(FIELD_ROW);
  sheet.put(0, "Read from", { style: "pageStrong" });
  sheet.put(span, source, { style: "pageText" });
  sheet.nextRow(Math.max(plotted.length > 0 ? PLOT.height + ROW / 2 - sheet.heightSince(first) : 0, ROW / 2));
  if (plotted.length === 0) return undefined;
  const drawing = drawPlot(plotted, system, { ...PLOT, width: widthFrom(plotAt) - 1.5 });
  return { drawing, row: first, column: plotAt };
}

function putTotals(sheet: SheetBuilder, totals: readonly FixTotal[], system: System, last: number): void {
  const putRow = (cells: readonly (string | number | undefined)[], styles: readonly StyleName[]): void => {
    const spans: Span[] = [
      [0, last - 4],
      [last - 3, last - 2],
      [last - 1, last],
    ];
    const formats = [undefined, numberFormat(0), numberFormat(system === "SI" ? 2 : 1)];
    sheet.nextRow(ROW);
    cells.forEach((cell, at) => sheet.put(spans[at], cell, { style: styles[Math.min(at, 1)], format: formats[at] }));
  };
  const volume = (concrete: number): number | undefined => concrete * scaleOf("volume", system) || undefined;
  putRow(
    ["Fixes adopted", "Items", `More concrete (${unitOf("volume", system)})`],
    ["pageHeading", "pageHeadingRight"]
  );
  for (const { title, count, concrete } of totals) putRow([title, count, volume(concrete)], ["pageText", "pageNumber"]);
  const [count, concrete] = [sum(totals.map((total) => total.count)), sum(totals.map((total) => total.concrete))];
  const isPartial = totals.some((total) => total.isAlongLength);
  putRow(
    [isPartial ? "Total, without the concrete along pipes and culverts" : "Total", count, volume(concrete)],
    ["pageStrong", "pageResult"]
  );
  sheet.nextRow(ROW / 2);
}

function lookOf({ field, style }: Column, { values }: ItemLine): Look {
  const { factor, required } = values;
  if (field === "depth" || field === "water") return { style, format: "0.00" };
  if (field === "required") return { style, format: "0.00#" };
  if (field === "factor")
    return {
      style,
      format: numberFormat(typeof factor === "number" ? decimalsToTell(factor, ">=", Number(required), 3) : 3),
    };
  const text = String(values[field as LineField] ?? "");
  return { style, mayShow: field === "adopted" && text ? [text, CHANGED_FIX] : [text] };
}

/** @param numberOf A note's number. */
function putItem(
  sheet: SheetBuilder,
  columns: readonly Column[],
  item: PackageItem,
  line: ItemLine,
  numberOf: (note: string) => number
): void {
  const { id, verdict, fix, notes, design } = item;
  const last = columns.length - 1;
  const [link, record] = [last + 1, last + 3];
  sheet.nextRow(ROW);
  sheet.put(0, id, { style: "pageText" });
  if (!design) sheet.put([1, last - 2], notes.join(" "), { style: "pageQuiet" });
  columns.forEach((column, at) => {
    const field = LINE_FIELDS.find((one) => one === column.field);
    if (field && (design || field === "verdict")) sheet.put(at, contentOf(line, field), lookOf(column, line));
  });
  sheet.put(last, design && notes.map(numberOf).join(", "), { style: "pageCenter" });
  [id, verdict, fix?.title].forEach((text, at) => sheet.put(record + at, text, { style: "pageQuiet" }));
  const [{ page }, { headline }] = [line, line.formulas];
  if (!page || !headline) return;
  sheet.put(link, () => `HYPERLINK(${quoted(`#${onSheet(page, "A1")}`)},${quoted(page)})`, { style: "pageLink" });
  sheet.put(link + 1, () => headline, { style: "pageQuiet" });
}

const LEGEND =
  "Sizes are inside. Depth is from grade to a floor or an invert, and Water from grade to the water table, in the worst load case. " +
  "An item that has a page is read from it, and the assumptions are on Basis.";

export function summarySheet(contents: PackageContents, lines: readonly ItemLine[], basis: Basis, name: string): Sheet {
  const { items, totals, system, changes } = contents;
  const columns = columnsFor(contents, lines);
  const last = columns.length - 1;
  const sheet = new SheetBuilder([...columns.map(({ width }) => width), ...UNPRINTED], true);
  const putLine = (text: string | (() => string), look: Look): void => {
    sheet.nextRow(ROW);
    sheet.put([0, last], text, look);
  };
  putSheetTitle(sheet, SUMMARY.title, last);
  const picture = putTitleBlock(sheet, contents, last);

  const linesAbove = [LEGEND, ...(changes ? [changes.line] : [])];
  // Below the counts, the warning, the totals with their heading, sum and gap, and those lines.
  const headingRow = sheet.row + 3 + (totals.length > 0 ? totals.length + 3 : 0) + linesAbove.length;
  const verdicts = { row: headingRow + 1, column: last - 1, rows: Math.max(items.length, 1), columns: 1 };
  putVerdictCounts(sheet, verdicts, [0, last]);
  putLine(() => basis.warning, { style: "pageAside", mayShow: [FOLLOWED, NOT_FOLLOWED] });
  sheet.highlight(sheet.columnSince(sheet.row, 0), "caution", (cell) => `${cell}<>""`);
  if (totals.length > 0) putTotals(sheet, totals, system, last);
  for (const text of linesAbove.reverse()) putLine(text, { style: "pageAside" });

  sheet.nextRow(ROW);
  columns.forEach(({ heading, style }, at) =>
    sheet.put(at, heading, { style: HEADING_STYLES[style] ?? "pageHeading" })
  );
  ["Open its page", "What its page says. These columns are not printed.", ...SUMMARY.record].forEach((heading, at) =>
    sheet.put(last + 1 + at, heading, { style: "pageHeading" })
  );
  const notes = new Map<string, number>();
  const numberOf = (note: string): number => notes.get(note) ?? notes.set(note, notes.size + 1).size;
  items.forEach((item, at) => putItem(sheet, columns, item, lines[at], numberOf));
  highlightVerdicts(sheet, verdicts);
  if (notes.size > 0) sheet.nextRow(ROW / 2);
  for (const [note, number] of notes) putLine(`Note ${number}. ${note}`, { style: "pageAside" });
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: last + 1 };
  return sheet.finish(name, { headingRow, picture, print: { orientation: "portrait", area } });
}
