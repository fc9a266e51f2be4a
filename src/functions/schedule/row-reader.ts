/** Reads the rows of one type from a schedule, with the call's options as defaults. */
import { defaultsOf } from "../../core/check";
import { withinLimits, type Input, type InputValue } from "../../core/input";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { isBlank } from "../reading/cell";
import { repeatedOption, UNITS } from "../reading/options";
import { keywordsOf, Reader } from "../reading/reader";
import type { Default, Defaults } from "./defaults";
import type { Column } from "./header";
import type { RowType } from "./row-types";
import { ANY_NAME, ID, isDash, isNothing, TYPE } from "./vocabulary";

interface Field {
  readonly input: Input;
  /** The input's own column first, then any under another name, such as cover for fill. */
  readonly columns: readonly { readonly column: Column; readonly reader: Reader }[];
  /** For a row that leaves the input blank. */
  readonly fallback: InputValue | Refusal | undefined;
}

/** "method" belongs to structures or to pipes, by its value. */
function applies(input: Input, cell: unknown): boolean {
  return input.kind !== "keyword" || (typeof cell === "string" && keywordsOf(input).find(cell) !== undefined);
}

function fallbackOf(type: RowType, input: Input, defaults: readonly Default[], system: System): Field["fallback"] {
  const options = defaults.flatMap(([name, cell]) => {
    const found = type.names.findWithUnit(name);
    return found?.entry === input && applies(input, cell) ? [{ cell, unit: found.unit }] : [];
  });
  if (options.length > 1) throw repeatedOption(input);
  const isOptional = !type.problem.fixed.includes(input as never);
  try {
    return new Reader(input, isOptional, { system, unit: options[0]?.unit }).read(options[0]?.cell);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** A dash may mean "none" as well as "the default", which matters where none is possible and the default is more. */
function isUnclearAsDash({ kind, limits }: Input, fallback: Field["fallback"]): boolean {
  if (kind === "openings") return Array.isArray(fallback) && fallback.length > 0;
  return typeof fallback === "number" && fallback !== 0 && limits !== undefined && withinLimits(0, limits);
}

function unclearDash({ key, name }: Input): Refusal {
  return new Refusal(
    key,
    `${name} is a dash, which is ambiguous beside its default; write 0 for none, or leave it blank.`
  );
}

export class RowReader {
  private readonly values: Record<string, InputValue | undefined>;
  private readonly fields: Field[] = [];
  /** Columns that this type of row does not take. */
  private readonly foreign: readonly Column[];
  /** The headings of filled cells that the last row read did not use. */
  unused: string[] = [];

  constructor(
    readonly type: RowType,
    columns: readonly Column[],
    defaults: Defaults,
    system: System
  ) {
    this.values = defaultsOf(type.problem);
    // Beside an od column, a pipe's diameter is its nominal size, and never stands in.
    const hasOd = type.names.find("od") && columns.some(({ input }) => input.name === "od");
    const inputOf = ({ heading, input }: Column): Input | undefined =>
      hasOd && input.name === "diameter" ? undefined : type.names.findWithUnit(heading)?.entry;
    const options = defaults.values.filter(
      ([name]) => !hasOd || ANY_NAME.findWithUnit(name)?.entry.name !== "diameter"
    );
    const inputs = columns.map(inputOf);
    this.foreign = columns.filter(({ input }, at) => !inputs[at] && ![ID, TYPE, UNITS].includes(input));
    for (const input of type.inputs) {
      const own = columns
        .filter((_, at) => inputs[at] === input)
        .sort((a, b) => Number(b.input.name === input.name) - Number(a.input.name === input.name))
        .map((column) => ({ column, reader: new Reader(input, false, { system, unit: column.unit }) }));
      // The call's options are in the call's units, whatever the row's are.
      const fallback = fallbackOf(type, input, options, defaults.system);
      if (own.length > 0 || fallback instanceof Refusal) this.fields.push({ input, columns: own, fallback });
      else this.values[input.key] = fallback;
    }
  }

  /** The same object serves every row. Throws a Refusal. */
  read(cells: readonly unknown[]): unknown {
    this.unused = [];
    for (const { input, columns, fallback } of this.fields) {
      let value: Field["fallback"];
      for (const { column, reader } of columns) {
        const cell = cells[column.index];
        if (isDash(cell) && isUnclearAsDash(input, fallback)) throw unclearDash(input);
        if (isBlank(cell) || isDash(cell)) continue;
        if (value === undefined) value = reader.read(cell);
        else this.unused.push(column.heading);
      }
      value ??= fallback;
      if (value instanceof Refusal) throw value;
      this.values[input.key] = value;
    }
    for (const { index, heading } of this.foreign) {
      if (!isNothing(cells[index])) this.unused.push(heading);
    }
    this.type.problem.rules?.(this.values);
    return this.values;
  }
}
