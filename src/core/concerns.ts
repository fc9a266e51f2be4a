/** Cautions and likely slips. Each family has one list of them, which every view shows. */
import type { Outcome, Statement } from "./family";
import type { FormulaForm } from "./form";
import type { Show, System } from "./quantities";
import type { Reading } from "./readings";

/** How the user wrote an input, which can close a reading or name a criterion. */
export interface Writing {
  /** The unit in its cell, name or heading: "small" for inches or mm, "other" for any else. None for a bare number. */
  readonly unit?: "small" | "other";
  /** The user has said what it is: by a unit in the cell itself, or by the option `column`. */
  readonly isConfirmed?: boolean;
  /** The name or heading that it stood under, without its unit, in lower case. */
  readonly name?: string;
  /** The keyword that it was given as, in FLOAT's spelling. */
  readonly keyword?: string;
  /** It is a schedule's option, and so stands for every row. */
  readonly isDefault?: boolean;
}

/** By an input's key. It is asked only for a slip that has arisen or for a page, so it may be slow. */
export type Written = (key: string) => Writing;

export const AS_BARE_NUMBERS: Written = () => ({});

/** An input that is possible, but far more often means something else. It opens that other reading. */
export interface Slip<Given> {
  /** The key of the input. */
  readonly input: string;
  /** Such as "as a level". */
  readonly other: string;
  /** The other reading. Absent where it cannot be worked out. */
  changes?(given: Given, system: System): Statement;
  readonly remedy: string;
  /** The concern's `applies`, in symbols; "" where no number on this case's sheet could raise it. */
  formula(given: Given, form: FormulaForm<Given>): string;
  /** Absent where nothing that the user writes can close the reading. */
  isClosed?(writing: Writing, given: Given, system: System): boolean;
  /** Only the unit is in doubt, so the unit beside a page's cell closes the reading. */
  readonly isOfUnit?: true;
}

export interface Concern<Given> {
  /** The step of the working whose note shows it. */
  readonly step: string;
  /** It can arise only where one of these inputs is stated, which spares a long list from asking. */
  readonly needs?: readonly string[];
  /** @param outcome The case's own, where the caller has it already. */
  applies(given: Given, outcome?: Outcome): boolean;
  /** A caution's sentences, or the clause that says how a slip was taken. */
  text(given: Given, show: Show): string;
  readonly slip?: Slip<Given>;
}

/** A caution that one case raises, or a doubt: an open reading that its OK does not survive. */
export interface Raised {
  readonly step: string;
  /** A doubt's names both readings, and says how to settle it. */
  readonly text: string;
  /** For a doubt, the key of its input. */
  readonly doubts?: string;
  readonly reading?: Reading;
}

export const hasUnit = ({ unit }: Writing): boolean => unit !== undefined;
export const isConfirmed = (writing: Writing): boolean => Boolean(writing.isConfirmed);
