/** A structure's openings, its depths below grade and below the water, and the areas of its ledge and slab. */
import { ours, type Step } from "../../check";
import { feet } from "../../geometry";
import { areaOfOpenings } from "../../opening-steps";
import { wetHeight } from "../../soil";
import {
  hasFill,
  hasLedge,
  hasOverhang,
  hasSlab,
  isRound,
  SLAB,
  slabReach,
  TOP_OPENINGS,
  WALL_OPENINGS,
  type StructureForm,
} from "../conditions";
import * as geometry from "../geometry";
import type { Structure } from "../inputs";

/** The plan area out to `reach` beyond the outside of the walls, in symbols. */
function areaOutTo(s: Structure, reach: string): string {
  if (!reach) return "A";
  return isRound(s) ? `PI()/4*((OD + 2*${reach})/12)^2` : `(OL + 2*${reach}/12)*(OW + 2*${reach}/12)`;
}

function slabAreaFormula(s: Structure, form: StructureForm): string {
  if (geometry.hasRectangularSlab(s)) return "Ls*Bs";
  if (!geometry.hasRectangularBase(s)) return areaOutTo(s, slabReach(s, form));
  return hasOverhang(s, form) ? "(Lb + 2*o/12)*(Wb + 2*o/12)" : "Lb*Wb";
}

export const wetDownTo = (s: Structure, depth: number): number => wetHeight(depth, geometry.designWaterDepth(s));

export const DEPTH_STEPS = [
  {
    ...areaOfOpenings("topOpenings"),
    name: "top opening area",
    symbol: "At",
    source: "NPCA §3.2",
    applies: (_, form) => form.has(TOP_OPENINGS),
  },
  {
    ...areaOfOpenings("wallOpenings"),
    name: "wall opening area",
    symbol: "Aw",
    source: "NPCA §3.2",
    applies: (_, form) => form.has(WALL_OPENINGS),
  },
  {
    name: "base depth",
    symbol: "zb",
    kind: "length",
    source: "NPCA §8, step 2",
    formula: "F + OH",
    value: geometry.baseDepth,
  },
  {
    name: "design water depth",
    symbol: "d",
    kind: "length",
    source: ours("USACE Encl. 1 ¶2d"),
    formula: (s) => (s.backfilled ? "MAX(Dw, MIN(F, 0))" : "MAX(Dw, F)"),
    value: geometry.designWaterDepth,
    note: (s) =>
      geometry.designWaterDepth(s) > s.waterDepth
        ? "Water above both the backfill and the structure adds the same to up and down, so it is left out."
        : undefined,
  },
  {
    name: "head",
    symbol: "hw",
    kind: "length",
    source: "NPCA §8, step 2",
    formula: "MAX(zb - d, 0)",
    value: geometry.head,
  },
  {
    name: "roof wet height",
    symbol: "wr",
    kind: "length",
    source: ours("NPCA §3.3"),
    formula: "MAX(F - d, 0)",
    value: (s) => wetDownTo(s, geometry.roofDepth(s)),
    applies: hasFill,
  },
  {
    name: "ledge area",
    symbol: "Al",
    kind: "area",
    source: "NPCA §3.4",
    formula: (s) => `${geometry.hasRectangularBase(s) ? "Lb*Wb" : areaOutTo(s, "e")} - A`,
    value: geometry.ledgeArea,
    applies: hasLedge,
  },
  {
    name: "ledge depth",
    symbol: "zl",
    kind: "length",
    source: "NPCA §3.4",
    formula: "MAX(zb - tb/12, 0)",
    value: geometry.ledgeDepth,
    applies: (s, form) => s.backfilled && hasLedge(s, form),
  },
  {
    name: "ledge wet height",
    symbol: "wl",
    kind: "length",
    source: ours("NPCA §3.4"),
    formula: "MIN(MAX(zl - d, 0), zl)",
    value: (s) => wetDownTo(s, geometry.ledgeDepth(s)),
    applies: (s, form) => s.backfilled && hasLedge(s, form),
  },
  {
    name: "slab area",
    symbol: "As",
    kind: "area",
    source: "NPCA Solution 4",
    formula: (s, form) => form.pick(SLAB, slabAreaFormula(s, form), "0"),
    value: geometry.slabArea,
    applies: hasSlab,
  },
  {
    name: "slab volume",
    symbol: "Vs",
    kind: "volume",
    source: "NPCA Solution 4",
    formula: "As*ts/12",
    value: (s) => geometry.slabArea(s) * feet(s.slab),
    applies: hasSlab,
  },
  {
    name: "slab wet thickness",
    symbol: "ws",
    kind: "length",
    source: ours("NPCA Solution 4"),
    formula: "MIN(MAX(zb + ts/12 - d, 0), ts/12)",
    value: geometry.wetSlabThickness,
    applies: hasSlab,
  },
  {
    name: "overhang area",
    symbol: "Ao",
    kind: "area",
    source: ours("NPCA §3.4"),
    formula: (s, form) => form.pick(SLAB, hasLedge(s, form) ? "As - A - Al" : "As - A", "0"),
    value: geometry.overhangArea,
    applies: hasOverhang,
  },
  {
    name: "overhang wet height",
    symbol: "wo",
    kind: "length",
    source: ours("NPCA §3.4"),
    formula: "MIN(hw, zb)",
    value: (s) => wetDownTo(s, geometry.baseDepth(s)),
    applies: (s, form) => s.backfilled && hasOverhang(s, form),
  },
] as const satisfies readonly Step<Structure>[];
