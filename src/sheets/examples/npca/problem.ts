/** The white paper's problem: a vault that floats. */
import { cutOff, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxValue, paperInputs } from "./box-inputs";
import { npcaSheet, outline, safety, total, uplift, waterLevel, weights } from "./box-steps";

export const PAPER_BOX = {
  OL: "11.3333",
  OW: "9.3333",
  OH: "13.3333",
  Wcon: "67556",
  Wfill: "12693",
  Wtop: "691",
  Wwall: "1414",
  Fb: "94608",
};

const float = boxValue();

export const AS_DESIGNED = [
  "Downward forces",
  ...outline(float),
  ...weights(float),
  total("Total downward force", "Wt", "Wcon + Wfill - Wtop - Wwall", float("down")),
  "Upward force",
  waterLevel(float),
  ...uplift(float),
];

const NET: SheetStep = {
  label: "Down less up",
  symbol: "N",
  kind: "force",
  formula: "Wt - Fb",
  float: float("net"),
  source: "§8, step 3",
  note: "Negative is upward.",
};

export const NPCA_PROBLEM: Calculation = npcaSheet(
  "NPCA problem: a 10 × 8 × 12 ft vault with the water at grade",
  paperInputs(),
  withPrints([...AS_DESIGNED, "Safety", NET, ...safety(float, "", "Wt")], {
    ...PAPER_BOX,
    tf: cutOff("0.6666"),
    Wt: "78144",
    N: "-16464",
    FS: "0.826",
    Verdict: "NOT OK",
  })
);
