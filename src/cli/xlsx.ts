/** Sheets of the model as an .xlsx file. */
import ExcelJS from "exceljs";
import { rangeAddress } from "../sheets/address";
import { isMerged, type Cell, type Sheet, type Validation } from "../sheets/model";
import { FONT, STYLES, TONES, type Style } from "../sheets/styles";

/** The cached value of a formula. */
export type ValueAt = (sheet: string, row: number, column: number) => number | string | boolean | undefined;

/** Widths in the file count characters of the default font, 7 px each. */
const POINTS_PER_CHARACTER = 5.25;
/** Inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.75, header: 0.3, footer: 0.3 };

const argb = (color: string): { argb: string } => ({ argb: `FF${color.slice(1)}` });

function styleOf({ style, format }: Cell): Partial<ExcelJS.Style> {
  const { size, bold, color, fill, align, indent, rule }: Style = STYLES[style];
  return {
    numFmt: format,
    font: { name: FONT, size, bold, color: argb(color) },
    alignment: { horizontal: align, vertical: "middle", wrapText: true, indent },
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: argb(fill) } }),
    ...(rule && { border: { bottom: { style: "thin", color: argb(rule) } } }),
  };
}

function validationOf(validation: Validation): ExcelJS.DataValidation {
  const alert = { allowBlank: true, errorStyle: "stop", errorTitle: "FLOAT", error: validation.message };
  return validation.type === "number"
    ? {
        ...alert,
        type: "decimal",
        operator: "between",
        formulae: [validation.min, validation.max],
        showErrorMessage: true,
      }
    : {
        ...alert,
        type: "list",
        formulae: [`"${validation.choices.join(",")}"`],
        showErrorMessage: !validation.allowsOthers,
      };
}

function addSheet(workbook: ExcelJS.Workbook, sheet: Sheet, valueAt: ValueAt): void {
  const { name, headingRow = 0, frozenRows } = sheet;
  const worksheet = workbook.addWorksheet(name, {
    views: [frozenRows ? { showGridLines: false, state: "frozen", ySplit: frozenRows } : { showGridLines: false }],
    pageSetup: {
      orientation: "landscape",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: MARGINS,
      printTitlesRow: `${headingRow + 1}:${headingRow + 1}`,
    },
    headerFooter: { oddFooter: "&L&A&RPage &P of &N" },
  });
  sheet.columnWidths.forEach((width, column) => (worksheet.getColumn(column + 1).width = width / POINTS_PER_CHARACTER));
  sheet.rowHeights.forEach((height, row) => (worksheet.getRow(row + 1).height = height));
  for (const cell of sheet.cells) {
    const { row, column, formula, value, validation } = cell;
    const target = worksheet.getCell(row + 1, column + 1);
    target.value = formula ? { formula: formula.slice(1), result: valueAt(name, row, column) ?? "" } : value;
    target.style = styleOf(cell);
    if (validation) target.dataValidation = validationOf(validation);
    if (isMerged(cell)) worksheet.mergeCells(rangeAddress(cell));
  }
  sheet.highlights.forEach(({ range, formula, tone }, index) => {
    const style = {
      font: { color: argb(TONES[tone].color) },
      fill: { type: "pattern", pattern: "solid", bgColor: argb(TONES[tone].fill) },
    } as const;
    worksheet.addConditionalFormatting({
      ref: rangeAddress(range),
      rules: [{ type: "expression", priority: index + 1, formulae: [formula.slice(1)], style }],
    });
  });
}

/** For sheets in the reviewer's form, which have no FLOAT call, spill or picture. */
export async function xlsxOf(sheets: readonly Sheet[], valueAt: ValueAt): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "FLOAT";
  for (const sheet of sheets) addSheet(workbook, sheet, valueAt);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
