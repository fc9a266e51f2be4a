/** One place that an input of a row can come from, and what a cell there holds. */
import { figureKindOf, withinLimits, type Input, type InputValue } from "../../core/input";
import { materialOf } from "../../core/material";
import { orRefusal, Refusal } from "../../core/refusal";
import { unitInCell, type Field } from "../../input/case/field";
import { notKnown, strayZero } from "../../input/case/levels";
import { isBlank, plain } from "../../input/cell";
import { HIGHEST_PLACEHOLDER, isDash, isNotKnown, looksMeasured } from "../../input/placeholders";
import { MOST_REMEMBERED } from "../../input/reader";
import { bareScale } from "../../input/units";
import { spend } from "../effort";
import type { JoinedColumn } from "./join";

/** An earlier layer beats a later one for the same quantity, however each names it. */
export const LAYER = { loadCase: 0, own: 1, type: 2, lookup: 3, default: 1000, spare: 1001, assumed: 1002 } as const;

/**
 * All about a cell that can decide how its row is put together. From FIRST_VALUE on it gives a value, and from
 * FIRST_WORD on each keyword has a number of its own.
 */
export const HOLDS = {
  nothing: 0,
  notKnown: 1,
  /** A 0 that the input cannot be, and so perhaps a blank. */
  badZero: 2,
  /** Words or a code. */
  badWord: 3,
  /** What is plainly meant as the input, but cannot be read. */
  badFigure: 4,
  /** It could mean none, or the default. */
  unclearDash: 5,
  /** A value that does not go with the rest of its row. */
  setAside: 6,
  value: 7,
  /** 0, or the input's default. */
  none: 8,
  metricValue: 9,
  usValue: 10,
} as const;
export const FIRST_VALUE = HOLDS.value;
const FIRST_WORD = 11;

const NO_WATER_FOUND = /^\s*(?:none|no|dry|n\.?\/?e\.?|not (?:encountered|found|observed)|deep)\s*$/i;

/** Words that are plainly meant as the input, though they cannot be read. */
const PLAINLY_MEANT: Readonly<Record<string, RegExp | undefined>> = {
  designCode: /asce|euro|\bec ?7|1997|din ?1054/i,
  backfilled: /^\s*(?:no|un|pend|part|open)/i,
};

function faultIn({ input }: Field, cell: unknown): number {
  const value = plain(cell);
  if (value === 0) return HOLDS.badZero;
  const text = String(value).slice(0, 80);
  if (input.key === "waterDepth" || input.key === "groundwaterLevel")
    return NO_WATER_FOUND.test(text) ? HOLDS.badWord : HOLDS.badFigure;
  if (!figureKindOf(input) && input.key !== "size")
    return PLAINLY_MEANT[input.key]?.test(text) ? HOLDS.badFigure : HOLDS.badWord;
  return typeof value === "boolean" || (typeof value === "string" && !looksMeasured(value))
    ? HOLDS.badWord
    : HOLDS.badFigure;
}

/** A dash may mean "none" as well as "the default", which matters where none is possible and the default is more. */
function isUnclearAsDash({ kind, limits }: Input, fallback: unknown): boolean {
  if (kind === "openings") return Array.isArray(fallback) && fallback.length > 0;
  return typeof fallback === "number" && fallback !== 0 && limits !== undefined && withinLimits(0, limits);
}

export interface Source {
  readonly layer: number;
  /** Its cell is in this column, or is the same for every row, or is one of the words of the row's type. */
  readonly from: JoinedColumn | { readonly constant: unknown } | "material" | "size";
  /** What a blank would come to. */
  readonly fallback?: unknown;
  readonly isZeroBlank?: boolean;
}

export class Slot {
  readonly layer: number;
  readonly joined?: JoinedColumn;
  /** Its cell differs from row to row. */
  readonly varies: boolean;
  /** What the cell that was last looked at gives, in the core's units. */
  value: InputValue | undefined;
  /** Bare numbers are divided by this. NaN where they need a closer look. */
  private readonly scale: number;
  private readonly min: number;
  private readonly max: number;
  private readonly usual: number;
  private readonly seen = new Map<unknown, readonly [holds: number, value?: InputValue]>();
  private readonly words: unknown[] = [];

