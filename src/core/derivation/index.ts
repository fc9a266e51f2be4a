/** A case's calculation in symbols, compiled from its steps, for a sheet to lay out. */
import { concernsOf, type Case } from "../case";
import { CRITERIA } from "../criteria";
import type { PageRule } from "../family";
import { kindOf } from "../input";
import { replaceSymbols, symbolsIn } from "../notation";
import { scaleOf, toDigits, type System } from "../quantities";
import { pageDoubts, type PageDoubt } from "./doubts";
import { limitsOf, possibleInputs, type PageInput } from "./inputs";
import { literal, pageForm } from "./page-form";
import {
  candidateSteps,
  inReadingOrder,
  withoutIdleChoice,
  withoutRepeats,
  type Candidate,
  type PageStep,
} from "./steps";

export type { PageDoubt, PageInput, PageStep };

export interface DeriveOptions {
  /** For a start-your-own sheet, whose formulas cover every option that has a row. */
  readonly isGeneral?: boolean;
  /** Its inputs are the user's own cells. */
  readonly isLinked?: boolean;
  /** Steps that say nothing for this case become tests. */
  readonly isBrief?: boolean;
}

export interface Derivation {
  readonly system: System;
  readonly title: string;
  readonly sources: string;
  readonly method: string;
  /** Such as "required FS 1.1" or "Eurocode 7". */
  readonly criterion: string;
  /** Where the required FS was given by its name. */
  readonly namedCriterion?: (typeof CRITERIA)[number];
  /** Only those that its formulas read. */
  readonly inputs: readonly PageInput[];
  /** The family's other inputs, which have no row. */
  readonly unused: readonly PageInput[];
  /** The words and flags that are fixed for this sheet. */
  readonly settings: readonly { readonly key: string; readonly label: string; readonly text: string }[];
  /** The verdict is last. */
  readonly steps: readonly PageStep[];
  readonly notCounted: readonly string[];
  /** The sheet gives a verdict only while all of these are true. */
  readonly rules: readonly PageRule[];
  readonly doubts: readonly PageDoubt[];
  /** For the inputs as they are now. */
  readonly cautions: readonly string[];
  /** Symbols. */
  readonly results: Partial<Record<"down" | "factor" | "required" | "utilisation" | "verdict", string>> & {
    readonly uplift: string;
  };
}

/** A size that is worked out has the limits that it would have had as an input. */
function limitRules<Given>(one: Case<Given>, steps: readonly Candidate[]): PageRule[] {
  return steps.flatMap(({ symbol, label, kind, value }) => {
    // Outside sizes and a code's FS only follow from sizes and factors that have their own limits.
    const input = one.family.inputs.find(
      ({ key, isAdded, symbol: own }) =>
        own === symbol && key !== "requiredFS" && (!isAdded || one.family.fixed.some((main) => main.key === key))
    );
    const limits = input && limitsOf(one, input, value);
    if (!limits) return [];
    const [min, max] = [limits.min, limits.max].map((limit) => literal(limit * scaleOf(kind, one.system)));
    return {
      text: `${label} is within its limits`,
      formula: `AND(ROUND(${symbol}, 9) >= ${min}, ${symbol} <= ${max})`,
    };
  });
}

/** The symbols that the wanted steps and the tests read, at any remove, and the bounds of the steps among them. */
function reach(steps: readonly Candidate[], tests: readonly PageRule[]): { read: Set<string>; bounds: PageRule[] } {
  const [read, bounds] = [new Set<string>(), [] as PageRule[]];
  const visit = (symbol: string, isFromTest: boolean): void => {
    const step = steps.find((one) => one.symbol === symbol);
    if (read.has(symbol) || (isFromTest && !step)) return;
    read.add(symbol);
    if (!step) return;
    bounds.push(...step.bounds);
    for (const next of symbolsIn(step.formula)) visit(next, false);
    step.bounds.forEach(visitTest);
  };
  const visitTest = ({ formula }: PageRule): void => symbolsIn(formula).forEach((symbol) => visit(symbol, true));
  for (const { symbol, isWanted } of steps) if (isWanted) visit(symbol, false);
  tests.forEach(visitTest);
  return { read, bounds };
}

function settingsOf<Given>({ family }: Case<Given>, unread: readonly PageInput[]): Derivation["settings"] {
  return unread.flatMap(({ key, label, kind, value }) => {
    const usual = family.inputs.find((input) => input.key === key)?.default ? "yes" : "no";
    return typeof value === "string" && (kind !== "flag" || value !== usual) ? [{ key, label, text: value }] : [];
  });
}

