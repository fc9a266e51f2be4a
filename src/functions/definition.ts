/** A worksheet function, described once for Excel's metadata, the reference and the pane. */
import { stepNamed, type Check, type Problem } from "../core/check";
import { keywords, type Input } from "../core/input";
import type { System } from "../core/quantities";
import { working } from "../core/working";
import { errorValue, requireFinite, type MakeError } from "./failure";
import { asMatrix, isSingle } from "./reading/cell";
import { inputNames } from "./reading/names";
import { optionSources, systemReader, UNITS, type Source } from "./reading/options";
import { readCase } from "./reading/single";
import { spill, type Calculation } from "./spill";

export interface Summary {
  readonly id: string;
  /** One sentence, with the result's unit. */
  readonly description: string;
  /** The arguments of an example. */
  readonly example: string;
}

export interface Definition extends Summary {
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

/** Pairs the cells with their inputs and settles the units, so that even a refusal comes in the user's. */
export function define(summary: Summary, { fixed, options }: Signature, run: Run): Definition {
  const allOptions = options && [...options, UNITS];
  const names = inputNames(allOptions ?? []);
  return {
    ...summary,
    fixed,
    options: allOptions,
    call(cells, optionCells, makeError) {
      let system: System = "US";
      try {
        const sources = fixed.map((input, index): Source => ({
          input,
          cells: asMatrix(cells[index]),
          isOptional: false,
        }));
        for (const source of optionSources(optionCells, names)) {
          const isOneSystem = source.input === UNITS && isSingle(source.cells);
          if (isOneSystem) system = systemReader()(source.cells[0][0]);
          else sources.push(source);
        }
        return run(sources, system, makeError);
      } catch (error) {
        throw errorValue(error, system, makeError);
      }
    },
  };
}

/** A function that gives one value, and spills over ranges. */
export function oneValue<Given>(
  summary: Summary,
  calculation: Calculation<Given>,
  signature: Signature = calculation.problem
): Definition {
  return define(summary, signature, (sources, system, makeError) => spill(calculation, sources, system, makeError));
}

/** A function that gives a table, from single values. */
export function wholeTable<Given>(
  summary: Summary,
  problem: Problem<Given>,
  rows: (given: Given, system: System, givenKeys: ReadonlySet<string>) => readonly (readonly unknown[])[]
): Definition {
  return define(summary, problem, (sources, system) => {
    const { given, refusals } = readCase(problem, sources, system);
    if (refusals) throw refusals[0];
    return rows(given, system, new Set(sources.map(({ input }) => input.key))).map((row) => row.map(requireFinite));
  });
}

export function stepsOf<Given>(summary: Summary, check: Check<Given>): Definition {
  return wholeTable(summary, check, (given, system, givenKeys) => working(check, given, givenKeys, system));
}

export function oneStepOf<Given>(summary: Summary, check: Check<Given>): Definition {
  const step: Input<"step"> = {
    key: "step",
    name: "step",
    label: "Step",
    symbol: "",
    kind: "keyword",
    keywords: keywords(...check.steps.map(({ name }) => name)),
    description: "Name of a step of the working",
  };
  return oneValue<Given & { step: string }>(summary, {
    problem: { ...check, fixed: [step, ...check.fixed] } as Problem<Given & { step: string }>,
    value: (given) => stepNamed(check, given.step).value(given),
    kind: (given) => stepNamed(check, given.step).kind,
  });
}
