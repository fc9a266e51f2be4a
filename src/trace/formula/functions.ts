/** Functions that people use in an argument, beyond those of FLOAT's own sheets. Each throws an Error for a use that it does not cover. */
import { FUNCTIONS, type Argument } from "../../sheets/evaluation/functions";
import { asKept, compare, toNumber, toText, type Value } from "../../sheets/evaluation/values";
import { isError, type CellValue } from "../../workbook/workbook";

export type Values = readonly (readonly CellValue[])[];

/** The sheets' own versions of these cover only the sheets' own uses. */
const INCOMPLETE = ["COUNTA", "COUNTIF", "FIXED", "LEFT", "INDEX", "MATCH"];

function requireCovered(isCovered: unknown): asserts isCovered {
  if (!isCovered) throw new Error("Only a spreadsheet can work this out.");
}

function rounding(toWhole: (size: number) => number): (args: readonly Argument[]) => Value {
  return (args) => {
    const [value, digits] = args.map((argument) => toNumber(argument.value()));
    const scale = 10 ** Math.trunc(digits);
    return asKept((Math.sign(value) * toWhole(asKept(Math.abs(value) * scale))) / scale);
  };
}

/** Of single values, or else of lists where `Argument.cells` is given. */
export const OF_VALUES: typeof FUNCTIONS = {
  ...Object.fromEntries(Object.entries(FUNCTIONS).filter(([name]) => !INCOMPLETE.includes(name))),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  SUBSTITUTE(args) {
    const [text, old, replacement] = args.map(({ value }) => toText(value()));
    requireCovered(args.length === 3 && old !== "");
    return text.split(old).join(replacement);
  },
};

function only(values: Values): Exclude<Value, undefined> {
  const [[value, ...rest], ...more] = values;
  requireCovered(rest.length + more.length === 0 && value !== null && !isError(value));
  return value;
}

/** An exact match, with no wildcard. */
function placeIn(list: readonly CellValue[], sought: Values): number {
  const value = only(sought);
  const at = list.findIndex((cell) => cell !== null && !isError(cell) && compare(cell, value) === 0);
  requireCovered(at >= 0 && !/[*?~]/.test(String(value)));
  return at;
}

const isLine = (values: Values): boolean => values.length === 1 || values[0].length === 1;

/** Each gives undefined for a place outside its range. */
export const LOOK_UPS: Readonly<Record<string, (args: readonly Values[]) => CellValue | undefined>> = {
  INDEX([table, first, second]) {
    requireCovered(second || isLine(table));
    const at = Number(only(first)) - 1;
    return second ? table[at]?.[Number(only(second)) - 1] : table.flat()[at];
  },
  MATCH([sought, list, kind]) {
    requireCovered(kind && only(kind) === 0 && isLine(list));
    return placeIn(list.flat(), sought) + 1;
  },
  VLOOKUP([sought, table, column, isApproximate]) {
    requireCovered(isApproximate && !only(isApproximate));
    const keys = table.map(([key]) => key);
    return table[placeIn(keys, sought)][Number(only(column)) - 1];
  },
  XLOOKUP([sought, keys, results, , ...modes]) {
    requireCovered(modes.length === 0 && isLine(keys) && results.flat().length === keys.flat().length);
    return results.flat()[placeIn(keys.flat(), sought)];
  },
};
