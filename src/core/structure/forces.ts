/** The uplift on a structure, all that holds it down, and how the two are judged, lb. */
import { outcomeUnder, shortfall, type Forces } from "../design-codes";
import type { Outcome } from "../family";
import { openingArea } from "../openings";
import { factorOfSafety, reaches, type Factor } from "../safety";
import { wetHeight } from "../soil";
import { hasCone, roofArea, shoulderVolumeBelow } from "./cone";
import { adhesionForce, frictionForce, hasSideResistance, slidingShelf } from "./friction";
import { designWaterDepth, head, outsideHeight, planArea, roofDepth } from "./geometry";
import type { Structure } from "./inputs";
import { methodOf, structureCode } from "./method";
import { hasCollar, ledgeOf, overhangOf } from "./shelves";
import { wedgeShelf, wedgeWeight } from "./wedge";
import { anchorForce, overhangSoil, ownWeight, slabWeight } from "./weights";

/** The structure, its ledge and the shafts over its top openings, ft³. */
function submergedVolume(s: Structure): number {
  const waterDepth = designWaterDepth(s);
  const wetFill = wetHeight(roofDepth(s), waterDepth);
  const body = hasCone(s)
    ? planArea(s) * head(s) - shoulderVolumeBelow(s, waterDepth) - roofArea(s) * wetFill
    : planArea(s) * Math.min(head(s), outsideHeight(s));
  const ledge = ledgeOf(s);
  return body + ledge.area * ledge.wetThickness + openingArea(s.topOpenings) * wetFill;
}

/** Uplift without a separate slab. NPCA §4.1: A·γw·head. USACE ¶5: U − Wg. Total: the whole base·γw·head. */
export function ownUplift(s: Structure): number {
  const method = methodOf(s);
  if (method === "USACE") return submergedVolume(s) * s.water;
  return (method === "NPCA" ? planArea(s) : ledgeOf(s).plan.area) * head(s) * s.water;
}

export function uplift(s: Structure): number {
  if (s.slab === 0 || methodOf(s) === "NPCA") return ownUplift(s);
  const { plan, wetThickness } = overhangOf(s);
  return plan.area * wetThickness * s.water + (s.method === "USACE" ? ownUplift(s) : plan.area * head(s) * s.water);
}

/** All but the soil's strength. */
export function deadWeight(s: Structure): number {
  return ownWeight(s) + slabWeight(s) + overhangSoil(s);
}

export function fsByDeadWeight(s: Structure): Factor {
  return factorOfSafety(deadWeight(s), uplift(s));
}

/** NPCA Solution 3 counts the wedge only on a structure that has FS 1.0 without it. */
function wedgeOver(s: Structure, dead: number, up: number): number {
  return s.wedgeAngle > 0 && reaches(factorOfSafety(dead, up), 1) ? wedgeWeight(s) : 0;
}

export function countedWedge(s: Structure): number {
  return wedgeOver(s, deadWeight(s), uplift(s));
}

export function downWithoutWedge(s: Structure): number {
  return deadWeight(s) + frictionForce(s) + adhesionForce(s);
}

/** NPCA §3. */
export function down(s: Structure): number {
  return s.wedgeAngle > 0 || hasSideResistance(s) ? forcesOn(s).down : deadWeight(s);
}

/** NPCA §5.2; USACE equation 1. */
export function structureFS(s: Structure): Factor {
  return factorOfSafety(down(s), uplift(s));
}

export function forcesOn(s: Structure): Forces {
  const dead = deadWeight(s);
  const up = uplift(s);
  const friction = frictionForce(s);
  const adhesion = adhesionForce(s);
  const wedge = wedgeOver(s, dead, up);
  return {
    uplift: up,
    down: dead + friction + adhesion + wedge,
    friction: friction + wedge,
    anchors: adhesion + anchorForce(s),
  };
}

export function structureOutcome(s: Structure): Outcome {
  return outcomeUnder(structureCode(s), forcesOn(s), methodOf(s));
}

/** Under this FS without the wedge, a slightly lighter structure would lose the whole wedge. NPCA §5.1's least FS. */
const CLEAR_OF_CLIFF = 1.1;

export function restsMostlyOnWedge(s: Structure): boolean {
  return s.wedgeAngle > 0 && countedWedge(s) > downWithoutWedge(s);
}

/** It needs the wedge to pass, and that either only just counts or outweighs all else. */
export function restsOnCliff(s: Structure): boolean {
  if (countedWedge(s) === 0 || structureOutcome({ ...s, wedgeAngle: 0 }).passes) return false;
  return restsMostlyOnWedge(s) || !reaches(fsByDeadWeight(s), CLEAR_OF_CLIFF);
}

/** A wedge relieves the connection only if it would count with the slab taken away. */
export function wedgeRelievesConnection(s: Structure): boolean {
  return wedgeShelf(s)?.name === "ledge" && ownWeight(s) >= ownUplift(s);
}

/** Without a collar, and all that acts through one. */
function shellAlone(s: Structure): Structure {
  return { ...s, collarWidth: 0, slab: 0, wedgeAngle: 0, wallFriction: undefined, adhesion: 0 };
}

/** On what the connection holds down. */
export function upliftAboveConnection(s: Structure): number {
  return ownUplift(hasCollar(s) ? shellAlone(s) : s);
}

/** From the shell to its collar, or else to a separate slab. NPCA §6.2. What bears on either acts through it. */
export function connectionForce(s: Structure): number {
  if (hasCollar(s)) return shortfall(structureCode(s), forcesOn(shellAlone(s)));
  if (s.slab === 0) return 0;
  const share = slidingShelf(s)?.name === "overhang" ? 0 : 1;
  const friction = share * frictionForce(s) + (wedgeRelievesConnection(s) ? wedgeWeight(s) : 0);
  const adhesion = share * adhesionForce(s);
  return shortfall(structureCode(s), {
    uplift: ownUplift(s),
    down: ownWeight(s) + friction + adhesion,
    friction,
    anchors: adhesion + anchorForce(s),
  });
}
