/** The pane's Workbook, on Office.js. */
import { readReferences } from "../../workbook/cells/read";
import type { Workbook } from "../../workbook/workbook";
import { addSheets } from "./add-sheets";
import { formulas, reenter } from "./formulas";
import { putAtSelection } from "./put-cells";
import { evaluate } from "./scratch-sheet";
import { goTo, selectedCell, selectedRange } from "./selection";
import { excelSource } from "./source";

export const excelWorkbook: Workbook = {
  sheetNames: excelSource.sheetNames,
  definedNames: excelSource.definedNames,
  read: (references, options) => readReferences(excelSource, references, options?.withFormulas),
  addSheets,
  selectedCell,
  selectedRange,
  evaluate,
  formulas,
  reenter,
  goTo,
  putAtSelection,
  open: async (sheets, watch) => (await import("./open-workbook")).openWorkbook(sheets, watch),
  selfTest: async (watch) => (await import("./self-test/self-test")).selfTest(watch),
};
