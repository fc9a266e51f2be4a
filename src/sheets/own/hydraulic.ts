import { REQUIRED_FS } from "../../core/site-inputs";
import { DEPTH, WEIGHT } from "../../core/input";
import { FLOTATION } from "../../core/usace/flotation";
import { UPLIFT } from "../../core/usace/uplift-check";
import { factorHeadline, inputRow, okIfReaches, orWhenNoAnswer, ratioOrNoUplift, stepCaller } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { ETL } from "../examples/usace";
import { optionArguments, ownInputs, type OwnOptions } from "./shared";

/** A strip of unit width. Loads in lb/ft. */
export interface HydraulicStructure {
  structure: number;
  containedWater: number;
  surcharge: number;
  gravityWater: number;
  length: number;
  heelHead: number;
  toeHead: number;
  water: number;
  /** 0 for no drain. */
  drainDistance: number;
  drainEfficiency: number;
  /** 0 to take the whole base as in compression. */
  loadPosition: number;
  requiredFS: number;
}

const NO_CONTACT = "No contact";
const inContact = (formula: string): string => `IF(ISNUMBER(c), ${formula}, "${NO_CONTACT}")`;

// prettier-ignore
function hydraulicSteps(upliftArguments: string): (SheetStep | string)[] {
  const uplift = `FLOAT.USACE_UPLIFT(${upliftArguments})`;
  const step = stepCaller("USACE_UPLIFT_VALUE", upliftArguments);
  const judged = (call: string, otherwise = NO_CONTACT): string => `IF(ISNA(${uplift}),"${otherwise}",${call})`;
  const loads = `Ws,Wc,S,${uplift},Wg`;
  return [
    "Uplift with the whole base in compression",
    { label: "All downward load", symbol: "W", kind: "lineLoad", formula: "Ws + Wc + S + Wg", source: "Encl. 1, eq. 1-1" },
    { label: "Relief by the drain", symbol: "Rd", kind: "lineLoad", formula: "IF(x > 0, γw*E*(h1 - h2)*(L - x)/2, 0)", source: "FLOAT's rule",
      note: "A triangle of pressure, with its apex at the drain." },
    { label: "Uplift", symbol: "U0", kind: "lineLoad", formula: "γw*(h1 + h2)/2*L - Rd", source: "¶5" },
    { label: "Reaction from the heel, ÷ L", symbol: "r", kind: "ratio", source: "Encl. 1, ¶2f", note: "The kern is from 1/3 to 2/3.",
      formula: 'IF(AND(p > 0, W > U0), (W*p - γw*L^2*(h1 + 2*h2)/6 + Rd*(x + L)/3)/(W - U0)/L, "none")' },
    "Length out of compression",
    { label: "Load beyond the full heel head", symbol: "We", kind: "lineLoad", formula: "W - γw*h1*L", source: "FLOAT's rule", note: "The heel can open only if this is positive." },
    { label: "Open length, with no drain", symbol: "c0", kind: "length", formula: "IF(We > 0, (W*(3*p - 2*L) + γw*h1*L^2/2)/We, L)",
      source: "FLOAT's rule", note: "Moments about the edge of the kern of L − c. Used only if r is over 2/3." },
    { label: "Open length, with the drain", symbol: "c1", kind: "length", formula: "IF(We > 0, c0 - Rd*(L - x)/We, L)", source: "FLOAT's rule", note: "Holds if it stops short of the drain." },
    { label: "Open length", symbol: "c", kind: "length", float: orWhenNoAnswer(step("open length"), NO_CONTACT), source: "Encl. 1, ¶2f", isResult: true,
      formula: `IF(p = 0, 0, IF(IF(ISNUMBER(r), r < 1/3, TRUE()), "${NO_CONTACT}", IF(r <= 2/3, 0, IF(c1 < x, c1, IF(c0 < L, c0, "${NO_CONTACT}")))))` },
    { label: "Head at the drain", symbol: "hd", kind: "length", float: judged(step("drain head")), source: "FLOAT's rule", note: "A drain in the open length does nothing.",
      formula: inContact("IF(x > c, h2 + (1 - E)*(h1 - h2)*(L - x)/(L - c), h1)") },
    { label: "Uplift", symbol: "U", kind: "lineLoad", float: judged(uplift), source: "¶5", isResult: true,
      formula: inContact("γw*(h1*c + (h1 + hd)/2*MAX(x - c, 0) + (hd + h2)/2*(L - MAX(x, c)))") },
    "Safety",
    { label: "Flotation safety factor", symbol: "SFf", kind: "ratio", formula: inContact(ratioOrNoUplift("(Ws + Wc + S)", "(U - Wg)")),
      float: judged(`FLOAT.USACE_SF(${loads})`), source: "¶5, equation 1", isResult: true },
    { label: "Verdict", symbol: "Verdict", formula: `IF(ISNUMBER(c), ${okIfReaches("SFf")}, "NOT OK")`, source: "¶6", isResult: true,
      float: judged(`FLOAT.USACE_VALUE("verdict",${loads},"required FS",FSr)`, "NOT OK") },
  ];
}

export function ownHydraulic(h: HydraulicStructure, { system, submittal = {} }: OwnOptions): Calculation {
  const loads = FLOTATION.fixed
    .filter(({ key }) => key !== "uplift")
    .map((input) => ({ ...input, kind: "lineLoad" as const, limits: WEIGHT }));
  const base = [...UPLIFT.fixed, ...UPLIFT.options].filter(({ key }) => key !== "load");
  const options = {
    water: "γw",
    "drain distance": 'IF(x>0,x,"")',
    "drain efficiency": "E",
    load: 'IF(p>0,Ws+Wc+S+Wg,"")',
    "load position": 'IF(p>0,p,"")',
  };
  return {
    title: "Flotation check: hydraulic structure, per unit width",
    source: `USACE method: (Ws + Wc + S) ÷ (U − Wg). ${ETL}`,
    system,
    submittal,
    inputs: [
      "Loads",
      ...ownInputs(loads, h),
      "Base and water",
      ...ownInputs(base, h, {
        drainDistance: { limits: DEPTH, note: "From the heel; 0 for no drain." },
        drainEfficiency: { note: "From 0 to 1." },
        loadPosition: {
          limits: DEPTH,
          note: "From the heel, lateral moments included; 0 takes the whole base as in compression.",
        },
      }),
      inputRow(REQUIRED_FS, h.requiredFS, {
        note: "¶6: normal operation 1.5; construction, unusual operation and scheduled maintenance 1.3; extreme maintenance 1.1.",
      }),
    ],
    steps: hydraulicSteps(`L,h1,h2${optionArguments(options, system)}`),
    rules: [
      {
        text: "The drain is under the base, and has a distance if it has an efficiency",
        formula: "AND(x <= L, OR(x > 0, E = 0))",
      },
      { text: "With a drain, the heel is the high-water side", formula: "OR(E = 0, h1 >= h2)" },
      { text: "There is a load wherever it has a position", formula: "OR(p = 0, W > 0)" },
    ],
    verdict: "Verdict",
    headline: `IF(ISNUMBER(c),${factorHeadline('"USACE"', "SFf", "SF")},"USACE method: the base cannot stay in contact, or lifts at the toe, which is not modelled")`,
  };
}
