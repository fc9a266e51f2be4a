/** One input of a case, under the name and in the unit that the user gave it. */
import type { Writing } from "../../core/concerns";
import type { Family } from "../../core/family";
import { figureKindOf, requireWithinLimits, type Input, type InputValue } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { plain, quote, tidy, Unreadable, type Place } from "../cell";
import { withoutUnit } from "../names";
import { keywordsOf, MOST_REMEMBERED, Reader } from "../reader";
import { plainCharacters } from "../quantity";
import { bareScale, parseUnit, type Convention, type Unit } from "../units";
import { parseSize, PLAN_KEYS, SIZE } from "./size";
import { inputKeyed } from "./vocabulary";

/** An input as one cell gives it. */
export interface CellInput {
  readonly key: string;
  /** In the core's units. */
  readonly value: InputValue;
  readonly field: Field;
  readonly cell: unknown;
  /** The other cells that give the same input. */
  readonly others?: readonly CellInput[];
  /** It is the greatest of those, and not the least. */
  readonly isHighest?: boolean;
}

export interface Naming extends Convention {
  /** The name or heading, as written. */
  readonly name: string;
  /** It is a heading that is not the input's very name. */
  readonly isLoose?: boolean;
  /** It is a schedule's option. */
  readonly isDefault?: boolean;
  /** The user has said what the column means. */
  readonly isConfirmed?: boolean;
  /** Where its cell is, for the element at a row and a column of the result. */
  place?(row: number, column: number): Place;
}

/** in. A smaller plan is a pipe's or a slip of units. */
const LEAST_PLAN = 12;
const MARKED_BORE = /[ø⌀∅φ]|dia|^\s*dn/i;
const BORES = ["diameter", "insideDiameter"];
const UNIT_WORD = /[a-z'"°%]+/g;

export function unitInCell(cell: unknown): Unit | undefined {
  const value = plain(cell);
  const words = typeof value === "string" ? plainCharacters(value).match(UNIT_WORD) : null;
  return words?.map((word) => parseUnit(word === "dn" ? "mm" : word)).find(Boolean);
}

export class Field {
  readonly reader: Reader;
  /** It stands under a name that BOX_FS and its kin take. */
  readonly isBasic: boolean;
  /** Those that it can give. */
  readonly keys: readonly string[];
  private readonly sizes = new Map<unknown, CellInput[]>();

  constructor(
    readonly family: Pick<Family, "inputs">,
    readonly input: Input,
    readonly naming: Naming
  ) {
    this.reader = new Reader(input, false, naming);
    this.keys = input === SIZE ? PLAN_KEYS.flatMap(Object.keys) : [input.key];
    this.isBasic = !naming.isLoose && !input.isAdded;
  }

  /** One thing, or a rectangle's two. Throws a Refusal. */
  read(cell: unknown): CellInput[] {
    const { input } = this;
    if (input === SIZE || this.isMarkedBore(cell)) return this.readSize(cell);
    return [{ key: input.key, value: this.reader.read(cell) as InputValue, field: this, cell }];
  }

  /** Such as Ø48 or DN1200 under a diameter. */
  isMarkedBore(cell: unknown): boolean {
    return typeof cell === "string" && BORES.includes(this.input.key) && MARKED_BORE.test(cell);
  }

  /** A list repeats a few sizes. */
  private readSize(cell: unknown): CellInput[] {
    const said = this.sizes.get(cell) ?? this.parsedSize(cell);
    if (this.sizes.size < MOST_REMEMBERED) this.sizes.set(cell, said);
    return said;
  }

  private parsedSize(cell: unknown): CellInput[] {
    const { family, input, naming } = this;
    try {
      const sides = parseSize(cell, naming);
      const plan = input === SIZE || sides.length > 1 ? PLAN_KEYS[sides.length - 1] : { [input.key]: 1 };
      if (input === SIZE && Math.min(...sides) < LEAST_PLAN) throw new Unreadable("is too small; check its unit");
      return Object.entries(plan).map(([key, inches], index) => {
        const given = inputKeyed(family, key);
        if (!given) throw new Unreadable(`is ${sides.length > 1 ? "a rectangle" : "round"}, but the type is not`);
        return { key, value: requireWithinLimits(given, sides[index] / inches), field: this, cell };
      });
    } catch (error) {
      if (error instanceof Unreadable)
        throw new Refusal(input.key, `${input.name} is ${quote(plain(cell))}, which ${error.message}.`);
      throw error instanceof Refusal ? new Refusal(input.key, error.messageIn(naming.system)) : error;
    }
  }

  /** That in the cell, or else in the name. */
  unitOf(cell: unknown): Unit | undefined {
    return unitInCell(cell) ?? this.naming.unit;
  }

  writing(cell: unknown): Writing {
    const { name, isDefault } = this.naming;
    const unit = this.unitOf(cell);
    const isSmall = unit?.base === "" && unit.power === 1 && unit.size <= 1;
    const value = plain(cell);
    const keyword = typeof value === "string" ? keywordsOf(this.input).match(value)?.spelling : undefined;
    const isConfirmed = this.naming.isConfirmed || unitInCell(cell) !== undefined;
    return {
      isConfirmed,
      unit: unit && (isSmall ? "small" : "other"),
      name: withoutUnit(tidy(name)),
      keyword,
      isDefault,
    };
  }

  /** What turns a bare number into the core's unit, where the cell is one and that is all there is to reading it. */
  scaleOf(cell: unknown): number | undefined {
    const kind = figureKindOf(this.input);
    const scale = kind && typeof plain(cell) === "number" ? bareScale(kind, this.naming) : undefined;
    return scale && 1 / scale;
  }
}
