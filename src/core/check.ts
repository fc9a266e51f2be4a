import type { InputOf, InputValue } from "./input";
import type { Kind, Show } from "./quantities";

/** Fixed, or depending on the case. */
export type ByCase<Given> = string | ((given: Given) => string);

/** One line of a hand calculation. Only `value` runs when a function computes a number. */
export interface Step<Given> {
  readonly name: string;
  readonly symbol: string;
  readonly kind: Kind;
  /** In the symbols of the inputs and the steps; see notation.ts. */
  readonly formula: ByCase<Given>;
  /** In place of `formula` with its symbols filled in, for a sum over a list. */
  numbers?(given: Given, size: (inches: number) => string): string;
  readonly source: ByCase<Given>;
  value(given: Given): number | string;
  /** Whether the working shows the step. Its value can be asked for either way. */
  applies?(given: Given): boolean;
  note?(given: Given, show: Show): string | undefined;
}

/** What a calculation takes, and what it refuses. */
export interface Problem<Given> {
  readonly fixed: readonly InputOf<Given>[];
  readonly options: readonly InputOf<Given>[];
  /** Faster ways to make the inputs and to set one, where long ranges call for them. */
  blank?(): Partial<Given>;
  store?(given: Given, key: string, value: unknown): void;
  /** Values that the user does not give. */
  readonly preset?: Partial<Given>;
  /** Throws a Refusal for inputs that are each within their limits but do not go together. */
  rules?(given: Given): void;
}

/** A problem with its whole working. */
export interface Check<Given> extends Problem<Given> {
  readonly steps: readonly Step<Given>[];
  /** The values in force for inputs that have a `defaultRule`. */
  ruledDefaults?(given: Given): Record<string, InputValue>;
}

/** The inputs before any is given: presets and defaults. */
export function defaultsOf<Given>(problem: Problem<Given>): Record<string, InputValue | undefined> {
  const values = (problem.blank?.() ?? {}) as Record<string, InputValue | undefined>;
  for (const input of [...problem.fixed, ...problem.options]) values[input.key] = input.default ?? values[input.key];
  return Object.assign(values, problem.preset);
}

export function byCase<Given>(text: ByCase<Given>, given: Given): string {
  return typeof text === "string" ? text : text(given);
}

export function stepNamed<Given>(check: Check<Given>, name: string): Step<Given> {
  const step = check.steps.find((candidate) => candidate.name === name);
  if (!step) throw new Error(`There is no step "${name}".`);
  return step;
}

/** Joins the cautions that apply into one note. */
export function notes(...cautions: readonly (string | false | undefined)[]): string {
  return cautions.filter(Boolean).join(" ");
}

/** The source of a rule that the publications leave open. */
export function ours(basis: string): string {
  return `FLOAT, after ${basis}`;
}
