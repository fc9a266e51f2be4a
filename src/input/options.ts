/** Options: name, value pairs, ranges of names and values, or both. */
import type { Input } from "../core/input";
import type { System } from "../core/quantities";
import { Refusal } from "../core/refusal";
import { unknownName } from "./advice";
import { asMatrix, isBlank, isSingle, plain, quote, type Matrix, type Place } from "./cell";
import { nameKey, type Names } from "./names";
import { Reader } from "./reader";
import type { Unit } from "./units";

/** The cells given for one input. */
export interface Source {
  readonly input: Input;
  readonly cells: Matrix;
  /** Of the first of the cells. */
  readonly at: Place;
  readonly isOptional: boolean;
  /** An option's, as written. */
  readonly name?: string;
  /** From the option's name. */
  readonly unit?: Unit;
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

export interface Pair {
  readonly name: string;
  readonly cells: Matrix;
  readonly at: Place;
  /** It is a row of a range, and this is what stands in the range's third column. */
  readonly beside?: { readonly unit: unknown };
}

/** Older desktop builds pass a blank cell as 0. */
function isNoName(cell: unknown): boolean {
  return isBlank(cell) || cell === 0;
}

function pair(nameCell: unknown, value: Omit<Pair, "name">): Pair[] {
  const name = plain(nameCell);
  if (isNoName(name) && isSingle(value.cells) && isNoName(value.cells[0][0])) return [];
  if (typeof name === "string" && !isBlank(name)) return [{ name, ...value }];
  throw new Refusal(
    "",
    `An option's name is ${quote(name)}, but options must come as a name and then its value, such as "extension", 6.`
  );
}

/**
 * @param first How many arguments stand before the options.
 * @param takesUnits Whether a range may have a third column, of units.
 */
export function optionPairs(options: unknown, first: number, takesUnits = false): Pair[] {
  const items = Array.isArray(options) ? options.map(asMatrix) : [];
  const pairs: Pair[] = [];
  const place = (index: number, row = 0, column = 0): Place => ({ argument: first + index, row, column });
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item[0].length === 2 || (takesUnits && item[0].length === 3)) {
      item.forEach(([name, value, unit], row) =>
        pairs.push(...pair(name, { cells: [[value]], at: place(index, row, 1), beside: { unit } }))
      );
    } else if (!isSingle(item)) {
      if (typeof item[0][0] === "string" && nameKey(item[0][0]) === nameKey("load cases"))
        throw new Refusal("", `A table of load cases needs its name in front, as in "load cases", A1:D4.`);
      throw new Refusal(
        "",
        `A range of options is ${item.length} by ${item[0].length} cells, but must have two columns: names, then values` +
          `${takesUnits ? ", and perhaps a third of units" : ""}.`
      );
    } else if (++index < items.length) {
      pairs.push(...pair(item[0][0], { cells: items[index], at: place(index) }));
    } else if (pair(item[0][0], { cells: [[null]], at: place(index) }).length > 0) {
      throw new Refusal("", `The option ${quote(item[0][0])} has no value; give one after its name.`);
    }
  }
  return pairs;
}

export function repeatedOption({ key, name }: Input): Refusal {
  return new Refusal(key, `The option "${name}" is given twice; give it once.`);
}

export function isFilled(cells: Matrix): boolean {
  return !isSingle(cells) || !isBlank(cells[0][0]);
}

/**
 * Those of the pairs that give an option whose value is a table, such as `load cases`. A blank is not given.
 * Throws a Refusal where the value cannot be a table.
 */
export function tablesGiven(pairs: readonly Pair[], { key, name }: Pick<Input, "key" | "name">): Pair[] {
  const given = pairs.filter((one) => nameKey(one.name) === nameKey(name) && isFilled(one.cells));
  for (const { cells, beside } of given) {
    if (beside)
      throw new Refusal(
        key,
        `"${name}" is a table, so it cannot stand in a range of options; give it apart, as "${name}", A1:D4.`
      );
    if (isSingle(cells))
      throw new Refusal(
        key,
        `${name} is ${quote(plain(cells[0][0]))}, but must be a range: a row of headings, and the rows under it.`
      );
  }
  return given;
}

export function optionSources(pairs: readonly Pair[], known: Names<Input>): Source[] {
  const sources: Source[] = [];
  for (const { name, cells, at } of pairs) {
    const found = known.findWithUnit(name);
    if (!found) throw unknownName(name, known);
    if (!isFilled(cells)) continue;
    if (sources.some(({ input }) => input === found.entry)) throw repeatedOption(found.entry);
    sources.push({ input: found.entry, cells, at, isOptional: true, name, unit: found.unit });
  }
  return sources;
}
