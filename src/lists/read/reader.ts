/** Reads the rows of one family under one plan and one load case. Every row goes the same way. */
import { copyOf, settle } from "../../core/check";
import type { ListedFamily, Statement } from "../../core/family";
import type { InputValue } from "../../core/input";
import { rimIsOffGrade } from "../../core/levels";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { missingRefusal, requireComplete } from "../../core/statement";
import type { CellInput } from "../../input/case/field";
import { isLevel, isStrayZero } from "../../input/case/levels";
import { mayOpenUnitReading } from "../../input/case/unit-reading";
import { quote } from "../../input/cell";
import { isNothing, isNotKnown, looksMeasured } from "../../input/placeholders";
import type { Unit } from "../../input/units";
import { spend } from "../effort";
import { DERIVED_FROM } from "../names";
import type { Column, UnclearColumn } from "../plan";
import { fateOf, Lacking, lacking, wantedBy, type Fate } from "./faults";
import type { JoinedColumn, JoinedRow } from "./join";
import type { Kind } from "./kind";
import { alternativesOf, type Alternative } from "./readings";
import { Recipe, slotOf, statementOf, type Values } from "./recipe";
import { RowCase } from "./row-case";
import { FIRST_VALUE, HOLDS, LAYER, type Slot } from "./slot";
import { constantOf, inputFor, isPipe, loadCaseSlots, rowSlots, unusedDefaults, type Setting } from "./slots";

/** A recipe, with what becomes of the cells that it leaves out. Numbers are those of slots. */
export interface Parts {
  readonly recipe: Recipe;
  /** The basic names alone describe the row. */
  readonly isWhole: boolean;
  readonly refused: number;
  readonly open: readonly number[];
  readonly remarks: readonly string[];
  /** Where the options state a quantity twice, or the row lacks something. */
  readonly incomplete?: Refusal;
  readonly hasOwn: boolean;
  readonly hasCone: boolean;
  mayMixUnits?: boolean;
}

/** A row cannot be made out without a column that may be a depth or a level. */
export class Unclear extends Refusal {
  constructor(readonly column: UnclearColumn) {
    const [depth, level] = column.choices;
    super("column", `${quote(column.heading)} may be a depth or a level; head it "${depth.name}" or "${level.name}".`);
  }
}

/** What the cells hold leads through these, slot by slot, to their recipe. */
interface Branch {
  readonly next: Branch[];
  parts: Parts | undefined;
}

const branch = (): Branch => ({ next: [], parts: undefined });
/** Bounds the memory of a list whose rows are all unlike. */
const MOST_RECIPES = 5000;

export class RowReader {
  readonly family: ListedFamily;
  readonly system: System;
  readonly isPipe: boolean;
  readonly slots: readonly Slot[];
  readonly alternatives: readonly Alternative[];
  readonly columns: readonly Column[];
  /** The columns that give the size of a pipe that meets the structure. */
  readonly pipeSizes: readonly JoinedColumn[];
  /** Those of its headings, where the call does not state its system. */
  readonly units?: readonly Unit[];
  /** The columns that name an input that this family does not have. */
  readonly unused: readonly JoinedColumn[];
  private recipes = 0;
  private readonly unusedOptions: readonly string[];
  private readonly unclear: readonly JoinedColumn[];
  private readonly varying: readonly number[];
  private readonly levels: readonly number[];
  /** Whether the rim is at grade decides what gives the fill. */
  private readonly rimsAndGrades: readonly { readonly rim: number; readonly grade: number }[];
  private readonly constants: Values;
  private readonly holds: number[];
  private readonly store: (values: Statement, key: string, value: unknown) => unknown;
  private root = branch();

  /** Throws a Refusal. */
  constructor(readonly setting: Setting) {
    const { family, system, columns, options } = setting;
    const changes = loadCaseSlots(setting);
    const slots = [...changes.slots, ...rowSlots(setting)];
    const where = (test: (slot: Slot) => boolean): number[] => slots.flatMap((slot, at) => (test(slot) ? at : []));
    const isUnused = (joined: JoinedColumn): boolean => {
      const { column, lookup } = joined;
      if (column.role !== "input" || lookup !== undefined || column.isOfPipe || column.end || setting.isOfPipes)
        return false;
      return !slots.some((slot) => slot.joined === joined) && !DERIVED_FROM.some(({ name }) => name === column.name);
    };
    [this.family, this.system, this.slots, this.unusedOptions] = [
      family,
      system,
      slots,
      [...changes.unused, ...unusedDefaults(setting)],
    ];
    this.isPipe = isPipe(family);
    this.columns = columns.flatMap(({ column, lookup }) => (lookup === undefined ? column : []));
    this.alternatives = alternativesOf(setting, slots);
    this.pipeSizes = columns.filter(
      ({ column }) => column.role === "input" && column.isOfPipe && /size|diameter|od/.test(column.name)
    );
    this.unused = columns.filter(isUnused);
    this.unclear = columns.filter(
      ({ column }) =>
        column.role === "unclear" && inputFor(family, column.choices[0]) && !setting.inLoadCases.includes(column)
    );
    const named = this.columns.flatMap(({ role, unit }) =>
      unit && (role !== "unread" || unit.power === 1) ? unit : []
    );
    this.units = options.isSystemAssumed && system === "US" ? named : undefined;
    this.varying = where((slot) => slot.varies);
    this.levels = where(({ key, layer }) => isLevel(key) && layer === LAYER.own);
    this.rimsAndGrades = where(({ key }) => key === "rim").flatMap((rim) =>
      where(({ key }) => key === "gradeLevel").map((grade) => ({ rim, grade }))
    );
    this.holds = slots.map((slot) => (slot.varies ? HOLDS.nothing : slot.look(constantOf(slot))));
    this.constants = slots.map((slot) => (slot.varies ? undefined : slot.value));
    this.store = family.store ?? Reflect.set;
  }

