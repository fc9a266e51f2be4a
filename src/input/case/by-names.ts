/** The cases of a CHECK_* call: its type and its named inputs, any of which may be a range. */
import type { ListedFamily } from "../../core/family";
import type { Input } from "../../core/input";
import { inLoadCase, judgeSet, type LoadCase } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { withMeasureStated } from "../../core/sizing";
import { asMatrix, isBlank, quote, type Matrix, type Place } from "../cell";
import { LOAD_CASES, loadCasesAmong, type LoadCaseRow, type LoadCaseTable } from "../load-case-table";
import { nameKey, withoutUnit } from "../names";
import { wordsOf } from "../headings/words";
import { isFilled, optionPairs, repeatedOption, systemReader, UNITS, type Pair } from "../options";
import { isDash } from "../placeholders";
import { Reader } from "../reader";
import { Stretched } from "../shape";
import type { Field, CellInput } from "./field";
import { CaseReader, fieldCalled, type CaseOrRefusals, type Manner } from "./read-case";
import { familyReader } from "./type-by-names";
import { inputCalled, plainInput, TYPE } from "./vocabulary";

/** The step or the measure that a function asks for, among a family's own. */
export type Asking = (...families: ListedFamily[]) => Input;

export interface NamedLoadCase extends LoadCase {
  readonly said: readonly CellInput[];
}

/** The governing load case, and the set that it governs. */
export interface NamedCase extends NamedLoadCase {
  readonly set: readonly NamedLoadCase[];
  readonly asked?: string;
}

/** A field, and where its cell is. */
interface Column {
  readonly field: Field;
  readonly cells: Stretched;
  /** That of the call's own input which it takes, where the load case says [Heading]. */
  readonly takes?: string;
}

interface Compiled {
  readonly loads: readonly {
    readonly name: string;
    readonly reader: CaseReader;
    readonly columns: readonly Column[];
  }[];
  readonly asked?: Reader;
}

const LONE: LoadCaseTable = { headings: [], cases: [{ name: "", at: { argument: 0, row: 0, column: 0 }, cells: [] }] };

const inputNamed = (family: ListedFamily, name: string): Input | undefined =>
  (inputCalled(family, name) ?? plainInput(family, name))?.entry;

/** Whether [heading] in a load case means this name of the call's. */
function isMeant(family: ListedFamily, heading: string, name: string): boolean {
  if (nameKey(withoutUnit(heading)) === nameKey(withoutUnit(name))) return true;
  const input = inputNamed(family, heading);
  return input !== undefined && input === inputNamed(family, name);
}

function columnOf(family: ListedFamily, system: System, { name, cells: given, at, beside }: Pair): Column {
  const cells = new Stretched(given);
  const place = (row: number, column: number): Place => cells.placeOf(at, row, column);
  return { cells, field: fieldCalled(family, name, beside?.unit, { system, place }) };
}

/** Throws the first refusal, under its load case's name unless every case has it, as the fault is then the item's. */
function setOf(all: readonly { name: string; read: CaseOrRefusals }[]): NamedLoadCase[] {
  return all.map(({ name, read }) => {
    if (read.case) return { name, case: read.case, said: read.said, own: read.own };
    const [refusal] = read.refusals;
    const isShared = all.length > 1 && all.every((other) => other.read.refusals?.[0].message === refusal.message);
    throw name && !isShared ? refusal.about(name) : refusal;
  });
}

export class NamedCall {
  /** All that may be ranges. */
  readonly sources: readonly { readonly input: Pick<Input, "key" | "name">; readonly cells: Matrix }[];
  private readonly pairs: readonly Pair[];
  private readonly units: Stretched;
  private readonly types: Stretched;
  private readonly askedCells: Stretched;
  private readonly readSystem = systemReader();
  private readonly table: LoadCaseTable;
  private readonly readType: ReturnType<typeof familyReader>;
  private readonly compiled = new Map<string, Compiled | Refusal>();

