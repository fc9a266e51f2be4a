import { readTables } from "../../src/files/read";

export const tablesIn = (content) => readTables(new Blob([content]));

export const tableIn = async (content) => (await tablesIn(content))[0];

/** Each row's filled cells by their headings, by its ID. */
export async function itemsIn(content) {
  const [headings, ...rows] = (await tableIn(content)).rows;
  const filled = (cells) =>
    cells.map((cell, at) => [headings[at], cell]).filter(([, cell], at) => at > 0 && cell !== null);
  return Object.fromEntries(rows.map((cells) => [cells[0], Object.fromEntries(filled(cells))]));
}
