/** A published example as data. Formulas are in symbols (core/notation.ts); the layout turns those into cells. */
import type { Kind } from "../../core/quantities";
import type { SheetInput } from "../layout/input-cell";

/** Starts a group of rows. */
export type Heading = string;

export interface ExampleInput extends SheetInput {
  /** The source does not print this value. */
  readonly isAssumed?: true;
  readonly note?: string;
}

/** Why a printed figure is not the right one. */
export interface Difference {
  /** Right less printed, to as many decimals as it is checked to. None for a word. */
  readonly by?: string;
  readonly why: string;
}

export interface SheetStep {
  readonly label: string;
  readonly symbol: string;
  readonly kind?: Kind;
  /** In place of the kind's own. */
  readonly unit?: string;
  readonly decimals?: number;
  /** Native, and written independently of the core. */
  readonly formula: string;
  /** The same value from the add-in. */
  readonly float?: string;
  /** As the source prints it: a figure, a word, or a range such as "2 to 3". */
  readonly printed?: string;
  /** Where it is not half the printed figure's last digit. */
  readonly rounding?: number;
  readonly differs?: Difference;
  readonly source: string;
  readonly note?: string;
  readonly isResult?: true;
}

/** A figure that the source states but that enters no formula here. */
export interface Stated {
  readonly label: string;
  readonly printed: string;
  readonly unit: string;
  readonly note?: string;
}

/** What the inputs must satisfy together. */
export interface Rule {
  readonly text: string;
  readonly formula: string;
}

/** Cases side by side: a label and five steps' symbols each. */
export interface Comparison {
  readonly headings: readonly [string, string, string, string, string, string];
  readonly cases: readonly (readonly [string, string, string, string, string, string])[];
}

export interface Calculation {
  readonly title: string;
  readonly source: string;
  readonly comparison?: Comparison;
  readonly inputs: readonly (ExampleInput | Heading)[];
  readonly stated?: readonly Stated[];
  readonly steps: readonly (SheetStep | Heading)[];
  readonly rules: readonly Rule[];
  /** Formulas for the verdict, and for the sentence beside it. */
  readonly verdict: string;
  readonly headline: string;
}
