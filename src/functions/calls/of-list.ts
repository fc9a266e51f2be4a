/** The calls of SCHEDULE, SCHEDULE_VALUE and SCHEDULE_SIZE. */
import type { Origin } from "../../input/case/account";
import { asMatrix, type Place } from "../../input/cell";
import { Reader } from "../../input/reader";
import { requireSingle } from "../../input/shape";
import { listOfCall } from "../catalog/schedules";
import type { Definition } from "../definition";
import { callOf, stepInColumn, VERDICT_COLUMN, VERDICT_ROW_COLUMNS, type Call, type ShownItem } from "./call";
import { rowCells } from "./row-cells";

export function ofList({ fixed }: Definition, args: readonly unknown[]): Call {
  const table = fixed.length - 1;
  const asked = table > 0 ? fixed[0] : undefined;
  const name =
    asked &&
    String(new Reader(asked, false, { system: "US" }).read(requireSingle({ input: asked, cells: asMatrix(args[0]) })));
  const list = listOfCall(args[table], args.slice(fixed.length), fixed.length);

  // A list counts its own grid as argument 0.
  const inCall = <One extends Pick<Place, "argument">>(one: One): One => ({ ...one, argument: one.argument || table });
  const originInCall = ({ others, difference, ...origin }: Origin): Origin => ({
    ...inCall(origin),
    others: others?.map(inCall),
    difference: difference && [inCall(difference[0]), inCall(difference[1])],
  });

  const at: Call["at"] = (row, column) => {
    const item = list.rowAt(row);
    if (item.kind !== "checked") return item;
    const { set, id, remarks, governing, verdict } = item;
    const one = set[governing].case;
    const shown: ShownItem = {
      kind: "item",
      set,
      case: one,
      id,
      remarks,
      showsDoubt: true,
      origins: (loadCase) =>
        Object.fromEntries(Object.entries(item.origins(loadCase)).map(([key, origin]) => [key, originInCall(origin)])),
      rowCells() {
        const { read, choosing, lines } = rowCells(list, row, item);
        return { read: read.map(inCall), choosing: choosing.map(inCall), lines: lines.map(inCall) };
      },
    };
    if (name === undefined) return { ...shown, step: stepInColumn(one, column) };
    // The cell is "" where the row's type has no such step or measure.
    if (asked?.key === "step")
      return one.family.steps.some((step) => step.name === name) ? { ...shown, step: name } : shown;
    const hasMeasure = Object.hasOwn(one.family.design?.measures ?? {}, name);
    return hasMeasure ? { ...shown, measure: name, needsNoSize: verdict !== "NOT OK" } : shown;
  };
  const call = asked
    ? callOf(list.grid.length, 1, at)
    : callOf(list.grid.length, VERDICT_ROW_COLUMNS, at, VERDICT_COLUMN);
  return { ...call, hasVerdictRows: !asked, isTable: () => true };
}
