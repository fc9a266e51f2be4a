/** A bare length among names that are in another unit. */
import type { Raised } from "../../core/concerns";
import { figureKindOf, withinLimits, type Input } from "../../core/input";
import { scaleOf, unitOf, type System } from "../../core/quantities";
import { plain, quote } from "../reading/cell";
import type { Unit } from "../reading/units";
import type { Said } from "./field";
import { isLevel } from "./levels";

/** Two or more of the names' units are metric, and none is US. */
export function seemsMetric(units: readonly (Unit | undefined)[]): boolean {
  const telling = units.filter((unit) => unit && unit.base !== "angle" && (unit.base !== "" || unit.power !== 0));
  return telling.length > 1 && telling.every((unit) => unit?.isMetric);
}

function isLength(input: Input): boolean {
  const kind = figureKindOf(input);
  return kind === "length" || kind === "size";
}

function isBareLength({ field, cell, value }: Said): boolean {
  const isFigure = typeof value === "number" ? value !== 0 : Array.isArray(value) && value.length > 0;
  return isLength(field.input) && isFigure && !field.unitOf(cell) && !/dn/i.test(String(cell));
}

/** A default of 8 for a wall can only be inches. */
function mayBeMetric({ field: { input, naming }, value }: Said): boolean {
  const kind = figureKindOf(input);
  if (!naming.isDefault || !input.limits || !kind) return true;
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

/** Whether other values under the same names could raise the doubt. */
export function mayRaiseUnitDoubt(all: readonly Said[], system: System, isMetric: boolean): boolean {
  const isOpen = ({ field: { input, naming } }: Said): boolean => !naming.unit && !naming.isDefault && isLength(input);
  return isMetric
    ? all.some(isOpen)
    : all.some((one) => isLevel(one.key) && isOpen(one)) && foreignLevel(all, system) !== undefined;
}

/** @param isMetric The names seem metric, and the call does not state its units. */
export function unitDoubt(all: readonly Said[], system: System, isMetric: boolean): Raised | undefined {
  const bare = isMetric && all.find((one) => isBareLength(one) && mayBeMetric(one));
  if (bare) return doubtOn(bare, "metric headings");
  const foreign = foreignLevel(all, system);
  const bareLevel =
    foreign && all.find((one) => isLevel(one.key) && isBareLength(one) && one.field.naming.system === system);
  return bareLevel && doubtOn(bareLevel, `a ${foreign.field.input.name} in ${foreign.field.naming.unit?.name}`);
}
