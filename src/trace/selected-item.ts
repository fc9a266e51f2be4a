import type { CaseSet } from "../core/load-cases";
import type { Workbook } from "../workbook/workbook";
import { withSelection } from "./selection";
import { placeName } from "./wording";

export interface SelectedItem {
  /** With any size adopted. Its cases carry their open readings. */
  readonly set: CaseSet;
  /** The ID of a schedule's row. */
  readonly name?: string;
  readonly address: string;
}

/** Throws an Error that says why the cell shows no item. */
export function selectedItem(workbook: Workbook): Promise<SelectedItem> {
  return withSelection(workbook, "loaded", ({ cell, set, uses: [{ shown }] }) => ({
    set,
    name: shown.id?.toString(),
    address: placeName(cell),
  }));
}
