/** The families box and round, and what a culvert shares with them. */
import { codeName, factorsInForce } from "../design-codes";
import type { ListedFamily } from "../family";
import type { InputValue } from "../input";
import { moistWeight } from "../soil";
import { AS_BUILT_OPTIONS, CONE_OPTIONS } from "./as-built-options";
import { BOX_CONCERNS, WHOLE_STRUCTURE_CONCERNS } from "./concerns";
import { STRUCTURE_DESIGN } from "./design";
import { BOX_PLAN, ROUND_PLAN, SECTION, type Structure } from "./inputs";
import { methodOf, structureCode } from "./method";
import { STRUCTURE_OPTIONS } from "./options";
import {
  BOX_OUTSIDE,
  BOX_QUANTITIES,
  formChoicesOf,
  missingFromStructure,
  ROUND_OUTSIDE,
  ROUND_QUANTITIES,
  SECTION_IN_ANY_WAY,
} from "./other-ways";
import { structurePageRules } from "./page-rules";
import { copyOfStructure, storeInStructure } from "./record";
import { resolveStructure } from "./resolve";
import { structureRules } from "./rules";
import { BOX_SAMPLES, ROUND_SAMPLES } from "./samples";
import { CONE_PAGE_STEPS, CONE_STEPS } from "./steps/cone";
import { TIE_STEPS } from "./steps/connection";
import { DEPTH_STEPS } from "./steps/depths";
import { BOX_INSIDE, BOX_OUTLINE, FROM_LEVELS, OUTLINE_STEPS, ROUND_INSIDE, ROUND_OUTLINE } from "./steps/sizes";
import { DOWN_WITHOUT_WEDGE, FORCE_STEPS, TOTAL_STEPS } from "./steps/totals";
import { VERDICT_STEPS } from "./steps/verdict";

export const ANY_SHAPE = {
  sources: "NPCA Buoyancy White Paper; USACE ETL 1110-2-307.",
  copy: copyOfStructure,
  store: storeInStructure,
  resolve: resolveStructure,
  rules: structureRules,
  pageRules: structurePageRules,
  pageSteps: [DOWN_WITHOUT_WEDGE, ...TIE_STEPS],
  results: { down: "down", uplift: "uplift", factor: "FS" },
  forceKind: "force",
  methodName: methodOf,
  codeName,
  ruledDefaults: (s: Structure): Record<string, InputValue | undefined> => ({
    moistSoil: moistWeight(s),
    method: methodOf(s),
    ...factorsInForce(s, structureCode(s)),
  }),
} as const;

const BOX_OPTIONS = [...STRUCTURE_OPTIONS, ...AS_BUILT_OPTIONS];
const ROUND_OPTIONS = [...STRUCTURE_OPTIONS, ...CONE_OPTIONS, ...AS_BUILT_OPTIONS];
const CLOSING_STEPS = [...FORCE_STEPS, ...TOTAL_STEPS, ...VERDICT_STEPS] as const;

export const BOX = {
  ...ANY_SHAPE,
  name: "box",
  aliases: ["boxes", "rectangular"],
  label: "Box",
  title: "rectangular structure",
  preset: { shape: "box" },
  fixed: [...BOX_PLAN, ...SECTION],
  options: BOX_OPTIONS,
  inputs: [...BOX_PLAN, ...BOX_OUTSIDE, ...SECTION_IN_ANY_WAY, ...BOX_OPTIONS],
  quantities: BOX_QUANTITIES,
  concerns: BOX_CONCERNS,
  missing: missingFromStructure(BOX_PLAN, BOX_OUTSIDE),
  steps: [...BOX_INSIDE, ...FROM_LEVELS, ...BOX_OUTLINE, ...OUTLINE_STEPS, ...DEPTH_STEPS, ...CLOSING_STEPS],
  design: { ...STRUCTURE_DESIGN, samples: BOX_SAMPLES, formChoices: formChoicesOf(BOX_PLAN, BOX_OUTSIDE) },
} satisfies ListedFamily<Structure>;

export const ROUND = {
  ...ANY_SHAPE,
  name: "round",
  aliases: ["circular"],
  label: "Round",
  title: "round manhole or wet well",
  preset: { shape: "round" },
  fixed: [...ROUND_PLAN, ...SECTION],
  options: ROUND_OPTIONS,
  inputs: [...ROUND_PLAN, ...ROUND_OUTSIDE, ...SECTION_IN_ANY_WAY, ...ROUND_OPTIONS],
  quantities: ROUND_QUANTITIES,
  concerns: WHOLE_STRUCTURE_CONCERNS,
  pageSteps: [...ANY_SHAPE.pageSteps, ...CONE_PAGE_STEPS],
  missing: missingFromStructure(ROUND_PLAN, ROUND_OUTSIDE),
  steps: [
    ...ROUND_INSIDE,
    ...FROM_LEVELS,
    ...ROUND_OUTLINE,
    ...OUTLINE_STEPS,
    ...DEPTH_STEPS,
    ...CONE_STEPS,
    ...CLOSING_STEPS,
  ],
  design: { ...STRUCTURE_DESIGN, samples: ROUND_SAMPLES, formChoices: formChoicesOf(ROUND_PLAN, ROUND_OUTSIDE) },
} satisfies ListedFamily<Structure>;
