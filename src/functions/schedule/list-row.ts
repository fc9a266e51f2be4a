/** What becomes of one row of a list. */
import type { Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Outcome } from "../../core/family";
import type { System } from "../../core/quantities";
import type { Refusal } from "../../core/refusal";
import type { Origins } from "../../input/case/account";
import type { Said } from "../../input/case/field";
import { isBlank } from "../../input/cell";
import { isFigure } from "../../input/placeholders";
import type { Condition } from "./draft";
import type { Row } from "./header-rows";

export type Id = string | number;

export interface CheckedRow {
  readonly kind: "case";
  readonly id: Id;
  readonly case: Case;
  readonly outcome: Outcome;
  readonly verdict: "OK" | "NOT OK" | "CHECK INPUT";
  /** The core's, and the list's own. */
  readonly concerns: readonly Raised[];
  readonly note: string;
  /** Any row with the same cells filled is read alike, if they hold plain values. */
  readonly isPlain: boolean;
  readonly conditions: readonly Condition[];
  /** The cells and the options that it was made from. */
  readonly said: readonly Said[];
  origins(): Origins;
}

export type ListRow =
  | { readonly kind: "none" }
  | { readonly kind: "not checked"; readonly id: Id; readonly reason: string }
  | {
      readonly kind: "refused";
      readonly id: Id;
      readonly refusal: Refusal;
      readonly system: System;
      readonly family?: ListedFamily;
      /** The keys of all that it lacks. */
      readonly missing: readonly string[];
    }
  | CheckedRow;

export const NO_ITEM: ListRow = { kind: "none" };

/** Above the first header a row is a title, unless it is mostly figures. */
export function aboveHeader(cells: Row): ListRow {
  const figures = cells.filter(isFigure).length;
  const isItem = figures > 2 && figures * 2 > cells.filter((cell) => cell !== 0 && !isBlank(cell)).length;
  return isItem
    ? { kind: "not checked", id: "", reason: "This row stands above the first header that FLOAT can read." }
    : NO_ITEM;
}
