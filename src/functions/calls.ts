/** The case behind each cell of a call's result, and the cell that each of its inputs came from. For Trace and the review. */
import { concernsOf, type Case } from "../core/case";
import type { Raised } from "../core/concerns";
import type { System } from "../core/quantities";
import { orRefusal, Refusal } from "../core/refusal";
import { originsOf, type Origins } from "../input/case/account";
import { NamedCall } from "../input/case/by-names";
import { caseReader } from "../input/case/by-position";
import { DEFINITIONS } from "./catalog";
import { CASE_FUNCTIONS, type CaseDefinition } from "./catalog/cases";
import { argumentReader, type Definition, type Subject } from "./definition";
import { type Place } from "../input/cell";
import { systemReader, UNITS } from "../input/options";
import { MOST_RESULTS, requireSingle, resultShape, Stretched } from "../input/shape";
import type { Id } from "../lists";
import { listOfCall, SCHEDULE } from "./catalog/schedules";

export type { Origin } from "../input/case/account";
export type { Place } from "../input/cell";

export type Shown =
  | {
      readonly kind: "case";
      /** For a size, the case before it is adopted. */
      readonly case: Case;
      /** The step or the measure that the cell shows, if it shows one. */
      readonly step?: string;
      readonly measure?: string;
      readonly id?: Id;
      /** The core's, and those about the names or the headings. */
      readonly concerns: readonly Raised[];
      origins(): Origins;
      /** The cells of a schedule's table whose change could alter this row's case. */
      shapedBy(): Place[];
    }
  | { readonly kind: "refused"; readonly refusal: Refusal; readonly system: System; readonly id?: Id }
  | { readonly kind: "not checked"; readonly reason: string; readonly id?: Id }
  | { readonly kind: "none" };

export interface Call {
  /** Of the result. A working counts as one cell. */
  readonly rows: number;
  readonly columns: number;
  at(row: number, column: number): Shown;
  /** Each case once. */
  cases(): Iterable<{ row: number; column: number } & Shown>;
}

type At = Call["at"];

const SCHEDULE_COLUMNS = 6;
const VERDICT_COLUMN = 3;

function callOf(rows: number, columns: number, at: At, only?: number): Call {
  return {
    rows,
    columns,
    at,
    *cases() {
      for (let row = 0; row < rows; row++) {
        for (let column = only ?? 0; column <= (only ?? columns - 1); column++)
          yield { row, column, ...at(row, column) };
      }
    },
  };
}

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
    return { kind: "case", case: one, step, measure, concerns: concernsOf(one), origins, shapedBy: () => [] };
  });
  return callOf(...resultShape(sources, MOST_RESULTS), at);
}

function byNames({ asking, isWorking, fixed }: CaseDefinition, args: readonly unknown[]): Call {
  const call = new NamedCall(
    fixed.map((_, index) => args[index]),
    args.slice(fixed.length),
    asking
  );
  if (isWorking) call.sources.forEach(requireSingle);
  const at = refusing(
    (row, column) => call.systemAt(row, column),
    (row, column) => {
      const { case: one, said, asked } = call.at(row, column);
      const shows = asking ? { [fixed[0].key]: asked } : { step: isWorking ? undefined : one.family.results.factor };
      const concerns = concernsOf(one);
      return {
        kind: "case",
        case: one,
        ...shows,
        concerns,
        origins: () => originsOf(said, row, column, true),
        shapedBy: () => [],
      };
    }
  );
  return callOf(...resultShape(call.sources, MOST_RESULTS), at);
}

function schedule([cells, ...options]: readonly unknown[]): Call {
  const list = listOfCall(cells, options, 1);
  const at: At = (row, column) => {
    const item = list.rowAt(row);
    if (item.kind !== "checked") return item;
    const [{ case: one }, { concerns }] = [item.set[item.governing], item.judgements[item.governing]];
    const step = [undefined, one.family.results.factor, undefined, "verdict", "net"][column];
    const remarks = item.remarks.map((text) => ({ step: "verdict", text }));
    const [origins, shapedBy] = [() => item.origins(), () => list.shapedBy(row)];
    return { kind: "case", id: item.id, case: one, step, concerns: [...concerns, ...remarks], origins, shapedBy };
  };
  return callOf(list.grid.length, SCHEDULE_COLUMNS, at, VERDICT_COLUMN);
}

function openerOf(id: string): ((args: readonly unknown[]) => Call) | undefined {
  const definition = DEFINITIONS.get(id);
  const [named, subject] = [CASE_FUNCTIONS.find((one) => one === definition), definition?.subject];
  if (definition === SCHEDULE) return schedule;
  if (named) return (args) => byNames(named, args);
  return definition && subject && ((args) => byPosition(definition, subject, args));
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
