/** Starts the preview's spreadsheet. */
import { LocaleType, LogLevel, mergeLocales, Univer, type Plugin, type PluginCtor } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { FormulaDataModel } from "@univerjs/engine-formula";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalFormattingText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import dataValidationText from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingText from "@univerjs/preset-sheets-drawing/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { FONT_STACK } from "../../sheets/styles";
import type { AddIn } from "../add-in";
import { ErrorMessages, type Place } from "../error-messages";
import { UniverCells } from "./cells";
import { floatDescriptions, floatFunctions } from "./float-functions";

export interface Spreadsheet {
  readonly api: FUniver;
  readonly cells: UniverCells;
}

/** @param showMessage Gets the message of the selected cell's FLOAT error, or "" where it has none. */
export function startSpreadsheet(container: string, addIn: AddIn, showMessage: (message: string) => void): Spreadsheet {
  const messages = new ErrorMessages();
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, conditionalFormattingText, dataValidationText, drawingText) },
    logLevel: LogLevel.ERROR,
  });
  const presets = [
    UniverSheetsCorePreset({
      container,
      ribbonType: "simple",
      disableTextFormatAlert: true,
      disableTextFormatMark: true,
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      formula: {
        function: floatFunctions(addIn, (cell, result) => messages.record(cell, result)),
        description: floatDescriptions(addIn),
      },
    }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset(),
    UniverSheetsDrawingPreset(),
  ];
  for (const plugin of presets.flatMap(({ plugins }) => plugins)) {
    const [constructor, config] = (Array.isArray(plugin) ? plugin : [plugin]) as [PluginCtor<Plugin>, unknown?];
    univer.registerPlugin(constructor, config);
  }
  const api = FUniver.newAPI(univer);
  api.createWorkbook({ name: "FLOAT preview", defaultStyle: { ff: FONT_STACK } });

  // After Enter the selection has moved on, so the cell just typed in is looked at too.
  let edited: Place | undefined;
  const messageAt = (cell: typeof edited): string | undefined => {
    const range = cell && api.getActiveWorkbook()?.getSheetBySheetId(cell.sheetId)?.getRange(cell.row, cell.column);
    const message = cell && /^#(?:VALUE!|N\/A)$/.test(String(range?.getValue())) ? messages.at(cell) : undefined;
    return message && `${range?.getA1Notation()}: ${message}`;
  };
  let shown = "";
  const update = (isSelecting: boolean): void => {
    const range = api.getActiveWorkbook()?.getActiveCell();
    const selected = range
      ? { sheetId: range.getSheetId(), row: range.getRow(), column: range.getColumn() }
      : undefined;
    const message = messageAt(selected) ?? messageAt(edited) ?? "";
    // A late recalculation must not wipe what a download has said.
    if (isSelecting || message !== shown) showMessage((shown = message));
  };
  api.addEvent(
    api.Event.SheetEditEnded,
    ({ worksheet, row, column }) => (edited = { sheetId: worksheet.getSheetId(), row, column })
  );
  api.addEvent(api.Event.CellPointerDown, () => (edited = undefined));
  api.addEvent(api.Event.SelectionChanged, () => update(true));
  api.addEvent(api.Event.SelectionMoveEnd, () => update(true));
  api.getFormula().calculationResultApplied(() => update(false));
  return { api, cells: new UniverCells(api, univer.__getInjector().get(FormulaDataModel)) };
}
