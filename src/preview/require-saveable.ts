/** Refuses a download in which a calculation would not come to the preview's answer. */
import { cellAddress, onSheet } from "../sheets/address";
import { areaAt, overlapOf } from "../workbook/cells/areas";
import type { Area } from "../workbook/workbook";
import { areasReadBy, keyOf, usersFormulas, type LiveSheet } from "./live-sheet";
import { callsFloat, obstacleToSaving } from "./saved-formula";

/** A formula of the user's, with the cells that it fills. */
interface Typed {
  readonly sheet: LiveSheet;
  readonly formula: string;
  readonly area: Area;
  readonly isSpill: boolean;
}

function typedOn(sheet: LiveSheet): Typed[] {
  const spills = new Map(sheet.spills.map((spill) => [keyOf(spill), spill]));
  return [...usersFormulas(sheet)].map(({ formula = "", ...place }) => {
    const spill = spills.get(keyOf(place));
    return { sheet, formula, area: spill ?? areaAt({ ...place, sheet: sheet.name }), isSpill: spill !== undefined };
  });
}

function refusal({ area }: Typed, obstacle: string): Error {
  const cell = onSheet(area.sheet, cellAddress(area.row, area.column));
  return new Error(
    `Nothing was downloaded: a calculation rests on ${cell}, which uses ${obstacle}, and the file could not work that out as the preview does. Type its value there, or write it another way.`
  );
}

/** Follows the user's formulas from every inserted sheet. What no calculation reads does not matter. */
export function requireSaveable(sheets: readonly LiveSheet[]): void {
  const typed = new Map(sheets.map((sheet) => [sheet.name.toLowerCase(), typedOn(sheet)]));
  if ([...typed.values()].every(({ length }) => length === 0)) return;
  const readBy = (formula: string, { name }: LiveSheet): Typed[] =>
    areasReadBy(formula, name).flatMap(
      (area) => typed.get(area.sheet)?.filter((one) => overlapOf(one.area, area)) ?? []
    );

  const reached = new Set<Typed>();
  for (const sheet of sheets.filter(({ model }) => model)) {
    const users = usersFormulas(sheet);
    const read = sheet.cells.flatMap((cell) => (cell.formula && !users.has(cell) ? readBy(cell.formula, sheet) : []));
    // A traced cell calls FLOAT, and its page takes the error that it becomes to mean that there is no add-in.
    for (const one of read) if (one.sheet === sheet || !callsFloat(one.formula)) reached.add(one);
  }
  // A set's loop takes in what is added during it.
  for (const one of reached) {
    if (callsFloat(one.formula)) throw refusal(one, "a FLOAT function");
    // It is saved as its values.
    if (one.isSpill) continue;
    const obstacle = obstacleToSaving(one.formula);
    if (obstacle) throw refusal(one, obstacle);
    for (const next of readBy(one.formula, one.sheet)) reached.add(next);
  }
}
