/** Which cells of a list, and of its look-ups, one row rests on. The list is argument 0 here. */
import type { Origin } from "../../input/case/account";
import { isBlank, plain, type Place } from "../../input/cell";
import type { CheckedRow, Column, List, TablePlan } from "../../lists";
import type { RowCells } from "./call";

/** The inputs that a look-up's Max depth is compared with. */
const DEPTH_KEYS = ["rim", "gradeLevel", "floorLevel", "invert", "sumpDepth", "depth", "height", "top", "fill"];

const inList = (row: number, column: number): Place => ({ argument: 0, row, column });
const textOf = (cell: unknown): string => String(plain(cell)).trim().toLowerCase();

const cellsOf = (origin: Origin): Place[] => [origin, ...(origin.others ?? []), ...(origin.difference ?? [])];

/** The cells that a derived column is worked from. */
function cellsBehind({ grid, plan }: List, row: number, { derived }: Column): Place[] {
  if (!derived) return [];
  if (derived.kind === "plan area") return derived.areas.map(({ index }) => inList(row, index));
  if (derived.kind === "boring") return [inList(row, derived.ground), inList(row, derived.depth)];
  if (derived.kind !== "node") return [inList(row, derived.index)];
  const isInTable = (at: number): boolean =>
    plan.tables[derived.table].segments.some(({ last, end }) => at > last && at < end);
  const nodes = grid.flatMap((cells, at) =>
    isInTable(at) && textOf(cells[derived.id]) === textOf(grid[row][derived.index]) ? at : []
  );
  return [inList(row, derived.index), ...nodes.flatMap((at) => [inList(at, derived.id), inList(at, derived.ground)])];
}

/** The header rows stand for themselves: their filled cells, and how many there are. */
function inOwnTable(list: List, row: number, { columns }: TablePlan): RowCells {
  const places = list.shapedBy(row);
  const headers = new Set(places.map((place) => place.row).filter((at) => at < row));
  return {
    read: [
      ...places.filter((place) => !headers.has(place.row) || !isBlank(list.grid[place.row][place.column])),
      ...columns.flatMap((column) => cellsBehind(list, row, column)),
    ],
    choosing: [],
    lines: [...headers].map((at) => ({ argument: 0, row: at })),
  };
}

/** The first line that matches applies, so the lines below it do not matter. */
function inLookups(list: List, row: number, table: number, item: CheckedRow): RowCells[] {
  const origins = item.cases.map((_, at) => item.origins(at));
  const depthCells = origins.flatMap((own) => DEPTH_KEYS.flatMap((key) => (own[key] ? cellsOf(own[key]) : [])));
  return (list.readers[table]?.join.lookups ?? []).map(({ plan, key }, index) => {
    const { cells, at } = list.options.lookups[list.plan.lookups.indexOf(plan)];
    const { header, maxDepth } = plan;
    const matched = item.cases[0].row.lines[index];
    const place = (line: number, column: number): Place => ({ argument: at.argument, row: line, column });
    const whole = (line: number): Place[] => cells[line].map((_, column) => place(line, column));
    const tried = [...cells.keys()].filter((line) => line > header && (matched < 0 || line <= matched));
    const keyAt = (line: number): unknown => cells[line][plan.key.index];
    const limited = maxDepth ? tried.filter((line) => !isBlank(cells[line][maxDepth.index])) : [];
    // 48 and "4 ft" are one key, so only keys of one type are told apart.
    const isOthers = (line: number): boolean =>
      matched >= 0 && typeof keyAt(line) === typeof keyAt(matched) && textOf(keyAt(line)) !== textOf(keyAt(matched));
    const rivals = limited.filter((line) => !isOthers(line));
    return {
      read: [
        ...whole(header).filter(({ column }) => !isBlank(cells[header][column])),
        ...tried.filter((line) => !isBlank(keyAt(line))).map((line) => place(line, plan.key.index)),
        ...[...rivals, ...(matched < 0 ? [] : [matched])].flatMap(whole),
      ],
      choosing: [inList(row, key.index), ...(rivals.length > 0 ? depthCells : [])],
      lines: [
        { argument: at.argument, row: header },
        { argument: at.argument, column: plan.key.index },
      ],
    };
  });
}

export function rowCells(list: List, row: number, item: CheckedRow): RowCells {
  const table = list.segmentAt(row)?.table ?? 0;
  const parts = [inOwnTable(list, row, list.plan.tables[table]), ...inLookups(list, row, table, item)];
  const inputs = item.cases.flatMap((_, at) => Object.values(item.origins(at)).flatMap(cellsOf));
  const choosing = parts.flatMap((part) => part.choosing);
  return {
    read: [...parts.flatMap(({ read }) => read), ...inputs, ...choosing],
    choosing,
    lines: parts.flatMap(({ lines }) => lines),
  };
}
