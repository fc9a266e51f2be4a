/**
 * Uplift under a base, per ft of width. Distances run from the heel.
 *
 * The pressure diagram is the toe head over the whole base, plus the excess of the heel head (in full over
 * any open length c, then falling to nothing at the toe), less a triangle of relief at a working drain.
 */
import { NoAnswer } from "../refusal";

export interface Base {
  /** ft */
  length: number;
  /** ft */
  heelHead: number;
  /** ft */
  toeHead: number;
  /** pcf */
  water: number;
  /** ft from the heel */
  drainDistance?: number;
  /** 0 to 1 */
  drainEfficiency?: number;
  /** lb/ft, all that acts downward */
  load?: number;
  /** ft from the heel, lateral moments included */
  loadPosition?: number;
}

/** A drain inside the open length does nothing. */
export function drainWorks(base: Base, open: number): boolean {
  return base.drainDistance !== undefined && base.drainDistance > open;
}

/** The area of the triangle of relief does not depend on the open length: γw·E·(h1 − h2)(L − x)/2, lb/ft. */
function drainRelief({ length, heelHead, toeHead, water, drainDistance = length, drainEfficiency = 0 }: Base): number {
  return (water * drainEfficiency * (heelHead - toeHead) * (length - drainDistance)) / 2;
}

/** toe + (1 − E)(heel − toe)(L − x)/(L − c), ft. The heel head where no drain works. */
export function drainHead(base: Base, open: number): number {
  const { length, heelHead, toeHead, drainDistance = 0, drainEfficiency = 0 } = base;
  if (!drainWorks(base, open)) return heelHead;
  return toeHead + ((1 - drainEfficiency) * (heelHead - toeHead) * (length - drainDistance)) / (length - open);
}

/** lb/ft */
export function upliftWithOpenLength(base: Base, open: number): number {
  const { length, heelHead, toeHead, water } = base;
  const undrained = water * (heelHead * open + ((heelHead + toeHead) * (length - open)) / 2);
  return undrained - (drainWorks(base, open) ? drainRelief(base) : 0);
}

/** The relief's moment about the toe-side edge of the kern, which is the same for any open length. */
function reliefMoment(base: Base): number {
  return (drainRelief(base) * (base.length - (base.drainDistance ?? 0))) / 3;
}

/** Where the reaction of a closed base acts, ft from the heel. */
export function closedReactionPosition(base: Base, load: number, position: number): number {
  const { length, heelHead, toeHead, water, drainDistance = 0 } = base;
  const upliftMoment =
    (water * length ** 2 * (heelHead + 2 * toeHead)) / 6 - (drainRelief(base) * (drainDistance + length)) / 3;
  return (load * position - upliftMoment) / (load - upliftWithOpenLength(base, 0));
}

function noContact(reason: string): NoAnswer {
  return new NoAnswer("load", `The base cannot stay in contact: ${reason}.`);
}

/**
 * The open length that puts the reaction at the kern's edge, (2L + c)/3 from the heel, or the whole length if none
 * can. Moments about that edge are linear in c: W((2L + c)/3 − p) = γw·h1·L(L + 2c)/6 − the relief's moment.
 */
export function trialOpenLength(base: Base, isDrained: boolean): number {
  const { length, heelHead, water, load = 0, loadPosition = 0 } = base;
  const [fullUplift, relief] = [water * heelHead * length, isDrained ? reliefMoment(base) : 0];
  if (load <= fullUplift) return length;
  return (load * (3 * loadPosition - 2 * length) + (fullUplift * length) / 2 - 3 * relief) / (load - fullUplift);
}

/** The length c that opens at the heel, ft. Enclosure 1, ¶2f. */
export function openLength(base: Base): number {
  const { length, load, loadPosition } = base;
  if (load === undefined || loadPosition === undefined) return 0;
  if (load <= upliftWithOpenLength(base, 0))
    throw noContact("the load is no more than the uplift, so add load or drains");
  const reaction = closedReactionPosition(base, load, loadPosition) / length;
  if (reaction < 1 / 3 - 1e-12) {
    throw new NoAnswer(
      "loadPosition",
      "The base cannot stay in contact at the toe, which FLOAT does not model; move load position toward the toe."
    );
  }
  if (reaction <= 2 / 3 + 1e-12) return 0;
  const drained = trialOpenLength(base, true);
  const open = drainWorks(base, drained) ? drained : trialOpenLength(base, false);
  if (open < length) return open;
  throw noContact(
    "no open length at the heel brings the reaction back to the kern, so add load or move it toward the heel"
  );
}

/** lb/ft */
export function baseUplift(base: Base): number {
  return upliftWithOpenLength(base, openLength(base));
}
