import type { Opening } from "./openings";
import { isKind, type Kind, type Show } from "./quantities";
import { Refusal } from "./refusal";

export type InputValue = number | string | boolean | readonly Opening[];

/** In US units. */
export interface Limits {
  readonly min: number;
  readonly max: number;
  /** `min` itself is refused. */
  readonly above?: true;
  /** 0 is accepted too, and means "none". */
  readonly orZero?: true;
}

/** One input, described once for cells, messages, schedules, forms, sheets and the reference. */
export interface Input<Key extends string = string> {
  readonly key: Key;
  /** As typed for an option or a schedule's header, and as messages call it. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Heads a row or a form field. Never the name of a step, so that a look-up in the working is safe. */
  readonly label: string;
  readonly symbol: string;
  readonly description: string;
  readonly kind: Kind | "keyword" | "flag" | "openings" | "text";
  readonly limits?: Limits;
  readonly isWholeNumber?: true;
  /** Words that may stand for a value. */
  readonly keywords?: Readonly<Record<string, InputValue>>;
  /** The keywords are a table's entries, so an unknown one is "no such entry" and not bad input. */
  readonly isLookup?: true;
  readonly default?: InputValue;
  /** In place of `default`, where the default depends on other inputs. */
  readonly defaultRule?: string;
  /** That rule in symbols, for a sheet. */
  readonly defaultFormula?: string;
  /** What a start-your-own sheet holds while the input is not in use, where 0 will not do. */
  readonly typical?: number;
  /** It is not a basic input. A working lists it only when it is used, and a list that is whole without it is checked without it. */
  readonly isAdded?: true;
  /** Keywords that a start-your-own sheet has no formulas for. */
  readonly addedKeywords?: readonly string[];
  /** The heading under which a form shows it. A main input has none. */
  readonly group?: string;
  /** The key of the input that must be given, or of the flag that must be true, for it to have a use, so that a form can hide it. */
  readonly needs?: string;
  /** The keys of which one must be given for it to have a use, where that is not just `needs`. */
  readonly usedWith?: readonly string[];
}

export type InputOf<Given> = Input<keyof Given & string>;

/** Keywords that stand for themselves. */
export function keywords(...words: readonly string[]): Record<string, string> {
  return Object.fromEntries(words.map((word) => [word, word]));
}

/** The keywords, without their other spellings. */
export function choicesOf({ keywords = {} }: Input): string[] {
  return Object.keys(keywords).filter((word) => typeof keywords[word] !== "string" || keywords[word] === word);
}

/** An input that was not given is undefined, or NaN where its slot must stay a number. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && !Number.isNaN(value);
}

export function kindOf(input: Pick<Input, "kind">): Kind | undefined {
  return isKind(input.kind) ? input.kind : undefined;
}

/** The kind of the figures that an input holds: openings hold sizes. */
export function figureKindOf(input: Pick<Input, "kind">): Kind | undefined {
  return input.kind === "openings" ? "size" : kindOf(input);
}

/** A limit met exactly in SI must survive the conversion's last digit. */
const SLACK = 1e-12;

export function exceeds(value: number, limit: number): boolean {
  return value > limit + Math.abs(limit) * SLACK;
}

export function withinLimits(value: number, { min, max, above, orZero }: Limits): boolean {
  if (value > min && value <= max) return true;
  if (value === 0 && orZero) return true;
  return Number.isFinite(value) && !exceeds(value, max) && (above ? value > min : !exceeds(min, value));
}

export function describeLimits({ min, max, above, orZero }: Limits, kind: Kind, show: Show): string {
  if (max === WEIGHT.max) return above ? `more than ${show(min, kind)}` : `${show(min, kind)} or more`;
  const range = above
    ? `more than ${show(min, kind)} and at most ${show(max, kind)}`
    : `from ${show(min, kind)} to ${show(max, kind)}`;
  return orZero ? `0, or ${range}` : range;
}

export function requireWithinLimits(input: Input, value: number): number {
  const { limits } = input;
  if (!limits || withinLimits(value, limits)) return value;
  const kind = kindOf(input) ?? "ratio";
  if (value > WEIGHT.max)
    throw new Refusal(input.key, `${input.name} is beyond any real size; check its value and its unit.`);
  throw new Refusal(
    input.key,
    (show) => `${input.name} is ${show(value, kind)}, but must be ${describeLimits(limits, kind, show)}.`
  );
}

/** For a size that follows from other inputs. `key` is the one to blame, and `how` says where it came from. */
export function requireDerived(input: Input, value: number, key: string, how: string): number {
  const { name, limits } = input;
  if (!limits || withinLimits(value, limits)) return value;
  const kind = kindOf(input) ?? "ratio";
  throw new Refusal(
    key,
    (show) => `${name} comes to ${show(value, kind)} from ${how}, but must be ${describeLimits(limits, kind, show)}.`
  );
}

// The upper limits lie beyond any real structure, and catch millimetres given as metres and dates given as sizes.
export const LENGTH: Limits = { min: 0.01, max: 2000 };
export const DEPTH: Limits = { min: 0, max: 2000 };
export const LEVEL: Limits = { min: -2000, max: 2000 };
export const WEIGHT: Limits = { min: 0, max: 1e12 };
