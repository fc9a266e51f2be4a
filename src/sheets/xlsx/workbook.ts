/** Sheets of the model as an .xlsx file, in Node or a browser. It is written here as no library writes shapes. */
import { absolute, onSheet, rangeAddress } from "../address";
import { Evaluator, UnknownFormula } from "../evaluation/evaluate";
import { CellError } from "../evaluation/values";
import { withinLimits } from "../limits";
import { offsetOf, type Sheet } from "../model";
import { Archive } from "./archive";
import { drawingXml } from "./shapes";
import { StyleTable } from "./style-table";
import { worksheetXml, type Cached } from "./worksheet";
import { escape, NAMESPACES, relationships, tag } from "./xml";

export type ValueAt = (sheet: string, row: number, column: number) => Cached;

export interface XlsxOptions {
  /** The formulas' results, where the sheets hold formulas that FLOAT did not write. */
  readonly valueAt?: ValueAt;
  /** Lets the caller pause. */
  readonly afterSheet?: (done: number) => Promise<void>;
}

/** A call that another program wrote stays #NAME? in Excel, even with the add-in. */
function withoutAddIn(sheet: Sheet): Sheet {
  const callsFloat = (formula = ""): boolean =>
    formula.includes("FLOAT.") && /\bFLOAT\.\w+\(/.test(formula.replace(/"[^"]*"|'[^']*'/g, ""));
  const cells = sheet.cells.map((cell) => (callsFloat(cell.formula) ? { ...cell, formula: undefined } : cell));
  return { ...sheet, cells };
}

function evaluated(sheets: readonly Sheet[]): ValueAt {
  const evaluator = new Evaluator(sheets);
  return (sheet, row, column) => {
    try {
      const content = evaluator.contentAt(sheet, row, column);
      return content instanceof CellError ? content.code : content;
    } catch (error) {
      // The cell shows nothing until the file's reader calculates it.
      if (error instanceof UnknownFormula) return undefined;
      throw error;
    }
  };
}

/** Print areas and titles, which the file holds as names. */
function printNames({ name, print, headingRow }: Sheet, localSheetId: number): string {
  const define = (kind: string, address: string): string =>
    tag("definedName", { name: `_xlnm.${kind}`, localSheetId }, escape(onSheet(name, address)));
  const area = print?.area ? define("Print_Area", absolute(rangeAddress(print.area))) : "";
  return headingRow === undefined ? area : area + define("Print_Titles", `$${headingRow + 1}:$${headingRow + 1}`);
}

function workbookXml(sheets: readonly Sheet[]): string {
  const entries = sheets.map(({ name }, at) => tag("sheet", { name, sheetId: at + 1, "r:id": `rId${at + 1}` }));
  const names = sheets.map(printNames).join("");
  return tag(
    "workbook",
    { xmlns: NAMESPACES.main, "xmlns:r": NAMESPACES.relationships },
    tag("bookViews", {}, tag("workbookView")),
    tag("sheets", {}, entries.join("")),
    names && tag("definedNames", {}, names),
    tag("calcPr", { fullCalcOnLoad: 1 })
  );
}

export async function xlsxOf(given: readonly Sheet[], { valueAt, afterSheet }: XlsxOptions = {}): Promise<Uint8Array> {
  const sheets = given.map(withoutAddIn).map(withinLimits);
  const cachedAt = valueAt ?? evaluated(sheets);
  const styles = new StyleTable();
  const archive = new Archive();
  // A summary comes first and reads every page, so it is written last, when their results are known.
  for (let index = sheets.length - 1; index >= 0; index--) {
    const sheet = sheets[index];
    const [part, drawing] = [`sheet${index + 1}.xml`, `drawings/drawing${index + 1}.xml`];
    const xml = worksheetXml(sheet, styles, ({ row, column }) => cachedAt(sheet.name, row, column));
    archive.add(`xl/worksheets/${part}`, xml, "spreadsheetml.worksheet");
    if (sheet.picture) {
      archive.add(`xl/${drawing}`, drawingXml(sheet.picture, offsetOf(sheet, sheet.picture)), "drawing");
      archive.add(`xl/worksheets/_rels/${part}.rels`, relationships([["drawing", `../${drawing}`]]));
    }
    await afterSheet?.(sheets.length - index);
  }
  const links = sheets.map((_, index) => ["worksheet", `worksheets/sheet${index + 1}.xml`] as const);
  archive.add("xl/styles.xml", styles.xml, "spreadsheetml.styles");
  archive.add("xl/workbook.xml", workbookXml(sheets), "spreadsheetml.sheet.main");
  archive.add("xl/_rels/workbook.xml.rels", relationships([...links, ["styles", "styles.xml"]]));
  archive.add("_rels/.rels", relationships([["officeDocument", "xl/workbook.xml"]]));
  return archive.finish();
}
