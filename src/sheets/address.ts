import { toCol } from "@borgar/fx";
import type { Range } from "./model";

export function cellAddress(row: number, column: number): string {
  return `${toCol(column)}${row + 1}`;
}

export function rangeAddress({ row, column, rows, columns }: Range): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export function absolute(address: string): string {
  return address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

export function onSheet(sheet: string, address: string): string {
  return `'${sheet.replace(/'/g, "''")}'!${address}`;
}

const LONGEST_NAME = 31;

/** Excel bars some characters, an apostrophe at either end, and the name History. */
function legalName(wanted: string, length: number): string {
  const plain = wanted.replace(/[\\/?*:[\]]/g, "-").replace(/[\s\p{Cc}]+/gu, " ");
  const cut = plain.replace(/^[' ]+/, "").slice(0, length);
  const name = cut.replace(/\p{Cs}/gu, "").replace(/[' ]+$/, "");
  return name === "" ? "Sheet" : name.replace(/^history$/i, "$& sheet");
}

/** `wanted` as a legal name, with " (2)" and so on where that is taken. Excel ignores case in sheet names. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = legalName(wanted, LONGEST_NAME - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
