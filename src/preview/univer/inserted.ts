/** Remembers what FLOAT inserted, so that a sheet can later be saved with its layout and the user's edits. */
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Sheet } from "../../sheets/model";
import { placesIn } from "../../workbook/cells/areas";
import type { LiveSheet } from "../live-sheet";
import type { UniverCells } from "./cells";

/** Changes when a row or a column is added, removed or moved. */
function shapeOf(worksheet: FWorksheet): string {
  const merges = worksheet.getMergedRanges().map((range) => range.getA1Notation());
  return [worksheet.getMaxRows(), worksheet.getMaxColumns(), ...merges.sort()].join();
}

export class InsertedSheets {
  private readonly byId = new Map<string, { model: Sheet; shape: string }>();

  constructor(private readonly cells: UniverCells) {}

  add(worksheet: FWorksheet, model: Sheet): void {
    this.byId.set(worksheet.getSheetId(), { model, shape: shapeOf(worksheet) });
  }

  /** Every sheet of the workbook, the user's own too. */
  async live(): Promise<LiveSheet[]> {
    return (await this.cells.sheetNames()).map((name) => {
      const [worksheet, spills] = [this.cells.sheet(name), this.cells.spillsOn(name)];
      const spilled = spills.flatMap((spill) => placesIn(spill).slice(1));
      const valueAt = this.cells.valuesOn(name);
      const cells = [...this.cells.filled(name), ...spilled].map((place) => ({
        ...place,
        formula: this.cells.formula(place),
        value: valueAt(place.row, place.column),
        format: worksheet.getSheet().getCellStyle(place.row, place.column)?.n?.pattern ?? "General",
      }));
      const { model, shape } = this.byId.get(worksheet.getSheetId()) ?? {};
      return { name, cells, spills, model, isReshaped: model && shape !== shapeOf(worksheet) };
    });
  }
}
