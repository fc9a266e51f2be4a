/** A project's structure list, checked by one FLOAT.SCHEDULE formula beside it. */
import { rangeAddress } from "../address";
import { SheetBuilder } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import type { Range, Sheet } from "../model";

const ROOM = 1000;

// prettier-ignore
const HEADER = ["ID", "Type", "Length", "Width", "Diameter", "Height", "Top", "Wall", "Bottom", "Fill", "Water depth", "Top openings", "Wall openings", "Extension", "Weight", "Required FS"];

// prettier-ignore
const SAMPLE_ROWS: readonly (readonly (number | string)[])[] = [
  ["V-1", "box", 10, 8, "", 12, 8, 8, 8, 1, 0, 24, "2@36", 0, "", 1.1],
  ["V-2", "box", `10'-6"`, "8 ft", "", "12 ft", '8"', '8"', '8"', `1'-0"`, 0, "30x30", "2@36", 12, "", 1.1],
  ["MH-1", "round", "", "", 48, 10, 8, 5, 8, 1, 2, 24, "2@12", 0, "", 1.1],
  ["MH-2", "round", "", "", "5 ft", `18'-6"`, 8, 6, 8, 0, 4, 30, "2@18; 8", 6, "", "high groundwater"],
  ["WW-1", "round", "", "", 120, 24, 12, 10, 12, -0.5, 0, "36x48", "", 0, "", 1.1],
  ["P-1", "pipe", "", "", 58, "", "", "", "", 1, 0, "", "", "", 867, 1.25],
  ["P-2", "pipe", "", "", 51, "", "", "", "", 2, 0, "", "", "", 26, 1.25],
];

/** The counts of failing and of unreadable rows, from a column of verdicts. */
export function putFailureCount(sheet: SheetBuilder, verdicts: Range): void {
  const count = (verdict: string): string => `COUNTIF(${rangeAddress(verdicts)},"${verdict}")`;
  const counts = `${count("NOT OK")}&" NOT OK, "&${count(CHECK.badInput)}&" to check, "&${count("OK")}&" OK"`;
  const line = sheet.line(
    () => `IF(${["OK", "NOT OK", CHECK.badInput].map(count).join("+")}=0,"No row has been checked",${counts})`,
    "headline",
    24
  );
  const clear = `LEFT(${line},21)="0 NOT OK, 0 to check,"`;
  sheet.highlight(sheet.columnSince(sheet.row, 0), "good", () => clear);
  sheet.highlight(sheet.columnSince(sheet.row, 0), "bad", () => `NOT(${clear})`);
}

export function scheduleSheet(name: string): Sheet {
  // The results stand first, so that they are on the first screen and the list can grow to the right.
  const results = [
    ["ID", 51],
    ["FS", 54],
    ["Required", 51],
    ["Verdict", 72],
    ["Net", 57],
    ["Note", 234],
  ] as const;
  const listAt = results.length + 1;
  const spare = 6;
  const listWidths = [
    ...HEADER.map((heading) => (heading === "Required FS" ? 87 : heading.includes("openings") ? 57 : 51)),
    ...new Array<number>(spare).fill(51),
  ];
  const sheet = new SheetBuilder([...results.map(([, width]) => width), 9, ...listWidths]);
  sheet.line("Structure schedule", "title", 24);
  sheet.line(
    `Type or paste up to ${ROOM.toLocaleString("en-US")} rows in the yellow list, with your own header if you like. ` +
      "Lengths and depths are in ft, thicknesses and diameters in inches, unless a cell or its header says otherwise. The formula in A4 gives every row soil at 120 pcf.",
    "subtitle"
  );
  const headerRow = sheet.row + 2;
  const body = (column: number): Range => ({ row: headerRow + 1, column, rows: ROOM, columns: 1 });
  putFailureCount(sheet, body(3));

  const list = { row: headerRow, column: listAt, rows: ROOM + 1, columns: listWidths.length };
  sheet.area({ row: headerRow, column: 0, rows: 1, columns: 1 }, { style: "heading" });
  sheet.area({ row: headerRow, column: 1, rows: 1, columns: results.length - 2 }, { style: "headingCenter" });
  sheet.area({ row: headerRow, column: results.length - 1, rows: 1, columns: 1 }, { style: "headingNote" });
  sheet.area({ ...list, rows: 1 }, { style: "heading" });
  sheet.area({ ...list, row: headerRow + 1, rows: ROOM }, { style: "inputText" });
  ["General", "0.000", "0.00", "General", "#,##0", "General"].forEach((format, column) =>
    sheet.area(body(column), { style: column === 0 ? "text" : column === 5 ? "note" : "center", format })
  );
  sheet.nextRow(30);
  sheet.put(0, () => `FLOAT.SCHEDULE(${rangeAddress(list)},"soil",120)`, { style: "heading" });
  // The list is General, not text, so that numbers typed over it stay numbers.
  HEADER.forEach((heading, at) => sheet.put(listAt + at, heading, { style: "heading", format: "General" }));
  for (let row = 0; row < ROOM; row++) {
    // A spill does not make its rows grow, so each has room for two lines of note.
    sheet.nextRow(25.5);
    SAMPLE_ROWS[row]?.forEach((value, at) => sheet.put(listAt + at, value, { style: "inputText", format: "General" }));
  }
  highlightVerdicts(sheet, body(3));
  return sheet.finish(name, { headingRow: headerRow, frozenRows: headerRow + 1 });
}
