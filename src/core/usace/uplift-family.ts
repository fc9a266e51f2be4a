import type { Family } from "../family";
import { statedPlainly } from "../statement";
import { WATER } from "../site-inputs";
import { DEPTH, exceeds, LENGTH, WEIGHT, type InputOf } from "../input";
import { missingPartner, Refusal } from "../refusal";
import type { Base } from "./uplift";
import { KERN_STEPS, UPLIFT_STEPS, upliftPageRules } from "./uplift-steps";

const FIXED: readonly InputOf<Base>[] = [
  {
    key: "length",
    name: "length",
    label: "Base length",
    symbol: "L",
    kind: "length",
    limits: LENGTH,
    description: "Length of the base from heel to toe",
  },
  {
    key: "heelHead",
    name: "heel head",
    label: "Head at the heel",
    symbol: "h1",
    kind: "length",
    limits: DEPTH,
    description: "Pressure head under the heel",
  },
  {
    key: "toeHead",
    name: "toe head",
    label: "Head at the toe",
    symbol: "h2",
    kind: "length",
    limits: DEPTH,
    description: "Pressure head under the toe",
  },
];

const OPTIONS: readonly InputOf<Base>[] = [
  WATER,
  {
    key: "drainDistance",
    name: "drain distance",
    label: "Drain distance",
    symbol: "x",
    kind: "length",
    limits: { ...DEPTH, above: true },
    description: "Distance of the drain from the heel, given with drain efficiency",
  },
  {
    key: "drainEfficiency",
    name: "drain efficiency",
    label: "Drain efficiency",
    symbol: "E",
    kind: "ratio",
    limits: { min: 0, max: 1 },
    description: "Share of the excess head that the drain takes away, given with drain distance",
  },
  {
    key: "load",
    name: "load",
    label: "Downward load",
    symbol: "W",
    kind: "lineLoad",
    limits: { ...WEIGHT, above: true },
    description: "All downward load, given with load position",
  },
  {
    key: "loadPosition",
    name: "load position",
    label: "Load position",
    symbol: "p",
    kind: "length",
    limits: { ...DEPTH, above: true },
    description: "Where the load acts, from the heel, lateral moments included",
  },
];

function upliftRules({ length, heelHead, toeHead, drainDistance, drainEfficiency, load, loadPosition }: Base): void {
  if (drainDistance === undefined && drainEfficiency)
    throw missingPartner("drainDistance", "drain distance", "drain efficiency");
  if (drainDistance !== undefined && drainEfficiency === undefined)
    throw missingPartner("drainEfficiency", "drain efficiency", "drain distance");
  if (load === undefined && loadPosition !== undefined) throw missingPartner("load", "load", "load position");
  if (load !== undefined && loadPosition === undefined) throw missingPartner("loadPosition", "load position", "load");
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

export const UPLIFT = {
  ...statedPlainly(FIXED, OPTIONS),
  name: "USACE uplift",
  label: "USACE uplift",
  title: "uplift under a base, per unit width",
  sources: "USACE ETL 1110-2-307.",
  rules: upliftRules,
  steps: UPLIFT_STEPS,
  pageSteps: KERN_STEPS,
  pageRules: upliftPageRules,
  concerns: [],
  results: { uplift: "uplift" },
  forceKind: "lineLoad",
  methodName: () => "USACE",
} satisfies Family<Base>;
