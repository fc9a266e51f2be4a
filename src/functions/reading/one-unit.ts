import { Refusal } from "../../core/refusal";
import { plain, quote } from "./cell";
import type { Input } from "../../core/input";
import { parseQuantity } from "./quantity";

/** Loads "in any one unit" have no unit to fall back on, so either all carry one of a kind, or none does. */
export function requireOneUnit(loads: readonly (readonly [input: Input, cell: unknown])[]): void {
  let first: { name: string; power: number | undefined } | undefined;
  for (const [{ key, name }, given] of loads) {
    const cell = plain(given);
    const quantity =
      typeof cell === "string" ? parseQuantity(cell, "anyForce", { system: "US" }) : { amount: cell, unit: undefined };
    if (quantity?.amount === 0) continue;
    first ??= { name, power: quantity?.unit?.power };
    if (first.power === quantity?.unit?.power) continue;
    throw new Refusal(
      key,
      `${name} is ${quote(cell)}, which is ambiguous beside ${first.name}; give all the loads in one unit.`
    );
  }
}
