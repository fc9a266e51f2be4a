/** The white paper's fourth solution: a separate slab. */
import { withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxInput, boxValue, paperInputs } from "./box-inputs";
import { npcaSheet, safety, total } from "./box-steps";
import { baseSize, CARRIED, withExtension } from "./extended-base";

const slabbed = boxValue("H", ',"extension",e,"slab",ts');

const SLAB: SheetStep[] = [
  ...baseSize("Solution 4, step 5"),
  {
    label: "Volume of the slab",
    symbol: "V",
    kind: "volume",
    formula: "BL*BW*ts/12",
    float: slabbed("slab volume"),
    printed: "127.4",
    source: "Solution 4, step 5",
  },
  {
    label: "Thickness below the water",
    symbol: "ws",
    kind: "length",
    formula: "MIN(MAX(F + OH + ts/12 - d, 0), ts/12)",
    float: slabbed("slab wet thickness"),
    source: "FLOAT's rule",
  },
  {
    label: "Slab, buoyant",
    symbol: "Wslab",
    kind: "force",
    formula: "V*Wc - BL*BW*ws*Ww",
    float: slabbed("slab"),
    printed: "11164",
    source: "Solution 4, step 5",
  },
  {
    ...total("Total downward force", "Wt", "Wt0 + Wslab", slabbed("down")),
    printed: "106363",
    differs: { by: "1.2", why: CARRIED },
  },
];

const CONNECTION: SheetStep[] = [
  {
    label: "Connection force",
    symbol: "C",
    kind: "force",
    formula: "IF(ts > 0, MAX(Fb*FSr - Wt0, 0), 0)",
    float: slabbed("connection"),
    source: "§6.2",
    isResult: true,
    printed: "8870",
    differs: {
      by: "-1.6",
      why: "From the paper's rounded forces. It holds only if the structure has its own extension, as the paper's table says.",
    },
  },
  {
    label: "Connection force if the ledge is the slab's alone",
    symbol: "Cs",
    kind: "force",
    formula: "IF(ts > 0, MAX(Fb*FSr - (Wt0 - Wshelf), 0), 0)",
    float: boxValue("H", ',"slab",ts,"slab overhang",e')("connection"),
    source: "FLOAT's rule",
    note: "Soil on the slab's overhang acts through the connection.",
  },
];

export const NPCA_SOLUTION_4: Calculation = npcaSheet(
  "NPCA Solution 4: a separate anti-flotation slab",
  [...paperInputs(), boxInput("extension", 6), boxInput("slab", 12)],
  [
    ...withExtension("13.6666"),
    "With the slab",
    ...SLAB,
    ...withPrints(safety(slabbed, "", "Wt"), { FS: "1.12", Verdict: "OK" }),
    ...CONNECTION,
  ]
);
