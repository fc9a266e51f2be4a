/** Queues the writing of one sheet. Nothing here syncs, so a sheet of any length is one round trip. */
import { rangeAddress } from "../../sheets/address";
import { extentOf, isMerged, type Cell, type Range, type Sheet, type Validation } from "../../sheets/model";
import { FONT, STYLES, TONES, type Style, type StyleName } from "../../sheets/styles";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
/** Desktop Excel refuses a list of addresses of over 255 characters in some of its interfaces. */
const LONGEST_ADDRESS = 250;
/** Fitting never enlarges, so more pages than any sheet needs leaves the width to set the scale. */
const PAGES_TALL = 500;
/** Points. */
const MARGIN = 36;
const PICTURE_INSET = 4.5;

function rangeOf(worksheet: Excel.Worksheet, range: Range): Excel.Range {
  return worksheet.getRange(rangeAddress(range));
}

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

/** Neighbours in a row that share a style, joined. */
function runsOf(cells: readonly Cell[]): Range[] {
  const runs: Range[] = [];
  for (const cell of cells) {
    const last = runs[runs.length - 1];
    const isNext = last?.row === cell.row && last.column + last.columns === cell.column;
    if (isNext) runs[runs.length - 1] = { ...last, columns: last.columns + cell.columns };
    else runs.push(cell);
  }
  return runs;
}

function addressLists(ranges: readonly Range[]): string[] {
  const lists: string[] = [];
  for (const address of ranges.map(rangeAddress)) {
    const last = lists.length - 1;
    if (last >= 0 && lists[last].length + address.length < LONGEST_ADDRESS) lists[last] += `,${address}`;
    else lists.push(address);
  }
  return lists;
}

function applyStyle(
  format: Excel.RangeFormat,
  { size, bold, color, fill, align, rule }: Style,
  hasInnerRows: boolean
): void {
  format.font.set({ name: FONT, size, bold, color });
  format.set({ horizontalAlignment: ALIGNMENTS[align], verticalAlignment: "Center", wrapText: true });
  if (fill) format.fill.color = fill;
  if (!rule) return;
  for (const edge of hasInnerRows ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    format.borders.getItem(edge).set({ style: "Continuous", weight: "Thin", color: rule });
  }
}

function writeStyles(worksheet: Excel.Worksheet, { cells }: Sheet): void {
  for (const area of cells.filter(({ isArea }) => isArea))
    applyStyle(rangeOf(worksheet, area).format, STYLES[area.style], area.rows > 1);
  for (const name of Object.keys(STYLES) as StyleName[]) {
    const runs = runsOf(cells.filter(({ style, isArea }) => style === name && !isArea));
    for (const addresses of addressLists(runs)) applyStyle(worksheet.getRanges(addresses).format, STYLES[name], false);
  }
  for (const cell of cells.filter(isMerged)) rangeOf(worksheet, cell).merge();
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
