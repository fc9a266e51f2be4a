/** A structure's openings, its depths below grade and below the water, and the areas of its ledge and slab. */
import { ours, type Step } from "../../check";
import { feet } from "../../geometry";
import { areaOfOpenings } from "../../opening-steps";
import { wetHeight } from "../../soil";
import { hasFill, hasLedge, hasOverhang, hasSlab, SLAB, hasTopOpenings, hasWallOpenings } from "../conditions";
import * as geometry from "../geometry";
import type { Structure } from "../inputs";
import * as terms from "../plan-terms";
import { hasCollar, ledgeOf, overhangOf, slabArea } from "../shelves";

export const wetDownTo = (s: Structure, depth: number): number => wetHeight(depth, geometry.designWaterDepth(s));

const ledgeLabel =
  (what: string) =>
  (s: Structure): string =>
    `${hasCollar(s) ? "Collar" : "Ledge"} ${what}`;

export const DEPTH_STEPS = [
  {
    ...areaOfOpenings("topOpenings"),
    name: "top opening area",
    symbol: "At",
    source: "NPCA §3.2",
    applies: hasTopOpenings,
  },
  {
    ...areaOfOpenings("wallOpenings"),
    name: "wall opening area",
    symbol: "Aw",
    source: "NPCA §3.2",
    applies: hasWallOpenings,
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
    label: ledgeLabel("area"),
    symbol: "Al",
    kind: "area",
    source: "NPCA §3.4",
    formula: (s) => `${terms.baseArea(s)} - A`,
    value: (s) => ledgeOf(s).area,
    applies: hasLedge,
  },
  {
    name: "ledge depth",
    label: ledgeLabel("depth"),
    symbol: "zl",
    kind: "length",
    source: "NPCA §3.4",
    formula: (s) => `MAX(zb - ${terms.ledgeThickness(s)}/12, 0)`,
    value: (s) => ledgeOf(s).depth,
    applies: (s, form) => s.backfilled && hasLedge(s, form),
  },
  {
    name: "ledge wet height",
    label: ledgeLabel("wet height"),
    symbol: "wl",
    kind: "length",
    source: ours("NPCA §3.4"),
    formula: "MIN(MAX(zl - d, 0), zl)",
    value: (s) => wetDownTo(s, ledgeOf(s).depth),
    applies: (s, form) => s.backfilled && hasLedge(s, form),
  },
  {
    name: "slab area",
    symbol: "As",
    kind: "area",
    source: "NPCA Solution 4",
    formula: (s, form) => form.pick(SLAB, terms.slabArea(s, form), "0"),
    value: slabArea,
    applies: hasSlab,
  },
  {
    name: "slab volume",
    symbol: "Vs",
    kind: "volume",
    source: "NPCA Solution 4",
    formula: "As*ts/12",
    value: (s) => slabArea(s) * feet(s.slab),
    applies: hasSlab,
  },
  {
    name: "slab wet thickness",
    symbol: "ws",
    kind: "length",
    source: ours("NPCA Solution 4"),
    formula: "MIN(MAX(zb + ts/12 - d, 0), ts/12)",
    value: (s) => overhangOf(s).wetThickness,
    applies: hasSlab,
  },
  {
    name: "overhang area",
    symbol: "Ao",
    kind: "area",
    source: ours("NPCA §3.4"),
    formula: (s, form) => form.pick(SLAB, hasLedge(s, form) ? "As - A - Al" : "As - A", "0"),
    value: (s) => overhangOf(s).area,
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
