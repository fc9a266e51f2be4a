/** Units as people write them. Sizes are in inches, pounds and degrees. */
import { KILONEWTONS_PER_POUND, scaleOf, unitOf, type Kind, type System } from "../core/quantities";

export interface Unit {
  /** Such as "mm" or "kN/m³". */
  readonly name: string;
  readonly base: "" | "force" | "angle";
  /** The power of length. */
  readonly power: number;
  readonly size: number;
  readonly isMetric: boolean;
}

const MM = 1 / 25.4;
const KN = 1 / KILONEWTONS_PER_POUND;
const KGF = 0.00980665 * KN;

type Row = readonly [spellings: string, base: Unit["base"], power: number, size: number, isMetric?: true];

const SIMPLE: readonly Row[] = [
  ["ft foot feet ' lf vf", "", 1, 12],
  ['in inch inche "', "", 1, 1],
  ["yd yard", "", 1, 36],
  ["mm millimeter millimetre", "", 1, MM, true],
  ["cm centimeter centimetre", "", 1, 10 * MM, true],
  ["m meter metre", "", 1, 1000 * MM, true],
  ["sf", "", 2, 144],
  ["cf", "", 3, 1728],
  ["cy", "", 3, 46656],
  ["gal gallon usgal", "", 3, 231],
  ["L liter litre", "", 3, (100 * MM) ** 3, true],
  ["lb lbf pound #", "force", 0, 1],
  ["k kip", "force", 0, 1000],
  ["kN kilonewton", "force", 0, KN, true],
  ["N newton", "force", 0, KN / 1000, true],
  ["kg kgf kilogram", "force", 0, KGF, true],
  ["tonne", "force", 0, 1000 * KGF, true],
  ["plf", "force", -1, 1 / 12],
  ["klf", "force", -1, 1000 / 12],
  ["psf", "force", -2, 1 / 144],
  ["ksf", "force", -2, 1000 / 144],
  ["psi", "force", -2, 1],
  ["kPa", "force", -2, KN / (1000 * MM) ** 2, true],
  ["pcf", "force", -3, 1 / 1728],
  ["kcf", "force", -3, 1000 / 1728],
  ["° deg degree", "angle", 0, 1],
  ["rad radian", "angle", 0, 180 / Math.PI],
  ["% percent", "", 0, 0.01],
];

const UNITS = new Map<string, Unit>(
  SIMPLE.flatMap(([spellings, base, power, size, isMetric = false]) => {
    const unit = { name: spellings.split(" ")[0], base, power, size, isMetric };
    return spellings.split(" ").map((spelling) => [spelling.toLowerCase(), unit] as const);
  })
);

const POWER = /^(square|sq|cubic|cu)?(.+?)([23])?$/;

function singular(text: string): Unit | undefined {
  // "ms" and "ns" are not plurals.
  return UNITS.get(text) ?? (text.length > 2 && text.endsWith("s") ? UNITS.get(text.slice(0, -1)) : undefined);
}

function raised(text: string): Unit | undefined {
  const simple = singular(text);
  if (simple) return simple;
  const [, word, name = "", digit] = POWER.exec(text) ?? [];
  const length = singular(name);
  if (length?.base !== "" || length.power !== 1 || Boolean(word) === Boolean(digit)) return undefined;
  const power = digit ? Number(digit) : word.startsWith("s") ? 2 : 3;
  return { ...length, name: `${length.name}${power === 2 ? "²" : "³"}`, power, size: length.size ** power };
}

const LONGEST_UNIT = 40;

export function parseUnit(text: string): Unit | undefined {
  const known = UNITS.get(text);
  if (known || text.length > LONGEST_UNIT) return known;
  const [over, under, extra] = text
    .toLowerCase()
    .replace(/ per /, "/")
    .replace(/[ .^_]/g, "")
    .replace(/²/, "2")
    .replace(/³/, "3")
    .split("/");
  // Over a metric volume, t can only be a tonne.
  const top = raised(over === "t" && under === "m3" ? "tonne" : over);
  if (under === undefined) return top;
  const bottom = raised(under);
  if (top?.base !== "force" || top.power !== 0 || bottom?.base !== "" || bottom.power < 1 || extra !== undefined)
    return undefined;
  return {
    name: `${top.name}/${bottom.name}`,
    base: "force",
    power: -bottom.power,
    size: top.size / bottom.size,
    isMetric: top.isMetric || bottom.isMetric,
  };
}

const NO_UNIT: Unit = { name: "", base: "", power: 0, size: 1, isMetric: false };
const CORE_UNITS = new Map<Kind, Unit>();

/** The unit in which the core holds a kind. */
function coreUnit(kind: Kind): Unit {
  if (!CORE_UNITS.has(kind)) CORE_UNITS.set(kind, parseUnit(unitOf(kind, "US")) ?? NO_UNIT);
  return CORE_UNITS.get(kind) as Unit;
}

/** What turns an amount in `unit` into the core's unit; undefined for a unit of another kind. */
export function factorFrom(unit: Unit, kind: Kind): number | undefined {
  // Loads in any one unit stay in it.
  if (kind === "anyForce") return unit.base === "force" && unit.power >= -1 ? 1 : undefined;
  const target = coreUnit(kind);
  return unit.base === target.base && unit.power === target.power ? unit.size / target.size : undefined;
}

/** What a bare number is in: the unit in its name or header, or else the system's. */
export interface Convention {
  readonly system: System;
  readonly unit?: Unit;
}

/** How many of the convention's units make one of the core's; undefined for a unit of another kind. */
export function bareScale(kind: Kind, { system, unit }: Convention): number | undefined {
  if (!unit) return scaleOf(kind, system);
  const factor = factorFrom(unit, kind);
  return factor && 1 / factor;
}
