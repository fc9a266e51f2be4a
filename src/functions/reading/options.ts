/** Options: name, value pairs, two-column ranges of names and values, or both. */
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { asMatrix, isBlank, isSingle, plain, quote, type Matrix } from "./cell";
import type { Names } from "./names";
import { Reader } from "./reader";
import type { Unit } from "./units";

/** The cells given for one input. */
export interface Source {
  readonly input: Input;
  readonly cells: Matrix;
  readonly isOptional: boolean;
  /** From the option's name. */
  readonly unit?: Unit;
  /** Where it is not that of the whole case. */
  readonly system?: System;
}

export const UNITS: Input = {
  key: "units",
  name: "units",
  label: "Units",
  symbol: "",
  kind: "keyword",
  keywords: { US: "US", SI: "SI", metric: "SI", imperial: "US", English: "US" },
  default: "US",
  description: "SI makes arguments and results m, mm, kN/m³, kN, kN/m, m² and m³",
};

export function systemReader(): (cell: unknown) => System {
  const reader = new Reader(UNITS, true, { system: "US" });
  return (cell) => reader.read(cell) as System;
}

export type Pair = readonly [name: string, value: Matrix];

/** Older desktop builds pass a blank cell as 0. */
function isNoName(cell: unknown): boolean {
  return isBlank(cell) || cell === 0;
}

function pair(nameCell: unknown, value: Matrix): Pair[] {
  const name = plain(nameCell);
  if (isNoName(name) && isSingle(value) && isNoName(value[0][0])) return [];
  if (typeof name === "string" && !isBlank(name)) return [[name, value]];
  throw new Refusal(
    "",
    `An option's name is ${quote(name)}, but options must come as a name and then its value, such as "extension", 6.`
  );
}

export function optionPairs(options: unknown): Pair[] {
  const items = Array.isArray(options) ? options.map(asMatrix) : [];
  const pairs: Pair[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item[0].length === 2) {
      for (const [name, value] of item) pairs.push(...pair(name, [[value]]));
    } else if (!isSingle(item)) {
      throw new Refusal(
        "",
        `A range of options is ${item.length} by ${item[0].length} cells, but must have two columns: names, then values.`
      );
    } else if (index + 1 < items.length) {
      pairs.push(...pair(item[0][0], items[++index]));
    } else if (pair(item[0][0], [[null]]).length > 0) {
      throw new Refusal("", `The option ${quote(item[0][0])} has no value; give one after its name.`);
    }
  }
  return pairs;
}

export function unknownOption(name: string, known: Names<unknown>): Refusal {
  const { spelling, isSame } = known.nearest(name);
  if (isSame)
    return new Refusal("", `The option ${quote(name)} has an unknown unit; give one that FLOAT knows, or none.`);
  return new Refusal("", `${quote(name)} is not an option here; the nearest is "${spelling}".`);
}

export function repeatedOption({ key, name }: Input): Refusal {
  return new Refusal(key, `The option "${name}" is given twice; give it once.`);
}

export function isGiven(cells: Matrix): boolean {
  return !isSingle(cells) || !isBlank(cells[0][0]);
}

export function optionSources(options: unknown, known: Names<Input>): Source[] {
  const sources: Source[] = [];
  for (const [name, cells] of optionPairs(options)) {
    const found = known.findWithUnit(name);
    if (!found) throw unknownOption(name, known);
    if (!isGiven(cells)) continue;
    if (sources.some(({ input }) => input === found.entry)) throw repeatedOption(found.entry);
    sources.push({ input: found.entry, cells, isOptional: true, unit: found.unit });
  }
  return sources;
}
