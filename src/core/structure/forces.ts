/**
 * The forces on a structure, lb.
 *
 * NPCA pairs total soil on the roof with uplift over the whole depth from the water table, and effective
 * soil on a ledge with no uplift on the ledge. USACE takes all soil as effective and all concrete at full
 * weight, against the water that is displaced. The net force is the same; the ratio is not.
 */
import { feet } from "../geometry";
import { openingArea } from "../openings";
import { factorOfSafety, reaches, type Factor } from "../safety";
import { effectiveColumn, totalColumn, wetHeight } from "../soil";
import {
  baseDepth,
  designWaterDepth,
  head,
  insideArea,
  ledgeArea,
  ledgeDepth,
  outsideHeight,
  overhangArea,
  planArea,
  roofDepth,
  slabArea,
  wetLipThickness,
  wetSlabThickness,
} from "./geometry";
import type { Structure } from "./inputs";
import { wedgeLedge, wedgeWeight } from "./wedge";

/** NPCA §5.1; USACE ¶6, normal operation. */
export function requiredFS(s: Structure): number {
  return s.requiredFS ?? (s.method === "USACE" ? 1.5 : 1.1);
}

/** Walls and slabs, before openings. NPCA §3.1. */
export function concreteWeight(s: Structure): number {
  return (planArea(s) * outsideHeight(s) - insideArea(s) * s.height) * s.concrete;
}

/** Soil on the roof, psf. NPCA §3.3; USACE ¶5. */
export function roofPressure(s: Structure): number {
  const depth = roofDepth(s);
  const waterDepth = designWaterDepth(s);
  return s.method === "USACE" ? effectiveColumn(s, depth, waterDepth) : totalColumn(s, depth, waterDepth);
}

/** NPCA §3.3. */
export function fillWeight(s: Structure): number {
  return planArea(s) * roofPressure(s);
}

/** The slab and the soil that the top openings take away. NPCA §3.2 and §8. */
export function topOpeningsWeight(s: Structure): number {
  if (s.topOpenings.length === 0) return 0;
  return openingArea(s.topOpenings) * (feet(s.top) * s.concrete + roofPressure(s));
}

/** NPCA §3.2. The openings are taken as sealed, so the uplift is not reduced. */
export function wallOpeningsWeight(s: Structure): number {
  if (s.wallOpenings.length === 0) return 0;
  return openingArea(s.wallOpenings) * feet(s.wall) * s.concrete;
}

/** NPCA §6.4. */
export function infillWeight(s: Structure): number {
  return insideArea(s) * s.infill * s.concrete;
}

/** USACE ¶5, Wc. */
export function contentsWeight(s: Structure): number {
  return insideArea(s) * s.contents * s.water;
}

/** NPCA §3.4. */
function ledgeSoil(s: Structure): number {
  return s.extension > 0 ? ledgeArea(s) * effectiveColumn(s, ledgeDepth(s), designWaterDepth(s)) : 0;
}

function overhangSoil(s: Structure): number {
  return s.slab > 0 ? overhangArea(s) * effectiveColumn(s, baseDepth(s), designWaterDepth(s)) : 0;
}

export function shelfSoilWeight(s: Structure): number {
  return ledgeSoil(s) + overhangSoil(s);
}

export function lipCounts(s: Structure): boolean {
  return s.extension > 0 && (s.countLip || s.method === "USACE");
}

/** The ledge's own concrete. */
export function lipWeight(s: Structure): number {
  if (!lipCounts(s)) return 0;
  const buoyancy = s.method === "USACE" ? 0 : wetLipThickness(s) * s.water;
  return ledgeArea(s) * (feet(s.bottom) * s.concrete - buoyancy);
}

/** NPCA §6.2 and Solution 4. */
export function slabWeight(s: Structure): number {
  if (s.slab === 0) return 0;
  const buoyancy = s.method === "USACE" ? 0 : wetSlabThickness(s) * s.water;
  return slabArea(s) * (feet(s.slab) * s.concrete - buoyancy);
}

/** What holds the structure down without a separate slab or a wedge. */
function ownWeight(s: Structure): number {
  return (
    concreteWeight(s) +
    fillWeight(s) -
    topOpeningsWeight(s) -
    wallOpeningsWeight(s) +
    infillWeight(s) +
    ledgeSoil(s) +
    lipWeight(s) +
    contentsWeight(s) +
    s.extraWeight +
    s.anchors
  );
}

/** Uplift without a separate slab. NPCA §4.1: A·γw·head. USACE ¶5: U − Wg. */
export function ownUplift(s: Structure): number {
  if (s.method === "NPCA") return planArea(s) * head(s) * s.water;
  const box = planArea(s) * Math.min(head(s), outsideHeight(s));
  const lip = ledgeArea(s) * wetLipThickness(s);
  const shafts = openingArea(s.topOpenings) * wetHeight(roofDepth(s), designWaterDepth(s));
  return (box + lip + shafts) * s.water;
}

export function uplift(s: Structure): number {
  return ownUplift(s) + (s.method === "USACE" ? slabArea(s) * wetSlabThickness(s) * s.water : 0);
}

function downWithoutWedge(s: Structure): number {
  return ownWeight(s) + slabWeight(s) + overhangSoil(s);
}

export function fsWithoutWedge(s: Structure): Factor {
  return factorOfSafety(downWithoutWedge(s), uplift(s));
}

/** NPCA Solution 3 counts the wedge only on a structure that has FS 1.0 without it. */
export function countedWedge(s: Structure): number {
  return wedgeLedge(s) && reaches(fsWithoutWedge(s), 1) ? wedgeWeight(s) : 0;
}

/** NPCA §3. */
export function down(s: Structure): number {
  return downWithoutWedge(s) + countedWedge(s);
}

/** NPCA §5.2; USACE equation 1. */
export function structureFS(s: Structure): Factor {
  return factorOfSafety(down(s), uplift(s));
}

export function structurePasses(s: Structure): boolean {
  return reaches(structureFS(s), requiredFS(s));
}

/** NPCA Solution 1, step 1. */
export function shortfall(s: Structure): number {
  return Math.max(requiredFS(s) * uplift(s) - down(s), 0);
}

/** A wedge relieves the connection only if it would count with the slab taken away. */
export function wedgeRelievesConnection(s: Structure): boolean {
  return wedgeLedge(s) === "extension" && ownWeight(s) >= ownUplift(s);
}

/** Force between the structure and a separate slab. NPCA §6.2. What bears on the overhang acts through it. */
export function connectionForce(s: Structure): number {
  if (s.slab === 0) return 0;
  const held = ownWeight(s) + (wedgeRelievesConnection(s) ? wedgeWeight(s) : 0);
  return Math.max(requiredFS(s) * ownUplift(s) - held, 0);
}
