/** The section through a station. */
import { feet } from "../geometry";
import { across, block, downward, type Outline } from "../outline";
import { failureDepth } from "./bowles";
import type { Station } from "./inputs";

export function stationOutline(s: Station): Outline {
  const [flange, barrel] = [feet(s.base) / 2, feet(s.barrel) / 2];
  // Neither the tank's wall nor the zone of shear has a thickness in the method.
  const skin = Math.min(s.depth, barrel) / 10;
  return {
    parts: [
      ...block("shear", flange + 1.5 * skin, Math.max(s.depth - failureDepth(s), 0), s.depth),
      ...block("soil", flange, 0, s.depth),
      ...block("structure", barrel, 0, s.depth),
      ...block("structure", flange, s.depth - skin, s.depth),
      ...block("void", barrel - skin, skin, s.depth - skin),
    ],
    top: 0,
    bottom: s.depth,
    waterDepth: 0,
    dimensions: [across(barrel, "size"), ...(flange > barrel ? [across(flange, "size")] : []), ...downward(0, s.depth)],
    sizes: [],
  };
}
