/** The readings of one row that are still open. The core's `judge` decides what they come to. */
import type { Statement } from "../../core/family";
import { gradeOf, type Levels } from "../../core/levels";
import type { ReadingWords } from "../../core/readings";
import { Field } from "../../input/case/field";
import { SIZE } from "../../input/case/size";
import { unitReading } from "../../input/case/unit-reading";
import { inputKeyed } from "../../input/case/vocabulary";
import { plain, quote } from "../../input/cell";
import { meaningText } from "../column-option";
import { spend } from "../effort";
import { figureIn } from "../lengths";
import { BORING_LEVEL, RADIUS } from "../names";
import type { Column, Evidence, Meaning, OtherReading } from "../plan";
import { EVIDENCE, ORDINARY, type Taken } from "./evidence";
import type { JoinedColumn } from "./join";
import { answerFor, askFor, whatIs, type ListReading, type Question } from "./question";
import { slotOf, statementOf, type Overruled } from "./recipe";
import type { RowCase } from "./row-case";
import { FIRST_VALUE, HOLDS, LAYER, Slot } from "./slot";
import { inputFor, type Setting } from "./slots";
import { byWords } from "./word-readings";

/** A column's other reading, compiled for one family. */
export interface Alternative extends OtherReading {
  readonly joined: JoinedColumn;
  /** Those that read it the other way. */
  readonly slots: readonly Slot[];
  /** The indexes of those that read it now. */
  readonly now: readonly number[];
  /** See ORDINARY. */
  readonly ordinary?: number;
}

const GIVES: Readonly<Record<string, string>> = { [BORING_LEVEL.name]: "groundwater level", [RADIUS.name]: "diameter" };

export function alternativesOf(setting: Setting, slots: readonly Slot[]): Alternative[] {
  const { family, system, columns, end } = setting;
  return columns.flatMap((joined) => {
    const { column } = joined;
    const now = slots.flatMap((slot, at) => (slot.joined === joined && slot.layer !== LAYER.loadCase ? at : []));
    const isOtherEnd = column.role === "input" && end && column.end && column.end !== end;
    if (!("others" in column) || isOtherEnd || setting.inLoadCases.includes(column)) return [];
    return (column.role === "input" && now.length === 0 ? column.otherwise : column.others).flatMap((other) => {
      const { meaning, evidence } = other;
      const ordinary = ORDINARY[evidence];
      const readBy = (slots: Slot[]): Alternative => ({ meaning, evidence, joined, slots, now, ordinary });
      if (!meaning) return readBy([]);
      const name = GIVES[meaning.name] ?? meaning.name;
      const input = inputFor(family, { ...meaning, name }) ?? inputFor(family, { ...meaning, name: `outside ${name}` });
      if (!input || (name === "size" && input !== SIZE)) return [];
      const field = new Field(family, input, { name: column.heading, system, unit: meaning.unit, isLoose: true });
      const keys = field.keys.filter((key) => inputKeyed(family, key));
      return readBy(keys.map((key) => new Slot(field, key, { layer: LAYER.own, from: joined })));
    });
  });
}

function takenAs(one: RowCase): Taken {
  const { recipe, reader, row } = one;
  const given = one.given as Levels & Record<string, number | undefined> & { shape?: string };
  const { fill = NaN, top = NaN, height = NaN, waterDepth, rim = NaN, invert = NaN } = given;
  const depth = fill + top / 12 + height;
  const grade = gradeOf(given) ?? (Number.isNaN(invert) ? NaN : invert + depth);
  const { pipeSizes, system, isPipe } = reader;
  return {
    shape: given.shape,
    grade,
    rim,
    floor: isPipe ? invert : grade - depth,
    depth,
    fill,
    top,
    waterDepth,
    isByLevels: !Number.isNaN(height) && !recipe.hasHeight,
    isPipe,
    pipeSize: pipeSizes.reduce(
      (most, { index, column }) =>
        Math.max(most, figureIn(row.cells[index], "size", { system, unit: column.unit }) || 0),
      0
    ),
    states: (key) => recipe.states(key),
  };
}

const asMeant = ({ name, unit }: Meaning): string => `as ${name}${unit ? ` in ${unit.name}` : ""}`;

/** Completes a column's other reading, where that is that it gives no input. */
const IF_IT_IS: Partial<Record<Evidence, string>> = {
  casting: "a casting's size",
  "over the pipe": "the cover over the pipe",
  "under a shaft": "a roof with a shaft over it",
  slope: "a slope or a class",
  "pipe's size": "the pipe's",
  "not found": "a mark for not known",
  "blank as 0": "a blank",
};

function columnWords(one: RowCase, { joined: { column }, meaning, now, evidence }: Alternative): ReadingWords {
  const heading = quote(column.heading);
  const unread = column.role === "unclear" ? "may be a depth or a level, and is not read" : "is not read";
  return {
    taken: `${heading} ${now.length > 0 ? `is taken as ${one.reader.slots[now[0]].field.input.label.toLowerCase()}` : unread}`,
    other: meaning ? asMeant(meaning) : `as ${IF_IT_IS[evidence]}`,
    remedy: `say which, as "column","${column.heading.slice(0, 30)}=${meaning ? meaningText(meaning) : "ignore"}"`,
  };
}

function columnQuestion(one: RowCase, { joined: { column }, meaning, now }: Alternative): Question {
  const read = now.length > 0 && column.role === "input" ? column : undefined;
  return whatIs(column, one.reader.columns, read ? [read, meaning] : [meaning, undefined]);
}

