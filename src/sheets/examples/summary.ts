/** Each example with its verdict, and a live count of how its figures check. */
import { onSheet, rangeAddress } from "../address";
import { SheetBuilder } from "../layout/builder";
import type { LaidOut } from "./layout/calculation-sheet";
import { highlightVerdicts } from "../layout/checks";
import type { Sheet } from "../model";

const COUNTS = [
  ["Match", "matching"],
  ["Known difference", "known"],
  ["Disagree", "disagreeing"],
  ["Inputs changed", "changedInputs"],
] as const;
const FIRST_COUNT = 3;
const DISAGREE = FIRST_COUNT + 2;

export function summarySheet(name: string, examples: readonly LaidOut[]): Sheet {
  const sheet = new SheetBuilder([150, 75, 390, 54, 63, 57, 54]);
  const totals: string[] = [];
  sheet.line("FLOAT: the published examples, checked figure by figure", "title", 24);
  sheet.line(
    "Each count is live. A verdict is the design's, so NOT OK is the right answer for an example that floats. A known difference is explained on its row.",
    "subtitle"
  );
  sheet.nextRow(9);
  const sentence = (): string =>
    `${totals[0]}&" figures match, "&${totals[1]}&" differ for a known reason, and "&${totals[2]}&" disagree"`;
  sheet.line(sentence, "headline", 27);
  sheet.highlight(sheet.columnSince(sheet.row, 0), "bad", () => `${totals[2]}>0`);
  sheet.nextRow(9);
  sheet.nextRow();
  ["Example", "Verdict", "Result", ...COUNTS.map(([heading]) => heading)].forEach((heading, column) =>
    sheet.put(column, heading, {
      style: (["heading", "headingCenter", "headingNote"] as const)[column] ?? "headingCenter",
    })
  );
  const first = sheet.row + 1;
  for (const example of examples) {
    const cell = (symbol: string) => (): string => onSheet(example.sheet.name, example.symbols.address(symbol));
    sheet.nextRow(18);
    sheet.put(0, example.sheet.name, { style: "text" });
    sheet.put(1, cell("verdict"), { style: "center" });
    sheet.put(2, cell("headline"), { style: "note" });
    COUNTS.forEach(([, symbol], index) => sheet.put(FIRST_COUNT + index, cell(symbol), { style: "center" }));
  }
  highlightVerdicts(sheet, sheet.columnSince(first, 1));
  sheet.highlight(sheet.columnSince(first, DISAGREE), "bad", (cell) => `${cell}>0`);
  const ranges = COUNTS.map((_, index) => rangeAddress(sheet.columnSince(first, FIRST_COUNT + index)));
  sheet.nextRow(18);
  sheet.put([0, FIRST_COUNT - 1], "Total", { style: "heading" });
  totals.push(
    ...ranges.map((range, index) => sheet.put(FIRST_COUNT + index, () => `SUM(${range})`, { style: "headingCenter" }))
  );
  return sheet.finish(name);
}
