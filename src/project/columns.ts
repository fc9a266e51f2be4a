/** A list's columns, each with the name by which its meaning can be changed. */
import type { Rows } from "../files/table";
import type { ColumnReading, List } from "./old-list";

export interface Column extends ColumnReading {
  /** Its heading, which holds when columns are moved; or "#3" where two share one. */
  readonly key: string;
}

const SEARCHED_ROWS = 50;

/** Where no header is recognised, the user is offered the first row with the most words. */
function likeliestHeader(rows: Rows): ColumnReading[] {
  const words = rows
    .slice(0, SEARCHED_ROWS)
    .map((cells) => cells.filter((cell) => typeof cell === "string" && /^\W*\p{L}/u.test(cell)).length);
  const at = words.indexOf(Math.max(...words));
  const below = rows.slice(at + 1, at + SEARCHED_ROWS);
  return rows[at].flatMap((cell, index) => {
    const sample = below.find((cells) => cells[index] !== null)?.[index];
    return typeof cell === "string" && cell.trim()
      ? [{ index, heading: cell.trim(), isUnitStated: false, sample }]
      : [];
  });
}

export function columnsOf(rows: Rows, list?: List): Column[] {
  const headers = list?.headers.map(({ columns }) => columns) ?? [likeliestHeader(rows)];
  const byKey = new Map<string, Column>();
  for (const columns of headers) {
    for (const column of columns) {
      const isShared = columns.some(
        (other) => other !== column && other.heading.toLowerCase() === column.heading.toLowerCase()
      );
      const key = isShared ? `#${column.index + 1}` : column.heading;
      if (!byKey.has(key)) byKey.set(key, { ...column, key });
    }
  }
  return [...byKey.values()];
}