  /** @param fixed The type, after the step or the measure if there is `asking`. */
  constructor(
    fixed: readonly unknown[],
    options: unknown,
    private readonly asking?: Asking
  ) {
    const [asked, types] = (asking ? fixed : [null, ...fixed]).map(asMatrix);
    const all = optionPairs(options, asking ? 2 : 1, true);
    this.table = loadCasesAmong(all) ?? LONE;
    const pairs = all.filter(({ name }) => nameKey(name) !== nameKey(LOAD_CASES.name));
    const [units, twin] = pairs.filter(({ name, cells }) => nameKey(name) === nameKey(UNITS.name) && isFilled(cells));
    if (twin) throw repeatedOption(UNITS);
    // A block of inputs often starts with the structure's name.
    this.pairs = pairs.filter(({ name }) => ![nameKey(UNITS.name), "id"].includes(nameKey(name)));
    this.readType = familyReader(this.pairs);
    [this.askedCells, this.types, this.units] = [asked, types, units?.cells ?? [[null]]].map(
      (cells) => new Stretched(cells)
    );
    this.sources = [
      { input: asking?.() ?? TYPE, cells: asked },
      { input: TYPE, cells: types },
      ...pairs.map(({ name, cells }) => ({ input: { key: "", name: name.slice(0, 30) }, cells })),
    ];
  }

  /** Throws a Refusal. */
  systemAt(row: number, column: number): System {
    return this.readSystem(this.units.at(row, column));
  }

  /** The load cases that each element is checked under. */
  get loadCaseCount(): number {
    return this.table.cases.length;
  }

  private ownColumns(family: ListedFamily, system: System, { cells }: LoadCaseRow): Column[] {
    return cells.flatMap((one, index): Column | [] => {
      const name = this.table.headings[index];
      if (one.kind === "blank") return [];
      if (one.kind === "value") return columnOf(family, system, { name, cells: [[one.cell]], at: one.at });
      const taken = this.pairs.find((pair) => isMeant(family, one.heading, pair.name));
      if (!taken)
        throw new Refusal(LOAD_CASES.key, `${quote(`[${one.heading}]`)} is not among the inputs; give it, or a value.`);
      // The value is in the unit that it was given in, whatever heads the load cases' column.
      const unit = wordsOf(taken.name).unit?.name ?? taken.beside?.unit;
      return {
        ...columnOf(family, system, { ...taken, name: withoutUnit(name), beside: { unit } }),
        takes: one.heading,
      };
    });
  }

  private compile(family: ListedFamily, system: System): Compiled {
    const { cases } = this.table;
    // In a block, a row with no value may be a sub-heading, and the first may head its columns.
    const isHeading = ({ cells, beside }: Pair): boolean =>
      beside !== undefined && (!isFilled(cells) || /^\s*values?\s*$/i.test(String(cells[0][0])));
    const isTaken = ({ name }: Pair): boolean =>
      cases.some(({ cells }) => cells.some((one) => one.kind === "column" && isMeant(family, one.heading, name)));
    const ofItem = this.pairs
      .filter((pair) => inputNamed(family, pair.name) ?? !(isHeading(pair) || isTaken(pair)))
      .map((pair) => columnOf(family, system, pair));
    const fieldsOf = (columns: readonly Column[]): Field[] => columns.map(({ field }) => field);
    const loads = cases.map((load) => {
      const own = inLoadCase(load.name, () => this.ownColumns(family, system, load));
      const reader = new CaseReader(family, fieldsOf(ofItem), system, fieldsOf(own));
      return { name: load.name, reader, columns: [...ofItem, ...own] };
    });
    return { loads, asked: this.asking && new Reader(this.asking(family), false, { system }) };
  }

  /** Throws a Refusal. */
  at(row: number, column: number): NamedCase {
    const [system, family] = [this.systemAt(row, column), this.readType(this.types.at(row, column), row, column)];
    const key = `${system} ${family.name}`;
    const ready = this.compiled.get(key) ?? orRefusal(() => this.compile(family, system));
    this.compiled.set(key, ready);
    if (ready instanceof Refusal) throw ready;
    const asked = ready.asked?.read(this.askedCells.at(row, column)) as string | undefined;
    const isSizing = ready.asked?.input.key === "measure";
    const manner: Manner = {
      isSystemAssumed: isBlank(this.units.at(row, column)),
      complete: isSizing ? (stated) => withMeasureStated(family, stated, String(asked)) : undefined,
    };
    const cellOf = ({ cells, takes }: Column): unknown => {
      const cell = cells.at(row, column);
      // To change nothing would pass a flood that was never checked.
      if (takes && (isBlank(cell) || isDash(cell)))
        throw new Refusal(LOAD_CASES.key, `${quote(takes)} is blank; give it.`);
      return cell;
    };
    const set = setOf(
      ready.loads.map(({ name, reader, columns }) => {
        const cells = orRefusal(() => columns.map(cellOf));
        return { name, read: cells instanceof Refusal ? { refusals: [cells] } : reader.read(cells, manner) };
      })
    );
    const { name, case: one, said, own } = set[set.length > 1 ? judgeSet(set).governing : 0];
    return { name, case: one, said, own, set, asked };
  }
}
