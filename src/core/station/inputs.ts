import type { SafetyFactors } from "../design-codes";
import { keywords, LENGTH, WEIGHT, type InputOf, type Limits } from "../input";
import type { Omissions } from "../leave-out";

/** A tank on a round base flange, with the water at grade. */
export interface Station extends SafetyFactors, Omissions {
  /** ft³ displaced */
  volume: number;
  /** lb, empty */
  weight: number;
  /** in */
  base: number;
  /** in */
  barrel: number;
  /** ft */
  depth: number;
  /** pcf */
  buoyantSoil: number;
  /** degrees */
  phi: number;
  Ku: number | "Ka";
  shapeFactor: number | "table" | "depth";
  /** pcf */
  water: number;
  /** pcf */
  concrete: number;
  backfilled: boolean;
}

/** Under 6 in, a tank's diameter was most likely given in feet. */
const DIAMETER: Limits = { min: 6, max: 1200 };

export const STATION_INPUTS = {
  volume: {
    key: "volume",
    name: "volume",
    label: "Station volume",
    symbol: "V",
    kind: "volume",
    limits: { min: 0.01, max: 1e7 },
    description: "Volume that the station displaces",
  },
  weight: {
    key: "weight",
    name: "weight",
    label: "Station weight",
    symbol: "Wp",
    kind: "force",
    limits: WEIGHT,
    description: "Weight of the empty station",
  },
  base: {
    key: "base",
    name: "base",
    label: "Base flange diameter",
    symbol: "D1",
    kind: "size",
    limits: DIAMETER,
    description: "Diameter of the base flange",
  },
  barrel: {
    key: "barrel",
    name: "barrel",
    label: "Barrel diameter",
    symbol: "D2",
    kind: "size",
    limits: DIAMETER,
    description: "Outside diameter of the barrel",
  },
  depth: {
    key: "depth",
    name: "depth",
    label: "Burial depth",
    symbol: "H",
    kind: "length",
    limits: LENGTH,
    description: "Burial depth of the base",
  },
  buoyantSoil: {
    key: "buoyantSoil",
    name: "buoyant soil",
    label: "Buoyant soil unit weight",
    symbol: "γb",
    kind: "unitWeight",
    limits: { min: 20, max: 100 },
    description: "Buoyant unit weight of the backfill: saturated less water",
  },
  phi: {
    key: "phi",
    name: "phi",
    aliases: ["φ"],
    label: "Friction angle",
    symbol: "φ",
    kind: "angle",
    limits: { min: 20, max: 48 },
    description: "Friction angle of the compacted backfill",
  },
  Ku: {
    key: "Ku",
    name: "Ku",
    label: "Lateral coefficient",
    symbol: "K",
    kind: "ratio",
    limits: { min: 0, max: 10, above: true },
    keywords: keywords("Ka"),
    default: "Ka",
    group: "Method and criterion",
    description: "Lateral earth pressure coefficient",
  },
  shapeFactor: {
    key: "shapeFactor",
    name: "shape factor",
    label: "Shape factor rule",
    symbol: "s",
    kind: "ratio",
    limits: { min: 1, max: 10 },
    keywords: keywords("table", "depth"),
    default: "table",
    group: "Method and criterion",
    description: "Bowles's shape factor: from the table, scaled by depth, or a number",
  },
} as const satisfies Record<string, InputOf<Station>>;
