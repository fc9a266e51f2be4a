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
import { hasCone, roofArea, shellVolume, shoulderVolumeBelow } from "./cone";
import { designWaterDepth, insideArea } from "./geometry";
import type { Structure } from "./inputs";
import { methodOf } from "./method";
import { hasCollar, hasLip, ledgeOf, overhangOf, standsOnLedge, type Shelf } from "./shelves";

/** Its own weight is worked out from its sizes, and is neither the maker's nor nothing. */
export function isWeighed(s: Structure): boolean {
  return s.structureWeight === undefined && (s.shellDensity !== undefined || isConcrete(s.material));
}

export function isWeightless(s: Structure): boolean {
  return s.structureWeight === undefined && !isWeighed(s);
}

/** Of walls, top, bottom and ledge, pcf. */
export function shellUnitWeight(s: Structure): number {
  return s.shellDensity ?? s.concrete;
}

/** A maker's weight stands for walls, top, bottom and ledge, less their openings. */
export function concreteWeight(s: Structure): number {
  return isWeighed(s) ? shellVolume(s) * shellUnitWeight(s) : (s.structureWeight ?? 0);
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
  return openingArea(s.topOpenings) * ((isWeighed(s) ? feet(s.top) * shellUnitWeight(s) : 0) + roofPressure(s));
}

/** NPCA §3.2. The openings are taken as sealed, so the uplift is not reduced. */
export function wallOpeningsWeight(s: Structure): number {
  if (s.wallOpenings.length === 0 || !isWeighed(s)) return 0;
  return openingArea(s.wallOpenings) * feet(s.wall) * shellUnitWeight(s);
}

export function leavesTopOut(s: Structure): boolean {
  return !counts(s, "top") && isWeighed(s);
}

/** The top slab over the whole roof, less its openings, where it is left out. */
export function omittedTop(s: Structure): number {
  return leavesTopOut(s) ? (roofArea(s) - openingArea(s.topOpenings)) * feet(s.top) * shellUnitWeight(s) : 0;
}

/** NPCA §6.4. */
export function infillWeight(s: Structure): number {
  return s.infill > 0 ? counted(s, "infill", insideArea(s) * s.infill * s.concrete) : 0;
}

/** USACE ¶5, Wc. */
export function contentsWeight(s: Structure): number {
  return s.contents > 0 ? counted(s, "contents", insideArea(s) * s.contents * s.water) : 0;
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

/** What stands on a shelf. NPCA §3.4. */
function weightOn(s: Structure, { area, depth, head }: Shelf): number {
  const soil = hasShelfSoil(s) ? effectiveColumn(s, depth, designWaterDepth(s)) : 0;
  return area * (methodOf(s) === "total" ? soil + head * s.water : soil);
}

/** A shelf's own weight per ft², less its buoyancy where the uplift leaves that out. */
function ownPressure(s: Structure, { thickness, wetThickness }: Shelf, unitWeight: number): number {
  return thickness * unitWeight - (methodOf(s) === "NPCA" ? wetThickness * s.water : 0);
}

export function ledgeSoil(s: Structure): number {
  return standsOnLedge(s) ? weightOn(s, ledgeOf(s)) : 0;
}

export function overhangSoil(s: Structure): number {
  return s.slab > 0 ? weightOn(s, overhangOf(s)) : 0;
}

export function shelfSoilWeight(s: Structure): number {
  return ledgeSoil(s) + overhangSoil(s);
}

/** NPCA's paper leaves the ledge itself out. That is safe unless it floats, or a maker's weight includes it. */
export function lipCounts(s: Structure): boolean {
  return hasLip(s) && (s.countLip || methodOf(s) !== "NPCA" || !isWeighed(s) || shellUnitWeight(s) < s.water);
}

export function lipWeight(s: Structure): number {
  if (!lipCounts(s)) return 0;
  const ledge = ledgeOf(s);
  return ledge.area * ownPressure(s, ledge, isWeighed(s) ? shellUnitWeight(s) : 0);
}

/** It is concrete, whatever the shell is. */
export function collarWeight(s: Structure): number {
  if (!hasCollar(s)) return 0;
  const collar = ledgeOf(s);
  return collar.area * ownPressure(s, collar, s.concrete);
}

/** NPCA §6.2 and Solution 4. */
export function slabWeight(s: Structure): number {
  if (s.slab === 0) return 0;
  const slab = overhangOf(s);
  return slab.plan.area * ownPressure(s, slab, s.concrete);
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
    collarWeight(s) +
    contentsWeight(s) +
    extraWeight(s) +
    anchorForce(s)
  );
}
