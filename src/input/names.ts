/** Names of options, headers and keywords, however they are capitalised, spaced or pluralised. */
import { distance } from "fastest-levenshtein";
import type { Input } from "../core/input";
import { plainCharacters } from "./quantity";
import { parseUnit, type Unit } from "./units";

/** Longer than any name with its unit. */
const LONGEST_NAME = 80;

function squeeze(text: string): string {
  return plainCharacters(text.slice(0, LONGEST_NAME)).replace(/[ _.-]|[:*]$/g, "");
}

function singular(name: string): string {
  return name.endsWith("s") ? name.slice(0, -1) : name;
}

export function nameKey(text: string): string {
  return singular(squeeze(text));
}

export interface Named<Entry> {
  readonly entry: Entry;
  readonly unit?: Unit;
}

/** "(mm)", "[mm]", ", mm" or "mm". */
export function parseUnitLabel(text: string): Unit | undefined {
  const unit = plainCharacters(text)
    .replace(/^[,/]? ?[([]?|[)\]]$/g, "")
    .replace(/^ft[ &-]*(?:in|bgs)$/, "ft");
  return parseUnit(unit) ?? parseUnit(unit.replace(/per(?!cent)/, "/"));
}

export class Names<Entry> {
  private readonly byKey = new Map<string, { entry: Entry; spelling: string }>();

  /** An earlier spelling wins over a later one. */
  constructor(spellings: Iterable<readonly [spelling: string, entry: Entry]>) {
    for (const [spelling, entry] of spellings) {
      if (!this.byKey.has(nameKey(spelling))) this.byKey.set(nameKey(spelling), { entry, spelling });
    }
  }

  match(text: string): { entry: Entry; spelling: string } | undefined {
    return text.length > LONGEST_NAME ? undefined : this.byKey.get(nameKey(text));
  }

  find(text: string): Entry | undefined {
    return this.match(text)?.entry;
  }

  /** Also finds a name that ends in its unit. */
  findWithUnit(text: string): Named<Entry> | undefined {
    // Run together, "Dia mm" would be diam in m.
    const [, name, metric] = /^(.{1,80})[ _.-](mm?)\.?$/i.exec(text.trim()) ?? [];
    const named = name ? this.find(name) : undefined;
    if (named !== undefined) return { entry: named, unit: parseUnit(metric) };
    const exact = this.find(text);
    if (exact !== undefined) return { entry: exact };
    const squeezed = text.length > LONGEST_NAME ? "" : squeeze(text);
    for (let end = squeezed.length - 1; end > 0; end--) {
      const entry = this.byKey.get(singular(squeezed.slice(0, end)))?.entry;
      const unit = entry === undefined ? undefined : parseUnitLabel(squeezed.slice(end));
      if (entry !== undefined && unit) return { entry, unit };
    }
    return undefined;
  }

  /** The likeliest spelling meant; whether the text is so close that it must be a slip; and whether only its unit is amiss. */
  nearest(text: string): { spelling: string; isSlip: boolean; isSame: boolean } {
    const key = nameKey(withoutUnit(text));
    let best = { spelling: "", edits: Infinity, length: 0 };
    let fuller: string | undefined;
    for (const [candidate, { spelling }] of this.byKey) {
      const edits = editsBetween(key, candidate);
      if (edits < best.edits) best = { spelling, edits, length: candidate.length };
      if (key.length > 0 && (candidate.startsWith(key) || candidate.endsWith(key))) fuller ??= spelling;
    }
    // Too many ordinary words are one letter from "top" or "od".
    const isSlip = best.edits <= (best.length < 4 ? 0 : best.length < 9 ? 1 : 2);
    return { spelling: isSlip ? best.spelling : (fuller ?? best.spelling), isSlip, isSame: best.edits === 0 };
  }
}

export function withoutUnit(text: string): string {
  const name = plainCharacters(text.slice(0, LONGEST_NAME))
    .replace(/[([].*/, "")
    .trim();
  const gap = Math.max(name.lastIndexOf(" "), name.lastIndexOf("_"));
  return gap > 0 && parseUnit(name.slice(gap + 1)) ? name.slice(0, gap).replace(/,$/, "") : name;
}

/** Two letters swapped count as one slip. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join("") === [...b].sort().join("") ? 1 : edits;
}

/** An input answers to its name, then its aliases and its label, then its key. */
export function inputNames(inputs: readonly Input[]): Names<Input> {
  return new Names([
    ...inputs.map((input) => [input.name, input] as const),
    ...inputs.flatMap((input) => [...(input.aliases ?? []), input.label].map((spelling) => [spelling, input] as const)),
    ...inputs.map((input) => [input.key, input] as const),
  ]);
}
