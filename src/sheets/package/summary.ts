/** A package's first sheet: the assumptions, then every item, with its figures read from its page. */
import { notes } from "../../core/check";
import { onSheet } from "../address";
import { SheetBuilder, type Span } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { numberFormat } from "../layout/number-formats";
import type { Sheet } from "../model";
import { decimalsToTell } from "../page/figures";
import { OWN, ROW } from "../page/frame";
import { FIELD_LABELS, FIELD_ROW, IN_DOUBT, putTitle } from "../page/head";
import type { Page } from "../page/page";
import { putVerdictCounts } from "../schedule/counts";
import type { PackageContents, PackageItem } from "./package";

/** Each heading, its width in points, and its style. */
const COLUMNS = [
  ["ID", 99, "pageHeading"],
  ["FS", 48, "pageHeadingRight"],
  ["Required", 48, "pageHeadingCenter"],
  ["Verdict", 69, "pageHeadingCenter"],
  ["Result and note", 186, "pageHeadingInset"],
  ["Sheet", 81, "pageHeading"],
] as const;
const [ID, FACTOR, REQUIRED, VERDICT, NOTE, SHEET] = COLUMNS.keys();
const REST: Span = [FACTOR, SHEET];
const FIELDS = ["project", "by", "checked", "date", "reason"] as const;

export interface Summary {
  /** The cells that are filled in once for all the pages. */
  readonly fields: Readonly<Record<string, string>>;
  putItem(item: PackageItem, page: Page | undefined): void;
  finish(name: string): Sheet;
}

function putLabelled(sheet: SheetBuilder, label: string, text: string | undefined, isField = false): string {
  sheet.nextRow(isField ? FIELD_ROW : ROW);
  sheet.put(ID, label, { style: isField ? "pageStrong" : "pageText" });
  return sheet.put(REST, text, { style: isField ? "pageField" : "pageText", format: "@" });
}

/** A factor is not shown where its page's inputs are bad. */
function readFrom({ sheet, symbols, results, caution }: Page): (() => string)[] {
  const cell = (symbol: string): string => onSheet(sheet.name, symbols.address(symbol));
  const figure = (formula: string) => (): string => `IF(${cell(OWN.problems)}>0,"",${formula})`;
  const { factor = "", required, utilisation = "" } = results;
  return [
    figure(cell(factor)),
    figure(required ? cell(required) : `IFERROR(${cell(factor)}*${cell(utilisation)},"")`),
    () => cell(OWN.verdict),
    () => (caution ? `${cell(OWN.headline)}&" · "&${cell(OWN.caution)}` : cell(OWN.headline)),
  ];
}

function putItem(sheet: SheetBuilder, item: PackageItem, page: Page | undefined): void {
  const [factor, required, verdict, result] = page
    ? readFrom(page)
    : [item.factor, item.required, item.verdict, item.note];
  const decimals = typeof item.factor === "number" ? decimalsToTell(item.factor, ">=", item.required ?? 0, 3) : 3;
  const doubt = item.concerns?.find(({ doubts }) => doubts !== undefined)?.text ?? item.note;
  const headline = item.verdict === CHECK.badInput ? IN_DOUBT + doubt : "Utilisation 0.000 is within the limit of 1";
  const mayShow = [notes(headline, page?.caution && `· ${page.caution}`)];
  sheet.nextRow(ROW);
  sheet.put(ID, item.id, { style: "pageText" });
  sheet.put(FACTOR, factor, { style: "pageNumber", format: numberFormat(decimals) });
  sheet.put(REQUIRED, required, { style: "pageCenter", format: "0.00#" });
  sheet.put(VERDICT, verdict, { style: "pageVerdictStep" });
  sheet.put(NOTE, result, { style: "pageInset", mayShow });
  sheet.put(SHEET, page?.sheet.name ?? "No page", { style: "pageQuiet" });
}

export function startSummary({ heading, source, assumptions, items }: PackageContents): Summary {
  const sheet = new SheetBuilder(COLUMNS.map(([, width]) => width));
  putTitle(sheet, "Flotation checks: summary", SHEET);
  const fields = Object.fromEntries(
    FIELDS.map((field) => [field, putLabelled(sheet, FIELD_LABELS[field], heading?.[field], true)])
  );
  if (source) putLabelled(sheet, "Read from", source);
  sheet.nextRow(ROW / 2);
  // Below the counts, the assumptions, and the lines around them.
  const headingRow = sheet.row + assumptions.length + 6;
  const verdicts = { row: headingRow + 1, column: VERDICT, rows: Math.max(items.length, 1), columns: 1 };
  putVerdictCounts(sheet, verdicts);
  sheet.nextRow(ROW / 2);
  sheet.line("Assumptions, wherever the list is silent. Each page holds its own copy.", "pageHeading", ROW);
  for (const { label, text } of assumptions) putLabelled(sheet, label, text);
  sheet.line("An item with a page is read from it, live. Any other stands as it was checked.", "pageAside", 1.5 * ROW);
  sheet.nextRow(ROW / 2);
  sheet.nextRow(ROW);
  COLUMNS.forEach(([text, , style], column) => sheet.put(column, text, { style }));
  highlightVerdicts(sheet, verdicts);
  return {
    fields,
    putItem: (item, page) => putItem(sheet, item, page),
    finish: (name) => sheet.finish(name, { headingRow, print: { orientation: "portrait" } }),
  };
}
