/** Every FLOAT check in a workbook, worst first. It only reads. */
import { translateFormulaToR1C1 } from "@borgar/fx";
import { cellAddress } from "../../../sheets/address";
import type { DefinedName, FormulaCell, Watch, Workbook } from "../../workbook";
import { checksIn, plainFormula } from "../formula/checks";
import { tokensOf } from "../formula/formula";
import { readScopes } from "../formula/scope";
import { counted } from "../wording";
import { notRead, reviewCell, type CallReview } from "./cell-review";
import { VERDICTS, worstFirst, type Finding } from "./findings";

/** One line of the review: a check, a spill, a schedule, or a formula that was filled down. */
export interface Entry {
  readonly cell: FormulaCell;
  /** The function's. */
  readonly id: string;
  /** Worst first, and never none. */
  readonly findings: readonly Finding[];
  /** How many more cells of the sheet show steps of this same check. */
  readonly otherCells: number;
}

/** Fewer like formulas than this read better one by one. */
const FEWEST_FILLED = 4;
const MILLISECONDS_BETWEEN_PAINTS = 100;

/** The names, in lower case, through which a cell can make a check without naming FLOAT. */
function checkingNames(names: readonly DefinedName[]): Set<string> {
  const found = new Set<string>();
  for (let before = -1; before < found.size;) {
    before = found.size;
    for (const { name, formula } of names) {
      if (checksIn(plainFormula(formula)).length > 0 || nameIn(formula, found)) found.add(name.toLowerCase());
    }
  }
  return found;
}

function nameIn(formula: string, names: ReadonlySet<string>): string | undefined {
  const words = names.size > 0 ? tokensOf(formula).map(({ value }) => value.slice(value.lastIndexOf("!") + 1)) : [];
  return words.find((word) => names.has(word.toLowerCase()));
}

function groupsOf(reviews: readonly CallReview[], keyOf: (review: CallReview) => string | undefined): CallReview[][] {
  const groups = new Map<unknown, CallReview[]>();
  for (const review of reviews) {
    const own = keyOf(review);
    const key = own === undefined ? review : JSON.stringify([review.cell.sheet, own]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(review);
  }
  return [...groups.values()];
}

function entriesOf(reviews: readonly CallReview[]): Entry[] {
  const alike = groupsOf(reviews, ({ cell, id, findings }) =>
    findings.length === 1 ? id + translateFormulaToR1C1(cell.formula, cellAddress(cell.row, cell.column)) : undefined
  );
  const filled = alike.filter(({ length }) => length >= FEWEST_FILLED);
  const lone = alike.filter(({ length }) => length < FEWEST_FILLED).flat();
  const sameCases = groupsOf(
    lone,
    ({ identity, findings }) => identity && identity + JSON.stringify(findings[0].concerns)
  );
  const entries = [
    ...filled.map((group) => ({ ...group[0], findings: group.flatMap(({ findings }) => findings), otherCells: 0 })),
    ...sameCases.map((group) => ({
      ...(group.find(({ showsResult }) => showsResult) ?? group[0]),
      otherCells: new Set(group.map(({ cell }) => cell)).size - 1,
    })),
  ];
  return entries
    .map(({ cell, id, findings, otherCells }) => ({ cell, id, otherCells, findings: [...findings].sort(worstFirst) }))
    .sort((a, b) => worstFirst(a.findings[0], b.findings[0]));
}

export async function reviewWorkbook(workbook: Workbook, watch: Watch = {}): Promise<Entry[]> {
  const definedNames = await workbook.definedNames();
  const names = checkingNames(definedNames);
  const cells = await workbook.formulas((formula) => /float/i.test(formula) || Boolean(nameIn(formula, names)), watch);
  const written = cells.map((from) => ({ from, formula: plainFormula(from.formula) }));
  const checks = written.filter(({ formula }) => checksIn(formula).length > 0);
  const scopes = await readScopes(workbook, checks, definedNames);

  const reviews = written.flatMap(({ from, formula }) => {
    const name = checksIn(formula).length === 0 && nameIn(from.formula, names);
    return name ? notRead(from, name, `It makes its check through the name ${name}.`) : [];
  });
  let painted = Date.now();
  for (const [at, { from, formula }] of checks.entries()) {
    reviews.push(...reviewCell(from, formula, scopes[at]).filter(({ findings }) => findings.length > 0));
    if (Date.now() - painted < MILLISECONDS_BETWEEN_PAINTS) continue;
    watch.onProgress?.(at + 1, checks.length);
    await new Promise((resolve) => setTimeout(resolve));
    watch.signal?.throwIfAborted();
    painted = Date.now();
  }
  return entriesOf(reviews);
}

/** Such as "2 NOT OK, 9 OK". */
export function tally(findings: readonly Finding[]): string {
  return VERDICTS.map((verdict) => ({ verdict, count: findings.filter((each) => each.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ verdict, count }) => `${count.toLocaleString("en-US")} ${verdict}`)
    .join(", ");
}

export function summaryOf(entries: readonly Entry[]): string {
  const findings = entries.flatMap((entry) => entry.findings);
  if (findings.length === 0) return "No cell of this workbook makes a FLOAT check.";
  const sheets = new Set(entries.map(({ cell }) => cell.sheet)).size;
  return `${counted(findings.length, "check")} on ${counted(sheets, "sheet")}: ${tally(findings)}.`;
}
