/** The pane's Workbook, on the preview's spreadsheet. */
import { DataValidationErrorStyle, DataValidationRenderMode, ImageSourceType } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Sheet, Validation } from "../../sheets/model";
import { TONES } from "../../sheets/styles";
import { PROTECTED_WORKBOOK, type FormulaCell, type Workbook } from "../../taskpane/workbook";
import { recalculate } from "./recalculate";
import { pixels, sheetData, univerRange } from "./sheet-data";

function validationRule(
  api: FUniver,
  validation: Validation
): ReturnType<ReturnType<FUniver["newDataValidation"]>["build"]> {
  const builder = api.newDataValidation();
  if (validation.type === "number") builder.requireNumberBetween(validation.min, validation.max);
  else builder.requireValueInList([...validation.choices]);
  const isLenient = validation.type === "list" && validation.allowsOthers;
  const errorStyle = isLenient ? DataValidationErrorStyle.WARNING : DataValidationErrorStyle.STOP;
  return builder
    .setAllowBlank(true)
    .setOptions({
      showErrorMessage: true,
      error: validation.message,
      errorStyle,
      renderMode: DataValidationRenderMode.ARROW,
    })
    .build();
}

async function decorate(api: FUniver, worksheet: FWorksheet, { cells, highlights, picture }: Sheet): Promise<void> {
  for (const { row, column, validation } of cells) {
    if (validation) worksheet.getRange(row, column).setDataValidation(validationRule(api, validation));
  }
  for (const { range, formula, tone } of highlights) {
    const rule = worksheet
      .newConditionalFormattingRule()
      .whenFormulaSatisfied(formula)
      .setRanges([univerRange(range)]);
    worksheet.addConditionalFormattingRule(
      rule.setBackground(TONES[tone].fill).setFontColor(TONES[tone].color).build()
    );
  }
  if (!picture) return;
  const image = worksheet.newOverGridImage().setSource(`data:image/png;base64,${picture.png}`, ImageSourceType.BASE64);
  const placed = image.setRow(picture.row).setColumn(0).setRowOffset(6).setColumnOffset(6);
  worksheet.insertImages([await placed.setWidth(pixels(picture.width)).setHeight(pixels(picture.height)).buildAsync()]);
}

function formulaCells(worksheet: FWorksheet): FormulaCell[] {
  const cells: FormulaCell[] = [];
  const matrix = worksheet.getSheet().getCellMatrix();
  matrix.forValue((row, column, cell) => {
    if (!cell?.f && !cell?.si) return;
    cells.push({
      row,
      column,
      formula: worksheet.getRange(row, column).getFormula(),
      showsNameError: cell.v === "#NAME?",
    });
  });
  return cells;
}

export function univerWorkbook(api: FUniver): Workbook {
  const book = (): FWorkbook => api.getActiveWorkbook() as FWorkbook;
  return {
    sheetNames: async () =>
      book()
        .getSheets()
        .map((sheet) => sheet.getSheetName()),

    async addSheets(sheets, { onProgress } = {}) {
      if (!book().getWorkbookPermission().canEdit()) throw new Error(PROTECTED_WORKBOOK);
      const added: FWorksheet[] = [];
      try {
        for (const sheet of sheets) {
          added.push(book().insertSheet(sheet.name, { sheet: sheetData(sheet) }));
          await decorate(api, added[added.length - 1], sheet);
          onProgress?.(added.length, sheets.length);
          // Lets the progress bar paint.
          await new Promise((resolve) => setTimeout(resolve));
        }
        book().setActiveSheet(added[0]);
        await recalculate(api);
        return undefined;
      } catch (error) {
        for (const worksheet of added) book().deleteSheet(worksheet);
        throw error;
      }
    },

    async selectedCell() {
      const worksheet = book().getActiveSheet();
      const cell = book().getActiveCell() ?? worksheet.getRange(0, 0);
      const localNames = worksheet.getDefinedNames().map((name) => name.getName());
      return {
        sheet: worksheet.getSheetName(),
        row: cell.getRow(),
        column: cell.getColumn(),
        formula: cell.getFormula() || undefined,
        localNames,
      };
    },

    async reenter(rewrite) {
      const worksheet = book().getActiveSheet();
      const entries = rewrite(formulaCells(worksheet));
      for (const { row, column, reentry } of entries) worksheet.getRange(row, column).setFormula(reentry);
      if (entries.length > 0) await recalculate(api);
      const cured = entries.filter(
        ({ row, column, showsNameError }) => showsNameError && worksheet.getRange(row, column).getValue() !== "#NAME?"
      );
      return { sheet: worksheet.getSheetName(), entered: entries, refused: [], mended: cured.length };
    },
  };
}

/** Univer starts a workbook with one empty sheet, which is kept for trying formulas. */
export function putBlankSheetLast(api: FUniver): void {
  const book = api.getActiveWorkbook() as FWorkbook;
  const [first, second] = book.getSheets();
  // In a narrower column Univer shows a long number in exponent form.
  first.setColumnWidths(0, first.getMaxColumns(), 140);
  book.moveSheet(first, 1);
  book.setActiveSheet(second);
}
