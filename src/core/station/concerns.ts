/** A station's doubts, then its cautions. */
import { weightFactorTerm } from "../code-steps";
import type { Concern } from "../concerns";
import { criterionConcerns } from "../criterion-concerns";
import { hasCode } from "../design-codes";
import { circleArea, feet } from "../geometry";
import { alsoLeavingOut } from "../leave-out";
import { tooHeavyDoubt } from "../site-concerns";
import { forcesOn, hasShear, stationOutcome } from "./forces";
import { STATION_INPUTS, type Station } from "./inputs";

/** in, on the diameter. Less is no flange. */
const LEAST_FLANGE = 1;

const lacksFlange = (s: Station): boolean => s.base - s.barrel < LEAST_FLANGE && hasShear(s);
const needsShear = (s: Station): boolean => !stationOutcome({ ...s, leaveOut: alsoLeavingOut(s, "friction") }).passes;

export const STATION_CONCERNS: readonly Concern<Station>[] = [
  {
    step: "shear",
    applies: (s) => lacksFlange(s) && needsShear(s),
    text: () => "The base has no flange, so it cannot develop Bowles's shear",
    slip: {
      input: "base",
      other: "without that shear",
      remedy: "give the flange's diameter, or check it as a round structure",
      formula(s, form) {
        const fails = hasCode(s) ? `${weightFactorTerm(s)}*(Wt - R) < Ud` : "Wt - R < FSr*Fb";
        return hasShear(s) ? `AND(D1 - D2 < ${form.constant(LEAST_FLANGE, "size")}, ${fails})` : "";
      },
    },
  },
  tooHeavyDoubt<Station>("uplift", STATION_INPUTS.weight, [(s) => s.volume, "V"], () => true),
  {
    step: "shear",
    applies: (s) => lacksFlange(s) && !needsShear(s),
    text: () => "The base has no flange, so the shear is in doubt, but the station passes without it.",
  },
  {
    step: "uplift",
    // A tank with a narrow riser can be this small; a depth in inches looks the same.
    applies: ({ volume, barrel, depth }) => volume < (circleArea(feet(barrel)) * depth) / 2,
    text: () => "The volume is under half that of the barrel: check it, and the unit of depth.",
  },
  ...criterionConcerns(forcesOn),
];
