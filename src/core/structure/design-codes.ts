/** Partial factors. The presets come from secondary sources; see docs/methods.md. */
import type { Structure } from "./inputs";

export interface Code {
  readonly name: string;
  /** Each multiplies. */
  readonly uplift: number;
  readonly weights: number;
  /** These divide friction and a wedge, and adhesion and anchors. Without them, both count as weights. */
  readonly divisors?: { readonly friction: number; readonly anchors: number };
}

const EUROCODE = { uplift: 1, weights: 0.9, divisors: { friction: 1.25, anchors: 1.4 } };

const PRESETS: Readonly<Record<NonNullable<Structure["designCode"]>, Code>> = {
  // EN 1997-1:2004, limit state UPL.
  "Eurocode 7": { ...EUROCODE, name: "Eurocode 7" },
  // The 2007 annex.
  "Eurocode 7 UK": { ...EUROCODE, name: "Eurocode 7 UK", uplift: 1.1 },
  // Allowable stress, 0.6D + H.
  "ASCE 7": { name: "ASCE 7", uplift: 1, weights: 0.6 },
};

export function hasCode(s: Structure): boolean {
  return s.designCode !== undefined || s.weightFactor !== undefined;
}

export function methodOf(s: Structure): NonNullable<Structure["method"]> {
  return s.method ?? (hasCode(s) ? "total" : "NPCA");
}

/** NPCA §5.1; USACE ¶6, normal operation. */
export function statedRequiredFS(s: Structure): number {
  return s.requiredFS ?? (s.method === "USACE" ? 1.5 : 1.1);
}

/** A plain required FS is a code too, with all of its margin on the uplift. */
export function codeOf(s: Structure): Code {
  if (s.designCode) return PRESETS[s.designCode];
  if (s.weightFactor === undefined) return { name: "Required FS", uplift: statedRequiredFS(s), weights: 1 };
  return { name: "Own factors", uplift: s.upliftFactor ?? 1, weights: s.weightFactor };
}
