/** Runs a one-value calculation over ranges. A bad element becomes an error in its own place. */
import { defaultsOf, settle, type Problem } from "../core/check";
import { scaleOf, type Kind, type System } from "../core/quantities";
import { errorValue, requireFinite, type MakeError } from "./failure";
import { isSingle } from "../input/cell";
import { requireOneUnit } from "../input/one-unit";
import { systemReader, UNITS, type Source } from "../input/options";
import { Reader } from "../input/reader";
import { MOST_RESULTS, resultShape, Stretched } from "../input/shape";

export interface Calculation<Given> {
  readonly problem: Problem<Given>;
  /** In the core's units. `stated` is the same case before it was resolved. */
  value(given: Given, stated: Given): number | string;
  kind(given: Given): Kind;
  readonly mostResults?: number;
}

type Element = (row: number, column: number) => unknown;

/** Reads the single values once, and returns what works out one element from the ranges. */
function elementIn<Given>(
  system: System,
  calculation: Calculation<Given>,
  sources: readonly Source[],
  makeError: MakeError
): Element {
  const { problem } = calculation;
  // One object serves every element, so that a long range makes little garbage.
  const values = defaultsOf(problem);
  const stated = values as Given;
  const { store = (_, key, value) => Reflect.set(values, key, value) } = problem;
  const ranges: { key: string; reader: Reader; cells: Stretched }[] = [];
  for (const { input, cells, isOptional, unit } of sources) {
    const reader = new Reader(input, isOptional, { system, unit });
    if (isSingle(cells)) values[input.key] = reader.read(cells[0][0]);
    else ranges.push({ key: input.key, reader, cells: new Stretched(cells) });
  }
  const loads = sources
    .filter(({ input }) => input.kind === "anyForce")
    .map(({ input, cells }) => [input, new Stretched(cells)] as const);
  return (row, column) => {
    try {
      for (const { key, reader, cells } of ranges) store(stated, key, reader.read(cells.at(row, column)));
      if (loads.length > 0) requireOneUnit(loads.map(([input, cells]) => [input, cells.at(row, column)]));
      const given = settle(problem, stated);
      const result = requireFinite(calculation.value(given, stated));
      return system === "SI" && typeof result === "number" ? result * scaleOf(calculation.kind(given), system) : result;
    } catch (error) {
      return errorValue(error, system, makeError);
    }
  };
}

/** Where `units` is itself a range, each element is read in its own system. */
function elementInAnyUnits(units: Source, inSystem: (system: System) => Element, makeError: MakeError): Element {
  const cells = new Stretched(units.cells);
  const readSystem = systemReader();
  const elements: Partial<Record<System, Element>> = {};
  return (row, column) => {
    let system: System = "US";
    try {
      system = readSystem(cells.at(row, column));
      return (elements[system] ??= inSystem(system))(row, column);
    } catch (error) {
      return errorValue(error, system, makeError);
    }
  };
}

/** The numbers wait in a typed array, so that the collector is not copying finished rows all the while. */
export function matrixOf(rows: number, columns: number, element: Element): unknown[][] {
  const numbers = new Float64Array(rows * columns);
  const others: [row: number, column: number, value: unknown][] = [];
  for (let at = 0, row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      const value = element(row, column);
      if (typeof value === "number") numbers[at] = value;
      else others.push([row, column, value]);
    }
  }
  const results = new Array<unknown[]>(rows);
  for (let row = 0; row < rows; row++) {
    results[row] = columns === 1 ? [numbers[row]] : Array.from(numbers.subarray(row * columns, (row + 1) * columns));
  }
  for (const [row, column, value] of others) results[row][column] = value;
  return results;
}

/** @param system That of the call; a range of units among the sources overrides it. */
export function spill<Given>(
  calculation: Calculation<Given>,
  sources: readonly Source[],
  system: System,
  makeError: MakeError
): unknown[][] {
  const [rows, columns] = resultShape(sources, calculation.mostResults ?? MOST_RESULTS);
  const units = sources.find(({ input }) => input === UNITS);
  const inputs = sources.filter((source) => source !== units);
  const inSystem = (chosen: System): Element => elementIn(chosen, calculation, inputs, makeError);
  const element = units ? elementInAnyUnits(units, inSystem, makeError) : inSystem(system);
  return matrixOf(rows, columns, element);
}
