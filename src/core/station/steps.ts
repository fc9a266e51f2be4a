import { notes, ours, type Step } from "../check";
import { verdict } from "../safety";
import { verdictFormula } from "../verdict-steps";
import * as bowles from "./bowles";
import * as forces from "./forces";
import type { Station } from "./inputs";
import { stationCaution } from "./rules";

const isShallow = (s: Station): boolean => bowles.regime(s) === "shallow";
const usesTable = (s: Station): boolean => typeof s.shapeFactor === "string";

const tableSource = ({ phi }: Station): string =>
  bowles.BOWLES_TABLE.some((row) => row.phi === phi) ? "E/One step 2B, table" : ours("E/One step 2B, table");

/** The table's entry at φ, or the line between the two columns round it. */
function fromTable(field: "depthRatio" | "shapeFactor"): (s: Station) => string {
  return ({ phi }) => {
    const exact = bowles.BOWLES_TABLE.find((row) => row.phi === phi);
    if (exact) return String(exact[field]);
    const upper = Math.max(bowles.BOWLES_TABLE.filter((row) => row.phi < phi).length, 1);
    const [a, b] = bowles.BOWLES_TABLE.slice(Math.min(upper, bowles.BOWLES_TABLE.length - 1) - 1);
    return `${a[field]} + (${b[field]} - ${a[field]})*(φ - ${a.phi})/(${b.phi} - ${a.phi})`;
  };
}

function shapeFactorFormula({ shapeFactor }: Station): string {
  if (typeof shapeFactor === "number") return "s";
  return shapeFactor === "table" ? "st" : "1 + (st - 1)*MIN(H/X, 1)";
}

// prettier-ignore
export const STATION_STEPS = [
  { name: "uplift", symbol: "Fb", kind: "force", source: "E/One step 1",
    formula: "V*γw", value: forces.uplift, note: (s) => notes("The water is taken at grade.", stationCaution(s)) },
  { name: "net uplift", symbol: "Fn", kind: "force", source: "E/One step 1",
    formula: "Fb - Wp", value: (s) => forces.uplift(s) - s.weight },
  { name: "soil volume", symbol: "Vs", kind: "volume", source: "E/One step 2A",
    formula: "H*PI()/4*((D1/12)^2 - (D2/12)^2)", value: forces.soilRingVolume },
  { name: "soil", symbol: "Ws", kind: "force", source: "E/One step 2A",
    formula: "Vs*γb", value: forces.soilRingWeight, note: () => "The note calls this soil saturated, but its unit weight is a buoyant one." },
  { name: "depth ratio", symbol: "r", kind: "ratio", source: tableSource,
    formula: fromTable("depthRatio"), value: bowles.depthRatio, note: () => "X/D, linear in φ between the table's columns." },
  { name: "failure depth", symbol: "X", kind: "length", source: "E/One step 2B",
    formula: "r*D1/12", value: bowles.failureDepth },
  { name: "regime", symbol: "Regime", kind: "ratio", source: "E/One step 2B",
    formula: 'IF(H <= X, "shallow", "deep")', value: bowles.regime },
  { name: "Ku", symbol: "Ku", kind: "ratio", source: "E/One step 2B",
    formula: (s) => (s.Ku === "Ka" ? "TAN(RADIANS(45 - φ/2))^2" : "K"), value: bowles.lateralCoefficient },
  { name: "table shape factor", symbol: "st", kind: "ratio", source: tableSource,
    formula: fromTable("shapeFactor"), value: bowles.tableShapeFactor, applies: usesTable,
    note: (s) => (s.phi > 35 && s.phi < 45 ? "The note's 4.45 at 40° is a misprint; FLOAT uses 3.45." : undefined) },
  { name: "shape factor", symbol: "sf", kind: "ratio", source: (s) => (s.shapeFactor === "depth" ? ours("E/One step 2B") : "E/One step 2B"),
    formula: shapeFactorFormula, value: bowles.shapeFactor },
  { name: "shear", symbol: "R", kind: "force", source: "E/One step 2B, after Bowles",
    formula: (s) => `sf*PI()*D1/12*γb*${isShallow(s) ? "H^2/2" : "(2*H - X)*X/2"}*Ku*TAN(RADIANS(φ))`, value: bowles.shearResistance,
    note: (s, show) => notes(
      s.shapeFactor === "table" && isShallow(s) && "The table's shape factor is the ceiling for a deep base; scaled by depth, " +
        `the shear is ${show(bowles.shearResistance({ ...s, shapeFactor: "depth" }), "force")}.`,
      s.base === s.barrel && "The base has no flange, so check that the soil can develop this shear.") },
  { name: "ballast", symbol: "B", kind: "force", source: "E/One step 2",
    formula: "Ws + R", value: forces.ballast },
  { name: "down", symbol: "Wt", kind: "force", source: "E/One summary",
    formula: "Wp + B", value: forces.down },
  { name: "net", symbol: "N", kind: "force", source: "E/One summary",
    formula: "Wt - Fb", value: (s) => forces.down(s) - forces.uplift(s), note: () => "Negative is upward." },
  { name: "FS", symbol: "FS", kind: "ratio", source: ours("E/One summary"),
    formula: "Wt/Fb", value: forces.stationFS, note: () => "E/One method. NPCA §5.1 advises a higher FS where soil friction is counted." },
  { name: "shortfall", symbol: "S", kind: "force", source: ours("NPCA Solution 1"),
    formula: "MAX(FSr*Fb - Wt, 0)", value: forces.shortfall },
  { name: "concrete volume", symbol: "Vc", kind: "volume", source: ours("NPCA Solution 1"),
    formula: "S/(γc - γw)", value: forces.concreteVolume, note: () => "Submerged concrete that makes up the shortfall." },
  { name: "verdict", symbol: "Verdict", kind: "ratio", source: "E/One summary",
    formula: verdictFormula("FS >= FSr"), value: (s) => verdict(forces.stationPasses(s)), note: () => "From unrounded values." },
] as const satisfies readonly Step<Station>[];
