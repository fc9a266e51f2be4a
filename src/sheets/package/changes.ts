/** What has changed since an earlier package. */
import { SheetBuilder } from "../layout/builder";
import type { Sheet } from "../model";
import { ROW } from "../page/frame";
import { putTitle } from "../page/head";
import type { Change } from "./contents";

export function changesSheet(line: string, changes: readonly Change[], name: string): Sheet {
  const sheet = new SheetBuilder([135, 339, 66], true);
  putTitle(sheet, "Flotation checks: changes", 2);
  sheet.line(line, "pageAside", 1.5 * ROW);
  const headingRow = sheet.row + 1;
  for (const [at, { id, text }] of [{ id: "ID", text: "Change" }, ...changes].entries()) {
    const style = at === 0 ? "pageHeading" : "pageText";
    sheet.nextRow(ROW);
    sheet.put(0, id, { style });
    sheet.put([1, 2], text, { style });
  }
  return sheet.finish(name, { headingRow, print: { orientation: "portrait" } });
}
