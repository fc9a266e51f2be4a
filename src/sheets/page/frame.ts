/** What the parts of a page share while it is laid out. */
import type { Derivation, PageStep } from "../../core/derivation";
import type { Content, Look, SheetBuilder } from "../layout/builder";
import type { Symbols } from "../layout/symbols";
import { MARGINS } from "../model";
import { PRINTED_COLUMNS } from "./columns";
import type { PageOptions } from "./options";

export interface Frame {
  readonly sheet: SheetBuilder;
  readonly symbols: Symbols;
  readonly derivation: Derivation;
  readonly options: PageOptions;
}

/** Points. */
export const ROW = 12;
const GAP = 3;
const LETTER_HEIGHT = 792;
/** Points that go on one sheet of Letter, the shorter paper, before its type shrinks below 9 pt. */
export const ONE_PAGE = (LETTER_HEIGHT - MARGINS.top - MARGINS.bottom) / 0.955;

/** The symbols of the page's own cells. */
export const OWN = {
  verdict: "verdict",
  headline: "headline",
  caution: "caution",
  /** How many inputs, rules and watches fail, and what is wrong with the first. */
  problems: "problems",
  firstProblem: "firstProblem",
  doubts: "doubts",
  firstDoubt: "firstDoubt",
  /** What stands in place of the verdict, or "". */
  withheld: "withheld",
} as const;

export function putGap({ sheet }: Frame): void {
  sheet.nextRow(GAP);
}

/** A row of one cell, across the printed page. */
export function putLine({ sheet }: Frame, content: Content, look: Look): string {
  sheet.nextRow(ROW);
  return sheet.put(PRINTED_COLUMNS, content, look);
}

export function stepOf({ steps }: Derivation, symbol: string | undefined): PageStep | undefined {
  return steps.find((step) => step.symbol === symbol);
}

/** As text within a formula. */
export function quoted(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}
