import type { Problem } from "../../core/check";
import type { ListedFamily } from "../../core/family";
import { Refusal } from "../../core/refusal";
import { REQUIRED_FS } from "../../core/site-inputs";
import { leastSize } from "../../core/sizing";
import { BOX, ROUND } from "../../core/structure/family";
import { structureFS } from "../../core/structure/forces";
import type { Structure } from "../../core/structure/inputs";
import { TARGET_FS } from "../../input/case/by-position";
import { measureInput, oneStepOf, oneValue, stepsOf, subjectOf, type Definition } from "../definition";
import { MOST_SIZES } from "../../input/shape";

interface Sizing extends Structure {
  measure: string;
  targetFS?: number;
}

function sizing(family: ListedFamily<Structure>): Problem<Sizing> {
  return {
    ...(family as Problem<Structure> as Problem<Sizing>),
    fixed: [measureInput(family), TARGET_FS, ...family.fixed],
    rules(given) {
      family.rules?.(given);
      const { requiredFS, targetFS } = given;
      if (targetFS === undefined && !family.codeName?.(given))
        throw new Refusal(
          REQUIRED_FS.key,
          "required FS is blank, but must be a number or a criterion's name, unless a design code is given."
        );
      // One range of options often serves both the check and its sizing.
      if (requiredFS === undefined || requiredFS === targetFS) return;
      throw new Refusal(
        REQUIRED_FS.key,
        `required FS is given twice, as ${targetFS} and as the option ${requiredFS}; give it once.`
      );
    },
  };
}

function structureFunctions(
  prefix: string,
  noun: string,
  family: ListedFamily<Structure>,
  example: string
): Definition[] {
  return [
    oneValue<Structure>(
      {
        id: `${prefix}_FS`,
        description: `Factor of safety of ${noun} against flotation: total down ÷ uplift.`,
        example,
        subject: subjectOf(family, { step: "FS" }),
      },
      { problem: family, value: structureFS, kind: () => "ratio" }
    ),
    oneStepOf(
      {
        id: `${prefix}_VALUE`,
        description: `One step of the check of ${noun}, in that step's unit.`,
        example: `"uplift",${example}`,
      },
      family
    ),
    stepsOf(
      { id: `${prefix}_STEPS`, description: `The whole working of the check of ${noun}, as a table.`, example },
      family
    ),
    oneValue<Sizing>(
      {
        id: `${prefix}_SIZE`,
        description: `The least countermeasure that brings ${noun} to the required FS, in that measure's unit (ft, in or lb).`,
        example: `"extension",1.5,${example}`,
        subject: subjectOf(family),
      },
      {
        problem: sizing(family),
        value: ({ measure, targetFS }, stated) => leastSize<Structure>(family, stated, measure, targetFS),
        kind: ({ measure }) => family.design.measures[measure].kind,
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