  cellOf(at: number, { cells }: JoinedRow, kind: Kind): unknown {
    const slot = this.slots[at];
    if (slot.joined) return cells[slot.joined.index];
    const { from } = slot.source;
    return from === "material"
      ? kind.material
      : from === "size"
        ? kind.isSizeSure
          ? kind.sizes?.[0]
          : undefined
        : constantOf(slot);
  }

  partsFor(holds: readonly number[], values: Values): Parts {
    let node = this.root;
    for (const at of this.varying) node = node.next[holds[at]] ??= branch();
    for (const { rim, grade } of this.rimsAndGrades)
      node = node.next[Number(rimIsOffGrade({ rim: values[rim] as number, gradeLevel: values[grade] as number }))] ??=
        branch();
    return (node.parts ??= this.partsOf([...holds], values));
  }

  private partsOf(holds: readonly number[], values: Values): Parts {
    const { family, slots } = this;
    spend("recipe");
    if (++this.recipes % MOST_RECIPES === 0) this.root = branch();
    const recipe = new Recipe(family, slots, holds, values);
    const basic = holds.map((one, at) => (slots[at].field.isBasic ? one : HOLDS.nothing));
    const isWhole = new Recipe(family, slots, basic, values).missing.length === 0;
    const fates = slots.map((slot, at): Fate =>
      slots[at - 1]?.field === slot.field && holds[at] !== HOLDS.setAside
        ? "nothing"
        : fateOf(family, recipe, at, isWhole)
    );
    const where = (fate: Fate): number[] => fates.flatMap((one, at) => (one === fate ? at : []));
    const headingAt = (at: number): string => slots[at].joined?.column.heading ?? "";
    const blankChanges = slots.filter(
      (slot, at) => slot.layer === LAYER.loadCase && slot.joined && holds[at] === HOLDS.nothing
    );
    const unused = [...where("not used"), ...where("open")].map(headingAt).concat(this.unusedOptions);
    const twice =
      recipe.missing.length === 0 && orRefusal(() => requireComplete(family, statementOf(recipe.ingredients, values)));
    return {
      recipe,
      isWhole,
      refused: fates.indexOf("refused"),
      open: where("open"),
      remarks: [
        ...where("not known").map(
          (at) =>
            `${quote(headingAt(at))} is not known${recipe.layerOf(slots[at].key) !== undefined && !recipe.states(slots[at].key) ? ", so the default stands in" : ""}.`
        ),
        ...blankChanges.map(({ joined }) => `${quote(joined?.column.heading)} is blank, so it changes nothing.`),
        ...(unused.length > 0 ? [`Not used: ${unused.join(", ")}.`] : []),
      ],
      incomplete: recipe.missing.length > 0 ? lacking(family, recipe, this.columns) : twice || undefined,
      hasOwn: recipe.ingredients.some(
        ({ slot }) => slots[slot].layer > LAYER.loadCase && slots[slot].layer < LAYER.default
      ),
      hasCone: recipe.ingredients.some(({ key }) => key === "coneHeight"),
    };
  }

  /** A level of 0 far from the row's others is what a database gives for none. */
  private dropStrayZeros(row: JoinedRow, kind: Kind, values: Values): void {
    const { holds, slots } = this;
    const filled = this.levels.filter((at) => holds[at] >= FIRST_VALUE);
    const said = filled.map((at): CellInput => ({
      key: slots[at].key,
      field: slots[at].field,
      value: values[at] as number,
      cell: this.cellOf(at, row, kind),
    }));
    filled.forEach((at, index) => isStrayZero(said[index], said, true) && (holds[at] = HOLDS.notKnown));
  }

