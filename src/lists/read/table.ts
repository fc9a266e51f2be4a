/** Checks the rows of one table, each under every load case. */
import { judge, type Judgement } from "../../core/case";
import type { ListedFamily } from "../../core/family";
import { inLoadCase } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { plain, quote, tidy, type Matrix, type Place } from "../../input/cell";
import { systemReader } from "../../input/options";
import { isNothing, textOf } from "../../input/placeholders";
import { isHeading } from "../column-option";
import { furtherLineTest } from "../detect/derived";
import { headingsTaken, type ListOptions } from "../options";
import { indexOfRole, inputColumns, type End, type Plan, type Row, type TablePlan } from "../plan";
import { CheckedRow, NO_ITEM, type Id, type ListRow } from "../row";
import { Lacking } from "./faults";
import { Join, type JoinedRow, type Rival } from "./join";
import { kindReader, type Kind, type RowKind } from "./kind";
import { answerFor, askFor, type ListReading } from "./question";
import { RowReader } from "./reader";
import type { RowCase } from "./row-case";
import { isPipe } from "./slots";

const TOTAL = /^\s*(?:sub-? ?|grand )?totals?:?\s*$/i;
const NO_REASON = /^\s*(?:no|n|false)\s*$/i;
const ENDS: readonly End[] = ["upstream", "downstream"];
const NO_REMARKS: readonly string[] = [];

/** One for each load case, and for each end of a pipe that has a ground at both. */
export interface Readers {
  readonly family: ListedFamily;
  readonly system: System;
  readonly names: readonly string[];
  readonly readers: readonly RowReader[];
}

function caseName(load: string, end?: End): string {
  if (!end) return load;
  return load ? `${load}, ${end} end` : `${end[0].toUpperCase()}${end.slice(1)} end`;
}

/** Throws a Refusal, which names the load case or the end unless the fault is in them all. */
function readNamed({ names, readers }: Readers, at: number, row: JoinedRow, kind: Kind): RowCase {
  const one = orRefusal(() => readers[at].read(row, kind));
  if (!(one instanceof Refusal)) return one;
  const failsAlike = (reader: RowReader): boolean => {
    const other = orRefusal(() => reader.read(row, kind));
    return other instanceof Refusal && other.message === one.message;
  };
  throw at === 0 && readers.length > 1 && readers.slice(1).every(failsAlike) ? one : one.about(names[at]);
}

export class TableReader {
  readonly plan: TablePlan;
  readonly join: Join;
  /** Those that rows have needed so far. */
  readonly compiled: Readers[] = [];
  /** The same table with each look-up that its file holds, but that the user has not given. */
  readonly offered: { readonly reader: TableReader; readonly key: number }[] = [];
  private readonly kindOf: (cells: Row) => RowKind;
  private readonly readSystem = systemReader();
  private readonly at: Readonly<Record<"id" | "units" | "notChecked" | "importNote", number>>;
  /** The columns that say anything of an item but its name. */
  private readonly known: readonly number[];
  private readonly isFurtherLine: (cells: Row) => boolean;

  constructor(
    private readonly grid: Matrix,
    private readonly whole: Plan,
    readonly index: number,
    private readonly options: ListOptions
  ) {
    const { columns, rowsAre } = (this.plan = whole.tables[index]);
    const [id, units, notChecked, importNote] = (["id", "units", "not checked", "import note"] as const).map((role) =>
      indexOfRole(columns, role)
    );
    this.at = { id, units, notChecked, importNote };
    this.join = new Join(grid, whole, index, options);
    const keys = this.join.lookups.map(({ key }) => key);
    this.known = columns
      .filter(
        (column) =>
          !["unread", "id", "import note"].includes(column.role) || (keys.includes(column) && column.role !== "id")
      )
      .map((column) => column.index);
    this.kindOf = kindReader(this.join.columns, rowsAre === "pipes", options);
    const hasFurtherLines = columns.some(({ derived }) => derived?.kind === "further lines");
    this.isFurtherLine = furtherLineTest(
      hasFurtherLines
        ? columns.flatMap((column) =>
            column.derived ? [] : { index: column.index, name: column.role === "input" ? column.name : column.role }
          )
        : []
    );
  }

