/** The rows that the white paper's two solutions with a wider base share. */
import { cutOff, differing, withPrints } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { boxValue } from "./box-inputs";
import { outline, safety, total, uplift, waterLevel, weights } from "./box-steps";
import { PAPER_BOX } from "./problem";

const float = boxValue("H", ',"extension",e');
export const CARRIED = "Carries the 1 lb from the soil on the extension.";

const SHELF: SheetStep[] = [
  {
    label: "Area of the extension",
    symbol: "Al",
    kind: "area",
    formula: "2*(OL + e/12 + OW + e/12)*e/12",
    float: float("ledge area"),
    source: "§3.4",
  },
  {
    label: "Soil height on the extension",
    symbol: "h",
    kind: "length",
    formula: "MAX(F + OH - tb/12, 0)",
    float: float("ledge depth"),
    source: "§3.4",
  },
  {
    label: "Of which below the water",
    symbol: "w",
    kind: "length",
    formula: "MIN(MAX(h - d, 0), h)",
    float: float("ledge wet height"),
    source: "FLOAT's rule",
  },
  {
    label: "Soil on the extension",
    symbol: "Wshelf",
    kind: "force",
    formula: "Al*(h*Ws - w*Ww)",
    float: float("shelf soil"),
    source: "§3.4, Solution 3",
  },
];

/** The paper checks the extension alone before it adds a wedge or a slab. */
export function withExtension(soilHeight: string): Calculation["steps"] {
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

export function baseSize(source: string): SheetStep[] {
  return [
    {
      label: "Length over the extension",
      symbol: "BL",
      kind: "length",
      formula: "OL + 2*e/12",
      float: `${float("outside length")}+2*e/12`,
      printed: "12.3333",
      source,
    },
    {
      label: "Width over the extension",
      symbol: "BW",
      kind: "length",
      formula: "OW + 2*e/12",
      float: `${float("outside width")}+2*e/12`,
      printed: "10.3333",
      source,
    },
  ];
}
