/** The case of a function with fixed arguments, such as BOX_FS, at one element of its result. */
import { settledCase, type Case } from "../../core/case";
import type { Family } from "../../core/family";
import type { Input, InputValue } from "../../core/input";
import type { System } from "../../core/quantities";
import { REQUIRED_FS } from "../../core/site-inputs";
import { withMeasureStated } from "../../core/sizing";
import { isBlank } from "../cell";
import { requireOneUnit } from "../one-unit";
import type { Source } from "../options";
import { Stretched } from "../shape";
import { statementOf, writtenIn } from "./account";
import { Field, type CellInput } from "./field";

/** The argument of *_SIZE. */
export const TARGET_FS: Input<"targetFS"> = {
  ...REQUIRED_FS,
  key: "targetFS",
  description: `${REQUIRED_FS.description}; blank with a design code`,
  defaultRule: "the design code's",
};

export interface PlacedCase {
  readonly case: Case;
  readonly said: readonly CellInput[];
  /** What the arguments of those names ask for. */
  readonly step?: string;
  readonly measure?: string;
}

/**
 * What it returns throws a Refusal.
 * @param sized The measure that the function always sizes, whose input is then no argument.
 */
export function caseReader(
  family: Family,
  sources: readonly Source[],
  system: System,
  sized?: string
): (row: number, column: number) => PlacedCase {
  const fields = sources.map(({ input, cells, at, isOptional, name = input.name, unit }) => {
    const range = new Stretched(cells);
    const place = (row: number, column: number): ReturnType<Stretched["placeOf"]> => range.placeOf(at, row, column);
    return { range, isOptional, field: new Field(family, input, { name, system, unit, place }) };
  });
  return (row, column) => {
    const all = fields.flatMap(({ range, isOptional, field }): CellInput[] => {
      const cell = range.at(row, column);
      const key = field.input === TARGET_FS ? REQUIRED_FS.key : field.input.key;
      return isOptional && isBlank(cell) ? [] : [{ key, value: field.reader.read(cell) as InputValue, field, cell }];
    });
    requireOneUnit(
      all.filter(({ field }) => field.input.kind === "anyForce").map(({ field, cell }) => [field.input, cell])
    );
    const { step, measure = sized, ...stated } = statementOf(all) as Record<string, string | undefined>;
    const said = all.filter(({ key }) => key in stated);
    const whole = sized ? withMeasureStated(family, stated, sized) : stated;
    return { case: settledCase(family, whole, system, writtenIn(said)), said, step, measure };
  };
}
