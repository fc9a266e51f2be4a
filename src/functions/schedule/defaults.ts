/** The options of a SCHEDULE call, which are defaults for every row they apply to. */
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { isGiven, optionPairs, repeatedOption, systemReader, UNITS, unknownOption } from "../reading/options";
import { Reader } from "../reading/reader";
import { requireSingle } from "../reading/single";
import { ANY_NAME, ID, TYPE, typeReader } from "./vocabulary";
import { ROW_TYPES, type TypeName } from "./row-types";

export type Default = readonly [name: string, cell: unknown];

export interface Defaults {
  system: System;
  type?: TypeName;
  readonly values: Default[];
}

export function readDefaults(options: unknown): Defaults {
  const defaults: Defaults = { system: "US", values: [] };
  const seen = new Set<string>();
  for (const [name, cells] of optionPairs(options)) {
    const input = ANY_NAME.findWithUnit(name)?.entry;
    if (!input) throw unknownOption(name, ANY_NAME);
    if (input === ID) throw new Refusal("id", "id must be a column of the table, and cannot be an option.");
    if (!isGiven(cells)) continue;
    if (seen.has(input.name)) throw repeatedOption(input);
    seen.add(input.name);
    const cell = requireSingle({ input, cells });
    if (input === UNITS) defaults.system = systemReader()(cell);
    else if (input === TYPE) defaults.type = typeReader()(cell);
    else defaults.values.push([name, cell]);
  }
  return defaults;
}

/** An option that no type of row could take fails the whole call. */
export function requireUsable({ values, system }: Defaults): void {
  for (const [name, cell] of values) {
    const refusals = Object.values(ROW_TYPES).flatMap(({ names }) => {
      const found = names.findWithUnit(name);
      if (!found) return [];
      try {
        new Reader(found.entry, true, { system, unit: found.unit }).read(cell);
        return [undefined];
      } catch (error) {
        return [error];
      }
    });
    if (refusals.every(Boolean)) throw refusals[0];
  }
}
