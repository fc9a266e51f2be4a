/** How any family is judged: by a required FS, or by partial factors. The presets come from secondary sources. */
import type { Outcome, Quantity } from "./family";
import { keywords, type InputOf } from "./input";
import { clash, missingPartner } from "./refusal";
import { factorOfSafety, reaches } from "./safety";

export interface SafetyFactors {
  requiredFS?: number;
  designCode?: "Eurocode 7" | "Eurocode 7 UK" | "ASCE 7";
  weightFactor?: number;
  upliftFactor?: number;
}

/** A required FS is a code too: it has no name, and all of its margin is on the uplift. */
export interface Code {
  readonly name?: string;
  /** Each multiplies. */
  readonly uplift: number;
  readonly weights: number;
  /** These divide friction and a wedge, and adhesion and anchors. Without them, both count as weights. */
  readonly divisors?: { readonly friction: number; readonly anchors: number };
}

/** In any one unit. */
export interface Forces {
  readonly uplift: number;
  readonly down: number;
  /** The part of `down` that is friction, a wedge or shear. */
  readonly friction: number;
  /** The part that is anchors or adhesion. */
  readonly anchors: number;
}

const EUROCODE = { uplift: 1, weights: 0.9, divisors: { friction: 1.25, anchors: 1.4 } };

const PRESETS: Readonly<Record<NonNullable<SafetyFactors["designCode"]>, Code>> = {
  // EN 1997-1:2004, limit state UPL.
  "Eurocode 7": { ...EUROCODE, name: "Eurocode 7" },
  // The 2007 annex.
  "Eurocode 7 UK": { ...EUROCODE, name: "Eurocode 7 UK", uplift: 1.1 },
  // Allowable stress, 0.6D + H.
  "ASCE 7": { name: "ASCE 7", uplift: 1, weights: 0.6 },
};

const ADDED = { isAdded: true, group: "Method and criterion" } as const;

export const CODE_OPTIONS: readonly InputOf<SafetyFactors>[] = [
  {
    ...ADDED,
    key: "designCode",
    name: "design code",
    label: "Design code",
    symbol: "",
    kind: "keyword",
    keywords: {
      ...keywords(...Object.keys(PRESETS)),
      EC7: "Eurocode 7",
      "EC7 UK": "Eurocode 7 UK",
      "Eurocode 7 UK NA": "Eurocode 7 UK",
      ...Object.fromEntries(["10", "16", "22"].map((year) => [`ASCE 7-${year}`, "ASCE 7"])),
    },
    description: "Partial factors in place of required FS, from secondary sources: confirm them",
  },
  {
    ...ADDED,
    key: "weightFactor",
    name: "weight factor",
    label: "Factor on weights",
    symbol: "γG",
    kind: "ratio",
    limits: { min: 0.1, max: 1 },
    description: "Your own code's factor on all that resists, in place of required FS",
  },
  {
    ...ADDED,
    key: "upliftFactor",
    name: "uplift factor",
    label: "Factor on uplift",
    symbol: "γU",
    kind: "ratio",
    limits: { min: 1, max: 3 },
    defaultRule: "1",
    needs: "weightFactor",
    description: "Your own code's factor on the uplift",
  },
];

export const THE_CRITERION: Quantity = {
  name: "the criterion",
  ways: [{ keys: ["requiredFS"] }, { keys: ["designCode"] }, { keys: ["weightFactor", "upliftFactor"] }],
};

export function requireOneCriterion({ requiredFS, designCode, weightFactor, upliftFactor }: SafetyFactors): void {
  const own = weightFactor === undefined ? upliftFactor && "uplift factor" : "weight factor";
  const why = "each sets the criterion";
  if (designCode && own) throw clash("designCode", "design code", own, why);
  if (designCode && requiredFS) throw clash("designCode", "design code", "required FS", why);
  if (own && requiredFS) throw clash("requiredFS", "required FS", own, why);
  if (upliftFactor && !weightFactor) throw missingPartner("weightFactor", "weight factor", "uplift factor");
}

export function hasCode({ designCode, weightFactor }: SafetyFactors): boolean {
  return designCode !== undefined || weightFactor !== undefined;
}

/** @param usualFS The family's default. */
export function codeOf({ designCode, weightFactor, upliftFactor = 1, requiredFS }: SafetyFactors, usualFS = 1): Code {
  if (designCode) return PRESETS[designCode];
  if (weightFactor === undefined) return { uplift: requiredFS ?? usualFS, weights: 1 };
  return { name: "Own factors", uplift: upliftFactor, weights: weightFactor };
}

export const codeName = (given: SafetyFactors): string | undefined => codeOf(given).name;

/** The values in force where they were not given. */
export function factorsInForce(given: SafetyFactors, code: Code): Pick<SafetyFactors, "requiredFS" | "upliftFactor"> {
  return { requiredFS: code.name ? undefined : code.uplift, upliftFactor: given.weightFactor && code.uplift };
}

export function designResistance({ weights, divisors }: Code, { down, friction, anchors }: Forces): number {
  if (!divisors) return weights * down;
  return weights * (down - friction - anchors) + friction / divisors.friction + anchors / divisors.anchors;
}

/** Text, which Excel ranks above every number, so that `<=1` fails. */
export const NO_RESISTANCE = "No resistance";

export function utilisation(code: Code, forces: Forces): number | typeof NO_RESISTANCE {
  const [demand, resistance] = [code.uplift * forces.uplift, designResistance(code, forces)];
  if (demand === 0) return 0;
  return resistance > 0 ? demand / resistance : NO_RESISTANCE;
}

/** Under a design code, FS × utilisation. */
export function requiredFactor(code: Code, forces: Forces): number {
  if (!code.name) return code.uplift;
  const resistance = designResistance(code, forces);
  return resistance > 0 ? (code.uplift * forces.down) / resistance : code.uplift / code.weights;
}

/** The unfactored weight still to add. NPCA Solution 1, step 1. */
export function shortfall(code: Code, forces: Forces): number {
  return Math.max(code.uplift * forces.uplift - designResistance(code, forces), 0) / code.weights;
}

export function outcomeUnder(code: Code, forces: Forces, method: string): Outcome {
  const factor = factorOfSafety(forces.down, forces.uplift);
  const required = requiredFactor(code, forces);
  const used = code.name === undefined ? undefined : { name: code.name, utilisation: utilisation(code, forces) };
  const passes = used ? Number(used.utilisation) <= 1 : reaches(factor, required);
  return { factor, required, passes, net: forces.down - forces.uplift, method, code: used };
}
