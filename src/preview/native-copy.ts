/** The inserted sheets as they now stand, ready to be saved without the add-in. */
import type { Cell, Sheet } from "../sheets/model";
import { placesIn } from "../workbook/cells/areas";
import { isError, type CellValue } from "../workbook/workbook";
import { areasReadBy, keyOf, usersFormulas, type LiveCell, type LiveSheet } from "./live-sheet";
import { requireSaveable } from "./require-saveable";
import { callsFloat, obstacleToSaving, savedFormula } from "./saved-formula";

type Content = Pick<Cell, "value" | "formula" | "isArrayFormula">;

export interface NativeCopy {
  readonly sheets: readonly Sheet[];
  /** The inserted sheets whose results only the add-in can give. */
  readonly leftOut: readonly string[];
  /** The sheets on which a native spill has become its values. */
  readonly withSpills: readonly string[];
  readonly hasUsersFormulas: boolean;
}

/** Points. */
const PLAIN_WIDTH = 90;
/** A result kept as a number would go stale unseen. FLOAT's pages take an error to mean that there is no add-in. */
const NO_RESULT = { formula: "=NA()" };

function constant(value: CellValue): Content {
  if (isError(value)) return NO_RESULT;
  return typeof value === "boolean" ? { formula: value ? "=TRUE" : "=FALSE" } : { value: value ?? undefined };
}

/** By place. The file's writer knows no spills, so a native one becomes its values. */
function contentsOf(sheet: LiveSheet): Map<string, Content> {
  const { cells, spills, model } = sheet;
  const live = new Map(cells.map((cell) => [keyOf(cell), cell]));
  const inserted = new Set(model?.cells.map(({ formula }) => formula));
  const users = usersFormulas(sheet);
  const contentOf = (cell: LiveCell): Content => {
    const { formula, value } = cell;
    if (!formula) return constant(value);
    // The writer leaves out the calls that FLOAT inserted, and their sheets then say so.
    if (callsFloat(formula)) return inserted.has(formula) ? { formula } : NO_RESULT;
    if (!users.has(cell)) return { formula };
    return obstacleToSaving(formula) ? NO_RESULT : savedFormula(formula);
  };
  const contents = new Map(cells.map((cell) => [keyOf(cell), contentOf(cell)]));
  for (const spill of spills) {
    const isFloats = callsFloat(live.get(keyOf(spill))?.formula);
    for (const key of placesIn(spill).map(keyOf))
      contents.set(key, isFloats ? NO_RESULT : constant(live.get(key)?.value ?? null));
  }
  return contents;
}

function copyOf(sheet: LiveSheet): Sheet {
  const layout = sheet.isReshaped ? undefined : sheet.model;
  const contents = contentsOf(sheet);
  const laidOut = new Map<string, Cell>();
  for (const cell of layout?.cells ?? []) {
    const empty = { ...cell, value: undefined, formula: undefined };
    if (!cell.isArea) laidOut.set(keyOf(cell), empty);
    else
      for (const { row, column } of placesIn({ ...cell, sheet: sheet.name }))
        laidOut.set(keyOf({ row, column }), { ...empty, row, column, rows: 1, columns: 1, isArea: undefined });
  }
  for (const { row, column, format } of sheet.cells) {
    const key = keyOf({ row, column });
    const look = laidOut.get(key) ?? { row, column, rows: 1, columns: 1, style: "text", format };
    const content = contents.get(key);
    // Excel allows no array formula in merged cells.
    laidOut.set(key, { ...look, ...content, ...(content?.isArrayFormula && { columns: 1 }) });
  }
  const cells = [...laidOut.values()];
  const columns = cells.reduce((most, cell) => Math.max(most, cell.column + cell.columns), 1);
  const columnWidths = Array.from({ length: columns }, (_, column) => layout?.columnWidths[column] ?? PLAIN_WIDTH);
  return { rowHeights: [], highlights: [], ...layout, name: sheet.name, cells, columnWidths };
}

function sheetsReadBy({ name, cells }: LiveSheet): string[] {
  const areas = cells.flatMap(({ formula }) => (formula?.includes("!") ? areasReadBy(formula, name) : []));
  return areas.map(({ sheet }) => sheet);
}

function needsAddIn({ cells, spills, model }: LiveSheet): boolean {
  const anchors = new Set(spills.map(keyOf));
  const inserted = new Set(model?.cells.map(({ formula }) => formula));
  return cells.some((cell) => anchors.has(keyOf(cell)) && inserted.has(cell.formula) && callsFloat(cell.formula));
}

function hasNativeSpill({ cells, spills }: LiveSheet): boolean {
  const anchors = new Set(spills.map(keyOf));
  return cells.some((cell) => anchors.has(keyOf(cell)) && !callsFloat(cell.formula));
}

function editsOf({ cells, model }: LiveSheet): LiveCell[] {
  const inserted = new Map(model?.cells.map((cell) => [keyOf(cell), cell.formula ?? cell.value]));
  return cells.filter((cell) => inserted.get(keyOf(cell)) !== (cell.formula ?? cell.value));
}

/**
 * Every inserted sheet that can stand alone, and every sheet that those read. Throws where one would not hold.
 * @param opening The example that the preview opens on. It is nobody's work until it is changed.
 */
export function nativeCopy(live: readonly LiveSheet[], opening?: Sheet): NativeCopy {
  const inserted = live.filter(({ model }) => model);
  const work = inserted.filter(
    (sheet) => sheet.model !== opening || inserted.length === 1 || editsOf(sheet).length > 0
  );
  const chosen = new Set(work.filter((sheet) => !needsAddIn(sheet)));
  // A set's loop takes in what is added during it.
  for (const sheet of chosen) {
    const read = new Set(sheetsReadBy(sheet));
    for (const other of live) if (read.has(other.name.toLowerCase())) chosen.add(other);
  }
  const ordered = [...inserted, ...live.filter(({ model }) => !model)].filter((sheet) => chosen.has(sheet));
  requireSaveable(ordered);
  return {
    sheets: ordered.map(copyOf),
    leftOut: work.filter(needsAddIn).map(({ name }) => name),
    withSpills: ordered.filter(hasNativeSpill).map(({ name }) => name),
    hasUsersFormulas: ordered.some((sheet) => editsOf(sheet).some(({ formula }) => formula && !callsFloat(formula))),
  };
}
