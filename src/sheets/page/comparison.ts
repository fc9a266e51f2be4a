/** A second calculation that the page is held against: one printed line, and its cells below the page. */
import { CHECK } from "../layout/checks";
import { COLUMN } from "./columns";
import { putLine, type Frame } from "./frame";

export interface Comparison {
  /** Of the cell that says "Agrees", "DISAGREES", or why the two were not compared. */
  readonly symbol: string;
  /** The printed line, over cells, and the longest that it may be. */
  readonly line: () => string;
  readonly longest: string;
  putCells(): void;
}

export const NOT_COMPARED = "Not compared";

export function putComparisonLine(frame: Frame, { symbol, line, longest }: Comparison): void {
  const { sheet, symbols } = frame;
  putLine(frame, line, { style: "pageQuiet", mayShow: [longest] });
  sheet.highlight(
    sheet.columnSince(sheet.row, COLUMN.step),
    "bad",
    symbols.formula(`${symbol} = "${CHECK.disagrees}"`)
  );
}
