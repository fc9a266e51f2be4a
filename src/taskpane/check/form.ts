/** The Check view's form: what is typed in each field, and the design that it makes. */
import type { Problem } from "../../core/check";
import { kindOf, type Input, type InputValue } from "../../core/input";
import { describeOpenings } from "../../core/openings";
import { PIPE } from "../../core/pipe/check";
import { scaleOf, toDigits, type System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { STATION } from "../../core/station/check";
import { BOX, ROUND } from "../../core/structure/check";
import { keywordsOf, Reader } from "../../functions/reading/reader";
import { readCase } from "../../functions/reading/single";
import { SAMPLES } from "../../sheets/own/samples";
import type { Assessment, Subject } from "./assessment";
import { assessPipe } from "./pipe";
import { assessStation } from "./station";
import { assessStructure } from "./structure";

function subjectOf<Given>(
  label: string,
  problem: Problem<Given>,
  sample: object,
  assessor: Subject<Given>["assess"]
): Subject {
  return { label, problem, sample, assess: assessor } as Subject;
}

export const SUBJECTS = [
  subjectOf("Box", BOX, SAMPLES.box, assessStructure),
  subjectOf("Round", ROUND, SAMPLES.round, assessStructure),
  subjectOf("Pipe", PIPE, SAMPLES.pipe, assessPipe),
  subjectOf("Pump station", STATION, SAMPLES.station, assessStation),
];

/** Each text keeps the system it was typed in, so that changing units and back loses nothing. */
export type Typed = Readonly<Record<string, { readonly text: string; readonly system: System } | undefined>>;

export function inputsOf({ problem }: Subject): Input[] {
  return [...problem.fixed, ...problem.options];
}

function written(input: Input, value: InputValue, system: System, digits: number): string {
  const figure = (amount: number, kind = kindOf(input) ?? "size"): string =>
    String(toDigits(amount * scaleOf(kind, system), digits));
  if (typeof value === "number") return figure(value);
  if (typeof value === "object") return describeOpenings(value, figure);
  return String(value);
}

/** Fields that hold `values`, which are in US units. */
export function typedFrom(subject: Subject, values: object, system: System): Typed {
  const entries = Object.entries(values as Record<string, InputValue>).map(([key, value]) => {
    const input = inputsOf(subject).find((candidate) => candidate.key === key) as Input;
    return [key, { text: written(input, value, system, 10), system }] as const;
  });
  return Object.fromEntries(entries);
}

/** What a field shows in the units chosen. A word, or a text that cannot be read, is left as typed. */
export function shownText(input: Input, typed: Typed, system: System): string {
  const field = typed[input.key];
  if (!field || field.system === system || field.text.trim() === "" || keywordsOf(input).find(field.text) !== undefined)
    return field?.text ?? "";
  try {
    return written(
      input,
      new Reader({ ...input, limits: undefined }, false, { system: field.system }).read(field.text) as InputValue,
      system,
      6
    );
  } catch (error) {
    if (error instanceof Refusal) return field.text;
    throw error;
  }
}

export interface Outcome {
  readonly assessment?: Assessment;
  /** By the key of the input at fault. */
  readonly errors: Readonly<Record<string, string | undefined>>;
}

export function assess(subject: Subject, typed: Typed, system: System): Outcome {
  const sources = inputsOf(subject).map((input, index) => ({
    input,
    // Read as it was typed, so that a change of units neither rounds a value nor gives a text a new meaning.
    cells: [[typed[input.key]?.text]],
    system: typed[input.key]?.system,
    isOptional: index >= subject.problem.fixed.length,
  }));
  const { given, refusals } = readCase(subject.problem, sources, system);
  if (!refusals) return { assessment: subject.assess(given, system), errors: {} };
  return { errors: Object.fromEntries(refusals.map((refusal) => [refusal.input, refusal.messageIn(system)])) };
}
