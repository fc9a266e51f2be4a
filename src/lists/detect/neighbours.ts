/** What a table's headings mean beside one another, and whether it lists structures or pipes. */
import { Refusal } from "../../core/refusal";
import { quote } from "../../input/cell";
import { isOfSomethingElse } from "../../input/headings/meanings";
import { hasAny, hasOnly } from "../../input/headings/words";
import { nameKey } from "../../input/names";
import { BASIC_NAME } from "../names";
import { endOf, meant, unread, type Heading } from "./heading";

/** Ordinary headings that happen to be one letter from a known name. */
const NO_SLIPS = ["riser", "fall", "case", "well", "file"];
/** Any list may have these, in units that say that they are of something else. */
const OF_ANYTHING = ["area", "volume", "weight", "water", "length", "rise"];

/** Throws a Refusal for a heading that is nearly a basic name, since ignoring it would leave a default in its place. */
export function requireNoSlip(heading: Heading): void {
  const { text, words, by, choices, isOfPipe, name } = heading;
  if (by || choices || isOfPipe || name || isOfSomethingElse(words) || NO_SLIPS.includes(nameKey(text))) return;
  // "Local area" is no slip for "Total area", however near its letters are.
  if (words.words.has("area")) return;
  const { spelling, isSlip, isSame } = BASIC_NAME.nearest(text);
  // In "Length (Scaled) (ft)" and "Top (elev)" the brackets hold no unknown unit.
  if (!isSlip || words.isAllKnown || (isSame && (words.unit || OF_ANYTHING.includes(spelling)))) return;
  const fault = isSame ? `is ${spelling} with an unknown unit` : `is nearly "${spelling}"`;
  const remedy = `correct it, or give "column","${text.slice(0, 40)}=ignore"`;
  throw new Refusal("table", `The header ${quote(text)} ${fault}; ${remedy}.`);
}

/** Such as "From" or "Stop Node". */
export const isNode = (heading: Heading): boolean =>
  endOf(heading.words) !== undefined && hasOnly(heading.words, "start stop manhole structure id");

const OF_AN_END = ["rim", "grade level", "invert", "fill", "depth", "type"];
const sizeOrName = ({ name }: Heading): string | undefined => (/size|diameter/.test(name ?? "") ? "size" : name);

function twinsOf(heading: Heading, all: readonly Heading[]): Heading[] {
  return heading.name ? all.filter((other) => !other.isOfPipe && sizeOrName(other) === sizeOrName(heading)) : [];
}

/** A heading that is repeated after "From" and after "To" is of that end. */
function withEnd(heading: Heading, all: readonly Heading[]): Heading {
  const node = all.filter((other) => other.index < heading.index && isNode(other)).pop();
  const isRepeated = all.some((other) => other !== heading && other.text === heading.text);
  const end = heading.end ?? endOf(heading.words) ?? (node && isRepeated ? endOf(node.words) : undefined);
  return OF_AN_END.includes(heading.name ?? "") ? { ...heading, end } : heading;
}

/** Whose the columns before it are: the nearest heading that says. */
function ownerOf(heading: Heading, all: readonly Heading[]): "structure" | "pipe" | "other" {
  const says = ({ words }: Heading): boolean => hasAny(words, "pipe structure manhole other");
  const nearest = all.filter((other) => other.index <= heading.index && says(other)).pop();
  if (!nearest || hasAny(nearest.words, "structure manhole")) return "structure";
  if (nearest.words.words.has("pipe")) return "pipe";
  return nearest.index === heading.index - 1 ? "other" : "structure";
}

/** Of two headed Diameter or Depth, one that follows a pipe's or a flow's columns is theirs. */
function apartFromTwin(heading: Heading, all: readonly Heading[]): Heading {
  if (heading.by || !/size|depth|material|type|wall|length|width/.test(sizeOrName(heading) ?? "")) return heading;
  const owner = ownerOf(heading, all);
  const twins = twinsOf(heading, all).filter(
    (twin) => twin.text === heading.text || hasAny(twin.words, "structure manhole")
  );
  if (owner === "structure" || !twins.some((twin) => ownerOf(twin, all) === "structure")) return heading;
  return owner === "pipe" ? { ...heading, isOfPipe: true } : { ...unread(heading), by: "values" };
}

/** Throws a Refusal for two columns of one thickness. Other headings are often repeated for a pipe or a flow. */
export function requireOneOfEach(all: readonly Heading[]): void {
  const thicknesses = all.filter(
    (one) => /^(?:top|wall|bottom)$/.test(one.basic ?? "") && ownerOf(one, all) === "structure"
  );
  for (const { index, basic, text } of thicknesses) {
    const twin = thicknesses.find((other) => other.index < index && other.basic === basic);
    if (twin)
      throw new Refusal("table", `The headers ${quote(twin.text)} and ${quote(text)} are both ${basic}; keep one.`);
  }
}

