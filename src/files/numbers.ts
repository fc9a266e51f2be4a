/** The numbers that a file holds as text. One cell such as 1,250 cannot tell its decimal mark, but the others in the file can. */
import { BadFile, decimal, quoted, type Rows, type Value } from "./table";

/** "other" is a column that is not read, which can still show the decimal mark. */
export type Role = "number" | "text" | "other";

type Mark = "." | ",";

const WRITTEN_WITH: Record<Mark, RegExp> = {
  ".": /^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** Excel's accounting format saves −2 as (2), and some programs as 2-. */
const NEGATIVE = /^(?:\(([\d.,]+)\)|([\d.,]+)-)$/;

function numberWith(mark: Mark, cell: string): number | undefined {
  const text = cell.replace(NEGATIVE, "-$1$2");
  if (text.length > 40 || !WRITTEN_WITH[mark].test(text)) return undefined;
  return decimal(mark === "." ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."));
}

/** Most cells are one of these, and need no more thought. */
const WHOLE = /^-?\d{1,15}$/;
const WITH_POINT = /^-?\d{1,15}\.(?:\d{1,2}|\d{4,20})$/;

/** The cell with a decimal point, and with a decimal comma. */
function bothWays(cell: string): readonly (number | undefined)[] {
  if (WHOLE.test(cell)) return [Number(cell), Number(cell)];
  return WITH_POINT.test(cell) ? [Number(cell), undefined] : [numberWith(".", cell), numberWith(",", cell)];
}

type RoleAt = (row: number, column: number) => Role;

/** The marks of the cells that can be read only one way. */
function marksIn(rows: Rows, roleAt: RoleAt, role: Role): Mark[] {
  const marks = new Set<Mark>();
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (typeof cell !== "string" || roleAt(row, column) !== role) return;
      const [point, comma] = bothWays(cell);
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? "," : ".");
    })
  );
  return [...marks];
}

/** What is not plainly a number, such as 10'-6", stays text for SCHEDULE to read. */
export function withNumbers(rows: Rows, separator: string | undefined, roleAt: RoleAt): Rows {
  const own = marksIn(rows, roleAt, "number");
  const marks = own.length > 0 ? own : marksIn(rows, roleAt, "other");
  const read = (cell: string, row: number, role: Role): Value => {
    const [point, comma] = bothWays(cell);
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? cell;
    if (marks.length === 1) return marks[0] === "." ? point : comma;
    // Semicolons are the habit of places with a decimal comma.
    if (role === "other" || (marks.length === 0 && separator !== ";")) return cell.includes(",") ? cell : point;
    throw new BadFile(
      `has ${quoted(cell)} in row ${row + 1}, which could be ${point} or ${comma}; ` +
        "write the numbers with one decimal mark, no thousands separator, and other than three decimals"
    );
  };
  return rows.map((cells, row) =>
    cells.map((cell, column) => {
      const role = roleAt(row, column);
      return typeof cell !== "string" || role === "text" || (role === "other" && /^0\d/.test(cell))
        ? cell
        : read(cell, row, role);
    })
  );
}
