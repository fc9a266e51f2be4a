/** A second calculation that the page is held against: one printed line, and its cells below the page. */
import { CHECK } from "../layout/checks";
import { COLUMN } from "./columns";
import { putLine, type PageFrame } from "./frame";

/** It may read FLOAT's cells, which can be stale, so no verdict reads it. */
export interface Comparison {
  /** Of the cell that says "Agrees", "DISAGREES", or why the two were not compared. */
  readonly symbol: string;
  /** The printed line, over cells, and the longest that it may be. */
  readonly line: () => string;
  readonly longest: string;
  putCells(): void;
}

export const NOT_COMPARED = "Not compared";

/** In symbols. */
export const disagrees = ({ symbol }: Comparison): string => `${symbol} = "${CHECK.disagrees}"`;

export function putComparisonLine(page: PageFrame, comparison: Comparison): void {
  const { sheet, symbols } = page;
  putLine(page, comparison.line, { style: "pageQuiet", mayShow: [comparison.longest] });
  sheet.highlight(sheet.columnSince(sheet.row, COLUMN.step), "bad", symbols.formula(disagrees(comparison)));
}
