/** A project's structure list, checked by one FLOAT.SCHEDULE formula beside it. */
import { rangeAddress } from "../address";
import { SheetBuilder } from "../layout/builder";
import { highlightVerdicts } from "../layout/checks";
import type { Range, Sheet } from "../model";
import { putBlankCount } from "./blanks";
import { putVerdictCounts } from "./counts";

const ROOM = 1000;

/** Each heading with its column's width, in points. */
const HEADER = [
  ["ID", 51],
  ["Size", 63],
  ["Rim", 51],
  ["Invert", 51],
  ["Groundwater level", 72],
  ["Top", 42],
  ["Wall", 42],
  ["Bottom", 48],
  ["Fill", 42],
  ["Top openings", 57],
  ["Wall openings", 57],
  ["Extension", 57],
  ["Required FS", 93],
] as const;

const SAMPLE_ROWS: readonly (readonly (number | string)[])[] = [
  ["MH-1", '48" dia', 104.5, 90.2, 102, 8, 5, 8, 0, 24, "2@12", 0, 1.1],
  ["MH-2", '48" dia', 103.8, 94.6, 99.5, 8, 5, 8, 1, 24, "2@12", 0, 1.1],
  ["MH-3", '60" dia', 102.9, 84.4, 99, 8, 6, 8, 0, 30, "2@18; 8", 6, "high groundwater"],
  ["V-1", "10' x 8'", 101, 87.33, 101, 8, 8, 8, 1, 24, "2@36", 0, 1.1],
  ["V-2", "10' x 8'", 101, 87.33, 101, '8"', '8"', '8"', `1'-0"`, "30x30", "2@36", 12, 1.1],
  ["WW-1", '120" dia', 100.5, 75.5, 100, 12, 10, 12, 0, "36x48", "2@12", 0, 1.1],
];

export function liveScheduleSheet(name: string): Sheet {
  // The results stand first, so that they are on the first screen and the list can grow to the right.
  const results = [
    ["ID", 51],
    ["FS", 54],
    ["Required", 51],
    ["Verdict", 72],
    ["Net", 57],
    ["Note", 300],
  ] as const;
  const listAt = results.length + 1;
  const spare = 9;
  const listWidths = [...HEADER.map(([, width]) => width), ...new Array<number>(spare).fill(51)];
  const sheet = new SheetBuilder([...results.map(([, width]) => width), 9, ...listWidths]);
  sheet.line("Structure schedule", "title", 24);
  sheet.nextRow();
  sheet.put(
    [0, results.length - 1],
    `Type or paste up to ${ROOM.toLocaleString("en-US")} rows in the yellow list, with your own header if you like. ` +
      "Levels, lengths and depths are in ft, thicknesses and diameters in inches, unless a cell or its header says otherwise. The formula in A5 gives every row soil at 120 pcf.",
    { style: "subtitle" }
  );
  const headerRow = sheet.row + 3;
  const body = (column: number): Range => ({ row: headerRow + 1, column, rows: ROOM, columns: 1 });
  const list = { row: headerRow, column: listAt, rows: ROOM + 1, columns: listWidths.length };
  const empty = { row: headerRow, column: listAt - 1, rows: 2, columns: 1 };
  const ranges = { body: { ...list, row: headerRow + 1, rows: ROOM }, verdicts: body(3), empty };
  putVerdictCounts(sheet, body(3), sheet.fullWidth, putBlankCount(sheet, [0, 3], 4, ranges));

  sheet.area({ row: headerRow, column: 0, rows: 1, columns: 1 }, { style: "heading" });
  sheet.area({ row: headerRow, column: 1, rows: 1, columns: results.length - 2 }, { style: "headingCenter" });
  sheet.area({ row: headerRow, column: results.length - 1, rows: 1, columns: 1 }, { style: "headingLongNote" });
  sheet.area({ ...list, rows: 1 }, { style: "heading" });
  sheet.area(ranges.body, { style: "inputText" });
  ["General", "0.000", "0.00", "General", "#,##0", "General"].forEach((format, column) =>
    sheet.area(body(column), { style: column === 0 ? "text" : column === 5 ? "note" : "center", format })
  );
  // The header's Note says how each column was read.
  sheet.nextRow(84);
  sheet.put(0, () => `FLOAT.SCHEDULE(${rangeAddress(list)},"soil",120)`, { style: "heading" });
  // The list is General, not text, so that numbers typed over it stay numbers.
  HEADER.forEach(([heading], at) => sheet.put(listAt + at, heading, { style: "heading", format: "General" }));
  for (let row = 0; row < ROOM; row++) {
    // A spill does not make its rows grow, so each has room for two lines of note.
    sheet.nextRow(25.5);
    SAMPLE_ROWS[row]?.forEach((value, at) => sheet.put(listAt + at, value, { style: "inputText", format: "General" }));
  }
  highlightVerdicts(sheet, body(3));
  return sheet.finish(name, { headingRow: headerRow, frozenRows: headerRow + 1 });
}
