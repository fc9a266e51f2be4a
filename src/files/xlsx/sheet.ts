/** The values of one worksheet of an .xlsx file (ECMA-376, part 1, §18.3). */
import { BadFile, decimal, rectangular, requireCells, requireRoom, type Rows, type Value } from "../table";
import { visitXml } from "../xml";

/** It must not pass for a blank, which would take the default. */
const UNCALCULATED = "(formula with no saved value)";

/** Characters that XML cannot hold are written as _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The runs of rich text are joined, without the phonetic guides of Japanese. */
export async function sharedStrings(pieces: Iterable<string>): Promise<string[]> {
  const strings: string[] = [];
  let isGuide = false;
  await visitXml(pieces, {
    open(name) {
      if (name === "si") requireCells(strings.push(""));
      isGuide ||= name === "rPh";
    },
    close(name) {
      isGuide &&= name !== "rPh";
    },
    text(text, parent) {
      if (parent === "t" && !isGuide) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function placeOf(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw new BadFile("is damaged, with a cell that has no address; save it again");
  return {
    row: Number(digits) - 1,
    column: [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1,
  };
}

interface OpenCell {
  readonly type?: string;
  text: string;
  hasFormula: boolean;
}

function valueOf({ type, text, hasFormula }: OpenCell, strings: readonly string[]): Value {
  if (text === "") return hasFormula && type !== "str" ? UNCALCULATED : null;
  if (type === "b") return text === "1" || text === "true";
  if (type === undefined || type === "n") return decimal(text) ?? text;
  const string: string | undefined = type === "s" ? strings[Number(text)] : text;
  if (string === undefined) throw new BadFile("is damaged, with a cell whose text is missing; save it again");
  return unescaped(string) || null;
}

/** A value merged down a list holds for each of its rows. Headings stay in their first cell, as in a range. */
function fillDown(rows: Value[][], range: string): void {
  const [first, last = first] = range.split(":").map(placeOf);
  const value = rows[first.row]?.[first.column] ?? null;
  for (let row = first.row + 1; row <= Math.min(last.row, rows.length - 1); row++) {
    if (rows[row]?.some((cell) => typeof cell === "number")) rows[row][first.column] = value;
  }
}

export async function sheetRows(pieces: Iterable<string>, strings: readonly string[]): Promise<Rows> {
  const rows: Value[][] = [];
  let [row, column, width] = [-1, -1, 0];
  let cell: OpenCell | undefined;
  let isGuide = false;
  await visitXml(pieces, {
    open(name, { r, t, ref }, parent) {
      if (name === "row" && parent === "sheetData") {
        [row, column] = [r ? placeOf(`A${r}`).row : row + 1, -1];
      } else if (name === "c" && parent === "row") {
        column = r ? placeOf(r).column : column + 1;
        cell = { type: t, text: "", hasFormula: false };
      } else if (name === "f" && cell) {
        cell.hasFormula = true;
      } else if (name === "mergeCell" && ref) {
        fillDown(rows, ref);
      }
      isGuide ||= name === "rPh";
    },
    text(text, parent) {
      if (cell && !isGuide && (parent === "v" || parent === "t")) cell.text += text;
    },
    close(name) {
      isGuide &&= name !== "rPh";
      if (name !== "c" || !cell) return;
      const value = valueOf(cell, strings);
      cell = undefined;
      if (value === null) return;
      width = Math.max(width, column + 1);
      requireRoom(Math.max(row + 1, rows.length), width);
      (rows[row] ??= [])[column] = value;
    },
  });
  return rectangular(rows);
}
