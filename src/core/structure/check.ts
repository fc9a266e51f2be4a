import type { Check } from "../check";
import type { InputValue } from "../input";
import { moistWeight } from "../soil";
import { requiredFS } from "./forces";
import { BOX_OUTLINE, GEOMETRY_STEPS, ROUND_OUTLINE } from "./geometry-steps";
import { BOX_PLAN, ROUND_PLAN, SECTION, STRUCTURE_OPTIONS, type Structure } from "./inputs";
import { blankStructure, storeInStructure } from "./record";
import { RESULT_STEPS } from "./result-steps";
import { structureRules } from "./rules";
import { WEIGHT_STEPS } from "./weight-steps";

const EITHER_SHAPE = {
  blank: blankStructure,
  store: storeInStructure,
  options: STRUCTURE_OPTIONS,
  rules: structureRules,
  ruledDefaults: (s: Structure): Record<string, InputValue> => ({
    moistSoil: moistWeight(s),
    requiredFS: requiredFS(s),
  }),
};

export const BOX = {
  ...EITHER_SHAPE,
  preset: { shape: "box" },
  fixed: [...BOX_PLAN, ...SECTION],
  steps: [...BOX_OUTLINE, ...GEOMETRY_STEPS, ...WEIGHT_STEPS, ...RESULT_STEPS],
} satisfies Check<Structure>;

export const ROUND = {
  ...EITHER_SHAPE,
  preset: { shape: "round" },
  fixed: [...ROUND_PLAN, ...SECTION],
  steps: [...ROUND_OUTLINE, ...GEOMETRY_STEPS, ...WEIGHT_STEPS, ...RESULT_STEPS],
} satisfies Check<Structure>;
