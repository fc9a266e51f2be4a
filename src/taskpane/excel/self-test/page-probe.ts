/** Whether a real calculation page can be inserted here, and comes to the core's answer. */
import { parseA1Range } from "@borgar/fx";
import { caseOf, judge } from "../../../core/case";
import { loneCase } from "../../../core/load-cases";
import { BOX } from "../../../core/structure/family";
import { calculationPage } from "../../../sheets/page/page";
import type { Area, CellValue } from "../../../workbook/workbook";
import { fillSheets } from "../add-sheets";
import { run } from "../run";
import { settled, withScratchSheet } from "../scratch-sheet";
import { failed, passed, show, type Probe, type TestSheet } from "./probe";

/** The NPCA paper's vault, without its openings. */
const VAULT = { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, waterDepth: 0 };
const TOLERANCE = 1e-9;

function cellOn(sheet: string, address: string): Area {
  const { top, left } = parseA1Range(address) ?? {};
  return { sheet, row: top ?? 0, column: left ?? 0, rows: 1, columns: 1 };
}

export const PAGE: Probe<TestSheet> = {
  title: "A calculation page",
  find: ({ signal }) =>
    withScratchSheet(async (name) => {
      const vault = caseOf(BOX, VAULT);
      const { sheet, governing } = calculationPage(loneCase(vault), { name, form: "reviewer" });
      await run((context) => fillSheets(context, [context.workbook.worksheets.getItem(name)], [sheet], { signal }));
      const valueAt = async (address: string): Promise<CellValue> =>
        (await settled(cellOn(name, address), signal))[0][0];
      const factor = await valueAt(governing.factor);
      const verdict = await valueAt(governing.verdict);
      const wanted = judge(vault);
      const right = `FS ${show(wanted.factor)} and ${show(wanted.verdict)}`;
      return verdict === wanted.verdict && Math.abs(Number(factor) - Number(wanted.factor)) < TOLERANCE
        ? passed(`A whole page was inserted, and Excel's own formulas gave ${right}, as FLOAT does.`)
        : failed(
            `A page gave FS ${show(factor)} and ${show(verdict)}, not ${right}. Do not rely on a page that is inserted in this Excel.`
          );
    }),
};
