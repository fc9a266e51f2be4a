/** The steps that a sheet could have for a case, and which of them it needs. */
import type { Case } from "../case";
import type { Step } from "../check";
import type { PageRule } from "../family";
import { byCase, workingForm } from "../form";
import { replaceSymbols, symbolsIn } from "../notation";
import { showIn, type Kind } from "../quantities";
import { pageForm } from "./page-form";

export interface PageStep {
  readonly name: string;
  readonly label: string;
  readonly symbol: string;
  readonly kind: Kind;
  readonly formula: string;
  /** In US units. */
  readonly value: number | string;
  readonly source: string;
  readonly note?: string;
  readonly isResult: boolean;
}

export interface Candidate extends PageStep {
  /** The sheet shows it whether or not another row reads it. */
  readonly isWanted: boolean;
  /** What its formula holds for. */
  readonly bounds: readonly PageRule[];
}

function candidate<Given>(step: Step<Given>, { given, system }: Case<Given>, isGeneral: boolean): Candidate {
  const { name, symbol, kind, onPage } = step;
  const [bounds, plain, value] = [[] as PageRule[], { ...workingForm(given), isGeneral }, step.value(given)];
  return {
    name,
    symbol,
    kind,
    value,
    bounds,
    label: step.label ? byCase(step.label, given, plain) : `${name[0].toUpperCase()}${name.slice(1)}`,
    formula: byCase(step.formula, given, pageForm(given, system, isGeneral, bounds)),
    source: byCase(step.source, given, plain),
    // A general sheet is for any case, and a note may be about this one.
    note: isGeneral ? undefined : step.note?.(given, showIn(system)),
    isResult: onPage === "result",
    isWanted: onPage !== undefined && (onPage !== "unless zero" || isGeneral || value !== 0),
  };
}

/** @param bounds Gains what the absence of the other steps holds for. */
export function candidateSteps<Given>(
  one: Case<Given>,
  isGeneral: boolean,
  bounds: PageRule[]
): { steps: Candidate[]; omitted: string[] } {
  const { family, given, system } = one;
  const form = pageForm(given, system, isGeneral, bounds);
  const all = [...family.steps, ...(family.pageSteps ?? [])];
  const applying = all.filter((step) => step.applies?.(given, form) ?? true);
  const omitted = all.flatMap((step) =>
    step.omitted && !applying.includes(step) ? byCase(step.omitted, given, workingForm(given)) || [] : []
  );
  return { steps: applying.map((step) => candidate(step, one, isGeneral)), omitted };
}

/** A formula that only picks among symbols and 0. */
const CHOICE = /^(?:MAX|MIN)\((?:MAX\(|MIN\(|[\p{L}0, )])+$/u;

/**
 * A step that picks the first symbol that it reads says nothing, as in MAX(Dw, MIN(F, 0)) for water below grade. It
 * becomes that symbol, and its formula a test.
 */
export function withoutIdleChoice(
  step: Candidate,
  rows: readonly Pick<PageStep, "symbol" | "label" | "value">[]
): Candidate {
  const picked = CHOICE.test(step.formula) && rows.find(({ symbol }) => symbol === symbolsIn(step.formula)[0]);
  if (!picked || step.isWanted || picked.value !== step.value) return step;
  const text = `This sheet is for a case whose ${step.label.toLowerCase()} equals its ${picked.label.toLowerCase()}`;
  const bound = { text, formula: `ROUND(${step.formula} - ${picked.symbol}, 9) = 0` };
  return { ...step, formula: picked.symbol, bounds: [...step.bounds, bound] };
}

/** Puts a step that only repeats another symbol, such as "Wanchor = T", in terms of that symbol wherever it is read. */
export function withoutRepeats(
  steps: readonly Candidate[],
  keeps: (symbol: string) => boolean
): (formula: string) => string {
  const repeats = new Map(
    steps
      .filter(({ formula, symbol, isWanted }) => !isWanted && !keeps(symbol) && symbolsIn(formula)[0] === formula)
      .map(({ symbol, formula }) => [symbol, formula])
  );
  const original = (symbol: string): string => (repeats.has(symbol) ? original(repeats.get(symbol) as string) : symbol);
  return (formula) => replaceSymbols(formula, original);
}

/** In the working's order, except that each comes after all that it reads. */
export function inReadingOrder(steps: readonly PageStep[], isEarly: (step: PageStep) => boolean): PageStep[] {
  const ordered = new Set<PageStep>();
  const place = (step: PageStep): void => {
    if (ordered.has(step)) return;
    const read = symbolsIn(step.formula);
    steps.filter(({ symbol }) => read.includes(symbol)).forEach(place);
    ordered.add(step);
  };
  [...steps.filter(isEarly), ...steps].forEach(place);
  return [...ordered];
}