/** Beside "Depth Out", "Depth In" is of the flow, and not in inches. */
function isInflow({ text, words, name, by }: Heading, all: readonly Heading[]): boolean {
  const stem = /^(.+?)[\s_([]*in[\s)\]]*$/i.exec(text)?.[1].toLowerCase();
  const isOutflow = (other: Heading): boolean =>
    other.words.words.has("out") && other.text.toLowerCase().startsWith(`${stem}`);
  return !by && name !== "invert" && hasAny(words, "depth size") && stem !== undefined && all.some(isOutflow);
}

function givesWay(heading: Heading, all: readonly Heading[]): boolean {
  const { name, isWeak, end, by, words } = heading;
  const has = (wanted?: string): boolean =>
    all.some((other) => !other.isWeak && !other.isOfPipe && !other.end && other.name === wanted);
  if (by || name === "id" || name === "type") return false;
  // A chamber's roof has a shaft over it, up to the ground.
  if (words.words.has("roof") && name === "rim" && all.some((other) => /shaft/i.test(other.text))) return true;
  const isTop = name === "rim" || name === "grade level";
  // The ground as it was says nothing of the fill over a rim, and nor does that at a pipe's other end.
  return Boolean(isWeak || (end && isTop)) && (has(name) || (name === "grade level" && has("rim")));
}

export interface PipeSigns {
  readonly isOfPipes: boolean;
  /** It has columns that only pipes have, whatever it lists. */
  readonly hasPipeColumns: boolean;
}

/** Both have diameters and inverts, but a table of pipes has the nodes or the levels of two ends. */
export function pipeSigns(all: readonly Heading[]): PipeSigns {
  const has = (...names: string[]): boolean =>
    all.some(({ isOfPipe, end, name = "" }) => !isOfPipe && !end && names.includes(name));
  const hasWords = (...wanted: string[]): boolean =>
    all.some(({ words }) => wanted.every((word) => hasAny(words, word)));
  const hasNode = (word: string): boolean =>
    all.some((heading) => heading.words.words.has(word) && hasOnly(heading.words, `${word} manhole structure id`));
  const ends = new Set(all.flatMap(({ end }) => end ?? []));
  const hasNodes = all.some(isNode) || (hasNode("inlet") && hasNode("out"));
  // A GIS table of lines has a Shape_Length.
  const hasPipeColumns = hasNodes || hasWords("slope") || hasWords("type", "length");
  const isNamedSo = all.some(({ isOfPipe, name }) => isOfPipe && (name === "type" || name === "id"));
  const nodes = new Set(all.filter(isNode).map(({ words }) => endOf(words)));
  const isRun =
    ends.size === 2 ||
    (nodes.size === 2 && isNamedSo) ||
    (hasPipeColumns && has("length") && (isNamedSo || !has("width")));
  const isOfOneEnd = ends.size === 1 && all.some(({ end, name }) => end && (name === "rim" || name === "grade level"));
  const isOfStructures =
    has("rim", "floor level") || (!isRun && (isOfOneEnd || has("height", "outside height", "depth")));
  const seemsSo = hasPipeColumns || isNamedSo || ends.size === 2 || (has("od", "outside diameter") && has("weight"));
  return { isOfPipes: seemsSo && !isOfStructures, hasPipeColumns };
}

export function besideNeighbours(headings: readonly Heading[]): Heading[] {
  const ended = headings.map((heading) => withEnd(heading, headings));
  return ended.map((heading) => {
    if (isInflow(heading, ended)) return { ...unread(heading), by: "values" };
    return givesWay(heading, ended) ? unread(heading) : apartFromTwin(heading, ended);
  });
}

/** In a network's own table a diameter is the bore, and what stands after a node is the node's. */
export function amongPipes(heading: Heading, all: readonly Heading[]): Heading {
  const { name, by, end, words } = heading;
  const has = (test: (other: Heading) => boolean): boolean => all.some(test);
  if (by) return heading;
  if (name === "type" && end) return unread(heading);
  const hasSize = has((other) => sizeOrName(other) === "size" || other.name === "od");
  const isBore = name === "diameter" && !has(({ basic }) => basic === "type" || basic === "od");
  // A model gives a round conduit a width and a height. Where they differ, the size is stated twice.
  const isAcross =
    (name === "width" || name === "height") && !hasSize && words.words.size === 1 && heading.unit?.name === "mm";
  return isBore || isAcross ? meant(heading, "inside diameter") : heading;
}
