/** Gathers a workbook's many calls into the few entries that a reviewer reads. */
import { translateFormulaToR1C1 } from "@borgar/fx";
import { cellAddress } from "../../sheets/address";
import type { FormulaCell } from "../../workbook/workbook";
import type { CallReview } from "./cell-review";
import { withReason, worstFirst, type Finding } from "./findings";

/** A check, a spill, a schedule, a formula that was filled down, or a sheet's sizes and steps. */
export interface Entry {
  readonly cell: FormulaCell;
  /** Such as "SCHEDULE". */
  readonly label: string;
  /** Worst first, and never none. */
  readonly findings: readonly Finding[];
  /** How many more cells of the sheet show this same check. */
  readonly otherCells: number;
}

/** Fewer like entries than this read better one by one. */
const FEWEST_GATHERED = 4;

/** Of one sheet each. An item with no key stays alone. */
function groupsOf<Item extends { cell: FormulaCell }>(
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined
): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const own = keyOf(item);
    const key = own === undefined ? item : JSON.stringify([item.cell.sheet, own]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

/** Returns the entries of the groups that are long enough, and the items of the others. */
function gathered<Item extends Omit<Entry, "otherCells">>(
  groups: readonly Item[][],
  label?: string
): [Entry[], Item[]] {
  const entries = groups
    .filter(({ length }) => length >= FEWEST_GATHERED)
    .map((group) => ({
      cell: group[0].cell,
      label: label ?? group[0].label,
      findings: group.flatMap(({ findings }) => findings),
      otherCells: 0,
    }));
  return [entries, groups.filter(({ length }) => length < FEWEST_GATHERED).flat()];
}

/** One for each case. A call that names no required FS belongs with one that does. */
function byCase(reviews: readonly CallReview[]): (CallReview & Entry)[] {
  const keyOf = ({ identity, findings }: CallReview): string | undefined =>
    identity && identity + JSON.stringify(findings[0].concerns);
  return groupsOf(reviews, keyOf).flatMap((alike) => {
    const named = alike.find(({ requiredFS }) => requiredFS !== undefined)?.requiredFS;
    return groupsOf(alike, ({ requiredFS = named }) => String(requiredFS)).map((group) => {
      const judges = group.filter(({ requiredFS }) => named === undefined || requiredFS !== undefined);
      return {
        ...(judges.find(({ shows }) => shows === "factor") ??
          judges.find(({ shows }) => shows !== "step") ??
          judges[0]),
        shows: group.length === 1 && group[0].shows === "step" ? "step" : undefined,
        otherCells: new Set(group.map(({ cell }) => cell)).size - 1,
      };
    });
  });
}

/** Beside a sheet's checks, a call for one step of another case is arithmetic, and may leave the other inputs at 0. */
function asArithmetic(entry: Entry): Entry {
  const text = "One step of a case whose FS no cell shows";
  return { ...entry, findings: [{ place: entry.cell, ...withReason("NO VERDICT", text) }] };
}

export function entriesOf(reviews: readonly CallReview[]): Entry[] {
  const [filled, lone] = gathered(
    groupsOf(reviews, ({ cell, label, findings }) =>
      findings.length === 1
        ? label + translateFormulaToR1C1(cell.formula, cellAddress(cell.row, cell.column))
        : undefined
    )
  );
  const judged = new Set(
    reviews.filter(({ shows }) => shows === "factor" || shows === "outcome").map(({ cell }) => cell.sheet)
  );
  const cases = byCase(lone).map((entry) =>
    entry.shows === "step" && judged.has(entry.cell.sheet) ? asArithmetic(entry) : entry
  );
  const [figures, checks] = gathered(
    groupsOf(cases, ({ findings }) => (findings.every(({ verdict }) => verdict === "NO VERDICT") ? "" : undefined)),
    "Sizes and steps"
  );
  return [...filled, ...checks, ...figures]
    .map((entry) => ({ ...entry, findings: [...entry.findings].sort(worstFirst) }))
    .sort((a, b) => worstFirst(a.findings[0], b.findings[0]));
}
