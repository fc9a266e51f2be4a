/** What the word in a list's type column says of its row. */
import type { ListedFamily } from "../core/family";
import { FAMILIES, familyNamed } from "../core/registry";
import { TYPE } from "./case/vocabulary";
import { plainCharacters } from "./quantity";
import { keywordsOf } from "./reader";

export interface TypeWord {
  /** Where the word settles it. */
  readonly family?: ListedFamily;
  /** The word is FLOAT's own for that family. */
  readonly isName?: boolean;
  /** What it is, where its sizes give its shape. A pump station may be a wet well. */
  readonly kind?: "structure" | "station";
  /** The family that it is too, where its sizes are those of that family's `sharedWords`. */
  readonly mayBe?: ListedFamily;
  /** Why such a thing is not checked. */
  readonly unchecked?: string;
  /** The word that says that it is not concrete. */
  readonly material?: string;
  /** In free text, a material that may be the thing's own, if it is a pipe or if it is a structure. */
  readonly mention?: { readonly ofPipe?: string; readonly ofStructure?: string };
  /** It takes in water at its top, and so may have a grate where others have a slab. */
  readonly hasGrate?: boolean;
  /** The sizes written in it, as in 96" MH. */
  readonly sizes?: readonly string[];
  /** Its one size can only be the plan's. */
  readonly isSizeSure?: boolean;
  /** It is an outline that only a pipe with its rise and area can have. */
  readonly isOutOfRound?: boolean;
}

export const [BOX, ROUND, PIPE, STATION] = ["box", "round", "pipe", "station"].map(familyNamed) as ListedFamily[];

const anyWord = (words: string): RegExp => new RegExp(`\\b(?:${words.replace(/, /g, "|")})(?:e?s)?\\b`);

const NOTHING_THERE = anyWord("null, dummy, virtual, fictitious");
const STRUCTURE = anyWord(
  "mh, smh, dmh, ssmh, sdmh, stmh, cb, cbmh, dcb, di, ci, jb, ww, man ?hole, maintenance hole, catch ?basin, " +
    "catch ?pit, inlet, vault, wet ?well, dry ?well, chamber, junction, pit, sump, gully, hand ?hole, interceptor, " +
    "separator, grease trap, (?:yard|area) drain, drain basin"
);
const NOT_A_VESSEL = anyWord(
  "head ?wall, end ?wall, wing ?wall, hw, outfall, clean ?out, co, rodding (?:eye|point), lamp ?hole, flared end, " +
    "fes, end section, fitting, tee, wye, bend, cap, plug, stub, divider, storage(?! tank), pond, ditch, swale, channel"
);
const STATION_WORD = anyWord("(?:pump|pumping|lift) station, grinder");
const SHARING = FAMILIES.flatMap((family) => {
  const { sharedWords } = family;
  return sharedWords ? { family, noun: anyWord(sharedWords.nouns.join(", ")), qualifier: sharedWords.qualifier } : [];
});
const PIPE_WORD = anyWord("pipe, conduit, culvert, sewer, (?:force ?|gravity )?main, rcp, cmp, csp, dip, vcp, herc?p");
const CULVERT = familyNamed("box culvert");
const CULVERT_WORD = anyWord("(?:box|rect|rectangular|square) culvert, culvert (?:box|rectangular), rcbc?");
const ROUND_WORD = anyWord("round, circular, circle, circ, cylinder, cylindrical");
const BOX_WORD = anyWord("box, rectangular, rectangle, rect, square");
const OUT_OF_ROUND = anyWord("ellipse, elliptical, arch, egg, herc?p");
const NOT_CONCRETE = anyWord(
  "hdpe, pe, pp, u?pvc, frp, grp, fib(?:er|re) ?glass, plastic, poly[a-z]*, steel, metal, aluminium, aluminum, " +
    "cmp, csp, dip, vcp, brick, block, masonry, corrugated, ductile, clay, twin ?wall, dual ?wall, hpde, cipp, glass fib(?:er|re), composite, " +
    // Trade names of plastic pipe and basins.
    "ads, n[- ]?12, nyloplast, sanitite, hp storm, weholite, ultra[- ]?rib, duromaxx, a[- ]?2000, xerxes, wavin, " +
    "ridgidrain, sdr[- ]?\\d*, c ?900"
);
/** After a material, these say that it is only a part's. */
const OF_A_PART =
  /^[^a-z]*(?:lin(?:ed|er|ing)|coat|reinforced|fib|cover|lid|frame|grate|hatch|step|ladder|rung|boot|ring|baffle|drop|stub|lateral|inlet pipe|outlet|wall opening)/;
const OF_A_PIPE = /^[^a-z]*(?:pipe|sewer|(?:force ?)?main|in\b|out\b)/;
const LEADS_ELSEWHERE = /\b(?:with|w\/|to|on|for|at|near|from|replaces?)(?: |$)/;
const GRATE = anyWord(
  "grated?, grating, catch ?basin, cb, dcb, di, inlet, gully, (?:yard|area) drain, drain basin, open top"
);
const SOLID_TOP = anyWord("curb, kerb, solid, side entry");

