/** The soil that holds a pipe down. */
import { ours, type Step } from "../check";
import { wetHeight } from "../soil";
import { segment } from "./buoyancy-steps";
import { CUT, hasSoil, hasWedges, isCut, NOT_ROUND, WEDGES, type PipeForm } from "./conditions";
import * as forces from "./forces";
import type { Pipe } from "./inputs";

const { isRound } = forces;
const hasDryHaunch = (p: Pipe, form: PipeForm): boolean => hasSoil(p) && isCut(p, form);

export const SOIL_STEPS = [
  {
    name: "haunch area",
    symbol: "Ah",
    kind: "area",
    source: (p) => (isRound(p) ? "ACPA DD 22; Design Manual eq. 4" : "ACPA, elliptical example"),
    formula: (_, form) => form.pick(NOT_ROUND, "(D*Y/12 - Ap)/2", "D^2*(4 - PI())/8"),
    value: forces.haunchArea,
    applies: hasSoil,
  },
  {
    name: "dry haunch depth",
    symbol: "y",
    kind: "length",
    source: ours("ACPA DD 22"),
    formula: (_, form) => form.pick(CUT, "MIN(d - H, D/2)", "0"),
    value: forces.dryHaunchDepth,
    applies: hasDryHaunch,
  },
  {
    name: "dry haunch area",
    symbol: "Ad",
    kind: "area",
    source: ours("ACPA DD 22"),
    formula: `D*y - ${segment("y")}`,
    value: forces.dryHaunchArea,
    applies: hasDryHaunch,
  },
  {
    name: "haunch",
    label: "Soil in the haunches",
    symbol: "Wh",
    kind: "lineLoad",
    source: (p) => (CUT.holds(p) ? ours("ACPA DD 22") : "ACPA DD 22; Design Manual eq. 4"),
    formula: (p, form) => (isCut(p, form) ? "Ad*γm + (Ah - Ad)*(γs - γw)" : "Ah*(γs - γw)"),
    value: forces.haunchWeight,
    applies: hasSoil,
  },
  {
    name: "cover wet height",
    symbol: "Hw",
    kind: "length",
    source: "ACPA, Water Table Not up to the Surface",
    formula: "MAX(H - d, 0)",
    value: (p) => wetHeight(p.cover, forces.designWaterDepth(p)),
    applies: hasSoil,
    note: () => "The height of water above the crown, which the webinar calls the depth to the water table.",
  },
  {
    name: "prism",
    label: "Soil prism",
    symbol: "PL",
    kind: "lineLoad",
    source: "ACPA DD 22; Design Manual eq. 4",
    formula: "D*(γm*(H - Hw) + (γs - γw)*Hw) + Wh",
    value: forces.prismWeight,
    applies: hasSoil,
    omitted: "any soil",
  },
  {
    name: "wedge depth",
    symbol: "Z",
    kind: "length",
    source: (p) => (isRound(p) ? "Watkins/Moser" : ours("Watkins/Moser")),
    formula: (_, form) => form.pick(NOT_ROUND, "H + Y/12/2", "H + D/2"),
    value: forces.wedgeDepth,
    applies: hasWedges,
  },
  {
    name: "wedge wet height",
    symbol: "w",
    kind: "length",
    source: ours("Watkins/Moser"),
    formula: "MAX(Z - d, 0)",
    value: (p) => wetHeight(forces.wedgeDepth(p), forces.designWaterDepth(p)),
    applies: hasWedges,
  },
  {
    name: "wedge",
    label: "Side wedges",
    symbol: "X2",
    kind: "lineLoad",
    source: "Watkins/Moser",
    formula: (_, form) => form.pick(WEDGES, "TAN(RADIANS(45 - φ/2))*(γm*(Z^2 - w^2) + (γs - γw)*w^2)", "0"),
    value: forces.wedgeWeight,
    applies: hasWedges,
    note: () => "Both sides. The wedge grows as φ falls, so a low φ is not conservative.",
    omitted: (p) => (hasSoil(p) ? "side wedges" : ""),
  },
] as const satisfies readonly Step<Pipe>[];
