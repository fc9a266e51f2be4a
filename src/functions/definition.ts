/** A worksheet function, described once for Excel's metadata, the reference and the pane. */
import { stepNamed, type Problem } from "../core/check";
import type { Family } from "../core/family";
import { keywords, type Input } from "../core/input";
import type { System } from "../core/quantities";
import { working } from "../core/working";
import { caseReader } from "../input/case/by-position";
import { errorValue, requireFinite, type MakeError } from "./failure";
import { asMatrix, isSingle } from "../input/cell";
import { inputNames } from "../input/names";
import { optionPairs, optionSources, systemReader, UNITS, type Source } from "../input/options";
import { requireSingle } from "../input/shape";
import { spill, type Calculation } from "./spill";

export interface Summary {
  readonly id: string;
  /** One sentence, with the result's unit. */
  readonly description: string;
  /** The arguments of an example. */
  readonly example: string;
}

/** The case that a function with fixed arguments checks, and what it shows of it. */
export interface Subject {
  readonly family: Family;
  /** Neither is there for the whole working, or where an argument names the step or the measure. */
  readonly step?: string;
  readonly measure?: string;
  readonly isWorking?: true;
}

/** A family, with the type of its inputs put aside. */
const asAny = <Given>(family: Family<Given>): Family => family as unknown as Family;

export function subjectOf<Given>(family: Family<Given>, shown: Omit<Subject, "family"> = {}): Subject {
  return { family: asAny(family), ...shown };
}

export interface Definition extends Summary {
  readonly subject?: Subject;
  /** Its options are the whole case. */
  readonly isByNames?: true;
  readonly fixed: readonly Input[];
  /** Undefined for a function that takes none. */
  readonly options?: readonly Input[];
  /** Returns a matrix, or throws an error value where the whole call fails. */
  call(fixed: readonly unknown[], options: unknown, makeError: MakeError): unknown[][];
}

type Run = (sources: readonly Source[], system: System, makeError: MakeError) => unknown[][];

interface Signature {
  readonly fixed: readonly Input[];
  readonly options?: readonly Input[];
}

export interface Arguments {
  /** Where `units` is a range, it is one of these. */
  readonly sources: readonly Source[];
  readonly system: System;
}

/** Pairs the cells with their inputs. It reads only the units, so that a refusal of the rest can come in them. */
export function argumentReader({
  fixed,
  options = [],
}: Signature): (cells: readonly unknown[], options: unknown) => Arguments {
  const names = inputNames(options);
  return (cells, optionCells) => {
    const sources = fixed.map((input, argument): Source => {
      const at = { argument, row: 0, column: 0 };
      return { input, cells: asMatrix(cells[argument]), at, isOptional: input.defaultRule !== undefined };
    });
    sources.push(...optionSources(optionPairs(optionCells, fixed.length), names));
    const units = sources.find(({ input, cells: given }) => input === UNITS && isSingle(given));
    return { sources: sources.filter((source) => source !== units), system: systemReader()(units?.cells[0][0]) };
  };
}

type Described = Summary & Pick<Definition, "subject">;

function define(summary: Described, { fixed, options }: Signature, run: Run): Definition {
  const signature = { fixed, options: options && [...options, UNITS] };
  let readArguments: ReturnType<typeof argumentReader> | undefined;
  return {
    ...summary,
    ...signature,
    call(cells, optionCells, makeError) {
      let system: System = "US";
      try {
        const read = (readArguments ??= argumentReader(signature))(cells, optionCells);
        ({ system } = read);
        return run(read.sources, system, makeError);
      } catch (error) {
        throw errorValue(error, system, makeError);
      }
    },
  };
}

/** A function that gives one value, and spills over ranges. */
export function oneValue<Given>(
  summary: Described,
  calculation: Calculation<Given>,
  signature: Signature = calculation.problem
): Definition {
  return define(summary, signature, (sources, system, makeError) => spill(calculation, sources, system, makeError));
}

/** A function that gives a table, from single values. */
export function wholeTable(
  summary: Described,
  signature: Signature,
  rows: (sources: readonly Source[], system: System) => readonly (readonly unknown[])[]
): Definition {
  return define(summary, signature, (sources, system) => {
    sources.forEach(requireSingle);
    return rows(sources, system).map((row) => row.map(requireFinite));
  });
}

export function stepsOf<Given>(summary: Summary, family: Family<Given>): Definition {
  return wholeTable({ ...summary, subject: subjectOf(family, { isWorking: true }) }, family, (sources, system) =>
    working(caseReader(asAny(family), sources, system)(0, 0).case)
  );
}

function wordInput<Key extends string>(key: Key, words: readonly string[], description: string): Input<Key> {
  const label = `${key[0].toUpperCase()}${key.slice(1)}`;
  return { key, name: key, label, symbol: "", kind: "keyword", keywords: keywords(...words), description };
}

export function stepInput<Given>(...families: readonly Family<Given>[]): Input<"step"> {
  return wordInput(
    "step",
    families.flatMap(({ steps }) => steps.map(({ name }) => name)),
    "Name of a step of the working"
  );
}

export function measureInput<Given>(...families: readonly Family<Given>[]): Input<"measure"> {
  return wordInput(
    "measure",
    families.flatMap(({ design }) => Object.keys(design?.measures ?? {})),
    "Countermeasure to size"
  );
}

export function oneStepOf<Given>(summary: Summary, family: Family<Given>): Definition {
  return oneValue<Given & { step: string }>(
    { ...summary, subject: subjectOf(family) },
    {
      problem: { ...family, fixed: [stepInput(family), ...family.fixed] } as unknown as Problem<
        Given & { step: string }
      >,
      value: (given) => stepNamed(family, given.step).value(given),
      kind: (given) => stepNamed(family, given.step).kind,
    }
  );
}
