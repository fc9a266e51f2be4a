/** CHECK_FS, CHECK_VALUE, CHECK_STEPS and CHECK_SIZE: one case of any family, by names. */
import { designOf, requireNoDoubt } from "../../core/case";
import { stepNamed } from "../../core/check";
import { scaleOf, type Kind, type System } from "../../core/quantities";
import { FAMILIES } from "../../core/registry";
import { measureOf, sizeCase, withSize } from "../../core/sizing";
import { working } from "../../core/working";
import { NamedCall, type Asking, type NamedCase } from "../../input/case/by-names";
import { TYPE } from "../../input/case/vocabulary";
import { measureInput, stepInput, type Definition, type Summary } from "../definition";
import { errorValue, requireFinite, type MakeError } from "../failure";
import { UNITS } from "../../input/options";
import { MOST_RESULTS, MOST_SIZES, requireSingle, resultShape } from "../../input/shape";
import { CASE_INPUTS } from "../schedule/vocabulary";
import { matrixOf } from "../spill";

export interface CaseDefinition extends Definition {
  readonly asking?: Asking;
  readonly isWorking?: true;
}

function inUnits({ case: { system } }: NamedCase, value: number | string, kind: Kind): number | string {
  return typeof value === "number" ? requireFinite(value) * scaleOf(kind, system) : value;
}

function byNames(
  summary: Summary,
  asking: Asking | undefined,
  run: (call: NamedCall, makeError: MakeError) => unknown[][]
): CaseDefinition {
  return {
    ...summary,
    asking,
    isByNames: true,
    fixed: asking ? [asking(...FAMILIES), TYPE] : [TYPE],
    options: [...CASE_INPUTS, UNITS],
    call(cells, options, makeError) {
      try {
        return run(new NamedCall(cells, options, asking), makeError);
      } catch (error) {
        throw errorValue(error, "US", makeError);
      }
    },
  };
}

/** The answer for one element, or the error in the element's own units. */
function answerAt<Answer>(
  call: NamedCall,
  row: number,
  column: number,
  makeError: MakeError,
  answer: (one: NamedCase) => Answer
): unknown {
  let system: System = "US";
  try {
    system = call.systemAt(row, column);
    return answer(call.at(row, column));
  } catch (error) {
    return errorValue(error, system, makeError);
  }
}

function spilling(
  summary: Summary,
  answer: (one: NamedCase) => number | string,
  asking?: Asking,
  most = MOST_RESULTS
): CaseDefinition {
  return byNames(summary, asking, (call, makeError) =>
    matrixOf(...resultShape(call.sources, most), (row, column) => answerAt(call, row, column, makeError, answer))
  );
}

export function factorOf(one: NamedCase): number | string {
  requireNoDoubt(one.case);
  return requireFinite(designOf(one.case.family).outcome(one.case.given).factor);
}

export function valueOf(one: NamedCase): number | string {
  requireNoDoubt(one.case);
  const step = stepNamed(one.case.family, String(one.asked));
  return inUnits(one, step.value(one.case.given), step.kind);
}

export function workingOf(one: NamedCase): unknown[][] {
  requireNoDoubt(one.case);
  return working(one.case).map((row) => row.map(requireFinite));
}

export function sizeOf(one: NamedCase): number | string {
  const measure = String(one.asked);
  const size = sizeCase(one.case, measure);
  requireNoDoubt(size > 0 ? withSize(one.case, measure, size) : one.case);
  return inUnits(one, size, measureOf(one.case.family, measure).kind);
}

const MANHOLE = '"round","diameter",48,"rim",104.5,"invert",90.2,"groundwater level",102,"top",8,"wall",5,"bottom",8';

export const CASE_FUNCTIONS: readonly CaseDefinition[] = [
  spilling(
    {
      id: "CHECK_FS",
      description: "The factor of safety that is judged, for a case given by names: sizes, levels and options.",
      example: MANHOLE,
    },
    factorOf
  ),
  spilling(
    {
      id: "CHECK_VALUE",
      description: "One step of the check of a case given by names, in that step's unit.",
      example: `"verdict",${MANHOLE}`,
    },
    valueOf,
    stepInput
  ),
  {
    ...byNames(
      { id: "CHECK_STEPS", description: "The whole working of a case given by names, as a table.", example: MANHOLE },
      undefined,
      (call, makeError) => {
        call.sources.forEach(requireSingle);
        const rows = answerAt(call, 0, 0, makeError, workingOf);
        return Array.isArray(rows) ? rows : [[rows]];
      }
    ),
    isWorking: true,
  },
  spilling(
    {
      id: "CHECK_SIZE",
      description: "The least countermeasure with which a case given by names passes, in that measure's unit.",
      example: `"extension",${MANHOLE}`,
    },
    sizeOf,
    measureInput,
    MOST_SIZES
  ),
];
