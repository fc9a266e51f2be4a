/** The white paper's first solution: deeper, with infill. */
import { differing, orWhenNoAnswer, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxArguments, boxInput, boxValue, paperInputs } from "./box-inputs";
import { npcaSheet, safety, total, uplift } from "./box-steps";
import { AS_DESIGNED, PAPER_BOX } from "./problem";

const float = boxValue();
const deeper = boxValue("H+hi", ',"infill",hi');

const ADDED_DEPTH: SheetStep[] = [
  {
    label: "Downward force needed",
    symbol: "Wreq",
    kind: "force",
    formula: "Fb*FSr",
    float: `${float("uplift")}*FSr`,
    printed: "104068",
    source: "Solution 1, step 1",
  },
  {
    label: "Added weight needed",
    symbol: "S",
    kind: "force",
    formula: "MAX(Wreq - Wt, 0)",
    float: float("shortfall"),
    printed: "25924",
    source: "Solution 1, step 1",
  },
  {
    label: "Buoyant unit weight of concrete",
    symbol: "Wb",
    kind: "unitWeight",
    formula: "Wc - Ww",
    printed: "87.6",
    source: "Solution 1, step 2",
  },
  {
    label: "Added volume",
    symbol: "V",
    kind: "volume",
    formula: "S/Wb",
    float: `${float("shortfall")}/(Wc-Ww)`,
    printed: "295.9",
    source: "Solution 1, step 2",
  },
  {
    label: "Added volume in cubic yards",
    symbol: "Vy",
    unit: "yd³",
    decimals: 2,
    formula: "V/27",
    float: `${float("shortfall")}/(Wc-Ww)/27`,
    printed: "10.96",
    source: "Solution 1, step 2",
  },
  {
    label: "Outside area",
    symbol: "A",
    kind: "area",
    formula: "OL*OW",
    float: float("plan area"),
    printed: "105.8",
    source: "Solution 1, step 2",
  },
  {
    label: "Added depth, the paper's way",
    symbol: "xp",
    kind: "length",
    formula: "V/A",
    float: `${float("shortfall")}/(Wc-Ww)/${float("plan area")}`,
    printed: "2.798",
    source: "Solution 1, step 2",
  },
  {
    label: "Gain for each foot added",
    symbol: "g",
    kind: "lineLoad",
    formula: "A*(Wc - FSr*Ww)",
    float: `${float("plan area")}*(Wc-FSr*Ww)`,
    source: "FLOAT's rule",
    note: "The added uplift takes the factor too.",
  },
  {
    label: "Added depth needed",
    symbol: "x",
    kind: "length",
    formula: 'IF(S = 0, 0, IF(S <= 100*g, S/g, "No size"))',
    isResult: true,
    float: orWhenNoAnswer(`FLOAT.BOX_SIZE("deepen",FSr,${boxArguments()})`, "No size"),
    source: "Solution 1, step 2",
    printed: "2.798",
    differs: { by: "0.214", why: "The paper leaves the factor off the added uplift, so 3 ft is not quite enough." },
  },
];

const DEEPENED: SheetStep[] = [
  {
    label: "Inside height",
    symbol: "H1",
    kind: "length",
    formula: "H + hi",
    float: `${deeper("outside height")}-(tt+tb)/12`,
    printed: "15",
    source: "Solution 1, step 3",
  },
  {
    label: "Outside height",
    symbol: "OH1",
    kind: "length",
    formula: "OH + hi",
    float: deeper("outside height"),
    printed: "16.3333",
    source: "Solution 1, step 3",
  },
  {
    label: "Concrete",
    symbol: "Wcon1",
    kind: "force",
    formula: "(OL*OW*OH1 - L*W*H1)*Wc",
    float: deeper("concrete"),
    printed: "79156",
    source: "§3.1",
  },
  {
    label: "Concrete, as carried to the sum",
    symbol: "Wsum",
    kind: "force",
    formula: "Wcon1",
    float: deeper("concrete"),
    source: "Solution 1, step 3",
    printed: "79152",
    differs: { by: "3.6", why: "A misprint for 79,156; the paper's total is right." },
  },
  {
    label: "Infill",
    symbol: "Winfill",
    kind: "force",
    formula: "L*W*hi*Wc",
    float: deeper("infill"),
    printed: "36000",
    source: "§6.4",
  },
  {
    ...total("Total downward force", "Wt1", "Wsum + Wfill + Winfill - Wtop - Wwall", deeper("down")),
    printed: "125744",
  },
];

const SOLUTION_1 = npcaSheet(
  "NPCA Solution 1: deeper, with concrete infill",
  [...paperInputs(), boxInput("infill", 3, { label: "Added height, all infilled", limits: { min: 0, max: 100 } })],
  withPrints(
    [
      ...AS_DESIGNED,
      "Depth to add",
      ...ADDED_DEPTH,
      "The deeper structure",
      ...DEEPENED,
      ...uplift(deeper, "1"),
      ...safety(deeper, "1", "Wt1", "Fb1"),
    ],
    {
      ...PAPER_BOX,
      tf: "0.667",
      Wt: "78144",
      Fb1: "114409",
      FS1: differing("1.1", "-0.0009", "FS is 1.0991, which the paper rounds up to 1.1."),
      Verdict1: differing(
        "OK",
        undefined,
        "The paper's OK rests on that rounding. 1.0991 is below 1.1; 3.012 ft must be added, not 3."
      ),
    }
  ),
  "1"
);

export const NPCA_SOLUTION_1: Calculation = {
  ...SOLUTION_1,
  rules: [...SOLUTION_1.rules, { text: "The concrete is heavier than the water", formula: "Wc > Ww" }],
  headline: `${SOLUTION_1.headline}&IF(AND(Verdict1="NOT OK",changedInputs=0),". The paper rounds it up to 1.1 and says OK.","")`,
};
