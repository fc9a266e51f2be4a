import { compare, DIVISION_BY_ZERO, toNumber, toText, type Value } from "./values";

function divide(a: number, b: number): number {
  if (b === 0) throw DIVISION_BY_ZERO;
  return a / b;
}

export const OPERATORS: Readonly<Record<string, (a: Value, b: Value) => Value>> = {
  "+": (a, b) => toNumber(a) + toNumber(b),
  "-": (a, b) => toNumber(a) - toNumber(b),
  "*": (a, b) => toNumber(a) * toNumber(b),
  "/": (a, b) => divide(toNumber(a), toNumber(b)),
  "^": (a, b) => toNumber(a) ** toNumber(b),
  "&": (a, b) => toText(a) + toText(b),
  "=": (a, b) => compare(a, b) === 0,
  "<>": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
};
