import type { PageInput } from "../../core/derivation";
import type { SheetForm } from "../model";
import type { CellOf } from "./governing";

/** What is filled in at the head of a page. It stays text, whatever it starts with. */
export interface Heading {
  readonly project?: string;
  /** These three show only where they are given, or linked. */
  readonly firm?: string;
  readonly job?: string;
  readonly revision?: string;
  readonly id?: string;
  readonly by?: string;
  readonly checked?: string;
  readonly date?: string;
  /** Why this criterion. */
  readonly reason?: string;
}

/** Where an input comes from. Formulas here are native, and have no "=". */
export interface Link {
  /** In the page's unit. Without it, the input is a plain number. */
  readonly formula?: string;
  /** The cells that must hold numbers. By default, each single cell of another sheet that the formula names. */
  readonly reads?: readonly string[];
  /** Printed beside it, such as "Basis". */
  readonly from: string;
}

/** Ties a page to cells of other sheets. */
export interface Links {
  /** It is asked for every input that is a number, used or not. One that is 0 and has no row must stay 0. */
  of(input: PageInput, loadCase: number): Link | undefined;
  /** For what the page cannot follow, such as a word. While a formula is not true, the head says its text. */
  readonly tests: readonly { readonly text: string; readonly formula: string }[];
}

/** The cell that a page explains. */
export interface Trace {
  /** Such as "Sheet1!C2". */
  readonly of: string;
  /** Formulas for what the traced cell shows, and for how that compares: 1 agrees, 0 is not compared, -1 differs. */
  comparison(cellOf: CellOf): { readonly shown: string; readonly state: string };
}

export type FloatCalls = Readonly<Partial<Record<"down" | "uplift" | "factor", string>>>;

export interface PageOptions {
  /** The sheet's. */
  readonly name: string;
  /** The full form has a line on which FLOAT confirms the results. */
  readonly form: SheetForm;
  readonly heading?: Heading;
  /** Cells of another sheet that fill in the head, as a package's summary does. */
  readonly headingCells?: Heading;
  /** For a start-your-own sheet, whose formulas cover every option. */
  readonly isGeneral?: boolean;
  /** Beyond the cases' own, such as a list's. */
  readonly cautions?: readonly string[];
  readonly links?: Links;
  readonly trace?: Trace;
  /** FLOAT's own call for a result, in symbols, for a family that `type` cannot name. */
  readonly floatCalls?: FloatCalls;
}
