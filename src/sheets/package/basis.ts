/** The Basis sheet: all that the engineer decided, and a native test of whether the pages can follow its edits. */
import { absolute, cellAddress, onSheet, rangeAddress } from "../address";
import { SheetBuilder, type Look, type Span } from "../layout/builder";
import { formatFor } from "../layout/input-cell";
import type { Sheet } from "../model";
import { ROW } from "../page/frame";
import type { BasisCell, BasisContents, BasisRow } from "./contents";
import { BASIS, FORMAT_VERSION, SECTIONS, type Section } from "./format";
import { putSheetTitle } from "./title";

export interface Basis {
  readonly sheet: Sheet;
  addressOf(cell: BasisCell): string;
  /** For other sheets: true while every edit is one that the pages follow, and true while there is none at all. */
  readonly isFollowed: string;
  readonly isAsIssued: string;
  /** Holds a sentence on its edits, or "". */
  readonly warning: string;
}

const [EDITED, UNFOLLOWED] = ["Edited", "Not followed"];

export const NOT_FOLLOWED =
  "Basis has an edit that the pages cannot follow. Undo it, or issue the package again from it.";
export const FOLLOWED =
  "Basis has been edited, and the verdicts follow it. The fixes, totals, plot and notes are as issued.";

const HOW_TO_EDIT =
  "Change a shaded number, and every page and the summary recalculate. " +
  "After any other edit they give no verdict until FLOAT issues the package again from this sheet.";

const HINTS: Readonly<Record<Section, string>> = {
  assumptions: "They hold wherever the list and the look-up tables are silent.",
  loadCases: "A filled cell beats all else. [Heading] is the item's own value in that column.",
  lookups: "The first line that matches an item fills in what the list does not give.",
  fixes: "A failing item takes the least size of the first measure that works.",
  itemFixes: "Each stands in place of the rule.",
  sheets: "The only sheets or tables of the file that are read.",
  columns: "As the engineer gave them.",
  notes: "How this list was read. They are not read back.",
};

const WHEN_EMPTY: Partial<Record<Section, string>> = { sheets: "All that hold a list.", columns: "None given." };

/** Points. */
const [FIRST_WIDTH, PORTRAIT, NARROWEST] = [126, 540, 45];
const LEAST_COLUMNS = 7;
/** AND takes 255 tests. */
const TESTS_AT_ONCE = 200;

function formatOf({ value, unit }: BasisCell): string | undefined {
  if (typeof value !== "number") return undefined;
  return (formatFor(value) ?? "General") + (unit ? `" ${unit.replaceAll('"', "in")}"` : "");
}

function lookOf({ kind, cells }: BasisRow, column: number): Look {
  const cell = cells[column];
  if (kind === "headings") return { style: column === 0 ? "pageStrong" : "pageResult" };
  if (kind === "caption") return { style: "pageStrong" };
  if (cell.isLive) return { style: "pageInput", format: formatOf(cell) };
  const isValue = kind === "line" ? column > 0 : column === 1 && cells.length > 3;
  const aside = kind === "entry" && column > 1 ? "pageInset" : "pageText";
  return { style: isValue ? "pageNumber" : aside, format: formatOf(cell) };
}

function allOf(tests: readonly string[]): string {
  if (tests.length <= TESTS_AT_ONCE) return tests.length > 0 ? `AND(${tests.join(",")})` : "TRUE";
  return `AND(${allOf(tests.slice(0, TESTS_AT_ONCE))},${allOf(tests.slice(TESTS_AT_ONCE))})`;
}

class BasisWriter {
  readonly sheet: SheetBuilder;
  readonly addresses = new Map<BasisCell, string>();
  /** The last printed column, and the first of the copy. A gap and the checks stand between them. */
  readonly last: number;
  readonly copy: number;
  filled = 0;

  constructor(columns: number) {
    const width = Math.max((PORTRAIT - FIRST_WIDTH) / (columns - 1), NARROWEST);
    const printed = [FIRST_WIDTH, ...new Array<number>(columns - 1).fill(width)];
    this.sheet = new SheetBuilder([...printed, 18, 72, ...printed], true);
    [this.last, this.copy] = [columns - 1, columns + 2];
  }

  get check(): number {
    return this.copy - 1;
  }

  private spanOf({ kind, cells }: BasisRow, column: number): [number, number] {
    const takesTheRest = (kind === "entry" || kind === "caption") && column === cells.length - 1;
    return [column, takesTheRest ? this.last : column];
  }

