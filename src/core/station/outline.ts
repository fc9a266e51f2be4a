/** The section through a station. */
import { feet } from "../geometry";
import { block, mirrored, type Outline } from "../outline";
import { failureDepth } from "./bowles";
import { hasShear, hasSoil } from "./forces";
import type { Station } from "./inputs";

export function stationOutline(s: Station): Outline {
  const [flange, barrel] = [feet(s.base) / 2, feet(s.barrel) / 2];
  // Neither the tank's wall nor the zone of shear has a thickness in the method.
  const skin = Math.min(s.depth, barrel) / 10;
  return {
    parts: [
      ...(hasShear(s) ? block("shear", flange + 1.5 * skin, Math.max(s.depth - failureDepth(s), 0), s.depth) : []),
      ...(hasSoil(s) ? block("soil", flange, 0, s.depth) : []),
      mirrored("structure", [
        [barrel, 0],
        [barrel, s.depth - skin],
        [flange, s.depth - skin],
        [flange, s.depth],
      ]),
      ...block("void", barrel - skin, skin, s.depth - skin),
    ],
    top: 0,
    bottom: s.depth,
    waterDepth: 0,
    isExcavated: !s.backfilled,
    widths: [barrel, flange].map((half) => ({ half, kind: "size" })),
    depths: [s.depth],
    sizes: [],
  };
}