const FIGURE = String.raw`\d[\d.]* ?(?:'(?:-? ?\d+")?|"|(?:in|inch|ft|mm|m)\b)?`;
const SIZES = new RegExp(
  String.raw`${FIGURE} ?[x×] ?${FIGURE}|(?:[ø⌀]|\bdn) ?${FIGURE}|\d[\d.]* ?(?:'(?:-? ?\d+")?|"|(?:in|inch|ft|mm|m|dia)\b)`,
  "g"
);
const PART = anyWord(
  "cover, frame, grate, lid, hatch, opening, cone, riser, pipe, drop, sump, wall, deep, depth, high, od"
);
const PLAINLY_NO_VESSEL = /^(?:\w+ ){0,2}(?:null|dummy|head ?wall|end ?wall|outfall|clean ?out|flared end)\b/;
const POINTS_ELSEWHERE = anyWord("to, at, near, by, from, of, before, after");

/** The first material other than concrete that the text gives to the thing itself, and not to its steps or its lining. */
export function otherMaterialIn(text: string): string | undefined {
  return mentionIn(text)?.ofPipe;
}

function mentionIn(text: string): TypeWord["mention"] {
  const plain = plainCharacters(text.slice(0, 200));
  const own = plain.slice(0, LEADS_ELSEWHERE.exec(plain)?.index);
  const found = [...own.matchAll(new RegExp(NOT_CONCRETE, "g"))]
    .map(({ 0: word, index }) => ({ word, rest: own.slice(index + word.length) }))
    .filter(({ rest }) => !OF_A_PART.test(rest));
  return found[0] && { ofPipe: found[0].word, ofStructure: found.find(({ rest }) => !OF_A_PIPE.test(rest))?.word };
}

/** An empty one for a word that is not known. */
export function typeWordOf(text: string): TypeWord {
  const word = kindIn(text);
  const plain = plainCharacters(text.slice(0, 80));
  const sizes = word.family?.forceKind === "lineLoad" || word.unchecked ? null : plain.match(SIZES);
  if (!sizes) return word;
  const isSizeSure = sizes.length === 1 && !PART.test(plain);
  const shape = /[x×]/.test(sizes[0]) || word.family === BOX ? BOX : ROUND;
  return { ...word, family: word.family ?? (isSizeSure ? shape : undefined), sizes, isSizeSure };
}

/** A description is free text, so it counts only where it says plainly what the thing itself is. */
export function descriptionOf(text: string): TypeWord {
  const { unchecked, kind, sizes, hasGrate } = typeWordOf(text);
  const [plain, mention] = [plainCharacters(text.slice(0, 80)), mentionIn(text)];
  if (unchecked && PLAINLY_NO_VESSEL.test(plain) && !POINTS_ELSEWHERE.test(plain)) return { unchecked };
  if (!kind) return { mention };
  const material = mention?.ofStructure && plain.startsWith(mention.ofStructure) ? mention.ofStructure : undefined;
  return { sizes, material, mention, hasGrate: hasGrate && !POINTS_ELSEWHERE.test(plain) };
}

function kindIn(text: string): TypeWord {
  const name = keywordsOf(TYPE).find(text);
  if (name) return { family: familyNamed(String(name)), isName: true };
  const words = plainCharacters(text.slice(0, 80).replace(/([a-z])(?=[A-Z])/g, "$1 "))
    .replace(/\./g, "")
    .replace(/[^a-z]+/g, " ");
  const has = (pattern: RegExp): boolean => pattern.test(words);
  const material = otherMaterialIn(text.replace(/([a-z])(?=[A-Z])|_/g, "$1 "));
  const unchecked = NOTHING_THERE.exec(words) ?? (/\b(?:mh|man ?hole)/.test(words) ? null : NOT_A_VESSEL.exec(words));
  if (unchecked) return { unchecked: `"${text.trim().slice(0, 30)}" is no kind of structure that FLOAT checks.` };
  if (has(CULVERT_WORD) && !has(STRUCTURE)) return { family: CULVERT, material };
  const shape = has(ROUND_WORD) ? ROUND : has(BOX_WORD) ? BOX : undefined;
  const sharing = SHARING.find(({ noun }) => has(noun));
  if (sharing && has(sharing.qualifier) && shape !== BOX) return { family: sharing.family, material };
  // Half of a family's name is refused: a bare "tank" may stand or lie.
  if (sharing && !sharing.family.name.endsWith(words.trim()))
    return { kind: "structure", mayBe: sharing.family, family: shape === BOX ? shape : undefined, material };
  if (has(STATION_WORD)) return { kind: "station", family: shape, material };
  const hasGrate = has(GRATE) && !has(SOLID_TOP);
  if (has(STRUCTURE) || /struct/.test(words)) return { kind: "structure", family: shape, material, hasGrate };
  const isOutOfRound = has(OUT_OF_ROUND) || (has(PIPE_WORD) && shape === BOX);
  if (has(PIPE_WORD) || isOutOfRound) return { family: PIPE, material, isOutOfRound };
  return { family: shape, material, hasGrate };
}
