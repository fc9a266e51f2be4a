/** Cautions and doubts. Each family has one list of them, which every view shows. */
import type { Form } from "./form";
import type { Show } from "./quantities";

/** How the user wrote an input, which can confirm a doubt or name a criterion. */
export interface Writing {
  /** The unit in its cell, name or heading: "small" for inches or mm, "other" for any else. None for a bare number. */
  readonly unit?: "small" | "other";
  /** The name or heading that it stood under, without its unit, in lower case. */
  readonly name?: string;
  /** The keyword that it was given as, in FLOAT's spelling. */
  readonly keyword?: string;
  /** It is a schedule's option, and so stands for every row. */
  readonly isDefault?: boolean;
}

/** By an input's key. It is asked only for a doubt that has arisen or for a page, so it may be slow. */
export type Written = (key: string) => Writing;

export const AS_BARE_NUMBERS: Written = () => ({});

export interface Concern<Given> {
  /** The step of the working whose note shows it. */
  readonly step: string;
  /** It can arise only where one of these inputs is stated, which spares a long list from asking. */
  readonly needs?: readonly string[];
  applies(given: Given): boolean;
  text(given: Given, show: Show): string;
  /** A doubt is an input that is possible, but far more often a slip, and that helps the case pass. */
  readonly doubt?: {
    /** The key of the input in doubt. */
    readonly input: string;
    /** `applies`, in symbols; "" where no number on this case's sheet could raise it. */
    formula(given: Given, form: Form<Given>): string;
    /** Absent where nothing that the user writes can settle it. */
    isConfirmed?(writing: Writing): boolean;
  };
}

/** A concern that one case raises. */
export interface Raised {
  readonly step: string;
  /** One or two sentences. A doubt's says how to confirm the input. */
  readonly text: string;
  /** For a doubt, the key of its input. */
  readonly doubts?: string;
}

const NONE: readonly Raised[] = [];

function isRaised<Given>(concern: Concern<Given>, given: Given, written: Written): boolean {
  const { doubt } = concern;
  return concern.applies(given) && !doubt?.isConfirmed?.(written(doubt.input));
}

/** In the list's order, which has the doubts first. */
export function raised<Given>(
  concerns: readonly Concern<Given>[],
  given: Given,
  written: Written,
  show: Show
): readonly Raised[] {
  let found = NONE;
  for (const concern of concerns) {
    if (isRaised(concern, given, written))
      found = [...found, { step: concern.step, text: concern.text(given, show), doubts: concern.doubt?.input }];
  }
  return found;
}

export const hasUnit = ({ unit }: Writing): boolean => unit !== undefined;
