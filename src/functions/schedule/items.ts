/** Checks the items that stand under one header. */
import { concernsOf } from "../../core/case";
import type { Raised } from "../../core/concerns";
import type { ListedFamily } from "../../core/family";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { verdict } from "../../core/safety";
import { originsOf } from "../../input/case/account";
import type { Said } from "../../input/case/field";
import { requireFinite } from "../failure";
import { plain, tidy, type Matrix } from "../../input/cell";
import { systemReader } from "../../input/options";
import { isFigure, isNothing, isNotKnown, textOf } from "../../input/placeholders";
import type { Block } from "./blocks";
import { nameOf } from "./column";
import type { Defaults } from "./defaults";
import type { Header } from "./header";
import type { Row } from "./header-rows";
import { Lacking } from "./lacking";
import { NO_ITEM, type CheckedRow, type Id, type ListRow } from "./list-row";
import { methodNote, rowNote } from "./note";
import { kindReader, type RowKind, type TypeSays } from "./row-kind";
import { RowReader, type Manner } from "./row-reader";
import type { Shape } from "./row-shape";
import type { Slot } from "./slots";

const TOTAL = /^\s*(?:sub-? ?|grand )?totals?:?\s*$/i;
/** Of one structure. */
const MOST_LINES = 12;
const NO_REASON = /^\s*(?:no|n|false)\s*$/i;

export class Items {
  /** Those that rows have needed so far. */
  readonly readers: RowReader[] = [];
  readonly kindOf: (cells: Row) => RowKind;
  /** The columns that say something of a row beside its inputs. */
  readonly at: Readonly<Record<"id" | "units" | "notChecked" | "importNote", number>>;
  private readonly readSystem = systemReader();
  private readonly known: readonly number[];
  private readonly inverts: readonly number[];
  /** The columns that only the first line of a structure fills. */
  private readonly leading: readonly number[];

  constructor(
    private readonly table: Matrix,
    readonly block: Block,
    readonly header: Header,
    private readonly defaults: Defaults,
    private readonly manner: Manner
  ) {
    const indexOf = (name: string): number =>
      header.columns.find((column) => nameOf(column) === name && (!column.isOfPipe || header.isOfPipes))?.index ?? -1;
    this.at = {
      id: indexOf("id"),
      units: indexOf("units"),
      notChecked: indexOf("not checked"),
      importNote: indexOf("import note"),
    };
    const isOfItem = (name?: string): boolean => name !== undefined && name !== "id" && name !== "import note";
    this.known = header.columns
      .filter((column) => column.readings || isOfItem(nameOf(column)))
      .map(({ index }) => index);
    const named = (...names: string[]): number[] =>
      header.columns.filter((column) => names.includes(nameOf(column) ?? "")).map(({ index }) => index);
    [this.inverts, this.leading] = [header.isOfPipes ? [] : named("invert"), named("id", "rim", "grade level")];
    this.kindOf = kindReader(header, defaults);
  }

  idOf(cells: Row): Id {
    const cell = this.at.id < 0 ? "" : plain(cells[this.at.id]);
    return typeof cell === "string" || Number.isFinite(cell) ? (cell as Id) : "";
  }

  isTotal(id: Id): boolean {
    // Most IDs end in a digit, which is quicker to see.
    return typeof id === "string" && !(id.charCodeAt(id.length - 1) >> 4 === 3 && id.at(-1) !== ":") && TOTAL.test(id);
  }

  systemOf(cells: Row): System {
    return this.at.units < 0 || isNothing(cells[this.at.units])
      ? this.defaults.system
      : this.readSystem(cells[this.at.units]);
  }

  readerOf(family: ListedFamily, system: System): RowReader {
    for (const reader of this.readers) if (reader.family === family && reader.system === system) return reader;
    const reader = new RowReader(family, this.header, this.defaults, system, this.manner);
    this.readers.push(reader);
    return reader;
  }

  /** Some schedules give each of a structure's pipes a line of its own, under the first. */
  isContinued(row: number): boolean {
    const next = this.inverts.length > 0 && row + 1 < this.block.end ? this.table[row + 1] : undefined;
    return (
      next !== undefined &&
      this.leading.length > 0 &&
      this.leading.every((index) => isNothing(next[index])) &&
      this.inverts.some((index) => isFigure(next[index]))
    );
  }

  private hasLowerInvert(row: number, { slots }: RowReader, invert: unknown): boolean {
    for (let at = row; invert !== undefined && at < row + MOST_LINES && this.isContinued(at); at++) {
      const isLower = ({ field, column }: Slot): boolean => {
        const cell = this.table[at + 1][column.index];
        const level =
          field.input.key === "invert" && isFigure(cell) && !isNotKnown(cell)
            ? orRefusal(() => field.reader.read(cell))
            : Infinity;
        return level instanceof Refusal || Number(level) < Number(invert);
      };
      if (slots.some(isLower)) return true;
    }
    return false;
  }

