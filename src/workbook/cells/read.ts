/** `Workbook.read`, over the few things that it needs of a spreadsheet. */
import type { Range } from "../../sheets/model";
import type { Area, Block, DefinedName, Place, Reference } from "../workbook";
import { boundsOf, cutTo, GRID, overlapOf } from "./areas";
import { isAddress, locate, type Table } from "./locate";

export interface CellSource {
  sheetNames(): Promise<string[]>;
  definedNames(): Promise<DefinedName[]>;
  tables(): Promise<Table[]>;
  /** The cells with a value, for each sheet. An empty one has A1. */
  usedRanges(sheets: readonly string[]): Promise<Area[]>;
  /** What each cell spills into, or just itself. Undefined where the spreadsheet cannot tell. */
  spills(anchors: readonly Place[]): Promise<(Area | undefined)[]>;
  /** They cover `areas`, but may be cut differently. */
  blocks(areas: readonly Area[], withFormulas: boolean): Promise<Block[]>;
}

/** What is wanted from one band of rows is read as one rectangle, so thousands of small references are a few reads. */
const BAND = 256;

function bandsOf(area: Area): [key: string, part: Area][] {
  const bands: [string, Area][] = [];
  for (let row = area.row - (area.row % BAND); row < area.row + area.rows; row += BAND)
    bands.push([`${row}!${area.sheet}`, overlapOf(area, { ...area, row, rows: BAND }) as Area]);
  return bands;
}

/** Rows that nothing reaches share one array, since a reference may run a million rows past the last value. */
function assemble<Value>(area: Area, parts: readonly Block[], blank: Value, of: (part: Block) => Value[][]): Value[][] {
  const blankRow = new Array<Value>(area.columns).fill(blank);
  const matrix = new Array<Value[]>(area.rows).fill(blankRow);
  for (const part of parts) {
    const shared = overlapOf(area, part) as Range;
    for (let row = shared.row; row < shared.row + shared.rows; row++) {
      if (matrix[row - area.row] === blankRow) matrix[row - area.row] = [...blankRow];
      for (let column = shared.column; column < shared.column + shared.columns; column++)
        matrix[row - area.row][column - area.column] = of(part)[row - part.row][column - part.column];
    }
  }
  return matrix;
}

export async function readAreas(source: CellSource, wanted: readonly Area[], withFormulas = false): Promise<Block[]> {
  const sheets = [...new Set(wanted.map(({ sheet }) => sheet))];
  const used = new Map((await source.usedRanges(sheets)).map((area) => [area.sheet, area]));
  const bands = new Map<string, Area>();
  const placed = wanted.map((whole) => {
    const inUse = used.get(whole.sheet) as Area;
    const { rows, columns } = cutTo(whole, inUse);
    const area = {
      ...whole,
      ...(whole.rows === GRID.rows && { rows }),
      ...(whole.columns === GRID.columns && { columns }),
    };
    const filled = overlapOf(area, inUse);
    const parts = filled ? bandsOf(filled) : [];
    for (const [key, part] of parts) bands.set(key, boundsOf(part, bands.get(key) ?? part));
    return { area, keys: parts.map(([key]) => key) };
  });
  const read = new Map<string, Block[]>([...bands.keys()].map((key) => [key, []]));
  for (const block of await source.blocks([...bands.values()], withFormulas))
    read.get(bandsOf(block)[0][0])?.push(block);
  return placed.map(({ area, keys }) => {
    const parts = keys.flatMap((key) => read.get(key) ?? []).filter((part) => overlapOf(area, part));
    return {
      ...area,
      values: assemble(area, parts, null, ({ values }) => values),
      ...(withFormulas && { formulas: assemble(area, parts, undefined, ({ formulas }) => formulas ?? []) }),
    };
  });
}

export async function readReferences(
  source: CellSource,
  references: readonly Reference[],
  withFormulas?: boolean
): Promise<(Block | undefined)[]> {
  if (references.length === 0) return [];
  const hasNames = !references.every(({ text }) => isAddress(text));
  const directory = {
    sheets: await source.sheetNames(),
    names: hasNames ? await source.definedNames() : [],
    tables: hasNames ? await source.tables() : [],
  };
  const locations = references.map(({ text, from }) => locate(text, from, directory));
  const spills = (await source.spills(locations.flatMap((one) => (one?.isSpill ? [one.area] : [])))).values();
  const areas = locations.map((one) => (one?.isSpill ? spills.next().value : one?.area));
  const found = areas.filter((area) => area !== undefined);
  const blocks = (await readAreas(source, found, withFormulas)).values();
  return areas.map((area) => area && blocks.next().value);
}

/** Far above any list of structures, and about what the pane can hold. */
const MOST_SELECTED = 2_000_000;

export const SEVERAL_AREAS = "Several separate ranges are selected. Select one, then try again.";

export async function readSelection(source: CellSource, selected: Area): Promise<Block> {
  const [used] = await source.usedRanges([selected.sheet]);
  const area = cutTo(selected, used);
  if (area.rows * area.columns > MOST_SELECTED)
    throw new Error(`More than ${MOST_SELECTED.toLocaleString("en-US")} cells are selected. Select just the list.`);
  return (await readAreas(source, [area]))[0];
}
