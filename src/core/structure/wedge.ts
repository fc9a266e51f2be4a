/** The soil wedge that rises from the outermost ledge. NPCA §3.5 and Solution 3. */
import { tanDegrees } from "../geometry";
import { exceeds } from "../input";
import { countsWedge } from "../leave-out";
import { effectiveWedge } from "../soil";
import { designWaterDepth } from "./geometry";
import type { Structure } from "./inputs";
import { outermostShelf, type Shelf } from "./shelves";

/** in. Without a least width, a hairline ledge would lift a whole wedge. */
export const LEAST_LEDGE = 1;

export const carriesWedge = ({ narrowest }: Shelf): boolean => !exceeds(LEAST_LEDGE, narrowest);

/** That which the wedge rises from. */
export function wedgeShelf(s: Structure): Shelf | undefined {
  return s.wedgeAngle > 0 && s.backfilled && countsWedge(s) ? outermostShelf(s, carriesWedge) : undefined;
}

/** ft from grade to that shelf. */
export function wedgeDepth(s: Structure): number {
  return wedgeShelf(s)?.depth ?? 0;
}

/** ft, round that shelf. */
export function wedgePerimeter(s: Structure): number {
  return wedgeShelf(s)?.plan.perimeter ?? 0;
}

/** ft, at grade. */
export function wedgeWidth(s: Structure): number {
  return wedgeDepth(s) * tanDegrees(s.wedgeAngle);
}

/** ft³, without corner cones, as in the paper. */
export function wedgeVolume(s: Structure): number {
  return (wedgePerimeter(s) * wedgeWidth(s) * wedgeDepth(s)) / 2;
}

/** Effective weight of the wedge, whether or not it may be counted, lb. */
export function wedgeWeight(s: Structure): number {
  const shelf = wedgeShelf(s);
  if (!shelf) return 0;
  return shelf.plan.perimeter * effectiveWedge(s, shelf.depth, designWaterDepth(s), tanDegrees(s.wedgeAngle));
}
