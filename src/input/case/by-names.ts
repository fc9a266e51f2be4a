/** The cases of a CHECK_* call: its type and its named inputs, any of which may be a range. */
import { requireNoDoubt, type Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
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
  /** About the names, which the core cannot see. */
  readonly doubts: readonly Raised[];
  readonly asked?: string;
}

interface Plan {
  readonly reader: CaseReader;
  readonly ranges: readonly Stretched[];
  readonly asked?: Reader;
}

/** Refuses a case that passes on a doubt. A case that is being sized is made to pass, so there any doubt is refused. */
export function requireSure({ case: one, doubts }: NamedCase, concerns?: readonly Raised[]): void {
  const [doubt] = [...doubts, ...(concerns ?? [])].filter((concern) => concern.doubts);
  if (doubt && (concerns || one.family.design?.outcome(one.given).passes))
    throw new Refusal(String(doubt.doubts), doubt.text);
  requireNoDoubt(one);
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
  private readonly plans = new Map<string, Plan | Refusal>();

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

  private planFor(family: ListedFamily, system: System): Plan {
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
    const plan = this.plans.get(key) ?? orRefusal(() => this.planFor(family, system));
    this.plans.set(key, plan);
    if (plan instanceof Refusal) throw plan;
    const asked = plan.asked?.read(this.askedCells.at(row, column)) as string | undefined;
    const isSizing = plan.asked?.input.key === "measure";
    const reading = plan.reader.read(
      plan.ranges.map((range) => range.at(row, column)),
      {
        isSystemAssumed: isBlank(this.units.at(row, column)),
        complete: isSizing ? (stated) => withMeasureStated(family, stated, String(asked)) : undefined,
      }
    );
    if (reading.refusals) throw reading.refusals[0];
    return { ...reading, asked };
  }
}
