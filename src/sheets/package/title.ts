import { version } from "../../../package.json";
import type { SheetBuilder } from "../layout/builder";

/** The first row of a package's own sheets. The version takes two columns, as the last may be narrow. */
export function putSheetTitle(sheet: SheetBuilder, title: string, last: number): void {
  sheet.nextRow(18);
  sheet.put([0, last - 2], title, { style: "pageTitle" });
  sheet.put([last - 1, last], `FLOAT ${version}`, { style: "pageVersion" });
}
