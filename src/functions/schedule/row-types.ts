/** The kinds of row that a schedule can hold, and what it reports for each. */
import { notes, type Problem } from "../../core/check";
import type { Input } from "../../core/input";
import { PIPE } from "../../core/pipe/check";
import { netForce, pipePasses, soilFS } from "../../core/pipe/forces";
import { METHOD_NAMES, type Pipe } from "../../core/pipe/inputs";
import { pipeCaution } from "../../core/pipe/rules";
import type { Kind } from "../../core/quantities";
import { reaches, type Factor } from "../../core/safety";
import { STATION } from "../../core/station/check";
import * as station from "../../core/station/forces";
import type { Station } from "../../core/station/inputs";
import { stationCaution } from "../../core/station/rules";
import { BOX, ROUND } from "../../core/structure/check";
import * as structure from "../../core/structure/forces";
import type { Structure } from "../../core/structure/inputs";
import { structureCaution } from "../../core/structure/rules";
import { inputNames, type Names } from "../reading/names";

export interface Outcome {
  readonly factor: Factor;
  readonly required: number;
  readonly passes: boolean;
  readonly net: number;
  /** Names the method. */
  readonly note: string;
}

export interface RowType {
  readonly problem: Problem<unknown>;
  readonly inputs: readonly Input[];
  readonly names: Names<Input>;
  readonly netKind: Kind;
  outcome(given: unknown): Outcome;
}

function rowType<Given>(problem: Problem<Given>, netKind: Kind, outcome: (given: Given) => Outcome): RowType {
  const inputs = [...problem.fixed, ...problem.options];
  return { problem, inputs, names: inputNames(inputs), netKind, outcome } as RowType;
}

function structureOutcome(s: Structure): Outcome {
  const [factor, required] = [structure.structureFS(s), structure.requiredFS(s)];
  const wedge = s.wedgeAngle > 0 && (structure.countedWedge(s) > 0 ? "Wedge counted." : "Wedge not counted.");
  const note = notes(`${s.method} method.`, wedge, structureCaution(s));
  return { factor, required, passes: reaches(factor, required), net: structure.down(s) - structure.uplift(s), note };
}

function pipeOutcome(p: Pipe): Outcome {
  const net = netForce(p);
  const note = notes(`${METHOD_NAMES[p.method]} method; net per unit length.`, pipeCaution(p));
  return { factor: soilFS(p), required: p.requiredFS, passes: pipePasses(p), net, note };
}

function stationOutcome(s: Station): Outcome {
  const factor = station.stationFS(s);
  return {
    factor,
    required: s.requiredFS,
    passes: station.stationPasses(s),
    net: station.down(s) - station.uplift(s),
    note: notes("E/One method.", stationCaution(s)),
  };
}

export const ROW_TYPES = {
  box: rowType<Structure>(BOX, "force", structureOutcome),
  round: rowType<Structure>(ROUND, "force", structureOutcome),
  pipe: rowType<Pipe>(PIPE, "lineLoad", pipeOutcome),
  station: rowType<Station>(STATION, "force", stationOutcome),
};

export type TypeName = keyof typeof ROW_TYPES;
