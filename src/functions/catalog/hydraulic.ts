import { FLOTATION, flotationSF, type Loads } from "../../core/usace/flotation";
import { baseUplift, type Base } from "../../core/usace/uplift";
import { UPLIFT } from "../../core/usace/uplift-family";
import { oneStepOf, oneValue, stepsOf, subjectOf } from "../definition";

const loads = "468.7,123,0,365.9,38.7";
const base = '60,40,10,"drain distance",10,"drain efficiency",0.5,"load",220000,"load position",35.5';

export const HYDRAULIC_FUNCTIONS = [
  oneValue<Loads>(
    {
      id: "USACE_SF",
      description: "USACE flotation safety factor, (Ws + Wc + S) ÷ (U − Wg), from loads in any one unit.",
      example: loads,
      subject: subjectOf<Loads>(FLOTATION, { step: "SF" }),
    },
    { problem: FLOTATION, value: flotationSF, kind: () => "ratio" },
    { fixed: FLOTATION.fixed }
  ),
  oneStepOf<Loads>(
    {
      id: "USACE_VALUE",
      description: "One step of the USACE flotation check, in the loads' own unit.",
      example: `"verdict",${loads},"required FS","normal operation"`,
    },
    FLOTATION
  ),
  stepsOf<Loads>(
    { id: "USACE_STEPS", description: "The whole working of the USACE flotation check, as a table.", example: loads },
    FLOTATION
  ),
  oneValue<Base>(
    {
      id: "USACE_UPLIFT",
      description: "Uplift under a base, with any drain and any length out of compression, lb per ft of width.",
      example: base,
      subject: subjectOf<Base>(UPLIFT, { step: UPLIFT.results.uplift }),
    },
    { problem: UPLIFT, value: baseUplift, kind: () => "lineLoad" }
  ),
  oneStepOf<Base>(
    {
      id: "USACE_UPLIFT_VALUE",
      description: "One step of the uplift under a base, in that step's unit.",
      example: `"open length",${base}`,
    },
    UPLIFT
  ),
  stepsOf<Base>(
    {
      id: "USACE_UPLIFT_STEPS",
      description: "The whole working of the uplift under a base, as a table.",
      example: base,
    },
    UPLIFT
  ),
];