  private requireClear({ cells }: JoinedRow, { recipe, isWhole }: Parts): void {
    for (const { column, index } of this.unclear) {
      const [cell, key] = [cells[index], inputFor(this.family, (column as UnclearColumn).choices[0])?.key ?? ""];
      if (isWhole || isNothing(cell) || isNotKnown(cell) || !looksMeasured(String(cell))) continue;
      const standsIn =
        key === "waterDepth"
          ? recipe.states(key)
          : recipe.ingredients.some((one) => ["height", "outsideHeight", "floorLevel", key].includes(one.key));
      if (!standsIn) throw new Unclear(column as UnclearColumn);
    }
  }

  /** Throws a Refusal. */
  private settled({ recipe, incomplete }: Parts, values: Values): unknown {
    spend("check");
    if (incomplete) throw incomplete;
    const given = copyOf(this.family, recipe.template) as Statement;
    for (const one of recipe.varying)
      this.store(given, one.key, values[one.further.length > 0 ? slotOf(one, values) : one.slot]);
    return settle(this.family, given);
  }

  /** Throws a Refusal. */
  read(row: JoinedRow, kind: Kind): RowCase {
    const { slots, holds } = this;
    const values = this.constants.slice() as (InputValue | undefined)[];
    let hasZero = false;
    for (const at of this.varying) {
      const slot = slots[at];
      const held = (holds[at] = slot.look(slot.joined ? row.cells[slot.joined.index] : this.cellOf(at, row, kind)));
      if (held >= FIRST_VALUE) values[at] = slot.value;
      hasZero ||= held === HOLDS.none;
    }
    if (hasZero && this.levels.some((at) => values[at] === 0)) this.dropStrayZeros(row, kind, values);
    const parts = this.partsFor(holds, values);
    if (parts.refused >= 0) throw slots[parts.refused].refusalOf(this.cellOf(parts.refused, row, kind));
    if (this.unclear.length > 0) this.requireClear(row, parts);
    let one: RowCase;
    try {
      one = new RowCase(this, parts, row, kind, values, this.settled(parts, values), undefined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      one = this.withoutClash(error, parts, row, kind, values);
    }
    if (!one.parts.hasOwn) throw new Refusal("", "The row has nothing of its own that FLOAT can read; give its sizes.");
    one.parts.mayMixUnits ??= mayOpenUnitReading(one.said(), this.system, this.units);
    return one;
  }

  /** A row that the basic names describe in full is checked without the other cells that do not go with them. */
  private withoutClash(first: Refusal, whole: Parts, row: JoinedRow, kind: Kind, values: Values): RowCase {
    const { family, slots } = this;
    if (!whole.isWhole) throw first instanceof Lacking ? this.causeOf(first, whole, row, kind) : first;
    const clash = first instanceof Lacking ? missingRefusal(family, first.keys[0]) : first;
    let [parts, refusal] = [whole, first];
    const without = (slot: number): Parts =>
      this.partsFor(
        parts.recipe.holds.map((one, at) => (at === slot ? HOLDS.setAside : one)),
        values
      );
    for (;;) {
      const spare = parts.recipe.ingredients.filter(
        ({ slot, key }) =>
          slots[slot].layer === LAYER.own &&
          slots[slot].field.input.isAdded &&
          key !== "material" &&
          slots[slot].field.keys.length === 1
      );
      const helps = ({ slot }: { slot: number }): boolean => {
        const result = orRefusal(() => this.settled(without(slot), values));
        return !(result instanceof Refusal) || result.message !== refusal.message;
      };
      const blamed = spare.find(({ key }) => key === refusal.input) ?? spare.find(helps);
      // A row's own size or depth is never set aside for a default.
      if (
        !blamed ||
        (!(first instanceof Lacking) &&
          /height|depth|invert|floor|outside/i.test(blamed.key) &&
          !without(blamed.slot).recipe.states(blamed.key) &&
          without(blamed.slot).recipe.layerOf(blamed.key) !== undefined)
      )
        throw first;
      parts = without(blamed.slot);
      const given = orRefusal(() => this.settled(parts, values));
      if (!(given instanceof Refusal)) return new RowCase(this, parts, row, kind, values, given, clash);
      refusal = given as Refusal;
    }
  }

  /** A cell that could not be read says more than that its input is missing. */
  private causeOf(lack: Lacking, { recipe }: Parts, row: JoinedRow, kind: Kind): Lacking {
    const wanted = wantedBy(this.family, recipe);
    const at = this.slots.findIndex(
      ({ key, layer }, slot) =>
        wanted.includes(key) &&
        layer !== LAYER.type &&
        recipe.holds[slot] > HOLDS.nothing &&
        recipe.holds[slot] < FIRST_VALUE
    );
    return at < 0
      ? lack
      : new Lacking(lack.keys, this.slots[at].refusalOf(this.cellOf(at, row, kind)).messageIn(this.system));
  }
}
