/** Has Excel open sheets as a workbook of their own, in one request. */
import type { Sheet } from "../../sheets/model";
import { fileOf } from "../../workbook/file";
import type { Watch } from "../../workbook/workbook";

/** Characters of base64. Excel on the web allows a request 5 MB, with its envelope. */
const LARGEST_ON_THE_WEB = 4_990_000;

const WAY_OUT = "Press Insert package to add the pages to this workbook instead.";

function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export async function openWorkbook(sheets: readonly Sheet[], watch?: Watch): Promise<void> {
  const base64 = await base64Of(await fileOf(sheets, watch));
  if (Office.context.platform === Office.PlatformType.OfficeOnline && base64.length > LARGEST_ON_THE_WEB)
    throw new Error(`Excel on the web cannot open ${sheets.length} sheets at once. ${WAY_OUT}`);
  try {
    await Excel.createWorkbook(base64);
  } catch (error) {
    throw new Error(`Excel could not open the package: ${(error as Error).message} ${WAY_OUT}`);
  }
}
