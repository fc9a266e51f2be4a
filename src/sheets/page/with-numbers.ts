/** A step's formula as a hand calculation shows it: in symbols, and then with the live numbers in their place. */
import type { PageInput, PageStep } from "../../core/derivation";
import { kindOf } from "../../core/input";
import { inSystem, replaceSymbols, typeset } from "../../core/notation";
import { NOISE } from "../../core/verdict-steps";
import { COLUMN } from "./columns";
import { decimalsOf, INPUT_DECIMALS, tellingDecimals, valueIn, type Sign } from "./figures";
import { quoted, stepOf, type Frame } from "./frame";

/** The symbol of the cell that holds a value as it is written into formulas. */
const written = (symbol: string): string => `${symbol}_written`;

const MARK = "\u0001";
const RATIO = new RegExp(`^IF\\([^,]+ > ${NOISE}, (.+), "No uplift"\\)$`);
const VERDICT = /^IF\((\S+) (>=|<=) (\S+), "OK", "NOT OK"\)$/;
const SIGNS = { ">=": [" ≥ ", " < "], "<=": [" ≤ ", " > "] } as const;

/** A product stays together, so that a long formula wraps at its sums. */
const tight = (formula: string): string => typeset(formula).replace(/ × /g, "×");

const decimalsIn = ({ derivation }: Frame, row: PageInput | PageStep): number =>
  "source" in row ? decimalsOf(row, derivation.system) : INPUT_DECIMALS;

/** Beside the printed page: rounded, and in brackets where it is negative. */
export function putWritten(frame: Frame, row: PageInput | PageStep): void {
  const { sheet, symbols } = frame;
  const { symbol } = row;
  const rounded = `ROUND(${symbol}, ${decimalsIn(frame, row)})`;
  const figure = `IF(${rounded} < 0, "(−"&ABS(${rounded})&")", ${rounded})${kindOf(row) === "angle" ? '&"°"' : ""}`;
  const formula = symbols.formula(`IF(ISNUMBER(${symbol}), ${figure}, ${symbol})&""`);
  symbols.define(written(symbol), sheet.put(COLUMN.written, formula, { style: "pageAside" }));
}

/** A ratio is shown without its guard against dividing by no uplift. */
function shown({ derivation }: Frame, { formula }: PageStep): string {
  return inSystem(formula.replace(RATIO, "$1"), derivation.system);
}

export function inSymbols(frame: Frame, step: PageStep): string {
  const [, figure, sign, limit] = VERDICT.exec(step.formula) ?? [];
  return sign ? tight(`OK if ${figure} ${sign} ${limit}`) : `${step.symbol} = ${tight(shown(frame, step))}`;
}

/** The comparison as it stands, such as "1.0991 < 1.1". */
function comparison(frame: Frame, figure: string, sign: Sign, limit: string): string {
  const step = stepOf(frame.derivation, figure);
  const decimals = tellingDecimals(figure, sign, limit, step ? decimalsIn(frame, step) : INPUT_DECIMALS);
  const [holds, fails] = SIGNS[sign];
  const left = `FIXED(${figure}, ${decimals}, TRUE())`;
  return `IF(ISNUMBER(${figure}), ${left}&IF(${figure} ${sign} ${limit}, "${holds}", "${fails}")&${limit}, ${figure})`;
}

/** The live formula, in symbols, and its text at insertion. */
export function withNumbers(frame: Frame, step: PageStep): { formula: string; text: string } {
  const [, figure, sign, limit] = VERDICT.exec(step.formula) ?? [];
  if (sign) return { formula: comparison(frame, figure, sign as Sign, limit), text: "" };
  const { inputs, steps, system } = frame.derivation;
  const textOf = (symbol: string): string => {
    const row = [...inputs, ...steps].find((candidate) => candidate.symbol === symbol);
    const value = row && valueIn(system, row);
    if (!row || typeof value !== "number") return String(value);
    // With all its decimals, to leave room for the next value; and more where the zeros are yet to be filled in.
    const padded = value.toFixed(decimalsIn(frame, row));
    const text = "source" in row && !frame.isClosedUp ? padded : String(Number(padded));
    const figure = frame.options.isGeneral ? text.padStart("source" in row ? 6 : 3, "0") : text;
    return value < 0 ? `(${figure})` : figure;
  };
  // Even pieces are text, and odd ones symbols.
  const pieces = tight(replaceSymbols(shown(frame, step), (symbol) => MARK + symbol + MARK)).split(MARK);
  const terms = pieces.map((piece, at) => (at % 2 ? written(piece) : piece && quoted(piece)));
  return {
    formula: terms.filter(Boolean).join("&"),
    text: pieces.map((piece, at) => (at % 2 ? textOf(piece) : piece)).join(""),
  };
}
