import type { Problem } from "../check";
import { circleArea, feet, segmentArea } from "../geometry";
import { bisect } from "../solve";
import { FLUID_FILL, PIPE_INPUTS, type Pipe } from "./inputs";
import { requireLighterThanSteel } from "./rules";

export interface PipeInFill extends Pipe {
  /** pcf, while fluid */
  flowableFill: number;
}

const NO_LIMIT = "No limit";

export const FLOWABLE_FILL: Problem<PipeInFill> = {
  fixed: [
    PIPE_INPUTS.od,
    PIPE_INPUTS.weight,
    {
      key: "flowableFill",
      name: "fill",
      label: "Flowable fill unit weight",
      symbol: "γff",
      description: "Unit weight of the flowable fill while it is fluid",
      kind: "unitWeight",
      limits: FLUID_FILL,
    },
  ],
  options: [PIPE_INPUTS.contents],
  rules: requireLighterThanSteel,
};

/** Depth of fluid fill above the underside at which it displaces the pipe's weight, in. ACPA webinar, Flowable Fill. */
export function liftDepth({ od, weight, contents, flowableFill }: PipeInFill): number | typeof NO_LIMIT {
  const area = (weight + contents) / flowableFill;
  if (area > circleArea(feet(od))) return NO_LIMIT;
  return area === 0 ? 0 : bisect((depth) => segmentArea(feet(od), feet(depth)) >= area, 0, od);
}
