/** A bare length among names that are in another unit. */
import type { Raised } from "../../core/concerns";
import { figureKindOf, withinLimits } from "../../core/input";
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

function isBareLength({ field, cell, value }: Said): boolean {
  const kind = figureKindOf(field.input);
  const isFigure = typeof value === "number" ? value !== 0 : Array.isArray(value) && value.length > 0;
  return (kind === "length" || kind === "size") && isFigure && !field.unitOf(cell) && !/dn/i.test(String(cell));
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

/** @param isMetric The names seem metric, and the call does not state its units. */
export function unitDoubt(all: readonly Said[], system: System, isMetric: boolean): Raised | undefined {
  const bare = isMetric && all.find((one) => isBareLength(one) && mayBeMetric(one));
  if (bare) return doubtOn(bare, "metric headings");
  // Levels are subtracted, so one in another unit is far out.
  const levels = all.filter(({ key }) => isLevel(key));
  const foreign = levels.find(({ field: { naming } }) => naming.unit && naming.unit.isMetric !== (system === "SI"));
  const bareLevel = foreign && levels.find((one) => isBareLength(one) && one.field.naming.system === system);
  return bareLevel && doubtOn(bareLevel, `a ${foreign.field.input.name} in ${foreign.field.naming.unit?.name}`);
}
