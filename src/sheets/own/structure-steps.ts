/** Native rows for any structure, by either method. */
import { belowWater, okIfReaches, ratioOrNoUplift, type Float } from "../authoring";
import type { SheetStep } from "../calculation";

type Shape = "box" | "round";

const areaOutTo = (shape: Shape, reach: string): string =>
  shape === "box" ? `(OL + 2*${reach}/12)*(OW + 2*${reach}/12)` : `PI()*((OD/2 + ${reach})/12)^2`;

// prettier-ignore
export function geometrySteps(float: Float, shape: Shape, topArea: string, wallArea: string): SheetStep[] {
  const outline: SheetStep[] = shape === "box"
    ? [
        { label: "Outside length", symbol: "OL", kind: "length", formula: "L + 2*tw/12", float: float("outside length"), source: "NPCA §8" },
        { label: "Outside width", symbol: "OW", kind: "length", formula: "W + 2*tw/12", float: float("outside width"), source: "NPCA §8" },
      ]
    : [{ label: "Outside diameter", symbol: "OD", kind: "size", formula: "D + 2*tw", float: float("outside diameter"), source: "NPCA §3.1" }];
  return [
    ...outline,
    { label: "Outside height", symbol: "OH", kind: "length", formula: "H + (tt + tb)/12", float: float("outside height"), source: "NPCA §8" },
    { label: "Plan area", symbol: "A", kind: "area", formula: shape === "box" ? "OL*OW" : "PI()*(OD/12)^2/4", float: float("plan area"), source: "NPCA §3.1",
      note: shape === "round" ? "The paper's formula for a round barrel lacks the ÷ 4, and §3.3 repeats it for the soil." : undefined },
    { label: "Inside area", symbol: "Ai", kind: "area", formula: shape === "box" ? "L*W" : "PI()*(D/12)^2/4", float: float("inside area"), source: "NPCA §3.1" },
    { label: "Area of the top openings", symbol: "At", kind: "area", formula: topArea, float: float("top opening area"), source: "NPCA §3.2" },
    { label: "Area of the wall openings", symbol: "Aw", kind: "area", formula: wallArea, float: float("wall opening area"), source: "NPCA §3.2" },
    { label: "Area of the extension", symbol: "Al", kind: "area", formula: `${areaOutTo(shape, "e")} - A`, float: float("ledge area"), source: "NPCA §3.4" },
    { label: "Area of the separate slab", symbol: "As", kind: "area", formula: `IF(ts > 0, ${areaOutTo(shape, "(e + o)")}, 0)`, float: float("slab area"), source: "NPCA §6.2" },
    { label: "Area of its overhang", symbol: "Ao", kind: "area", formula: "IF(ts > 0, As - A - Al, 0)", float: float("overhang area"), source: "FLOAT's rule" },
  ];
}

// prettier-ignore
export function waterSteps(float: Float): SheetStep[] {
  return [
    { label: "Design water depth", symbol: "d", kind: "length", formula: "MAX(Dw, MIN(F, 0))", float: float("design water depth"),
      source: "FLOAT's rule", note: "A flood over the top adds the same to up and down." },
    { label: "Depth to the underside", symbol: "zb", kind: "length", formula: "F + OH", float: float("base depth"), source: "NPCA §8" },
    { label: "Water above the underside", symbol: "hw", kind: "length", formula: belowWater("zb"), float: float("head"), source: "NPCA §8" },
    { label: "Wet soil over the roof", symbol: "wr", kind: "length", formula: "MAX(F - d, 0)", float: float("roof wet height"), source: "FLOAT's rule" },
    { label: "Depth to the extension", symbol: "zl", kind: "length", formula: "MAX(zb - tb/12, 0)", float: float("ledge depth"), source: "NPCA §3.4" },
    { label: "Wet soil over the extension", symbol: "wl", kind: "length", formula: "MIN(MAX(zl - d, 0), zl)", float: float("ledge wet height"), source: "FLOAT's rule" },
    { label: "Wet soil over the overhang", symbol: "wo", kind: "length", formula: "MIN(hw, zb)", float: float("overhang wet height"), source: "FLOAT's rule" },
    { label: "Wet thickness of the slab", symbol: "ws", kind: "length", formula: `MIN(${belowWater("zb + ts/12")}, ts/12)`, float: float("slab wet thickness"), source: "FLOAT's rule" },
    { label: "1 for USACE, 0 for NPCA", symbol: "u", decimals: 0, formula: 'IF(Method = "USACE", 1, 0)', source: "USACE ¶5",
      note: "USACE takes all soil as effective and all concrete at full weight." },
  ];
}

