/** Text with a row on each line, whatever separates its cells. */
import Papa from "papaparse";
import { BadFile, MOST_ROWS, rectangular, requireRoom, type Table, type Value } from "./table";
import { wholeOf, type Text } from "./text";

/** In a tie the earlier wins: commas also stand in numbers and notes. */
const SEPARATORS = { "\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas" };
const SAMPLE_ROWS = 200;

const parse = (text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });

/** How many rows share one number of cells with a row of words, which may be the header. */
function evenness(text: string, separator: string): number {
  const rows = parse(text, separator, SAMPLE_ROWS).data.filter((cells) => cells.length > 1);
  const headers = rows.filter((cells) => cells.filter((cell) => /^\W*\p{L}/u.test(cell)).length > 1);
  const scores = headers.map(({ length }) => {
    const alike = rows.filter((cells) => cells.length > length / 2 && cells.length <= length + 1);
    return alike.length * Math.min(length, 4);
  });
  return Math.max(0, ...scores);
}

function separatorOf(text: string): string {
  const sample = text.slice(0, 2 ** 18);
  const scores = Object.keys(SEPARATORS).map((separator) => [separator, evenness(sample, separator)] as const);
  return scores.reduce((best, each) => (each[1] > best[1] ? each : best), [",", 0])[0];
}

/** `="007"` is how some programs keep Excel from reading a number. */
function cellOf(text: string): Value {
  const cell = text.trim();
  return (cell.endsWith('"') ? (/^=?"([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell) || null;
}

/** The format has no end mark, but a file that is cut stops short in its last row. */
function isCutOff(rows: readonly string[][]): boolean {
  const last = rows[rows.length - 1];
  const before = rows.slice(-6, -1);
  const isEven = before.length > 1 && before.every(({ length }) => length === before[0].length);
  return isEven && last.length > 1 && last.length < before[0].length;
}

export async function readCsv(file: Text): Promise<Table> {
  // DOS ends a file with Ctrl+Z.
  const whole = (await wholeOf(file)).replace(/\r\r?\n?/g, "\n").replaceAll("\x1a", "");
  const [hint = "", stated] = /^"?sep=(.)"?.*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const separator = stated ?? separatorOf(text);
  // A space after the separator would hide the quotation mark that opens a cell.
  const spaced = text.includes(`${separator}"`) ? text : text.replaceAll(`${separator} "`, `${separator}"`);
  const { data, errors } = parse(spaced, separator, MOST_ROWS + 2);
  if (errors.length > 0) {
    const row = (errors[0].row ?? 0) + (hint ? 2 : 1);
    throw new BadFile(`has a quotation mark in row ${row} that does not close its cell, or is cut off there`);
  }
  if (isCutOff(data)) throw new BadFile(`is cut off in its last row, row ${data.length}; save or copy it again`);
  if (text.endsWith("\n")) data.pop();
  requireRoom(data.length);
  const name = SEPARATORS[separator as keyof typeof SEPARATORS] ?? `"${separator}"`;
  // Row by row, so that a long list is never held twice.
  const rows: Value[][] = data;
  data.forEach((cells, row) => (rows[row] = cells.map(cellOf)));
  return { kind: "list", rows: rectangular(rows), separator, notes: [`Text, separated by ${name}.`, ...file.notes] };
}
