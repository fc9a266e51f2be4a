/** Queues the writing of one sheet. Nothing here syncs, so a sheet of any length is one round trip. */
import { extentOf, type Range, type Sheet, type Validation } from "../../sheets/model";
import { TONES } from "../../sheets/styles";
import { rangeOf, writeStyles } from "./write-styles";

/** Fitting never enlarges, so more pages than any sheet needs leaves the width to set the scale. */
const PAGES_TALL = 500;
/** Points. */
const MARGIN = 36;
const PICTURE_INSET = 4.5;

function filled<Value>({ rows, columns }: Range, value: Value): Value[][] {
  return Array.from({ length: rows }, () => new Array<Value>(columns).fill(value));
}

/** The formats go first: only a cell that is already text keeps "=1+1" as text. A null leaves its cell alone. */
function writeContents(worksheet: Excel.Worksheet, sheet: Sheet): void {
  for (const area of sheet.cells.filter(({ isArea, format }) => isArea && format !== "General")) {
    rangeOf(worksheet, area).numberFormat = filled(area, area.format);
  }
  const cells = sheet.cells.filter(({ isArea }) => !isArea);
  const extent = extentOf({ ...sheet, cells });
  const [formats, formulas] = [filled<string | null>(extent, null), filled<string | number | null>(extent, null)];
  for (const { row, column, format, formula, value } of cells) {
    formats[row][column] = format;
    // Excel takes one leading apostrophe as a mark and drops it.
    formulas[row][column] =
      formula ?? (typeof value === "string" && value.startsWith("'") ? `'${value}` : value) ?? null;
  }
  const range = rangeOf(worksheet, extent);
  range.numberFormat = formats;
  range.formulas = formulas;
}

function writeSizes(worksheet: Excel.Worksheet, { columnWidths, rowHeights }: Sheet): void {
  columnWidths.forEach(
    (width, column) => (rangeOf(worksheet, { row: 0, column, rows: 1, columns: 1 }).format.columnWidth = width)
  );
  for (let row = 0, rows = 1; row < rowHeights.length; row += rows) {
    for (rows = 1; rowHeights[row + rows] === rowHeights[row];) rows++;
    rangeOf(worksheet, { row, column: 0, rows, columns: 1 }).format.rowHeight = rowHeights[row];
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

function writeRules(worksheet: Excel.Worksheet, { cells, highlights }: Sheet): void {
  for (const cell of cells) if (cell.validation) validate(rangeOf(worksheet, cell), cell.validation);
  for (const { range, formula, tone } of highlights) {
    const { custom } = rangeOf(worksheet, range).conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    custom.format.font.color = TONES[tone].color;
    custom.format.fill.color = TONES[tone].fill;
  }
}

function writePage(worksheet: Excel.Worksheet, { headingRow = 0, frozenRows }: Sheet): void {
  const { pageLayout } = worksheet;
  worksheet.showGridlines = false;
  if (frozenRows) worksheet.freezePanes.freezeRows(frozenRows);
  pageLayout.set({
    orientation: "Landscape",
    leftMargin: MARGIN,
    rightMargin: MARGIN,
    topMargin: MARGIN,
    bottomMargin: 1.5 * MARGIN,
  });
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: PAGES_TALL };
  pageLayout.setPrintTitleRows(`$${headingRow + 1}:$${headingRow + 1}`);
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: "&A", rightFooter: "Page &P of &N" });
}

function writePicture(worksheet: Excel.Worksheet, { picture, rowHeights }: Sheet): void {
  if (!picture) return;
  const top = rowHeights.slice(0, picture.row).reduce((sum, height) => sum + height, PICTURE_INSET);
  const { png, width, height, description } = picture;
  worksheet.shapes.addImage(png).set({ left: PICTURE_INSET, top, width, height, altTextDescription: description });
}

export function writeSheet(worksheet: Excel.Worksheet, sheet: Sheet): void {
  for (const write of [writeContents, writeStyles, writeSizes, writeRules, writePage, writePicture])
    write(worksheet, sheet);
}
