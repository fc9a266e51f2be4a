/** The cases of a CHECK_* call: its type and its named inputs, any of which may be a range. */
import type { Case } from "../../core/case";
import type { ListedFamily } from "../../core/family";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { withMeasureStated } from "../../core/sizing";
import { asMatrix, isBlank, type Matrix } from "../cell";
import { nameKey } from "../names";
import { isFilled, optionPairs, repeatedOption, systemReader, UNITS, type Pair } from "../options";
import { Reader } from "../reader";
import { Stretched } from "../shape";
import type { Said } from "./field";
import { CaseReader, fieldCalled } from "./read-case";
import { inputCalled, TYPE, typeReader } from "./vocabulary";

/** The step or the measure that a function asks for, among a family's own. */
export type Asking = (...families: ListedFamily[]) => Input;

export interface NamedCase {
  readonly case: Case;
  readonly said: readonly Said[];
  readonly asked?: string;
}

interface Compiled {
  readonly reader: CaseReader;
  readonly ranges: readonly Stretched[];
  readonly asked?: Reader;
}

export class NamedCall {
  /** All that may be ranges. */
  readonly sources: readonly { readonly input: Pick<Input, "key" | "name">; readonly cells: Matrix }[];
  private readonly pairs: readonly Pair[];
  private readonly units: Stretched;
  private readonly types: Stretched;
  private readonly askedCells: Stretched;
  private readonly readSystem = systemReader();
  private readonly readType = typeReader();
  private readonly compiled = new Map<string, Compiled | Refusal>();

  /** @param fixed The type, after the step or the measure if there is `asking`. */
  constructor(
    fixed: readonly unknown[],
    options: unknown,
    private readonly asking?: Asking
  ) {
    const [asked, types] = (asking ? fixed : [null, ...fixed]).map(asMatrix);
    const pairs = optionPairs(options, asking ? 2 : 1, true);
    const [units, twin] = pairs.filter(({ name, cells }) => nameKey(name) === nameKey(UNITS.name) && isFilled(cells));
    if (twin) throw repeatedOption(UNITS);
    // A block of inputs often starts with the structure's name.
    this.pairs = pairs.filter(({ name }) => ![nameKey(UNITS.name), "id"].includes(nameKey(name)));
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

  private compile(family: ListedFamily, system: System): Compiled {
    // In a block, a row with no value may be a sub-heading, and the first may head its columns.
    const isHeading = ({ name, cells, beside }: Pair): boolean =>
      beside !== undefined &&
      (!isFilled(cells) || /^\s*values?\s*$/i.test(String(cells[0][0]))) &&
      !inputCalled(family, name);
    const pairs = this.pairs.filter((pair) => !isHeading(pair));
    const ranges = pairs.map(({ cells }) => new Stretched(cells));
    const fields = pairs.map(({ name, at, beside }, index) =>
      fieldCalled(family, name, beside?.unit, {
        system,
        place: (row, column) => ranges[index].placeOf(at, row, column),
      })
    );
    return {
      reader: new CaseReader(family, fields, system),
      ranges,
      asked: this.asking && new Reader(this.asking(family), false, { system }),
    };
  }

  /** Throws a Refusal. */
  at(row: number, column: number): NamedCase {
    const [system, family] = [this.systemAt(row, column), this.readType(this.types.at(row, column))];
    const key = `${system} ${family.name}`;
    const ready = this.compiled.get(key) ?? orRefusal(() => this.compile(family, system));
    this.compiled.set(key, ready);
    if (ready instanceof Refusal) throw ready;
    const asked = ready.asked?.read(this.askedCells.at(row, column)) as string | undefined;
    const isSizing = ready.asked?.input.key === "measure";
    const reading = ready.reader.read(
      ready.ranges.map((range) => range.at(row, column)),
      {
        isSystemAssumed: isBlank(this.units.at(row, column)),
        complete: isSizing ? (stated) => withMeasureStated(family, stated, String(asked)) : undefined,
      }
    );
    if (reading.refusals) throw reading.refusals[0];
    return { ...reading, asked };
  }
}
