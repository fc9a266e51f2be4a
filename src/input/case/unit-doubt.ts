/** A bare length among names that are in another unit. */
import type { Raised } from "../../core/concerns";
import { figureKindOf, withinLimits, type Input } from "../../core/input";
import { scaleOf, unitOf, type System } from "../../core/quantities";
import { plain, quote } from "../cell";
import type { Unit } from "../units";
import type { Said } from "./field";
import { isLevel } from "./levels";

export function isLength(input: Input): boolean {
  const kind = figureKindOf(input);
  return kind === "length" || kind === "size";
}

function isBareLength({ field, cell, value }: Said): boolean {
  const isFigure = typeof value === "number" ? value !== 0 : Array.isArray(value) && value.length > 0;
  return isLength(field.input) && isFigure && !field.unitOf(cell);
}

/** A bare 8 for a wall can only be inches. */
function mayBeMetric({ field: { input }, value }: Said): boolean {
  const kind = figureKindOf(input);
  if (!input.limits || !kind) return true;
  const asMetric = Number(value) / scaleOf(kind, "SI");
  return withinLimits(asMetric, input.limits) && (kind !== "size" || asMetric >= 1);
}

function doubtOn({ key, field: { input, naming }, cell }: Said, beside: string): Raised {
  const unit = unitOf(figureKindOf(input) ?? "length", naming.system);
  const remedy = naming.system === "US" ? ', or give "units","SI"' : "";
  const text = `${input.name} is ${quote(plain(cell))}, read in ${unit === "in" ? "inches" : unit} beside ${beside}; write its unit${remedy}.`;
  return { step: "verdict", text, doubts: key };
}

/** The first level that is headed with a unit of the other system. Levels are subtracted, so a bare one is then far out. */
function foreignLevel(all: readonly Said[], system: System): Said | undefined {
  return all.find(
    ({ key, field: { naming } }) => isLevel(key) && naming.unit && naming.unit.isMetric !== (system === "SI")
  );
}

/** The units of the names, then those that lengths have in their own cells or as defaults. */
function unitsInUse(all: readonly Said[], named: readonly Unit[]): { own: Unit[]; byDefault: Unit[] } {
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

/** Whether other values under the same names, with as many metric units of their own, could raise the doubt. */
export function mayRaiseUnitDoubt(all: readonly Said[], system: System, named?: readonly Unit[]): boolean {
  const isOpen = ({ field: { input, naming } }: Said): boolean => !naming.unit && !naming.isDefault && isLength(input);
  const { own, byDefault } = unitsInUse(named ? all : [], named ?? []);
  const isVetoed = named?.some((unit) => !unit.isMetric && unit.power === 1);
  const metric = own.filter(({ isMetric }) => isMetric).length;
  if (!isVetoed && metric > 0 && metric + byDefault.length > 1) return all.some(isOpen);
  return all.some((one) => isLevel(one.key) && isOpen(one)) && foreignLevel(all, system) !== undefined;
}

/**
 * Two or more units are metric, one of them the case's own, and none is US.
 * @param named The units of the names. Undefined where the call states its system.
 */
export function unitDoubt(all: readonly Said[], system: System, named?: readonly Unit[]): Raised | undefined {
  const { own, byDefault } = unitsInUse(named ? all : [], named ?? []);
  const inNames = named?.filter((unit) => own.includes(unit)) ?? [];
  const seemsMetric = (units: readonly Unit[]): boolean => units.length > 1 && units.every(({ isMetric }) => isMetric);
  const bare = own.length > 0 ? all.filter(isBareLength) : [];
  const underNames = seemsMetric(inNames) && bare.find((one) => !one.field.naming.isDefault || mayBeMetric(one));
  if (underNames) return doubtOn(underNames, "metric headings");
  // Units in cells have always been free to mix, so they tell only against a level, a depth or the like.
  const besideSizes =
    seemsMetric([...own, ...byDefault]) && bare.every(mayBeMetric) && bare.find(({ field }) => field.isAdded);
  if (besideSizes) return doubtOn(besideSizes, "metric sizes");
  const foreign = foreignLevel(all, system);
  const bareLevel =
    foreign && all.find((one) => isLevel(one.key) && isBareLength(one) && one.field.naming.system === system);
  return bareLevel && doubtOn(bareLevel, `a ${foreign.field.input.name} in ${foreign.field.naming.unit?.name}`);
}
