/** CHECK_FS, CHECK_VALUE, CHECK_STEPS and CHECK_SIZE, for scripts. */
import { describeOpenings, type Opening } from "../core/openings";
import { NoAnswer, Refusal } from "../core/refusal";
import type { Factor } from "../core/safety";
import type { WorkingRow } from "../core/working";
import { NamedCall, type Asking, type NamedCase } from "../input/case/by-names";
import { factorOf, sizeOf, valueOf, workingOf } from "../functions/catalog/cases";
import { measureInput, stepInput } from "../functions/definition";

/** Such as "round". Any family's name will do, so a new one needs no change here. */
export type CaseType = "box" | "round" | "pipe" | "station" | "horizontal tank" | (string & {});

/** A number, text as it would be typed in a cell, or a list of openings. Null and undefined are not given. */
export type CaseValue = number | string | boolean | readonly Opening[] | null | undefined;

/** By the names that CHECK_FS takes, as written there or in camel case. */
export type CaseInputs = { readonly units?: "US" | "SI" } & Readonly<Record<string, CaseValue>>;

function cellOf(name: string, value: CaseValue): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) && value.every(isOpening)) return describeOpenings(value, String);
  throw new Refusal(name, `${name} must be a number, text, true or false, or a list of { count, width, length? }.`);
}

function isOpening(value: unknown): value is Opening {
  const { count, width, length = width, ...others } = (value ?? {}) as Opening;
  return Number.isInteger(count) && count > 0 && width > 0 && length > 0 && Object.keys(others).length === 0;
}

function answer<Answer>(
  give: (one: NamedCase) => Answer,
  fixed: readonly string[],
  inputs: CaseInputs,
  asking?: Asking
): Answer {
  const options = Object.entries(inputs).flatMap(([name, value]) => [name, cellOf(name, value)]);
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
  return answer(workingOf, [type], inputs) as unknown as WorkingRow[];
}

/** The least size of a measure with which the case passes, in that measure's unit. */
export function checkSize(measure: string, type: CaseType, inputs: CaseInputs): number {
  return answer(sizeOf, [measure, type], inputs, measureInput) as number;
}
