/** Where `Workbook.putAtSelection` writes, and why it may not. */
import { cellAddress, rangeAddress } from "../../sheets/address";
import type { Area, Entry, Place } from "../workbook";
import { matrixOf } from "./areas";

export function areaFor(origin: Place, entries: readonly (readonly Entry[])[]): Area {
  return { ...origin, rows: entries.length, columns: Math.max(...entries.map((row) => row.length)) };
}

export const HIDDEN = "some are hidden or filtered out";
export const MERGED = "some are merged";

/** @param cause Follows "but". */
export function noRoom(area: Area, cause: string): Error {
  return new Error(
    `This needs the empty cells ${rangeAddress(area)}, but ${cause}. Nothing was written: select a cell with room below it and to its right.`
  );
}

export function requireEmpty(area: Area, isEmpty: (down: number, across: number) => boolean): void {
  const inUse = matrixOf(area, (down, across) =>
    isEmpty(down, across) ? undefined : cellAddress(area.row + down, area.column + across)
  );
  const first = inUse.flat().find((address) => address !== undefined);
  if (first) throw noRoom(area, `${first} is in use`);
}
