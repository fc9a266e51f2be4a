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

/** SCHEDULE's rows as objects. An option that is undefined is left out, and a list of values gives it once for each. */
export function checked(lines, options = {}) {
  const pairs = Object.entries(options).flatMap(([name, value]) => [value ?? []].flat().flatMap((one) => [name, one]));
  return spill("SCHEDULE", tableOf(lines), ...pairs)
    .map((row) => row.map(shown))
    .map(([id, FS, required, verdict, net, note]) => ({ id, FS, required, verdict, net, note }));
}