  check(cells: Row, row: number): ListRow {
    const id = this.idOf(cells);
    if (this.isTotal(id)) return NO_ITEM;
    const reason = textOf(cells[this.at.notChecked]);
    if (reason && !NO_REASON.test(reason)) return { kind: "not checked", id, reason: tidy(reason.slice(0, 500)) };
    const isBare = this.known.every((index) => isNothing(cells[index]));
    if (isNothing(cells[this.at.id]) && (isBare || this.isFootnote(cells))) {
      if (cells.every(isNothing)) return NO_ITEM;
      return { kind: "not checked", id: "", reason: "Nothing in this row stands under a heading that FLOAT reads." };
    }
    let { system } = this.defaults;
    let family: ListedFamily | undefined;
    const result = orRefusal((): ListRow => {
      if (isBare)
        throw new Refusal("", "The row has only an ID, or zeros; give its sizes, or clear the ID if it is a heading.");
      system = this.systemOf(cells);
      const kind = this.kindOf(cells);
      if (kind.unchecked !== undefined) return { kind: "not checked", id, reason: kind.unchecked };
      ({ family } = kind);
      return this.judged(cells, row, this.readerOf(kind.family, system), kind);
    });
    if (!(result instanceof Refusal)) return result;
    return {
      kind: "refused",
      id,
      refusal: result,
      system,
      family,
      missing: result instanceof Lacking ? result.keys : [],
    };
  }

  /** A line of words under the list, which happens to start in a column that is read. */
  private isFootnote(cells: Row): boolean {
    const filled = cells.flatMap((cell, index) => (isNothing(cell) ? [] : [index]));
    const isReleased = this.header.columns.some(({ index, released }) => released && index === filled[0]);
    return filled.length === 1 && !isReleased && /^\s*\p{L}{3}/u.test(textOf(cells[filled[0]]) ?? "");
  }

  private judged(cells: Row, row: number, reader: RowReader, kind: Shape & TypeSays): CheckedRow {
    const { family } = reader;
    const { header, block } = this;
    const reading = reader.read(cells, kind);
    const hasOwn = reading.said.some(({ field }) => !field.naming.isDefault);
    if (
      !hasOwn &&
      header.columns.every(
        ({ index, released }) => !released || released === "id" || isNothing(cells[index]) || isNotKnown(cells[index])
      )
    )
      throw new Refusal("", "The row has nothing of its own that FLOAT can read; give its sizes.");
    const outcome = family.design.outcome(reading.case.given);
    [outcome.factor, outcome.net].forEach(requireFinite);
    const remark = this.at.importNote < 0 ? undefined : textOf(cells[this.at.importNote]);
    const concerns = [
      ...(kind.hasTwoShapes ? [twoShapes(family)] : []),
      ...(row > (block.strangerAt ?? Infinity) ? [underStranger(Number(block.strangerAt))] : []),
      ...(this.hasLowerInvert(row, reader, reading.case.stated.invert) ? [LOWER_INVERT] : []),
      ...concernsOf(reading.case),
      ...reading.raised,
      ...(remark ? [{ step: "verdict", text: tidy(remark.slice(0, 500)) }] : []),
    ];
    const isLinkable = ({ field, value }: Said): boolean =>
      !(value === 0 && header.units?.some(({ isMetric }) => isMetric)) &&
      !reader.slots.some((slot) => slot.field === field && slot.column.isSettled);
    return {
      kind: "case",
      id: this.idOf(cells),
      case: reading.case,
      outcome,
      verdict: outcome.passes && concerns.some(({ doubts }) => doubts) ? "CHECK INPUT" : verdict(outcome.passes),
      concerns,
      note: rowNote(methodNote(family, outcome), concerns),
      isPlain: reading.isPlain,
      conditions: reading.conditions,
      said: reading.said,
      origins: () => originsOf(reading.said, row, 0, true, isLinkable),
    };
  }
}

function underStranger(row: number): Raised {
  const text = `Row ${row + 1} of the table looks like another header, which FLOAT cannot read; give that list a formula of its own.`;
  return { step: "verdict", text, doubts: "table" };
}

function twoShapes({ name }: ListedFamily): Raised {
  const text = `The row has both a diameter and a length, and is taken as ${name === "box" ? "a box" : name}; give its type, or clear one.`;
  return { step: "verdict", text, doubts: "length" };
}

const LOWER_INVERT: Raised = {
  step: "verdict",
  text: "A line under this row has a lower invert; give each structure one row, with its lowest.",
  doubts: "invert",
};
