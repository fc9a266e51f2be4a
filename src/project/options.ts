/** A project's settings as SCHEDULE's options. */
import { figureKindOf, type Input } from "../core/input";
import { unitOf, type System } from "../core/quantities";
import { orRefusal, Refusal } from "../core/refusal";
import { ANY_NAME, NoHeader, openList, type Option } from "../lists";
import type { Settings } from "./settings";

/** In this order: the assumptions, the look-up tables, the load cases, and the columns. */
export function optionsOf({ assumptions, lookups, loadCases, columns }: Settings): Option[] {
  return [
    ...assumptions,
    ...lookups.map(({ rows }): Option => ["lookup", rows]),
    ...(loadCases.length > 0 ? [["load cases", loadCases] as const] : []),
    ...columns.map((meaning): Option => ["column", meaning]),
  ];
}

/** Throws the Refusal that any list would give for them. */
export function requireUsableOptions(options: readonly Option[]): void {
  const result = orRefusal(() => openList([[null]], options, true));
  if (result instanceof Refusal && !(result instanceof NoHeader)) throw result;
}

export function inputNamed(name: string): Input | undefined {
  return ANY_NAME.findWithUnit(name)?.entry;
}

/** The unit of a bare number. */
export function unitFor(input: Input, system: System): string {
  return unitOf(figureKindOf(input) ?? "ratio", system);
}

/** The same for an option, whose name may state it, as "wall (mm)" does. */
export function unitUnder(name: string, system: System): string {
  const found = ANY_NAME.findWithUnit(name);
  return found ? (found.unit?.name ?? unitFor(found.entry, system)) : "";
}

/** What comes before the "=" of a column's meaning. */
export const headingOf = (meaning: string): string => meaning.slice(0, meaning.lastIndexOf("=")).trim();
