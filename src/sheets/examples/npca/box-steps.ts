/** The rows that the white paper's problem and four solutions share. */
import { belowWater, factorHeadline, type Float, okIfReaches, ratioOrNoUplift } from "../authoring";
import type { Calculation, ExampleInput, SheetStep } from "../calculation";
import { BOX_RULES } from "./box-rules";

export function outline(float: Float): SheetStep[] {
  return [
    {
      label: "Outside length",
      symbol: "OL",
      kind: "length",
      formula: "L + 2*tw/12",
      float: float("outside length"),
      source: "§8, table",
    },
    {
      label: "Outside width",
      symbol: "OW",
      kind: "length",
      formula: "W + 2*tw/12",
      float: float("outside width"),
      source: "§8, table",
    },
    {
      label: "Outside height",
      symbol: "OH",
      kind: "length",
      formula: "H + (tt + tb)/12",
      float: float("outside height"),
      source: "§8, table",
    },
    {
      label: "Top slab thickness in feet",
      symbol: "tf",
      kind: "length",
      formula: "tt/12",
      float: `${float("outside height")}-H-tb/12`,
      source: "§8, step 1",
    },
  ];
}

export function weights(float: Float): SheetStep[] {
  return [
    {
      label: "Concrete",
      symbol: "Wcon",
      kind: "force",
      formula: "(OL*OW*OH - L*W*H)*Wc",
      float: float("concrete"),
      source: "§3.1",
    },
    {
      label: "Earth fill",
      symbol: "Wfill",
      kind: "force",
      formula: "OL*OW*MAX(F, 0)*Ws",
      float: float("fill"),
      source: "§3.3",
      note: "Total soil, as the uplift is taken over the whole depth.",
    },
    {
      label: "Less the top opening",
      symbol: "Wtop",
      kind: "force",
      formula: "PI()*(dt/12/2)^2*(tf*Wc + MAX(F, 0)*Ws)",
      float: float("top openings"),
      source: "§3.2, §8",
    },
    {
      label: "Less the wall openings",
      symbol: "Wwall",
      kind: "force",
      formula: "n*PI()*(dw/12/2)^2*tw/12*Wc",
      float: float("wall openings"),
      source: "§3.2",
      note: "Where the paper says slab thickness here, it means the wall's.",
    },
  ];
}

export function total(label: string, symbol: string, formula: string, float: string): SheetStep {
  return { label, symbol, kind: "force", formula, float, source: "§3", isResult: true };
}

export function waterLevel(float: Float): SheetStep {
  return {
    label: "Design water depth",
    symbol: "d",
    kind: "length",
    formula: "MAX(Dw, MIN(F, 0))",
    float: float("design water depth"),
    source: "FLOAT's rule",
    note: "A flood over the top adds the same to up and down.",
  };
}

export function uplift(float: Float, tag = ""): SheetStep[] {
  return [
    {
      label: "Water above the underside",
      symbol: `hw${tag}`,
      kind: "length",
      formula: belowWater(`OH${tag} + F`),
      float: float("head"),
      source: "§8, step 2",
    },
    {
      label: "Buoyant force",
      symbol: `Fb${tag}`,
      kind: "force",
      formula: `OL*OW*hw${tag}*Ww`,
      float: float("uplift"),
      source: "§4.1",
      isResult: true,
    },
  ];
}

export function safety(float: Float, tag: string, down: string, up = "Fb"): SheetStep[] {
  return [
    {
      label: "Factor of safety",
      symbol: `FS${tag}`,
      kind: "ratio",
      formula: ratioOrNoUplift(down, up),
      float: float("FS"),
      source: "§5.2",
      isResult: true,
    },
    {
      label: "Verdict",
      symbol: `Verdict${tag}`,
      formula: okIfReaches(`FS${tag}`),
      float: float("verdict"),
      source: "§5.1",
      isResult: true,
    },
  ];
}

/** @param tag Of the final FS and verdict. */
export function npcaSheet(title: string, inputs: ExampleInput[], steps: Calculation["steps"], tag = ""): Calculation {
  return {
    title,
    source:
      "NPCA method: total down ÷ uplift. Source: National Precast Concrete Association, Buoyancy White Paper, §8.",
    inputs,
    steps,
    rules: BOX_RULES,
    verdict: `Verdict${tag}`,
    headline: factorHeadline('"NPCA"', `FS${tag}`),
  };
}
