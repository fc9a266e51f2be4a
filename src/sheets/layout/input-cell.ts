/** An input's cell: its value, its validation, and the native test that flags a bad one. */
import { describeLimits, kindOf, type Limits } from "../../core/input";
import { scaleOf, showIn, toDigits, unitOf, type System } from "../../core/quantities";
import type { SheetInput } from "../calculation";
import type { Validation } from "../model";
import type { SheetBuilder } from "./builder";
import type { Symbols } from "./symbols";

export function unitOfInput(input: SheetInput, system: System): string {
  return input.unit ?? unitOf(kindOf(input) ?? "ratio", system);
}

/** To the same digits as the cell's own value, so that one at a limit stays within it. */
function inSheetUnits(value: number, input: SheetInput, system: System): number {
  return toDigits(value * scaleOf(kindOf(input) ?? "ratio", system), 14);
}

function boundsIn(system: System, input: SheetInput, { min, max }: Limits): number[] {
  return [min, max].map((limit) => inSheetUnits(limit, input, system));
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
  const message = `Give a plain number: ${describeLimits(limits, kindOf(input) ?? "ratio", showIn(system))}.`;
  return { type: "number", min: limits.orZero ? 0 : min, max, message };
}

/** Returns the cell's address. */
export function putInput(sheet: SheetBuilder, column: number, input: SheetInput, symbols: Symbols): string {
  const { value } = input;
  const { system } = symbols;
  const look = { style: "input", validation: validationOf(input, system) } as const;
  let address: string;
  if (typeof value === "number") {
    const figure = inSheetUnits(value, input, system);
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
