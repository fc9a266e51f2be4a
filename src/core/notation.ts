/**
 * Formulas in symbols, as the working and the sheets write them: Excel's syntax, with symbols in place of cells.
 * The number 12 always means inches per foot.
 */
import type { System } from "./quantities";

/** Quoted text, a number, a function's name, or (captured) a symbol. */
const TOKEN = /"[^"]*"|\d[\d.]*(?:E[-+]?\d+)?|[A-Z][A-Z._\d]*\(|(\p{L}[\p{L}\d_]*)/gu;

/** Pages repeat the same few formulas, so each is taken apart once. Some hold a figure, so the store is bounded. */
const PIECES = new Map<string, readonly string[]>();
const MOST_KEPT = 5000;

/** The odd pieces are symbols, and the even ones what stands between them. */
function piecesOf(formula: string): readonly string[] {
  const known = PIECES.get(formula);
  if (known) return known;
  const pieces = formula.replace(TOKEN, (token, symbol?: string) => (symbol ? `\0${symbol}\0` : token)).split("\0");
  if (PIECES.size >= MOST_KEPT) PIECES.clear();
  PIECES.set(formula, pieces);
  return pieces;
}

export function replaceSymbols(formula: string, replace: (symbol: string) => string): string {
  return piecesOf(formula).reduce((text, piece, at) => text + (at % 2 ? replace(piece) : piece), "");
}

export function symbolsIn(formula: string): string[] {
  return piecesOf(formula).filter((_, at) => at % 2);
}

/** In SI, inches per foot become millimetres per metre. The rest holds in any consistent units. */
export function inSystem(formula: string, system: System): string {
  return system === "US" ? formula : formula.replace(TOKEN, (token) => (token === "12" ? "1000" : token));
}

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/TAN\(RADIANS\(([^()]*)\)\)/g, "tan($1)"],
  [/PI\(\)/g, "π"],
  [/\b(?:MAX|MIN|IF|AND|OR|NOT|SIN|COS|ASIN|ACOS|SQRT|INT|ROUND|CHOOSE|ISNUMBER|TRUE)\(/g, ""],
  [/\^2(?![\d.])/g, "²"],
  [/\^3(?![\d.])/g, "³"],
  [/\*/g, " × "],
  [/ - /g, " − "],
  [/>=/g, "≥"],
  [/<=/g, "≤"],
  [/<>/g, "≠"],
];

/** As written by hand. tan takes degrees; sin, asin and acos work in radians. */
export function typeset(formula: string): string {
  return SIGNS.reduce(
    (text, [pattern, sign]) =>
      sign ? text.replace(pattern, sign) : text.replace(pattern, (name) => name.toLowerCase()),
    formula
  );
}
