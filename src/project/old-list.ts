/** A list in the shape that the project's views take. */
import { columnReadings, findingsOf, openList, resultRow as cellsOf, type Lack, type ListRow as Row, type Option } from "../lists";
import type { Case, Judgement } from "../core/case";
import type { Raised } from "../core/concerns";
import type { System } from "../core/quantities";
import type { Matrix } from "../input/cell";

export { NoHeader, type Lack } from "../lists";

export interface ColumnReading {
  readonly index: number;
  readonly heading: string;
  readonly meaning?: string;
  readonly unit?: string;
  readonly isUnitStated: boolean;
  readonly readings?: readonly string[];
  readonly sample?: unknown;
}
export interface ListHeader {
  readonly row: number;
  readonly lastRow: number;
  readonly columns: readonly ColumnReading[];
}
export type ListRow =
  | Exclude<Row, { kind: "checked" }>
  | { kind: "case"; row: Row; case: Case; outcome: Judgement; concerns: readonly Raised[] };
export interface List {
  readonly system: System;
  readonly headers: readonly ListHeader[];
  readonly rows: readonly ListRow[];
  readonly lacks: readonly Lack[];
}

export const resultRow = (row: ListRow): ReturnType<typeof cellsOf> => cellsOf(row.kind === "case" ? row.row : row);

export function readList(table: Matrix, options: readonly Option[]): List {
  const list = openList(table, options);
  const all = list.rows();
  const rows = all.map((row): ListRow => {
    if (row.kind !== "checked") return row;
    const outcome = row.judgements[row.governing];
    return { kind: "case", row, case: row.set[row.governing].case, outcome, concerns: outcome.concerns };
  });
  const headers = list.plan.tables.map(({ pages: [page] }, at) => ({
    row: page.named,
    lastRow: page.last,
    columns: columnReadings(list, at).map(({ column, inputs, unit, sample }) => ({
      index: column.index,
      heading: column.heading,
      meaning: inputs[0]?.name,
      unit,
      isUnitStated: column.unit !== undefined,
      readings: column.role === "unclear" ? column.choices.map(({ name }) => name) : undefined,
      sample,
    })),
  }));
  return { system: list.system, headers, rows, lacks: findingsOf(all).lacks };
}
