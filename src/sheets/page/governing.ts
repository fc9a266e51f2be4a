/** Which load case governs, natively: the worst verdict, and within that the least FS ÷ required. */
import type { Derivation } from "../../core/derivation";
import { rangeAddress } from "../address";
import { CHECK } from "../layout/checks";
import { COLUMN } from "./columns";
import { tellingDecimals, withUnit } from "./figures";
import { inCase, OWN, putCheckRow, putLine, stepOf, type Frame, type PageFrame } from "./frame";

export const IN_DOUBT = "It would pass, but for a doubt: ";

/** Addresses on the page's sheet. They follow an edit. */
export interface GoverningCells {
  /** It holds "" for a lone case. */
  readonly name: string;
  /** These two hold "" while an input is bad. */
  readonly factor: string;
  readonly required: string;
  readonly verdict: string;
  /** The sentence beside the verdict. */
  readonly headline: string;
}

/** The formula for a step, by its name, or an input, by its key: that of one load case, or else of whichever governs. */
export type CellOf = (name: string, of: "step" | "input", loadCase?: number) => string | undefined;

/** Margins that rank after any real one. */
const [NO_UPLIFT, BETTER_VERDICT] = ["1E+98", "1E+99"];

/** Over cells. */
export function ofGoverning({ cases, symbols }: PageFrame, formulaOf: (frame: Frame) => string): string {
  const formulas = cases.map(formulaOf);
  return new Set(formulas).size === 1 ? formulas[0] : `CHOOSE(${symbols.address(OWN.governs)},${formulas.join(",")})`;
}

export function cellsOf(page: PageFrame): CellOf {
  return (wanted, of, loadCase) => {
    const cellIn = ({ derivation: { steps, inputs }, symbols }: Frame): string | undefined => {
      const row = of === "step" ? steps.find(({ name }) => name === wanted) : inputs.find(({ key }) => key === wanted);
      return row && symbols.address(row.symbol);
    };
    if (loadCase !== undefined) return cellIn(page.cases[loadCase]);
    // A case has no row for what it does not count.
    return cellIn(page.governing) && ofGoverning(page, (frame) => cellIn(frame) ?? "0");
  };
}

/** In symbols. A family that gives no verdict has a result. */
export function verdictOf({ results }: Derivation): string {
  return results.verdict ?? `IF(${OWN.problems} > 0, "${CHECK.badInput}", "RESULT")`;
}

/** In symbols. Under a design code it is the FS that the code amounts to. */
export function requiredOf({ results: { factor, required, utilisation } }: Derivation): string {
  return required ?? (factor && utilisation ? `IFERROR(${factor}*${utilisation}, "")` : '""');
}

export const unlessBad = (figure: string): string => `IF(${OWN.problems} > 0, "", ${figure})`;

/** Such as "FS 0.826 is below the required 1.10". In symbols. */
function finding(derivation: Derivation): string {
  const { results, system } = derivation;
  const { factor, required, utilisation, verdict } = results;
  const judged = (symbol: string, name: string, limit: string, passing: string, failing: string): string => {
    const figure = `FIXED(${symbol}, ${tellingDecimals(symbol, symbol === utilisation ? "<=" : ">=", limit, 3)})`;
    const shownLimit = limit === "1" ? '"1"' : `IF(${limit} = ROUND(${limit}, 2), FIXED(${limit}, 2), ${limit})`;
    const sentence = `"${name} "&${figure}&IF(${verdict} = "OK", " ${passing} ", " ${failing} ")&${shownLimit}`;
    const result = `IF(ISNUMBER(${symbol}), ${sentence}, ${symbol})`;
    return `IF(${verdict} = "${CHECK.badInput}", "${IN_DOUBT}"&${OWN.firstDoubt}, ${result})`;
  };
  if (utilisation) return judged(utilisation, "Utilisation", "1", "is within the limit of", "is over the limit of");
  if (factor && required) return judged(factor, "FS", required, "reaches the required", "is below the required");
  const uplift = stepOf(derivation, results.uplift);
  return uplift ? `"Uplift: "&${withUnit(uplift, system)}` : '""';
}

/** `marginOf`, in symbols. */
function margin({ results: { factor, required, utilisation } }: Derivation): string {
  const ratio = utilisation ? `IFERROR(1/${utilisation}, 0)` : `${factor}/${required}`;
  return `IF(ISNUMBER(${factor}), ${ratio}, ${NO_UPLIFT})`;
}

function putRanking(page: PageFrame): void {
  const { sheet, cases } = page;
  const putForEach = (label: string, formulaOf: (frame: Frame) => () => string): string => {
    const first = sheet.row + 1;
    for (const frame of cases) putCheckRow(frame, inCase(frame, label), formulaOf(frame));
    return rangeAddress(sheet.columnSince(first, COLUMN.value));
  };
  const rank = ({ symbols, derivation }: Frame): (() => string) =>
    symbols.formula(`IF(${verdictOf(derivation)} = "NOT OK", 1, IF(${verdictOf(derivation)} = "OK", 3, 2))`);
  const ranks = putForEach("1 if it fails, 2 if it is in doubt, 3 if it passes", rank);
  const margins = putForEach("FS ÷ required, if no case has a worse verdict", (frame) => {
    const own = frame.symbols.formula(margin(frame.derivation));
    return () => `IFERROR(IF(${rank(frame)()}=MIN(${ranks}),${own()},${BETTER_VERDICT}),0)`;
  });
  putCheckRow(page, "Which of these is least", () => `MATCH(MIN(${margins}),${margins},0)`, OWN.governs);
}

export function putGoverning(page: PageFrame): GoverningCells {
  const { symbols, cases, isLone } = page;
  putLine(page, isLone ? "The result" : "The governing case", { style: "pageHeading" });
  for (const frame of cases) {
    const { sheet, derivation } = frame;
    const said = frame.symbols.formula(unlessBad(finding(derivation)));
    sheet.nextRow();
    sheet.put(COLUMN.step, frame.name || "In words", { style: "pageText" });
    frame.symbols.define(OWN.finding, sheet.put([COLUMN.formula, COLUMN.source], said, { style: "pageText" }));
  }
  if (!isLone) putRanking(page);
  const putResult = (label: string, inSymbols: (derivation: Derivation) => string): string =>
    putCheckRow(page, label, () => {
      const figure = ofGoverning(page, (frame) => frame.symbols.formula(inSymbols(frame.derivation))());
      return `IF(${symbols.address(OWN.problems)}>0,"",${figure})`;
    });
  return {
    name: putResult("Load case", () => (isLone ? '""' : OWN.name)),
    factor: putResult("FS", ({ results }) => results.factor ?? '""'),
    required: putResult("Required FS", requiredOf),
    verdict: symbols.address(OWN.verdict),
    headline: symbols.address(OWN.headline),
  };
}
