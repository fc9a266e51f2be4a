/** Bare lengths among names that are in the other system of units may be in that system too. */
import { figureKindOf, withinLimits, type Input } from "../../core/input";
import { scaleOf, unitOf, type System } from "../../core/quantities";
import type { Reading } from "../../core/readings";
import { plain, quote } from "../cell";
import type { Unit } from "../units";
import type { CellInput } from "./field";
import { isLevel } from "./levels";

export function isLength(input: Input): boolean {
  const kind = figureKindOf(input);
  return kind === "length" || kind === "size";
}

function isBareLength({ field, cell, value }: CellInput): boolean {
  return isLength(field.input) && typeof value === "number" && value !== 0 && !field.unitOf(cell);
}

/** Its number, taken in the other system. */
function inOtherSystem({ field: { input, naming }, value }: CellInput): number {
  const siPerUs = scaleOf(figureKindOf(input) ?? "length", "SI");
  return naming.system === "US" ? Number(value) / siPerUs : Number(value) * siPerUs;
}

/** A bare 8 for a wall can only be inches. */
function mayBeMetric(one: CellInput): boolean {
  const { limits, kind } = one.field.input;
  return (!limits || withinLimits(inOtherSystem(one), limits)) && (kind !== "size" || inOtherSystem(one) >= 1);
}

function readingOf(bare: readonly CellInput[], beside: string): Reading {
  const [{ key, field, cell }] = bare;
  const { input, naming } = field;
  const unit = unitOf(figureKindOf(input) ?? "length", naming.system);
  return {
    input: key,
    changes: Object.fromEntries(bare.map((one) => [one.key, inOtherSystem(one)])),
    words: () => ({
      taken: `${input.name} is ${quote(plain(cell))}, read in ${unit === "in" ? "inches" : unit} beside ${beside}`,
      other: `in ${naming.system === "US" ? "SI" : "US"} units`,
      remedy: `write its unit${naming.system === "US" ? ', or give "units","SI"' : ""}`,
    }),
  };
}

/** The first level that is headed with a unit of the other system. Levels are subtracted, so a bare one is then far out. */
function foreignLevel(all: readonly CellInput[], system: System): CellInput | undefined {
  return all.find(
    ({ key, field: { naming } }) => isLevel(key) && naming.unit && naming.unit.isMetric !== (system === "SI")
  );
}

/** The units of the names, then those that lengths have in their own cells or as defaults. */
function unitsInUse(all: readonly CellInput[], named: readonly Unit[]): { own: Unit[]; byDefault: Unit[] } {
  const own = named.filter(({ base, power }) => base === "force" || power !== 0);
  const byDefault: Unit[] = [];
  all.forEach(({ field, cell }, at) => {
    const { isDefault, unit: inName } = field.naming;
    const isCounted =
      (isDefault || !inName) && (isLength(field.input) || field.input.key === "size") && all[at - 1]?.field !== field;
    const unit = isCounted ? field.unitOf(cell) : undefined;
    if (unit) (isDefault ? byDefault : own).push(unit);
  });
  return { own, byDefault };
}

/** Whether other values under the same names, with as many metric units of their own, could open the reading. */
export function mayOpenUnitReading(all: readonly CellInput[], system: System, named?: readonly Unit[]): boolean {
  const isOpen = (one: CellInput): boolean =>
    one.field.naming.isDefault
      ? isBareLength(one) && mayBeMetric(one)
      : !one.field.naming.unit && isLength(one.field.input);
  const { own, byDefault } = unitsInUse(named ? all : [], named ?? []);
  const isVetoed = named?.some((unit) => !unit.isMetric && unit.power === 1);
  const metric = own.filter(({ isMetric }) => isMetric).length;
  if (!isVetoed && metric > 0 && metric + byDefault.length > 1) return all.some(isOpen);
  return all.some((one) => isLevel(one.key) && !one.field.naming.unit) && foreignLevel(all, system) !== undefined;
}

/**
 * Two or more units are metric, one of them the case's own, and none is US.
 * @param named The units of the names. Undefined where the call states its system.
 */
export function unitReading(all: readonly CellInput[], system: System, named?: readonly Unit[]): Reading | undefined {
  const { own, byDefault } = unitsInUse(named ? all : [], named ?? []);
  const inNames = named?.filter((unit) => own.includes(unit)) ?? [];
  const seemsMetric = (units: readonly Unit[]): boolean => units.length > 1 && units.every(({ isMetric }) => isMetric);
  const bare = own.length > 0 ? all.filter(isBareLength) : [];
  const metric = bare.filter(mayBeMetric);
  if (seemsMetric(inNames) && metric.length > 0) return readingOf(metric, "metric headings");
  // Units in cells are free to mix, so they tell only against a level, a depth or the like.
  if (seemsMetric([...own, ...byDefault]) && metric.length === bare.length && bare.some(({ field }) => !field.isBasic))
    return readingOf(metric, "metric sizes");
  const foreign = foreignLevel(all, system);
  const levels = foreign ? all.filter((one) => isLevel(one.key) && isBareLength(one)) : [];
  const doubtful = levels.filter(({ field }) => field.naming.system === system);
  if (!foreign || doubtful.length === 0) return undefined;
  return readingOf(doubtful, `a ${foreign.field.input.name} in ${foreign.field.naming.unit?.name}`);
}
