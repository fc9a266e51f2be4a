import { notes, ours, type Step } from "../check";
import { CODE_VERDICT, codeSource, codeSteps, shortfallFormula } from "../code-steps";
import { codeOf, hasCode } from "../design-codes";
import { sum } from "../form";
import { verdict } from "../safety";
import { FROM_UNROUNDED, NEGATIVE_IS_UP, verdictFormula } from "../verdict-steps";
import * as forces from "./forces";
import type { Station } from "./inputs";
import { SHEAR_STEPS } from "./shear-steps";

const { hasShear, hasSoil } = forces;
const hasBallast = (s: Station): boolean => hasSoil(s) || hasShear(s);

export const STATION_STEPS = [
  {
    name: "uplift",
    symbol: "Fb",
    kind: "force",
    source: "E/One step 1",
    formula: "V*γw",
    value: forces.uplift,
    note: () => "The water is taken at grade.",
    onPage: "result",
  },
  {
    name: "net uplift",
    symbol: "Fn",
    kind: "force",
    source: "E/One step 1",
    formula: "Fb - Wp",
    value: (s) => forces.uplift(s) - s.weight,
  },
  {
    name: "soil volume",
    symbol: "Vs",
    kind: "volume",
    source: "E/One step 2A",
    formula: "H*PI()/4*((D1/12)^2 - (D2/12)^2)",
    value: forces.soilRingVolume,
    applies: hasSoil,
  },
  {
    name: "soil",
    label: "Soil on the flange",
    symbol: "Ws",
    kind: "force",
    source: "E/One step 2A",
    formula: "Vs*γb",
    value: forces.soilRingWeight,
    applies: hasSoil,
    omitted: "soil on the flange",
    note: () => "The note calls this soil saturated, but its unit weight is a buoyant one.",
  },
  ...SHEAR_STEPS,
  {
    name: "ballast",
    symbol: "B",
    kind: "force",
    source: "E/One step 2",
    formula: (s) => sum(hasSoil(s) && "Ws", hasShear(s) && "R"),
    value: forces.ballast,
    applies: hasBallast,
  },
  {
    name: "down",
    label: "Total down",
    onPage: "result",
    symbol: "Wt",
    kind: "force",
    source: "E/One summary",
    formula: (s) => sum("Wp", hasBallast(s) && "B"),
    value: forces.down,
  },
  {
    name: "net",
    label: "Down less up",
    onPage: "aside",
    symbol: "N",
    kind: "force",
    source: "E/One summary",
    formula: "Wt - Fb",
    value: (s) => forces.down(s) - forces.uplift(s),
    note: NEGATIVE_IS_UP,
  },
  {
    name: "FS",
    label: "Factor of safety",
    onPage: "result",
    symbol: "FS",
    kind: "ratio",
    source: ours("E/One summary"),
    formula: "Wt/Fb",
    value: forces.stationFS,
    note: (s) => notes("E/One method.", hasShear(s) && "NPCA §5.1 advises a higher FS where soil friction is counted."),
  },
  ...codeSteps<Station>({
    kind: "force",
    code: codeOf,
    forces: forces.forcesOn,
    terms: (s) => ({ uplift: "Fb", down: "Wt", friction: hasShear(s) ? "R" : "", anchors: "" }),
  }),
  {
    name: "shortfall",
    label: "Weight still needed",
    symbol: "S",
    kind: "force",
    source: ours("NPCA Solution 1"),
    formula: shortfallFormula,
    value: forces.stationShortfall,
  },
  {
    name: "concrete volume",
    label: "Concrete to add",
    onPage: "unless zero",
    symbol: "Vc",
    kind: "volume",
    source: ours("NPCA Solution 1"),
    formula: "S/(γc - γw)",
    value: forces.concreteVolume,
    note: () => "Submerged concrete that makes up the shortfall.",
  },
  {
    name: "verdict",
    onPage: "result",
    symbol: "Verdict",
    kind: "ratio",
    source: (s) => (hasCode(s) ? codeSource(s) : "E/One summary"),
    formula: (s) => (hasCode(s) ? CODE_VERDICT : verdictFormula("FS >= FSr")),
    value: (s) => verdict(forces.stationOutcome(s).passes),
    note: FROM_UNROUNDED,
  },
] as const satisfies readonly Step<Station>[];
