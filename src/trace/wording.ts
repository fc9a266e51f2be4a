import { toDigits } from "../core/quantities";
import { cellAddress } from "../sheets/address";
import { isError, type CellValue, type Place } from "../workbook/workbook";

/** For people, so without the quotes that a formula needs. */
export function placeName({ sheet, row, column }: Place): string {
  return `${sheet}!${cellAddress(row, column)}`;
}

export function shownValue(value: CellValue): string {
  if (value === null || value === "") return "blank";
  if (isError(value)) return value.basicValue;
  return typeof value === "string"
    ? value
    : String(typeof value === "number" ? toDigits(value, 8) : value).toUpperCase();
}

export function cutTo(most: number, text: string): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
