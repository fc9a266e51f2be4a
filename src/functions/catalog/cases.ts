/** CHECK_FS, CHECK_VALUE, CHECK_STEPS, CHECK_SIZE and CHECK_CASES: one item of any family, by names. */
import { designOf, judge, requireNoDoubt, type Judgement } from "../../core/case";
import { stepNamed } from "../../core/check";
import { inLoadCase, type CaseSet } from "../../core/load-cases";
import { scaleOf, type Kind, type System } from "../../core/quantities";
import { FAMILIES } from "../../core/registry";
import type { Factor } from "../../core/safety";
import { measureOf, setWithSize, sizeSet } from "../../core/sizing";
import { working, type WorkingRow } from "../../core/working";
import { NamedCall, type Asking, type NamedCase } from "../../input/case/by-names";
import { TYPE } from "../../input/case/vocabulary";
import { measureInput, stepInput, type Definition, type Summary } from "../definition";
import { errorValue, requireFinite, type MakeError } from "../failure";
import { LOAD_CASES } from "../../input/load-case-table";
import { UNITS } from "../../input/options";
import { MOST_RESULTS, MOST_SIZES, requireSingle, resultShape } from "../../input/shape";
import { CASE_INPUTS, noteOf } from "../../lists";
import { matrixOf } from "../spill";

export interface CaseDefinition extends Definition {
  readonly asking?: Asking;
  /** It takes single values, and spills a table. */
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
    options: [...CASE_INPUTS, LOAD_CASES, UNITS],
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
    matrixOf(...resultShape(call.sources, Math.floor(most / call.loadCaseCount)), (row, column) =>
      answerAt(call, row, column, makeError, answer)
    )
  );
}

function tabular(summary: Summary, rowsOf: (one: NamedCase) => readonly (readonly unknown[])[]): CaseDefinition {
  const run = (call: NamedCall, makeError: MakeError): unknown[][] => {
    call.sources.forEach(requireSingle);
    const rows = answerAt(call, 0, 0, makeError, (one) => rowsOf(one).map((row) => row.map(requireFinite)));
    return Array.isArray(rows) ? rows : [[rows]];
  };
  return { ...byNames(summary, undefined, run), isWorking: true };
}

/** A number cannot warn, so an OK that is withheld is an error. */
function requireSure(set: CaseSet): void {
  for (const load of set) inLoadCase(load.name, () => requireNoDoubt(load.case));
}

export function factorOf(one: NamedCase): number | string {
  requireSure([one]);
  return requireFinite(designOf(one.case.family).outcome(one.case.given).factor);
}

export function valueOf(one: NamedCase): number | string {
  requireSure([one]);
  const step = stepNamed(one.case.family, String(one.asked));
  return inUnits(one, step.value(one.case.given), step.kind);
}

export function workingOf(one: NamedCase): WorkingRow[] {
  requireSure([one]);
  const [header, ...rows] = working(one.case);
  const note = one.set.length > 1 ? `The governing case of ${one.set.length}` : "";
  return one.name ? [header, ["Load case", "", "", one.name, "", "Input", note], ...rows] : [header, ...rows];
}

export function sizeOf(one: NamedCase): number {
  const measure = String(one.asked);
  const size = sizeSet(one.set, measure);
  requireSure(size > 0 ? setWithSize(one.set, measure, size) : one.set);
  return Number(inUnits(one, size, measureOf(one.case.family, measure).kind));
}

export interface LoadCaseResult {
  readonly name: string;
  readonly factor: Factor;
  readonly required: number;
  readonly verdict: Judgement["verdict"];
  /** Down less uplift, in the call's units. */
  readonly net: number;
  readonly note: string;
  readonly governs: boolean;
}

export function loadCaseResults(one: NamedCase): LoadCaseResult[] {
  return one.set.map(({ name, case: each }) => {
    const judgement = judge(each);
    const { factor, required, verdict, net } = judgement;
    const note = noteOf("", each.family, judgement, []);
    const force = Number(inUnits(one, net, each.family.forceKind));
    return { name: name || "As given", factor, required, verdict, net: force, note, governs: each === one.case };
  });
}

function loadCaseRows(one: NamedCase): unknown[][] {
  const rows = loadCaseResults(one).map(({ name, factor, required, verdict, net, note, governs }) => [
    name,
    factor,
    required,
    verdict,
    net,
    governs && one.set.length > 1 ? `Governs. ${note}` : note,
  ]);
  return [["Load case", "FS", "Required", "Verdict", "Net", "Note"], ...rows];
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
  tabular(
    { id: "CHECK_STEPS", description: "The whole working of a case given by names, as a table.", example: MANHOLE },
    workingOf
  ),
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
  tabular(
    {
      id: "CHECK_CASES",
      description: "The factor of safety and the verdict in each load case of an item given by names, as a table.",
      example: `${MANHOLE},"load cases",{"Load case","groundwater level";"Service",102;"Flood",104.5}`,
    },
    loadCaseRows
  ),
];
