/** The item behind each cell of a call's result, and the cell that each of its inputs came from. For Trace and Review. */
import { loneCase } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { originsOf, type Origins } from "../../input/case/account";
import { NamedCall } from "../../input/case/by-names";
import { caseReader } from "../../input/case/by-position";
import { LOAD_CASES } from "../../input/load-case-table";
import { optionPairs, systemReader, tablesGiven, UNITS } from "../../input/options";
import { MOST_RESULTS, requireSingle, resultShape, Stretched } from "../../input/shape";
import { DEFINITIONS } from "../catalog";
import { CASE_FUNCTIONS, type CaseDefinition } from "../catalog/cases";
import { SCHEDULE_FUNCTIONS } from "../catalog/schedules";
import { argumentReader, type Definition, type Subject } from "../definition";
import { callOf, stepInColumn, VERDICT_COLUMN, VERDICT_ROW_COLUMNS, type Call, type ShownItem } from "./call";
import { ofList } from "./of-list";

export type { Origin } from "../../input/case/account";
export type { Place } from "../../input/cell";
export { FACTOR_COLUMN, VERDICT_COLUMN, type Call, type RowCells, type Shown, type ShownItem } from "./call";

type At = Call["at"];

function refusing(systemAt: (row: number, column: number) => System, at: At): At {
  return (row, column) => {
    const shown = orRefusal(() => at(row, column));
    if (!(shown instanceof Refusal)) return shown;
    const system = orRefusal(() => systemAt(row, column));
    return { kind: "refused", refusal: shown, system: system instanceof Refusal ? "US" : system };
  };
}

function byPosition(definition: Definition, subject: Subject, args: readonly unknown[]): Call {
  const count = definition.fixed.length;
  const { sources, system } = argumentReader(definition)(args.slice(0, count), args.slice(count));
  if (subject.isWorking) sources.forEach(requireSingle);
  const units = sources.find(({ input }) => input === UNITS);
  const readSystem = systemReader();
  const systemAt = (row: number, column: number): System =>
    units ? readSystem(new Stretched(units.cells).at(row, column)) : system;
  const inputs = sources.filter((source) => source !== units);
  const readers = {
    US: caseReader(subject.family, inputs, "US", subject.measure),
    SI: caseReader(subject.family, inputs, "SI", subject.measure),
  };
  const at = refusing(systemAt, (row, column) => {
    const { case: one, said, step = subject.step, measure } = readers[systemAt(row, column)](row, column);
    const origins = (): Origins => originsOf(said, row, column);
    return { kind: "item", set: loneCase(one), case: one, step, measure, origins };
  });
  return callOf(...resultShape(sources, MOST_RESULTS), at);
}

/** CHECK_CASES: a header, which stands for the first load case, and then a row for each. */
function byLoadCase(item: ShownItem): Call {
  const at: At = (row, column) => {
    const loadCase = Math.max(row - 1, 0);
    const { case: one } = item.set[loadCase];
    return { ...item, case: one, loadCase, step: row > 0 ? stepInColumn(one, column) : undefined, showsDoubt: true };
  };
  const row = 1 + item.set.findIndex((load) => load.case === item.case);
  return {
    ...callOf(item.set.length + 1, VERDICT_ROW_COLUMNS, at),
    hasVerdictRows: true,
    items: () => [{ row, column: VERDICT_COLUMN, ...at(row, VERDICT_COLUMN) }],
  };
}

function byNames({ id, asking, isWorking, fixed }: CaseDefinition, args: readonly unknown[]): Call {
  const options = args.slice(fixed.length);
  const call = new NamedCall(
    fixed.map((_, index) => args[index]),
    options,
    asking
  );
  if (isWorking) call.sources.forEach(requireSingle);
  const at = refusing(
    (row, column) => call.systemAt(row, column),
    (row, column) => {
      const { case: one, set, asked } = call.at(row, column);
      const shows = asking ? { [fixed[0].key]: asked } : { step: isWorking ? undefined : one.family.results.factor };
      const origins = (loadCase: number): Origins => originsOf(set[loadCase].said, row, column, true);
      return { kind: "item", set, case: one, ...shows, origins };
    }
  );
  const only = id === "CHECK_CASES" ? at(0, 0) : undefined;
  const [table] = tablesGiven(optionPairs(options, fixed.length, true), LOAD_CASES);
  return {
    ...(only?.kind === "item" ? byLoadCase(only) : callOf(...resultShape(call.sources, MOST_RESULTS), at)),
    isTable: (argument) => argument === table?.at.argument,
  };
}

function openerOf(id: string): ((args: readonly unknown[]) => Call) | undefined {
  const definition = DEFINITIONS.get(id);
  if (!definition) return undefined;
  const [named, { subject }] = [CASE_FUNCTIONS.find((one) => one === definition), definition];
  if (SCHEDULE_FUNCTIONS.includes(definition)) return (args) => ofList(definition, args);
  if (named) return (args) => byNames(named, args);
  return subject && ((args) => byPosition(definition, subject, args));
}

/** Whether the function checks a whole case. */
export function isCheck(id: string): boolean {
  return openerOf(id) !== undefined;
}

/**
 * Throws a Refusal where the whole call fails.
 * @param args Every argument in the formula's order, each a matrix, or null where it is omitted.
 */
export function openCall(id: string, args: readonly unknown[]): Call | undefined {
  return openerOf(id)?.(args);
}
