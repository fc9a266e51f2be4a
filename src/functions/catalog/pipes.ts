import { ACPA_SOIL, PIPE, PIPE_COVER, SUBMERGED_PIPE, WM_SOIL } from "../../core/pipe/family";
import { FLOWABLE_FILL, liftDepth } from "../../core/pipe/flowable-fill";
import { buoyancyForce, netForce, soilResistance } from "../../core/pipe/forces";
import type { Pipe } from "../../core/pipe/inputs";
import { leastSize } from "../../core/sizing";
import { oneStepOf, oneValue, stepsOf, subjectOf } from "../definition";
import { MOST_SIZES } from "../../input/shape";

const perLength = (): "lineLoad" => "lineLoad";

export const PIPE_FUNCTIONS = [
  oneValue(
    {
      id: "ACPA_RS",
      description: "Soil resistance over a pipe by the ACPA column method, lb/ft.",
      example: "58,1,120",
    },
    { problem: ACPA_SOIL, value: soilResistance, kind: perLength }
  ),
  oneValue(
    {
      id: "WM_RS",
      description: "Soil resistance over a pipe by Watkins/Moser, with side wedges, lb/ft.",
      example: "58,1,120,30",
    },
    { problem: WM_SOIL, value: soilResistance, kind: perLength }
  ),
  oneValue(
    {
      id: "PIPE_BF",
      description: "Weight of a submerged pipe less the water it displaces, lb/ft; negative is upward.",
      example: "58,867",
    },
    { problem: SUBMERGED_PIPE, value: buoyancyForce, kind: perLength }
  ),
  oneValue<Pipe>(
    {
      id: "PIPE_NET",
      description: "Factored net force on a buried pipe, lb/ft; negative fails.",
      example: "58,867,1,120,1.25",
      subject: subjectOf<Pipe>(PIPE, { step: "net" }),
    },
    { problem: PIPE, value: netForce, kind: perLength }
  ),
  oneStepOf<Pipe>(
    {
      id: "PIPE_VALUE",
      description: "One step of the check of a buried pipe, in that step's unit.",
      example: '"FS soil",58,867,1,120,1.25',
    },
    PIPE
  ),
  stepsOf<Pipe>(
    {
      id: "PIPE_STEPS",
      description: "The whole working of the check of a buried pipe, as a table.",
      example: '58,867,1,120,2,"method","WM","phi",30',
    },
    PIPE
  ),
  oneValue(
    {
      id: "PIPE_COVER",
      description: "The least cover at and beyond which a pipe passes, ft.",
      example: "51,26,120,1.25",
      subject: subjectOf<Pipe>(PIPE, { measure: "cover" }),
    },
    {
      problem: PIPE_COVER,
      value: (_, stated) => leastSize<Pipe>(PIPE, stated, "cover"),
      kind: () => "length",
      mostResults: MOST_SIZES,
    }
  ),
  oneValue(
    {
      id: "PIPE_LIFT",
      description: 'Depth of flowable fill above the underside at which a round pipe lifts, in, or "No limit".',
      example: "58,867,130",
    },
    { problem: FLOWABLE_FILL, value: liftDepth, kind: () => "size", mostResults: MOST_SIZES }
  ),
];
