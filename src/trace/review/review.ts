/** Every FLOAT check in a workbook, worst first. It only reads. */
import type { DefinedName, Watch, Workbook } from "../../workbook/workbook";
import { checksIn, plainFormula } from "../formula/checks";
import { tokensOf } from "../formula/formula";
import { readScopes } from "../formula/scope";
import { counted } from "../wording";
import { notRead, reviewCell } from "./cell-review";
import { entriesOf, type Entry } from "./entries";
import { VERDICTS, type Finding } from "./findings";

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
