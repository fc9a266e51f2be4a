/** CHECK_FS, CHECK_VALUE, CHECK_STEPS, CHECK_SIZE and CHECK_CASES, for scripts. */
import { describeOpenings, type Opening } from "../core/openings";
import { NoAnswer, Refusal } from "../core/refusal";
import type { Factor } from "../core/safety";
import type { WorkingRow } from "../core/working";
import { NamedCall, type Asking, type NamedCase } from "../input/case/by-names";
import { LOAD_CASES } from "../input/load-case-table";
import { nameKey } from "../input/names";
import { factorOf, loadCaseResults, sizeOf, valueOf, workingOf, type LoadCaseResult } from "../functions/catalog/cases";
import { measureInput, stepInput } from "../functions/definition";

/** Such as "round". Any family's name will do, so a new one needs no change here. */
export type CaseType = "box" | "round" | "pipe" | "station" | "horizontal tank" | (string & {});

/** A number, text as it would be typed in a cell, or a list of openings. Null and undefined are not given. */
export type CaseValue = number | string | boolean | readonly Opening[] | null | undefined;

/** A load case's name, and the inputs that it changes. */
export type LoadCaseInputs = { readonly name: string } & Readonly<Record<string, CaseValue>>;

/** By the names that CHECK_FS takes, as written there or in camel case. */
export type CaseInputs = { readonly units?: "US" | "SI"; readonly loadCases?: readonly LoadCaseInputs[] } & Readonly<
  Record<string, CaseValue | readonly LoadCaseInputs[]>
>;

export function cellOf(name: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) && value.every(isOpening)) return describeOpenings(value, String);
  throw new Refusal(name, `${name} must be a number, text, true or false, or a list of { count, width, length? }.`);
}

function isOpening(value: unknown): value is Opening {
  const { count, width, length = width, ...others } = (value ?? {}) as Opening;
  return Number.isInteger(count) && count > 0 && width > 0 && length > 0 && Object.keys(others).length === 0;
}

/** The table that a worksheet function would be given. Null where there are none. */
export function loadCaseTable(loads: unknown): unknown[][] | null {
  const isLoadCase = (one: unknown): one is LoadCaseInputs => typeof (one as LoadCaseInputs | null)?.name === "string";
  if (loads === undefined || loads === null) return null;
  if (!Array.isArray(loads) || !loads.every(isLoadCase))
    throw new Refusal(LOAD_CASES.key, "load cases must be a list of { name, …inputs }.");
  if (loads.length === 0) return null;
  // Two cases may spell one input in two ways.
  const spellings = loads.flatMap((one) => Object.keys(one)).filter((name) => name !== "name");
  // A table must have a column of inputs, even where no case changes one.
  const names = [...new Map(["water", ...spellings].map((name) => [nameKey(name), name])).values()];
  const cellsOf = (one: LoadCaseInputs): unknown[] =>
    names.map((name) => {
      const [key, twin] = Object.keys(one).filter((own) => nameKey(own) === nameKey(name));
      if (twin) throw new Refusal(LOAD_CASES.key, `${one.name}: ${key} is given twice; give it once.`);
      return cellOf(name, one[key]) ?? null;
    });
  return [["Load case", ...names], ...loads.map((one) => [one.name, ...cellsOf(one)])];
}

function answer<Answer>(
  give: (one: NamedCase) => Answer,
  fixed: readonly string[],
  inputs: CaseInputs,
  asking?: Asking
): Answer {
  const options = Object.entries(inputs).flatMap(([name, value]) => [
    name,
    nameKey(name) === nameKey(LOAD_CASES.name) ? loadCaseTable(value) : cellOf(name, value),
  ]);
  const call = new NamedCall(fixed, options, asking);
  const system = call.systemAt(0, 0);
  try {
    return give(call.at(0, 0));
  } catch (error) {
    if (!(error instanceof Refusal) || system === "US") throw error;
    throw new (error instanceof NoAnswer ? NoAnswer : Refusal)(error.input, error.messageIn(system));
  }
}

/** The factor that is judged. */
export function checkFS(type: CaseType, inputs: CaseInputs): Factor {
  return answer(factorOf, [type], inputs) as Factor;
}

/** One step of the working, in that step's unit. */
export function checkValue(step: string, type: CaseType, inputs: CaseInputs): number | string {
  return answer(valueOf, [step, type], inputs, stepInput);
}

/** The whole working, under a row of headings. */
export function checkSteps(type: CaseType, inputs: CaseInputs): WorkingRow[] {
  return answer(workingOf, [type], inputs);
}

/** The least size of a measure with which the case passes, in that measure's unit. */
export function checkSize(measure: string, type: CaseType, inputs: CaseInputs): number {
  return answer(sizeOf, [measure, type], inputs, measureInput);
}

/** The result in each load case. One whose OK is withheld has the verdict CHECK INPUT, and its note says why. */
export function checkCases(type: CaseType, inputs: CaseInputs): LoadCaseResult[] {
  return answer(loadCaseResults, [type], inputs);
}
