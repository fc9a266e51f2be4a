/** The doubts raised by the columns that a row's case does not read. */
import type { Family } from "../../core/family";
import type { Input } from "../../core/input";
import { unitOf } from "../../core/quantities";
import { orRefusal, anyOf, Refusal } from "../../core/refusal";
import { Field, type Said } from "../../input/case/field";
import { FAR } from "../../input/case/levels";
import { SIZE } from "../../input/case/size";
import { inputMeant } from "../../input/case/vocabulary";
import { hasAny } from "../../input/headings/words";
import { isBlank, plain, quote } from "../../input/cell";
import { isNothing, isNotKnown, looksMeasured, textOf } from "../../input/placeholders";
import { parseUnit } from "../../input/units";
import { nameOf, type Column } from "./column";
import type { Draft } from "./draft";
import type { Row } from "./header-rows";
import { startsWithOtherMaterial } from "../../input/type-words";

function holdsNumber(cell: unknown, { holdsWords }: Column): boolean {
  const value = plain(cell);
  if (isNotKnown(value) || (holdsWords && value === 0)) return false;
  return typeof value === "number" || (typeof value === "string" && looksMeasured(value));
}

function twoReadings({ heading, readings: [depth, level] = ["", ""] }: Column): string {
  return `${quote(heading)} may be a depth or a level; head it "${depth}" or "${level}".`;
}

/** Throws a Refusal where a row cannot be made out without a column of two readings. */
export function weighTwoReadings(draft: Draft, column: Column, cell: unknown): void {
  const input = inputMeant(draft.family, column.readings?.[0] ?? "");
  const isWater = input?.key === "waterDepth";
  if (!input || isBlank(cell)) return;
  draft.isPlain = false;
  if (!holdsNumber(cell, column) || (cell === 0 && !isWater)) return;
  const isBypassed = isWater
    ? draft.source(input.key) === "own"
    : draft.own.some(({ key }) => ["height", "outsideHeight", "floorLevel", input.key].includes(key));
  if (isBypassed || (isWater && draft.isWholeAsReleased() && !draft.source(input.key)))
    draft.unused.push(column.heading);
  else if (draft.isWholeAsReleased() && (isWater || !draft.own.some(({ key }) => key === "invert" || key === "depth")))
    draft.doubt(input.key, twoReadings(column));
  else throw new Refusal(input.key, twoReadings(column));
}

/** The inputs that a column which the family does not read may yet give. */
export function inputsAbout(family: Family, { about, name = "", isOfPipe }: Column): Input[] {
  const names = [...(about ?? (isOfPipe ? [] : [name]))];
  if (name === "width" && !isOfPipe) names.push("diameter");
  return names.flatMap((one) => inputMeant(family, one) ?? inputMeant(family, `outside ${one}`) ?? []);
}

/** Whether a column about the water is a doubt as it stands. */
function hidesWater(draft: Draft, { unit, words }: Column, cell: unknown): boolean {
  if (!draft.source("waterDepth") || unit?.base === "force") return false;
  // A wet well's "water level" is often of what it holds, which matters only if the default is below grade.
  return words.words.has("groundwater") || (cell !== 0 && !(Number(draft.stated().waterDepth) <= 0));
}

/** What the row would say if the column gave the input. */
function readingsAs(draft: Draft, { heading, unit, words }: Column, input: Input, cell: unknown): Said[][] {
  const given = input.kind === "text" ? startsWithOtherMaterial(textOf(cell) ?? "") : cell;
  // A width is in ft where a diameter is in inches.
  const units = unit || !hasAny(words, "width w") ? [unit] : [unit, parseUnit(unitOf("length", draft.system))];
  return units
    .map((one) =>
      orRefusal(() => new Field(draft.family, input, { name: heading, system: draft.system, unit: one }).read(given))
    )
    .filter((said): said is Said[] => !(said instanceof Refusal));
}

function isOpenTo(draft: Draft, { key }: Input, { released }: Column): boolean {
  if (key === "invert") return draft.own.some((one) => one.key === key);
  return draft.source(key) !== "own" && !(released && key === "structureWeight");
}

/** A bare Weight is a pipe's or a station's, as in release 1.0, so a structure's row can only be told of the other name. */
export function makersWeightHint(draft: Draft, others: readonly Column[], cells: Row): string | undefined {
  const column = others.find((one) => nameOf(one) === "weight" && !one.isOfPipe && !isNothing(cells[one.index]));
  if (!column || !inputMeant(draft.family, "structure weight") || draft.source("structureWeight") === "own") return;
  return `If ${quote(column.heading)} is the maker's weight, head it "structure weight".`;
}

/** An invert that could not be placed matters where it is lower than those that were, and near enough to be one. */
function isBelowInvert(draft: Draft, [{ key, value }]: readonly Said[]): boolean {
  const drop = Number(draft.stated().invert) - Number(value);
  return key !== "invert" || (drop > 0 && drop < FAR);
}

/** A column that could not be placed is a doubt where a default stands in for what it may give, and it would fail. */
export function weighUnplaced(draft: Draft, column: Column, inputs: readonly Input[], cell: unknown): void {
  const open = isBlank(cell) ? [] : inputs.filter((input) => isOpenTo(draft, input, column));
  if (open.length === 0) return;
  draft.isPlain = false;
  const heading = quote(column.heading);
  const isNumber = holdsNumber(cell, column);
  const isWater = ({ key }: Input): boolean => draft.rivals(key).includes("waterDepth");
  if (isNumber && open.some(isWater) && hidesWater(draft, column, cell)) {
    const remedy = 'head it "water depth" or "groundwater level", or ignore it';
    return draft.doubt("waterDepth", `${heading} is not read, and the water is the default; ${remedy}.`);
  }
  const isFlood = column.words.words.has("flood");
  const candidates = open.flatMap((input) =>
    !isWater(input) ? input : isFlood ? (inputMeant(draft.family, "groundwater level") ?? []) : []
  );
  const fails = candidates.find(
    (input) =>
      (input.kind === "text" || (isNumber && cell !== 0)) &&
      readingsAs(draft, column, input, cell).some(
        (said) => isBelowInvert(draft, said) && draft.outcomeWith([...draft.own, ...said])?.passes === false
      )
  );
  const names = anyOf(candidates.map(({ name }) => `"${name}"`));
  if (fails)
    draft.doubt(
      fails.key,
      `${heading} is not read, but as ${fails.name} it would fail; head it ${names}, or ignore it.`
    );
}

/** A size in the row's type that is not surely its plan, beside a default plan. */
export function weighTypeSizes(draft: Draft, sizes: readonly string[]): void {
  const field = new Field(draft.family, SIZE, { name: "Type", system: draft.system });
  if (draft.source(...field.keys) !== "default") return;
  const isRisk = (size: string): boolean => {
    const said = orRefusal(() => field.read(size));
    return said instanceof Refusal ? /[x×]/.test(size) : draft.outcomeWith([...draft.own, ...said])?.passes === false;
  };
  const size = sizes.find(isRisk);
  if (size) draft.doubt(SIZE.key, `The row's type speaks of ${size}, but its plan is the default; give it a size.`);
}
