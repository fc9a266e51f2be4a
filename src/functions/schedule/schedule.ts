/** FLOAT.SCHEDULE: a check of every row of a structure list, lined up beside it. */
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import type { Definition } from "../definition";
import { errorValue, type MakeError } from "../failure";
import { asMatrix, type Matrix } from "../reading/cell";
import { UNITS } from "../reading/options";
import { MOST_RESULTS, requireAtMost } from "../reading/shape";
import { readDefaults, requireUsable, type Defaults } from "./defaults";
import {
  hasTwoTexts,
  isFigure,
  isHeader,
  isPartOfHeader,
  readHeader,
  withUnitsRow,
  type Header,
  type Row,
} from "./header";
import { emptyRow, rowChecker } from "./row-checker";
import { ANY_INPUT, ID, isNothing } from "./vocabulary";

/** Looking for names is slow, so a range that is no schedule is given up on. */
const MOST_SEARCHES = 2000;

function headings({ ignored }: Header): unknown[] {
  const note = ignored.length > 0 ? `Note (ignored columns: ${ignored.join(", ").slice(0, 500)})` : "Note";
  return ["ID", "FS", "Required", "Verdict", "Net", note];
}

function noHeader(): Refusal {
  return new Refusal(
    "table",
    "table has no header row; it needs one with names such as id, type, length, height and water depth."
  );
}

function twoRowHeader(upper: number): Refusal {
  return new Refusal(
    "table",
    `The header seems to take rows ${upper + 1} and ${upper + 2} of the table; put each column's name in one row, and its unit there or below.`
  );
}

/** The rows under one header. */
interface Block {
  readonly cells: Row;
  readonly header: Header;
  readonly check: (cells: Row) => unknown[];
}

/** A list may have several headers, such as one for manholes and one for vaults; each holds until the next. */
function schedule(table: Matrix, defaults: Defaults, makeError: MakeError): unknown[][] {
  const blockOf = (cells: Row, header: Header): Block => ({
    cells,
    header,
    check: rowChecker(header, defaults, makeError),
  });
  let block: Block | undefined;
  /** The last header's row, until the first row under it that is not empty. */
  let headerAt: number | undefined;
  let searches = 0;
  const startsBlock = (cells: Row): boolean => {
    if (!hasTwoTexts(cells)) return false;
    if (++searches <= MOST_SEARCHES) return isHeader(cells);
    throw block
      ? new Refusal("table", "table has over 2,000 rows of words with no figure; give only the list itself.")
      : noHeader();
  };
  const results = table.map((cells, row) => {
    const holdsFigures = block?.header.columns.some(({ index, input }) => input !== ID && isFigure(cells[index]));
    if (!holdsFigures && cells.every(isNothing)) return emptyRow();
    const justUnder = headerAt;
    headerAt = undefined;
    if (!holdsFigures && startsBlock(cells)) {
      headerAt = row;
      if (block?.cells.every((cell, index) => cell === cells[index])) return emptyRow();
      if (row > 0 && isPartOfHeader(table[row - 1])) throw twoRowHeader(row - 1);
      block = blockOf(cells, readHeader(cells));
      return headings(block.header);
    }
    if (!block) return emptyRow();
    if (justUnder === undefined) return block.check(cells);
    const withUnits = withUnitsRow(block.header, cells);
    if (withUnits) block = blockOf(block.cells, withUnits);
    else if (justUnder === row - 1 && isPartOfHeader(cells)) throw twoRowHeader(justUnder);
    return withUnits ? emptyRow() : block.check(cells);
  });
  if (block) return results;
  throw noHeader();
}

const TABLE: Input = {
  key: "table",
  name: "table",
  label: "Table",
  symbol: "",
  kind: "keyword",
  description:
    "The list, with a header row of id, type and the names of arguments and options, in their usual units or the header's",
};

export const SCHEDULE: Definition = {
  id: "SCHEDULE",
  description:
    "Checks every row of a list of boxes, round structures, pipes and stations; the options are defaults for its rows.",
  example:
    '{"id","diameter","height","wall";"MH-1",48,12,5;"MH-2",96,20,8},"top",8,"bottom",8,"fill",1,"water depth",0',
  fixed: [TABLE],
  options: [...new Map(ANY_INPUT.filter((input) => input !== ID).map((input) => [input.name, input])).values(), UNITS],
  call([cells], options, makeError) {
    let system: System = "US";
    try {
      const table = asMatrix(cells);
      requireAtMost(table.length, MOST_RESULTS, "rows");
      const defaults = readDefaults(options);
      ({ system } = defaults);
      requireUsable(defaults);
      return schedule(table, defaults, makeError);
    } catch (error) {
      throw errorValue(error, system, makeError);
    }
  },
};
