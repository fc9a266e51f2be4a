/** The doubts raised by columns that are read, where the rest of the row suggests another meaning. */
import { scaleOf, showIn } from "../../core/quantities";
import type { Said } from "../../input/case/field";
import { isBareZero, NEAR_GRADE } from "../../input/case/levels";
import { hasAny } from "../../input/headings/words";
import { plain, quote } from "../../input/cell";
import type { Column } from "./column";
import type { Draft } from "./draft";
import type { Header } from "./header";
import type { Fault, Slot } from "./slots";

/** in. Under this a bare "Dia" among a network's columns is more often the pipe's. */
const LEAST_MANHOLE = 35;
/** in. No slab up to this is doubted. */
const ORDINARY_SLAB = 16;
/** ft. This and its like stand for a water table that was not found. */
const NOT_FOUND = 999;

export interface RowContext {
  readonly draft: Draft;
  /** All that the row's cells said, before any was overruled. */
  readonly said: readonly Said[];
  readonly faults: readonly Fault[];
  readonly slots: readonly Slot[];
  readonly header: Header;
}

const find = (all: readonly Said[], key: string): Said | undefined => all.find((one) => one.key === key);

function columnOf({ slots }: RowContext, { field }: Said): Column | undefined {
  return slots.find((slot) => slot.field === field)?.column;
}

/** Its heading has none of the words that would make it plain. */
function isBare(context: RowContext, one: Said, qualifiers: string): boolean {
  const column = columnOf(context, one);
  return column !== undefined && !column.isSet && !hasAny(column.words, qualifiers);
}

function gradeAsSlope(context: RowContext): void {
  const { draft } = context;
  const [rim, grade] = [find(draft.own, "rim"), find(draft.own, "gradeLevel")];
  // With its cover given, a pipe makes no use of its levels.
  if (!rim || !grade || draft.stated().cover !== undefined || !/^grade$/i.test(grade.field.naming.name)) return;
  const text = (): string =>
    `"Grade" is ${showIn(draft.system)(Number(grade.value), "length")}, far from the rim, as if it were a slope or a class; ` +
    'head it "grade level" to confirm it.';
  draft.doubtWhile((values) => Math.abs(Number(values.gradeLevel) - Number(values.rim)) > NEAR_GRADE, grade.key, text);
}

function diameterOfPipe(context: RowContext): void {
  const { draft, header } = context;
  const diameter = header.hasPipeColumns ? find(draft.own, "diameter") : undefined;
  if (!diameter || find(draft.own, "height") || !isBare(context, diameter, "structure manhole inside")) return;
  const text = (): string =>
    `${quote(diameter.field.naming.name)} is ${showIn(draft.system)(Number(diameter.value), "size")}, as if it were the pipe's; ` +
    'head it "structure diameter" to confirm it.';
  draft.doubtWhile((values) => Number(values.diameter) < LEAST_MANHOLE, diameter.key, text);
}

/** On low ground a level under Top or Bottom makes a possible thickness, and only the other levels give it away. */
function slabAsLevel(context: RowContext): void {
  const { draft, said } = context;
  const valueOf = (...keys: string[]): number => Number(keys.map((key) => find(said, key)).find(Boolean)?.value ?? NaN);
  const [rim, floor, height] = [
    valueOf("rim", "gradeLevel"),
    valueOf("floorLevel", "invert"),
    valueOf("depth", "height"),
  ];
  if (Number.isNaN(rim) && Number.isNaN(floor)) return;
  const levels = { top: Number.isNaN(rim) ? floor + height : rim, bottom: Number.isNaN(floor) ? rim - height : floor };
  for (const [key, level] of Object.entries(levels)) {
    const one = find(draft.own, key);
    if (!one || !isBare(context, one, "thickness slab roof") || (one.field.naming.unit?.size ?? Infinity) <= 1)
      continue;
    const isThick = (values: Record<string, unknown>): boolean => Number(values[key]) > ORDINARY_SLAB;
    draft.conditions.push((values) => !isThick(values));
    if (!isThick(draft.stated())) continue;
    draft.isPlain = false;
    const asLevel = one.field.naming.unit
      ? Number(one.value) / 12
      : Number(plain(one.cell)) / scaleOf("length", draft.system);
    if (Math.abs(asLevel - level) <= NEAR_GRADE)
      draft.doubt(
        key,
        `${key} is ${quote(plain(one.cell))}, which fits the row's levels; write it in inches or mm, with the unit, to confirm a thickness.`
      );
  }
}

function waterAsPlaceholder(context: RowContext): void {
  const { draft } = context;
  const [depth, level] = [find(draft.own, "waterDepth"), find(draft.own, "groundwaterLevel")];
  if (depth)
    draft.doubtWhile(
      (values) => Number(values.waterDepth) >= NOT_FOUND,
      depth.key,
      () =>
        `water depth is ${quote(plain(depth.cell))}, as if it meant not known; give a real depth, or leave it blank.`
    );
  if (!level || !isBareZero(level) || !columnOf(context, level)?.mayHideBlanks) return;
  if (draft.outcomeWith(draft.own.filter((one) => one !== level))?.passes === false)
    draft.doubt(
      level.key,
      "groundwater level is 0, which may be a blank, and by the default it would fail; write its unit to confirm 0."
    );
}

/** The outlet is the lowest invert, so an inlet is no stand-in for it. */
function outletNotKnown({ draft, faults }: RowContext): void {
  const outlet = faults.find(
    ({ field, column, cell }) => field.input.key === "invert" && cell !== 0 && hasAny(column.words, "out stop")
  );
  if (outlet && find(draft.own, "invert") && !find(draft.own, "floorLevel"))
    draft.doubt(
      "invert",
      `${quote(outlet.column.heading)} may be lower than the invert that is used; give it, or clear it.`
    );
}

export function weighValues(context: RowContext): void {
  for (const weigh of [gradeAsSlope, diameterOfPipe, slabAsLevel, waterAsPlaceholder, outletNotKnown]) weigh(context);
}
