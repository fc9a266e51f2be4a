/** What the parts of a page share while it is laid out. */
import type { Derivation, PageInput, PageStep } from "../../core/derivation";
import type { Content, Look, SheetBuilder } from "../layout/builder";
import type { Symbols } from "../layout/symbols";
import { COLUMN, PRINTED_COLUMNS } from "./columns";
import type { PageOptions } from "./options";
import type { Row, WorkedCase } from "./worked-case";

/** One case on the sheet. Its symbols include those of the rows that it shares. */
export interface Frame extends WorkedCase {
  readonly sheet: SheetBuilder;
  readonly symbols: Symbols;
  readonly options: PageOptions;
  /** The page only just fits its paper, so its rows keep no room for longer figures. */
  readonly isClosedUp?: boolean;
}

/** A row, with the case whose symbols it is written in. */
export type Framed<One extends Row> = readonly [frame: Frame, row: One];

/** The rows that stand together: those that the cases share, or those of one case. */
export interface Block {
  readonly inputs: readonly Framed<PageInput>[];
  readonly settings: Derivation["settings"];
  readonly steps: readonly Framed<PageStep>[];
  readonly notCounted: readonly string[];
}

export interface PageFrame {
  readonly sheet: SheetBuilder;
  /** Those of the shared rows, and of the page's own cells. */
  readonly symbols: Symbols;
  readonly options: PageOptions;
  readonly cases: readonly Frame[];
  /** It has one case, without a name, and so no table of cases. All its rows are in `shared`. */
  readonly isLone: boolean;
  /** The case that governs as inserted. */
  readonly governing: Frame;
  readonly shared: Block;
  /** In the order of `cases`. */
  readonly blocks: readonly Block[];
}

/** Points. */
export const ROW = 11.25;
const GAP = 3;

/** The symbols of the page's own cells. */
export const OWN = {
  verdict: "verdict",
  headline: "headline",
  caution: "caution",
  /** How many inputs, rules and links fail their tests, and what is wrong with the first. */
  problems: "problems",
  firstProblem: "firstProblem",
  /** Which load case governs, counting from 1. */
  governs: "governs",
  /** Says DISAGREES where a second calculation does. No verdict reads it. */
  alarm: "alarm",
  // Each case has its own of these.
  name: "caseName",
  doubts: "doubts",
  firstDoubt: "firstDoubt",
  finding: "finding",
} as const;

type OnSheet = Pick<Frame, "sheet" | "symbols">;

export function putGap({ sheet }: OnSheet): void {
  sheet.nextRow(GAP);
}

/** A row of one cell, across the printed page. */
export function putLine({ sheet }: OnSheet, content: Content, look: Look): string {
  sheet.nextRow(ROW);
  return sheet.put(PRINTED_COLUMNS, content, look);
}

/** Below the printed page: a label, and a cell where the page's values are. Returns that cell's address. */
export function putCheckRow({ sheet, symbols }: OnSheet, label: Content, content: Content, symbol?: string): string {
  sheet.nextRow(ROW);
  sheet.put([COLUMN.step, COLUMN.symbol], label, { style: "pageText" });
  const cell = sheet.put([COLUMN.value, COLUMN.source], content, { style: "pageText" });
  if (symbol) symbols.define(symbol, cell);
  return cell;
}

export function stepOf({ steps }: Derivation, symbol: string | undefined): PageStep | undefined {
  return steps.find((step) => step.symbol === symbol);
}

/** Such as "Flood: …". */
export function inCase({ name }: Pick<Frame, "name">, text: string): string {
  return name ? `${name}: ${text}` : text;
}

/** As text within a formula. */
export function quoted(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}
