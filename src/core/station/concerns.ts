/** A station's doubts, then its cautions. */
import type { Concern } from "../concerns";
import { circleArea, feet } from "../geometry";
import { tooHeavyDoubt } from "../site-concerns";
import { soilRingWeight, uplift } from "./forces";
import { STATION_INPUTS, type Station } from "./inputs";

/** in, on the diameter. Less is no flange. */
const LEAST_FLANGE = 1;

export const STATION_CONCERNS: readonly Concern<Station>[] = [
  {
    step: "shear",
    applies: (s) => s.base - s.barrel < LEAST_FLANGE && s.weight + soilRingWeight(s) < s.requiredFS * uplift(s),
    text: () => "The base has no flange, so it cannot develop Bowles's shear",
    slip: {
      input: "base",
      other: "without that shear",
      remedy: "give the flange's diameter, or check it as a round structure",
      formula: (_, form) => `AND(D1 - D2 < ${form.constant(LEAST_FLANGE, "size")}, Wp + Ws < FSr*Fb)`,
    },
  },
  tooHeavyDoubt<Station>("uplift", STATION_INPUTS.weight, [(s) => s.volume, "V"], () => true),
  {
    step: "shear",
    applies: (s) => s.base - s.barrel < LEAST_FLANGE && s.weight + soilRingWeight(s) >= s.requiredFS * uplift(s),
    text: () => "The base has no flange, so the shear is in doubt, but the station passes without it.",
  },
  {
    step: "uplift",
    // A tank with a narrow riser can be this small; a depth in inches looks the same.
    applies: ({ volume, barrel, depth }) => volume < (circleArea(feet(barrel)) * depth) / 2,
    text: () => "The volume is under half that of the barrel: check it, and the unit of depth.",
  },
];
