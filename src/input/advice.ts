/** What to say of a name that a function does not take. A wrong hint can lead to a wrong OK, so none is guessed. */
import type { Input } from "../core/input";
import { Refusal } from "../core/refusal";
import { FAMILIES } from "../core/registry";
import { meaningOf } from "./headings/meanings";
import { wordsOf } from "./headings/words";
import { quote } from "./cell";
import { inputNames, type Names } from "./names";

/** The first applies whose pattern the name's words match, and whose quoted names the function takes. */
const ADVICE: readonly (readonly [words: RegExp, advice: string])[] = [
  [
    /^(?=.*(buoyant|submerged|effective))(?!.*concrete)/,
    'add the water\'s unit weight to a buoyant one, and give that as "soil"',
  ],
  [/(dry|damp|bulk).*(soil|unit)|soil.*(dry|damp|bulk)/, 'give the weight above the water table as "moist soil"'],
  [/backfill/, 'give its saturated unit weight as "soil", or "backfilled", FALSE for none'],
  [/backfill/, 'give its saturated unit weight as "soil"'],
  [/friction|\bphi\b|shear/, 'give tan δ as "wall friction", with "earth pressure"'],
  [/friction/, 'give the soil\'s friction angle as "phi"'],
  [/cohesion/, 'give the part that acts on the wall as "adhesion"'],
  [/bench/, 'give its mean depth as "infill", or its weight as "extra weight"'],
  [/casting|equipment|pump|cover.*weight/, 'give a weight that is always there as "extra weight"'],
  [
    /\b(collar|ring)\b|ballast.*concrete|concrete.*ballast/,
    'give a concrete ring as "collar width" and "collar height"',
  ],
  [
    /block|saddle|ballast/,
    'give concrete by the piece as "block weight", in air, and "block spacing", or a submerged weight per unit length as "pipe anchors"',
  ],
  [/\b(lip|ledge|flange|footing|toe)\b/, 'give its reach as "extension", and "count lip" to count its concrete'],
  [/anchor|strap|ballast/, 'give straps, or the submerged weight of ballast, as "pipe anchors"'],
  [/strap|ballast|pile/, 'give a capacity, or the submerged weight of ballast, as "anchors"'],
  [/surcharge|traffic|\blive\b/, "a load that may be absent does not hold anything down"],
  [
    /^(?:(?:structure|manhole|self|empty|total|dead|precast|own|maker|weight)\b ?)+$/,
    'give the maker\'s weight as "structure weight", which replaces the computed concrete',
  ],
  [/^(?:fs|sf)$/, 'give the least acceptable one as "required FS"'],
  [/^wall(?: thickness)?$/, 'give a pipe\'s as "pipe wall"'],
  [/^groundwater$|^water level$/, 'give a depth below grade as "water depth", or a level as "groundwater level"'],
];

let anyInput: Names<Input> | undefined;

function adviceOn(name: string, known: Names<unknown>): string | undefined {
  const words = wordsOf(name);
  const phrase = [...words.words].join(" ");
  const takes = (quoted: string): boolean => known.find(quoted.slice(1, -1)) !== undefined;
  const advice = ADVICE.find(([pattern, text]) => pattern.test(phrase) && (text.match(/"[^"]+"/g) ?? []).every(takes));
  if (advice) return advice[1];
  const meant = meaningOf(words);
  if (meant.name && !meant.isOfPipe && known.find(meant.name) !== undefined) return `call it "${meant.name}"`;
  anyInput ??= inputNames(FAMILIES.flatMap(({ inputs }) => inputs));
  const elsewhere = anyInput.findWithUnit(name) ?? anyInput.find(meant.name ?? "");
  if (elsewhere) return "the help lists what each function and each type of CHECK_FS takes";
  const { spelling, isSlip } = known.nearest(name);
  // "cone weight" is one letter from "cone height", but no slip.
  return isSlip && !words.isAllKnown ? `the nearest is "${spelling}"` : undefined;
}

/** @param noun Such as "an option here". */
export function unknownName(name: string, known: Names<unknown>, noun = "an option here"): Refusal {
  if (known.nearest(name).isSame)
    return new Refusal("", `The option ${quote(name)} has an unknown unit; give one that FLOAT knows, or none.`);
  return new Refusal("", `${quote(name)} is not ${noun}; ${adviceOn(name, known) ?? "the help lists those that are"}.`);
}
