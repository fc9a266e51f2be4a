/** An input's cell: its value, its validation, and the native test that flags a bad one. */
import { describeLimits, kindOf, type Input, type Limits } from "../../core/input";
import { scaleOf, showIn, toDigits, unitOf, type System } from "../../core/quantities";
import { anyOf } from "../../core/refusal";
import type { Validation } from "../model";
import type { StyleName } from "../styles";
import type { SheetBuilder } from "./builder";
import type { Symbols } from "./symbols";

export interface SheetInput extends Pick<Input, "label" | "symbol" | "kind" | "limits"> {
  /** In US units. A formula gives a default that follows other inputs until it is typed over. */
  readonly value: number | string | { readonly formula: string };
  readonly choices?: readonly string[];
  readonly isWholeNumber?: boolean;
  /** In place of the kind's own. */
  readonly unit?: string;
}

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

/** What `isValidFormula` asks for, such as "a number from 1 in to 120 in". */
export function describeValid(input: SheetInput, system: System): string {
  const { limits, choices = [], isWholeNumber } = input;
  const range = limits && describeLimits(limits, kindOf(input) ?? "ratio", showIn(system));
  return anyOf([...choices, ...(range ? [`a ${isWholeNumber ? "whole" : "plain"} number: ${range}`] : [])]);
}

function validationOf(input: SheetInput, system: System): Validation {
  const { limits, choices } = input;
  const message = `Give ${describeValid(input, system)}.`;
  if (choices || !limits) {
    return {
      type: "list",
      choices: choices ?? [],
      allowsOthers: Boolean(limits),
      message,
    };
  }
  const [min, max] = boundsIn(system, input, limits);
  return { type: "number", min: limits.orZero ? 0 : min, max, message };
}

/** A converted value has many digits. It is cut to 7, as a fixed format that is too wide shows as ####. */
export function formatFor(figure: number): string | undefined {
  const decimals = Math.min(7 - Math.abs(figure).toFixed(0).length, 4);
  return toDigits(figure, 14) === toDigits(figure, 7) || decimals < 1 || Number.isNaN(figure)
    ? undefined
    : `0.${"0".repeat(decimals)}`;
}

/** Returns the cell's address. */
export function putInput(
  sheet: SheetBuilder,
  column: number,
  input: SheetInput,
  symbols: Symbols,
  style: StyleName = "input"
): string {
  const { value } = input;
  const { system } = symbols;
  const look = { style, validation: validationOf(input, system) } as const;
  let address: string;
  if (typeof value === "number") {
    const figure = inSheetUnits(value, input, system);
    address = sheet.put(column, figure, { ...look, format: formatFor(figure) });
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