  /** @param key One of the field's: a size has a slot for each input that it can give. */
  constructor(
    readonly field: Field,
    readonly key: string,
    readonly source: Source
  ) {
    const { input, naming } = field;
    const kind = input.kind === "openings" ? undefined : figureKindOf(input);
    this.layer = source.layer;
    this.joined = typeof source.from === "object" && "column" in source.from ? source.from : undefined;
    this.varies = this.joined !== undefined || typeof source.from === "string";
    this.scale = (kind && naming.unit?.name !== "%" ? bareScale(kind, naming) : undefined) ?? NaN;
    [this.min, this.max] = [input.limits?.min ?? -Infinity, input.limits?.max ?? Infinity];
    this.usual = typeof input.default === "number" ? input.default : 0;
  }

  /** One of HOLDS, or a word's number. Sets `value`. */
  look(cell: unknown): number {
    if (typeof cell === "number" && cell > HIGHEST_PLACEHOLDER && cell !== 0) {
      const value = cell / this.scale;
      if (value > this.min && value <= this.max) {
        this.value = value;
        return value === this.usual ? HOLDS.none : HOLDS.value;
      }
      // A long list may have thousands of different figures that do not fit, and each refusal is slow to make.
      if (Number.isFinite(value) && this.field.input.limits && !withinLimits(value, this.field.input.limits))
        return HOLDS.badFigure;
    }
    if (cell === null || cell === undefined) return HOLDS.nothing;
    let found = this.seen.get(cell);
    if (!found) {
      found = this.lookClosely(cell);
      spend("text");
      if (this.seen.size < MOST_REMEMBERED) this.seen.set(cell, found);
    }
    this.value = found[1];
    return found[0];
  }

  /** Under other than a basic name, a 0 is a blank wherever it can be nothing else, or would change nothing. */
  private isZeroNothing(): boolean {
    const [{ input, isBasic }, { fallback, isZeroBlank, layer }] = [this.field, this.source];
    if (isBasic || layer === LAYER.loadCase || !this.joined) return false;
    return (
      input.key === "wall" ||
      input.key === "bottom" ||
      (input.isAdded === true && (Boolean(isZeroBlank) || fallback === 0))
    );
  }

  private lookClosely(cell: unknown): readonly [number, InputValue?] {
    const { field, key, source } = this;
    const { input } = field;
    if (isDash(cell))
      return [
        field.isBasic && source.layer === LAYER.own && isUnclearAsDash(input, source.fallback)
          ? HOLDS.unclearDash
          : HOLDS.nothing,
      ];
    if (isBlank(cell) || (cell === 0 && this.isZeroNothing())) return [HOLDS.nothing];
    // A material that is not known is the core's to remark on, unless a default stands in.
    if (isNotKnown(cell) && (key !== "material" || source.fallback !== undefined)) return [HOLDS.notKnown];
    const said = orRefusal(() => field.read(cell));
    if (said instanceof Refusal) return [faultIn(field, cell)];
    const value = said.find((one) => one.key === key)?.value;
    if (value === undefined) return [HOLDS.nothing];
    if (value === 0 || value === input.default || (Array.isArray(value) && value.length === 0))
      return [HOLDS.none, value];
    if (typeof value === "string" || typeof value === "boolean") {
      const word = key === "material" ? materialOf(String(value)) : value;
      return [FIRST_WORD + (this.words.includes(word) ? this.words.indexOf(word) : this.words.push(word) - 1), value];
    }
    const unit = unitInCell(cell);
    return [!unit ? HOLDS.value : unit.isMetric ? HOLDS.metricValue : HOLDS.usValue, value];
  }

  /** Why a cell gives no value. */
  refusalOf(cell: unknown): Refusal {
    const { field } = this;
    const { key, name } = field.input;
    if (isDash(cell))
      return new Refusal(
        key,
        `${name} is a dash, which is ambiguous beside its default; write 0 for none, or leave it blank.`
      );
    const said = isNotKnown(cell) ? notKnown({ field, cell }) : orRefusal(() => field.read(cell));
    return said instanceof Refusal ? said : strayZero({ field });
  }
}
