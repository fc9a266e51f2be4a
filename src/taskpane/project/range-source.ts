/** A list that stands in the user's own cells. */
import type { Source } from "../../project/source";
import { onSheet, rangeAddress } from "../../sheets/address";
import type { Area, Block, Workbook } from "../../workbook/workbook";

export interface PaneSource extends Source {
  readonly link?: Area;
}

export function sourceOfRange({ values, ...link }: Block): PaneSource {
  const name = `${link.sheet}!${rangeAddress(link)}`;
  if (values.length < 2)
    throw new Error(`${name} holds no list. Select the list with its header, or any one cell of it.`);
  return { name, link, tables: [{ kind: "range", rows: values, notes: [] }] };
}

/** The list as it is now, where that is not as it was read. */
export async function changedSource({ link, tables }: PaneSource, workbook: Workbook): Promise<PaneSource | undefined> {
  if (!link) return undefined;
  const [block] = await workbook.read([{ text: onSheet(link.sheet, rangeAddress(link)), from: link }]);
  if (!block) throw new Error(`The sheet "${link.sheet}" is gone or renamed. Select the list again.`);
  return JSON.stringify(block.values) === JSON.stringify(tables[0].rows) ? undefined : sourceOfRange(block);
}
