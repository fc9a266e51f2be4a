/** FLOAT.SCHEDULE: a check of every row of a structure list, lined up beside it. */
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import type { Definition } from "../definition";
import { errorValue, type MakeError } from "../failure";
import { asMatrix, type Matrix } from "../../input/cell";
import { optionPairs } from "../../input/options";
import { isNothing } from "../../input/placeholders";
import { OPTIONS, readDefaults, type Defaults } from "./defaults";
import type { Row } from "./header-rows";
import type { Items } from "./items";
import { aboveHeader, NO_ITEM, type ListRow } from "./list-row";
import { listsIn, resultRow } from "./list";
import { headerNote } from "./note";
import { PlainRows } from "./plain-rows";

function cellsOf(row: ListRow, makeError: MakeError): unknown[] {
  const cells: unknown[] = resultRow(row);
  if (row.kind === "refused") cells[1] = errorValue(row.refusal, row.system, makeError);
  return cells;
}

/** Checks a list's rows in turn, by the quick way where it can. */
function rowChecker(list: Items, makeError: MakeError): (cells: Row, row: number) => unknown[] {
  const { notChecked, importNote } = list.at;
  const quick: PlainRows[] = [];
  const quickWayFor = (cells: Row, row: number): PlainRows | undefined => {
    const isMarked =
      (notChecked >= 0 && !isNothing(cells[notChecked])) || (importNote >= 0 && !isNothing(cells[importNote]));
    if (isMarked || list.isContinued(row) || row > (list.block.strangerAt ?? row)) return undefined;
    try {
      const kind = list.kindOf(cells);
      if (kind.unchecked !== undefined || kind.material || kind.sizes || kind.hasTwoShapes) return undefined;
      const reader = list.readerOf(kind.family, list.systemOf(cells));
      for (const way of quick) if (way.reader === reader) return way;
      return quick[quick.push(new PlainRows(reader)) - 1];
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  return (cells, row) => {
    const id = list.idOf(cells);
    const way = list.isTotal(id) ? undefined : quickWayFor(cells, row);
    const result = way?.check(cells, id);
    if (result) return result;
    const checked = list.check(cells, row);
    if (checked.kind === "case") way?.learn(cells, checked);
    return cellsOf(checked, makeError);
  };
}

function schedule(table: Matrix, defaults: Defaults, makeError: MakeError): unknown[][] {
  const lists = listsIn(table, defaults);
  const results = new Array<unknown[]>(table.length);
  for (let row = 0; row < lists[0].block.first; row++) results[row] = cellsOf(aboveHeader(table[row]), makeError);
  for (const list of lists) {
    const { first, last, named, end, repeats } = list.block;
    const check = rowChecker(list, makeError);
    for (let row = first; row <= last; row++) results[row] = resultRow(NO_ITEM);
    for (let row = last + 1; row < end; row++) results[row] = check(table[row], row);
    if (!repeats)
      results[named] = [
        "ID",
        "FS",
        "Required",
        "Verdict",
        "Net",
        headerNote(list.header, list.readers, defaults.system),
      ];
  }
  return results;
}

const TABLE: Input = {
  key: "table",
  name: "table",
  label: "Table",
  symbol: "",
  kind: "keyword",
  description:
    "The list with its header, such as ID, Type, Diameter, Rim and Invert, in their usual units or the header's",
};

export const SCHEDULE: Definition = {
  id: "SCHEDULE",
  description:
    "Checks every row of a list of structures, pipes, stations and tanks; the options are defaults for its rows.",
  example:
    '{"id","diameter","height","wall";"MH-1",48,12,5;"MH-2",96,20,8},"top",8,"bottom",8,"fill",1,"water depth",0',
  fixed: [TABLE],
  options: OPTIONS,
  call([cells], options, makeError) {
    let system: System = "US";
    try {
      const defaults = readDefaults(optionPairs(options, 1));
      ({ system } = defaults);
      return schedule(asMatrix(cells), defaults, makeError);
    } catch (error) {
      throw errorValue(error, system, makeError);
    }
  },
};
