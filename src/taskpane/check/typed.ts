/** What is typed in the form's fields, and how a value is written in one. */
import { kindOf, type Input, type InputValue } from "../../core/input";
import { describeOpenings } from "../../core/openings";
import { scaleOf, toDigits, type System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { keywordsOf, Reader } from "../../input/reader";

export interface FieldText {
  readonly text: string;
  /** The one that it was typed in, so that changing units and back loses nothing. */
  readonly system: System;
  /** FLOAT wrote it, with more digits than are worth showing. */
  readonly isWorkedOut?: boolean;
}

/** By each input's key. */
export type Typed = Readonly<Record<string, FieldText | undefined>>;

export function isFilled(field?: FieldText): field is FieldText {
  return field !== undefined && field.text.trim() !== "";
}

export function isWord(input: Input, { text }: FieldText): boolean {
  return input.kind === "text" || keywordsOf(input).find(text) !== undefined;
}

/** Enough to keep the value, and too few to show a conversion's last bit. */
const exactly = (amount: number): number => toDigits(amount, 12);
/** Six digits, or more for a level to keep its thousandths. */
const briefly = (amount: number): number => toDigits(amount, Math.abs(amount) < 1000 ? 6 : 7);

export function written(input: Input, value: InputValue, system: System, round = exactly): string {
  const figure = (amount: number): string => String(round(amount * scaleOf(kindOf(input) ?? "size", system)));
  if (typeof value === "number") return figure(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "object" ? describeOpenings(value, figure) : value;
}

/** What a field shows in the units chosen. A word, or a text that cannot be read, is left as typed. */
export function shownText(input: Input, field: FieldText | undefined, system: System): string {
  if (!isFilled(field) || (field.system === system && !field.isWorkedOut) || isWord(input, field))
    return field?.text ?? "";
  try {
    const reader = new Reader({ ...input, limits: undefined }, false, { system: field.system });
    return written(input, reader.read(field.text) as InputValue, system, briefly);
  } catch (error) {
    if (error instanceof Refusal) return field.text;
    throw error;
  }
}
