/** Queues a sheet's formatting, a rectangle at a time. Lists of addresses are no use: their separator follows the locale. */
import { extentOf, isMerged, type Cell, type Range, type Sheet } from "../../sheets/model";
import { FONT, STYLES, type Style } from "../../sheets/styles";
import { rangeOf } from "./run";

/** Queues requests as it is iterated, and yields about how many bytes each step has added. */
export type Writing = Generator<number, void>;

/** To reach a range, and set one of its properties. */
export const STEP = 900;

export const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** What the whole sheet gets first, so that only the differences need sending. */
const PLAIN: Style = { ...STYLES.text, rule: undefined };

interface Block<Value> {
  readonly row: number;
  readonly column: number;
  rows: number;
  columns: number;
  readonly value: Value;
}

/** Joins neighbours of one value along each row, and then like runs down the rows. */
function blocksOf<Value>(cells: readonly Cell[], valueOf: (cell: Cell) => Value): Block<Value>[] {
  const runs: Block<Value>[] = [];
  for (const cell of cells) {
    const { row, column, rows, columns } = cell;
    const [last, value] = [runs[runs.length - 1], valueOf(cell)];
    const isBeside = last?.row === row && last.rows === rows && last.column + last.columns === column;
    if (isBeside && last.value === value) last.columns += columns;
    else runs.push({ row, column, rows, columns, value });
  }
  const blocks: Block<Value>[] = [];
  const lowest = new Map<string, Block<Value>>();
  for (const run of runs) {
    const span = `${run.column}+${run.columns}`;
    const above = lowest.get(span);
    if (above && above.row + above.rows === run.row && above.value === run.value) above.rows += run.rows;
    else {
      blocks.push(run);
      lowest.set(span, run);
    }
  }
  return blocks;
}

function rule({ borders }: Excel.RangeFormat, color: string, { rows }: Range): void {
  for (const edge of rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const))
    borders.getItem(edge).set({ style: "Continuous", weight: "Thin", color });
}

export function* writeStyles(worksheet: Excel.Worksheet, sheet: Sheet): Writing {
  const extent = extentOf(sheet);
  function* write<Key extends keyof Style>(
    key: Key,
    set: (format: Excel.RangeFormat, value: NonNullable<Style[Key]>, range: Range) => unknown,
    bytes = STEP
  ): Writing {
    const blocks = blocksOf(sheet.cells, ({ style }) => (STYLES[style] as Style)[key]);
    for (const block of [{ ...extent, value: PLAIN[key] }, ...blocks.filter(({ value }) => value !== PLAIN[key])]) {
      if (block.value === undefined) continue;
      set(rangeOf(worksheet, block).format, block.value, block);
      yield bytes;
    }
  }
  rangeOf(worksheet, extent).format.set({ verticalAlignment: "Center", wrapText: true, font: { name: FONT } });
  yield* write("size", ({ font }, size) => (font.size = size));
  yield* write("bold", ({ font }, bold) => (font.bold = bold));
  yield* write("color", ({ font }, color) => (font.color = color));
  yield* write("fill", ({ fill }, color) => (fill.color = color));
  yield* write("align", (format, align) => (format.horizontalAlignment = ALIGNMENTS[align]));
  yield* write("indent", (format, level) => (format.indentLevel = level));
  yield* write("rule", rule, 2 * STEP);
  for (const cell of sheet.cells.filter(isMerged)) {
    rangeOf(worksheet, cell).merge();
    yield STEP;
  }
}
