/** SCHEDULE, SCHEDULE_VALUE and SCHEDULE_SIZE: something of every row of a list, lined up beside it. */
import { requireNoDoubt } from "../../core/case";
import { stepNamed } from "../../core/check";
import type { Input } from "../../core/input";
import { inLoadCase, type CaseSet } from "../../core/load-cases";
import { scaleOf, type System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { FAMILIES } from "../../core/registry";
import { setWithSize, sizeSet } from "../../core/sizing";
import { asMatrix } from "../../input/cell";
import { optionPairs } from "../../input/options";
import { Reader } from "../../input/reader";
import { requireSingle } from "../../input/shape";
import {
  headerNote,
  List,
  OPTIONS,
  readOptions,
  resultRow,
  spend,
  startCounting,
  type CheckedRow,
  type ListRow,
} from "../../lists";
import { measureInput, stepInput, type Definition, type Summary } from "../definition";
import { errorValue, requireFinite, type MakeError } from "../failure";

const TABLE: Input = {
  key: "table",
  name: "table",
  label: "Table",
  symbol: "",
  kind: "keyword",
  description:
    "The list with its header, such as ID, Type, Diameter, Rim and Invert, in their usual units or the header's",
};

/** The work that one call may do, as checks of a plain row. More could pass Excel's 5 s. */
const MOST_CHECKS = 680_000;

/** For each row in turn. Throws a Refusal once the call has done all that it may. */
function eachRow<Result>({ grid }: List, resultAt: (row: number) => Result): Result[] {
  const spent = startCounting();
  return grid.map((_, row) => {
    if (spent() <= MOST_CHECKS) return resultAt(row);
    const rows = (Math.floor(row / 100) * 100).toLocaleString("en-US");
    throw new Refusal(
      "table",
      `table has more to check than one call can in time; give at most ${rows} rows, or ignore the columns that are not needed.`
    );
  });
}

/** The list of a schedule function's call. Throws a Refusal. @param first How many arguments stand before the options. */
export function listOfCall(table: unknown, options: unknown, first: number): List {
  return new List(asMatrix(table), readOptions(optionPairs(options, first)));
}

/** @param asked The step or the measure, if the function takes one before the table. */
function overList(
  summary: Summary,
  asked: Input | undefined,
  run: (list: List, name: string, makeError: MakeError) => unknown[][]
): Definition {
  const fixed = asked ? [asked, TABLE] : [TABLE];
  return {
    ...summary,
    fixed,
    options: OPTIONS,
    call(cells, pairs, makeError) {
      let system: System = "US";
      try {
        const name =
          asked &&
          new Reader(asked, false, { system }).read(requireSingle({ input: asked, cells: asMatrix(cells[0]) }));
        const options = readOptions(optionPairs(pairs, fixed.length));
        ({ system } = options);
        return run(new List(asMatrix(cells[fixed.length - 1]), options), String(name), makeError);
      } catch (error) {
        throw errorValue(error, system, (code, message) => makeError(code, message, true));
      }
    },
  };
}

function schedule(list: List, _: string, makeError: MakeError): unknown[][] {
  const results = eachRow(list, (at) => {
    const row = list.rowAt(at);
    const cells: unknown[] = resultRow(row);
    if (row.kind === "refused") cells[1] = errorValue(row.refusal, row.system, makeError);
    return cells;
  });
  list.plan.tables.forEach(({ segments }, table) => {
    results[segments[0].named] = ["ID", "FS", "Required", "Verdict", "Net", headerNote(list, table)];
  });
  return results;
}

/** One cell for each row: "" where there is no item, and the row's error where it has no case. */
function column(list: List, makeError: MakeError, answer: (row: CheckedRow) => unknown): unknown[][] {
  const cellOf = (row: ListRow): unknown => {
    if (row.kind === "refused") return errorValue(row.refusal, row.system, makeError);
    if (row.kind !== "checked") return "";
    try {
      return answer(row);
    } catch (error) {
      return errorValue(error, row.cases[0].system, makeError);
    }
  };
  return eachRow(list, (at) => [cellOf(list.rowAt(at))]);
}

function values(list: List, name: string, makeError: MakeError): unknown[][] {
  return column(list, makeError, (row) => {
    const { family, given, system } = row.cases[row.governing];
    if (!family.steps.some((step) => step.name === name)) return "";
    // The step knows nothing of open readings.
    if (name === "verdict") return row.verdict;
    const { value, kind } = stepNamed(family, name);
    const result = requireFinite(value(given));
    return typeof result === "number" ? result * scaleOf(kind, system) : result;
  });
}

function requireSure(set: CaseSet): void {
  for (const { name, case: one } of set) inLoadCase(name, () => requireNoDoubt(one));
}

function sizes(list: List, name: string, makeError: MakeError): unknown[][] {
  return column(list, makeError, (row) => {
    const { family, system } = row.cases[0];
    if (!Object.hasOwn(family.design.measures, name)) return "";
    if (row.verdict === "OK") return 0;
    spend("search", row.cases.length);
    const { set } = row;
    const size = row.verdict === "NOT OK" ? sizeSet(set, name) : 0;
    requireSure(size > 0 ? setWithSize(set, name, size) : set);
    return size * scaleOf(family.design.measures[name].kind, system);
  });
}

const EXAMPLE =
  '{"id","diameter","height","wall";"MH-1",48,12,5;"MH-2",96,20,8},"top",8,"bottom",8,"fill",1,"water depth",0';

export const SCHEDULE = overList(
  {
    id: "SCHEDULE",
    description:
      "Checks every row of a list of structures, pipes, stations and tanks; the options are defaults for its rows.",
    example: EXAMPLE,
  },
  undefined,
  schedule
);

export const SCHEDULE_VALUE = overList(
  {
    id: "SCHEDULE_VALUE",
    description:
      "One step of the working of each row of a list, in its governing load case, lined up with SCHEDULE's rows.",
    example: `"uplift",${EXAMPLE}`,
  },
  stepInput(...FAMILIES),
  values
);

export const SCHEDULE_SIZE = overList(
  {
    id: "SCHEDULE_SIZE",
    description:
      "Each row's least countermeasure that passes every load case, or 0 where none is needed, lined up with SCHEDULE's rows.",
    example: `"extension",${EXAMPLE}`,
  },
  measureInput(...FAMILIES),
  sizes
);

export const SCHEDULE_FUNCTIONS = [SCHEDULE, SCHEDULE_VALUE, SCHEDULE_SIZE];
