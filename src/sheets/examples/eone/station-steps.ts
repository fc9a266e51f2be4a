/** Native rows for a pump station. */
import { type Float, okIf } from "../authoring";
import type { SheetStep } from "../calculation";

/** Bowles's table, read at φ: X/D as r, the shape factor as st, and the failure depth X. */
export function bowlesTableSteps(float: Float): SheetStep[] {
  return [
    {
      label: "Table column at or below φ",
      symbol: "i",
      decimals: 0,
      formula: "MIN(INT((φ - 15)/5), 6)",
      source: "Step 2B, table",
      note: "The columns are 20, 25, 30, 35, 40, 45 and 48°.",
    },
    {
      label: "Share of the way to the next",
      symbol: "t",
      kind: "ratio",
      formula: "(φ - 15 - 5*i)/IF(i = 6, 3, 5)",
      source: "FLOAT's rule",
      note: "Linear in φ.",
    },
    {
      label: "X/D",
      symbol: "r",
      kind: "ratio",
      float: float("depth ratio"),
      source: "Step 2B, table",
      formula: "CHOOSE(i, 2.5, 3, 4, 5, 7, 9)*(1 - t) + CHOOSE(i, 3, 4, 5, 7, 9, 11)*t",
    },
    {
      label: "Shape factor from the table",
      symbol: "st",
      kind: "ratio",
      float: float("table shape factor"),
      source: "Step 2B, table",
      formula: "CHOOSE(i, 1.12, 1.3, 1.6, 2.25, 3.45, 5.5)*(1 - t) + CHOOSE(i, 1.3, 1.6, 2.25, 3.45, 5.5, 7.6)*t",
      note: "The note's 4.45 at 40° is a misprint for 3.45.",
    },
    {
      label: "Failure depth",
      symbol: "X",
      kind: "length",
      formula: "r*D1/12",
      float: float("failure depth"),
      source: "Step 2B",
    },
  ];
}

const ACTIVE_COEFFICIENT = "TAN(RADIANS(45 - φ/2))^2";

export function shearFormula(shapeFactor: string, depth: string): string {
  return `${shapeFactor}*PI()*D1/12*γb*IF(${depth} <= X, ${depth}^2/2, (2*${depth} - X)*X/2)*Ku*TAN(RADIANS(φ))`;
}

export function ringVolumeFormula(depth: string): string {
  return `${depth}*PI()*((D1/12)^2/4 - (D2/12)^2/4)`;
}

export function regimeStep(float: Float): SheetStep {
  return {
    label: "Shallow or deep base",
    symbol: "Regime",
    formula: 'IF(H <= X, "shallow", "deep")',
    float: float("regime"),
    source: "Step 2B",
  };
}

/** @param t Marks the symbols of one station among several. */
export function stationResultSteps(float: Float, t = ""): SheetStep[] {
  return [
    {
      label: "Total downward force",
      symbol: `Wt${t}`,
      kind: "force",
      formula: `Wp${t} + Ws${t} + R${t}`,
      float: float("down"),
      source: "Summary",
    },
    {
      label: "Factor of safety",
      symbol: `FS${t}`,
      kind: "ratio",
      formula: `Wt${t}/Fb${t}`,
      float: float("FS"),
      source: "FLOAT's rule",
      isResult: true,
    },
    {
      label: "Verdict",
      symbol: `Verdict${t}`,
      formula: okIf(`FS${t} >= FSr`),
      float: float("verdict"),
      source: "Summary",
      isResult: true,
    },
  ];
}

export const coefficient = (float: Float): SheetStep => ({
  label: "Lateral coefficient, Ka",
  symbol: "Ku",
  kind: "ratio",
  formula: ACTIVE_COEFFICIENT,
  float: float("Ku"),
  source: "Step 2B",
});

export const scaledShear = (t: string): SheetStep => ({
  label: "Shear with the shape factor scaled by depth",
  symbol: `Rd${t}`,
  kind: "force",
  formula: `R${t}/st*(1 + (st - 1)*MIN(H${t}/X, 1))`,
  source: "For comparison",
  note: "The table's factor is the ceiling for a deep base, which the note applies to a shallow one.",
});
