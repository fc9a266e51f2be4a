/** Lists written as text, a line a row, with | between cells. */
import { shown, spill } from "./bundle";

function cellOf(text) {
  if (text === "") return null;
  return /^-?[\d.]+$/.test(text) ? Number(text) : ({ TRUE: true, FALSE: false }[text] ?? text);
}

export function tableOf(lines) {
  const rows = lines.map((line) => (Array.isArray(line) ? line : line.split("|").map((text) => cellOf(text.trim()))));
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null));
}

const TABLES = ["lookup", "load cases"];

/**
 * As names and values. One that is undefined is left out, and a list of values gives it once for each. A table is
 * written as a list is, with // between its rows.
 */
export function optionsOf(options): [string, unknown][] {
  return Object.entries(options).flatMap(([name, value]) =>
    [value ?? []]
      .flat()
      .map((one): [string, unknown] => [name, TABLES.includes(name) ? tableOf(String(one).split("//")) : one])
  );
}

/** SCHEDULE's rows as objects. */
export function checked(lines, options = {}) {
  return spill("SCHEDULE", tableOf(lines), ...optionsOf(options).flat())
    .map((row) => row.map(shown))
    .map(([id, FS, required, verdict, net, note]) => ({ id, FS, required, verdict, net, note }));
}