  private readersFor(family: ListedFamily, system: System): Readers {
    for (const one of this.compiled) if (one.family === family && one.system === system) return one;
    const { options, plan, join, grid } = this;
    const tops = inputColumns(plan.columns, "rim", "grade level", "fill");
    const ends = isPipe(family) && ENDS.every((end) => tops.some((column) => column.end === end)) ? ENDS : [undefined];
    const loadCases = options.loadCases?.cases ?? [undefined];
    const taken = headingsTaken(options);
    const cellAt = ({ argument, row, column }: Place): unknown => {
      const lookup = options.lookups.find(({ at }) => at.argument === argument);
      return lookup ? lookup.cells[row - lookup.at.row][column - lookup.at.column] : grid[row][column];
    };
    const inLoadCases = join.columns
      .map(({ column }) => column)
      .filter(({ heading }) => taken.some((text) => isHeading(text, heading)));
    const shared = {
      family,
      system,
      options,
      cellAt,
      inLoadCases,
      columns: join.columns,
      isZeroBlank: this.whole.isZeroBlank,
      isOfPipes: plan.rowsAre === "pipes",
    };
    const settings = loadCases.flatMap((loadCase) => ends.map((end) => ({ ...shared, loadCase, end })));
    const names = settings.map(({ loadCase, end }) => caseName(loadCase?.name ?? "", end));
    const readers = settings.map((setting) => inLoadCase(setting.loadCase?.name ?? "", () => new RowReader(setting)));
    return this.compiled[this.compiled.push({ family, system, names, readers }) - 1];
  }

  idAt(cells: Row): Id {
    const cell = this.at.id < 0 ? "" : plain(cells[this.at.id]);
    return typeof cell === "string" || Number.isFinite(cell) ? (cell as Id) : "";
  }

  private isBare(cells: Row): boolean {
    for (const index of this.known) if (!isNothing(cells[index])) return false;
    return true;
  }

  /** A line of words under the list, which happens to start in a column that is read. */
  private isFootnote(cells: Row): boolean {
    const filled = cells.flatMap((cell, index) => (isNothing(cell) ? [] : [index]));
    const isBasic = this.plan.columns.some(
      (column) => column.index === filled[0] && "isBasic" in column && column.isBasic
    );
    return filled.length === 1 && !isBasic && /^\s*\p{L}{3}/u.test(textOf(cells[filled[0]]) ?? "");
  }

  /** Undefined for a row that holds an item. */
  private noItemAt(at: number, id: Id, cells: Row): ListRow | undefined {
    if (typeof id === "string" && TOTAL.test(id)) return NO_ITEM;
    const reason = this.at.notChecked < 0 ? undefined : textOf(cells[this.at.notChecked]);
    if (reason && !NO_REASON.test(reason)) return { kind: "not checked", id, reason: tidy(reason.slice(0, 500)) };
    if (id !== "" && !isNothing(id)) return undefined;
    if (this.isFurtherLine(cells) && !this.plan.segments.some(({ last }) => last === at - 1))
      return {
        kind: "not checked",
        id: "",
        reason: "A further pipe of the structure above, whose lowest invert counts.",
        isAside: true,
      };
    if (
      !this.isBare(cells) &&
      (this.at.id < 0 && this.known.every((index) => typeof cells[index] !== "string")
        ? true
        : !this.isFootnote(this.grid[at]))
    )
      return undefined;
    if (this.grid[at].every(isNothing)) return NO_ITEM;
    return { kind: "not checked", id: "", reason: "Nothing in this row stands under a heading that FLOAT reads." };
  }

  check(at: number): ListRow {
    const row = this.join.rowAt(at);
    const own = row.lines.length > 0 ? this.join.ownCells(at) : row.cells;
    const id = this.idAt(own);
    const other = this.noItemAt(at, id, own);
    if (other) return other;
    let { system } = this.options;
    let family: ListedFamily | undefined;
    try {
      if (this.isBare(own) && row.lines.every((line) => line < 0))
        throw new Refusal("", "The row has only an ID, or zeros; give its sizes, or clear the ID if it is a heading.");
      if (this.at.units >= 0 && !isNothing(own[this.at.units])) system = this.readSystem(own[this.at.units]);
      const kind = this.kindOf(row.cells);
      if (kind.unchecked !== undefined) return { kind: "not checked", id, reason: kind.unchecked };
      ({ family } = kind);
      return this.judged(id, row, kind, this.readersFor(family, system));
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      const cause = refusal.cause instanceof Refusal ? refusal.cause : refusal;
      const missing = cause instanceof Lacking ? cause.keys : [];
      return { kind: "refused", id, refusal, cause, system, family, missing, remarks: this.remarksOn(row) };
    }
  }

