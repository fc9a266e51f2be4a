/** The sizes, areas and levels that open a structure's working. */
import { ours, type Step } from "../check";
import { feet } from "../geometry";
import { openingArea, type Opening } from "../openings";
import { wetHeight } from "../soil";
import * as geometry from "./geometry";
import type { Structure } from "./inputs";

export const isRound = (s: Structure): boolean => s.shape === "round";
export const hasFill = (s: Structure): boolean => s.fill > 0;
export const hasLedge = (s: Structure): boolean => s.extension > 0;
export const hasSlab = (s: Structure): boolean => s.slab > 0;
export const hasOverhang = (s: Structure): boolean => s.slab > 0 && s.slabOverhang > 0;

/** The plan area out to `reach` beyond the outside of the walls, in symbols. */
function areaOutTo(s: Structure, reach: string): string {
  return isRound(s) ? `PI()/4*((OD + 2*${reach})/12)^2` : `(OL + 2*${reach}/12)*(OW + 2*${reach}/12)`;
}

function openingSum(openings: readonly Opening[], size: (inches: number) => string): string {
  const terms = openings.map(({ count, width, length }) =>
    length === undefined ? `${count}*PI()/4*${size(width)}^2` : `${count}*${size(width)}*${size(length)}`
  );
  return `(${terms.join(" + ")})/12^2`;
}

const wetDownTo = (s: Structure, depth: number): number => wetHeight(depth, geometry.designWaterDepth(s));

// prettier-ignore
export const BOX_OUTLINE = [
  { name: "outside length", symbol: "OL", kind: "length", source: "NPCA §8",
    formula: "L + 2*tw/12", value: geometry.outsideLength },
  { name: "outside width", symbol: "OW", kind: "length", source: "NPCA §8",
    formula: "W + 2*tw/12", value: geometry.outsideWidth },
] as const satisfies readonly Step<Structure>[];

// prettier-ignore
export const ROUND_OUTLINE = [
  { name: "outside diameter", symbol: "OD", kind: "size", source: "NPCA §3.1",
    formula: "D + 2*tw", value: (s) => s.diameter + 2 * s.wall },
] as const satisfies readonly Step<Structure>[];

// prettier-ignore
export const GEOMETRY_STEPS = [
  { name: "outside height", symbol: "OH", kind: "length", source: "NPCA §8",
    formula: "H + (tt + tb)/12", value: geometry.outsideHeight },
  { name: "plan area", symbol: "A", kind: "area", source: "NPCA §3.1",
    formula: (s) => (isRound(s) ? "PI()/4*(OD/12)^2" : "OL*OW"), value: geometry.planArea },
  { name: "inside area", symbol: "Ai", kind: "area", source: "NPCA §3.1",
    formula: (s) => (isRound(s) ? "PI()/4*(D/12)^2" : "L*W"), value: geometry.insideArea },
  { name: "top opening area", symbol: "At", kind: "area", source: "NPCA §3.2",
    formula: "Σ(number*area)/12^2", numbers: (s, size) => openingSum(s.topOpenings, size),
    value: (s) => openingArea(s.topOpenings), applies: (s) => s.topOpenings.length > 0 },
  { name: "wall opening area", symbol: "Aw", kind: "area", source: "NPCA §3.2",
    formula: "Σ(number*area)/12^2", numbers: (s, size) => openingSum(s.wallOpenings, size),
    value: (s) => openingArea(s.wallOpenings), applies: (s) => s.wallOpenings.length > 0 },
  { name: "base depth", symbol: "zb", kind: "length", source: "NPCA §8, step 2",
    formula: "F + OH", value: geometry.baseDepth },
  { name: "design water depth", symbol: "d", kind: "length", source: ours("USACE Encl. 1 ¶2d"),
    formula: "MAX(Dw, MIN(F, 0))", value: geometry.designWaterDepth,
    note: (s) => geometry.designWaterDepth(s) > s.waterDepth
      ? "Water above both grade and the structure adds the same to up and down, so it is left out." : undefined },
  { name: "head", symbol: "hw", kind: "length", source: "NPCA §8, step 2",
    formula: "MAX(zb - d, 0)", value: geometry.head },
  { name: "roof wet height", symbol: "wr", kind: "length", source: ours("NPCA §3.3"),
    formula: "MAX(F - d, 0)", value: (s) => wetDownTo(s, geometry.roofDepth(s)), applies: hasFill },
  { name: "ledge area", symbol: "Al", kind: "area", source: "NPCA §3.4",
    formula: (s) => `${areaOutTo(s, "e")} - A`, value: geometry.ledgeArea, applies: hasLedge },
  { name: "ledge depth", symbol: "zl", kind: "length", source: "NPCA §3.4",
    formula: "MAX(zb - tb/12, 0)", value: geometry.ledgeDepth, applies: hasLedge },
  { name: "ledge wet height", symbol: "wl", kind: "length", source: ours("NPCA §3.4"),
    formula: "MIN(MAX(zl - d, 0), zl)", value: (s) => wetDownTo(s, geometry.ledgeDepth(s)), applies: hasLedge },
  { name: "slab area", symbol: "As", kind: "area", source: "NPCA Solution 4",
    formula: (s) => areaOutTo(s, "(e + o)"), value: geometry.slabArea, applies: hasSlab },
  { name: "slab volume", symbol: "Vs", kind: "volume", source: "NPCA Solution 4",
    formula: "As*ts/12", value: (s) => geometry.slabArea(s) * feet(s.slab), applies: hasSlab },
  { name: "slab wet thickness", symbol: "ws", kind: "length", source: ours("NPCA Solution 4"),
    formula: "MIN(MAX(zb + ts/12 - d, 0), ts/12)", value: geometry.wetSlabThickness, applies: hasSlab },
  { name: "overhang area", symbol: "Ao", kind: "area", source: ours("NPCA §3.4"),
    formula: (s) => (hasLedge(s) ? "As - A - Al" : "As - A"), value: geometry.overhangArea, applies: hasOverhang },
  { name: "overhang wet height", symbol: "wo", kind: "length", source: ours("NPCA §3.4"),
    formula: "MIN(hw, zb)", value: (s) => wetDownTo(s, geometry.baseDepth(s)), applies: hasOverhang },
] as const satisfies readonly Step<Structure>[];
