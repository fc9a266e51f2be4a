/** The core, for scripts. US units throughout. Bad input throws a Refusal; no answer throws a NoAnswer. */
import { accept, admit } from "./accept";
import type { Check, Step } from "./check";
import type { Criterion } from "./criteria";
import type { Levels } from "./levels";
import { PIPE, PIPE_COVER } from "./pipe/family";
import { leastCover } from "./pipe/cover";
import { FLOWABLE_FILL, liftDepth, type PipeInFill } from "./pipe/flowable-fill";
import type { Pipe } from "./pipe/inputs";
import { NOMINAL_SIZE, standardArea, type NominalSize } from "./pipe/sizes";
import { STATION } from "./station/family";
import type { Station } from "./station/inputs";
import { MODEL_QUERY, stationData as lookUpStation, type ModelQuery } from "./station/models";
import { BOX, ROUND } from "./structure/family";
import type { Structure } from "./structure/inputs";
import type { StructureMeasure as Measure } from "./structure/measures";
import { leastSize } from "./sizing";
import type { Family } from "./family";
import { FLOTATION, type Loads } from "./usace/flotation";
import type { Base } from "./usace/uplift";
import { UPLIFT } from "./usace/uplift-family";

export { CRITERIA, type Criterion } from "./criteria";
export type { Opening } from "./openings";
export { NoAnswer, Refusal } from "./refusal";
export { NO_UPLIFT, type Factor, type Verdict } from "./safety";
export type { Measure };
export { table, type TableName } from "./tables";

interface Words {
  requiredFS: Criterion;
  waterDepth: "grade" | "top";
}
type Values<Given> = { [Key in keyof Given]: Given[Key] | (Key extends keyof Words ? Words[Key] : never) };
/** These belong to a case by names, or are worked out. */
type OtherWays =
  | keyof Omit<Levels, "waterDepth">
  | `outside${string}`
  | `is${string}`
  | "floorLevel"
  | "sumpDepth"
  | "material"
  | "cells"
  | "innerWall";
/** The `Needed` inputs, and any of the rest but the `Barred`. */
type Inputs<Given, Needed extends keyof Given, Barred extends keyof Given = never> = Pick<Values<Given>, Needed> &
  Partial<Omit<Values<Given>, Needed | Barred>>;

type Section = "height" | "top" | "wall" | "bottom" | "fill" | "waterDepth";
export type BoxInputs = Inputs<
  Structure,
  "length" | "width" | Section,
  "shape" | "diameter" | "coneHeight" | "neckDiameter" | "neckHeight" | Extract<keyof Structure, OtherWays>
>;
export type RoundInputs = Inputs<
  Structure,
  "diameter" | Section,
  "shape" | "length" | "width" | Extract<keyof Structure, OtherWays>
>;
export type PipeInputs = Inputs<
  Pipe,
  "od" | "weight" | "cover" | "soil",
  "insideDiameter" | "pipeWall" | "wallLetter" | "shellDensity" | Extract<keyof Pipe, OtherWays>
>;
export type StationInputs = Inputs<Station, "volume" | "weight" | "base" | "barrel" | "depth" | "buoyantSoil" | "phi">;
export type FlotationInputs = Inputs<Loads, Exclude<keyof Loads, "requiredFS">>;
export type UpliftInputs = Inputs<Base, "length" | "heelHead" | "toeHead">;

/** Every step's value, by the step's name. */
export type Results<Of extends { steps: readonly Step<never>[] }> = {
  [Line in Of["steps"][number] as Line["name"]]: ReturnType<Line["value"]>;
};

function results<Given, Of extends Check<Given>>(check: Of & Check<Given>, inputs: object): Results<Of> {
  const given = accept<Given>(check, inputs);
  return Object.fromEntries(check.steps.map((step) => [step.name, step.value(given)])) as Results<Of>;
}

function size(family: Family<Structure>, measure: Measure, inputs: object): number {
  return leastSize(family, admit(family, inputs), measure);
}

export const checkBox = (inputs: BoxInputs): Results<typeof BOX> => results<Structure, typeof BOX>(BOX, inputs);
export const checkRound = (inputs: RoundInputs): Results<typeof ROUND> =>
  results<Structure, typeof ROUND>(ROUND, inputs);
export const checkPipe = (inputs: PipeInputs): Results<typeof PIPE> => results<Pipe, typeof PIPE>(PIPE, inputs);
export const checkStation = (inputs: StationInputs): Results<typeof STATION> =>
  results<Station, typeof STATION>(STATION, inputs);
export const checkFlotation = (inputs: FlotationInputs): Results<typeof FLOTATION> =>
  results<Loads, typeof FLOTATION>(FLOTATION, inputs);
export const checkUplift = (inputs: UpliftInputs): Results<typeof UPLIFT> =>
  results<Base, typeof UPLIFT>(UPLIFT, inputs);

/** The least countermeasure that reaches `inputs.requiredFS`. */
export const sizeBox = (measure: Measure, inputs: BoxInputs): number => size(BOX, measure, inputs);
export const sizeRound = (measure: Measure, inputs: RoundInputs): number => size(ROUND, measure, inputs);

/** ft */
export const pipeCover = (inputs: Omit<PipeInputs, "cover">): number => leastCover(accept(PIPE_COVER, inputs));

/** in */
export const pipeLift = (
  inputs: Pick<PipeInFill, "od" | "weight" | "flowableFill"> & { contents?: number }
): number | "No limit" => liftDepth(accept(FLOWABLE_FILL, inputs));

/** ft² */
export const pipeArea = (inputs: NominalSize): number => standardArea(accept(NOMINAL_SIZE, inputs));

export const stationData = (inputs: ModelQuery): number => lookUpStation(accept(MODEL_QUERY, inputs));