  /** Throws a Refusal. */
  private judged(id: Id, row: JoinedRow, kind: Kind, all: Readers): CheckedRow {
    const { names, readers } = all;
    const cases = new Array<RowCase>(readers.length);
    const judgements = new Array<Judgement>(readers.length);
    const isTableOpen = this.offered.length + row.rivals.length > 0 || row.at > (this.plan.unknownHeaderAt ?? Infinity);
    for (let at = 0; at < readers.length; at++) {
      const one = (cases[at] = names[at] ? readNamed(all, at, row, kind) : readers[at].read(row, kind));
      if (isTableOpen) one.ofTable = () => this.readingsOfTable(one, at);
      const { factor, net } = (judgements[at] = judge(one, one.recipe.concerns));
      if (!Number.isFinite(typeof factor === "number" ? factor + net : net))
        throw new Refusal("", "The inputs are too extreme to give a finite result; check their units.");
    }
    return new CheckedRow(id, names, cases, judgements, this.remarksOn(row, readers[0]));
  }

  private remarksOn({ cells, lines }: JoinedRow, reader?: RowReader): readonly string[] {
    const note = this.at.importNote < 0 ? undefined : textOf(cells[this.at.importNote]);
    if (!note && lines.length === 0 && !reader?.unused.length) return NO_REMARKS;
    const unused =
      reader?.unused.filter(({ index }) => !isNothing(cells[index])).map(({ column }) => column.heading) ?? [];
    const unmatched = this.join.lookups.filter(
      (lookup, at) =>
        lines[at] < 0 && !lookup.isTranslation && (reader?.slots.some(({ joined }) => joined?.lookup === at) ?? true)
    );
    return [
      ...unmatched.map(
        ({ key }) =>
          `No line of the look-up by ${quote(key.heading)} matches${reader ? ", so the defaults stand in" : ""}.`
      ),
      ...(unused.length > 0 ? [`Not used: ${unused.join(", ")}.`] : []),
      ...(note ? [tidy(note.slice(0, 500))] : []),
    ];
  }

  private byRival(one: RowCase, rival: Rival): ListReading {
    const other = orRefusal(() => one.reader.read(this.join.rowAt(one.row.at, rival), one.kind));
    const [key, apart] = [this.join.lookups[rival.lookup].key, rival.differsIn].map(({ heading }) => quote(heading));
    const remedy = `keep one line for each ${key}`;
    return {
      input: "lookup",
      changes: other instanceof Refusal ? undefined : one.changesTo(other.stated),
      isOnlyIfWorkable: true,
      words: () => ({ taken: `Lines of the look-up by ${key} differ in ${apart}`, other: "by a later one", remedy }),
      question: () => askFor(`Several lines of a look-up match, and differ in ${apart}: ${remedy}.`),
    };
  }

  private readingsOfTable(one: RowCase, loadCase: number): ListReading[] {
    const { unknownHeaderAt = Infinity, columns } = this.plan;
    const found: ListReading[] = [];
    if (one.row.at > unknownHeaderAt) {
      const taken = `Row ${unknownHeaderAt + 1} of the table looks like another header, which FLOAT cannot read`;
      const words = { taken, other: "under it", remedy: "give that list a formula of its own" };
      found.push({
        input: "table",
        words: () => words,
        question: () => askFor(`${taken}. Check that list by itself.`),
      });
    }
    found.push(...one.row.rivals.map((rival) => this.byRival(one, rival)));
    for (const offered of this.offered) {
      const key = columns.find(({ index }) => index === offered.key);
      const other = offered.reader.check(one.row.at);
      if (!key || other.kind !== "checked" || other.cases[loadCase]?.family !== one.family) continue;
      const words = {
        taken: `The table by ${quote(key.heading)} is not used`,
        other: "with it",
        remedy: "give it as a lookup, or ignore that column",
      };
      const { text, answers } = askFor(`Is the table by ${quote(key.heading)} a look-up for this list?`, [
        "lookup",
        "",
      ]);
      const changes = one.changesTo(other.cases[loadCase].stated);
      found.push({
        input: "lookup",
        changes,
        words: () => words,
        question: () => ({ text, answers: [...answers, answerFor(key, columns)] }),
      });
    }
    return found;
  }
}
