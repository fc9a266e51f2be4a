/** What a column's heading says by itself, from the one to three cells that it is made of. */
import { tidy } from "../../input/cell";
import { isOfSomethingElse, meaningOf, type Sense } from "../../input/headings/meanings";
import { hasAny, joined, wordsOf, type Words } from "../../input/headings/words";
import { parseUnitLabel } from "../../input/names";
import type { Unit } from "../../input/units";
import { optionFor, type ColumnOption } from "../column-option";
import { ANY_NAME, BASIC_NAME } from "../names";
import type { Column, Derivation, End } from "../plan";

export interface Heading extends Sense {
  readonly index: number;
  /** As written, an upper header's label first. */
  readonly text: string;
  readonly words: Words;
  readonly unit?: Unit;
  /** Where it is an input's very name; `synonym` is then what its words mean. */
  readonly spelling?: string;
  readonly synonym?: string;
  /** The basic name that it spells. */
  readonly basic?: string;
  readonly by?: Column["by"];
  readonly end?: End;
  /** What it is if a label that seems to give it to a pipe or a grate does not reach it. */
  readonly mayBe?: string;
  readonly derived?: Derivation;
}

const WORD_ROLES = ["id", "type", "description", "units", "not checked", "import note"];

/** What a grate or a pipe has as well as a structure. */
const SHARED_WORDS = "diameter size length width height depth type material weight id wall thickness";

export function isWordRole(name: string | undefined): boolean {
  return WORD_ROLES.includes(name ?? "");
}

/** It is expected to hold numbers. */
export function isMeasured({ choices, name = "id" }: Heading): boolean {
  return choices !== undefined || !(isWordRole(name) || name === "material" || name === "method");
}

export function unread({ index, text, words, unit, end, derived }: Heading): Heading {
  return { index, text, words, unit, end, derived };
}

export function meant(heading: Heading, name: string, by?: Column["by"]): Heading {
  return { ...unread(heading), name, by };
}

export function endOf(words: Words): End | undefined {
  if (words.words.has("start") === words.words.has("stop")) return undefined;
  return words.words.has("start") ? "upstream" : "downstream";
}

function fromText(index: number, written: string): Heading {
  // Run together, this would be dia in metres.
  const text = written.replace(/diam[eè]tre/i, "diameter");
  const words = wordsOf(text);
  const exact = ANY_NAME.findWithUnit(text);
  const basic = BASIC_NAME.findWithUnit(text)?.entry.name;
  const heading = { index, text: tidy(written.slice(0, 80)), words, unit: words.unit, ...meaningOf(words) };
  // An ID has no unit, and no level is in inches: these are "I.D. (in)" and "Invert In".
  if (!exact || (exact.unit && (basic === "id" || (heading.name === "invert" && !words.unit)))) return heading;
  // Families differ on which of the two a bare "diameter" is.
  const spelt = /side diameter/.test(heading.name ?? "") ? heading.name : (basic ?? exact.entry.name);
  // A pipe's cover and a structure's fill are one column.
  const name = spelt === "cover" ? "fill" : spelt;
  const { isOfPipe, name: synonym } = heading;
  return { index, text: heading.text, words, unit: exact.unit, name, spelling: text, synonym, basic, isOfPipe };
}

/** Whether an upper header's label gives what stands under it to something other than the structure. */
export function disowns(label: Words, lower: Words): boolean {
  const isOther = isOfSomethingElse(joined(label, lower)) || hasAny(label, "pipe inlet sump start stop");
  return isOther && hasAny(lower, SHARED_WORDS) && !isOfSomethingElse(lower);
}

function underLabel(label: string, lower: Heading, isMerged: boolean): Heading {
  const upper = wordsOf(label);
  const words = joined(upper, lower.words);
  const text = `${tidy(label.slice(0, 80))} ${lower.text}`;
  const both = { index: lower.index, text, words, unit: lower.unit ?? upper.unit };
  const sense = meaningOf(words);
  // "In" under "Invert" is no unit.
  if (sense.name === "invert" && both.unit?.name === "in") return { ...both, ...sense, unit: upper.unit };
  if (lower.words.words.size === 0) return { ...fromText(lower.index, label), text, unit: both.unit };
  const isSame = sense.name === (lower.synonym ?? lower.name);
  if ((sense.name || sense.choices) && !sense.isOfPipe && !isSame) return { ...both, ...sense };
  if (!disowns(upper, lower.words)) return { ...lower, ...both };
  // Where a merged label ends cannot be seen, so the column may yet be the structure's.
  const mayBe = isMerged ? lower.name : undefined;
  const isOfPipe = upper.words.has("pipe") && !hasAny(upper, "in out inlet");
  return isOfPipe ? { ...lower, ...both, isOfPipe, mayBe } : { ...both, mayBe };
}

/** @param label An upper header's. `isMerged` says that it stands over an earlier column, and may reach this one. */
export function readHeading(index: number, text: string, label?: string, isMerged = false): Heading {
  const lower = fromText(index, text);
  return label === undefined ? lower : underLabel(label, lower, isMerged);
}

/** With the cell from a row of units, which may also say "ft bgs" or "m AOD". */
export function withUnitCell(heading: Heading, text: string): Heading {
  const unit = parseUnitLabel(text.slice(0, 40));
  if (unit && !heading.choices) return { ...heading, unit };
  const words = joined(heading.words, wordsOf(text));
  return { ...unread(heading), words, unit: words.unit, ...meaningOf(words) };
}

/** As the user has said it is, if they have. Its own words still say whose it is and at which end. */
export function withOption(heading: Heading, options: readonly ColumnOption[]): Heading {
  const option = optionFor(options, heading.index, heading.text);
  if (!option) return heading;
  if (option.name === undefined) return { ...unread(heading), by: "user" };
  const said = fromText(heading.index, option.name);
  const { text, words, derived } = heading;
  return { ...said, text, words, derived, unit: said.unit ?? heading.unit, isWeak: false, by: "user", end: option.end };
}
