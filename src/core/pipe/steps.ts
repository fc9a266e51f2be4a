import { ours, type Step } from "../check";
import { verdict } from "../safety";
import { wetHeight } from "../soil";
import { factorFormula, verdictFormula } from "../verdict-steps";
import * as forces from "./forces";
import { METHOD_NAMES, type Pipe } from "./inputs";
import { pipeCaution } from "./rules";

const { isRound, isSubmerged } = forces;
const isCut = (p: Pipe): boolean => !isSubmerged(p);
const hasWedges = (p: Pipe): boolean => p.method === "WM";
const isBuoyant = (p: Pipe): boolean => forces.buoyancyForce(p) < 0;
const methodSource = (p: Pipe): string => (hasWedges(p) ? "Watkins/Moser" : "ACPA DD 22");

/** The area of the circle D within `height` of its top or bottom; asin gives radians. */
function segment(height: string): string {
  const angle = `4*ASIN(SQRT(${height}/D))`;
  return `D^2/8*(${angle} - SIN(${angle}))`;
}

// prettier-ignore
export const PIPE_STEPS = [
  { name: "span", symbol: "D", kind: "length", source: "ACPA DD 22",
    formula: "Do/12", value: (p) => p.od / 12, note: pipeCaution },
  { name: "design water depth", symbol: "d", kind: "length", source: ours("ACPA, Water Table Not up to the Surface"),
    formula: (p) => (isRound(p) ? "MAX(Dw, 0)" : "MIN(MAX(Dw, 0), H)"), value: forces.designWaterDepth,
    note: (p) => (!isRound(p) && p.waterDepth > p.cover
      ? "The water table is below the crown, but an elliptical or arch pipe is taken as wet up to its crown." : undefined) },
  { name: "wet depth", symbol: "x", kind: "length", source: ours("ACPA, Flowable Fill"),
    formula: "MAX(H + D - d, 0)", value: forces.wetDepth, applies: isCut },
  { name: "wet area", symbol: "Aw", kind: "area", source: (p) => (isCut(p) ? ours("ACPA, Flowable Fill") : "ACPA DD 22"),
    formula: (p) => { if (isCut(p)) return segment("x"); return isRound(p) ? "PI()/4*D^2" : "Ap"; }, value: forces.wetArea,
    note: (p) => (isCut(p) ? "sin and asin work in radians." : undefined) },
  { name: "uplift", symbol: "Ww", kind: "lineLoad", source: "ACPA DD 22",
    formula: "Aw*γw", value: forces.uplift },
  { name: "BF", symbol: "BF", kind: "lineLoad", source: "ACPA DD 22",
    formula: "Wp + Wi - Ww", value: forces.buoyancyForce, note: () => "Negative is upward." },
  { name: "haunch area", symbol: "Ah", kind: "area", source: (p) => (isRound(p) ? "ACPA DD 22; Design Manual eq. 4" : "ACPA, elliptical example"),
    formula: (p) => (isRound(p) ? "D^2*(4 - PI())/8" : "(D*Y/12 - Ap)/2"), value: forces.haunchArea },
  { name: "dry haunch depth", symbol: "y", kind: "length", source: ours("ACPA DD 22"),
    formula: "MIN(d - H, D/2)", value: forces.dryHaunchDepth, applies: isCut },
  { name: "dry haunch area", symbol: "Ad", kind: "area", source: ours("ACPA DD 22"),
    formula: `D*y - ${segment("y")}`, value: forces.dryHaunchArea, applies: isCut },
  { name: "haunch", symbol: "Wh", kind: "lineLoad", source: (p) => (isCut(p) ? ours("ACPA DD 22") : "ACPA DD 22; Design Manual eq. 4"),
    formula: (p) => (isCut(p) ? "Ad*γm + (Ah - Ad)*(γs - γw)" : "Ah*(γs - γw)"), value: forces.haunchWeight },
  { name: "cover wet height", symbol: "Hw", kind: "length", source: "ACPA, Water Table Not up to the Surface",
    formula: "MAX(H - d, 0)", value: (p) => wetHeight(p.cover, forces.designWaterDepth(p)),
    note: () => "The height of water above the crown, which the webinar calls the depth to the water table." },
  { name: "prism", symbol: "PL", kind: "lineLoad", source: "ACPA DD 22; Design Manual eq. 4",
    formula: "D*(γm*(H - Hw) + (γs - γw)*Hw) + Wh", value: forces.prismWeight },
  { name: "wedge depth", symbol: "Z", kind: "length", source: (p) => (isRound(p) ? "Watkins/Moser" : ours("Watkins/Moser")),
    formula: (p) => (isRound(p) ? "H + D/2" : "H + Y/12/2"), value: forces.wedgeDepth, applies: hasWedges },
  { name: "wedge wet height", symbol: "w", kind: "length", source: ours("Watkins/Moser"),
    formula: "MAX(Z - d, 0)", value: (p) => wetHeight(forces.wedgeDepth(p), forces.designWaterDepth(p)), applies: hasWedges },
  { name: "wedge", symbol: "X2", kind: "lineLoad", source: "Watkins/Moser",
    formula: "TAN(RADIANS(45 - φ/2))*(γm*(Z^2 - w^2) + (γs - γw)*w^2)", value: forces.wedgeWeight, applies: hasWedges,
    note: () => "Both sides. The wedge grows as φ falls, so a low φ is not conservative." },
  { name: "Rs", symbol: "Rs", kind: "lineLoad", source: methodSource,
    formula: (p) => (hasWedges(p) ? "PL + X2" : "PL"), value: forces.soilResistance,
    note: (p) => (!hasWedges(p) && p.phi !== undefined ? "Method ACPA does not use φ." : undefined) },
  { name: "net", symbol: "N", kind: "lineLoad", source: (p) => (isBuoyant(p) ? methodSource(p) : ours(methodSource(p))),
    formula: (p) => (isBuoyant(p) ? "FSr*BF + Rs" : "BF + Rs"), value: forces.netForce,
    note: (p) => (isBuoyant(p) ? "Negative fails." : "BF is not upward, so the factor is not applied to it.") },
  { name: "FS soil", symbol: "FSs", kind: "ratio", source: (p) => ours(methodSource(p)),
    formula: (p) => factorFormula("Rs", "(Ww - Wp - Wi)", isBuoyant(p)), value: forces.soilFS,
    note: (p) => `${METHOD_NAMES[p.method]} method. The required FS applies to this factor.` },
  { name: "FS overall", symbol: "FSo", kind: "ratio", source: ours("NPCA §5.2"),
    formula: (p) => factorFormula("(Wp + Wi + Rs)", "Ww", forces.uplift(p) > 0), value: forces.overallFS,
    note: () => "Down ÷ up, for comparison only." },
  { name: "verdict", symbol: "Verdict", kind: "ratio", source: methodSource,
    formula: verdictFormula("N >= 0"), value: (p) => verdict(forces.pipePasses(p)), note: () => "From unrounded values." },
] as const satisfies readonly Step<Pipe>[];
