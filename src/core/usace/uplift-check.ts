import { ours, type Check, type Step } from "../check";
import { WATER } from "../site-inputs";
import { DEPTH, exceeds, LENGTH, WEIGHT, type InputOf } from "../input";
import { Refusal } from "../refusal";
import { baseUplift, drainHead, drainWorks, openLength, type Base } from "./uplift";

// prettier-ignore
const FIXED: readonly InputOf<Base>[] = [
  { key: "length", name: "length", label: "Base length", symbol: "L", kind: "length", limits: LENGTH,
    description: "Length of the base from heel to toe" },
  { key: "heelHead", name: "heel head", label: "Head at the heel", symbol: "h1", kind: "length", limits: DEPTH,
    description: "Pressure head under the heel" },
  { key: "toeHead", name: "toe head", label: "Head at the toe", symbol: "h2", kind: "length", limits: DEPTH,
    description: "Pressure head under the toe" },
];

// prettier-ignore
const OPTIONS: readonly InputOf<Base>[] = [
  WATER,
  { key: "drainDistance", name: "drain distance", label: "Drain distance", symbol: "x", kind: "length", limits: { ...DEPTH, above: true },
    description: "Distance of the drain from the heel, given with drain efficiency" },
  { key: "drainEfficiency", name: "drain efficiency", label: "Drain efficiency", symbol: "E", kind: "ratio", limits: { min: 0, max: 1 },
    description: "Share of the excess head that the drain takes away, given with drain distance" },
  { key: "load", name: "load", label: "Downward load", symbol: "W", kind: "lineLoad", limits: { ...WEIGHT, above: true },
    description: "All downward load, given with load position" },
  { key: "loadPosition", name: "load position", label: "Load position", symbol: "p", kind: "length", limits: { ...DEPTH, above: true },
    description: "Where the load acts, from the heel, lateral moments included" },
];

function missing(key: string, name: string, partner: string): Refusal {
  return new Refusal(key, `${name} is missing: it must be given together with ${partner}.`);
}

function upliftRules({ length, heelHead, toeHead, drainDistance, drainEfficiency, load, loadPosition }: Base): void {
  if (drainDistance === undefined && drainEfficiency)
    throw missing("drainDistance", "drain distance", "drain efficiency");
  if (drainDistance !== undefined && drainEfficiency === undefined)
    throw missing("drainEfficiency", "drain efficiency", "drain distance");
  if (load === undefined && loadPosition !== undefined) throw missing("load", "load", "load position");
  if (load !== undefined && loadPosition === undefined) throw missing("loadPosition", "load position", "load");
  if (drainDistance !== undefined && exceeds(drainDistance, length)) {
    throw new Refusal(
      "drainDistance",
      (show) =>
        `drain distance is ${show(drainDistance, "length")}, but must be within the length of ${show(length, "length")}.`
    );
  }
  if (drainEfficiency && toeHead > heelHead) {
    throw new Refusal(
      "toeHead",
      (show) =>
        `toe head is ${show(toeHead, "length")}, but with a drain it must be at most the heel head of ${show(heelHead, "length")}.`
    );
  }
}

const isLoaded = (base: Base): boolean => base.load !== undefined;
const isDrained = (base: Base): boolean => drainWorks(base, openLength(base));

function openLengthFormula(base: Base): string {
  if (openLength(base) === 0) return "0";
  const relief = isDrained(base) ? " - γw*E*(h1 - h2)*(L - x)^2/2" : "";
  return `(W*(3*p - 2*L) + γw*h1*L^2/2${relief})/(W - γw*h1*L)`;
}

// prettier-ignore
const STEPS = [
  { name: "open length", symbol: "c", kind: "length", source: ours("USACE Encl. 1 ¶2f"),
    formula: openLengthFormula, value: openLength,
    note: (base) => {
      if (!isLoaded(base)) return "No load is given, so the whole base is taken to be in compression.";
      return openLength(base) > 0 ? "The heel opens until the reaction is at the edge of the kern." : "The reaction is within the kern.";
    } },
  { name: "drain head", symbol: "hd", kind: "length", source: ours("USACE Encl. 2, example 2"),
    formula: (base) => (isDrained(base) ? "h2 + (1 - E)*(h1 - h2)*(L - x)/(L - c)" : "h1"),
    value: (base) => drainHead(base, openLength(base)), applies: (base) => base.drainDistance !== undefined,
    note: (base) => (isDrained(base) ? undefined : "The drain lies in the open length and does nothing.") },
  { name: "uplift", symbol: "U", kind: "lineLoad", source: ours("USACE ¶5"),
    formula: (base) => `γw*(h1*c + ${isDrained(base) ? "(h1 + hd)/2*(x - c) + (hd + h2)/2*(L - x)" : "(h1 + h2)/2*(L - c)"})`,
    value: baseUplift },
] as const satisfies readonly Step<Base>[];

export const UPLIFT = { fixed: FIXED, options: OPTIONS, rules: upliftRules, steps: STEPS } satisfies Check<Base>;
