/** The white paper's two solutions that widen the base. */
import { cutOff, differing, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { PAPER_BOX } from "./npca";
import {
  boxInput,
  boxValue,
  npcaSheet,
  outline,
  paperInputs,
  safety,
  total,
  uplift,
  waterLevel,
  weights,
} from "./npca-box";

const float = boxValue("H", ',"extension",e');
const CARRIED = "Carries the 1 lb from the soil on the extension.";

// prettier-ignore
const SHELF: SheetStep[] = [
  { label: "Area of the extension", symbol: "Al", kind: "area", formula: "2*(OL + e/12 + OW + e/12)*e/12", float: float("ledge area"), source: "§3.4" },
  { label: "Soil height on the extension", symbol: "h", kind: "length", formula: "MAX(F + OH - tb/12, 0)", float: float("ledge depth"), source: "§3.4" },
  { label: "Of which below the water", symbol: "w", kind: "length", formula: "MIN(MAX(h - d, 0), h)", float: float("ledge wet height"), source: "FLOAT's rule" },
  { label: "Soil on the extension", symbol: "Wshelf", kind: "force", formula: "Al*(h*Ws - w*Ww)", float: float("shelf soil"), source: "§3.4, Solution 3" },
];

/** The paper checks the extension alone before it adds a wedge or a slab. */
function withExtension(soilHeight: string): Calculation["steps"] {
  return withPrints(
    [
      "Downward forces",
      ...outline(float),
      ...weights(float),
      waterLevel(float),
      ...SHELF,
      total("Total downward force", "Wt0", "Wcon + Wfill + Wshelf - Wtop - Wwall", float("down")),
      "Upward force, and safety with the extension alone",
      ...uplift(float),
      ...safety(float, "0", "Wt0"),
    ],
    {
      ...PAPER_BOX,
      tf: "0.667",
      h: cutOff(soilHeight),
      Wshelf: differing("17055", "1.0", "Effective soil. The paper's cut-off sizes lose 1 lb."),
      Wt0: differing("95199", "1.0", CARRIED),
      FS0: "1.0",
      Verdict0: "NOT OK",
    }
  );
}

// prettier-ignore
function baseSize(source: string): SheetStep[] {
  return [
    { label: "Length over the extension", symbol: "BL", kind: "length", formula: "OL + 2*e/12", float: `${float("outside length")}+2*e/12`, printed: "12.3333", source },
    { label: "Width over the extension", symbol: "BW", kind: "length", formula: "OW + 2*e/12", float: `${float("outside width")}+2*e/12`, printed: "10.3333", source },
  ];
}

const wedged = boxValue("H", ',"extension",e,"wedge angle",α');

// prettier-ignore
const WEDGE: SheetStep[] = [
  { label: "Depth of the wedge", symbol: "z", kind: "length", formula: "IF(AND(e >= 1, α > 0), h, 0)", float: wedged("wedge depth"), printed: "13.6667",
    source: "Solution 3, step 5", note: "FLOAT asks for a ledge of at least 1 in." },
  { label: "Width of the wedge at grade", symbol: "b", kind: "length", formula: "z*TAN(RADIANS(α))", float: wedged("wedge width"), printed: "2.41", source: "Solution 3, step 5" },
  ...baseSize("Solution 3, step 5"),
  { label: "Perimeter of the wedge", symbol: "P", kind: "length", formula: "IF(AND(e >= 1, α > 0), 2*(BL + BW), 0)", float: wedged("wedge perimeter"),
    printed: "45.3333", source: "Solution 3, step 5" },
  { label: "Volume of the wedge", symbol: "V", kind: "volume", formula: "b*z/2*P", float: wedged("wedge volume"), source: "Solution 3, step 5",
    printed: "746.69", differs: { by: "-0.19", why: "A slip (749.69 once, in the other edition); the paper's weight is right. No corner cones." } },
  { label: "Of which below the water", symbol: "Vw", kind: "volume", formula: "w^2*TAN(RADIANS(α))/2*P",
    float: `${wedged("wedge wet height")}^2*TAN(RADIANS(α))/2*${wedged("wedge perimeter")}`, source: "FLOAT's rule" },
  { label: "Soil wedge", symbol: "Wwedge", kind: "force", formula: "IF(Wt0 >= Fb, V*Ws - Vw*Ww, 0)", float: wedged("wedge"), printed: "42999", source: "§3.5",
    note: "Counts only if FS is at least 1.0 without it. §5.1 advises a higher FS where soil friction is counted." },
  { ...total("Total downward force", "Wt", "Wt0 + Wwedge", wedged("down")), printed: "138198", differs: { by: "0.6", why: CARRIED } },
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

const slabbed = boxValue("H", ',"extension",e,"slab",ts');

// prettier-ignore
const SLAB: SheetStep[] = [
  ...baseSize("Solution 4, step 5"),
  { label: "Volume of the slab", symbol: "V", kind: "volume", formula: "BL*BW*ts/12", float: slabbed("slab volume"), printed: "127.4", source: "Solution 4, step 5" },
  { label: "Thickness below the water", symbol: "ws", kind: "length", formula: "MIN(MAX(F + OH + ts/12 - d, 0), ts/12)", float: slabbed("slab wet thickness"), source: "FLOAT's rule" },
  { label: "Slab, buoyant", symbol: "Wslab", kind: "force", formula: "V*Wc - BL*BW*ws*Ww", float: slabbed("slab"), printed: "11164", source: "Solution 4, step 5" },
  { ...total("Total downward force", "Wt", "Wt0 + Wslab", slabbed("down")), printed: "106363", differs: { by: "1.2", why: CARRIED } },
];

// prettier-ignore
const CONNECTION: SheetStep[] = [
  { label: "Connection force", symbol: "C", kind: "force", formula: "IF(ts > 0, MAX(Fb*FSr - Wt0, 0), 0)", float: slabbed("connection"), source: "§6.2", isResult: true,
    printed: "8870", differs: { by: "-1.6", why: "From the paper's rounded forces. It holds only if the structure has its own extension, as the paper's table says." } },
  { label: "Connection force if the ledge is the slab's alone", symbol: "Cs", kind: "force", formula: "IF(ts > 0, MAX(Fb*FSr - (Wt0 - Wshelf), 0), 0)",
    float: boxValue("H", ',"slab",ts,"slab overhang",e')("connection"), source: "FLOAT's rule", note: "Soil on the slab's overhang acts through the connection." },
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
