/** What to ask the user about an open reading, and the options that answer it. */
import type { Reading } from "../../core/readings";
import { quote } from "../../input/cell";
import { columnKey, meaningText } from "../column-option";
import type { Column, Meaning } from "../plan";

export interface Answer {
  readonly label: string;
  /** A name and its value. The value is "" where the user must supply it. */
  readonly option: readonly [name: string, value: string];
}

export interface Question {
  readonly text: string;
  /** None where only the list itself can be mended. */
  readonly answers: readonly Answer[];
}

export interface ListReading extends Reading {
  question(): Question;
}

/** @param meaning None ignores the column. */
export function answerFor(column: Column, columns: readonly Column[], meaning?: Meaning): Answer {
  const text = meaning ? meaningText(meaning, column.role === "input" ? column.end : undefined) : "ignore";
  return {
    label: meaning ? text : `Ignore ${quote(column.heading)}`,
    option: ["column", `${columnKey(column, columns)}=${text}`],
  };
}

/** @param meanings Undefined among them offers to ignore it. */
export function whatIs(
  column: Column,
  columns: readonly Column[],
  meanings: readonly (Meaning | undefined)[]
): Question {
  return {
    text: `What is ${quote(column.heading)}?`,
    answers: meanings.map((meaning) => answerFor(column, columns, meaning)),
  };
}

export function askFor(text: string, ...options: Answer["option"][]): Question {
  return {
    text,
    answers: options.map((option) => ({ label: option[1] ? option.join(" ") : `Give the ${option[0]}`, option })),
  };
}
