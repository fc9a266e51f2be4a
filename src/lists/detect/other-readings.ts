/** A column's other likely readings: by its heading's words, by its values, or by a heading's two usual meanings. */
import { isOfSomethingElse } from "../../input/headings/meanings";
import { hasAny } from "../../input/headings/words";
import { parseUnit } from "../../input/units";
import type { Evidence, OtherReading } from "../plan";
import type { Heading } from "./heading";
import { holdsMaterials } from "./materials";
import { filledCells, holdsOnlyWords, lengthsIn, liesUnder, usualSizeUnit, type Sample } from "./values";

/** A heading with one of `words`, and none of `unless`, may be any of `names`. */
type Topic = readonly [words: string, unless: string, names: string, Evidence];

const LEVELS = "level water flood groundwater";

/** For a column that is not read, whatever other words stand in its heading. */
const TOPICS: readonly Topic[] = [
  ["groundwater", "", "water depth, groundwater level", "groundwater"],
  ["water", "groundwater flood", "water depth, groundwater level", "water"],
  ["flood", "depth", "groundwater level", "flood"],
  ["invert", "depth height slope", "invert", "below the floor"],
  ["floor bottom sump base", "depth height thickness", "floor level", "just below the floor"],
  ["sump", "level", "sump depth", "not stated"],
  ["ground boring", "depth height water groundwater", "boring level", "boring"],
  ["ground", "depth height water groundwater existing boring", "grade level", "near the ground"],
  ["weight", "level", "structure weight, weight, soil, concrete", "not stated"],
  ["cover fill", `${LEVELS} diameter size`, "fill", "always"],
  ["wall thickness", `${LEVELS} top roof bottom floor base diameter height`, "wall, pipe wall", "not stated"],
  ["water", "level depth groundwater flood", "wall", "not stated"],
  ["top roof thickness", `${LEVELS} wall bottom floor base`, "top", "not stated"],
  ["bottom floor base thickness", `${LEVELS} wall top roof`, "bottom", "not stated"],
  ["diameter size barrel d", LEVELS, "size, diameter, length, width", "not stated"],
  ["length", LEVELS, "length", "not stated"],
  ["width w", LEVELS, "width, diameter", "not stated"],
  ["height depth measure cut vf d", "water flood groundwater boring", "height", "not stated"],
  ["depth", `${LEVELS} boring`, "depth", "pipe's depth"],
  ["radius", LEVELS, "inside radius", "radius"],
  ["criterion", "", "required FS", "not stated"],
  ["construction material", "", "material", "not stated"],
];

/** ft. A column of levels that says nothing else is believed this far below the floor. */
const DEEPEST_HIDDEN_FLOOR = 20;

function byWords({ words, unit }: Heading, { system }: Sample): OtherReading[] {
  const found = TOPICS.filter(([wanted, unless]) => hasAny(words, wanted) && !hasAny(words, unless));
  const readings = found.flatMap(([, , names, evidence]) =>
    names.split(", ").map((name): OtherReading => {
      const isLevel = evidence === "just below the floor" && words.words.has("level");
      return { meaning: { name, unit }, evidence: isLevel ? "below the floor" : evidence };
    })
  );
  const also = (name: string, evidence: Evidence, own = unit?.name): number =>
    readings.push({ meaning: { name, unit: parseUnit(own ?? "") }, evidence });
  // A width is in ft or m where a diameter is in inches or mm, and so is many a diameter.
  if (!unit && hasAny(words, "width w diameter")) also("diameter", "not stated", system === "SI" ? "m" : "ft");
  if (!unit && words.words.has("radius")) also("inside radius", "radius", system === "SI" ? "m" : "ft");
  if (!unit && system === "SI" && words.words.has("weight")) also("structure weight", "not stated", "kg");
  const isOfTheWhole = hasAny(words, "structure manhole total overall floor bottom invert sump rim");
  if (hasAny(words, "depth height") && isOfTheWhole && !hasAny(words, LEVELS)) also("depth", "deeper");
  return readings;
}