  putNote(row: BasisRow): void {
    this.sheet.nextRow(ROW);
    row.cells.forEach(({ value }, column) => this.sheet.put(this.spanOf(row, column), value, lookOf(row, column)));
  }

  /** With its copy, and the check that compares the two. */
  putRow(row: BasisRow): void {
    const { sheet, copy } = this;
    const [followed, unedited]: string[][] = [[], []];
    sheet.nextRow(ROW);
    row.cells.forEach((cell, column) => {
      const { value, isLive, written } = cell;
      const [first, last] = this.spanOf(row, column);
      const address = sheet.put([first, last], value, lookOf(row, column));
      if (value === undefined || value === "") return;
      const issued = sheet.put([copy + first, copy + last], written ?? value, { style: "pageQuiet" });
      this.filled++;
      this.addresses.set(cell, address);
      followed.push(isLive ? `ISNUMBER(${address})` : `EXACT(${address},${issued})`);
      if (isLive) unedited.push(`${address}=${written ? value : issued}`);
    });
    const state = `IF(IFERROR(${allOf(followed)},FALSE),IF(${allOf(unedited)},"","${EDITED}"),"${UNFOLLOWED}")`;
    sheet.put(this.check, () => state, { style: "pageText" });
  }

  putHeading(section: Section, isEmpty: boolean): void {
    this.sheet.nextRow(ROW);
    this.sheet.nextRow(ROW);
    this.sheet.put(0, SECTIONS[section], { style: "pageHeading" });
    this.sheet.put([1, this.last], isEmpty ? (WHEN_EMPTY[section] ?? "None.") : HINTS[section], {
      style: "pageHeading",
    });
    this.filled += 2;
  }
}

export function basisSheet(contents: BasisContents, name: string): Basis {
  const { notes, ...decided } = contents;
  const widest = Object.values(decided).reduce(
    (most, rows) => rows.reduce((wide, row) => Math.max(wide, row.cells.length), most),
    0
  );
  const writer = new BasisWriter(Math.max(widest, LEAST_COLUMNS));
  const { sheet, last, check, copy } = writer;
  const printed: Span = [0, last];
  let state = "";

  putSheetTitle(sheet, BASIS.title, last);
  sheet.nextRow(ROW);
  sheet.put(0, BASIS.format, { style: "pageText" });
  sheet.put(1, FORMAT_VERSION, { style: "pageNumber" });
  sheet.put(check, BASIS.check, { style: "pageHeading" });
  sheet.put([copy, copy + last], "As issued. These columns are not printed.", { style: "pageHeading" });
  sheet.nextRow(ROW);
  sheet.put(printed, HOW_TO_EDIT, { style: "pageAside" });
  const overall = sheet.put(check, () => state, { style: "pageStrong" });
  sheet.nextRow(ROW);
  const said = `IF(${overall}="","",IF(${overall}="${EDITED}","${FOLLOWED}","${NOT_FOLLOWED}"))`;
  const warning = sheet.put(printed, () => said, { style: "pageAside", mayShow: [FOLLOWED, NOT_FOLLOWED] });
  sheet.highlight(sheet.columnSince(sheet.row, 0), "caution", (cell) => `${cell}<>""`);

  const first = sheet.row + 1;
  for (const section of Object.keys(SECTIONS) as Section[]) {
    writer.putHeading(section, contents[section].length === 0);
    if (section !== "notes") for (const row of contents[section]) writer.putRow(row);
  }
  const checks = sheet.columnSince(first, check);
  const counted = (word: string): string => `COUNTIF(${rangeAddress(checks)},"${word}")`;
  // A cell that is filled in, or a row that is inserted or deleted, changes this count.
  const isWhole = `COUNTA(${rangeAddress({ ...checks, column: 0, columns: check })})=${writer.filled}`;
  state = `IF(AND(${isWhole},${counted(UNFOLLOWED)}=0),IF(${counted(EDITED)}=0,"","${EDITED}"),"${UNFOLLOWED}")`;
  sheet.highlight({ ...checks, column: 0 }, "caution", () => `$${cellAddress(first, check)}<>""`);
  for (const row of notes) writer.putNote(row);

  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: last + 1 };
  const orientation = FIRST_WIDTH + last * NARROWEST > PORTRAIT ? "landscape" : "portrait";
  const outside = (address: string): string => onSheet(name, absolute(address));
  return {
    sheet: sheet.finish(name, { print: { orientation, area } }),
    addressOf: (cell) => outside(writer.addresses.get(cell) as string),
    isFollowed: `${outside(overall)}<>"${UNFOLLOWED}"`,
    isAsIssued: `${outside(overall)}=""`,
    warning: outside(warning),
  };
}
