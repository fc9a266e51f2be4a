/** The white paper's second solution: thicker concrete. */
import { cutOff, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxValue, paperInputs } from "./box-inputs";
import { npcaSheet, safety } from "./box-steps";
import { AS_DESIGNED } from "./problem";

const float = boxValue();

const WALL_IN_FEET: SheetStep = {
  label: "Wall thickness in feet",
  symbol: "wf",
  kind: "length",
  decimals: 4,
  formula: "tw/12",
  float: `(${float("outside length")}-L)/2`,
  source: "Solution 2, step 1",
  printed: "1.07",
  differs: { by: "0.0133", why: "A misprint for 1.0833; the paper's 2,297 lb is right." },
};

export const NPCA_SOLUTION_2: Calculation = npcaSheet(
  "NPCA Solution 2: thicker walls and slabs",
  paperInputs([12, 13, 12]),
  withPrints(
    [...AS_DESIGNED.slice(0, 5), WALL_IN_FEET, ...AS_DESIGNED.slice(5), "Safety", ...safety(float, "", "Wt")],
    {
      OL: cutOff("12.1666"),
      OW: cutOff("10.1666"),
      OH: "14",
      tf: "1",
      Wcon: { printed: "115758", note: "Printed once as 11,5758." },
      Wfill: "14843",
      Wtop: "848",
      Wwall: "2297",
      Wt: "127456",
      Fb: "115778",
      FS: "1.1",
      Verdict: "OK",
    }
  )
);
