/** One column of a list, from the one to three cells that head it. */
import { isOfSomethingElse, meaningOf, type Meaning } from "../../input/headings/meanings";
import { hasAny, joined, wordsOf, type Words } from "../../input/headings/words";
import { tidy } from "../../input/cell";
import { parseUnitLabel } from "../../input/names";
import type { Unit } from "../../input/units";
import { overrideOf, type Override } from "./overrides";
import { ANY_NAME, RELEASED_NAME } from "./vocabulary";

export interface Column extends Meaning {
  readonly index: number;
  /** As written, an upper header's label first. */
  readonly heading: string;
  readonly words: Words;
  /** Where it is headed by an input's very name. Each family looks that up for itself, and only then tries `name`. */
  readonly spelling?: string;
  /** The name of the input that it spells. */
  readonly spelt?: string;
  /** The same, where release 1.0 had that input. */
  readonly released?: string;
  readonly unit?: Unit;
  /** The option "column" gave its meaning. */
  readonly isSet?: boolean;
  /** Its values chose between two readings. */
  readonly isSettled?: boolean;
  /** It holds words and no figure, so a 0 in it is a blank. */
  readonly holdsWords?: boolean;
  /** It holds figures other than 0, and never a blank, so a 0 in it may be one. */
  readonly mayHideBlanks?: boolean;
}

/** What a grate or a pipe has as well as a structure. */
export const SHARED_WORDS = "diameter size length width height depth type material weight id wall thickness";

/** The name that stands for the column in any family. */
export function nameOf({ spelt, name }: Column): string | undefined {
  return spelt ?? name;
}

export function ignored({ index, heading, words }: Column): Column {
  return { index, heading, words };
}

export function meaning(column: Column, name: string): Column {
  return { ...ignored(column), name, unit: column.unit };
}

function fromText(index: number, written: string): Column {
  // Run together, this would be dia in metres.
  const text = written.replace(/diam[eè]tre/i, "diameter");
  const words = wordsOf(text);
  const exact = ANY_NAME.findWithUnit(text);
  const released = RELEASED_NAME.findWithUnit(text)?.entry.name;
  const column = { index, heading: tidy(written.slice(0, 80)), words, unit: words.unit, ...meaningOf(words) };
  // An ID has no unit, and no level is in inches: these are "I.D. (in)" and "Invert In".
  if (!exact || (exact.unit && (released === "id" || (column.name === "invert" && !words.unit)))) return column;
  const spelt = released ?? exact.entry.name;
  return { ...column, spelling: text, spelt, released, unit: exact.unit, readings: undefined, isWeak: false };
}

/** Whether an upper header's label gives what stands under it to something other than the structure. */
export function disowns(label: Words, lower: Words): boolean {
  const isOther = isOfSomethingElse(joined(label, lower)) || hasAny(label, "pipe inlet sump start stop");
  return isOther && hasAny(lower, SHARED_WORDS) && !isOfSomethingElse(lower);
}

function underLabel(label: string, lower: Column, isMerged: boolean): Column {
  const upper = wordsOf(label);
  const words = joined(upper, lower.words);
  const both = {
    index: lower.index,
    heading: `${tidy(label.slice(0, 80))} ${lower.heading}`,
    words,
    unit: lower.unit ?? upper.unit,
  };
  const meant = meaningOf(words);
  // "In" under "Invert" is no unit.
  if (meant.name === "invert" && both.unit?.name === "in") return { ...both, ...meant, unit: upper.unit };
  if (lower.words.words.size === 0) return { ...fromText(lower.index, label), heading: both.heading, unit: both.unit };
  const isSame = meant.name === (lower.name ?? nameOf(lower));
  if ((meant.name || meant.readings) && !meant.isOfPipe && !isSame) return { ...both, ...meant };
  if (!disowns(upper, lower.words)) return { ...lower, ...both };
  // Where a merged label ends cannot be seen, so the column may yet be the structure's.
  const about = isMerged && lower.name ? [lower.name] : meant.about;
  return upper.words.has("pipe") && !hasAny(upper, "in out inlet")
    ? { ...lower, ...both, isOfPipe: true, about }
    : { ...both, about };
}

/** @param label An upper header's. `isMerged` says that it stands over an earlier column, and may reach this one. */
export function readColumn(index: number, text: string, label?: string, isMerged = false): Column {
  const lower = fromText(index, text);
  return label === undefined ? lower : underLabel(label, lower, isMerged);
}

/** With the cell from a row of units, which may also say "ft bgs" or "m AOD". */
export function withUnitCell(column: Column, text: string): Column {
  const unit = parseUnitLabel(text.slice(0, 40));
  if (unit && !column.readings) return { ...column, unit };
  const words = joined(column.words, wordsOf(text));
  return { ...ignored(column), words, unit: words.unit, ...meaningOf(words) };
}

export function overridden(column: Column, overrides: readonly Override[]): Column {
  const override = overrideOf(overrides, column.index, column.heading);
  if (!override) return column;
  const meant =
    override.name === undefined ? { ...ignored(column), words: wordsOf("") } : fromText(column.index, override.name);
  const unit = meant.unit ?? (override.name === undefined ? undefined : column.unit);
  return { ...meant, heading: column.heading, unit, isWeak: false, isSet: true };
}
