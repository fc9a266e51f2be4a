import type { PageInput } from "../../core/derivation";
import type { Form } from "../model";

/** What is filled in at the head of a page. It stays text, whatever it starts with. */
export interface Heading {
  readonly project?: string;
  readonly id?: string;
  readonly by?: string;
  readonly checked?: string;
  readonly date?: string;
  /** Why this criterion. */
  readonly reason?: string;
}

/** Ties a page to the cell that it explains. Formulas are native, and have no "=". */
export interface Trace {
  /** Such as "Sheet1!C2". */
  readonly of: string;
  /** Where an input comes from, and its formula, in the page's unit, where it can follow that cell. */
  link(input: PageInput): { readonly formula?: string; readonly from: string } | undefined;
  /** Cells that the page cannot follow. Each formula is true while its cell is unchanged. */
  readonly watches: readonly { readonly label: string; readonly expected: string; readonly formula: string }[];
  /**
   * Formulas for what the traced cell shows, and for how that compares: 1 agrees, 0 is not compared, -1 differs.
   * @param cellOf The address of a step, by its name, or of an input, by its key.
   */
  comparison(cellOf: (name: string, of: "step" | "input") => string | undefined): {
    readonly shown: string;
    readonly state: string;
  };
}

export type FloatCalls = Readonly<Partial<Record<"down" | "uplift" | "factor", string>>>;

export interface PageOptions {
  /** The sheet's. */
  readonly name: string;
  /** The full form has a line on which FLOAT confirms the results. */
  readonly form: Form;
  readonly heading?: Heading;
  /** Cells of another sheet that fill in the head, as a package's summary does. */
  readonly headingCells?: Heading;
  /** For a start-your-own sheet, whose formulas cover every option. */
  readonly isGeneral?: boolean;
  /** Beyond the case's own, such as a list's. A doubt turns OK into CHECK INPUT for good. */
  readonly doubts?: readonly string[];
  readonly cautions?: readonly string[];
  readonly trace?: Trace;
  /** FLOAT's own call for a result, in symbols, for a family that `type` cannot name. */
  readonly floatCalls?: FloatCalls;
}