// prettier-ignore
export function weightSteps(float: Float): SheetStep[] {
  return [
    { label: "Concrete", symbol: "Wcon", kind: "force", formula: "(A*OH - Ai*H)*γc", float: float("concrete"), source: "NPCA §3.1" },
    { label: "Soil pressure on the roof", symbol: "qr", kind: "pressure", formula: "γm*(MAX(F, 0) - wr) + (γs - u*γw)*wr", float: float("roof pressure"), source: "NPCA §3.3" },
    { label: "Earth fill", symbol: "Wfill", kind: "force", formula: "A*qr", float: float("fill"), source: "NPCA §3.3" },
    { label: "Less the top openings", symbol: "Wtop", kind: "force", formula: "At*(tt/12*γc + qr)", float: float("top openings"), source: "NPCA §3.2, §8" },
    { label: "Less the wall openings", symbol: "Wwall", kind: "force", formula: "Aw*tw/12*γc", float: float("wall openings"), source: "NPCA §3.2" },
    { label: "Infill", symbol: "Winfill", kind: "force", formula: "Ai*hi*γc", float: float("infill"), source: "NPCA §6.4" },
    { label: "Soil on the extension", symbol: "Wledge", kind: "force", formula: "Al*(γm*(zl - wl) + (γs - γw)*wl)", source: "NPCA Solution 3", note: "Effective soil." },
    { label: "Soil on the overhang", symbol: "Wover", kind: "force", formula: "Ao*(γm*(zb - wo) + (γs - γw)*wo)", source: "FLOAT's rule" },
    { label: "Shelf soil, both together", symbol: "Wshelf", kind: "force", formula: "Wledge + Wover", float: float("shelf soil"), source: "NPCA §3.4" },
    { label: "The extension's concrete", symbol: "Wlip", kind: "force", float: float("lip"), source: "FLOAT's rule",
      formula: 'IF(OR(u = 1, Lip = "yes"), Al*(tb/12*γc - (1 - u)*MIN(hw, tb/12)*γw), 0)' },
    { label: "Separate slab", symbol: "Wslab", kind: "force", formula: "As*(ts/12*γc - (1 - u)*ws*γw)", float: float("slab"), source: "NPCA Solution 4" },
    { label: "Water held inside", symbol: "Wwater", kind: "force", formula: "Ai*hc*γw", float: float("contents"), source: "USACE ¶5" },
    { label: "Down, without a wedge", symbol: "W0", kind: "force", float: `${float("down")}-${float("wedge")}`, source: "NPCA §3",
      formula: "Wcon + Wfill - Wtop - Wwall + Winfill + Wshelf + Wlip + Wslab + Wwater + E + T" },
  ];
}

// prettier-ignore
export function upliftSteps(float: Float): SheetStep[] {
  return [
    { label: "Uplift on the structure alone", symbol: "Fs", kind: "force", source: "NPCA §4.1; USACE ¶5",
      formula: "γw*IF(u = 0, A*hw, A*MIN(hw, OH) + Al*MIN(hw, tb/12) + At*wr)" },
    { label: "Uplift", symbol: "Fb", kind: "force", formula: "Fs + u*As*ws*γw", float: float("uplift"), source: "NPCA §4.1; USACE ¶5", isResult: true },
    { label: "FS without a wedge", symbol: "FS0", kind: "ratio", formula: ratioOrNoUplift("W0", "Fb"), float: float("FS without wedge"), source: "NPCA Solution 3" },
  ];
}

/** @param leastLedge 1 in, in the sheet's units. */
// prettier-ignore
export function wedgeSteps(float: Float, shape: Shape, leastLedge: number): SheetStep[] {
  const reach = '(e + IF(Ledge = "slab", o, 0))';
  const perimeter = shape === "box" ? `2*(OL + OW + 4*${reach}/12)` : `PI()*(OD + 2*${reach})/12`;
  return [
    { label: "The ledge it rises from", symbol: "Ledge", source: "FLOAT's rule", note: "The outermost one that is wide enough.",
      formula: `IF(α = 0, "none", IF(AND(ts > 0, o >= ${leastLedge}), "slab", IF(e >= ${leastLedge}, "base", "none")))` },
    { label: "Depth of the wedge", symbol: "h", kind: "length", formula: 'IF(Ledge = "slab", zb, IF(Ledge = "base", zl, 0))', float: float("wedge depth"), source: "NPCA Solution 3" },
    { label: "Of which below the water", symbol: "w", kind: "length", formula: "MIN(MAX(h - d, 0), h)", float: float("wedge wet height"), source: "FLOAT's rule" },
    { label: "Perimeter of the wedge", symbol: "P", kind: "length", formula: `IF(Ledge = "none", 0, ${perimeter})`, float: float("wedge perimeter"), source: "NPCA Solution 3" },
    { label: "Soil wedge", symbol: "Wwedge", kind: "force", float: float("wedge"), source: "NPCA §3.5",
      formula: "IF(W0 >= Fb, P*TAN(RADIANS(α))/2*(γm*(h^2 - w^2) + (γs - γw)*w^2), 0)",
      note: "Counts only if FS is at least 1.0 without it. §5.1 advises a higher FS where it is counted." },
  ];
}

// prettier-ignore
export function resultSteps(float: Float): SheetStep[] {
  return [
    { label: "Total downward force", symbol: "Wt", kind: "force", formula: "W0 + Wwedge", float: float("down"), source: "NPCA §3", isResult: true },
    { label: "Down less up", symbol: "N", kind: "force", formula: "Wt - Fb", float: float("net"), source: "NPCA §8", note: "Negative is upward." },
    { label: "Factor of safety", symbol: "FS", kind: "ratio", formula: ratioOrNoUplift("Wt", "Fb"), float: float("FS"), source: "NPCA §5.2; USACE eq. 1", isResult: true },
    { label: "Weight still needed", symbol: "S", kind: "force", formula: "MAX(FSr*Fb - Wt, 0)", float: float("shortfall"), source: "NPCA Solution 1" },
    { label: "Down, without the slab", symbol: "Wown", kind: "force", formula: "W0 - Wslab - Wover", source: "FLOAT's rule" },
    { label: "Connection force to the slab", symbol: "C", kind: "force", float: float("connection"), source: "NPCA §6.2",
      formula: 'IF(ts > 0, MAX(FSr*Fs - Wown - IF(AND(Ledge = "base", Wown >= Fs), Wwedge, 0), 0), 0)',
      note: "What bears on the overhang acts through the connection." },
    { label: "Verdict", symbol: "Verdict", formula: okIfReaches("FS"), float: float("verdict"), source: "NPCA §5.1; USACE ¶6", isResult: true },
  ];
}
