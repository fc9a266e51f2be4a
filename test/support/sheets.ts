/** Reading a calculated sheet as a checker would. */
import { parseA1Range } from "@borgar/fx";
import { calculated } from "../../src/preview/univer/engine";
import { rangeAddress } from "../../src/sheets/address";
import { extentOf } from "../../src/sheets/model";

/** Every row's values. */
export function gridOf(sheet, valueAt) {
  const { rows, columns } = extentOf(sheet);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, column) => valueAt(sheet.name, row, column))
  );
}

/** Calculates the sheets in Univer, with or without the add-in. */
export async function gridsOf(sheets, addIn) {
  const engine = await calculated(sheets, addIn);
  const grids = sheets.map((sheet) => gridOf(sheet, engine.value));
  engine.dispose();
  return grids;
}

/** The rows of steps, by symbol, each with its cells by heading. */
export function stepsOf(grid) {
  const header = grid.findIndex(([first]) => first === "Step");
  const rows = grid.slice(header + 1).filter(([, formula]) => / = /.test(formula));
  return Object.fromEntries(
    rows.map((row) => [
      row[1].split(" = ")[0],
      Object.fromEntries(grid[header].map((heading, column) => [heading, row[column]])),
    ])
  );
}

/** The verdict and the sentence beside it, from the first screen. */
export function verdictOf(grid) {
  return grid
    .slice(0, 9)
    .find(([first]) => /^(OK|NOT OK|CHECK INPUT|DISAGREES|SIZING|RESULT)$/.test(first))
    ?.slice(0, 2);
}

export const errorsIn = (grid) =>
  grid.flatMap((row) => (row.some((value) => /^#[A-Z]/.test(value)) ? [row.join(" | ")] : []));
export const rowsWith = (grid, text) => grid.filter((row) => row.includes(text)).map((row) => row.join(" | "));

/** A copy of a laid-out sheet with other contents in the cells of some symbols. */
export function withCells({ sheet, symbols }, contents, name = sheet.name) {
  const byAddress = new Map(
    Object.entries<any>(contents).map(([symbol, content]) => [symbols.address(symbol), content])
  );
  const cells = sheet.cells.map((cell) => {
    if (!byAddress.has(rangeAddress(cell))) return cell;
    const content = byAddress.get(rangeAddress(cell));
    return { ...cell, value: content?.formula ? undefined : content, formula: content?.formula };
  });
  return { ...sheet, name, cells };
}

/** What a symbol's cell holds. */
export function valueOf(grid, { symbols }, symbol) {
  const { top, left } = parseA1Range(symbols.address(symbol))!;
  return grid[top!][left!];
}
