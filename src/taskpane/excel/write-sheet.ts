/** Queues the writing of one sheet. Nothing here syncs: the caller sends the requests when they have grown enough. */
import { cellAddress, rangeAddress } from "../../sheets/address";
import { FOOTER, MARGINS, offsetOf, type Sheet, type Validation } from "../../sheets/model";
import { TONES } from "../../sheets/styles";
import { rangeOf } from "./run";
import { writeContents } from "./write-contents";
import { STEP, writeStyles, type Writing } from "./write-styles";

/** Fitting never enlarges, so more pages than any sheet needs leaves the width to set the scale. */
const PAGES_TALL = 9999;

export function* writeSizes(worksheet: Excel.Worksheet, { columnWidths, rowHeights }: Sheet): Writing {
  for (const [column, width] of columnWidths.entries()) {
    rangeOf(worksheet, { row: 0, column, rows: 1, columns: 1 }).format.columnWidth = width;
    yield STEP;
  }
  for (let row = 0, rows = 1; row < rowHeights.length; row += rows) {
    for (rows = 1; rowHeights[row + rows] === rowHeights[row];) rows++;
    rangeOf(worksheet, { row, column: 0, rows, columns: 1 }).format.rowHeight = rowHeights[row];
    yield STEP;
  }
}

function validate({ dataValidation }: Excel.Range, validation: Validation): void {
  dataValidation.rule =
    validation.type === "number"
      ? { decimal: { operator: "Between", formula1: validation.min, formula2: validation.max } }
      : { list: { inCellDropDown: true, source: validation.choices.join(",") } };
  const showAlert = validation.type === "number" || !validation.allowsOthers;
  dataValidation.errorAlert = { showAlert, style: "Stop", title: "FLOAT", message: validation.message };
}

function* writeRules(worksheet: Excel.Worksheet, { cells, highlights }: Sheet): Writing {
  for (const cell of cells) {
    if (!cell.validation) continue;
    validate(rangeOf(worksheet, cell), cell.validation);
    yield 2 * STEP;
  }
  for (const { range, formula, tone } of highlights) {
    const { custom } = rangeOf(worksheet, range).conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    custom.format.font.color = TONES[tone].color;
    custom.format.fill.color = TONES[tone].fill;
    yield 3 * STEP;
  }
}

export function* writePage(worksheet: Excel.Worksheet, { print, headingRow }: Sheet): Writing {
  const { pageLayout } = worksheet;
  pageLayout.set({
    orientation: print?.orientation === "portrait" ? "Portrait" : "Landscape",
    leftMargin: MARGINS.left,
    rightMargin: MARGINS.right,
    topMargin: MARGINS.top,
    bottomMargin: MARGINS.bottom,
    footerMargin: MARGINS.footer,
  });
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: print?.isOnePage ? 1 : PAGES_TALL };
  if (print?.area) pageLayout.setPrintArea(rangeAddress(print.area));
  for (const row of print?.breaks ?? []) worksheet.horizontalPageBreaks.add(cellAddress(row, 0));
  if (headingRow !== undefined) pageLayout.setPrintTitleRows(`$${headingRow + 1}:$${headingRow + 1}`);
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: FOOTER.left, rightFooter: FOOTER.right });
  yield 4 * STEP;
}

export function* writePicture(worksheet: Excel.Worksheet, sheet: Sheet, png?: string): Writing {
  if (!sheet.picture || !png) return;
  const { width, height, description } = sheet.picture.drawing;
  const place = offsetOf(sheet, sheet.picture);
  worksheet.shapes.addImage(png).set({ ...place, width, height, altTextDescription: description });
  yield 2 * STEP + png.length;
}

/** @param png The sheet's drawing, where it has one. */
export function* writeSheet(worksheet: Excel.Worksheet, sheet: Sheet, png?: string): Writing {
  for (const write of [writeContents, writeStyles, writeSizes, writeRules, writePage]) yield* write(worksheet, sheet);
  yield* writePicture(worksheet, sheet, png);
}

/** How the sheet looks on the screen. */
export function writeView(worksheet: Excel.Worksheet, { frozenRows }: Sheet): void {
  worksheet.showGridlines = false;
  if (frozenRows) worksheet.freezePanes.freezeRows(frozenRows);
}
