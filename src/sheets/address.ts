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

/** Excel bars some characters, an apostrophe at either end, and the name History. A file cannot hold a few more, or "_x0041_". */
function legalName(wanted: string, length: number): string {
  const plain = wanted.replace(/[\\/?*:[\]]/g, "-").replace(/[\s\p{Cc}\uFFFE\uFFFF]+/gu, " ");
  const cut = plain.replace(/^[' \p{Cs}]+/u, "").slice(0, length);
  const name = cut
    .replace(/\p{Cs}/gu, "")
    .replace(/[' ]+$/, "")
    .replace(/_(?=x[\dA-F]{4}_)/gi, "-");
  return name === "" ? "Sheet" : name.replace(/^history$/i, "$& sheet");
}

/** Excel ignores case in sheet names. Both ways, since σ and ς have one capital, and K and the kelvin sign one small letter. */
const caseless = (name: string): string => name.toLowerCase().toUpperCase();

/** Gives each wanted name as a legal one that it has not given before, with " (2)" and so on where need be. */
export function sheetNamer(taken: readonly string[]): (wanted: string) => string {
  const used = new Set(taken.map(caseless));
  return (wanted) => {
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? "" : ` (${copy})`;
      const name = legalName(wanted, LONGEST_NAME - suffix.length) + suffix;
      if (used.has(caseless(name))) continue;
      used.add(caseless(name));
      return name;
    }
  };
}

export function freeSheetName(wanted: string, taken: readonly string[]): string {
  return sheetNamer(taken)(wanted);
}
