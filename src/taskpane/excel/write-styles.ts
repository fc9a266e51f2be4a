/** Queues a sheet's formatting, a rectangle at a time. Lists of addresses are no use: their separator follows the locale. */
import { rangeAddress } from "../../sheets/address";
import { extentOf, isMerged, type Cell, type Range, type Sheet } from "../../sheets/model";
import { FONT, STYLES, type Style } from "../../sheets/styles";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** What the whole sheet gets first, so that only the differences need sending. */
const PLAIN: Style = { ...STYLES.text, rule: undefined };

export function rangeOf(worksheet: Excel.Worksheet, range: Range): Excel.Range {
  return worksheet.getRange(rangeAddress(range));
}

interface Block<Value> extends Range {
  readonly value: Value;
}

/** Joins neighbours of one value along each row, and then like runs down the rows. */
function blocksOf<Value>(cells: readonly Cell[], valueOf: (cell: Cell) => Value): Block<Value>[] {
  const runs: Block<Value>[] = [];
  for (const cell of cells) {
    const [last, value] = [runs[runs.length - 1], valueOf(cell)];
    const isBeside = last?.row === cell.row && last.rows === cell.rows && last.column + last.columns === cell.column;
    if (isBeside && last.value === value) runs[runs.length - 1] = { ...last, columns: last.columns + cell.columns };
    else runs.push({ ...cell, value });
  }
  const blocks: Block<Value>[] = [];
  for (const run of runs) {
    const above = blocks.findIndex(
      ({ row, rows, column, columns, value }) =>
        row + rows === run.row && column === run.column && columns === run.columns && value === run.value
    );
    if (above < 0) blocks.push(run);
    else blocks[above] = { ...blocks[above], rows: blocks[above].rows + run.rows };
  }
  return blocks;
}

export function writeStyles(worksheet: Excel.Worksheet, sheet: Sheet): void {
  function write<Key extends keyof Style>(
    key: Key,
    set: (format: Excel.RangeFormat, value: NonNullable<Style[Key]>, rows: number) => unknown
  ): void {
    const everywhere = { ...extentOf(sheet), value: PLAIN[key] };
    const blocks = blocksOf(sheet.cells, ({ style }) => (STYLES[style] as Style)[key]).filter(
      ({ value }) => value !== PLAIN[key]
    );
    for (const block of [everywhere, ...blocks]) {
      if (block.value !== undefined) set(rangeOf(worksheet, block).format, block.value, block.rows);
    }
  }
  rangeOf(worksheet, extentOf(sheet)).format.set({ verticalAlignment: "Center", wrapText: true, font: { name: FONT } });
  write("size", ({ font }, size) => (font.size = size));
  write("bold", ({ font }, bold) => (font.bold = bold));
  write("color", ({ font }, color) => (font.color = color));
  write("fill", ({ fill }, color) => (fill.color = color));
  write("align", (format, align) => (format.horizontalAlignment = ALIGNMENTS[align]));
  write("indent", (format, level) => (format.indentLevel = level));
  write("rule", ({ borders }, color, rows) => {
    for (const edge of rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
      borders.getItem(edge).set({ style: "Continuous", weight: "Thin", color });
    }
  });
  for (const cell of sheet.cells.filter(isMerged)) rangeOf(worksheet, cell).merge();
}
