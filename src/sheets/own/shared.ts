/** What the start-your-own sheets share. */
import type { Input, InputValue } from "../../core/input";
import type { System } from "../../core/quantities";
import { inputRow } from "../authoring";
import type { SheetInput, Submittal } from "../calculation";

export interface OwnOptions {
  readonly system: System;
  readonly submittal?: Submittal;
}

/** A row for each input, holding the given value and explained by the input's description. */
export function ownInputs(
  inputs: readonly Input[],
  given: object,
  changes: Readonly<Record<string, Partial<SheetInput>>> = {}
): SheetInput[] {
  return inputs.map((input) => {
    const value = (given as Record<string, InputValue | undefined>)[input.key] as number | string;
    const note = input.key === "requiredFS" ? "Say why at the head of the sheet." : `${input.description}.`;
    const isPlain = note.toLowerCase() === `${input.label}.`.toLowerCase();
    return inputRow(input, value, { note: isPlain ? undefined : note, ...changes[input.key] });
  });
}

/** Options for a FLOAT call, each name followed by its row's symbol. */
export function optionArguments(options: Readonly<Record<string, string>>, system: System): string {
  const pairs = Object.entries(options).map(([name, formula]) => `,"${name}",${formula}`);
  return pairs.join("") + (system === "SI" ? ',"units","SI"' : "");
}

export function moistSoilRow(moistSoil: number | undefined): Partial<SheetInput> {
  return moistSoil === undefined
    ? { value: { formula: "γs" }, note: "Above the water table. Follows γs until typed over." }
    : {};
}
