/** Writes an .xlsx file from the pane, which must stay responsive: Excel restarts an add-in that blocks for 5 s. */
import type { Sheet } from "../sheets/model";
import { xlsxOf, type ValueAt } from "../sheets/xlsx/workbook";
import type { Watch } from "./workbook";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SHEETS_AT_A_TIME = 20;

export async function fileOf(sheets: readonly Sheet[], watch: Watch = {}, valueAt?: ValueAt): Promise<Blob> {
  const afterSheet = async (done: number): Promise<void> => {
    if (done % SHEETS_AT_A_TIME > 0) return;
    watch.onProgress?.(done, sheets.length);
    await new Promise((resolve) => setTimeout(resolve));
    watch.signal?.throwIfAborted();
  };
  const bytes = await xlsxOf(sheets, { valueAt, afterSheet });
  watch.signal?.throwIfAborted();
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: XLSX });
}
