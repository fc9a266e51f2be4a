/** A guard against older builds of Excel, which pass a blank cell to FLOAT as 0: a forgotten level could then pass. */
import { onSheet, rangeAddress } from "../address";
import type { SheetBuilder, Span } from "../layout/builder";
import type { Range } from "../model";

export interface ScheduleRanges {
  /** The rows of the list, under its one row of headings. */
  readonly body: Range;
  /** The list's sheet, where that is another. */
  readonly sheet?: string;
  /** As many rows as `body`. */
  readonly verdicts: Range;
  /** Two cells or more that stay empty. */
  readonly empty: Range;
}

/** A row that counts the blanks natively. Returns the formula of an alarm, which is "" where they do no harm. */
export function putBlankCount(sheet: SheetBuilder, label: Span, column: number, ranges: ScheduleRanges): () => string {
  const { body, verdicts, empty } = ranges;
  const inList = (range: Range): string =>
    ranges.sheet ? onSheet(ranges.sheet, rangeAddress(range)) : rangeAddress(range);
  const headings = inList({ ...body, row: body.row - 1, rows: 1 });
  sheet.nextRow();
  sheet.put(label, "Blank cells in the rows that pass", { style: "subtitle" });
  const count = sheet.put(
    column,
    () => `SUMPRODUCT((${rangeAddress(verdicts)}="OK")*(${headings}<>"")*ISBLANK(${inList(body)}))`,
    { style: "center" }
  );
  // A blank weight is refused, and a weight of 0 is not.
  const areZeros = `COUNT(FLOAT.PIPE_BF(12,${rangeAddress(empty)}))>0`;
  const warning = `"No OK holds yet: this Excel reads a blank as 0. Fill in the "&${count}&" blank cells of the rows that pass."`;
  const alarm = sheet.put(column + 1, () => `IF(${areZeros},"Here FLOAT reads a blank as 0.","")`, { style: "note" });
  return () => `IF(AND(${alarm}<>"",${count}>0),${warning},"")`;
}
