/** The steps of Bowles's shear. */
import { ours, type Step } from "../check";
import type { Condition, FormulaForm } from "../form";
import * as bowles from "./bowles";
import { countedShear, hasShear } from "./forces";
import type { Station } from "./inputs";

const { BOWLES_TABLE } = bowles;

const SHALLOW: Condition<Station> = {
  meaning: "a shallow base",
  holds: (s) => bowles.regime(s) === "shallow",
  formula: "H <= X",
  isLive: true,
};
const OWN_COEFFICIENT: Condition<Station> = {
  meaning: "a number for Ku",
  holds: (s) => s.Ku !== "Ka",
  formula: "ISNUMBER(K)",
};
const FROM_TABLE: Condition<Station> = {
  meaning: "the table's shape factor",
  holds: (s) => typeof s.shapeFactor === "string",
  formula: "NOT(ISNUMBER(s))",
};
const BY_DEPTH: Condition<Station> = {
  meaning: "a shape factor scaled by depth",
  holds: (s) => s.shapeFactor === "depth",
  formula: 's = "depth"',
};

function phiFrom(low: number, high: number): Condition<Station> {
  return {
    meaning: low === high ? `φ of ${low}°` : `φ from ${low}° to ${high}°`,
    holds: ({ phi }) => phi >= low && phi <= high,
    formula: `AND(φ >= ${low}, φ <= ${high})`,
  };
}

const tableSource = ({ phi }: Station): string =>
  BOWLES_TABLE.some((row) => row.phi === phi) ? "E/One step 2B, table" : ours("E/One step 2B, table");

/** The table's entry at φ, or the line between the two columns round it. */
function fromTable(field: "depthRatio" | "shapeFactor"): (s: Station, form: FormulaForm<Station>) => string {
  const lines = BOWLES_TABLE.slice(1).map((b, at) => {
    const a = BOWLES_TABLE[at];
    return {
      low: a.phi,
      high: b.phi,
      formula: `${a[field]} + (${b[field]} - ${a[field]})*(φ - ${a.phi})/(${b.phi} - ${a.phi})`,
    };
  });
  const entries = BOWLES_TABLE.map((row) => ({ low: row.phi, high: row.phi, formula: String(row[field]) }));
  return ({ phi }, form) => {
    const last = lines[lines.length - 1];
    if (form.isGeneral)
      return lines
        .slice(0, -1)
        .reduceRight((rest, { high, formula }) => `IF(φ <= ${high}, ${formula}, ${rest})`, last.formula);
    // A limit met in other units may lie a last digit outside the table.
    const { low, high, formula } =
      [...entries, ...lines].find((part) => phi >= part.low && phi <= part.high) ?? (phi < last.low ? lines[0] : last);
    form.is(phiFrom(low, high));
    return formula;
  };
}

function shapeFactorFormula(_: Station, form: FormulaForm<Station>): string {
  return form.pick(FROM_TABLE, form.pick(BY_DEPTH, "1 + (st - 1)*MIN(H/X, 1)", "st"), "s");
}

export const SHEAR_STEPS = [
  {
    name: "depth ratio",
    symbol: "r",
    kind: "ratio",
    source: tableSource,
    formula: fromTable("depthRatio"),
    value: bowles.depthRatio,
    applies: hasShear,
    note: () => "X/D, linear in φ between the table's columns.",
  },
  {
    name: "failure depth",
    symbol: "X",
    kind: "length",
    source: "E/One step 2B",
    formula: "r*D1/12",
    value: bowles.failureDepth,
    applies: hasShear,
  },
  {
    name: "regime",
    onPage: "aside",
    symbol: "Regime",
    kind: "ratio",
    source: "E/One step 2B",
    formula: 'IF(H <= X, "shallow", "deep")',
    value: bowles.regime,
    applies: hasShear,
  },
  {
    name: "Ku",
    symbol: "Ku",
    kind: "ratio",
    source: "E/One step 2B",
    formula: (_, form) => form.pick(OWN_COEFFICIENT, "K", "TAN(RADIANS(45 - φ/2))^2"),
    value: bowles.lateralCoefficient,
    applies: hasShear,
  },
  {
    name: "table shape factor",
    symbol: "st",
    kind: "ratio",
    source: tableSource,
    formula: fromTable("shapeFactor"),
    value: bowles.tableShapeFactor,
    applies: (s, form) => hasShear(s) && form.has(FROM_TABLE),
    note: (s) => (s.phi > 35 && s.phi < 45 ? "The note's 4.45 at 40° is a misprint; FLOAT uses 3.45." : undefined),
  },
  {
    name: "shape factor",
    symbol: "sf",
    kind: "ratio",
    source: (s) => (s.shapeFactor === "depth" ? ours("E/One step 2B") : "E/One step 2B"),
    formula: shapeFactorFormula,
    value: bowles.shapeFactor,
    applies: hasShear,
  },
  {
    name: "shear",
    symbol: "R",
    kind: "force",
    source: "E/One step 2B, after Bowles",
    formula: (_, form) => `sf*PI()*D1/12*γb*${form.pick(SHALLOW, "H^2/2", "(2*H - X)*X/2")}*Ku*TAN(RADIANS(φ))`,
    value: countedShear,
    applies: hasShear,
    omitted: "shear in the soil",
    note: (s, show) =>
      s.shapeFactor === "table" && SHALLOW.holds(s)
        ? "The table's shape factor is the ceiling for a deep base; scaled by depth, " +
          `the shear is ${show(bowles.shearResistance({ ...s, shapeFactor: "depth" }), "force")}.`
        : undefined,
  },
] as const satisfies readonly Step<Station>[];
