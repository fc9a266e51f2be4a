/** A heading as a set of words and a unit, however it is joined, ordered or abbreviated. */
import { parseUnitLabel } from "../names";
import { plainCharacters } from "../quantity";
import { parseUnit, type Unit } from "../units";
import { PHRASES, wordsIn } from "./lexicon";

export interface Words {
  /** In the lexicon's terms where it has them, and otherwise as written. */
  readonly words: ReadonlySet<string>;
  readonly isAllKnown: boolean;
  readonly unit?: Unit;
}

const LONGEST_HEADING = 80;
/** In a heading these are a number, north, a length and either of two things, before they are units. */
const NO_UNITS = ["#", "n", "l", "k", "in"];
/** A unit that splitting would spoil: in brackets, or last and with a stroke, a power or a mark. */
const WHOLE_UNIT = /[([]([^()[\]]*)[)\]]|[ _]([a-z]+(?:\/[a-z]+)?[23²³]|[a-z]+\/[a-z]+|kn|kpa|["'%°])$/gi;

function tokensOf(text: string): string[] {
  const spaced = text
    .replace(/\b([a-z])\.(?=[a-z]\b)/gi, "$1")
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$2 ")
    .replace(/\d+|#/g, " $& ");
  const plain = plainCharacters(spaced)
    .replace(/'/g, "")
    .replace(/[^\p{L}\d#]+/gu, " ")
    .replace(/\b(ft|feet) in(?:ches)?\b/, "$1")
    .trim();
  return PHRASES.reduce((phrase, [pattern, said]) => phrase.replace(pattern, said), plain)
    .split(" ")
    .filter(Boolean);
}

export function wordsOf(heading: string): Words {
  let unit: Unit | undefined;
  const rest = heading.slice(0, LONGEST_HEADING).replace(WHOLE_UNIT, (all, bracketed?: string, last?: string) => {
    const label = (bracketed ?? last ?? "").trim().toLowerCase();
    const found = NO_UNITS.includes(label) || label.includes("bgs") ? undefined : parseUnitLabel(label);
    unit ??= found;
    return found ? " " : all;
  });
  const words = new Set<string>();
  let isAllKnown = true;
  let last = "";
  for (const token of tokensOf(rest)) {
    const named = NO_UNITS.includes(token) ? undefined : parseUnit(token);
    // As in "Depth in feet".
    if (named && last === "in") words.delete("in");
    if (named) unit ??= named;
    else {
      const known = /^\d/.test(token) ? ["side"] : wordsIn(token);
      isAllKnown &&= known !== undefined;
      for (const word of known ?? [token.replace(/s$/, "")]) words.add(word);
    }
    if (token === "dn") unit ??= parseUnit("mm");
    last = token;
  }
  // No level is in inches, and "Inv In" is where the water comes in.
  const isInches =
    !unit && !words.has("invert") && !words.has("level") && /[([]in\.?[)\]]|(?:^|[^a-z])in[^a-z]*$/i.test(rest);
  if (isInches && words.delete("in")) unit = parseUnit("in");
  return { words, isAllKnown, unit };
}

/** An upper header's words with those under it. The nearer unit holds. */
export function joined(upper: Words, lower: Words): Words {
  return {
    words: new Set([...upper.words, ...lower.words]),
    isAllKnown: upper.isAllKnown && lower.isAllKnown,
    unit: lower.unit ?? upper.unit,
  };
}

export function hasAny({ words }: Words, wanted: string): boolean {
  return wanted.split(" ").some((word) => words.has(word));
}

export function hasOnly({ words }: Words, allowed: string): boolean {
  return [...words].every((word) => allowed.split(" ").includes(word));
}
