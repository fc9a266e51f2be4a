/** The family of horizontal tanks: fuel, septic and rainwater. */
import { criterionConcerns } from "../criterion-concerns";
import { codeName, factorsInForce, THE_CRITERION } from "../design-codes";
import type { ListedFamily } from "../family";
import { THE_FILL, THE_WATER } from "../levels";
import { MATERIAL } from "../material";
import {
  coverDoubt,
  groundCautions,
  moistSoilCaution,
  tooHeavyDoubt,
  tooLongDoubt,
  waterDoubts,
} from "../site-concerns";
import { EXTRA_WEIGHT, STRUCTURE_WEIGHT } from "../site-inputs";
import { moistWeight } from "../soil";
import { TANK_DESIGN } from "./design";
import { forcesOn, TANK_METHOD, tankCode, tankOutcome, undersideDepth, volume } from "./forces";
import { DEADMAN_LENGTH, TANK_FIXED, TANK_LEVELS, TANK_OPTIONS, type Tank } from "./inputs";
import { missingFromTank, resolveTank, tankPageRules, tankRules } from "./rules";
import { TANK_STEPS } from "./steps";

export const TANK: ListedFamily<Tank> = {
  name: "horizontal tank",
  sharedWords: { nouns: ["tank", "ust", "cistern"], qualifier: /horiz/, plan: ["length", "diameter"] },
  label: "Horizontal tank",
  title: "horizontal tank",
  sources: "FLOAT's rules: the effective weight over the tank's plan, against the water that it displaces.",
  fixed: TANK_FIXED,
  options: TANK_OPTIONS,
  inputs: [
    ...TANK_FIXED,
    ...TANK_LEVELS,
    ...TANK_OPTIONS,
    { ...MATERIAL, description: "For the record only, as a tank's weight is always given" },
  ],
  quantities: [THE_FILL, THE_WATER, THE_CRITERION],
  missing: missingFromTank,
  resolve: resolveTank,
  rules: tankRules,
  pageRules: tankPageRules,
  steps: TANK_STEPS,
  concerns: [
    coverDoubt("down"),
    ...waterDoubts<Tank>("down", undersideDepth, "zb"),
    ...[STRUCTURE_WEIGHT, EXTRA_WEIGHT].map((input) => tooHeavyDoubt<Tank>("down", input, [volume, "V"], () => true)),
    tooLongDoubt<Tank>("deadmen", DEADMAN_LENGTH, [(t) => 3 * t.outsideLength, "3*OL"]),
    ...groundCautions<Tank>("down", (t) => t.fill),
    moistSoilCaution<Tank>("soil", tankOutcome),
    ...criterionConcerns<Tank>(forcesOn, { isDry: (t) => t.waterDepth > t.fill, topSymbol: "F" }),
  ],
  results: { down: "down", uplift: "uplift", factor: "FS" },
  forceKind: "force",
  methodName: () => TANK_METHOD,
  codeName,
  ruledDefaults: (t) => ({ moistSoil: moistWeight(t), ...factorsInForce(t, tankCode(t)) }),
  design: TANK_DESIGN,
};
