/** One sheet's part of an .xlsx file. Its elements stand in the order that the schema demands. */
import { cellAddress, rangeAddress } from "../address";
import { clipped } from "../limits";
import { FOOTER, isMerged, MARGINS, type Cell, type Sheet } from "../model";
import { POINTS_PER_DIGIT, toneIndex, type StyleTable } from "./style-table";
import { counted, escape, escapeText, NAMESPACES, tag } from "./xml";

/** A formula's result. An error is its text, such as "#N/A". */
export type Cached = number | string | boolean | undefined;

const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
const POINTS_PER_INCH = 72;

/** What follows a cell's address and style. Text is marked as text, so "=1+1" can never become a formula. */
function content({ formula, value, isArrayFormula, row, column }: Cell, cached: Cached): string {
  if (formula) {
    const kind = isArrayFormula ? ` t="array" ref="${cellAddress(row, column)}"` : "";
    const written = `<f${kind}>${escape(formula.slice(1))}</f>`;
    if (typeof cached === "number") return `>${written}<v>${cached}</v></c>`;
    if (typeof cached === "boolean") return ` t="b">${written}<v>${Number(cached)}</v></c>`;
    return ` t="${ERROR.test(cached ?? "") ? "e" : "str"}">${written}<v>${escapeText(clipped(cached ?? ""))}</v></c>`;
  }
  if (typeof value === "string") return ` t="inlineStr"><is><t xml:space="preserve">${escapeText(value)}</t></is></c>`;
  return value === undefined ? "/>" : `><v>${value}</v></c>`;
}

function rowsOf({ cells, rowHeights }: Sheet, styles: StyleTable, cachedOf: (cell: Cell) => Cached): string {
  const rows = rowHeights.map((): string[] => []);
  for (const cell of cells) {
    const style = styles.indexOf(cell);
    for (let row = cell.row; row < cell.row + cell.rows; row++) {
      for (let column = cell.column; column < cell.column + cell.columns; column++) {
        const rest = row === cell.row && column === cell.column ? content(cell, cell.formula && cachedOf(cell)) : "/>";
        (rows[row] ??= [])[column] = `<c r="${cellAddress(row, column)}" s="${style}"${rest}`;
      }
    }
  }
  const written = rows.map((row, at) =>
    tag("row", { r: at + 1, ht: rowHeights[at], customHeight: at < rowHeights.length && 1 }, row.join(""))
  );
  return written.join("");
}

function viewOf({ frozenRows }: Sheet): string {
  const pane = frozenRows
    ? tag("pane", {
        ySplit: frozenRows,
        topLeftCell: cellAddress(frozenRows, 0),
        activePane: "bottomLeft",
        state: "frozen",
      })
    : undefined;
  return tag("sheetViews", {}, tag("sheetView", { showGridLines: 0, workbookViewId: 0 }, pane));
}

function columnsOf({ columnWidths }: Sheet): string {
  const columns = columnWidths.map((width, at) =>
    tag("col", { min: at + 1, max: at + 1, width: width / POINTS_PER_DIGIT, customWidth: 1 })
  );
  return tag("cols", {}, ...columns);
}

function highlightsOf({ highlights }: Sheet): string {
  const written = highlights.map(({ range, formula, tone }, at) => {
    const rule = { type: "expression", dxfId: toneIndex(tone), priority: at + 1 };
    const test = tag("formula", {}, escape(formula.slice(1)));
    return tag("conditionalFormatting", { sqref: rangeAddress(range) }, tag("cfRule", rule, test));
  });
  return written.join("");
}

function validationOf({ validation, row, column }: Cell): string[] {
  if (!validation) return [];
  const isList = validation.type === "list";
  const attributes = {
    type: isList ? "list" : "decimal",
    allowBlank: 1,
    showErrorMessage: Number(!isList || !validation.allowsOthers),
    errorTitle: "FLOAT",
    error: validation.message,
    sqref: cellAddress(row, column),
  };
  const bounds = isList ? [`"${validation.choices.join(",")}"`] : [validation.min, validation.max];
  const formulas = bounds.map((bound, at) => tag(`formula${at + 1}`, {}, escape(String(bound))));
  return [tag("dataValidation", attributes, ...formulas)];
}

function printOf({ print }: Sheet): string {
  const breaks = (print?.breaks ?? []).map((row) => tag("brk", { id: row, max: 16383, man: 1 }));
  const margins = Object.entries({ ...MARGINS, header: MARGINS.footer });
  return [
    tag("pageMargins", Object.fromEntries(margins.map(([side, points]) => [side, points / POINTS_PER_INCH]))),
    tag("pageSetup", {
      fitToWidth: 1,
      fitToHeight: print?.isOnePage ? 1 : 0,
      orientation: print?.orientation ?? "landscape",
    }),
    tag("headerFooter", {}, tag("oddFooter", {}, escape(`&L${FOOTER.left}&R${FOOTER.right}`))),
    breaks.length > 0 ? tag("rowBreaks", { count: breaks.length, manualBreakCount: breaks.length }, ...breaks) : "",
  ].join("");
}

export function worksheetXml(sheet: Sheet, styles: StyleTable, cachedOf: (cell: Cell) => Cached): string {
  const merges = sheet.cells.filter(isMerged).map((cell) => tag("mergeCell", { ref: rangeAddress(cell) }));
  return tag(
    "worksheet",
    { xmlns: NAMESPACES.main, "xmlns:r": NAMESPACES.relationships },
    tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: 1 })),
    viewOf(sheet),
    tag("sheetFormatPr", { defaultRowHeight: 15 }),
    sheet.columnWidths.length > 0 && columnsOf(sheet),
    tag("sheetData", {}, rowsOf(sheet, styles, cachedOf)),
    counted("mergeCells", merges),
    highlightsOf(sheet),
    counted("dataValidations", sheet.cells.flatMap(validationOf)),
    printOf(sheet),
    sheet.picture && tag("drawing", { "r:id": "rId1" })
  );
}
