/**
 * The weights on a structure, lb.
 *
 * A method only chooses the uplift, and the weights follow so that the net force is the same. NPCA pairs total
 * weight within the walls' outline with uplift on that outline, and takes a ledge as buoyant. USACE takes all soil as
 * effective and all concrete at full weight. Method total takes everything, and the water on it, at full weight.
 */
import { feet } from "../geometry";
import { counted, counts } from "../leave-out";
import { isConcrete } from "../material";
import { openingArea } from "../openings";
import { effectiveColumn, moistWeight, totalColumn } from "../soil";
import { barrelHeight, coneConcreteVolume, hasCone, roofArea, shoulderVolumeBelow } from "./cone";
import { methodOf } from "./method";
import {
  baseDepth,
  designWaterDepth,
  hasRectangularBase,
  head,
  insideArea,
  ledgeArea,
  ledgeDepth,
  outsideHeight,
  overhangArea,
  planArea,
  slabArea,
  wetLipThickness,
  wetSlabThickness,
} from "./geometry";
import type { Structure } from "./inputs";

/** Its own weight is worked out from its sizes, and is neither the maker's nor nothing. */
export function isWeighed(s: Structure): boolean {
  return s.structureWeight === undefined && isConcrete(s.material);
}

export function isWeightless(s: Structure): boolean {
  return s.structureWeight === undefined && !isConcrete(s.material);
}

/** Walls and slabs, before openings, ft³. NPCA §3.1. */
export function shellVolume(s: Structure): number {
  if (!hasCone(s)) return planArea(s) * outsideHeight(s) - insideArea(s) * s.height;
  const barrel = planArea(s) * (barrelHeight(s) + feet(s.bottom)) - insideArea(s) * barrelHeight(s);
  return barrel + coneConcreteVolume(s) + roofArea(s) * feet(s.top);
}

/** A maker's weight stands for walls, top, bottom and ledge, less their openings. */
export function concreteWeight(s: Structure): number {
  return isWeighed(s) ? shellVolume(s) * s.concrete : (s.structureWeight ?? 0);
}

/** Soil on the roof, psf. NPCA §3.3; USACE ¶5. */
export function roofPressure(s: Structure): number {
  if (!s.backfilled || s.fill <= 0) return 0;
  const depth = s.fill;
  const waterDepth = designWaterDepth(s);
  return s.method === "USACE" ? effectiveColumn(s, depth, waterDepth) : totalColumn(s, depth, waterDepth);
}

/** NPCA §3.3. */
export function fillWeight(s: Structure): number {
  return roofArea(s) * roofPressure(s);
}

/** What lies around a cone and its neck. */
export function shoulderWeight(s: Structure): number {
  if (!hasCone(s)) return 0;
  const waterDepth = designWaterDepth(s);
  const water = s.method === "USACE" ? 0 : shoulderVolumeBelow(s, waterDepth) * s.water;
  if (!s.backfilled) return water;
  const [all, wet] = [shoulderVolumeBelow(s, 0), shoulderVolumeBelow(s, Math.max(waterDepth, 0))];
  return (all - wet) * moistWeight(s) + wet * (s.soil - s.water) + water;
}

/** The slab and the soil that the top openings take away. NPCA §3.2 and §8. */
export function topOpeningsWeight(s: Structure): number {
  if (s.topOpenings.length === 0) return 0;
  return openingArea(s.topOpenings) * ((isWeighed(s) ? feet(s.top) * s.concrete : 0) + roofPressure(s));
}

/** NPCA §3.2. The openings are taken as sealed, so the uplift is not reduced. */
export function wallOpeningsWeight(s: Structure): number {
  if (s.wallOpenings.length === 0 || !isWeighed(s)) return 0;
  return openingArea(s.wallOpenings) * feet(s.wall) * s.concrete;
}

export function leavesTopOut(s: Structure): boolean {
  return !counts(s, "top") && isWeighed(s);
}

/** The top slab over the whole roof, less its openings, where it is left out. */
export function omittedTop(s: Structure): number {
  return leavesTopOut(s) ? (roofArea(s) - openingArea(s.topOpenings)) * feet(s.top) * s.concrete : 0;
}

/** NPCA §6.4. */
export function infillWeight(s: Structure): number {
  return counted(s, "infill", insideArea(s) * s.infill * s.concrete);
}

/** USACE ¶5, Wc. */
export function contentsWeight(s: Structure): number {
  return counted(s, "contents", insideArea(s) * s.contents * s.water);
}

export function extraWeight(s: Structure): number {
  return counted(s, "extra weight", s.extraWeight);
}

export function anchorForce(s: Structure): number {
  return counted(s, "anchors", s.anchors);
}

export function hasShelfSoil(s: Structure): boolean {
  return s.backfilled && counts(s, "shelf soil");
}

export function standsOnLedge(s: Structure): boolean {
  return s.extension > 0 || hasRectangularBase(s);
}

/** On a shelf at `depth`, under `waterAbove` ft of water, psf. NPCA §3.4. */
function shelfPressure(s: Structure, depth: number, waterAbove: number): number {
  const soil = hasShelfSoil(s) ? effectiveColumn(s, depth, designWaterDepth(s)) : 0;
  return methodOf(s) === "total" ? soil + waterAbove * s.water : soil;
}

export function ledgeSoil(s: Structure): number {
  return standsOnLedge(s) ? ledgeArea(s) * shelfPressure(s, ledgeDepth(s), head(s) - wetLipThickness(s)) : 0;
}

export function overhangSoil(s: Structure): number {
  return s.slab > 0 ? overhangArea(s) * shelfPressure(s, baseDepth(s), head(s)) : 0;
}

export function shelfSoilWeight(s: Structure): number {
  return ledgeSoil(s) + overhangSoil(s);
}

/** NPCA's paper leaves the ledge itself out. A maker's weight includes it, so it is then buoyed. */
export function lipCounts(s: Structure): boolean {
  return standsOnLedge(s) && (s.countLip || methodOf(s) !== "NPCA" || !isWeighed(s));
}

/** The ledge's own concrete, less its buoyancy where the uplift leaves that out. */
export function lipWeight(s: Structure): number {
  if (!lipCounts(s)) return 0;
  const buoyancy = methodOf(s) === "NPCA" ? wetLipThickness(s) * s.water : 0;
  return ledgeArea(s) * ((isWeighed(s) ? feet(s.bottom) * s.concrete : 0) - buoyancy);
}

/** NPCA §6.2 and Solution 4. */
export function slabWeight(s: Structure): number {
  if (s.slab === 0) return 0;
  const buoyancy = methodOf(s) === "NPCA" ? wetSlabThickness(s) * s.water : 0;
  return slabArea(s) * (feet(s.slab) * s.concrete - buoyancy);
}

/** All that bears on the structure itself, anchors included. */
export function ownWeight(s: Structure): number {
  return (
    concreteWeight(s) +
    fillWeight(s) +
    shoulderWeight(s) -
    topOpeningsWeight(s) -
    wallOpeningsWeight(s) -
    omittedTop(s) +
    infillWeight(s) +
    ledgeSoil(s) +
    lipWeight(s) +
    contentsWeight(s) +
    extraWeight(s) +
    anchorForce(s)
  );
}
