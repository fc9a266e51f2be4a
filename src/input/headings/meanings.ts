/** What a heading's words mean. A heading with a word that FLOAT does not know is never given a meaning. */
import { FAMILIES } from "../../core/registry";
import { hasAny, wordsOf, type Words } from "./words";

export interface Sense {
  /** An input's name, or "id" or "type". */
  readonly name?: string;
  /** It gives way to any other column of that name. */
  readonly isWeak?: boolean;
  /** It describes a pipe, and so not the structure that the pipe meets. */
  readonly isOfPipe?: boolean;
  /** It may be this depth or this level. */
  readonly choices?: readonly [depth: string, level: string];
}

/** Each name's phrases, in any word order. One that starts with ? is weak. */
const PHRASES: Readonly<Record<string, string>> = {
  id: "id, ?object id, ?inlet id, ?unit id, ?item",
  type: "type, inlet type, type code, ?type id",
  description: "description, type description",
  "plan area": "inside area, barrel area",
  "boring level": "boring level",
  rim:
    "rim, rim level, ground rim, ground rim level, rim top, rim top level, cover level, casting level, top casting, top casting level, " +
    "top cover, top cover level, rim casting, rim casting level, ?toc, ?toc level, ?top level, ?top slab level, ?roof level",
  "grade level": "ground, ground level",
  "floor level": "floor level, sump level, sump invert, sump invert level, bottom level, ?base level",
  depth:
    "depth, max depth, total depth, overall depth, invert depth, invert level depth, rim invert, rim invert depth, rim invert height, " +
    "rim sump height, rim sump depth, floor depth, bottom depth, inside depth",
  "sump depth": "sump depth, sump height",
  diameter: "diameter, barrel diameter",
  "inside diameter": "inside diameter, barrel id, diameter id",
  "outside diameter": "outside diameter, overall diameter",
  size: "size, inside size, diameter length w",
  length: "length, inside length",
  width: "width, inside width, w, inside w",
  height: "height, inside height, wall height",
  "outside length": "outside length, overall length",
  "outside width": "outside width, overall width",
  "outside height": "outside height, overall height",
  top: "roof, cover slab, top slab, top thickness, top slab thickness, roof thickness, roof slab, roof slab thickness, cover slab thickness",
  wall: "wall, wall thickness, wall t, tw, wall side, wall side thickness",
  bottom:
    "bottom slab, base slab, bottom thickness, bottom slab thickness, base thickness, base slab thickness, floor thickness, " +
    "floor slab, floor slab thickness",
  fill: "fill depth, fill height, soil cover, soil cover depth, soil fill, cover depth",
  material: "material, material type, material code, wall material, barrel material",
  "water depth": "groundwater depth, groundwater min depth, groundwater level depth, water depth",
  "groundwater level": "groundwater level, groundwater max level",
  soil: "soil unit weight, soil saturated unit weight, saturated unit weight",
  weight: "empty weight, shipping weight",
  "required FS": "required fs, min fs, min required fs",
};

const DEPTH_OR_LEVEL: Readonly<Record<string, Sense["choices"]>> = {
  groundwater: ["water depth", "groundwater level"],
  sump: ["sump depth", "floor level"],
};

/** With any of these beside "invert", it is still an invert. */
const INVERT_WORDS = "invert level in out inlet start stop side w min max high pipe".split(" ");
const FILLERS = ["structure", "manhole", "plain", "existing"];

const keyOf = (words: Iterable<string>): string => [...words].sort().join(" ");

const BY_PHRASE = new Map<string, Sense>(
  Object.entries(PHRASES).flatMap(([name, phrases]) =>
    phrases
      .split(", ")
      .map((phrase) => [keyOf(phrase.replace("?", "").split(" ")), { name, isWeak: phrase[0] === "?" }] as const)
  )
);

let byOwnWords: Map<string, Sense> | undefined;