function byAlternative(one: RowCase, alternative: Alternative, taken: () => Taken): ListReading | undefined {
  const { joined, slots, now, evidence } = alternative;
  const cell = one.row.cells[joined.index];
  const read = one.recipe.usedAmong(now);
  if (cell === null || cell === undefined || (now.length > 0 && read === undefined)) return undefined;
  const holds = slots.map((slot) => slot.look(cell));
  const giving = slots.filter((_, at) => holds[at] >= FIRST_VALUE);
  const isWater = evidence === "groundwater" || evidence === "water";
  if (
    slots.length > 0 &&
    giving.length === 0 &&
    !(isWater && holds[0] === HOLDS.badFigure && /\d/.test(String(plain(cell))) && typeof plain(cell) === "string")
  )
    return undefined;
  const key = (giving[0] ?? slots[0] ?? one.reader.slots[read as number]).key;
  const value = evidence === "radius" ? 2 * Number(giving[0].value) : giving[0]?.value;
  if (value === 0 && !isWater) return undefined;
  const likely = EVIDENCE[evidence](taken(), {
    key,
    value: typeof value === "number" ? value : NaN,
    now: read === undefined ? NaN : Number(one.values[read]),
  });
  if (!likely) return undefined;
  const changes: Record<string, Statement[string]> = now.length > 0 ? one.without(now) : {};
  for (const slot of giving) changes[slot.key] = slot.value;
  if (evidence === "radius") changes[key] = value;
  // A boring's depth to water is measured from its own ground.
  if (evidence === "boring") {
    if (one.stated.waterDepth === undefined) return undefined;
    changes[key] = Number(value) - taken().waterDepth;
  }
  return {
    input: read === undefined ? key : one.reader.slots[read].key,
    changes: slots.length > 0 && giving.length === 0 ? undefined : changes,
    isOnlyIfWorkable: likely === "unless impossible",
    words: () => columnWords(one, alternative),
    question: () => columnQuestion(one, alternative),
  };
}

function byOverruled({ reader, values }: RowCase, { governing, ingredients }: Overruled): ListReading {
  const [first, second] = [reader.slots[governing], reader.slots[slotOf(ingredients[0], values)]];
  const [a, b] = [first, second].map(({ joined }) => joined?.column as Column);
  return {
    input: first.key,
    changes: statementOf(ingredients, values),
    isOnlyIfWorkable: true,
    words: () => ({
      taken: `${quote(b.heading)} differs from ${quote(a.heading)}`,
      other: "by it",
      remedy: "clear or ignore the one that is not meant",
    }),
    question: () => ({
      text: `${quote(a.heading)} and ${quote(b.heading)} differ. Which is not meant?`,
      answers: [a, b].map((column) => answerFor(column, reader.columns)),
    }),
  };
}

/** Half a cone, or an invert with no rim, says nothing against a case. One of these does, even where it cannot be used. */
const WEAKENS =
  /^(?:groundwaterLevel|structureWeight|shellDensity|backfilled|designCode|weightFactor|upliftFactor|leaveOut)$/;

/** A cell that is plainly meant, but cannot be read or does not go with the rest. */
function byFault(one: RowCase, at: number): ListReading {
  const { key, joined } = one.reader.slots[at];
  const column = joined?.column as Column;
  const [isSetAside, isOutlet] = [HOLDS.setAside, HOLDS.notKnown].map((holds) => one.recipe.holds[at] === holds);
  const why = (): string => (one.clash ?? one.refusalAt(at)).messageIn(one.system).replace(/[;.](?: .*)?$/, "");
  return {
    input: key,
    changes: isSetAside ? { [key]: one.values[at] } : undefined,
    isOnlyIfWorkable: isSetAside && (!WEAKENS.test(key) || one.recipe.states(key)),
    words: () => ({
      taken: `${quote(column.heading)} ${isOutlet ? "may be lower than the invert that is used" : `is not used, as ${why()}`}`,
      other: "that way",
      remedy: "mend it, or clear it",
    }),
    question: () => ({
      text: `${quote(column.heading)} cannot be used in some rows. Mend them, or ignore it.`,
      answers: [answerFor(column, one.reader.columns)],
    }),
  };
}

export function readingsOf(one: RowCase): ListReading[] {
  const { reader, recipe, parts } = one;
  const found: ListReading[] = [];
  let taken: Taken | undefined;
  const takenOnce = (): Taken => (taken ??= takenAs(one));
  for (const at of parts.open) found.push(byFault(one, at));
  for (const overruled of recipe.overruled)
    if (reader.slots[overruled.governing].layer <= Number(recipe.layerOf(overruled.ingredients[0].key)))
      found.push(byOverruled(one, overruled));
  if (one.kind.column || one.kind.hasTwoShapes || parts.hasCone) found.push(...byWords(one));
  for (const alternative of reader.alternatives) {
    if (alternative.ordinary && !((one.values[alternative.now[0]] as number) > alternative.ordinary)) continue;
    const other = byAlternative(one, alternative, takenOnce);
    if (other) found.push(other);
  }
  const units = parts.mayMixUnits && unitReading(one.said(), one.system, reader.units);
  if (units)
    found.push({
      ...units,
      question: () =>
        askFor(
          "Some figures have no unit, beside others that do. Which units are they in?",
          ["units", "SI"],
          ["units", "US"]
        ),
    });
  spend("reading", found.length);
  spend("column", reader.alternatives.length);
  return found;
}
