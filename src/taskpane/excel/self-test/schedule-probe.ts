import { rangeAddress } from "../../../sheets/address";
import { isError } from "../../../workbook/workbook";
import { rangeIn, run } from "../run";
import { settled } from "../scratch-sheet";
import { writeContents } from "../write-contents";
import { caution, cellsOf, failed, passed, show, writeThen, type TestSheet, type Probe } from "./probe";

const ROWS = 1000;
const TOP = 20;
const HEADINGS = ["id", "diameter", "height", "wall"];
const DEFAULTS = '"top",8,"bottom",8,"fill",1,"water depth",0';
/** SCHEDULE's fourth column. */
const VERDICT = 3;
/** Seconds. FLOAT's own work on these rows is a small part of one. */
const SLOW = 5;

export const SCHEDULE: Probe<TestSheet> = {
  title: "A schedule of 1,000 rows",
  async find(testSheet) {
    const { sheet, signal } = testSheet;
    const rows = Array.from({ length: ROWS }, (_, at) => [`MH-${at + 1}`, 48 + 12 * (at % 7), 6 + (at % 19), 6]);
    await writeThen(testSheet, writeContents, { cells: cellsOf(TOP, [HEADINGS, ...rows]) });
    const list = { row: TOP, column: 0, rows: ROWS + 1, columns: HEADINGS.length };
    const call = { sheet, row: TOP, column: HEADINGS.length + 1, rows: 1, columns: 1 };

    const start = performance.now();
    const formula = `=FLOAT.SCHEDULE(${rangeAddress(list)},${DEFAULTS})`;
    await run(async (context) => void (rangeIn(context, call).formulas = [[formula]]));
    const [[first]] = await settled(call, signal);
    const seconds = (performance.now() - start) / 1000;

    if (isError(first))
      return failed(
        `It gave ${show(first)}. For a list, use the package of the Project view, which needs no function.`
      );
    const verdicts = await settled({ ...call, row: TOP + 1, column: call.column + VERDICT, rows: ROWS }, signal);
    const count = verdicts.filter(([verdict]) => verdict === "OK" || verdict === "NOT OK").length;
    if (count < ROWS) return failed(`Only ${count} rows got a verdict. Do not rely on a schedule in this Excel.`);
    const took = `Every row had its verdict in ${seconds.toFixed(1)} s.`;
    return seconds > SLOW ? caution(`${took} Expect that wait after each change to a long list.`) : passed(took);
  },
};