export function derive<Given>(one: Case<Given>, options: DeriveOptions = {}): Derivation {
  const { isGeneral = false, isLinked = false, isBrief } = options;
  const { family, given, system } = one;
  const bounds: PageRule[] = [];
  const { steps: applying, omitted } = candidateSteps(one, isGeneral, bounds);
  const possible = possibleInputs(one, isGeneral).filter(
    ({ symbol }) => !applying.some((step) => step.symbol === symbol)
  );
  const rows = [...possible, ...applying];
  const candidates = isBrief ? applying.map((step) => withoutIdleChoice(step, rows)) : applying;
  const refusals = family.pageRules(given, pageForm(given, system, isGeneral, bounds)).filter((rule) => rule !== false);
  const doubts = pageDoubts(one, isGeneral, isLinked);
  const { read, bounds: stepBounds } = reach(candidates, [...bounds, ...refusals, ...doubts]);
  const needed = candidates.filter(({ symbol }) => read.has(symbol));
  const rules = [...refusals, ...limitRules(one, needed), ...bounds, ...stepBounds];

  // What the user gave is theirs to see, even where only a test reads it.
  const tested = new Set(rules.flatMap(({ formula }) => symbolsIn(formula)));
  const isShown = ({ symbol, isStated, value }: PageInput): boolean =>
    read.has(symbol) || (tested.has(symbol) && (isGeneral || (isStated && typeof value === "number" && value !== 0)));
  const inputs = possible.filter(isShown);
  const onPage = new Set([...inputs, ...needed].map(({ symbol }) => symbol));
  const overPage = (formula: string): string =>
    replaceSymbols(formula, (symbol) => {
      if (onPage.has(symbol)) return symbol;
      const input = possible.find((candidate) => candidate.symbol === symbol);
      if (!input) throw new Error(`${family.label} has no symbol ${symbol} for "${formula}".`);
      return typeof input.value === "string"
        ? `"${input.value}"`
        : literal(input.value * scaleOf(kindOf(input) ?? "ratio", system));
    });
  const shorten = withoutRepeats(needed, (symbol) => family.inputs.some((input) => input.symbol === symbol));
  const canMove = ({ formula }: PageRule): boolean => symbolsIn(formula).some((symbol) => onPage.has(symbol));
  const written = <Test extends PageRule>(test: Test): Test => ({ ...test, formula: shorten(overPage(test.formula)) });
  // A default that follows other inputs can do so only where they have rows.
  const withDefault = (input: PageInput): PageInput =>
    input.formula && symbolsIn(input.formula).every((symbol) => onPage.has(symbol))
      ? input
      : { ...input, formula: undefined };
  const unused = possible.filter((input) => !inputs.includes(input));
  const steps = needed
    .filter(({ symbol }) => shorten(symbol) === symbol)
    .map(({ name, label, symbol, kind, formula, value, source, note, isResult }) => ({
      name,
      label,
      symbol,
      kind,
      value,
      source,
      note,
      isResult,
      formula: shorten(overPage(formula)),
    }));
  const symbolOf = (name?: string): string | undefined => steps.find((step) => step.name === name)?.symbol;
  const required = inputs.find(({ key }) => key === "requiredFS");
  const { keyword } = one.written("requiredFS");
  return {
    system,
    title: family.title,
    sources: family.sources,
    method: family.methodName(given),
    criterion: family.codeName?.(given) ?? (required ? `required FS ${toDigits(Number(required.value), 6)}` : ""),
    namedCriterion: CRITERIA.find(({ name }) => name === keyword),
    inputs: inputs.map(withDefault),
    unused,
    settings: settingsOf(one, unused),
    steps: inReadingOrder(steps, ({ name }) => family.steps.some((step) => step.name === name)),
    notCounted: omitted,
    rules: [...new Map(rules.filter(canMove).map((rule) => [rule.formula, rule])).values()].map(written),
    doubts: doubts.filter((doubt) => doubt.isOpen || canMove(doubt)).map(written),
    cautions: concernsOf(one).flatMap(({ text, doubts: isDoubt }) => (isDoubt ? [] : text)),
    results: {
      down: symbolOf(family.results.down),
      uplift: String(symbolOf(family.results.uplift)),
      factor: symbolOf(family.results.factor),
      required: onPage.has("FSr") ? "FSr" : undefined,
      utilisation: symbolOf("utilisation"),
      verdict: symbolOf("verdict"),
    },
  };
}
