/** Inputs that do not make a station together. */
import { CONCRETE, requireHeavierThanWater } from "../site-inputs";
import { circleArea, feet } from "../geometry";
import { exceeds } from "../input";
import { Refusal } from "../refusal";
import type { Station } from "./inputs";

export function stationRules(s: Station): void {
  requireHeavierThanWater(CONCRETE, s.concrete, s.water);
  if (!exceeds(s.barrel, s.base)) return;
  const [flange, tank] = [s.base, s.barrel];
  throw new Refusal(
    "base",
    (show) => `base is ${show(flange, "size")}, but must be at least the barrel's ${show(tank, "size")}.`
  );
}

/** A tank with a narrow riser can be this small, so it is not refused; a depth in inches looks the same. */
export function stationCaution({ volume, barrel, depth }: Station): string | undefined {
  const isSlight = volume < (circleArea(feet(barrel)) * depth) / 2;
  return isSlight ? "The volume is under half that of the barrel: check it, and the unit of depth." : undefined;
}