function byValues(heading: Heading, sample: Sample, floors: readonly number[]): OtherReading[] {
  const { words, unit } = heading;
  if (holdsOnlyWords(heading, sample.rows) && holdsMaterials(heading, sample))
    return hasAny(words, "cover") ? [] : [{ meaning: { name: "material" }, evidence: "not stated" }];
  if ((unit && unit.power !== 1) || hasAny(words, "id length width water flood groundwater")) return [];
  const sizeUnit = !hasAny(words, "level depth height thickness cover") && usualSizeUnit(heading, sample.rows);
  const isFloor =
    !hasAny(words, "diameter size depth height") && liesUnder(lengthsIn(heading, sample), floors, DEEPEST_HIDDEN_FLOOR);
  const names = sizeUnit ? ["size", "diameter"] : [];
  return [
    ...names.map((name): OtherReading => ({ meaning: { name, unit: sizeUnit || unit }, evidence: "not stated" })),
    ...(isFloor ? [{ meaning: { name: "floor level", unit }, evidence: "below the floor" } as const] : []),
  ];
}

/** A casting's or a hatch's size is that of a hole in the top. */
function isOpening({ words }: Heading): boolean {
  const isHole =
    hasAny(words, "casting opening access hole door") || (words.words.has("cover") && hasAny(words, "size diameter"));
  return isHole && !hasAny(words, `${LEVELS} height depth weight thickness type material id pipe wall invert area`);
}

/** For a column that a row's case does not read. */
export function ifUnread(heading: Heading, sample: Sample, floors: readonly number[]): OtherReading[] {
  const { words, unit, by, mayBe, isOfPipe, name } = heading;
  const asLabelled: OtherReading[] = mayBe ? [{ meaning: { name: mayBe, unit }, evidence: "not stated" }] : [];
  if (by === "user" || (by && !name) || filledCells(heading, sample.rows).length === 0) return [];
  if (isOpening(heading)) return [...asLabelled, { meaning: { name: "top openings", unit }, evidence: "opening" }];
  // Whatever else is said of an invert, it is one.
  const isInvert = words.words.has("invert") && !hasAny(words, "depth height slope drop");
  if (!isInvert && (isOfSomethingElse(words) || (isOfPipe && !words.words.has("cover")))) return asLabelled;
  const all = [
    ...asLabelled,
    ...byWords(heading, sample),
    ...(name || heading.choices ? [] : byValues(heading, sample, floors)),
  ];
  // Words and values often tell the same.
  return [
    ...new Map(all.map((one) => [`${one.meaning?.name} ${one.meaning?.unit?.name} ${one.evidence}`, one])).values(),
  ];
}

/** For a column that is read: its heading's other usual meaning, or the slip that its values far more often are. */
export function ifRead(heading: Heading, { rows }: Sample, hasPipeColumns: boolean): OtherReading[] {
  const { name, words, unit, by, isWeak, text } = heading;
  const isBare = (qualifiers: string): boolean => !hasAny(words, qualifiers);
  const isSmall = unit !== undefined && unit.size <= 1;
  const not = (...evidence: (Evidence | false)[]): OtherReading[] =>
    evidence.flatMap((one) => (one ? { evidence: one } : []));
  if (by === "user") return [];
  if (name === "depth" && isBare("invert rim floor bottom"))
    return [{ meaning: { name: "height", unit }, evidence: isBare("inside") ? "buried box" : "always" }];
  if (name === "fill")
    return not(isBare("fill soil depth") && isSmall && "casting", isBare("fill soil") && "over the pipe");
  if (name === "rim") return not(Boolean(isWeak) && "under a shaft");
  if (name === "grade level") return not(/^grade$/i.test(text) && "slope");
  if (name === "diameter" || name === "size")
    return not(hasPipeColumns && isBare("structure manhole inside") && "pipe's size");
  if (name === "water depth") return not("not found");
  if (name === "groundwater level")
    return not(
      !rows.some((row) => row.includes(null) || row.includes("")) &&
        filledCells(heading, rows).length > 0 &&
        "blank as 0"
    );
  if ((name === "top" || name === "bottom") && isBare("thickness slab roof") && !isSmall)
    return [{ meaning: { name: name === "top" ? "rim" : "floor level", unit }, evidence: "slab as a level" }];
  return [];
}
