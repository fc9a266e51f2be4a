import type { ByCase, FormulaForm } from "./form";
import type { InputOf, InputValue } from "./input";
import type { Kind, Show } from "./quantities";

/** One line of a hand calculation. Only `value` runs when a function computes a number. */
export interface Step<Given> {
  readonly name: string;
  /** Heads its row on a sheet, where the name alone will not do. */
  readonly label?: ByCase<Given>;
  readonly symbol: string;
  readonly kind: Kind;
  /** In the symbols of the inputs and the steps; see notation.ts. Written apart from `value`, as a check on it. */
  readonly formula: ByCase<Given>;
  /** In place of `formula` with its symbols filled in, for a sum over a list. */
  numbers?(given: Given, size: (inches: number) => string): string;
  readonly source: ByCase<Given>;
  value(given: Given): number | string;
  /** Whether the working shows the step. Its value can be asked for either way. */
  applies?(given: Given, form: FormulaForm<Given>): boolean;
  /** What a reader needs in order to follow the step. A caution belongs in the family's concerns. */
  note?(given: Given, show: Show): string | undefined;
  /** A sheet shows these, and of the other steps only what they read. */
  readonly onPage?: "result" | "aside" | "unless zero";
  /** What a sheet lists as not counted, where the step does not apply. */
  readonly omitted?: ByCase<Given>;
}

/** What a calculation takes, and what it refuses. */
export interface Problem<Given> {
  readonly fixed: readonly InputOf<Given>[];
  readonly options: readonly InputOf<Given>[];
  /** Faster ways to copy the inputs and to set one, where long ranges call for them. */
  copy?(given: Partial<Given>): Given;
  store?(given: Given, key: string, value: unknown): void;
  /** Values that the user does not give. */
  readonly preset?: Partial<Given>;
  /** Works out what was stated in other terms, such as a height from levels. It returns a plain case as it is. */
  resolve?(stated: Given): Given;
  /** Throws a Refusal for inputs that are each within their limits but do not go together. */
  rules?(given: Given): void;
}

/** A problem with its whole working. */
export interface Check<Given> extends Problem<Given> {
  readonly steps: readonly Step<Given>[];
  /** The values in force for inputs that have a `defaultRule`. */
  ruledDefaults?(given: Given): Record<string, InputValue | undefined>;
}

export function copyOf<Given>(problem: Problem<Given>, given: Given): Given {
  return problem.copy ? problem.copy(given) : { ...given };
}

type Values = Record<string, InputValue | undefined>;

const DEFAULTS = new WeakMap<object, Values>();

/** The inputs before any is given: presets and the options' defaults. The caller may change them. */
export function defaultsOf<Given>(problem: Problem<Given>): Values {
  let values = DEFAULTS.get(problem);
  if (!values) {
    values = (problem.copy?.({}) ?? {}) as Values;
    for (const { key } of problem.fixed) values[key] ??= undefined;
    for (const input of problem.options) values[input.key] = input.default ?? values[input.key];
    DEFAULTS.set(problem, Object.assign(values, problem.preset));
  }
  return copyOf(problem, values as Given) as Values;
}

/** The case that the inputs make together. Throws a Refusal, and never changes `stated`. */
export function settle<Given>(problem: Problem<Given>, stated: Given): Given {
  const given = problem.resolve ? problem.resolve(stated) : stated;
  problem.rules?.(given);
  return given;
}

export function stepNamed<Given>(check: Check<Given>, name: string): Step<Given> {
  const step = check.steps.find((candidate) => candidate.name === name);
  if (!step) throw new Error(`There is no step "${name}".`);
  return step;
}

/** Joins the sentences that apply into one note. */
export function notes(...sentences: readonly (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}

/** The source of a rule that the publications leave open. */
export function ours(basis: string): string {
  return `FLOAT, after ${basis}`;
}

/** The source of a rule that has no published basis. */
export const OWN_RULE = "FLOAT";
