import { cellAddress } from "../../sheets/address";
import type { Place } from "../workbook";

/** For people, so without the quotes that a formula needs. */
export function placeName({ sheet, row, column }: Place): string {
  return `${sheet}!${cellAddress(row, column)}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
