/** The line at the head of a list that counts its verdicts. */
import { rangeAddress } from "../address";
import type { SheetBuilder, Span } from "../layout/builder";
import { CHECK } from "../layout/checks";
import type { Range } from "../model";

/** @param alarm A formula for a text that stands in place of the counts, unless it is "". */
export function putVerdictCounts(
  sheet: SheetBuilder,
  verdicts: Range,
  span: Span = sheet.fullWidth,
  alarm?: () => string
): void {
  const [failing, toCheck, passing, left] = ["NOT OK", CHECK.badInput, "OK", "NOT CHECKED"].map(
    (verdict) => `COUNTIF(${rangeAddress(verdicts)},"${verdict}")`
  );
  const counts = `${failing}&" NOT OK, "&${toCheck}&" to check, "&${passing}&" OK"&IF(${left}>0,", "&${left}&" not checked","")`;
  const usual = `IF(${failing}+${toCheck}+${passing}=0,"No row has been checked",${counts})`;
  sheet.nextRow(24);
  const line = sheet.put(span, () => (alarm ? `IF(${alarm()}="",${usual},${alarm()})` : usual), { style: "headline" });
  const clear = `LEFT(${line},21)="0 NOT OK, 0 to check,"`;
  sheet.highlight(sheet.columnSince(sheet.row, 0), "good", () => clear);
  sheet.highlight(sheet.columnSince(sheet.row, 0), "bad", () => `NOT(${clear})`);
}
