/** The white paper's third solution: a base extension and its soil wedge. */
import { withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxInput, boxValue, paperInputs } from "./box-inputs";
import { npcaSheet, safety, total } from "./box-steps";
import { baseSize, CARRIED, withExtension } from "./extended-base";

const wedged = boxValue("H", ',"extension",e,"wedge angle",α');

const WEDGE: SheetStep[] = [
  {
    label: "Depth of the wedge",
    symbol: "z",
    kind: "length",
    formula: "IF(AND(e >= 1, α > 0), h, 0)",
    float: wedged("wedge depth"),
    printed: "13.6667",
    source: "Solution 3, step 5",
    note: "FLOAT asks for a ledge of at least 1 in.",
  },
  {
    label: "Width of the wedge at grade",
    symbol: "b",
    kind: "length",
    formula: "z*TAN(RADIANS(α))",
    float: wedged("wedge width"),
    printed: "2.41",
    source: "Solution 3, step 5",
  },
  ...baseSize("Solution 3, step 5"),
  {
    label: "Perimeter of the wedge",
    symbol: "P",
    kind: "length",
    formula: "IF(AND(e >= 1, α > 0), 2*(BL + BW), 0)",
    float: wedged("wedge perimeter"),
    printed: "45.3333",
    source: "Solution 3, step 5",
  },
  {
    label: "Volume of the wedge",
    symbol: "V",
    kind: "volume",
    formula: "b*z/2*P",
    float: wedged("wedge volume"),
    source: "Solution 3, step 5",
    printed: "746.69",
    differs: {
      by: "-0.19",
      why: "A slip (749.69 once, in the other edition); the paper's weight is right. No corner cones.",
    },
  },
  {
    label: "Of which below the water",
    symbol: "Vw",
    kind: "volume",
    formula: "w^2*TAN(RADIANS(α))/2*P",
    float: `${wedged("wedge wet height")}^2*TAN(RADIANS(α))/2*${wedged("wedge perimeter")}`,
    source: "FLOAT's rule",
  },
  {
    label: "Soil wedge",
    symbol: "Wwedge",
    kind: "force",
    formula: "IF(Wt0 >= Fb, V*Ws - Vw*Ww, 0)",
    float: wedged("wedge"),
    printed: "42999",
    source: "§3.5",
    note: "Counts only if FS is at least 1.0 without it. §5.1 advises a higher FS where soil friction is counted.",
  },
  {
    ...total("Total downward force", "Wt", "Wt0 + Wwedge", wedged("down")),
    printed: "138198",
    differs: { by: "0.6", why: CARRIED },
  },
];

export const NPCA_SOLUTION_3: Calculation = npcaSheet(
  "NPCA Solution 3: a base extension and its soil wedge",
  [...paperInputs(), boxInput("extension", 6), boxInput("wedgeAngle", 10, { note: "From the vertical." })],
  [
    ...withExtension("13.666"),
    "With the soil wedge",
    ...WEDGE,
    ...withPrints(safety(wedged, "", "Wt"), { FS: "1.46", Verdict: "OK" }),
  ]
);
