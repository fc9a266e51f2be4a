/** A strip of unit width through a hydraulic structure: the uplift under its base, then its flotation. */
import type { Step } from "../check";
import type { Family, Statement } from "../family";
import type { InputOf } from "../input";
import { statedPlainly } from "../statement";
import { FLOTATION, type Loads } from "./flotation";
import { baseUplift, type Base } from "./uplift";
import { UPLIFT } from "./uplift-family";

/** Loads in lb/ft. */
type Strip = Base & Loads;

const perWidth = <Entry extends { kind: unknown }>(entry: Entry): Entry =>
  entry.kind === "anyForce" ? { ...entry, kind: "lineLoad" } : entry;

const allLoads = (strip: Strip): number =>
  strip.structure + strip.containedWater + strip.surcharge + strip.gravityWater;

const LOAD: Step<Strip> = {
  name: "load",
  label: "All downward load",
  symbol: "W",
  kind: "lineLoad",
  source: "USACE Encl. 1, eq. 1-1",
  formula: "Ws + Wc + S + Wg",
  value: allLoads,
};

export const HYDRAULIC: Family<Strip> = {
  ...FLOTATION,
  ...statedPlainly<InputOf<Strip>>(
    [...FLOTATION.fixed.filter(({ key }) => key !== "uplift").map(perWidth), ...UPLIFT.fixed],
    [...UPLIFT.options.filter(({ key }) => key !== "load"), ...FLOTATION.options]
  ),
  name: "hydraulic structure",
  label: "Hydraulic structure",
  title: "hydraulic structure, per unit width",
  resolve(stated) {
    const strip = { ...stated, load: stated.loadPosition === undefined ? undefined : allLoads(stated) };
    UPLIFT.rules(strip);
    return { ...strip, uplift: baseUplift(strip) };
  },
  steps: [LOAD, ...UPLIFT.steps, ...FLOTATION.steps.map(perWidth)],
  pageSteps: UPLIFT.pageSteps,
  pageRules: UPLIFT.pageRules,
  forceKind: "lineLoad",
};

export const HYDRAULIC_SAMPLE: Statement = {
  structure: 190000,
  containedWater: 20000,
  surcharge: 0,
  gravityWater: 10000,
  length: 60,
  heelHead: 40,
  toeHead: 10,
  water: 62.4,
  drainDistance: 10,
  drainEfficiency: 0.5,
  loadPosition: 35.5,
  requiredFS: 1.5,
};
