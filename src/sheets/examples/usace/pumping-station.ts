/** The letter's pumping station. */
import type { ExampleInput } from "../calculation";
import { AS_GIVEN, level, load, sum, usaceSheet } from "./flotation-sheet";

const kips = load("kips");
const sump = (label: string, symbol: string, value: number): ExampleInput => ({
  label,
  symbol,
  kind: "length",
  limits: { min: 0, max: 2000 },
  value,
});

export const PUMPING_STATION = usaceSheet({
  title: "USACE pumping station, unusual operation",
  unit: "kips",
  inputs: [
    kips("Superstructure", "B", 333.5),
    kips("Trash rack", "R", 30.1),
    kips("Substructure", "SB", 2694.1),
    kips("Pumps, motors and equipment", "P", 152),
    kips("Switch gear", "SG", 17.2),
    kips("Vacuum pump", "VP", 1),
    kips("Uplift", "U", 3080.6, AS_GIVEN),
    kips("Contained water", "Wc", 0),
    kips("Surcharge", "S", 0),
    sump("Sump length", "Ls", 45),
    sump("Sump width", "Bs", 37.71),
    sump("Depth of water in the sump", "hs", 6),
    {
      label: "Water unit weight",
      symbol: "γw",
      kind: "ratio",
      unit: "kcf",
      limits: { min: 0.055, max: 0.08 },
      value: 0.0625,
      note: "The letter takes water at 62.5 pcf, not 62.4.",
    },
  ],
  stated: [level("Water elevation in the sump", "249.0"), level("Elevation of the saturation line", "263.4")],
  sums: [
    sum("Structure and equipment", "Ws", "kips", ["B", "R", "SB", "P", "SG", "VP"], "3227.9", "Example 3"),
    {
      label: "Water in the sump",
      symbol: "Wg",
      kind: "anyForce",
      unit: "kips",
      formula: "Ls*Bs*hs*γw",
      printed: "636.36",
      source: "Example 3",
      note: "Gravity water, because the trash rack is open.",
    },
  ],
  loads: "B+R+SB+P+SG+VP,Wc,S,U,Ls*Bs*hs*γw",
  condition: ["unusual operation", 1.3],
  printed: "1.32",
});
