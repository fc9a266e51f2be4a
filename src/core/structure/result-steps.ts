/** A structure's totals, factor of safety and verdict. */
import { notes, ours, type Step } from "../check";
import { verdict } from "../safety";
import { factorFormula, verdictFormula } from "../verdict-steps";
import * as forces from "./forces";
import { hasFill, hasLedge, hasOverhang, hasSlab } from "./geometry-steps";
import type { Structure } from "./inputs";
import { structureCaution } from "./rules";
import { downParts, isUsace } from "./weight-steps";

const isLifted = (s: Structure): boolean => forces.uplift(s) > 0;
const factorSource = (s: Structure): string => (isUsace(s) ? "USACE ¶5, eq. 1" : "NPCA §5.2");

function downFormula(s: Structure): string {
  return downParts(s)
    .map(({ step, sign }, index) => (index === 0 ? step.symbol : `${sign < 0 ? "-" : "+"} ${step.symbol}`))
    .join(" ");
}

function upliftFormula(s: Structure): string {
  if (!isUsace(s)) return "A*hw*γw";
  const volumes = [
    "A*MIN(hw, OH)",
    hasLedge(s) && "Al*MIN(hw, tb/12)",
    hasSlab(s) && "As*ws",
    hasFill(s) && s.topOpenings.length > 0 && "At*wr",
  ];
  return `(${volumes.filter(Boolean).join(" + ")})*γw`;
}

function connectionFormula(s: Structure): string {
  const throughConnection = [
    "Wslab",
    hasOverhang(s) && "Ao*(γm*(zb - wo) + (γs - γw)*wo)",
    s.wedgeAngle > 0 && !forces.wedgeRelievesConnection(s) && "Wwedge",
  ];
  const ownUplift = isUsace(s) ? "(Fb - As*ws*γw)" : "Fb";
  return `MAX(FSr*${ownUplift} - (Wt - ${throughConnection.filter(Boolean).join(" - ")}), 0)`;
}

// prettier-ignore
export const RESULT_STEPS = [
  { name: "down", symbol: "Wt", kind: "force", source: (s) => (isUsace(s) ? "USACE ¶5" : "NPCA §3"),
    formula: downFormula, value: forces.down,
    note: structureCaution },
  { name: "uplift", symbol: "Fb", kind: "force", source: (s) => (isUsace(s) ? "USACE ¶5" : "NPCA §4.1"),
    formula: upliftFormula, value: forces.uplift,
    note: (s) => (isUsace(s) ? "U − Wg: the weight of the water displaced." : undefined) },
  { name: "net", symbol: "N", kind: "force", source: "NPCA §8, step 3",
    formula: "Wt - Fb", value: (s) => forces.down(s) - forces.uplift(s), note: () => "Negative is upward." },
  { name: "FS without wedge", symbol: "FS0", kind: "ratio", source: "NPCA Solution 3",
    formula: (s) => factorFormula("(Wt - Wwedge)", "Fb", isLifted(s)), value: forces.fsWithoutWedge,
    applies: (s) => s.wedgeAngle > 0 },
  { name: "FS", symbol: "FS", kind: "ratio", source: factorSource,
    formula: (s) => factorFormula("Wt", "Fb", isLifted(s)), value: forces.structureFS,
    note: (s) => notes(`${s.method} method.`, isUsace(s) && "Check whether EM 1110-2-2100 sets the required FS.") },
  { name: "shortfall", symbol: "S", kind: "force", source: "NPCA Solution 1",
    formula: "MAX(FSr*Fb - Wt, 0)", value: forces.shortfall },
  { name: "connection", symbol: "C", kind: "force", source: (s) => (hasOverhang(s) || s.wedgeAngle > 0 ? ours("NPCA §6.2") : "NPCA §6.2"),
    formula: connectionFormula, value: forces.connectionForce, applies: hasSlab,
    note: (s) => (hasOverhang(s) ? "What bears on the slab's overhang acts through the connection and does not relieve it." : undefined) },
  { name: "verdict", symbol: "Verdict", kind: "ratio", source: (s) => (isUsace(s) ? "USACE ¶6" : "NPCA §5.1"),
    formula: (s) => verdictFormula(isLifted(s) ? "FS >= FSr" : "Fb <= 0"), value: (s) => verdict(forces.structurePasses(s)),
    note: () => "From unrounded values." },
] as const satisfies readonly Step<Structure>[];
