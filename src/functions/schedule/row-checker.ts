/** Checks the rows that stand under one header. */
import { scaleOf, type System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { verdict } from "../../core/safety";
import { errorValue, messageOf, requireFinite, type MakeError } from "../failure";
import { plain } from "../reading/cell";
import { systemReader, UNITS } from "../reading/options";
import type { Defaults } from "./defaults";
import type { Header, Row } from "./header";
import { RowReader } from "./row-reader";
import { ROW_TYPES, type TypeName } from "./row-types";
import { ID, isNothing, TYPE, typeReader } from "./vocabulary";

export const emptyRow = (): unknown[] => ["", "", "", "", "", ""];

const TOTAL = /^\s*(?:sub-? ?|grand )?totals?:?\s*$/i;

export function rowChecker({ columns }: Header, defaults: Defaults, makeError: MakeError): (cells: Row) => unknown[] {
  const indexOf = (name: string): number => columns.find(({ input }) => input.name === name)?.index ?? -1;
  const [idAt, typeAt, unitsAt, lengthAt] = [ID.name, TYPE.name, UNITS.name, "length"].map(indexOf);
  const readers: Record<System, Partial<Record<TypeName, RowReader>>> = { US: {}, SI: {} };
  const readSystem = systemReader();
  const readType = typeReader();
  const at = (cells: Row, index: number): unknown => (index < 0 ? null : cells[index]);

  const typeOf = (cells: Row): TypeName => {
    if (!isNothing(at(cells, typeAt))) return readType(cells[typeAt]);
    return defaults.type ?? (isNothing(at(cells, lengthAt)) ? "round" : "box");
  };

  return (cells) => {
    const idCell = plain(at(cells, idAt));
    const id = typeof idCell === "string" || Number.isFinite(idCell) ? idCell : "";
    const hasOnlyId = columns.every(({ index }) => index === idAt || isNothing(cells[index]));
    if ((hasOnlyId && isNothing(idCell)) || (typeof id === "string" && TOTAL.test(id))) return emptyRow();
    let { system } = defaults;
    try {
      if (hasOnlyId)
        throw new Refusal("", "The row has only an ID; give its sizes, or clear the ID if it is a heading.");
      if (!isNothing(at(cells, unitsAt))) system = readSystem(cells[unitsAt]);
      const name = typeOf(cells);
      const reader = (readers[system][name] ??= new RowReader(ROW_TYPES[name], columns, defaults, system));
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
