import { DataValidationErrorStyle, DataValidationRenderMode, ImageSourceType } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Sheet, Validation } from "../../sheets/model";
import { TONES } from "../../sheets/styles";
import { pngOf } from "../../taskpane/picture";
import type { Watch } from "../../workbook/workbook";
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
  const { drawing, row, column } = picture;
  const source = `data:image/png;base64,${await pngOf(drawing)}`;
  const image = worksheet.newOverGridImage().setSource(source, ImageSourceType.BASE64).setRow(row).setColumn(column);
  worksheet.insertImages([await image.setWidth(pixels(drawing.width)).setHeight(pixels(drawing.height)).buildAsync()]);
}

/** Adds them all and shows the first, or throws and leaves none. */
export async function addSheets(
  api: FUniver,
  sheets: readonly Sheet[],
  { onProgress, signal }: Watch = {}
): Promise<FWorksheet[]> {
  const book = api.getActiveWorkbook() as FWorkbook;
  const showing = book.getActiveSheet();
  const added: FWorksheet[] = [];
  try {
    for (const sheet of sheets) {
      added.push(book.insertSheet(sheet.name, { sheet: sheetData(sheet) }));
      await decorate(api, added[added.length - 1], sheet);
      onProgress?.(added.length, sheets.length);
      // Lets the progress bar paint, and Cancel be clicked.
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
    }
    book.setActiveSheet(added[0]);
    await recalculate(api);
    return added;
  } catch (error) {
    book.setActiveSheet(showing);
    for (const worksheet of added) book.deleteSheet(worksheet);
    throw error;
  }
}
