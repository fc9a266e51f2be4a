/** A user's formula as an .xlsx file must hold it, for any Excel since 2019 to give the preview's answer. */
import { isFunction, isRange, parseA1Ref, stringifyTokens, tokenize, tokenTypes, type Token } from "@borgar/fx";
import type { Cell } from "../sheets/model";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Those of Excel 2007 whose result rests on their arguments alone, and TODAY. */
const OLD_FUNCTIONS =
  words(`ABS ACOS AND ASIN ATAN ATAN2 AVERAGE AVERAGEIF AVERAGEIFS CEILING CHAR CHOOSE COLUMN COLUMNS
  CONCATENATE CONVERT COS COSH COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS DATE DAY DEGREES EVEN EXACT EXP FALSE FIND FIXED
  FLOOR FORECAST HLOOKUP HYPERLINK IF IFERROR INDEX INT INTERCEPT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT
  ISNUMBER ISODD ISTEXT LARGE LEFT LEN LN LOG LOG10 LOOKUP LOWER MATCH MAX MEDIAN MID MIN MMULT MOD MONTH MROUND N NA NOT
  ODD OR PERCENTILE PI POWER PRODUCT PROPER QUARTILE QUOTIENT RADIANS RANK REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP
  ROW ROWS SEARCH SIGN SIN SINH SLOPE SMALL SQRT STDEV SUBSTITUTE SUM SUMIF SUMIFS SUMPRODUCT SUMSQ T TAN TANH TEXT TODAY
  TRANSPOSE TREND TRIM TRUE TRUNC UPPER VALUE VLOOKUP YEAR`);

/** Those of Excel 2010 to 2019, which a file names with this prefix (MS-XLSX, 2.2.2). */
const PREFIX = "_xlfn.";
const NEWER_FUNCTIONS = words(`ACOT CEILING.MATH CONCAT COT CSC DAYS FLOOR.MATH FORECAST.LINEAR IFNA IFS MAXIFS MINIFS
  NUMBERVALUE PERCENTILE.EXC PERCENTILE.INC QUARTILE.EXC QUARTILE.INC RANK.EQ SEC STDEV.P STDEV.S SWITCH TEXTJOIN XOR`);

export type SavedFormula = Pick<Cell, "formula" | "isArrayFormula">;

export const tokensOf = (formula: string): Token[] => tokenize(formula, { mergeRefs: true });

export function callsFloat(formula = ""): boolean {
  return (
    /float/i.test(formula) && tokensOf(formula).some((token) => isFunction(token) && /float[._]/i.test(token.value))
  );
}

const isManyCells = (token: Token): boolean => isRange(token) && token.value.replace(/^.*!/, "").includes(":");

/** The same for a formula after rows have been moved or a sheet renamed. */
export function patternOf(formula: string): string {
  return tokensOf(formula)
    .map((token) => (isRange(token) ? `<${isManyCells(token)}>` : token.value))
    .join("");
}

function obstacleIn(token: Token): string | undefined {
  const { type, value } = token;
  if (isFunction(token)) {
    const name = value.toUpperCase();
    return OLD_FUNCTIONS.has(name) || NEWER_FUNCTIONS.has(name) ? undefined : `the function ${name}`;
  }
  if (isRange(token)) {
    const context = parseA1Ref(value)?.context ?? [];
    return context.length > 1 || context[0]?.includes(":") ? `the reference ${value}` : undefined;
  }
  if (type === tokenTypes.REF_NAMED || type === tokenTypes.REF_STRUCT) return `the name ${value}`;
  return type === tokenTypes.UNKNOWN || ["#", "@"].includes(value) ? `the mark ${value}` : undefined;
}

/** What a file cannot hold of this formula, such as "the function LET". */
export function obstacleToSaving(formula: string): string | undefined {
  return tokensOf(formula).map(obstacleIn).find(Boolean);
}

/** For a formula with no obstacle. */
export function savedFormula(formula: string): SavedFormula {
  const tokens = tokensOf(formula);
  const named = tokens.map((token) => {
    const name = token.value.toUpperCase();
    return isFunction(token) ? { ...token, value: NEWER_FUNCTIONS.has(name) ? PREFIX + name : name } : token;
  });
  const isArrayFormula = tokens.some((token) => isManyCells(token) || token.value === "{" || token.value === ":");
  return { formula: stringifyTokens(named), isArrayFormula };
}
