/** The flotation safety factor of a hydraulic structure. USACE ETL 1110-2-307. */
import type { Step } from "../check";
import type { Family } from "../family";
import { statedPlainly } from "../statement";
import { REQUIRED_FS } from "../site-inputs";
import { WEIGHT, type InputOf } from "../input";
import { factorOfSafety, reaches, verdict, type Factor } from "../safety";
import { factorFormula, reachesFormula } from "../verdict-steps";

/** All in any one unit of force. */
export interface Loads {
  structure: number;
  containedWater: number;
  surcharge: number;
  uplift: number;
  gravityWater: number;
  requiredFS: number;
}

const down = (loads: Loads): number => loads.structure + loads.containedWater + loads.surcharge;
const netUplift = (loads: Loads): number => loads.uplift - loads.gravityWater;

/** SFf = (Ws + Wc + S) ÷ (U − Wg). ¶5, equation 1. */
export function flotationSF(loads: Loads): Factor {
  return factorOfSafety(down(loads), netUplift(loads));
}

const LOADS: readonly InputOf<Loads>[] = [
  {
    key: "structure",
    name: "structure",
    label: "Structure, equipment and soil",
    symbol: "Ws",
    kind: "anyForce",
    limits: WEIGHT,
    description: "Ws, the weight of the structure, its fixed equipment and the soil above it",
  },
  {
    key: "containedWater",
    name: "contained water",
    label: "Contained water",
    symbol: "Wc",
    kind: "anyForce",
    limits: WEIGHT,
    description: "Wc, the weight of water inside that a gate, valve or pump controls",
  },
  {
    key: "surcharge",
    name: "surcharge",
    label: "Surcharge",
    symbol: "S",
    kind: "anyForce",
    limits: WEIGHT,
    description: "S, the surcharge loads",
  },
  {
    key: "uplift",
    name: "uplift",
    label: "Uplift on the base",
    symbol: "U",
    kind: "anyForce",
    limits: WEIGHT,
    description: "U, the uplift on the base",
  },
  {
    key: "gravityWater",
    name: "gravity water",
    label: "Gravity water",
    symbol: "Wg",
    kind: "anyForce",
    limits: WEIGHT,
    description: "Wg, the weight of water above the structure that flows by gravity alone",
  },
];

const STEPS = [
  {
    name: "down",
    label: "Total down",
    onPage: "result",
    symbol: "Wt",
    kind: "anyForce",
    source: "USACE ¶5",
    formula: "Ws + Wc + S",
    value: down,
  },
  {
    name: "net uplift",
    onPage: "result",
    symbol: "Un",
    kind: "anyForce",
    source: "USACE ¶5",
    formula: "U - Wg",
    value: netUplift,
  },
  {
    name: "net",
    label: "Down less up",
    onPage: "aside",
    symbol: "N",
    kind: "anyForce",
    source: "USACE Encl. 1, eq. 1-1",
    formula: "Wt - Un",
    value: (loads) => down(loads) - netUplift(loads),
    note: () => "The base reaction. Negative is upward.",
  },
  {
    name: "SF",
    label: "Flotation safety factor",
    symbol: "SFf",
    kind: "ratio",
    source: "USACE ¶5, eq. 1",
    onPage: "result",
    formula: (loads, form) => factorFormula(form, "Wt", "Un", netUplift(loads) > 0),
    value: flotationSF,
    note: () => "USACE method; friction on the sides is neglected.",
  },
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: "USACE ¶6",
    onPage: "result",
    formula: (loads, form) => reachesFormula(form, "SFf", "Un", netUplift(loads) > 0),
    value: (loads) => verdict(reaches(flotationSF(loads), loads.requiredFS)),
    note: () => "From unrounded values. Check whether EM 1110-2-2100 sets the required FS.",
  },
] as const satisfies readonly Step<Loads>[];

export const FLOTATION = {
  ...statedPlainly(LOADS, [{ ...REQUIRED_FS, default: 1.5 }]),
  name: "USACE flotation",
  label: "USACE flotation",
  title: "hydraulic structure",
  sources: "USACE ETL 1110-2-307.",
  steps: STEPS,
  pageRules: () => [],
  concerns: [
    {
      step: "net uplift",
      applies: (loads) => loads.uplift === 0,
      text: () => "uplift is 0, which is what a blank cell gives on older builds of Excel",
      slip: { input: "uplift", other: "as a blank", remedy: "give the uplift on the base", formula: () => "U = 0" },
    },
  ],
  results: { down: "down", uplift: "net uplift", factor: "SF" },
  forceKind: "anyForce",
  methodName: () => "USACE",
} satisfies Family<Loads>;
