import type { Check, Problem } from "../../core/check";
import { REQUIRED_FS } from "../../core/site-inputs";
import { keywords, type InputOf } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { BOX, ROUND } from "../../core/structure/check";
import { structureFS } from "../../core/structure/forces";
import type { Structure } from "../../core/structure/inputs";
import { leastSize, MEASURES, type Measure } from "../../core/structure/sizing";
import { oneStepOf, oneValue, stepsOf, type Definition } from "../definition";
import { MOST_SIZES } from "../reading/shape";

interface Sizing extends Structure {
  measure: Measure;
  targetFS: number;
}

const MEASURE: InputOf<Sizing> = {
  key: "measure",
  name: "measure",
  label: "Measure",
  symbol: "",
  kind: "keyword",
  keywords: keywords(...Object.keys(MEASURES)),
  description: "Countermeasure to size",
};

function sizing(check: Check<Structure>): Problem<Sizing> {
  return {
    ...check,
    fixed: [MEASURE, { ...REQUIRED_FS, key: "targetFS" }, ...check.fixed],
    rules(given) {
      check.rules?.(given);
      // One range of options often serves both the check and its sizing.
      if (given.requiredFS === undefined || given.requiredFS === given.targetFS) return;
      throw new Refusal(
        "requiredFS",
        `required FS is given twice, as ${given.targetFS} and as the option ${given.requiredFS}; give it once.`
      );
    },
  };
}

function structureFunctions(prefix: string, noun: string, check: Check<Structure>, example: string): Definition[] {
  return [
    oneValue<Structure>(
      {
        id: `${prefix}_FS`,
        description: `Factor of safety of ${noun} against flotation: total down ÷ uplift.`,
        example,
      },
      { problem: check, value: structureFS, kind: () => "ratio" }
    ),
    oneStepOf(
      {
        id: `${prefix}_VALUE`,
        description: `One step of the check of ${noun}, in that step's unit.`,
        example: `"uplift",${example}`,
      },
      check
    ),
    stepsOf(
      { id: `${prefix}_STEPS`, description: `The whole working of the check of ${noun}, as a table.`, example },
      check
    ),
    oneValue<Sizing>(
      {
        id: `${prefix}_SIZE`,
        description: `The least countermeasure that brings ${noun} to the required FS, in that measure's unit (ft, in or lb).`,
        example: `"extension",1.5,${example}`,
      },
      {
        problem: sizing(check),
        value: (given) => leastSize(given, given.measure, given.targetFS),
        kind: ({ measure }) => MEASURES[measure].kind,
        mostResults: MOST_SIZES,
      }
    ),
  ];
}

export const STRUCTURE_FUNCTIONS = [
  ...structureFunctions(
    "BOX",
    "a rectangular structure",
    BOX,
    '10,8,12,8,8,8,1,0,"top openings",24,"wall openings","2@36"'
  ),
  ...structureFunctions("ROUND", "a round structure", ROUND, '60,21.33,8,6,12,0,0,"top openings",36'),
];
