/** The columns that one family reads, and what a row holds in them. */
import type { ListedFamily } from "../../core/family";
import { figureKindOf, withinLimits, type Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { Field, type Said } from "../../input/case/field";
import { isLevel, isStrayZero, notKnown, strayZero } from "../../input/case/levels";
import { inputKeyed, inputMeant, vocabularyOf } from "../../input/case/vocabulary";
import { isBlank, plain } from "../../input/cell";
import { isDash, isNotKnown, looksMeasured } from "../../input/placeholders";
import { factorFrom } from "../../input/units";
import { nameOf, type Column } from "./column";
import type { Header } from "./header";
import type { Row } from "./header-rows";

export interface Slot {
  readonly column: Column;
  readonly field: Field;
}

/** Beside an od column, a pipe's diameter is its nominal size, and never stands in. */
export function barredName(family: ListedFamily, { columns }: Header): string | undefined {
  return inputKeyed(family, "od") && columns.some(({ released }) => released === "od") ? "diameter" : undefined;
}

function inputFor(
  family: ListedFamily,
  column: Column,
  header: Header
): { input: Input; isLoose: boolean } | undefined {
  const isPipe = inputKeyed(family, "od") !== undefined;
  const name = nameOf(column);
  if ((column.isOfPipe && !isPipe) || !name || name === barredName(family, header)) return undefined;
  // The diameter in a network's own table is the bore.
  const isBore =
    isPipe &&
    name === "diameter" &&
    header.isOfPipes &&
    !column.isSet &&
    !header.columns.some(({ released }) => released === "type");
  const exact =
    column.spelling && !isBore ? vocabularyOf(family).names.findWithUnit(column.spelling)?.entry : undefined;
  const input = exact ?? inputMeant(family, isBore ? "inside diameter" : (column.name ?? ""));
  if (!input) return undefined;
  const kind = figureKindOf(input);
  const isOfOtherKind = column.unit && kind && factorFrom(column.unit, kind) === undefined;
  return isOfOtherKind && (!exact || input.isAdded) ? undefined : { input, isLoose: !exact };
}

/** Where two give one input, the released name comes first, and the input's own before another's. */
export function slotsOf(family: ListedFamily, header: Header, system: System): Slot[] {
  const slots = header.columns.flatMap((column): Slot[] => {
    const { index, heading, spelling, unit } = column;
    const found = inputFor(family, column, header);
    const naming = {
      name: spelling ?? heading,
      system,
      unit,
      place: (row: number) => ({ argument: 0, row, column: index }),
    };
    return found ? [{ column, field: new Field(family, found.input, { ...naming, isLoose: found.isLoose }) }] : [];
  });
  const rank = ({ column, field }: Slot): number => (field.isAdded ? 2 : Number(column.released !== field.input.name));
  return slots.sort((a, b) => rank(a) - rank(b));
}

/** A cell that gives no value. */
export interface Fault extends Slot {
  readonly cell: unknown;
  readonly refusal: Refusal;
  /** A placeholder; a 0 that may be a blank; words or a code; or what looks like a figure but is no sound one. */
  readonly kind: "not known" | "zero" | "word" | "figure";
}

export interface Holding {
  readonly said: Said[];
  readonly faults: Fault[];
}

function faultKind(input: Input, cell: unknown): Fault["kind"] {
  const value = plain(cell);
  if (value === 0) return "zero";
  if (!figureKindOf(input) && input.key !== "size") return "word";
  if (typeof value === "string") return looksMeasured(value) ? "figure" : "word";
  return typeof value === "boolean" ? "word" : "figure";
}

/** A dash may mean "none" as well as "the default", which matters where none is possible and the default is more. */
function isUnclearAsDash({ kind, limits }: Input, fallback: unknown): boolean {
  if (kind === "openings") return Array.isArray(fallback) && fallback.length > 0;
  return typeof fallback === "number" && fallback !== 0 && limits !== undefined && withinLimits(0, limits);
}

function unclearDash({ key, name }: Input): Refusal {
  return new Refusal(
    key,
    `${name} is a dash, which is ambiguous beside its default; write 0 for none, or leave it blank.`
  );
}

/** In a column that release 1.0 ignored, a 0 is a blank wherever it can be nothing else, or would change nothing. */
function isZeroNothing({ column, field: { input, isAdded } }: Slot, fallback: unknown, isZeroBlank: boolean): boolean {
  if (column.holdsWords || (isZeroBlank && input.isAdded)) return true;
  return isAdded && (input.key === "wall" || input.key === "bottom" || (input.isAdded === true && fallback === 0));
}

/** @param fallbacks What a blank would come to, by key. */
export function holdingOf(
  cells: Row,
  slots: readonly Slot[],
  fallbacks: Readonly<Record<string, unknown>>,
  isZeroBlank: boolean
): Holding {
  const all: Said[] = [];
  const faults: Fault[] = [];
  for (const slot of slots) {
    const { field, column } = slot;
    const { input } = field;
    const cell = cells[column.index];
    if (isDash(cell) && !field.isAdded && isUnclearAsDash(input, fallbacks[input.key])) throw unclearDash(input);
    if (isBlank(cell) || isDash(cell) || (cell === 0 && isZeroNothing(slot, fallbacks[input.key], isZeroBlank)))
      continue;
    // A material that is not known is the core's to remark on, unless a default stands in.
    const isUnknown = isNotKnown(cell) && (input.key !== "material" || fallbacks.material !== undefined);
    const read = isUnknown ? notKnown({ field, cell }) : orRefusal(() => field.read(cell));
    if (!(read instanceof Refusal)) all.push(...read);
    else faults.push({ ...slot, cell, refusal: read, kind: isUnknown ? "not known" : faultKind(input, cell) });
  }
  const said = all.filter((one) => {
    if (!isLevel(one.key) || !isStrayZero(one, all, true)) return true;
    const slot = slots.find(({ field }) => field === one.field) as Slot;
    faults.push({ ...slot, cell: one.cell, refusal: strayZero(one), kind: "not known" });
    return false;
  });
  return { said, faults };
}
