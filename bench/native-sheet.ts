import { openEngine, type Engine } from "../src/preview/univer/engine";
import type { Cell } from "../src/sheets/model";
import type { Matrix } from "./inputs";

export const NATIVE_FS_COLUMN = 8;

/** BOX_FS's check in Univer, as one native formula a row. */
export function nativeSheet(columns: readonly Matrix[]): Engine {
  const look = { rows: 1, columns: 1, style: "number", format: "General" } as const;
  const formula =
    "=(((A#+E#/6)*(B#+E#/6)*(C#+(D#+F#)/12)-A#*B#*C#)*150+(A#+E#/6)*(B#+E#/6)*G#*120)/((A#+E#/6)*(B#+E#/6)*(C#+(D#+F#)/12+G#-H#)*62.4)";
  const cells = columns[0].flatMap((_, row): Cell[] => [
    ...columns.map((values, column) => ({ ...look, row, column, value: values[row][0] as number })),
    { ...look, row, column: NATIVE_FS_COLUMN, formula: formula.replace(/#/g, String(row + 1)) },
  ]);
  return openEngine([
    { name: "Native", cells, columnWidths: new Array<number>(9).fill(60), rowHeights: [], highlights: [] },
  ]);
}
