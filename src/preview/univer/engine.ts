/** Univer's formula engine without its interface, for the tests and the benchmark to calculate sheets in Node. */
import { LocaleType, LogLevel, Univer, UniverInstanceType, type IWorksheetData } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets/facade";
import "@univerjs/sheets-formula/facade";
import type { Sheet } from "../../sheets/model";
import type { AddIn } from "../add-in";
import { floatFunctions } from "./float-functions";
import { recalculate } from "./recalculate";
import { sheetData } from "./sheet-data";

/** An error is its text, such as "#NAME?". */
export type CellValue = number | string | boolean | undefined;

export interface Engine {
  /** Calculates every formula afresh. */
  calculate(): Promise<void>;
  value(sheet: string, row: number, column: number): CellValue;
  dispose(): void;
}

export function openEngine(sheets: readonly Sheet[], addIn?: AddIn): Engine {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: addIn && floatFunctions(addIn) });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.NO_CALCULATION });
  const data = sheets.map((sheet, index): [string, Partial<IWorksheetData>] => [
    `sheet${index}`,
    { ...sheetData(sheet), id: `sheet${index}` },
  ]);
  univer.createUnit(UniverInstanceType.UNIVER_SHEET, {
    id: "workbook",
    sheetOrder: data.map(([id]) => id),
    sheets: Object.fromEntries(data),
  });
  const api = FUniver.newAPI(univer);
  return {
    calculate: () => recalculate(api),
    value(sheet, row, column) {
      const cell = api.getActiveWorkbook()?.getSheetByName(sheet)?.getSheet().getCell(row, column);
      return cell?.v ?? undefined;
    },
    dispose: () => univer.dispose(),
  };
}

/** The values of `sheets`, once calculated. Dispose of the engine afterwards. */
export async function calculated(sheets: readonly Sheet[], addIn?: AddIn): Promise<Engine> {
  const engine = openEngine(sheets, addIn);
  await engine.calculate();
  return engine;
}
