/** The worksheet functions that FLOAT's sheets use. Excel 2010 has them all. */
import { asKept, BAD_VALUE, CellError, compare, NOT_FOUND, toFlag, toNumber, toText, type Value } from "./values";

/** Worked out only when asked for, so that IF leaves its other branch alone. */
export interface Argument {
  value(): Value;
  /** Where it is a reference: what each of its cells holds. */
  cells?(): (Value | CellError)[];
}

type WorksheetFunction = (args: readonly Argument[]) => Value;

export function attempt<Result>(work: () => Result): Result | CellError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** Text and blanks are skipped in a reference, and converted elsewhere. */
function numbersIn(args: readonly Argument[], alsoKept = "number"): number[] {
  return args.flatMap(({ value, cells }) => {
    if (!cells) return toNumber(value());
    return cells().flatMap((cell) => {
      if (cell instanceof CellError) throw cell;
      return typeof cell === "number" || typeof cell === alsoKept ? Number(cell) : [];
    });
  });
}

const contentsOf = (args: readonly Argument[]): (Value | CellError)[] =>
  args.flatMap(({ value, cells }) => cells?.() ?? [attempt(value)]);

const ofNumbers =
  (work: (...numbers: number[]) => Value): WorksheetFunction =>
  (args) =>
    work(...args.map(({ value }) => toNumber(value())));

const ofTexts =
  (work: (...texts: string[]) => Value): WorksheetFunction =>
  (args) =>
    work(...args.map(({ value }) => toText(value())));

const ofList =
  (work: (...numbers: number[]) => number): WorksheetFunction =>
  (args) => {
    const numbers = numbersIn(args);
    return numbers.length > 0 ? work(...numbers) : 0;
  };

const is =
  (test: (content: Value | CellError) => boolean): WorksheetFunction =>
  ([{ value }]) =>
    test(attempt(value));

/** Halves go away from zero. */
function round(value: number, digits: number): number {
  const scale = 10 ** Math.trunc(digits);
  return asKept((Math.sign(value) * Math.round(asKept(Math.abs(value) * scale))) / scale);
}

function fixed(value: number, decimals = 2, isUngrouped = 0): string {
  const [whole, fraction] = round(value, decimals).toFixed(Math.max(decimals, 0)).split(".");
  return (isUngrouped ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ",")) + (fraction ? `.${fraction}` : "");
}

/** A criterion is a value, or a text that ends in "*". */
function matcher(criterion: Value): (content: Value | CellError) => boolean {
  if (typeof criterion === "string" && criterion.endsWith("*"))
    return (content) => typeof content === "string" && content.startsWith(criterion.slice(0, -1));
  return (content) => content !== undefined && !(content instanceof CellError) && compare(content, criterion) === 0;
}

export const FUNCTIONS: Readonly<Record<string, WorksheetFunction>> = {
  ABS: ofNumbers(Math.abs),
  ACOS: ofNumbers(Math.acos),
  AND: (args) => numbersIn(args, "boolean").every(Boolean),
  ASIN: ofNumbers(Math.asin),
  CHOOSE: ([index, ...choices]) => {
    const choice = choices[Math.trunc(toNumber(index.value())) - 1];
    if (!choice) throw BAD_VALUE;
    return choice.value();
  },
  COS: ofNumbers(Math.cos),
  COUNT: (args) => contentsOf(args).filter((content) => typeof content === "number").length,
  COUNTA: (args) => contentsOf(args).filter((content) => content !== undefined).length,
  COUNTIF: ([range, criterion]) => contentsOf([range]).filter(matcher(criterion.value())).length,
  EXACT: ofTexts((a, b) => a === b),
  FALSE: () => false,
  FIXED: ofNumbers(fixed),
  HYPERLINK: ([, shown]) => shown.value(),
  IF: ([test, yes, no]) => (toFlag(test.value()) ? yes.value() : no ? no.value() : false),
  IFERROR: ([first, otherwise]) => {
    const result = attempt(first.value);
    return result instanceof CellError ? otherwise.value() : result;
  },
  INDEX: ([range, position]) => {
    const content = contentsOf([range])[toNumber(position.value()) - 1];
    if (content instanceof CellError) throw content;
    return content;
  },
  INT: ofNumbers(Math.floor),
  ISBLANK: is((content) => content === undefined),
  ISERROR: is((content) => content instanceof CellError),
  ISNUMBER: is((content) => typeof content === "number"),
  ISTEXT: is((content) => typeof content === "string"),
  LEFT: ([text, length]) => toText(text.value()).slice(0, toNumber(length.value())),
  LOG10: ofNumbers(Math.log10),
  MATCH: ([wanted, range]) => {
    const index = contentsOf([range]).findIndex(matcher(wanted.value()));
    if (index < 0) throw NOT_FOUND;
    return index + 1;
  },
  MAX: ofList(Math.max),
  MIN: ofList(Math.min),
  NOT: ([{ value }]) => !toFlag(value()),
  OR: (args) => numbersIn(args, "boolean").some(Boolean),
  PI: () => Math.PI,
  RADIANS: ofNumbers((degrees) => (degrees * Math.PI) / 180),
  ROUND: ofNumbers(round),
  SIN: ofNumbers(Math.sin),
  SQRT: ofNumbers(Math.sqrt),
  SUM: (args) => numbersIn(args).reduce((sum, value) => sum + value, 0),
  TAN: ofNumbers(Math.tan),
  TRUE: () => true,
  UPPER: ofTexts((text) => text.toUpperCase()),
};
