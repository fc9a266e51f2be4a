import type { Problem } from "../check";
import { CODE_OPTIONS, codeName, codeOf, factorsInForce } from "../design-codes";
import type { ListedFamily } from "../family";
import { LEAVE_OUT } from "../leave-out";
import { REQUIRED_FS, SOIL, WATER, WATER_DEPTH } from "../site-inputs";
import { moistWeight } from "../soil";
import { PIPE_CONCERNS } from "./concerns";
import { pipePageRules } from "./conditions";
import { PIPE_DESIGN } from "./design";
import { BLOCK_OPTIONS, GROUND_OPTIONS, OUTLINE_OPTIONS, PIPE_INPUTS, STAGE_OPTIONS, type Pipe } from "./inputs";
import {
  BY_BORE,
  BY_LEVELS,
  BY_MATERIAL,
  missingFromPipe,
  PIPE_CONCRETE,
  PIPE_QUANTITIES,
  resolvePipe,
} from "./other-ways";
import { buriedPipeRules, pipeRules, requireLighterThanSteel, requireOutline } from "./rules";
import { PIPE_STEPS, pipeMethod } from "./steps";

const { od, weight, cover, contents, method, phi } = PIPE_INPUTS;

/** A pipe has no default for these, so a form shows them with the main inputs. */
const SITE = [SOIL, REQUIRED_FS].map((input) => ({ ...input, default: undefined, group: undefined }));
const OTHER_OPTIONS = [
  ...GROUND_OPTIONS.slice(1),
  contents,
  method,
  phi,
  ...OUTLINE_OPTIONS,
  ...STAGE_OPTIONS,
  ...BLOCK_OPTIONS,
  ...CODE_OPTIONS,
  LEAVE_OUT,
];
/** As an argument. */
const FACTOR = {
  ...REQUIRED_FS,
  description: `${REQUIRED_FS.description}; blank with a design code`,
  defaultRule: "the design code's",
};

export const PIPE = {
  name: "pipe",
  label: "Pipe",
  title: "buried pipe, per unit length",
  sources: "ACPA Design Data 22 and Watkins/Moser, as a concrete pipe industry webinar gives them.",
  fixed: [od, weight, cover, SOIL, FACTOR],
  options: [GROUND_OPTIONS[0], ...OTHER_OPTIONS, PIPE_CONCRETE],
  inputs: [od, ...BY_BORE, weight, cover, ...SITE, WATER_DEPTH, ...BY_LEVELS, ...BY_MATERIAL, ...OTHER_OPTIONS],
  quantities: PIPE_QUANTITIES,
  missing: missingFromPipe,
  resolve: resolvePipe,
  rules: pipeRules,
  pageRules: pipePageRules,
  steps: PIPE_STEPS,
  concerns: PIPE_CONCERNS,
  results: { uplift: "uplift", factor: "FS soil" },
  forceKind: "lineLoad",
  methodName: pipeMethod,
  codeName,
  ruledDefaults: (p) => ({ moistSoil: moistWeight(p), ...factorsInForce(p, codeOf(p)) }),
  design: PIPE_DESIGN,
} satisfies ListedFamily<Pipe>;

export const PIPE_COVER: Problem<Pipe> = {
  fixed: [od, weight, SOIL, FACTOR],
  options: PIPE.options,
  preset: { cover: 0 },
  resolve: resolvePipe,
  rules: pipeRules,
};

export const ACPA_SOIL: Problem<Pipe> = {
  fixed: [od, cover, SOIL],
  options: [...GROUND_OPTIONS, ...OUTLINE_OPTIONS],
  preset: { method: "ACPA", weight: 0, contents: 0 },
  resolve: resolvePipe,
  rules: buriedPipeRules,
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
