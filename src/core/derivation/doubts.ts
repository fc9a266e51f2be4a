/** The other readings that a sheet's OK must survive, now or once a value on it is retyped. */
import { caseUnder, slipReading, type Case } from "../case";
import type { Concern } from "../concerns";
import type { PageRule } from "../family";
import { doubtText, type Reading } from "../readings";
import { pageForm } from "./page-form";

/** Its formula is true while the reading is open. OK is then withheld, unless `other` passes too. */
export interface PageDoubt extends PageRule {
  /** It is open for the inputs as they are now. */
  readonly isOpen?: true;
  /** The reading, where it is open and can be worked out. */
  readonly other?: { readonly reading: Reading; readonly case: Case };
  /** The case as given is believed, so the reading opens only once a value that the formula reads has changed. */
  readonly isBelieved?: true;
}

const ALWAYS = "TRUE()";

function openDoubt<Given>(one: Case<Given>, reading: Reading, formula: string): PageDoubt {
  const other = one.family.design && caseUnder(one, reading);
  return {
    text: doubtText(reading, undefined),
    formula,
    isOpen: true,
    other: other && { reading, case: other as Case },
  };
}

/**
 * A value typed on a sheet stands beside its unit, which settles the unit and nothing else. One typed in a linked cell
 * is as bare as that cell was.
 */
function slipDoubt<Given>(one: Case<Given>, concern: Concern<Given>, formula: string, isLinked: boolean): PageDoubt[] {
  const [{ family, given, written, system }, { slip }] = [one, concern];
  const reading = slipReading(one, concern);
  if (reading) return [openDoubt(one, reading, formula || ALWAYS)];
  if (!slip || !formula) return [];
  const writing = written(slip.input);
  const isClosed = slip.isClosed?.(writing, given, system);
  // Only a criterion's name opens its slip, and a sheet takes a number.
  if (slip.isOfUnit ? !isLinked || isClosed : isClosed && slip.input === "requiredFS") return [];
  // On a sheet that joins two checks, the second's input is a step.
  const label = family.inputs.find(({ key }) => key === slip.input)?.label ?? `The ${slip.input}`;
  const text = `${label} is now a likely slip; check it with FLOAT to see why.`;
  if (!concern.applies(given)) return [{ text, formula }];
  return writing.isConfirmed || writing.isDefault ? [] : [{ text, formula, isBelieved: true }];
}

export function pageDoubts<Given>(one: Case<Given>, isGeneral: boolean, isLinked: boolean): PageDoubt[] {
  const form = pageForm(one.given, one.system, isGeneral, []);
  return [
    ...(one.readings?.() ?? []).map((reading) => openDoubt(one, reading, ALWAYS)),
    ...one.family.concerns.flatMap((concern) =>
      concern.slip ? slipDoubt(one, concern, concern.slip.formula(one.given, form), isLinked) : []
    ),
  ];
}
