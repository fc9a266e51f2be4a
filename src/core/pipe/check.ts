import type { Check, Problem } from "../check";
import { REQUIRED_FS, SOIL, WATER } from "../site-inputs";
import { moistWeight } from "../soil";
import { GROUND_OPTIONS, OUTLINE_OPTIONS, PIPE_INPUTS, type Pipe } from "./inputs";
import { pipeRules, requireLighterThanSteel, requireOutline } from "./rules";
import { PIPE_STEPS } from "./steps";

const { od, weight, cover, contents, method, phi } = PIPE_INPUTS;

export const PIPE = {
  fixed: [od, weight, cover, SOIL, REQUIRED_FS],
  options: [...GROUND_OPTIONS, contents, method, phi, ...OUTLINE_OPTIONS],
  rules: pipeRules,
  steps: PIPE_STEPS,
  ruledDefaults: (p) => ({ moistSoil: moistWeight(p) }),
} satisfies Check<Pipe>;

export const PIPE_COVER: Problem<Pipe> = {
  fixed: [od, weight, SOIL, REQUIRED_FS],
  options: PIPE.options,
  preset: { cover: 0 },
  rules: pipeRules,
};

export const ACPA_SOIL: Problem<Pipe> = {
  fixed: [od, cover, SOIL],
  options: [...GROUND_OPTIONS, ...OUTLINE_OPTIONS],
  preset: { method: "ACPA", weight: 0, contents: 0 },
  rules: pipeRules,
};

export const WM_SOIL: Problem<Pipe> = {
  ...ACPA_SOIL,
  fixed: [od, cover, SOIL, phi],
  preset: { ...ACPA_SOIL.preset, method: "WM" },
};

export const SUBMERGED_PIPE: Problem<Pipe> = {
  fixed: [od, weight],
  options: [WATER, contents, ...OUTLINE_OPTIONS],
  preset: { cover: 0, waterDepth: 0 },
  rules(p) {
    requireOutline(p);
    requireLighterThanSteel(p);
  },
};
