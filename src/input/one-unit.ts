import { Refusal } from "../core/refusal";
import { plain, quote } from "./cell";
import type { Input } from "../core/input";
import { parseQuantity } from "./quantity";
import type { Unit } from "./units";

/** Loads "in any one unit" have no unit to fall back on, so either all carry the same one, or none does. */
export function requireOneUnit(loads: readonly (readonly [input: Input, cell: unknown])[]): void {
  let first: { name: string; unit?: Unit } | undefined;
  for (const [{ key, name }, given] of loads) {
    const cell = plain(given);
    const quantity =
      typeof cell === "string" ? parseQuantity(cell, "anyForce", { system: "US" }) : { amount: cell, unit: undefined };
    if (quantity?.amount === 0) continue;
    first ??= { name, unit: quantity?.unit };
    if (first.unit?.power === quantity?.unit?.power && first.unit?.size === quantity?.unit?.size) continue;
    throw new Refusal(
      key,
      `${name} is ${quote(cell)}, which is ambiguous beside ${first.name}; give all the loads in one unit.`
    );
  }
}
