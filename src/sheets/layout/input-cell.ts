/** An input's cell: its value, its validation, and the native test that flags a bad one. */
import { describeLimits, type Limits } from "../../core/input";
import { isKind, scaleOf, showIn, toDigits, unitOf, type Kind, type System } from "../../core/quantities";
import type { SheetInput } from "../calculation";
import type { Validation } from "../model";
import type { SheetBuilder } from "./builder";
import type { Symbols } from "./symbols";

function kindOf({ kind }: SheetInput): Kind {
  return isKind(kind) ? kind : "ratio";
}

export function unitOfInput(input: SheetInput, system: System): string {
  return input.unit ?? unitOf(kindOf(input), system);
}

/** The limits in the sheet's units, rounded inward so that FLOAT accepts whatever the sheet does. */
function boundsIn(system: System, input: SheetInput, { min, max }: Limits): [min: number, max: number] {
  const [low, high] = [min, max].map((limit) => toDigits(limit * scaleOf(kindOf(input), system), 14));
  const inward = (limit: number, sign: number): number =>
    (toDigits(limit, 6) - limit) * sign >= 0 ? toDigits(limit, 6) : toDigits(limit + sign * Math.abs(limit) * 1e-5, 6);
  return [inward(low, 1), inward(high, -1)];
}

/** True for a value that FLOAT accepts. Validation alone would let a paste or a blank through. */
export function isValidFormula(input: SheetInput, cell: string, system: System): string {
  const { limits, choices, isWholeNumber } = input;
  const isChoice = choices ? `IFERROR(OR(${choices.map((choice) => `${cell}="${choice}"`).join(",")}),FALSE)` : "FALSE";
  if (!limits) return isChoice;
  const [min, max] = boundsIn(system, input, limits);
  const tests = [
    `${cell}${limits.above ? ">" : ">="}${min}`,
    `${cell}<=${max}`,
    ...(isWholeNumber ? [`${cell}=INT(${cell})`] : []),
  ];
  const inRange = `AND(${tests.join(",")})`;
  return `IF(ISNUMBER(${cell}),${limits.orZero ? `OR(${cell}=0,${inRange})` : inRange},${isChoice})`;
}

function validationOf(input: SheetInput, system: System): Validation {
  const { limits, choices } = input;
  if (choices || !limits) {
    return {
      type: "list",
      choices: choices ?? [],
      allowsOthers: Boolean(limits),
      message: `Choose one of: ${choices?.join(", ")}.`,
    };
  }
  const [min, max] = boundsIn(system, input, limits);
  const message = `Give a plain number: ${describeLimits(limits, kindOf(input), showIn(system))}.`;
  return { type: "number", min: limits.orZero ? 0 : min, max, message };
}

/** Returns the cell's address. */
export function putInput(sheet: SheetBuilder, column: number, input: SheetInput, symbols: Symbols): string {
  const { value } = input;
  const { system } = symbols;
  const look = { style: "input", validation: validationOf(input, system) } as const;
  let address: string;
  if (typeof value === "number") {
    const figure = toDigits(value * scaleOf(kindOf(input), system), 14);
    address = sheet.put(column, figure, { ...look, format: figure === toDigits(figure, 6) ? undefined : "0.0000" });
  } else if (typeof value === "string") {
    address = sheet.put(column, value, look);
  } else {
    address = sheet.put(column, symbols.formula(value.formula), {
      ...look,
      format: system === "SI" ? "0.00##" : undefined,
    });
  }
  symbols.define(input.symbol, address);
  return address;
}
