/** What the workbook holds, and where. */
import { areaAt } from "../../workbook/cells/areas";
import type { Table } from "../../workbook/cells/locate";
import type { CellSource } from "../../workbook/cells/read";
import type { Area, DefinedName, Place } from "../../workbook/workbook";
import { blocks } from "./contents";
import { areaOf, askEach, hasExcelApi, POSITION, rangeIn, run } from "./run";

export const SPILL_API = "1.12";

function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    return worksheets.items.map(({ name }) => name);
  });
}

async function definedNames(): Promise<DefinedName[]> {
  const scopes = [undefined, ...(await sheetNames())];
  const lists = await askEach(scopes, ({ workbook }, sheet) => {
    const { names } = sheet === undefined ? workbook : workbook.worksheets.getItem(sheet);
    names.load("items/name,items/formula,items/scope");
    return () =>
      names.items
        .filter(({ scope }) => scope === (sheet === undefined ? "Workbook" : "Worksheet"))
        .map(({ name, formula }) => ({ name, sheet, formula: String(formula) }));
  });
  return lists.flat();
}

function tables(): Promise<Table[]> {
  return run(async (context) => {
    const all = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
    await context.sync();
    const details = all.items.map((table) => ({
      table,
      range: table.getRange().untrack().load(POSITION),
      worksheet: table.worksheet.load("name"),
      columns: table.columns.load("items/name"),
    }));
    await context.sync();
    return details.map(({ table, range, worksheet, columns }) => ({
      name: table.name,
      area: areaOf(worksheet.name, range),
      columns: columns.items.map(({ name }) => name),
      hasHeader: table.showHeaders,
      hasTotals: table.showTotals,
    }));
  });
}

function usedRanges(sheets: readonly string[]): Promise<Area[]> {
  return askEach(sheets, ({ workbook }, sheet) => {
    const used = workbook.worksheets.getItem(sheet).getUsedRange(true).untrack().load(POSITION);
    return () => areaOf(sheet, used);
  });
}

async function spills(anchors: readonly Place[]): Promise<(Area | undefined)[]> {
  if (!hasExcelApi(SPILL_API)) return anchors.map(() => undefined);
  return askEach(anchors.map(areaAt), (context, anchor) => {
    const spill = rangeIn(context, anchor).getSpillingToRangeOrNullObject().untrack().load(POSITION);
    return () => (spill.isNullObject ? anchor : areaOf(anchor.sheet, spill));
  });
}

export const excelSource: CellSource = { sheetNames, definedNames, tables, usedRanges, spills, blocks };