/** Any input answers to the words of its name or label in another order. "Tank contents" is not `contents`, though. */
function inputWithWords(words: ReadonlySet<string>): Sense | undefined {
  byOwnWords ??= new Map(
    FAMILIES.flatMap(({ inputs }) => inputs).flatMap(({ name, label }) =>
      [name, label].map((spelling) => [keyOf(wordsOf(spelling).words), { name }] as const)
    )
  );
  return words.size > 1 ? byOwnWords.get(keyOf(words)) : undefined;
}

function placed(all: Words): Sense | undefined {
  // The highest groundwater is the one to design for.
  const idle = all.words.has("groundwater") ? [...FILLERS, "high", "water"] : FILLERS;
  const isMeasured = hasAny(all, "length width height diameter thickness");
  const words = [...all.words].filter((word) => !idle.includes(word) && !(isMeasured && word === "size"));
  const key = keyOf(words);
  if (key === "area" && hasAny(all, "structure manhole plain")) return { name: "plan area" };
  if (/^cover (?:depth )?min(?: pipe)?$/.test(key)) return { name: "fill", isOfPipe: true, isWeak: true };
  const atAnEnd = BY_PHRASE.get(keyOf(words.filter((word) => word !== "start" && word !== "stop")));
  if (hasAny(all, "start stop") && /^(?:rim|grade level)$/.test(atAnEnd?.name ?? "")) return atAnEnd;
  if (key === "") return hasAny(all, "structure manhole") ? { name: "id", isWeak: true } : undefined;
  // These are no thickness and no groundwater: "Top of MH", "Bottom of structure" and "Wet well water depth".
  if (key === "top" && hasAny(all, "structure manhole")) return { name: "rim", isWeak: true };
  if (key === "bottom" && hasAny(all, "structure manhole")) return { name: "floor level", isWeak: true };
  if (key === "depth water" && all.words.has("manhole")) return undefined;
  const isInvert =
    words.includes("invert") || (words.includes("level") && hasAny(all, "out") && !hasAny(all, "start stop"));
  if (isInvert && words.every((word) => INVERT_WORDS.includes(word))) return { name: "invert" };
  if (Object.hasOwn(DEPTH_OR_LEVEL, key)) return { choices: DEPTH_OR_LEVEL[key] };
  const meaning = BY_PHRASE.get(key);
  // An ID has no unit: this is I.D.
  if (meaning?.name === "id" && all.unit) return all.unit.power === 1 ? { name: "inside diameter" } : undefined;
  return meaning && all.words.has("existing") ? { ...meaning, isWeak: true } : meaning;
}

function ofPipe(all: Words): Sense {
  const words = new Set([...all.words].filter((word) => word !== "pipe"));
  const { name } = words.has("cover") && words.size === 1 ? { name: "fill" } : (placed({ ...all, words }) ?? {});
  const ownNames: Record<string, string> = { diameter: "inside diameter", size: "inside diameter", wall: "pipe wall" };
  if (words.size === 0 || name === "id") return { name: "id", isWeak: true, isOfPipe: true };
  return { name: name && (ownNames[name] ?? name), isOfPipe: true };
}

/** It describes a grate, a pump or the flow. */
export function isOfSomethingElse(all: Words): boolean {
  if (all.words.has("groundwater")) return all.words.has("other") && !hasAny(all, "level depth");
  const isPart =
    hasAny(all, "cover cone neck slab base") && hasAny(all, "diameter size length width type weight material");
  return isPart || hasAny(all, "other in out slope") || (all.words.has("casting") && !all.words.has("thickness"));
}

export function meaningOf(all: Words): Sense {
  const meaning = placed(all) ?? inputWithWords(all.words);
  if (meaning) return meaning;
  const isOfPipe = all.words.has("pipe") && !isOfSomethingElse(all) && !hasAny(all, "groundwater invert");
  return isOfPipe ? ofPipe(all) : {};
}
