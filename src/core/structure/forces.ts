/** The uplift on a structure, all that holds it down, and how the two are judged, lb. */
import type { Outcome } from "../family";
import { openingArea } from "../openings";
import { factorOfSafety, reaches, type Factor } from "../safety";
import { wetHeight } from "../soil";
import { hasCone, roofArea, shoulderVolumeBelow } from "./cone";
import { codeOf, hasCode, methodOf, statedRequiredFS, type Code } from "./design-codes";
import { adhesionForce, frictionForce, hasSideResistance, slidingSurface } from "./friction";
import {
  baseArea,
  designWaterDepth,
  head,
  ledgeArea,
  outsideHeight,
  planArea,
  roofDepth,
  slabArea,
  wetLipThickness,
  wetSlabThickness,
} from "./geometry";
import type { Structure } from "./inputs";
import { wedgeLedge, wedgeWeight } from "./wedge";
import { overhangSoil, ownWeight, slabWeight } from "./weights";

/** Text, which Excel ranks above every number, so that `<=1` fails. */
export const NO_RESISTANCE = "No resistance";

/** The structure, its ledge and the shafts over its top openings, ft³. */
function submergedVolume(s: Structure): number {
  const waterDepth = designWaterDepth(s);
  const wetFill = wetHeight(roofDepth(s), waterDepth);
  const body = hasCone(s)
    ? planArea(s) * head(s) - shoulderVolumeBelow(s, waterDepth) - roofArea(s) * wetFill
    : planArea(s) * Math.min(head(s), outsideHeight(s));
  return body + ledgeArea(s) * wetLipThickness(s) + openingArea(s.topOpenings) * wetFill;
}

/** Uplift without a separate slab. NPCA §4.1: A·γw·head. USACE ¶5: U − Wg. Total: the whole base·γw·head. */
export function ownUplift(s: Structure): number {
  const method = methodOf(s);
  if (method === "USACE") return submergedVolume(s) * s.water;
  return (method === "NPCA" ? planArea(s) : baseArea(s)) * head(s) * s.water;
}

export function uplift(s: Structure): number {
  if (s.slab === 0 || methodOf(s) === "NPCA") return ownUplift(s);
  const slab = slabArea(s) * wetSlabThickness(s) * s.water;
  return slab + (s.method === "USACE" ? ownUplift(s) : slabArea(s) * head(s) * s.water);
}

/** All but the soil's strength. */
export function deadWeight(s: Structure): number {
  return ownWeight(s) + slabWeight(s) + overhangSoil(s);
}

export function fsByDeadWeight(s: Structure): Factor {
  return factorOfSafety(deadWeight(s), uplift(s));
}

/** NPCA Solution 3 counts the wedge only on a structure that has FS 1.0 without it. */
export function countedWedge(s: Structure): number {
  return wedgeLedge(s) && reaches(fsByDeadWeight(s), 1) ? wedgeWeight(s) : 0;
}

export function downWithoutWedge(s: Structure): number {
  return deadWeight(s) + frictionForce(s) + adhesionForce(s);
}

/** NPCA §3. */
export function down(s: Structure): number {
  return s.wedgeAngle > 0 || hasSideResistance(s) ? downWithoutWedge(s) + countedWedge(s) : deadWeight(s);
}

/** NPCA §5.2; USACE equation 1. */
export function structureFS(s: Structure): Factor {
  return factorOfSafety(down(s), uplift(s));
}

/** @param weight Includes the anchors. */
function factored(
  s: Structure,
  { weights, divisors }: Code,
  weight: number,
  friction: number,
  adhesion: number
): number {
  if (!divisors) return weights * (weight + friction + adhesion);
  return weights * (weight - s.anchors) + friction / divisors.friction + (adhesion + s.anchors) / divisors.anchors;
}

export function designUplift(s: Structure): number {
  return codeOf(s).uplift * uplift(s);
}

export function designResistance(s: Structure): number {
  return factored(s, codeOf(s), deadWeight(s), frictionForce(s) + countedWedge(s), adhesionForce(s));
}

export function utilisation(s: Structure): number | typeof NO_RESISTANCE {
  const [demand, resistance] = [designUplift(s), designResistance(s)];
  if (demand === 0) return 0;
  return resistance > 0 ? demand / resistance : NO_RESISTANCE;
}

/** Under a design code, FS × utilisation. */
export function requiredFS(s: Structure): number {
  if (!hasCode(s)) return statedRequiredFS(s);
  const [code, resistance] = [codeOf(s), designResistance(s)];
  return resistance > 0 ? (code.uplift * down(s)) / resistance : code.uplift / code.weights;
}

export function structureOutcome(s: Structure): Outcome {
  const held = down(s);
  const lifted = uplift(s);
  const factor = factorOfSafety(held, lifted);
  const required = requiredFS(s);
  const code = hasCode(s) ? { name: codeOf(s).name, utilisation: utilisation(s) } : undefined;
  const passes = code ? Number(code.utilisation) <= 1 : reaches(factor, required);
  return { factor, required, passes, net: held - lifted, method: methodOf(s), code };
}

/** The weight still to add. NPCA Solution 1, step 1. */
export function shortfall(s: Structure): number {
  return Math.max(designUplift(s) - designResistance(s), 0) / codeOf(s).weights;
}

/** A wedge relieves the connection only if it would count with the slab taken away. */
export function wedgeRelievesConnection(s: Structure): boolean {
  return wedgeLedge(s) === "extension" && ownWeight(s) >= ownUplift(s);
}

/** Force between the structure and a separate slab. NPCA §6.2. What bears on the overhang acts through it. */
export function connectionForce(s: Structure): number {
  if (s.slab === 0) return 0;
  const [code, share] = [codeOf(s), slidingSurface(s) === "overhang" ? 0 : 1];
  const friction = share * frictionForce(s) + (wedgeRelievesConnection(s) ? wedgeWeight(s) : 0);
  const held = factored(s, code, ownWeight(s), friction, share * adhesionForce(s));
  return Math.max(code.uplift * ownUplift(s) - held, 0) / code.weights;
}
