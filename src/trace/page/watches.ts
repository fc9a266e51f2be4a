/** Native conditions that hold while a cell is as it was when it was traced. */
import { toDigits } from "../../core/quantities";
import { isError } from "../../workbook/workbook";
import { literalOf } from "../formula/formula";
import { shownValue } from "../wording";
import { isFilled, type Source } from "./sources";

/** A cell that the page cannot follow. The formula is true while that cell is as expected. */
export interface CellWatch {
  readonly label: string;
  readonly expected: string;
  readonly formula: string;
}

/** A text in a formula holds at most 255 characters, and doubling its quotes may double it. */
const PIECES = /[^]{1,120}/gu;
const NAME_ERROR_TYPE = 5;

function isUnchanged({ reference, value }: Source): string {
  if (!isFilled(value)) return `LEN(${reference})=0`;
  if (isError(value)) return `ISERROR(${reference})`;
  if (typeof value === "string") return `EXACT(${reference},${value.match(PIECES)?.map(literalOf).join("&")})`;
  if (typeof value !== "number") return `AND(ISLOGICAL(${reference}),${reference}=${literalOf(value)})`;
  // A formula keeps only 15 digits of a number, and a blank equals 0.
  const isSame =
    toDigits(value, 10) === value
      ? `${reference}=${literalOf(value)}`
      : `ABS(${reference}/${literalOf(toDigits(value, 15))}-1)<1E-12`;
  return `AND(ISNUMBER(${reference}),${isSame})`;
}

export function unchanged(source: Source): CellWatch {
  return { label: source.label, expected: shownValue(source.value), formula: isUnchanged(source) };
}

/** For a cell that shows #NAME? without the add-in. */
export function unchangedWithAddIn(source: Source): CellWatch {
  const watch = unchanged(source);
  const isAbsent = `IFERROR(ERROR.TYPE(${source.reference})=${NAME_ERROR_TYPE},FALSE)`;
  return { ...watch, formula: `IF(${isAbsent},TRUE,${watch.formula})` };
}

/** A link would take a blank as 0, where FLOAT takes a default or refuses. */
export function stillANumber({ label, reference }: Source, condition?: string): CellWatch {
  const isNumber = `ISNUMBER(${reference})`;
  return { label, expected: "a number", formula: condition ? `AND(${isNumber},${condition})` : isNumber };
}
