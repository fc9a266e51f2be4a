/** What becomes of a row's cells that give no value, and of added columns that would spoil a row that is whole. */
import type { Case } from "../../core/case";
import { Refusal } from "../../core/refusal";
import type { Said } from "../../input/case/field";
import { isLevel } from "../../input/case/levels";
import { plain, quote } from "../../input/cell";
import type { Draft } from "./draft";
import type { Fault } from "./slots";

/** Lists often use these headings for something else, such as a concrete's grade or a standard drawing. */
const OFTEN_OTHERWISE = ["size", "material", "designCode"];
const NO_WATER_FOUND = /^\s*(?:none|no|dry|n\.?\/?e\.?|not (?:encountered|found|observed)|deep)\s*$/i;

/** What is plainly meant as the input, though it cannot be read, and could make the case fail. */
const MAY_WEAKEN: Readonly<Record<string, RegExp | undefined>> = {
  structureWeight: /\d/,
  weightFactor: /\d/,
  upliftFactor: /\d/,
  designCode: /asce|euro|\bec ?7|1997|din ?1054/i,
  backfilled: /^\s*(?:no|un|pend|part|open)/i,
};

function isNeeded(draft: Draft, keys: readonly string[]): boolean {
  const rivals = draft.rivals(...keys);
  return draft.family.fixed.some(({ key }) => rivals.includes(key)) || rivals.includes("waterDepth");
}

/** Throws the fault's Refusal where the row cannot do without the cell. */
export function weighFault(draft: Draft, fault: Fault): void {
  const { field, column, cell, refusal, kind } = fault;
  const keys = field.keys;
  const source = draft.source(...keys);
  draft.isPlain &&= kind === "not known" || (kind === "zero" && field.isAdded);
  if (kind === "not known")
    return draft.remark(
      `${quote(column.heading)} is not known${source === "default" ? ", so the default stands in" : ""}.`
    );
  if (kind === "zero" && (field.isAdded || source === "own")) return;
  if (!field.isAdded) throw refusal;
  const isWater = draft.rivals(...keys).includes("waterDepth") && !NO_WATER_FOUND.test(String(plain(cell)));
  const isTelling = kind === "figure" || isWater;
  // Another invert is no stand-in for one that cannot be read.
  const isCovered =
    source === "own" &&
    !(
      isLevel(keys[0]) &&
      isTelling &&
      !draft.own.some(({ key, field: { isAdded } }) => !isAdded && draft.rivals(...keys).includes(key))
    );
  const isHarmless = !isTelling && (isLevel(keys[0]) || OFTEN_OTHERWISE.includes(field.input.key));
  if (!isCovered && !isHarmless && !draft.isWholeAsReleased()) throw refusal;
  if (isTelling && source === "default" && isNeeded(draft, keys))
    draft.doubt(keys[0], `The default stands in, as ${refusal.messageIn(draft.system)}`);
  else if (source !== "own" && MAY_WEAKEN[field.input.key]?.test(String(plain(cell)).slice(0, 80)))
    draft.doubt(keys[0], `${quote(column.heading)} is not used, as ${refusal.messageIn(draft.system)}`);
  else draft.unused.push(column.heading);
}

/**
 * The case without the added inputs that do not go with the rest, for a row that is whole without them.
 * @param isIncomplete The row lacks something for their sake, and has no bad input.
 */
export function withoutSpoilers(draft: Draft, first: Refusal, isIncomplete: boolean): Case {
  let refusal = first;
  draft.isPlain = false;
  const dropped: Said[] = [];
  for (;;) {
    const without = (one: Said): Said[] => draft.own.filter((other) => other !== one);
    const helps = (one: Said): boolean => {
      const result = draft.caseWith(without(one));
      return !(result instanceof Refusal) || result.message !== refusal.message;
    };
    const added = draft.own.filter(
      ({ field }) => field.input.isAdded && !["size", "material"].includes(field.input.key)
    );
    const spoiler = added.find(({ key }) => key === refusal.input) ?? added.find(helps) ?? added.at(-1);
    if (!spoiler) throw first;
    dropped.push(spoiler);
    draft.own = without(spoiler);
    const result = draft.caseWith();
    if (result instanceof Refusal) {
      refusal = result;
      continue;
    }
    const displaced = dropped.filter(({ key }) => draft.source(key) === "default" && isNeeded(draft, [key]));
    const water = displaced.find(({ key }) => draft.rivals(key).includes("waterDepth"));
    if (!isIncomplete && displaced.some((one) => one !== water)) throw first;
    const text = `Not used: ${dropped.map(({ field }) => field.naming.name).join(", ")}, as ${first.messageIn(draft.system)}`;
    if (water) draft.doubt(water.key, text);
    else draft.remark(text);
    return result;
  }
}
