/** FLOAT.SCHEDULE: a check of every row of a structure list, lined up beside it. */
import type { Input } from "../../core/input";
import { scaleOf, type System } from "../../core/quantities";
import { verdict } from "../../core/safety";
import type { Definition } from "../definition";
import { errorValue, messageOf, requireFinite, type MakeError } from "../failure";
import { asMatrix, plain, type Matrix } from "../reading/cell";
import { readSystem, UNITS } from "../reading/options";
import { MOST_RESULTS, requireAtMost } from "../reading/shape";
import { readDefaults, requireUsable, type Defaults } from "./defaults";
import { ANY_INPUT, ID, isEmpty, readHeader, readType, TYPE, type Header } from "./header";
import { RowReader } from "./row-reader";
import { ROW_TYPES, type TypeName } from "./row-types";

const HEADINGS = ["ID", "FS", "Required", "Verdict", "Net", "Note"];
const emptyRow = (): unknown[] => ["", "", "", "", "", ""];

/** Older desktop builds pass a blank cell as 0. */
const isNothing = (cell: unknown): boolean => cell === 0 || isEmpty(cell);

function rowChecker(
  { row, columns }: Header,
  table: Matrix,
  defaults: Defaults,
  makeError: MakeError
): (cells: readonly unknown[]) => unknown[] {
  const indexOf = (name: string): number => columns.find(({ input }) => input.name === name)?.index ?? -1;
  const [idAt, typeAt, unitsAt, lengthAt] = [ID.name, TYPE.name, UNITS.name, "length"].map(indexOf);
  const readers: Record<System, Partial<Record<TypeName, RowReader>>> = { US: {}, SI: {} };
  const at = (cells: readonly unknown[], index: number): unknown => (index < 0 ? null : cells[index]);
  const repeatsHeader = (cells: readonly unknown[]): boolean =>
    columns.every(({ index }) => cells[index] === table[row][index]);

  const typeOf = (cells: readonly unknown[]): TypeName => {
    if (!isNothing(at(cells, typeAt))) return readType(cells[typeAt]);
    return defaults.type ?? (isNothing(at(cells, lengthAt)) ? "round" : "box");
  };

  return (cells) => {
    if (columns.every(({ index }) => isNothing(cells[index])) || repeatsHeader(cells)) return emptyRow();
    const idCell = plain(at(cells, idAt));
    const id = typeof idCell === "string" || Number.isFinite(idCell) ? idCell : "";
    let { system } = defaults;
    try {
      if (!isNothing(at(cells, unitsAt))) system = readSystem(cells[unitsAt]);
      const name = typeOf(cells);
      const reader = (readers[system][name] ??= new RowReader(ROW_TYPES[name], columns, defaults.values, system));
      const { factor, required, passes, net, note } = reader.type.outcome(reader.read(cells));
      const remark = reader.unused.length > 0 ? `${note} Not used: ${reader.unused.join(", ")}.` : note;
      return [
        id,
        requireFinite(factor),
        required,
        verdict(passes),
        requireFinite(net * scaleOf(reader.type.netKind, system)),
        remark,
      ];
    } catch (error) {
      return [id, errorValue(error, system, makeError), "", "CHECK INPUT", "", messageOf(error, system)];
    }
  };
}

function schedule(table: Matrix, defaults: Defaults, makeError: MakeError): unknown[][] {
  requireUsable(defaults);
  const header = readHeader(table);
  const check = rowChecker(header, table, defaults, makeError);
  const note =
    header.ignored.length > 0 ? `Note (ignored columns: ${header.ignored.join(", ").slice(0, 500)})` : "Note";
  return table.map((cells, row) => {
    if (row === header.row) return [...HEADINGS.slice(0, -1), note];
    return row < header.firstDataRow ? emptyRow() : check(cells);
  });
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
      return schedule(table, defaults, makeError);
    } catch (error) {
      throw errorValue(error, system, makeError);
    }
  },
};
