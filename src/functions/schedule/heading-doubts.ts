/** The doubts that a list's headings raise. Those about a case's values are the core's. */
import type { Family } from "../../core/family";
import type { Input } from "../../core/input";
import { showIn } from "../../core/quantities";
import { anyOf, Refusal } from "../../core/refusal";
import { Field, type Said } from "../case/field";
import { NEAR_GRADE } from "../case/levels";
import { inputMeant } from "../case/vocabulary";
import { attempt } from "../failure";
import { hasAny } from "../headings/words";
import { isBlank, plain, quote } from "../reading/cell";
import { isNotKnown, looksMeasured } from "../reading/placeholders";
import type { Column } from "./column";
import type { Draft } from "./draft";
import type { Header } from "./header";
import type { Slot } from "./slots";

/** in. Under this a bare "Dia" among a network's columns is more often the pipe's. */
const LEAST_MANHOLE = 35;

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
  const names = about ?? (isOfPipe ? [] : [name]);
  return names.flatMap((one) => inputMeant(family, one) ?? inputMeant(family, `outside ${one}`) ?? []);
}

/** A column that could not be placed is a doubt where a default stands in for what it may give, and it would fail. */
export function weighUnplaced(draft: Draft, column: Column, inputs: readonly Input[], cell: unknown): void {
  if (isBlank(cell)) return;
  const { heading, unit, words } = column;
  const open = inputs.filter(
    ({ key }) => draft.source(key) !== "own" && !(column.released && key === "structureWeight")
  );
  if (open.length === 0) return;
  draft.isPlain = false;
  if (!holdsNumber(cell, column)) return;
  if (draft.rivals(open[0].key).includes("waterDepth")) {
    // A wet well's "water level" is often of what it holds, which matters only if the default is below grade.
    const isAtGrade = Number(draft.stated().waterDepth) <= 0 && !words.words.has("groundwater");
    if (
      draft.source("waterDepth") &&
      unit?.base !== "force" &&
      !isAtGrade &&
      (cell !== 0 || words.words.has("groundwater"))
    )
      draft.doubt(
        "waterDepth",
        `${quote(heading)} is not read, and the water is the default; head it "water depth" or "groundwater level", or ignore it.`
      );
    return;
  }
  const fails = open.find((input) => {
    const said = attempt(() =>
      new Field(draft.family, input, { name: heading, system: draft.system, unit }).read(cell)
    );
    return !(said instanceof Refusal) && cell !== 0 && draft.outcomeWith([...draft.own, ...said])?.passes === false;
  });
  if (fails)
    draft.doubt(
      fails.key,
      `${quote(heading)} is not read, but as ${fails.name} it would fail; head it ${anyOf(open.map(({ name }) => `"${name}"`))}, or ignore it.`
    );
}

/** Headings that are read, but whose values suggest another meaning. */
export function weighValues(draft: Draft, slots: readonly Slot[], { hasPipeColumns }: Header): void {
  const show = showIn(draft.system);
  const own = (key: string): Said | undefined => draft.own.find((one) => one.key === key);
  const isBare = (one: Said, qualifiers: string): boolean => {
    const column = slots.find(({ field }) => field === one.field)?.column;
    return column !== undefined && !column.isSet && !hasAny(column.words, qualifiers);
  };
  const [rim, grade, diameter] = ["rim", "gradeLevel", "diameter"].map(own);
  // With its cover given, a pipe makes no use of its levels.
  const isBareGrade =
    rim &&
    grade &&
    draft.stated().cover === undefined &&
    isBare(grade, "level") &&
    /^grade$/i.test(grade.field.naming.name);
  if (isBareGrade) draft.isPlain = false;
  if (isBareGrade && Math.abs(Number(grade.value) - Number(rim.value)) > NEAR_GRADE)
    draft.doubt(
      grade.key,
      `"Grade" is ${show(Number(grade.value), "length")}, far from the rim, as if it were a slope or a class; head it "grade level" to confirm it.`
    );
  if (!hasPipeColumns || !diameter || own("height") || !isBare(diameter, "structure manhole inside")) return;
  draft.isPlain = false;
  if (Number(diameter.value) < LEAST_MANHOLE)
    draft.doubt(
      diameter.key,
      `${quote(diameter.field.naming.name)} is ${show(Number(diameter.value), "size")}, as if it were the pipe's; head it "structure diameter" to confirm it.`
    );
}
