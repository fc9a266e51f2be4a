/** Native rows for a pipe with the water table anywhere. They need D, Y (ft), A (ft²) and d above them. */
import { belowWater, type Float, okIf } from "../authoring";
import type { SheetStep } from "../calculation";
import { WEBINAR } from "./webinar-pipes";

/** ½r²(θ − sin θ) for a segment of the circle D. */
const segment = (angle: string): string => `(D/2)^2/2*(${angle} - SIN(${angle}))`;

export function buoyancySteps(float: Float, weight: string): SheetStep[] {
  return [
    {
      label: "Height of pipe under water",
      symbol: "x",
      kind: "length",
      formula: `MIN(${belowWater("H + Y")}, Y)`,
      float: float("wet depth"),
      source: "FLOAT's rule",
    },
    {
      label: "Angle of the wet segment",
      symbol: "θ",
      unit: "rad",
      decimals: 4,
      formula: "4*ASIN(SQRT(MIN(x/Y, 1)))",
      source: "Slide “Flowable Fill”",
      note: "The same as 2·acos((r − x)/r).",
    },
    {
      label: "Area under water",
      symbol: "Aw",
      kind: "area",
      formula: `IF(d <= H, A, ${segment("θ")})`,
      float: float("wet area"),
      source: "Design Data 22",
    },
    {
      label: "Water displaced",
      symbol: "Ww",
      kind: "lineLoad",
      formula: "Aw*γw",
      float: float("uplift"),
      source: "Design Data 22",
    },
    {
      label: "Buoyancy force",
      symbol: "BF",
      kind: "lineLoad",
      formula: `${weight} - Ww`,
      float: float("BF"),
      source: "Design Data 22",
      note: "Negative is upward.",
      isResult: true,
    },
  ];
}

export function prismSteps(float: Float, saturated: string, moist: string): SheetStep[] {
  const dry = `(Do/12*(H-${float("cover wet height")})+${float("dry haunch area")})*${moist}`;
  return [
    {
      label: "Water above the crown",
      symbol: "Hw",
      kind: "length",
      formula: "MAX(H - d, 0)",
      float: float("cover wet height"),
      source: "Slide “Water Table Not up to the Surface”",
    },
    {
      label: "Area of the haunches",
      symbol: "Ah",
      kind: "area",
      formula: "(D*Y - A)/2",
      float: float("haunch area"),
      source: "Design Data 22",
    },
    {
      label: "Dry depth below the crown",
      symbol: "y",
      kind: "length",
      formula: "MIN(MAX(d - H, 0), Y/2)",
      float: float("dry haunch depth"),
      source: "FLOAT's rule",
    },
    {
      label: "Angle of the dry segment",
      symbol: "β",
      unit: "rad",
      decimals: 4,
      formula: "4*ASIN(SQRT(y/Y))",
      source: "FLOAT's rule",
    },
    {
      label: "Dry area of the haunches",
      symbol: "Ad",
      kind: "area",
      formula: `D*y - ${segment("β")}`,
      float: float("dry haunch area"),
      source: "FLOAT's rule",
    },
    {
      label: "Soil below the water",
      symbol: "Rb",
      kind: "lineLoad",
      formula: `(${saturated} - γw)*(Hw*D + Ah - Ad)`,
      float: `${float("prism")}-${dry}`,
      source: "Concrete Pipe Design Manual, eq. 4",
    },
    {
      label: "Soil above the water",
      symbol: "Ra",
      kind: "lineLoad",
      formula: `${moist}*((H - Hw)*D + Ad)`,
      float: dry,
      source: "Slide “Water Table Not up to the Surface”",
    },
  ];
}

export function netSteps(float: Float): SheetStep[] {
  return [
    {
      label: "Net force",
      symbol: "N",
      kind: "lineLoad",
      formula: "IF(BF < 0, BF*FSr, BF) + Rs",
      float: float("net"),
      source: "Design Data 22",
      note: "Negative fails. The factor applies to BF, and only when that is upward.",
      isResult: true,
    },
    {
      label: "Verdict",
      symbol: "Verdict",
      formula: okIf("N >= 0"),
      float: float("verdict"),
      source: "Design Data 22",
      isResult: true,
    },
  ];
}

export const ACPA_VERDICT = {
  source: `ACPA method: FS × BF + Rs must not be negative. ${WEBINAR}`,
  verdict: "Verdict",
  headline: '"ACPA method: net force "&FIXED(N,0)&" lb/ft at FS "&FIXED(FSr,2)',
};

export const ROUNDED = "The webinar carries rounded figures.";
