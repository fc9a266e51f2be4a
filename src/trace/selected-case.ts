import type { Case } from "../core/case";
import type { Workbook } from "../workbook/workbook";
import { concernsWith } from "./element";
import { withSelection } from "./selection";
import { placeName } from "./wording";

export interface SelectedCase {
  /** With any size adopted. */
  readonly case: Case;
  /** The ID of a schedule's row. */
  readonly name?: string;
  readonly address: string;
  /** All of them, as the case alone cannot know those about how its list was read. */
  readonly doubts: readonly string[];
}

/** Throws an Error that says why the cell shows no case. */
export function selectedCase(workbook: Workbook): Promise<SelectedCase> {
  return withSelection(workbook, "loaded", ({ cell, case: found, uses: [{ shown }] }) => ({
    case: found,
    name: shown.id?.toString(),
    address: placeName(cell),
    doubts: concernsWith(shown, found)
      .filter(({ doubts }) => doubts !== undefined)
      .map(({ text }) => text),
  }));
}
